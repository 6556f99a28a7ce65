import json

import pytest

from profiles.profile import load_profile
from profiles.record import Field, Record
from tests.files.reading import grouped, pairs

A, B = {"id": "a", "title": "甲"}, {"id": "b", "title": "乙"}
SHAPES = {
    "list": json.dumps([A, B], indent=2),
    "lines": f"{json.dumps(A)}\r\n\r\n{json.dumps(B)}",
    "one after another": json.dumps(A, indent=1) + "\n" + json.dumps(B, indent=1),
    "wrapped": json.dumps({"count": 2, "records": [A, B]}),
    "wrapped under any name": json.dumps({"count": 2, "藏品": [A, B]}),
    "wrapper with a title": json.dumps({"title": "Export", "date": "2024", "items": [A, B]}),
    "wrapped twice": json.dumps({"head": {"ms": 1}, "response": {"n": 2, "docs": [A, B]}}),
    "search hits": json.dumps({"hits": {"hits": [{"_source": A}, {"_source": B}]}}),
    "keyed": json.dumps({"a": {"title": "甲"}, "b": {"title": "乙"}}),
    "keyed and wrapped": json.dumps({"objects": {"a": {"title": "甲"}, "b": {"title": "乙"}}}),
    "last commas": '[{"id": "a", "title": "甲",}, {"id": "b", "title": "乙"},]',
}


@pytest.mark.parametrize("shape", SHAPES)
def test_records_are_found_in_any_usual_shape(read, shape):
    result = read("a.json", SHAPES[shape])
    assert [(record.id, record.title) for record in result.records] == [("a", "甲"), ("b", "乙")]
    assert result.problems == []


def test_a_file_may_be_one_record(read):
    item = {"title": "甲", "artists": [{"name": "Wu"}], "parts": [{"title": "x"}]}
    assert read("a.json", json.dumps(item)).record.dc() == {"title": ["甲"], "creator": ["Wu"]}
    assert read("a.json", '{"K7": {"title": "甲"}}').record.id == "K7"


def test_each_creator_keeps_its_own_role(read):
    people = [
        {"name": "Wu", "role": "painter"},
        {"name": "Li", "id": 4},
        {"name": "Xu", "role": "poet"},
    ]
    assert grouped(read("a.json", json.dumps([{"creator": people}])).record) == [
        ("creator.personalName", "Wu", (0,)),
        ("creator.role", "painter", (0,)),
        ("creator.personalName", "Li", (1,)),
        ("creator.personalName", "Xu", (2,)),
        ("creator.role", "poet", (2,)),
    ]


def test_contributors_are_the_creators_only_where_there_is_no_other(read):
    listed = {"contributors": [{"name": "Li"}], "byline": "by Li"}
    alone, beside, bare = read(
        "a.json", json.dumps([listed, listed | {"author": "Wu"}, {"byline": "by Li"}])
    ).records
    assert alone.dc() == {"creator": ["Li"], "description": ["by Li"]}
    assert (beside.names(), beside.names("contributor")) == (["Wu"], ["Li"])
    assert bare.names() == ["by Li"]


def test_nested_prices_and_dates_land_where_they_belong(read):
    item = {"title": {"zh": "鼎", "en": "Ding"}, "acquisition": {"cost": 900, "date": "1999"}}
    record = read("a.json", json.dumps([item])).record
    assert [(f.path, f.value, f.language) for f in load_profile().public(record).fields] == [
        ("title", "鼎", "zh"),
        ("title", "Ding", "en"),
        ("date.acquired", "1999", None),
    ]


def test_paths_can_be_mapped(read):
    item = {"k": {"no": 1.10}, "a": {"b": [{"c": "x"}, {"c": "y"}]}, "t": ["p", "q"], "title": "no"}
    text = json.dumps({"x": {"y": [item]}, "records": [A]}).replace("1.1", "1.10")
    mapping = {"$.a.b[*].c": "subject", "t[1]": "title", "title": ""}
    result = read("a.json", text, records="x.y", mapping=mapping, id="k.no")
    assert result.record.id == "1.10"
    assert result.record.dc() == {"identifier": ["1.10"], "subject": ["x", "y"], "title": ["q"]}
    assert result.warnings == []


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.jsonl", '{"title": "A"}\n{"title": oops}\n{"title": "C"}\n'),
        ("a.jsonl", '{"title": "A"}\n{"title": "cut\n{"title": "C"}\n'),
        ("a.jsonl", '{"title": "A"}\n[1, 2]\n{"title": "C"}\n'),
        ("a.jsonl", '{"title": "A"}\n{"k9": 1}\n{"title": "C"}\n'),
        ("a.json", '[{"title": "A"},\n{"title": oops},\n{"title": "C"}]'),
        ("a.json", '{"items": [{"title": "A"},\n{"title" "B"},\n{"title": "C"}]}'),
        ("a.json", '{"1": {"title": "A"},\n"2": {"title": oops},\n"3": {"title": "C"}}'),
    ],
)
def test_a_bad_record_is_reported_with_its_line_and_the_rest_read(read, name, text):
    result = read(name, text)
    assert result.titles == ["A", "C"]
    assert [error.split(" ")[0] for error in result.errors] == [f"{name}:2:"]


@pytest.mark.parametrize(
    "text", ['[{"title": "A"},', '{"items": [{"title": "A"}]', '{"1": {"title": "A"}']
)
def test_a_file_cut_short_is_an_error(read, text):
    result = read("a.json", text)
    assert result.titles == ["A"]
    assert "cut short" in result.errors[0]


def test_half_a_surrogate_pair_does_not_reach_the_store(read):
    assert pairs(read("a.json", '[{"title": "a\\ud800"}]').record) == [("title", "a\ufffd")]


def test_the_json_lines_export_is_read_back_exactly(read):
    fields = (
        Field("title.x", " a &#38; b ", "en", "S", (2,)),
        Field("date", "1"),
        Field("date", "1"),
    )
    links = {
        "url": "http://a.test/",
        "thumbnail": "http://a.test/t",
        "pictures": ("http://a.test/p",),
    }
    line = {"id": "r", "structure": "antiqua", "fields": [f._asdict() for f in fields], **links}
    record = read("a.jsonl", json.dumps(line)).record
    expected = Record("r", fields, "antiqua", **links, source_type="application/json")
    assert record.to_data() == expected.to_data()
