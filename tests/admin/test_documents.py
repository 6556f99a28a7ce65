"""A record on its way through the form, without a server."""

import io
from collections import Counter
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.catalogue import CatalogueSettings
from connectors.files import FileSettings, read_file
from connectors.formats.dtd import parse_dtd
from connectors.formats.dtd.validation import validate
from gateway.cataloguing.checks import completed
from gateway.cataloguing.conversion import content_of, record_of, whole_document
from gateway.cataloguing.documents import Content, Item, as_xml, read_document, tidy
from gateway.cataloguing.forms import AUTOMATIC, Form, Slot, make_form
from gateway.doors.admin.calls import PAGES
from gateway.doors.admin.routing import API, ID, REPOSITORY, ROUTES
from gateway.doors.web.languages import LANGUAGES, Translator
from gateway.staff.refusals import wordings
from profiles.feed import Found
from profiles.profile import load_profile
from profiles.record import Field, Record
from tests.export.strategies import texts

ROOT = Path(__file__).parents[2]
PROFILE = load_profile()
FORMS = {
    (name, in_paths): make_form(CatalogueSettings(), ROOT, PROFILE, name, in_paths)
    for name in PROFILE.structures
    for in_paths in (False, True)
}


def through_the_form(record):
    """As the editor would send it back untouched."""
    content = content_of(record, lambda *which: FORMS[which])
    assert Content.from_bytes(content.to_bytes()) == content
    content = replace(content, document=read_document(content.document.to_data()))
    form = FORMS[content.structure, content.form == "paths"]
    return record_of(form, record.id, content, whole_document(form, content))


def own(record):
    return [value for value in record.fields if value.path not in AUTOMATIC]


_paths = [element.path for element in PROFILE.elements if element.path not in AUTOMATIC]
_fields = st.builds(
    Field,
    st.sampled_from([*_paths, "description.釉 彩", "title.1st.<x>"]),
    texts.map(tidy).filter(bool),
    st.sampled_from([None, "en"]),
    st.sampled_from([None, "AAT"]),
    st.lists(st.integers(0, 2), max_size=3).map(tuple),
)


@given(st.lists(_fields, max_size=12), st.sampled_from(list(PROFILE.structures)))
def test_the_form_loses_no_value_of_any_record(values, structure):
    def said(record):
        return Counter(value._replace(group=()) for value in own(record))

    record = Record("r", tuple(values), structure)
    assert said(through_the_form(record)) == said(record)


@pytest.mark.parametrize("name", ["paintings", "antiquities", "rare-books"])
def test_the_form_keeps_the_order_and_groups_of_mici_records(name):
    events = read_file(ROOT / f"gateway/sample/{name}.xml", FileSettings(()), PROFILE)
    records = [event.record for event in events if isinstance(event, Found)]
    assert records
    for record in records:
        assert own(through_the_form(record)) == own(record)


@given(st.data(), st.lists(st.sampled_from(["ab", "c", "cd"]), min_size=1, max_size=8))
def test_elements_are_put_into_an_order_that_the_dtd_allows(data, runs):
    leaves = "".join(f"<!ELEMENT {name} (#PCDATA)>" for name in "abcde")
    dtd = parse_dtd(f"<!ELEMENT r (((a, b) | (c, d?))+, e)>{leaves}")
    names = data.draw(st.permutations("".join(runs) + "e"))
    document = Item("r", children=tuple(Item(name, str(at)) for at, name in enumerate(names)))
    form = Form("own", Slot("r", "", "", ""), PROFILE, (), dtd)
    ordered = completed(form, document, form.root)
    assert validate(io.BytesIO(as_xml(ordered).encode()), "", dtd).problems == []
    by_name = [sorted(d.children, key=lambda item: item.name) for d in (ordered, document)]
    assert by_name[0] == by_name[1]


def test_every_message_is_in_every_language():
    for messages in (PAGES.messages, wordings()):
        for language in LANGUAGES:
            assert all(map(Translator(language, messages).template, messages))


def test_every_operation_of_the_api_is_documented():
    rows = (ROOT / "docs/back-office.md").read_text("utf-8").splitlines()
    for route in (route for route in ROUTES if route.path.startswith(API)):
        path = route.path.removeprefix(API).replace(REPOSITORY, "/repositories/R")
        path = path.replace(ID, "ID").replace("{id}", "ID").replace("/repositories/R/", "…/")
        assert any(route.method in row and f"`{path}`" in row for row in rows), route
