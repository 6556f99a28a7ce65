"""XML against a DTD: the verdict is libxml2's, and the line is that of the fault."""

import io

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from lxml import etree

from connectors.formats.dtd import SHIPPED, DtdError, parse_dtd, read_dtd, shipped
from connectors.formats.dtd.validation import validate
from profiles.profile import load_profile


def faults(text, dtd=None, encoding="utf-8"):
    found = validate(io.BytesIO(text.encode(encoding)), "f.xml", dtd and parse_dtd(dtd))
    return [(problem.line, problem.message) for problem in found.problems]


@pytest.mark.parametrize("name", SHIPPED)
def test_a_shipped_dtd_is_sound_and_read_as_libxml2_reads_it(name):
    theirs, ours = etree.DTD(str(SHIPPED[name])), shipped(name)
    assert not ours.repairs and not theirs.error_log
    assert {element.name for element in theirs.iterelements()} == set(ours.elements)


@pytest.mark.parametrize("name", ["antiqua", "calligraphy", "document", "mici-dc"])
def test_the_trees_of_the_mici_dtds_are_paths_of_the_profile(name):
    tree = shipped(name).tree(name)
    paths = {node.path.removesuffix(".fileId") for node in tree.walk()}
    assert "description.sealType.aboutColophon.colophonWriter" in paths
    assert [node.name for node in tree.children if node.required] == ["title"]
    if name != "mici-dc":
        known = {element.path for element in load_profile().elements}
        assert paths <= known


def test_a_tree_tells_what_is_required_and_repeatable():
    tree = shipped("placeAuthority").tree()
    assert tree.name == "record-list"
    assert [(n.name, n.label, n.required, n.repeatable) for n in tree.children[1:3]] == [
        ("placeName", "地名", True, False),
        ("anonymity", "別名", False, True),
    ]


@pytest.mark.parametrize(("end", "encoding"), [("\n", "utf-8"), ("\r\n", "big5"), ("\r", "utf-16")])
def test_each_fault_has_its_own_line(end, encoding):
    text = """<records>
<antiqua><title><main>青銅器的名字</main></title></antiqua>
<antiqua>
  <type aggregationLevel="one"/>
  <creator>
    <dinasty>宋</dinasty>
  </creator>
  stray
</antiqua>
<personAuthority><dynasty>宋</dynasty>
  <anonymity>東坡</anonymity></personAuthority>
<antiqa/>
</records>"""
    found = faults(text.replace("\n", end), encoding=encoding)
    assert [line for line, _ in found] == [3, 4, 6, 8, 10, 11, 12]
    assert [message.partition("; expected")[0] for _, message in found] == [
        "<antiqua> lacks <title>",
        "aggregationLevel of <type> is 'one', not item or collection",
        "<dinasty> is not allowed in <creator>; did you mean 'dynasty'?",
        "<antiqua> takes no text of its own: 'stray'",
        "<personAuthority> lacks <authorityTerm> before <dynasty>",
        "<anonymity> is repeated or out of order in <personAuthority>",
        "<antiqa> is not a known record; did you mean 'antiqua'?",
    ]


def test_lines_are_right_far_into_a_file_and_xml_must_be_well_formed():
    ((line, message),) = faults("<antiqua>" + "\n" * 70_000 + "<title>R & D</title></antiqua>")
    assert line == 70_001 and message.startswith("not well-formed XML")


def test_a_files_own_dtd_is_used_and_no_other_file_is_opened(tmp_path):
    (tmp_path / "more.dtd").write_text("<!ELEMENT b (c)>")
    text = f"""<?xml version="1.0"?>
<!DOCTYPE a [<!ENTITY % more SYSTEM "{tmp_path}/more.dtd"> %more;
<!ENTITY us "our museum"> <!ELEMENT a (b)>
<!ATTLIST a n ID #REQUIRED see IDREF #IMPLIED>]>
<a see="x"><b>&us;</b></a>"""
    assert faults(text) == [(5, "<a> lacks the attribute n"), (5, "no element has the ID 'x'")]


def test_a_given_dtd_that_fits_nothing_is_a_fault():
    assert "there is no <a>" in faults("<x><y/></x>", "<!ELEMENT a (#PCDATA)>")[0][1]


LAUGHS = "".join(f'<!ENTITY % e{n + 1} "{f"%e{n};" * 10}">' for n in range(12))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("name,title", "is this a DTD?"),
        ("\n<!ELEMENT a (b c)>", "x.dtd:2: the content of a cannot be read"),
        ("<!ELEMENT a " + "(" * 5000 + ">", "nested too deeply"),
        ("<!ELEMENT a (" + "b|" * 5000 + "c)*>", "more than 1,000 elements"),
        ('<!ENTITY % e0 "ha">' + LAUGHS, "entities may expand to at most"),
        ("".join(f"<!ELEMENT e{n} (e{n + 1}, e{n + 2})>" for n in range(60)), "at most 20,000"),
    ],
    ids=range(6),
)
def test_a_bad_dtd_is_refused_with_its_cause(text, said, tmp_path):
    (tmp_path / "x.dtd").write_text(text)
    with pytest.raises(DtdError, match=said):
        read_dtd(tmp_path / "x.dtd").tree()


def test_entities_of_a_file_cannot_expand_without_end():
    entities = '<!ENTITY e0 "ha">' + LAUGHS.replace("% ", "").replace("%", "&")
    ((_, message),) = faults(
        f"<!DOCTYPE antiqua [{entities}]><antiqua><title>&e12;</title></antiqua>"
    )
    assert "entit" in message


_MARKS = st.sampled_from(["", "?", "*", "+"])


def _group(parts):
    lists = st.lists(parts, min_size=1, max_size=3)
    return st.builds(lambda p, j, m: f"({j.join(p)}){m}", lists, st.sampled_from(",|"), _MARKS)


_MODELS = _group(
    st.recursive(st.builds(str.__add__, st.sampled_from("abcde"), _MARKS), _group, max_leaves=3)
)


@settings(max_examples=300)
@given(_MODELS, st.text("abcde", max_size=4))
def test_the_verdict_is_that_of_libxml2(model, children):
    dtd = f"<!ELEMENT r {model}>" + "".join(f"<!ELEMENT {name} EMPTY>" for name in "abcde")
    text = "<r>" + "".join(f"<{name}/>" for name in children if name in model) + "</r>"
    theirs = etree.DTD(io.StringIO(dtd))
    is_valid = theirs.validate(etree.fromstring(text))
    assume(not any("determin" in error.message for error in theirs.error_log))
    assert (faults(text, dtd) == []) == is_valid


@given(
    st.lists(
        st.sampled_from(
            ["<!ELEMENT ", "<!ATTLIST ", "<!ENTITY % ", "<!--", "%a;", "#PCDATA", *"ab ()|,*>\"'"]
        ),
        max_size=20,
    )
)
def test_any_text_is_a_dtd_or_a_clean_error(parts):
    try:
        dtd = parse_dtd("<!ELEMENT r (a, b*)>" + "".join(parts))
    except DtdError as error:
        assert str(error).startswith("DTD:1: ")
    else:
        assert dtd.tree("r").children[0].name == "a"
        assert validate(io.BytesIO(b"<r><a><b/></a><c/></r>"), "f", dtd).faults


def test_a_valid_record_that_departs_from_the_standard_gets_a_note_for_each_kind():
    record = """<document><title><main>一</main><main>二</main></title>
    <rights><ownerName>館</ownerName></rights>
    <description><sealType><aboutLooseleaf><looseleafSeal>印</looseleafSeal></aboutLooseleaf>
    </sealType></description></document>"""
    found = validate(io.BytesIO(f"<records>{record}\n{record}</records>".encode()), "f.xml")
    assert found.problems == []
    assert [str(note).replace("the MICI-DC standard asks for ", "") for note in found.notes] == [
        "f.xml:1: at most one <main> in each <title> (2 places)",
        "f.xml:2: <ownerCountry> in each <rights> (2 places)",
        "f.xml:1: <description> before <rights> in <document> (2 places)",
    ]
