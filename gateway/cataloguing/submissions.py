"""A record as it is sent to be saved: a document of its form, or the fields of any record."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from gateway.cataloguing.catalogue import Catalogue
from gateway.cataloguing.checks import entered
from gateway.cataloguing.conversion import content_of
from gateway.cataloguing.documents import MOST_ITEMS, Content, read_document, tidy
from gateway.staff.refusals import Refusal
from profiles.errors import SettingsError, suggestion
from profiles.record import Field, Record

MOST_PICTURES = 1000
_DEEPEST_PATH = 20


@dataclass(frozen=True)
class SentField:
    path: str
    value: str
    language: str | None = None
    scheme: str | None = None
    group: tuple[int, ...] = ()


@dataclass(frozen=True)
class Submission:
    """``version`` is the one that was edited; a new record has none."""

    id: str = ""
    version: int = 0
    draft: bool = False
    structure: str = ""
    form: Literal["", "paths", "dtd"] = ""
    document: Mapping[str, Any] = field(default_factory=dict)
    fields: tuple[SentField, ...] = ()
    pictures: tuple[str, ...] = ()
    url: str = ""
    thumbnail: str = ""


def submitted(catalogue: Catalogue, sent: Submission, earlier: Content | None) -> Content:
    """If both are sent, as they are by a program that returns what it got, the document counts."""
    structure = sent.structure or (earlier.structure if earlier else catalogue.settings.structure)
    was_the_same = earlier is not None and earlier.structure == structure
    if structure not in catalogue.profile.structures and not was_the_same:
        hint = suggestion(structure, catalogue.profile.structures)
        raise Refusal("bad-document", cause=f"there is no structure {structure!r}{hint}")
    if len(sent.fields) > MOST_ITEMS or len(sent.pictures) > MOST_PICTURES:
        cause = f"it may have at most {MOST_ITEMS:,} fields and {MOST_PICTURES:,} pictures"
        raise Refusal("bad-document", cause=cause)
    # Only an import can put a record outside its structure's DTD.
    in_paths = earlier is not None and was_the_same and earlier.form == "paths"
    form = catalogue.form(structure, in_paths and sent.form != "dtd")
    if sent.document or not sent.fields:
        document = replace(read_document(dict(sent.document)), name=form.root.name)
        content = Content(structure, form.kind, entered(form, document, form.root))
    else:
        fields = tuple(_field(given, catalogue) for given in sent.fields)
        content = content_of(Record("", fields, structure), catalogue.form).undated()
        if content.form != form.kind and not in_paths:
            raise Refusal("bad-document", cause="these fields do not fit the DTD; send a document")
    pictures = tuple(dict.fromkeys(filter(None, map(tidy, sent.pictures))))
    url, thumbnail = tidy(sent.url) or None, tidy(sent.thumbnail) or None
    return replace(content, pictures=pictures, url=url, thumbnail=thumbnail)


def _field(given: SentField, catalogue: Catalogue) -> Field:
    try:
        if given.path.count(".") + given.path.count(":") > _DEEPEST_PATH:
            raise SettingsError(f"a path has at most {_DEEPEST_PATH} qualifiers")
        path = catalogue.profile.elements.canonical(tidy(given.path))
    except SettingsError as error:
        raise Refusal("bad-document", cause=str(error)) from error
    return Field(path, tidy(given.value), given.language, given.scheme, given.group)
