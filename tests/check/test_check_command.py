"""`tongcha check`, on repositories and on loose files."""

import json

import pytest

from tests.support.gateways import configure, tongcha

TABLE = """accession number,title,creator,date
A-1,元豐通寶,,北宋元豐
A-2,元豐通寶,,北宋元豐
A-1,元豐通寶（重複建檔）,,待考證中
A-3,早春圖,郭熙,待考證中
"""
INVALID = """<antiqua>
<title><main>鼎</main></title>
<description><窯口>汝</窯口></description>
</antiqua>"""


@pytest.fixture
def museum(tmp_path):
    (tmp_path / "a.csv").write_text(TABLE, "utf-8")
    (tmp_path / "b.xml").write_text(INVALID, "utf-8")
    configure(tmp_path, {"coins": {"paths": ["a.csv"]}, "bronzes": {"paths": ["b.xml"]}})
    return tmp_path


def test_a_repository_is_reported_on_and_nothing_is_stored(museum):
    report = json.loads(tongcha("check", "--json", cwd=museum, check=True).stdout)
    coins = report["checked"][0]
    assert (coins["records"], coins["with_years"]) == (4, 2)
    assert [coins["elements"][name] for name in ("title", "creator", "rights")] == [4, 1, 0]
    assert coins["dates_not_understood"] == [
        {"value": "待考證中", "records": 2, "first": "a.csv:4"}
    ]
    assert [(d["place"], d["first"]) for d in coins["duplicates"]] == [("a.csv:4", "a.csv:2")]
    assert not (museum / "data").exists()


def test_what_ingest_can_read_is_a_warning_unless_strictness_is_asked_for(museum):
    done = tongcha("check", cwd=museum, check=True)
    assert "warning: b.xml:3: <窯口> is not allowed in <description>" in done.stderr
    assert "warning: a.csv:4: duplicate of the record at a.csv:2" in done.stderr
    assert "1 duplicate, 2 dates not understood" in done.stdout
    assert ["creator", "創作者", "1", "25%"] in [line.split() for line in done.stdout.splitlines()]
    assert tongcha("check", "coins", "--strict", cwd=museum).returncode == 1
    assert tongcha("check", "bronzes", "--dtd", "antiqua", cwd=museum).returncode == 1


def test_files_need_no_configuration(tmp_path):
    (tmp_path / "bad.xml").write_text(INVALID, "utf-8")
    done = tongcha("check", "bad.xml", cwd=tmp_path)
    assert done.returncode == 1 and "error: bad.xml:3: " in done.stderr
    for name in ("a.xml", "b.xml"):
        (tmp_path / name).write_text("<antiqua><title>鼎</title></antiqua>", "utf-8")
    person = "<personAuthority><authorityTerm>蘇軾</authorityTerm></personAuthority>"
    (tmp_path / "people.xml").write_text(person, "utf-8")
    done = tongcha("check", "a.xml", "b.xml", "people.xml", cwd=tmp_path, check=True)
    assert "people.xml: valid by personAuthority.dtd; 1 entry can be read" in done.stdout
    assert "b.xml:1: duplicate of the record at a.xml:1: every value is the same" in done.stderr


def test_a_dtd_of_ones_own(tmp_path):
    (tmp_path / "own.dtd").write_text("<!ELEMENT zz (qq)> <!ELEMENT qq (#PCDATA)>")
    (tmp_path / "a.xml").write_text("<zz><qq>1</qq></zz>")
    (tmp_path / "b.xml").write_text("<zz><qq>1</qq>\n<qq>2</qq></zz>")
    done = tongcha("check", "a.xml", "--dtd", "own.dtd", cwd=tmp_path, check=True)
    assert done.stdout.startswith("a.xml: valid by own.dtd")
    done = tongcha("check", "b.xml", "--dtd", "own.dtd", cwd=tmp_path)
    assert done.returncode == 1 and "b.xml:2: <qq> is repeated" in done.stderr


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["coin"], "did you mean 'coins'?"),
        (["gone.xml"], "gone.xml"),
        (["b.xml", "--dtd", "antiquo"], "did you mean 'antiqua'?"),
    ],
)
def test_a_wrong_name_is_an_error(museum, arguments, said):
    done = tongcha("check", *arguments, cwd=museum)
    assert done.returncode == 1 and said in done.stderr and "Traceback" not in done.stderr


def test_an_authority_with_its_own_dtd_is_read_as_an_authority(tmp_path):
    dtd = "<!ELEMENT personAuthority (authorityTerm)><!ELEMENT authorityTerm (#PCDATA)>"
    entry = "<personAuthority><authorityTerm>林逋</authorityTerm></personAuthority>"
    (tmp_path / "a.xml").write_text(f"<!DOCTYPE personAuthority [{dtd}]>{entry}", "utf-8")
    done = tongcha("check", "a.xml", cwd=tmp_path, check=True)
    assert done.stdout == "a.xml: valid by its own DTD; 1 entry can be read\n"


def test_a_misspelt_private_path_is_pointed_out(museum):
    configure(museum, {"coins": {"paths": ["a.csv"], "private": ["description.provenence"]}})
    said = tongcha("check", cwd=museum).stderr
    assert "description.provenence, which no record has; did you mean 'description.prov" in said
