import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from connectors.formats.xmlparse import parse_bytes, stream_elements
from connectors.formats.xmlrecords import record_from_element
from profiles.profile import load_profile
from tests.files.reading import grouped, pairs, save

DC = 'xmlns:dc="http://purl.org/dc/elements/1.1/"'
RDF = f'<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" {DC}>'


def antiqua(title):
    return f"<antiqua><title><main>{title}</main></title></antiqua>\n"


def test_nested_qualifiers_keep_order_groups_and_attributes(read):
    record = read(
        "a.xml",
        """<calligraphy id="p1" url="https://a.test/1" pictures="https://a.test/a javascript:x">
        <type aggregationLevel="item"><localLevel>繪畫</localLevel></type>
        <title xml:lang="zh"><main>早春圖</main></title>
        <creator>佚名<role>摹</role></creator>
        <description><sealType>
          <aboutColophon><colophonWriter>甲</colophonWriter></aboutColophon>
          <aboutColophon><colophonWriter>乙</colophonWriter><ink>朱</ink></aboutColophon>
          <aboutLooseleaf><looseLeafWriter>丙</looseLeafWriter></aboutLooseleaf>
        </sealType><price>9</price></description>
        <source scheme="local">石渠寶笈</source></calligraphy>""",
    ).record
    colophon = "description.sealType.aboutColophon"
    assert grouped(record) == [
        ("type.aggregationLevel", "item", (0,)),
        ("type.localLevel", "繪畫", (0,)),
        ("title.main", "早春圖", (0,)),
        ("creator", "佚名", ()),
        ("creator.role", "摹", (0,)),
        (f"{colophon}.colophonWriter", "甲", (0, 0, 0)),
        (f"{colophon}.colophonWriter", "乙", (0, 0, 1)),
        (f"{colophon}.ink", "朱", (0, 0, 1)),
        ("description.sealType.aboutLooseLeaf.looseLeafWriter", "丙", (0, 0, 0)),
        ("description.acquisition.acqPrice", "9", (0, 0)),
        ("source", "石渠寶笈", ()),
    ]
    assert (record.id, record.structure, record.url) == ("p1", "calligraphy", "https://a.test/1")
    assert record.pictures == ("https://a.test/a",)
    assert (record.fields[2].language, record.fields[-1].scheme) == ("zh", "local")


def test_references_and_exhibitions_have_names_of_their_own(read):
    book, show = read(
        "a.xml",
        """<all><reference><title>論鼎</title><pubTime>1998</pubTime>
        <journal>故宮文物</journal></reference>
        <exhibition><exhNo exhFg="overseas">E1</exhNo>
        <exhChi>天子之寶</exhChi></exhibition></all>""",
    ).records
    assert book.structure == "reference"
    assert pairs(book) == [
        ("title", "論鼎"),
        ("date.issued", "1998"),
        ("source.journal", "故宮文物"),
    ]
    assert (show.structure, show.id, show.title) == ("exhibition", "E1", "天子之寶")
    assert show.values("type.exhibitionScope") == ["overseas"]


def test_an_operators_structure_needs_no_code(read, tmp_path):
    rules = '[structures.coin.paths]\nlegend = "title"\nmint = "description.place"\n'
    profile = load_profile([save(tmp_path, "coins.toml", rules)])
    text = "<all><coin><face><legend>元豐通寶</legend></face><mint>汴京</mint></coin></all>"
    record = read("a.xml", text, profile=profile).record
    assert (record.structure, pairs(record)) == (
        "coin",
        [("title", "元豐通寶"), ("description.place", "汴京")],
    )


def test_labels_in_simple_dc_become_qualifiers(read):
    values = ["價格：900", "刻工：王某", "Note: kept whole", "Price: 12"]
    inner = "".join(f"<description>{value}</description>" for value in values)
    record = read("a.xml", f"<dc-record><date>製作時間：元</date>{inner}</dc-record>").record
    assert record.structure == "dc"
    assert pairs(load_profile().public(record)) == [
        ("date.created", "元"),
        ("description", "刻工：王某"),
        ("description", "Note: kept whole"),
    ]


WRAPPED = {
    "any wrapper": f"<a><b>{antiqua('甲')}</b><c><d>{antiqua('乙')}</d></c></a>",
    "no wrapper": f"<?xml version='1.0'?>{antiqua('甲')}<?xml version='1.0'?>{antiqua('乙')}",
    "wrapper named like a record": f"<document>{antiqua('甲')}{antiqua('乙')}</document>",
    "titled wrapper": f"<series><title>x</title>{antiqua('甲')}{antiqua('乙')}</series>",
    "front matter": f"<r><info><title>x</title></info>{antiqua('甲')}{antiqua('乙')}</r>",
    "generic": "<r><x><title><main>甲</main></title></x><y><title><main>乙</main></title></y></r>",
    "chinese names": "<藏品集><藏品><品名>甲</品名></藏品><藏品><品名>乙</品名></藏品></藏品集>",
    "blank lines first": f"\n\n <?xml version='1.0'?><r>{antiqua('甲')}{antiqua('乙')}</r>",
    "other case": f"<r>{antiqua('甲').upper()}"
    "<Antiqua><Title><Main>乙</main></TITLE></antiqua></r>",
    "https namespace": '<r xmlns:d="https://purl.org/dc/elements/1.1/">'
    "<i><d:title>甲</d:title></i>"
    "<i><d:title>乙</d:title></i></r>",
    "undeclared prefix": "<r><o:dc><dc:title>甲</dc:title></o:dc>"
    "<o:dc><dc:title>乙</dc:title></o:dc></r>",
    "doctype that does not parse": "<!DOCTYPE r[\n<ELEMENT r (a-)>\n<!--ATTLIST type 'x>\n"
    f"<!ENTITY b '乙'>]>\n<r>{antiqua('甲')}{antiqua('&b;')}</r>",
    "comments and cdata": f"<r><!-- {antiqua('丙')} -->{antiqua('<![CDATA[甲]]>')}"
    f"{antiqua('<!-- </antiqua> -- -->乙')}</r>",
    "control characters": f"<r>{antiqua('甲' + chr(1))}{antiqua('&#2;乙')}</r>",
    "references left in text": f"<r>{antiqua('&amp;#30002;')}{antiqua('&nbsp;乙')}</r>",
}


@pytest.mark.parametrize("kind", WRAPPED)
def test_records_are_found_however_they_are_wrapped_and_typed(read, kind):
    result = read("a.xml", WRAPPED[kind])
    assert (result.titles, result.problems) == (["甲", "乙"], [])


@pytest.mark.parametrize("title", ["R&D & Co", "a < b", "讀<<史記>>記", "x &unknown; y", "<1900"])
def test_stray_marks_stay_text(read, title):
    assert read("a.xml", antiqua(title)).titles == [title]


@pytest.mark.parametrize(
    "bad",
    [
        "<antiqua><title><main>乙</title></antiqua>",
        "<antiqua><title><main>乙</main></title>",
        "<title><main>乙</main></title></antiqua>",
        "<antiqua id=2><title>乙</title></antiqua>",
        "<antiqua><title a='1>乙</title></antiqua>",
    ],
)
@pytest.mark.parametrize("before", [1, 6000])
def test_a_broken_record_is_reported_with_its_line_and_the_rest_read(read, bad, before):
    result = read("a.xml", f"<r>\n{antiqua('甲') * before}{bad}\n{antiqua('丙') * 20}</r>")
    assert result.titles == ["甲"] * before + ["丙"] * 20
    assert result.found[-1].line == before + 22
    (error,) = result.errors
    assert error.startswith(f"a.xml:{before + 2}: not well-formed XML")


def test_formatting_inside_a_value_does_not_break_it_up(read):
    record = read("a.xml", "<dc><title>On <i>Jade</i>, part 2<br/>Notes</title></dc>").record
    assert (record.structure, pairs(record)) == ("dc", [("title", "On Jade, part 2\nNotes")])


def test_a_file_cut_short_is_an_error(read):
    result = read("a.xml", f"<r>{antiqua('甲')}")
    assert result.titles == ["甲"]
    assert "cut short" in result.errors[0]


def test_external_entities_are_never_read(read, tmp_path):
    secret = save(tmp_path, "secret.txt", "hidden").as_uri()
    dtd = save(tmp_path, "outer.dtd", '<!ENTITY d "hidden">').as_uri()
    doctype = f'<!DOCTYPE antiqua SYSTEM "{dtd}" [<!ENTITY e SYSTEM "{secret}">'
    doctype += f'<!ENTITY % p SYSTEM "{dtd}">%p;]>'
    result = read("a.xml", doctype + antiqua("甲&e;&d;"))
    assert result.titles == ["甲&d;"]
    assert "external entity &e;" in result.warnings[0]


def test_rdf_containers_nodes_and_attributes(read):
    text = f"""{RDF}<rdf:Description rdf:about="urn:a" dc:date="1999">
      <dc:title><rdf:Alt><rdf:li xml:lang="zh">鼎</rdf:li>
        <rdf:li>Ding</rdf:li></rdf:Alt></dc:title>
      <dc:subject><rdf:Description><rdf:value>bronze</rdf:value></rdf:Description></dc:subject>
      <dc:creator><f:Person xmlns:f="urn:f"><f:name>Wu</f:name></f:Person></dc:creator>
      <dc:relation rdf:resource="urn:b"/></rdf:Description>
      <f:Person xmlns:f="urn:f" rdf:about="urn:p">
        <f:name>Li</f:name><f:title>Dr</f:title></f:Person>
      </rdf:RDF>"""
    record = read("a.rdf", text).record
    assert (record.id, record.structure, record.fields[1].language) == ("urn:a", "dc", "zh")
    assert record.dc() == {
        "date": ["1999"],
        "title": ["鼎", "Ding"],
        "subject": ["bronze"],
        "creator": ["Wu"],
        "relation": ["urn:b"],
    }


def test_both_spellings_of_html_meta_tags(read):
    old = '<META NAME="DC.Subject" CONTENT=" ( SCHEME=LCSH ) ( LANG=EN ) Jade">'
    old += '<META NAME="DC.Date" CONTENT="(TYPE=Created)1998">'
    new = '<meta name="dc.subject" scheme="LCSH" lang="EN" content="Jade">'
    new += '<meta name="DC.Date.Created" content="1998">'
    first, second = (
        read("a.html", f"<html><head><title>玉</title>{tags}</head>").record for tags in (old, new)
    )
    assert first.fields == second.fields
    assert [tuple(field)[:4] for field in first.fields] == [
        ("title", "玉", None, None),
        ("subject", "Jade", "EN", "LCSH"),
        ("date.created", "1998", None, None),
    ]


OWN = """<x:export xmlns:x="urn:x"><x:box kind="a">
  <x:thing no="7"><x:bez>鼎</x:bez><x:fee>9</x:fee><x:date>商</x:date>
    <x:who as="鑄"><x:n>甲</x:n></x:who><x:who as="銘"><x:n>乙</x:n></x:who></x:thing>
  </x:box><x:box kind="b"><x:thing no="8"><x:bez>爵</x:bez></x:thing></x:box></x:export>"""


def test_any_xml_is_read_through_xpaths(read):
    mapping = {"x:bez": "title", "who/n": "creator", "who/@as": "creator.role", "../@kind": "type"}
    result = read("a.xml", OWN, records="/export/box[@kind='a']/thing", mapping=mapping, id="@no")
    assert result.record.id == "7"
    assert grouped(result.record) == [
        ("date", "商", ()),
        ("title", "鼎", ()),
        ("creator.personalName", "甲", (0,)),
        ("creator.role", "鑄", (0,)),
        ("creator.personalName", "乙", (1,)),
        ("creator.role", "銘", (1,)),
        ("type", "a", ()),
    ]
    assert [str(problem) for problem in result.problems] == [
        "a.xml: not mapped, so not searchable: fee"
    ]


def test_a_mapping_alone_finds_its_records(read):
    assert read("a.xml", OWN, mapping={"bez": "title"}).titles == ["鼎", "爵"]
    assert read("a.xml", OWN, mapping={"//thing/bez": "title"}).titles == ["鼎", "爵"]


def test_a_mapping_overrides_a_known_format(read):
    text = "<dc><title>鼎</title><source>9</source><rights>x</rights></dc>"
    record = read("a.xml", text, mapping={"source": "description.price", "rights": ""}).record
    assert pairs(record) == [("title", "鼎"), ("description.acquisition.acqPrice", "9")]


def test_unknown_xml_says_what_to_set(read):
    assert (
        '`records` (perhaps "thing")' in read("a.xml", "<a><thing><b>1</b></thing></a>").errors[0]
    )
    assert "is not an XPath" in read("a.xml", OWN, records="thing[").errors[0]


def test_an_element_from_a_remote_server_links_to_no_local_file():
    element = etree.fromstring('<mici-dc thumbnail="file:a.jpg"><title>鼎</title></mici-dc>')
    record = record_from_element(element, load_profile())
    assert (record.title, record.thumbnail) == ("鼎", None)
    assert record_from_element(etree.fromstring("<a><b/></a>"), load_profile()) is None


def test_a_whole_document_keeps_its_line_numbers():
    root = parse_bytes(b"\n<?xml version='1.0'?>\n<!DOCTYPE a [\n<ELEMENT>\n]>\n<a>&\n<b/></a>")
    assert (root.sourceline, root[0].sourceline) == (6, 7)


@given(st.lists(st.text("ab<>&]-山\n", max_size=8), max_size=5), st.integers(1, 9))
def test_where_a_stream_is_cut_into_chunks_does_not_matter(texts, size):
    root = etree.Element("r")
    for text in texts:
        root.append(etree.Comment("<i>"))
        etree.SubElement(root, "i", a=text).text = text if "]]" in text else etree.CDATA(text)
    whole, problems = etree.tostring(root, encoding="unicode"), []
    chunks = [whole[at : at + size] for at in range(0, len(whole), size)]
    pieces = stream_elements(chunks, "i".__eq__, problems.append)
    assert [(p.element.get("a"), p.element.text or "") for p in pieces] == [(t, t) for t in texts]
    assert problems == []


def test_a_dcmi_term_is_known_although_its_name_is_vague(read):
    xml = '<dc xmlns:t="http://purl.org/dc/terms/"><t:title>A</t:title><t:valid>2002</t:valid></dc>'
    assert pairs(read("a.xml", xml).record) == [("title", "A"), ("date.valid", "2002")]


def test_rdf_may_describe_one_resource_in_several_parts(read):
    parts = [("1", "title", "A"), ("1", "creator", "Al"), ("1", "title", "B"), ("2", "type", "C")]
    descriptions = "".join(
        f'<rdf:Description rdf:about="urn:{about}"><dc:{name}>{value}</dc:{name}></rdf:Description>'
        for about, name, value in parts
    )
    rdf = 'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"'
    dc = 'xmlns:dc="http://purl.org/dc/elements/1.1/"'
    result = read("a.rdf", f"<rdf:RDF {rdf} {dc}>{descriptions}</rdf:RDF>")
    assert [pairs(record) for record in result.records] == [
        [("title", "A"), ("creator", "Al")],
        [("title", "B")],
        [("type", "C")],
    ]
