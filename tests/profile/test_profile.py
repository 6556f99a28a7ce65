import re

import pytest

from profiles.errors import SettingsError
from profiles.profile import load_profile
from profiles.record import DC_ELEMENTS
from tests.support.gateways import build, ids, record, search
from tests.support.needs import shared


def test_the_fifteen_elements_are_access_points_by_name_and_label():
    profile = load_profile()
    assert {element.path for element in profile.elements.children()} == set(DC_ELEMENTS)
    for name in DC_ELEMENTS:
        assert profile.access_point(profile.elements.nearest(name).zh).name == name
    for point in profile.access_points.values():
        assert profile.access_point(point.zh) is point


def test_every_element_of_the_standards_dtds_is_known():
    lines = shared("reference/mici-dc.md").read_text("utf-8").splitlines()
    text = "\n".join(lines[2010:2440] + lines[2673:3050] + lines[3485:3860])
    names = set(re.findall(r"<!?ELEMENT ([a-zA-Z]+) ?\(", text)) - {"fileId"}
    known = {element.name.lower() for element in load_profile().elements}
    assert len(names) > 130
    assert {name for name in names if name.lower() not in known} == set()


def test_the_shipped_rules_name_only_known_paths():
    profile = load_profile()
    used = [path for point in profile.access_points.values() for path in point.paths]
    for s in profile.structures.values():
        used += [path for flag in (s.brief, s.detail, s.index, s.private) for path in flag.rules]
        used += [*s.paths.values(), *(path for paths in s.access_points.values() for path in paths)]
    assert [path for path in used if path not in profile.elements] == []


@pytest.mark.parametrize(
    ("written", "path"),
    [
        ("dc.Date.Created", "date.created"),
        ("description.price", "description.acquisition.acqPrice"),
        ("description.sealType.aboutLooseleaf", "description.sealType.aboutLooseLeaf"),
        ("description.ourOwn", "description.ourOwn"),
        ("材质", "format.material"),
    ],
)
def test_paths_are_found_however_they_are_spelt(written, path):
    assert load_profile().elements.canonical(written) == path


async def test_an_operator_extends_the_profile_without_code(tmp_path):
    (tmp_path / "ours.toml").write_text(
        """
        private = ["description.shelf"]
        [elements]
        "description.kiln" = { zh = "窯口", en = "Kiln" }
        [access_points.kiln]
        zh = "窯口"
        paths = { "description.kiln" = 2 }
        [facets.kiln]
        paths = ["description.kiln"]
        """,
        "utf-8-sig",
    )
    records = [
        record(1, "碗", description_kiln="汝窯", description_shelf="庫房"),
        record(2, "汝窯圖"),
    ]
    gateway = build(tmp_path, {"m": records}, profiles=["ours.toml"])
    body = await search(gateway, "窯口:汝窯", facet="kiln")
    assert body["facets"] == {"kiln": [{"value": "汝窯", "count": 1}]}
    assert [hit["dc"] for hit in body["hits"]] == [{"title": ["碗"], "description": ["汝窯"]}]
    assert await ids(gateway, "庫房") == []


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        (
            "[access_points.kiln]\npath = {}",
            "access_points.kiln.path: unknown key; did you mean 'paths'",
        ),
        ("[access_points.kiln]\nzh = 'x'", "access_points.kiln.paths: this key is required"),
        (
            "[access_points.kiln]\npaths = { titel = 1 }",
            "access_points.kiln.paths: 'titel' .* 'title'",
        ),
        (
            "[access_points.title]\npaths = { title = 'x' }",
            "access_points.title.paths.title: expected a number",
        ),
        ("[access_points.title]\npaths = { title = -1 }", "access_points.title.paths: a weight is"),
        ("[structures.ours]\nextends = 'antiqa'", "structures.ours.extends: .* 'antiqua'"),
        ("[elements]\n'nope.x' = {}", 'elements."nope.x": a qualifier goes under a known element'),
        ("private = [", r".*\(at end of document\)"),
    ],
)
def test_a_bad_rule_is_reported_with_its_file_and_key(tmp_path, rule, message):
    (tmp_path / "ours.toml").write_text(rule)
    with pytest.raises(SettingsError, match=f"ours.toml: {message}"):
        load_profile([tmp_path / "ours.toml"])
