import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings

from gateway.commands.demo import copy_sample
from tests.support.gateways import configure, ingested, served, tongcha
from tests.support.needs import shared

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=100,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def demo_config(tmp_path_factory):
    """The configuration of the ingested demo. Do not change it or its files."""
    path = copy_sample(tmp_path_factory.mktemp("demo"))
    ingested(path)
    return path


@pytest.fixture(scope="session")
def demo_server(demo_config):
    with served(demo_config) as server:
        yield server


@pytest.fixture(scope="session")
def chinese_config(tmp_path_factory, worker_id):
    """The 43,987 real Chinese records, ingested as three repositories. Do not change them."""
    catalogues = shared("data/catalogues")
    repositories = {
        "objects": {"paths": [f"{catalogues}/npm/objects-*.csv"], "id": "url"},
        "works": {"paths": [f"{catalogues}/npm/works-*.csv"], "id": "url"},
        "canon": {"paths": [f"{catalogues}/dila"]},
    }
    base = tmp_path_factory.getbasetemp()
    folder = (base if worker_id == "master" else base.parent) / "chinese"  # once for all workers
    with FileLock(folder.with_suffix(".lock")):
        if not (folder / "done").exists():
            configure(folder, repositories, timeout=120)
            ran = tongcha("ingest", cwd=folder)
            assert ran.returncode == 0, ran.stderr
            (folder / "done").touch()
    return folder / "tongcha.toml"
