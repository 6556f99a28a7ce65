"""yaz-client and zoomsh fetch records, scan and sort."""

import re

import pytest
from lxml import etree

from tests.support.schemas import valid
from tests.support.yaz import conditions, counts, marcdump, yaz_client, zoomsh

PAINTING = "@attr 1=12 SAMPLE-P001"
FORMS = [
    ("usmarc", "F", "245 10 $a 谿山行旅圖"),
    ("unimarc", "F", "200 1  $a 谿山行旅圖 $f 范寬"),
    ("sutrs", "F", ": 谿山行旅圖\n"),
    ("xml", "F", "<dc:title>谿山行旅圖</dc:title>"),
    ("xml", "dc", "<dc:title>谿山行旅圖</dc:title>"),
    ("xml", "mici", "<main>谿山行旅圖</main>"),
    ("xml", "marcxml", '<datafield tag="245"'),
    ("xml", "cmarc", '<datafield tag="200"'),
]


def unescaped(output):
    """yaz-client prints the bytes of a SUTRS record beyond ASCII as escapes."""
    run = re.compile(r"(?:\\X[0-9A-F]{2})+")
    return run.sub(lambda found: bytes.fromhex(found[0].replace("\\X", "")).decode(), output)


@pytest.mark.parametrize(("syntax", "full", "title"), FORMS)
def test_each_syntax_comes_brief_and_full_and_without_private_values(
    demo_server, syntax, full, title
):
    for elements in (full, "B" if full == "F" else f"{full}-brief"):
        client = [f"format {syntax}", f"elements {elements}", f"find {PAINTING}", "show 1"]
        options = {"preferredRecordSyntax": syntax, "elementSetName": elements}
        for output in (
            unescaped(yaz_client(demo_server.z3950, *client)),
            zoomsh(demo_server.z3950, f"search {PAINTING}", "show 0 1", **options),
        ):
            assert title in output
            assert ("忠孝之家" in output) == (elements == full)
            assert "虛構" not in output


def test_a_private_value_is_neither_found_nor_scanned(demo_server):
    commands = ["search 示範保存現況", "search 忠孝之家", "scan @attr 1=1016 示範"]
    output = zoomsh(demo_server.z3950, *commands)
    assert counts(output) == [0, 1]
    assert "示範典藏單位" in output
    assert "虛構" not in output


@pytest.mark.parametrize(("syntax", "tag"), [("usmarc", "245"), ("unimarc", "200")])
def test_yaz_marcdump_reads_the_marc_that_was_sent(demo_server, tmp_path, syntax, tag):
    saved = tmp_path / "records.mrc"
    commands = [f"format {syntax}", f"set_marcdump {saved}", "find @attr 1=4 圖", "show 1+60"]
    [count] = counts(yaz_client(demo_server.z3950, *commands))
    assert marcdump(saved, "-n") == ""
    collection = etree.fromstring(marcdump(saved, "-o", "marcxml").encode())
    assert len(collection.findall(f"*/*[@tag='{tag}']")) == min(count, 60) > 20


def test_a_present_that_cannot_be_served_says_why(shelf_server):
    commands = ["find 山水", "show 4", "show 0", "show 1+1+other", "elements X", "show 1"]
    commands += ["elements mici", "show 1", "elements F", "format opac", "show 1"]
    assert conditions(yaz_client(shelf_server.z3950, *commands)) == [13, 13, 30, 25, 25, 239]


@pytest.mark.parametrize(
    ("small", "large", "medium", "returned"),
    [(3, 4, 0, 3), (2, 4, 2, 2), (2, 3, 2, 0), (0, 9, 7, 3)],
)
def test_records_come_with_the_search_by_the_size_of_the_set(
    shelf_server, small, large, medium, returned
):
    output = yaz_client(
        shelf_server.z3950, f"ssub {small}", f"lslb {large}", f"mspn {medium}", "f 山水"
    )
    assert f"records returned: {returned}" in output
    assert output.count("Record type: USmarc") == returned


def scanned(server, start, position, size=3):
    commands = [f"scansize {size}", f"scanpos {position}", f"scan {start}"]
    return re.findall(r"^([* ]) (.+) \((\d+)\)$", yaz_client(server.z3950, *commands), re.MULTILINE)


def test_scan_lists_headings_around_a_term_with_their_counts(each_shelf):
    def terms(start, position):
        found = scanned(each_shelf, f"@attr 1=4 @attr 3=1 @attr 4=1 {start}", position)
        return [mark.strip() + term for mark, term, _ in found]

    assert terms("times", 1) == ["*Times", "Times of India", "Timeshare law"]
    assert terms("times", 2) == ["Sometimes", "*Times", "Times of India"]
    assert terms("times", 0) == ["Times of India", "Timeshare law", "元豐通寶"]
    assert terms("timeshare", 4) == ["Sometimes", "Times", "Times of India"]
    assert terms("a", 3) == ["*Hard times"]
    assert terms("青", 1) == ["*青綠山水"]
    assert scanned(each_shelf, "@attr 1=4 元丰", 1, 1) == [("*", "元豐通寶", "45")]


@pytest.mark.parametrize("use", [4, 21, 1003])
def test_an_exact_search_for_a_scanned_term_finds_its_count(demo_server, use):
    output = zoomsh(demo_server.z3950, f"scan @attr 1={use} 山", number=25)
    terms = re.findall(r"^(.+) (\d+)$", output, re.MULTILINE)
    searches = [f'search @attr 1={use} @attr 4=1 @attr 6=3 "{term}"' for term, _ in terms]
    assert len(terms) == 25
    assert counts(zoomsh(demo_server.z3950, *searches)) == [int(count) for _, count in terms]


def test_a_scan_that_cannot_be_served_says_why(shelf_server):
    commands = ["scan @attr 1=9999 a", "scanpos 30", "scan a", "scanpos 1", "scanstep 2", "scan a"]
    commands += ["scanstep 0", "scansize 1001", "scan a"]
    assert conditions(yaz_client(shelf_server.z3950, *commands)) == [114, 233, 205, 1029]


@pytest.mark.parametrize(
    ("key", "expected"),
    [
        ("1=4 <", "b3 b1 b2 b4"),
        ("1=4 >i", "b4 b2 b1 b3"),
        ("1=31 <", "b3 b1 b2 b4"),
        ("date >", "b4 b2 b1 b3"),
        ("1=1003 >", "b4 b2 b1 b3"),
    ],
)
def test_sort_orders_a_result_set(each_shelf, key, expected):
    query = "@attr 1=4 @attr 5=1 time"
    client = ["format xml", "elements mici", f"find {query}", f"sort {key}", "show 1+4"]
    zoom = [f"search {query}", f"sort {key}", "show 0 4"]
    for output in (
        yaz_client(each_shelf.z3950, *client),
        zoomsh(each_shelf.z3950, *zoom, elementSetName="mici"),
    ):
        assert re.findall(r' id="(\w+)"', output) == expected.split()


def test_sorting_into_a_new_set_leaves_the_old_one_and_reaches_every_page(shelf_server):
    commands = ["format xml", "elements mici", "find 元豐", "sort+ 1=1007 <", "show 1+45+2"]
    output = yaz_client(shelf_server.z3950, *commands, "show 1+45+1")
    coins = [f"c{number:02}" for number in range(45)]
    assert re.findall(r' id="(\w+)"', output) == coins[::-1] + coins


def test_a_sort_that_cannot_be_done_says_why(shelf_server):
    commands = ["find times", "sort 1=21 <", "sort weight <"]
    commands += ["sort 1=4 < 1=31 > 1=1003 < 1=1007 <", "sort 1=4 <!"]
    output = yaz_client(shelf_server.z3950, *commands, "show 1")
    assert conditions(output) == [207, 207, 211, 213]
    assert "Records: 1" in output


def test_a_second_sort_key_orders_what_the_first_leaves_equal(each_shelf):
    commands = ["format xml", "elements mici", "find @or 元豐 india", "sort 1=4 > 1=1007 <"]
    output = yaz_client(each_shelf.z3950, *commands, "show 1+46")
    coins = [f"c{number:02}" for number in range(45)]
    assert re.findall(r' id="(\w+)"', output) == [*coins[::-1], "b2"]


def test_a_keyword_scan_lists_single_words_with_what_a_search_for_each_finds(each_shelf):
    found = scanned(each_shelf, "@attr 1=4 @attr 3=3 @attr 4=2 @attr 6=1 law", 2, 5)
    assert found == [
        (" ", "india", "1"),
        ("*", "law", "1"),
        (" ", "of", "1"),
        (" ", "sometimes", "1"),
        (" ", "times", "3"),
    ]
    assert scanned(each_shelf, "@attr 1=4 @attr 4=2 山水", 1, 1) == [("*", "山水", "3")]
    assert conditions(yaz_client(each_shelf.z3950, "scansize 101", "scan @attr 4=2 a")) == [1029]


@pytest.mark.parametrize("elements", ["F", "B"])
def test_dublin_core_records_are_valid_by_their_schema(demo_server, elements):
    commands = ['search @attr 1=_ALLRECORDS ""', "show 0 1000"]
    output = zoomsh(demo_server.z3950, *commands, elementSetName=elements)
    records = re.findall(r"^<([\w:-]+)(.*?</\1>)$", output, re.MULTILINE | re.DOTALL)
    assert [len(records)] == counts(output)
    for name, rest in records:
        valid(f"<{name}{rest}".encode(), "oai")
