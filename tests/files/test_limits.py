import gzip
import tracemalloc

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from connectors.formats import limits
from profiles.feed import Found
from tests.files.reading import events_of, read_paths, save
from tests.files.test_folders import zipped
from tests.files.test_json import SHAPES
from tests.files.test_tables import CLEAN
from tests.files.test_xml import OWN, WRAPPED
from tests.support.needs import ROOT

FORMS = {
    "a.xml": ("<r>\n", "<dc><title>{}</title></dc>\n", "</r>"),
    "a.csv": ("title,note\n", "{},x\n", ""),
    "a.jsonl": ("", '{{"title": "{}"}}\n', ""),
}


def document(name, titles):
    before, each, after = FORMS[name]
    return before + "".join(map(each.format, titles)) + after


@pytest.mark.parametrize("name", FORMS)
def test_a_record_over_the_size_limit_is_refused_and_the_rest_read(read, name):
    long = "x" * 1_000_000
    result = read(name, document(name, [long, "x" * (limits.RECORD_SIZE + 300_000), "C"]))
    assert result.titles == [long, "C"]
    (error,) = result.errors
    assert "over the limit of 8,000,000 characters" in error


@pytest.mark.parametrize("depth", [150, 1500, 50_000])
def test_a_record_nested_too_deeply_is_refused_and_the_rest_read(read, depth):
    xml = document("a.xml", ["A", "<a>" * depth + "</a>" * depth, "C"])
    lines = '{"title": "A"}\n{"title": ' + "[" * depth + "1" + "]" * depth + '}\n{"title": "C"}'
    for result in (read("a.xml", xml), read("a.jsonl", lines)):
        assert result.titles == ["A", "C"]
        assert "limit of 100 levels" in result.errors[0]
    assert "limit of 100 levels" in read("b.xml", "<a>" * depth).errors[0]
    assert "limit of 100 levels" in read("b.json", '{"a":' * depth + "1" + "}" * depth).errors[0]


@pytest.mark.parametrize(
    ("entities", "use"),
    [
        (
            "<!ENTITY e0 'ha'>"
            + "".join(f"<!ENTITY e{n + 1} '{f'&e{n};' * 10}'>" for n in range(12)),
            "&e12;",
        ),
        (f"<!ENTITY e '{'x' * 50_000}'>", "&e;" * 50_000),
        ("<!ENTITY a '&b;'><!ENTITY b '&a;'>", "&a;"),
    ],
    ids=["exponential", "quadratic", "circular"],
)
def test_entities_cannot_blow_a_file_up(read, entities, use):
    result = read("a.xml", f"<!DOCTYPE dc [{entities}]><dc><title>{use}</title></dc>")
    assert result.records == []
    assert "the entity &" in result.errors[0]


def test_a_compressed_file_cannot_unpack_without_end(read):
    filler = b"title\n" + b"x\n" * (limits.UNPACKED_ANYWAY // 2)
    assert "200 times its size" in read("a.csv.gz", gzip.compress(filler)).errors[0]
    assert "200 times its size" in read("a.zip", zipped({"a.csv": filler})).errors[0]
    nested = zipped({"a.csv": CLEAN})
    for _ in range(limits.ARCHIVE_DEPTH):
        nested = zipped({"a.zip": nested})
    assert "nested beyond" in read("b.zip", nested).errors[0]


def test_a_table_cannot_be_wider_than_a_spreadsheet(read):
    assert "limit of 16,384 columns" in read("a.csv", "title" + ",x" * 20_000 + "\nA").errors[0]


def test_a_flood_of_errors_is_counted_and_not_listed(read):
    result = read("a.jsonl", '{"title": "A"}\n' + "oops\n" * 5000)
    assert (len(result.errors), result.errors[-1]) == (201, "a.jsonl: and 4,800 more errors")


@pytest.mark.parametrize("name", FORMS)
def test_memory_does_not_grow_with_a_file(tmp_path, name):
    def peak(count):
        save(tmp_path, name, document(name, (f"{n} {'x' * 4000}" for n in range(count))))
        tracemalloc.start()
        read = sum(isinstance(event, Found) for event in events_of(tmp_path, name))
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert read == count
        return most

    assert peak(600) + 1_000_000 > peak(3000)


SAMPLES = [
    *[("a.xml", text) for text in (OWN, *WRAPPED.values())],
    *[("a.json", text) for text in SHAPES.values()],
    ("a.csv", CLEAN),
    ("a.html", '<html><meta name="DC.title" content="(LANG=en) x"><table><tr><td>title</table>'),
]
SLIPS = st.sampled_from(
    [
        b"",
        b"\0",
        b"\xff",
        b"\n",
        b"]]>",
        b"<!--",
        b"&#0;",
        *(bytes([c]) for c in b"<>/&\"'{}[]:,.\\"),
    ]
)


@settings(max_examples=400)
@given(
    st.sampled_from(SAMPLES),
    st.lists(st.tuples(st.integers(0, 400), st.integers(0, 9), SLIPS), max_size=4),
)
def test_any_damaged_file_gives_records_or_says_why(tmp_path_factory, sample, slips):
    name, data = sample[0], sample[1].encode()
    for at, length, slip in slips:
        at %= len(data) + 1
        data = data[:at] + slip + data[at + length :]
    folder = tmp_path_factory.getbasetemp()
    save(folder, name, data)
    result = read_paths(folder, name)
    assert result.records or result.errors


def test_the_limits_are_stated_in_the_manual():
    manual = (ROOT / "docs/files.md").read_text("utf-8")
    figures = [v for name, v in vars(limits).items() if name.isupper() and isinstance(v, int)]
    assert [figure for figure in figures if f" {figure:,} " not in manual] == []


def test_a_json_document_over_its_limit_is_refused_but_json_lines_are_not(read, monkeypatch):
    monkeypatch.setattr("connectors.formats.jsonfiles.JSON_SIZE", 1000)
    records = ['{"title": "A"}'] * 100
    result = read("a.json", f"[{','.join(records)}]")
    assert result.records == []
    assert "limit of 1,000 characters" in result.errors[0]
    assert len(read("a.jsonl", "\n".join(records)).records) == 100


def test_the_files_of_an_archive_are_counted_with_those_of_archives_in_it(read, monkeypatch):
    monkeypatch.setattr(limits, "ARCHIVE_MEMBERS", 3)
    three = zipped({f"{n}.csv": f"title\n{n}\n" for n in "ABC"})
    assert read("a.zip", three).titles == ["A", "B", "C"]
    assert "limit of 3 files" in read("b.zip", zipped({"a.zip": three})).errors[0]


def test_a_row_may_run_over_many_lines_but_not_without_end(read):
    def table(lines):
        return 'title,note\nA,"x' + "\n" * lines + 'y"\nB,z\n'

    assert read("a.csv", table(limits.ROW_LINES - 1)).titles == ["A", "B"]
    result = read("a.csv", table(limits.ROW_LINES + 1))
    assert result.errors == ["a.csv:2: a quotation mark opens a cell and is not closed"]
    assert result.titles[-1] == "B"
