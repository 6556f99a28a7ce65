"""The files in deploy/, given to the real nginx and systemd-analyze."""

import http.client
import json
import re
import socket
import ssl
import subprocess
from contextlib import closing
from urllib.parse import quote

import pytest

from tests.operations.operating import eventually
from tests.support.gateways import TONGCHA, configure, ingested, record, served
from tests.support.needs import ROOT, program
from tests.targets.peers import silent

ODD_ID = "https://example.org//a b?c=%41#山/../d"
MAIN = """daemon off; master_process off; pid nginx.pid; events {{}}
http {{ access_log off; {paths} include site.conf; }}"""


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@pytest.fixture(scope="module")
def proxied(tmp_path_factory):
    """GET through the example, in which only the ports and the certificate are changed."""
    folder, nginx = tmp_path_factory.mktemp("nginx"), program("nginx")
    making = "req -x509 -newkey rsa:2048 -nodes -subj /CN=a -addext subjectAltName=IP:127.0.0.1"
    command = [program("openssl"), *making.split(), "-keyout", "a.key", "-out", "a.pem"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    with silent() as target:
        with silent() as port:
            settings = {"public_url": f"https://127.0.0.1:{port}/search"}
        settings["trusted_proxies"] = ["127.0.0.1"]
        far = {"connector": "sru", "url": f"http://127.0.0.1:{target}/", "timeout": 5}
        repositories = {"art": [record(ODD_ID, "山水")], "far": far}
        limits = {"rate": 0.001, "burst": 20}
        config = configure(folder, repositories, timeout=60, server=settings, limits=limits)
        ingested(config)
        with served(config) as server:
            site = (ROOT / "deploy/nginx.conf").read_text()
            site = site.replace("127.0.0.1:8080", server.url.removeprefix("http://"))
            site = site.replace("listen 443", f"listen 127.0.0.1:{port}")
            (folder / "site.conf").write_text(re.sub(r"/etc/ssl/\w+/museum.example", "a", site))
            kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
            paths = " ".join(f"{kind}_temp_path {kind};" for kind in kinds)
            (folder / "nginx.conf").write_text(MAIN.format(paths=paths))
            tls = ssl.create_default_context(cafile=folder / "a.pem")

            def get(path, source="127.0.0.1", **headers):
                connection = http.client.HTTPSConnection(
                    "127.0.0.1", port, timeout=60, context=tls, source_address=(source, 0)
                )
                connection.request("GET", path, headers=headers | {"Connection": "close"})
                return connection.getresponse()

            get.base = settings["public_url"]
            command = [nginx, "-p", folder, "-c", "nginx.conf", "-e", "stderr"]
            with subprocess.Popen(command) as process:
                try:
                    eventually(lambda: process.poll() is not None or is_listening(port))
                    yield get
                finally:
                    process.terminate()


def test_pages_and_records_work_under_a_sub_path(proxied):
    assert proxied("/search").headers["Location"].endswith("/search/")
    page = proxied("/search/?repository=art&q=" + quote("山水")).read().decode()
    links = re.findall(r'(?:href|src|action)="(/[^"]*)"', page)
    assert links and all(link.startswith("/search/") for link in links)
    for kind in ("/static/", "/records/"):
        assert proxied(next(link for link in links if kind in link)).status == 200
    found = json.load(proxied(f"/search/api/v1/records/art/{quote(ODD_ID, safe='')}"))
    assert found["id"] == ODD_ID
    assert f"{proxied.base}/oai" in proxied("/search/oai?verb=Identify").read().decode()
    longest = quote(f'"{"山" * 1990}"')
    assert proxied(f"/search/api/v1/search?repository=art&q={longest}").status == 200
    for path in ("/search/metrics", "/search/%6Detrics", "/search//metrics"):
        assert proxied(path).status == 404


def test_events_pass_as_they_come(proxied):
    with closing(proxied("/search/api/v1/search/stream?q=" + quote("山水"))) as stream:
        assert stream.readline() == b"event: results\n"
        assert json.loads(stream.readline().removeprefix(b"data: "))["pending"] == ["far"]
        # A target that has timed out is said not to answer, and this one has not yet.
        assert json.load(proxied("/search/readyz"))["repositories"]["far"] == "ok"
        assert b'"timeout"' in stream.read()
    assert json.load(proxied("/search/readyz"))["repositories"]["far"] != "ok"


def test_each_visitor_has_a_rate_whatever_it_claims(proxied):
    def visit(source, claimed):
        return proxied(
            "/search/api/v1/access-points", source, **{"X-Forwarded-For": claimed}
        ).status

    assert [visit("127.0.0.2", f"192.0.2.{n}") for n in range(21)] == [200] * 20 + [429]
    assert visit("127.0.0.3", "127.0.0.2") == 200


def test_systemd_accepts_the_unit_and_finds_it_hardened(tmp_path):
    unit, analyze = tmp_path / "tongcha.service", program("systemd-analyze")
    text = (ROOT / "deploy/tongcha.service").read_text()
    unit.write_text(text.replace("/opt/tongcha/bin/tongcha", TONGCHA))
    verified = subprocess.run([analyze, "verify", unit], capture_output=True, text=True)
    assert (verified.returncode, verified.stderr) == (0, "")
    command = [analyze, "security", "--offline=true", "--threshold=20", unit]
    subprocess.run(command, check=True, capture_output=True)
