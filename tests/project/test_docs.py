"""The manual names every setting, command and access point, and its links lead somewhere."""

import dataclasses
import re
import tomllib

import pytest

from connectors.kinds import connector_named, connector_names
from gateway.cli import main
from gateway.config import Config, RepositoryConfig
from gateway.config.model import parse_config
from profiles.profile import load_profile
from profiles.tables import keys_of
from tests.support.needs import ROOT

PAGES = {p: p.read_text("utf-8") for p in [*ROOT.glob("README*.md"), *ROOT.glob("docs/*.md")]}
MANUAL = "\n".join(PAGES.values())


def test_every_setting_is_documented():
    tables = [type(v) for v in vars(Config()).values() if dataclasses.is_dataclass(v)]
    connectors = [connector_named(name).settings for name in connector_names()]
    keys = {
        key for kind in (Config, RepositoryConfig, *tables, *connectors) for key in keys_of(kind)
    }
    assert len(keys) > 60
    assert {k for k in keys if not re.search(rf"[`\[ ]{k}[`\].]|^{k} =", MANUAL, re.M)} == set()


def test_every_command_and_access_point_is_documented():
    assert [name for name in main.list_commands(None) if f"tongcha {name}" not in MANUAL] == []
    assert [name for name in load_profile().access_points if f"`{name}`" not in MANUAL] == []


def test_the_readme_lists_every_page():
    readme = PAGES[ROOT / "README.md"]
    assert [p.name for p in ROOT.glob("docs/*.md") if f"docs/{p.name}" not in readme] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", PAGES[page]):
        target = (page.parent / path).resolve() if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.+)", PAGES[target], re.M)
            assert anchor in {re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings}


def test_the_example_configuration_is_valid():
    example = re.search(r"```toml\n(.*?)```", PAGES[ROOT / "docs/configuration.md"], re.S)[1]
    assert len(parse_config(tomllib.loads(example), ROOT / "example.toml").repositories) == 3
