import re
import sqlite3
import time
from contextlib import closing

import pytest

from gateway.doors.admin.access import Access
from gateway.doors.admin.routing import ROUTES
from gateway.staff import sessions
from tests.admin.office import PAINTINGS, PASSWORD, PNG, Api, bearer, fields, session, sign_in
from tests.support.gateways import configure, record, tongcha

#: The routes that need no user: (method, the router's name for the path).
OPEN = {(method, "/admin/login") for method in ("GET", "HEAD", "POST")}
OPEN |= {(method, "/admin/static/{name}") for method in ("GET", "HEAD")}
OPEN |= {("POST", "/admin/logout")}
#: All that a cataloguer may use outside their own repositories.
EVERY_CATALOGUERS = re.compile(
    r"/admin/?|/admin(/api)?/(account|session|password|tokens|complete|years|authorities)(/.*)?"
)


def admin_routes(client):
    """From the router, so that no route can be left out."""
    routes = {(route.method, route.resource.canonical) for route in client.app.router.routes()}
    return sorted({route for route in routes if route[1].startswith("/admin")} - OPEN)


@pytest.fixture
async def addresses(painter, director):
    """Fills a route's blanks with things of the paintings that exist."""
    secret = fields(title="祕藏圖", description_grade="祕密評等")
    await painter("PUT", f"{PAINTINGS}/records/p", {"fields": secret, "draft": True})
    upload = await painter("POST", f"{PAINTINGS}/uploads", "題名\n祕藏圖".encode(), file="a.csv")
    picture = await painter("POST", f"{PAINTINGS}/attachments", PNG, file="a.png")
    ids = {
        "uploads": upload["id"],
        "attachments": picture["reference"].rpartition("/")[2],
        "users": "painter",
        "tokens": (await painter("GET", "/tokens"))["tokens"][0]["id"],
        "authorities": (await director("GET", "/authorities"))["entries"][0]["id"],
    }

    def address(path):
        path = re.sub(r"(\w+)/\{id\}", lambda m: f"{m[1]}/{ids.get(m[1], 'p')}", path)
        return path.replace("{repository}", "paintings")

    return address


async def test_a_stranger_is_refused_on_every_route(client, addresses):
    routes = admin_routes(client)
    assert len(routes) == len(ROUTES) > 60
    for headers in ({}, {"Authorization": "Bearer made-up"}, {"Cookie": "tongcha_session=made-up"}):
        for method, path in routes:
            answer = await client.request(
                method, addresses(path), headers=headers, json={}, allow_redirects=False
            )
            if path.startswith("/admin/api/"):
                assert answer.status == 401, (method, path)
            else:
                assert answer.status == 303, (method, path)
                assert answer.headers["Location"].startswith("/admin/login?next=")
            assert "祕" not in await answer.text()


async def test_the_wrong_cataloguer_is_refused_on_every_route(client, config, addresses, painter):
    for headers in (await session(client, "librarian"), bearer(config, "librarian")):
        for method, path in admin_routes(client):
            is_own = EVERY_CATALOGUERS.fullmatch(path) or (method, path) == (
                "GET",
                "/admin/api/repositories",
            )
            if (is_own and method != "GET") or not ("Cookie" in headers or "/api/" in path):
                continue
            answer = await client.request(method, addresses(path), headers=headers, json={})
            assert answer.status == (200 if is_own else 403), (method, path)
            assert not re.search('祕|paintings"|painter', await answer.text()), (method, path)
        librarian = Api(client, headers)
        await librarian("DELETE", addresses("/tokens/{id}"), status=404)
    assert (await painter("GET", f"{PAINTINGS}/log"))["total"] == 1


async def test_the_right_cataloguer_gets_every_page_but_the_administrators(client, addresses):
    painter, director = await session(client, "painter"), await session(client, "director")
    for route in ROUTES:
        path = addresses(re.sub(r"\{id:.*\}", "{id}", route.path))
        if route.access is Access.ADMINISTRATOR:
            answer = await client.request(route.method, path, headers=painter)
            assert answer.status == 403, path
        for language in ("zh-Hant", "zh-Hans", "en") if route.method == "GET" else ():
            headers = director if route.access is Access.ADMINISTRATOR else painter
            answer = await client.get(path, params={"lang": language}, headers=headers)
            assert (answer.status, answer.headers["Cache-Control"]) == (200, "no-store"), path


async def test_every_change_by_a_session_needs_its_token(client, addresses):
    own, other = await session(client, "director"), await session(client, "director")
    forged = [
        {"Cookie": own["Cookie"]},
        own | {"X-CSRF-Token": other["X-CSRF-Token"]},
        own | {"Sec-Fetch-Site": "cross-site"},
    ]
    for method, path in admin_routes(client):
        for headers in forged if method != "GET" else ():
            answer = await client.request(method, addresses(path), headers=headers)
            assert (answer.status, (await answer.json())["code"]) == (403, "csrf"), path
    form = {"name": "director", "password": PASSWORD, "token": ""}
    assert (await client.post("/admin/login", data=form)).status == 403


async def test_it_is_off_until_the_command_line_makes_a_user(tmp_path, start):
    config = configure(tmp_path, {"coins": [record("c1", "元豐通寶")]})
    client = await start(config)
    for method, path in [*admin_routes(client), ("GET", "/admin/login"), ("POST", "/admin/login")]:
        assert (await client.request(method, re.sub(r"\{\w+\}", "coins", path))).status == 404
    assert not (tmp_path / "data/_admin").exists()
    assert "8 to" in tongcha("user", "add", "chen", cwd=tmp_path, input="short\n").stderr
    made = tongcha("user", "add", "chen", cwd=tmp_path, input=f"{PASSWORD}\r\n")
    assert made.returncode == 0, made.stderr
    assert (await sign_in(client, "ＣＨＥＮ")).status == 303
    secret = tongcha("token", "add", "chen", cwd=tmp_path).stdout.strip()
    api = Api(client, {"Authorization": f"Bearer {secret}"})
    assert (await api("GET", "/session"))["user"]["role"] == "administrator"
    tongcha("user", "change", "chen", "--role", "administrator", cwd=tmp_path, check=True)
    tongcha("user", "remove", "chen", cwd=tmp_path, check=True)
    await api("GET", "/session", status=404)


async def test_no_secret_is_stored(client, config):
    secrets = [
        (await session(client, "painter"))["Cookie"],
        bearer(config, "painter")["Authorization"],
    ]
    path = config.parent / "data/_admin/staff.sqlite"
    with closing(sqlite3.connect(path)) as db:
        stored = "\n".join(db.iterdump())
    assert stored.count("$argon2id$") == 3 and path.stat().st_mode & 0o077 == 0
    assert PASSWORD not in stored and not any(secret[-30:] in stored for secret in secrets)


async def test_failed_sign_ins_are_throttled_for_a_while(client, monkeypatch):
    statuses = [(await sign_in(client, "painter", "a guess")).status for _ in range(6)]
    assert statuses == [*[401] * 5, 429]
    refused = await sign_in(client, "Painter", **{"X-Forwarded-For": "192.0.2.1"})
    assert refused.status == 429 and 0 < int(refused.headers["Retry-After"]) <= sessions.WINDOW
    assert (await sign_in(client, "librarian")).status == 303
    later = time.time() + sessions.WINDOW
    monkeypatch.setattr(time, "time", lambda: later)
    assert (await sign_in(client, "painter")).status == 303


async def test_behind_a_proxy_cookies_links_and_throttling_follow_it(config, start):
    config.write_text(
        f'{config.read_text()}\n[server]\npublic_url = "https://museum.example/find"\n'
    )
    client = await start(config)
    answer = await sign_in(client, "painter", next="/admin/account")
    cookie = answer.cookies["tongcha_session"]
    assert answer.headers["Location"] == "/find/admin/account"
    assert (cookie["path"], cookie["samesite"]) == ("/find/admin", "Lax")
    assert cookie["secure"] and cookie["httponly"]
    headers = {"Cookie": f"tongcha_session={cookie.value}"}
    page = await (await client.get(f"/admin{PAINTINGS}/new", headers=headers)).text()
    assert not re.search(r'(href|src|action|data-then|data-saved)="/(?!find/)', page)
    for _ in range(5):
        await sign_in(client, "painter", "a guess", **{"X-Forwarded-For": "192.0.2.9, 192.0.2.1"})
    assert (await sign_in(client, "painter", **{"X-Forwarded-For": "192.0.2.1"})).status == 429
    assert (await sign_in(client, "painter", **{"X-Forwarded-For": "192.0.2.9"})).status == 303


async def test_signing_in_leads_only_to_the_back_office(client):
    for wanted in ("//other.example", "/admin/..//other.example", "/admin\r\nA: b"):
        assert (await sign_in(client, "painter", next=wanted)).headers["Location"] == "/admin"


async def test_sessions_end(client, director, monkeypatch):
    left, changed, idle = [Api(client, await session(client, "painter")) for _ in range(3)]
    await left("DELETE", "/session", status=204)
    await left("GET", "/session", status=401)
    with monkeypatch.context() as patch:
        later = time.time() + 13 * 3600
        patch.setattr(time, "time", lambda: later)
        await idle("GET", "/session", status=401)
    await changed("PUT", "/password", {"current": "a guess", "password": "a new password"}, 403)
    await changed("PUT", "/password", {"current": PASSWORD, "password": "a new password"}, 204)
    await idle("GET", "/session", status=401)
    assert (await sign_in(client, "painter", "a new password")).status == 303


async def test_tokens_are_revoked_and_roles_change_at_once(client, director):
    browser = Api(client, await session(client, "painter"))
    token = await browser("POST", "/tokens", {"label": "script"}, 201)
    program = Api(client, {"Authorization": f"Bearer {token['secret']}"})
    await program("POST", "/tokens", {}, 403)
    await director("PATCH", "/users/painter", {"repositories": ["coins"]})
    await program("GET", PAINTINGS, status=403)
    assert "祕密評等" in str(await program("GET", "/repositories/coins/records/c1"))
    await browser("DELETE", f"/tokens/{token['id']}", status=204)
    await program("GET", "/session", status=401)
    await director("DELETE", "/users/painter", status=204)
    await browser("GET", "/session", status=401)
    log = (await director("GET", "/log"))["events"]
    assert [(e["user"], e["action"]) for e in log[:3]] == [
        ("director", "user-removed"),
        ("painter", "token-revoked"),
        ("director", "user-changed"),
    ]


async def test_the_last_administrator_stays(director):
    await director("DELETE", "/users/director", status=409)
    await director("PATCH", "/users/director", {"role": "cataloguer"}, 409)
    await director("POST", "/users", {"name": "Director", "password": PASSWORD}, 409)
    assert (await director("GET", "/session"))["user"]["role"] == "administrator"
