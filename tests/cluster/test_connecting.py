"""Settings, TLS and credentials. OpenSearch's security plug-in is not on Maven, so a proxy that
asks for both stands before the real node."""

import asyncio
import random
import socket
import ssl
import subprocess
import threading
from base64 import b64encode
from http.client import HTTPConnection
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from gateway.checking import check_repository
from gateway.config import load_config
from gateway.config.opensearch import PASSWORD, USER
from gateway.status import standing
from gateway.workspace import Workspace
from profiles.errors import SettingsError, TongchaError
from tests.support.gateways import configure, ids, ingested, record, search
from tests.support.needs import program
from tests.support.opensearch import address

HELD = {"m": [record(1, "山水")]}
SECRET = "密:p@ss"


class Guard(BaseHTTPRequestHandler):
    def forward(self):
        body = self.rfile.read(int(self.headers.get("content-length", 0)))
        login = "Basic " + b64encode(f"keeper:{SECRET}".encode()).decode()
        if self.headers.get("authorization") != login:
            return self.answer(401, b"Unauthorized")
        if self.server.busy and self.path.startswith("/os/") and "_bulk" in self.path:
            self.server.busy -= 1
            return self.answer(429, b"{}")
        node = HTTPConnection(address().removeprefix("http://"))
        node.request(self.command, self.path.removeprefix("/os"), body, dict(self.headers))
        reply = node.getresponse()
        self.answer(reply.status, reply.read())
        return node.close()

    do_GET = do_PUT = do_POST = do_DELETE = forward

    def answer(self, status, body):
        self.send_response(status)
        self.send_header("content-type", "application/json")
        self.send_header("content-length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture
def guard(tmp_path, settings, monkeypatch):
    certificate, key = tmp_path / "node.pem", tmp_path / "node.key"
    request = "req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=test"
    names = ["-addext", "subjectAltName=IP:127.0.0.1", "-out", certificate, "-keyout", key]
    subprocess.run([program("openssl"), *request.split(), *names], check=True, capture_output=True)
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH, cafile=certificate)
    context.load_cert_chain(certificate, key)
    context.verify_mode = ssl.CERT_REQUIRED
    with ThreadingHTTPServer(("127.0.0.1", 0), Guard) as server:
        server.socket, server.busy = context.wrap_socket(server.socket, server_side=True), 0
        threading.Thread(target=server.serve_forever).start()
        settings["opensearch"] |= {
            "addresses": [f"https://127.0.0.1:{server.server_port}/os/"],
            "ca_file": "node.pem",
            "certificate_file": "node.pem",
            "key_file": "node.key",
        }
        monkeypatch.setenv(USER, "keeper")
        monkeypatch.setenv(PASSWORD, SECRET)
        yield server
        server.shutdown()


@pytest.fixture
def port():
    """A port of this test's own, at which connections are refused until it listens."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield held


def url_of(port):
    return f"http://127.0.0.1:{port.getsockname()[1]}"


async def failure(config, opened):
    """The message that the public gets; an ingest gives the same."""
    body = await search(opened(config), "山水")
    (status,) = body["repositories"]
    assert (body["partial"], status["status"]) == (True, "error")
    with pytest.raises(TongchaError) as raised:
        ingested(config)
    assert str(raised.value) == status["message"]
    checked = await asyncio.to_thread(check_repository, Workspace(load_config(config)), "m")
    assert [(found.severity, found.message) for found in checked.problems] == [
        ("error", f"opensearch: {status['message']}")
    ]
    return status["message"]


async def test_tls_with_a_client_certificate_and_a_password_from_a_file(
    tmp_path, settings, guard, opened, monkeypatch
):
    (tmp_path / "secret").write_text(SECRET + "\r\n", "utf-8")
    monkeypatch.delenv(PASSWORD)
    monkeypatch.setenv(f"{PASSWORD}_FILE", str(tmp_path / "secret"))
    guard.busy = 2
    config = configure(tmp_path, HELD, **settings)
    workspace = ingested(config)
    assert (await ids(opened(config), "山水"), guard.busy) == (["1"], 0)
    assert SECRET not in repr(workspace.local["m"].cluster)


def test_check_tries_the_index(tmp_path, settings):
    workspace = Workspace(load_config(configure(tmp_path, HELD, **settings)))
    (problem,) = check_repository(workspace, "m").problems
    assert problem.severity == "warning" and "not indexed yet" in problem.message
    workspace.ingest("m")
    checked = check_repository(workspace, "m")
    assert checked.problems == [] and "the cluster answers, with 1 in" in checked.findings[0]


async def test_a_wrong_password(tmp_path, settings, guard, opened, monkeypatch, caplog):
    monkeypatch.setenv(PASSWORD, "guessed")
    message = await failure(configure(tmp_path, HELD, **settings), opened)
    assert message == "the cluster did not accept the user name and password"
    assert "guessed" not in caplog.text


async def test_a_certificate_that_is_not_trusted(tmp_path, settings, guard, opened, caplog):
    del settings["opensearch"]["ca_file"]
    message = await failure(configure(tmp_path, HELD, **settings), opened)
    assert message == "no secure connection to the cluster could be made"
    assert "certificate verify failed" in caplog.text


async def test_only_the_log_has_the_address_of_a_cluster_that_is_down(
    tmp_path, port, opened, caplog
):
    config = configure(tmp_path, HELD, engine="opensearch", opensearch={"addresses": url_of(port)})
    assert await failure(config, opened) == "the cluster cannot be reached"
    assert str(port.getsockname()[1]) in caplog.text


def test_status_gives_up_on_a_cluster_that_hangs(tmp_path, port, monkeypatch):
    monkeypatch.setattr("indexers.engines.opensearch.repository._STAMP_TIMEOUT", 0.1)
    port.listen()
    config = configure(tmp_path, HELD, engine="opensearch", opensearch={"addresses": url_of(port)})
    state = standing(Workspace(load_config(config)), "m").state
    assert state == "error: the cluster cannot be reached"


async def test_a_node_that_hangs_is_passed_over(tmp_path, settings, port, opened, monkeypatch):
    ingested(configure(tmp_path, HELD, **settings))
    port.listen()
    settings["opensearch"]["addresses"].insert(0, url_of(port))
    monkeypatch.setattr(random, "shuffle", lambda _: None)
    gateway = opened(configure(tmp_path, HELD, **settings | {"timeout": 12}))
    for _ in range(4):
        assert await ids(gateway, "山水") == ["1"]


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ({"addresses": []}, "opensearch.addresses: this engine needs at least one"),
        ({"addresses": ["search.example:9200"]}, "opensearch.addresses: write each like"),
        ({"addresses": ["https://search.example:x"]}, "opensearch.addresses: write each like"),
        ({"addresses": ["https://a:hidden@search.example"]}, f"give credentials in {USER}"),
        ({"addresses": ["http://search.example"], "ca_file": "x"}, "starts with https://"),
        ({"password": "hidden"}, "opensearch.password: unknown key"),
        ({"prefix": "a.*"}, "opensearch.prefix: use up to 64"),
        ({"shards": 0}, "opensearch.shards: give from 1"),
        ({"replicas": -1}, "opensearch.replicas: give from 0"),
        ({"key_file": "x"}, "opensearch.key_file: give certificate_file too"),
        ({"ca_file": "absent.pem"}, "opensearch.ca_file: No such file"),
        ({"certificate_file": "m.jsonl"}, "opensearch.certificate_file: it is not in"),
    ],
)
def test_a_bad_setting_is_named(tmp_path, table, said):
    table = {"addresses": ["https://search.example"]} | table
    with pytest.raises(SettingsError, match=said) as raised:
        Workspace(load_config(configure(tmp_path, HELD, engine="opensearch", opensearch=table)))
    assert "hidden" not in str(raised.value)
