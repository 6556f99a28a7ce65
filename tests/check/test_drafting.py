"""From a DTD to a searchable repository, with no code and no editing."""

import io
import json
import re
from itertools import count

import pytest
import tomlkit
from lxml import etree

from connectors.files import FileSettings, read_file
from connectors.formats.dtd import parse_dtd
from connectors.formats.dtd.drafting import draft
from connectors.formats.dtd.validation import validate
from profiles.feed import Found
from profiles.profile import load_profile
from tests.support.gateways import tongcha
from tests.support.needs import shared

DTD = """<!ENTITY % text "(#PCDATA)">
<!ELEMENT specimens (specimen+)>
<!-- ELEMENT 標本 -->
<!ELEMENT specimen (taxon, maker*, era?, wingspan?, donor?, remark?, part*)>
<!ATTLIST specimen no ID #REQUIRED>
<!ELEMENT taxon %text;>
<!ELEMENT maker (name, dynasty?, phone?)>
<!ELEMENT name %text;> <!ELEMENT dynasty %text;> <!ELEMENT phone %text;> <!ELEMENT era %text;>
<!-- ELEMENT 翼展 -->
<!ELEMENT wingspan %text;> <!ATTLIST wingspan unit CDATA #IMPLIED>
<!ELEMENT donor (name, price?)> <!ELEMENT price %text;>
<!ELEMENT remark (#PCDATA | em)*> <!ELEMENT em %text;>
<!ELEMENT part (tag, part*)> <!ELEMENT tag %text;>
"""
XML = """<specimens><specimen no="s1"><taxon>寬尾鳳蝶</taxon>
<maker><name>甲</name><phone>555</phone></maker><maker><name>乙</name><dynasty>清</dynasty></maker>
<era>清光緒</era><wingspan unit="mm">九十五</wingspan>
<donor><name>丙</name><price>三千元</price></donor><remark>翅有<em>紅斑</em>一列</remark>
<part><tag>前翅</tag><part><tag>鱗片</tag></part></part></specimen>
<specimen no="s2"><taxon>珠光鳳蝶</taxon></specimen></specimens>"""


def test_a_new_structure_is_drafted_added_and_searched(tmp_path):
    (tmp_path / "s.dtd").write_text(DTD, "big5")
    (tmp_path / "s.xml").write_text(XML, "utf-8")
    (tmp_path / "tongcha.toml").write_text("# ours\n")
    assert "taxon" in tongcha("draft", "s.dtd", "--dry-run", cwd=tmp_path, check=True).stdout
    assert len(list(tmp_path.iterdir())) == 3
    tongcha("draft", "s.dtd", cwd=tmp_path, check=True)
    assert (tmp_path / "tongcha.toml").read_text("utf-8").startswith("# ours\n")
    assert "exists already" in tongcha("draft", "s.dtd", cwd=tmp_path).stderr
    added = tongcha("add", "specimen", "s.xml", cwd=tmp_path, check=True)
    assert added.stdout.startswith("specimen: 2 records") and "warning" not in added.stderr
    found = tongcha("search", "翼展:九十五", "--json", cwd=tmp_path, check=True).stdout
    (hit,) = json.loads(found)["hits"]
    assert (hit["id"], hit["title"], hit["years"]) == ("s1", "寬尾鳳蝶", [1875, 1908])
    assert hit["dc"]["title"] == ["寬尾鳳蝶"] and "三千元" not in found
    lines = tongcha("export", "-f", "jsonl", "--private", cwd=tmp_path, check=True).stdout
    fields = {f["value"]: f for f in json.loads(lines.splitlines()[0])["fields"]}
    assert {"翅有紅斑一列", "前翅", "鱗片", "mm", "三千元"} <= set(fields)
    assert fields["乙"]["group"] == fields["清"]["group"] != fields["甲"]["group"]
    assert not any(fields[value]["path"].startswith("creator") for value in ("555", "丙"))


def test_an_element_with_a_chinese_name_gets_an_access_point_too(tmp_path):
    parts = "".join(f"<!ELEMENT {name} (#PCDATA)>" for name in ("名稱", "翼展", "寄主"))
    (tmp_path / "s.dtd").write_text(f"<!ELEMENT specimen (名稱, 翼展, 寄主)>{parts}", "utf-8")
    values = "<名稱>鳳蝶</名稱><翼展>九十五公釐</翼展><寄主>檫樹</寄主>"
    (tmp_path / "s.xml").write_text(f"<specimen>{values}</specimen>", "utf-8")
    tongcha("draft", "s.dtd", cwd=tmp_path, check=True)
    tongcha("add", "specimen", "s.xml", cwd=tmp_path, check=True)
    asked = ("翼展:九十五 -寄主:九十五", "--cql", "mici.u7ffcu5c55 = 公釐", "--json")
    assert json.loads(tongcha("search", *asked, cwd=tmp_path, check=True).stdout)["total"] == 1


def printed(name):
    """A DTD as it stands in the standard's report, misprints and all."""
    text = shared("reference/mici-dc.md").read_text("utf-8")
    return re.search(rf"<!DOCTYPE {name} ?\[.*?(?:\]>|\n#)", text, re.DOTALL)[0]


def filled(node, numbers):
    """An instance in which every element is there once, with a value of its own."""
    element = etree.Element(node.name)
    element.extend(filled(child, numbers) for child in node.children)
    if node.text and node.name != "fileId":
        element.text = f"值{next(numbers)}"
    return element


@pytest.mark.parametrize("renamed", [False, True], ids=["as printed", "under another name"])
@pytest.mark.parametrize(
    "name", ["antiqua", "calligraphy", "document", "reference", "exhibition", "personAuthority"]
)
def test_a_printed_dtd_gives_settings_that_read_every_value(name, renamed, tmp_path):
    text = printed(name)
    if renamed:
        text = re.sub(rf"(DOCTYPE|ELEMENT) {name}\b", r"\1 ours", text, count=2)
    dtd = parse_dtd(text)
    assert dtd.record == ("ours" if renamed else name)
    instance = filled(dtd.tree(), count())
    data = etree.tostring(instance)
    assert validate(io.BytesIO(data), "x", dtd).problems == []
    drafted = draft(dtd, "ours", load_profile())
    (tmp_path / "p.toml").write_text(tomlkit.dumps(drafted.profile), "utf-8")
    (tmp_path / "a.xml").write_bytes(data)
    profile = load_profile([tmp_path / "p.toml"])
    events = read_file(tmp_path / "a.xml", FileSettings((), **drafted.repository), profile)
    (record,) = [event.record for event in events if isinstance(event, Found)]
    assert sorted(field.value for field in record.fields) == sorted(instance.itertext())
    assert record.title
    secrets = {element.text for element in instance.iter("acqPrice", "condition", "grade")}
    assert not secrets & {field.value for field in profile.public(record).fields}


def test_without_a_title_element_a_name_is_chosen_before_a_number():
    dtd = "<!ELEMENT r (zzCode, zzName)> <!ELEMENT zzCode (#PCDATA)> <!ELEMENT zzName (#PCDATA)>"
    assert draft(parse_dtd(dtd), "r", load_profile()).repository["mapping"]["zzName"] == "title"


def test_the_national_librarys_rdf_dtd_is_read_despite_its_open_quotes():
    text = shared("reference/ncl-dc-xml.md").read_text("utf-8")
    dtd = parse_dtd(text[text.index("<!ENTITY rdfns") : text.index("<!DOCTYPE schema")])
    drafted = draft(dtd, "rdf", load_profile()).repository
    assert (drafted["records"], drafted["mapping"]["creator"]) == ("Description", "creator")


def test_a_drafted_label_claims_no_column_that_has_a_meaning(tmp_path):
    drafted = draft(parse_dtd(DTD), "specimen", load_profile())
    (tmp_path / "p.toml").write_text(tomlkit.dumps(drafted.profile), "utf-8")
    (tmp_path / "a.csv").write_text("name,翼展\n鳳蝶,95\n", "utf-8")
    (found,) = read_file(tmp_path / "a.csv", FileSettings(()), load_profile([tmp_path / "p.toml"]))
    assert [field.path for field in found.record.fields] == ["title", "description.wingspan"]
