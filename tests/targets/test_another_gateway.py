"""Another Tongcha gateway as a target."""

import pytest

from tests.support.gateways import configure, ingested, record, served, tongcha


@pytest.fixture(scope="module")
def other(tmp_path_factory):
    held = [record("https://museum.invalid/o?id=1", "山水", identifier="N1", format_material="絹")]
    path = configure(tmp_path_factory.mktemp("other"), {"art": held})
    ingested(path)
    with served(path) as server:
        yield server


@pytest.mark.parametrize("version", ["1.1", "1.2", "2.0"])
def test_a_record_is_found_again_though_its_id_is_no_identifier_of_it(other, tmp_path, version):
    setting = f"version={version}"
    done = tongcha("add", "far", f"{other.url}/sru", "--setting", setting, cwd=tmp_path)
    assert "a record can be found again by its id" in done.stdout + done.stderr


def test_the_museum_access_points_are_reached_by_name_over_z3950(other, tmp_path):
    assert tongcha("add", "far", f"{other.z3950}/art", cwd=tmp_path).returncode == 0
    assert "山水" in tongcha("search", "material:絹", cwd=tmp_path).stdout
