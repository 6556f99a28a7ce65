"""A version as labelled values, and what differs between two."""

from collections.abc import Iterator
from dataclasses import dataclass

from gateway.cataloguing.catalogue import Catalogue
from gateway.cataloguing.documents import TEXT, Content, values_in
from indexers.catalogue.ledger import Version


@dataclass(frozen=True, slots=True)
class Place:
    """Where a value stands: ``key`` is like ``creator[2]/personalName``."""

    key: str
    zh: str
    en: str
    private: bool = False


@dataclass(frozen=True, slots=True)
class Change:
    place: Place
    before: str | None
    after: str | None


def labelled_values(catalogue: Catalogue, version: Version) -> Iterator[tuple[Place, str]]:
    content = Content.from_bytes(version.content)
    form = catalogue.form_of(content)
    private = catalogue.profile.structure(content.structure).private
    for steps, value in values_in(content.document):
        slot, keys, zh, en = form.root, [], [], []
        for name, number in steps:
            keys.append(f"{name}[{number}]" if number > 1 else name)
            labels = (name.removeprefix("@"),) * 2
            if not name.startswith("@"):
                slot = form.slot(slot, name)
                labels = (slot.zh, slot.en)
            if name != TEXT:
                zh.append(f"{labels[0]} {number}" if number > 1 else labels[0])
                en.append(f"{labels[1]} {number}" if number > 1 else labels[1])
        yield Place("/".join(keys), " / ".join(zh), " / ".join(en), slot.path in private), value
    for number, picture in enumerate(content.pictures, 1):
        yield Place(f"pictures[{number}]", f"圖片 {number}", f"Picture {number}"), picture
    if content.thumbnail:
        yield Place("thumbnail", "縮圖", "Thumbnail"), content.thumbnail
    if content.url:
        yield Place("url", "網址", "Web address"), content.url


def changes(catalogue: Catalogue, old: Version | None, new: Version) -> list[Change]:
    before = {p.key: (p, value) for p, value in labelled_values(catalogue, old)} if old else {}
    found = []
    for place, value in labelled_values(catalogue, new):
        _, earlier = before.pop(place.key, (None, None))
        if earlier != value:
            found.append(Change(place, earlier, value))
    return found + [Change(place, value, None) for place, value in before.values()]
