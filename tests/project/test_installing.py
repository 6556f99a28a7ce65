"""A wheel, and an install from a git URL, run the demo away from the checkout."""

import json
import os
import re
import shutil
import subprocess
import sys
from urllib.parse import urlencode
from urllib.request import urlopen

import pytest

from tests.support.needs import ROOT, program

PIP = [sys.executable, "-m", "pip", "--quiet"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]
PACKAGES = ("profiles", "connectors", "indexers", "gateway")


def from_wheel(folder):
    subprocess.run([*PIP, "wheel", *OFFLINE, "--wheel-dir", folder, ROOT], check=True)
    return next(folder.glob("tongcha-*.whl"))


def from_git(folder):
    for name in PACKAGES:
        shutil.copytree(ROOT / name, folder / name)
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    git = [program("git"), "-c", "user.name=Test", "-c", "user.email=test@example.org"]
    for command in (["init", "-q"], ["add", "."], ["commit", "-qm", "All"]):
        subprocess.run([*git, *command], cwd=folder, check=True)
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize("source", [from_wheel, from_git])
def test_the_demo_runs_once_installed(tmp_path, source):
    site, home = tmp_path / "site", tmp_path / "home"
    home.mkdir()
    subprocess.run(
        [*PIP, "install", *OFFLINE, "--target", site, source(tmp_path / "source")], check=True
    )
    options = {"cwd": home, "env": os.environ | {"PYTHONPATH": str(site)}, "encoding": "utf-8"}
    where = [sys.executable, "-c", "import gateway; print(gateway.__file__)"]
    assert subprocess.check_output(where, **options).startswith(str(site))
    command = [site / "bin" / "tongcha", "demo", "--port", "0", "--z3950-port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, **options) as demo:
        try:
            said = ""
            while "Ctrl-C" not in said:
                line = demo.stdout.readline()
                assert line, said
                said += line
            base = re.search(r"is at (\S+)", said)[1]
            assert "model-written" in said
            with urlopen(base + "?lang=en") as page:
                assert "通查" in page.read().decode()
            for query in re.findall(r"^  (\S.*?)  \(", said, re.MULTILINE) or [None]:
                with urlopen(f"{base}api/v1/search?{urlencode({'q': query})}") as response:
                    assert json.load(response)["total"], query
        finally:
            demo.terminate()
    assert [path.name for path in home.iterdir()] == ["tongcha-demo"]
