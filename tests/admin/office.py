"""A small museum's back office, and clients of it."""

import asyncio
import base64
import re
from dataclasses import dataclass

from gateway.config import load_config
from gateway.staff.tokens import create_token
from gateway.staff.users import User, add_user
from tests.support.gateways import configure, ingested, record

PASSWORD = "correct horse 電池"
PAINTINGS = "/repositories/paintings"
PNG = base64.b64decode(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg=="
)
SPECIMEN_DTD = """\
<!ELEMENT specimens (specimen*)>
<!ELEMENT specimen (name, entered, (measure, unit)*, collector+, site?, price?, mounted?)>
<!ATTLIST specimen kingdom (animal | plant) #REQUIRED  state (dry | wet) "dry">
<!-- ELEMENT 標本名稱 -->
<!ELEMENT name (#PCDATA)>
<!-- ELEMENT 編目日期 -->
<!ELEMENT entered (#PCDATA)>
<!ELEMENT measure (#PCDATA)>
<!ELEMENT unit (#PCDATA)>
<!-- ELEMENT 採集者 -->
<!ELEMENT collector (person, team?)>
<!ELEMENT person (#PCDATA)>
<!ELEMENT team (#PCDATA)>
<!-- ELEMENT 地點 -->
<!ELEMENT site (#PCDATA)>
<!ELEMENT price (#PCDATA)>
<!ELEMENT mounted EMPTY>
"""


def museum(folder, **settings):
    """Two catalogues and a repository of files; an administrator and each catalogue's own."""
    repositories = {
        "paintings": {"name": "書畫", "connector": "catalogue", "structure": "calligraphy"},
        "books": {"name": "善本", "connector": "catalogue", "structure": "document"},
        "coins": [record("c1", "元豐通寶", "table", description_grade="祕密評等", format="青銅")],
    }
    path = configure(folder, repositories, **settings)
    ingested(path)
    config = load_config(path)
    add_user(config, User("director", "administrator"), PASSWORD, "test")
    add_user(config, User("painter", "cataloguer", ("paintings",)), PASSWORD, "test")
    add_user(config, User("librarian", "cataloguer", ("books",)), PASSWORD, "test")
    return path


def bearer(path, name):
    return {"Authorization": f"Bearer {create_token(load_config(path), name, '', 'test')[1]}"}


def item(name, *parts, **attributes):
    """An element of a document, from its text and its children."""
    text = "".join(part for part in parts if isinstance(part, str))
    children = [part for part in parts if isinstance(part, dict)]
    return {"name": name, "text": text, "attributes": attributes, "children": children}


def fields(**values):
    """`title_main="…"` is the path title.main."""
    return [{"path": name.replace("_", "."), "value": value} for name, value in values.items()]


def values(body, path):
    return [field["value"] for field in body["fields"] if field["path"] == path]


@dataclass
class Api:
    """`await api("PUT", path, body, status=200)` gives the answer, if it has that status."""

    client: object
    headers: dict
    base: str = ""

    async def __call__(self, method, path, body=None, status=None, **parameters):
        sent = {"data": body} if isinstance(body, bytes) else {"json": body}
        async with self.client.request(
            method, f"{self.base}/admin/api{path}", headers=self.headers, params=parameters, **sent
        ) as response:
            data = await response.read()
            assert response.status == status if status else response.ok, data.decode()
            return (
                await response.json(content_type=None) if "json" in response.content_type else data
            )

    async def found(self, q, **parameters):
        """The titles that the public finds."""
        answer = await self.client.get(f"{self.base}/api/v1/search", params={"q": q, **parameters})
        body = await answer.json()
        assert not body["partial"], body
        return [hit["title"] for hit in body["hits"]]

    async def finished(self, repository, seconds=120):
        async with asyncio.timeout(seconds):
            while True:
                job = (await self("GET", f"/repositories/{repository}/job"))["job"]
                if job["state"] not in ("starting", "running"):
                    return job
                await asyncio.sleep(0.1)

    async def imported(self, repository, name, data):
        """The summary of importing a file into a repository that exists."""
        upload = await self("POST", f"/repositories/{repository}/uploads", data, file=name)
        await self("POST", f"/uploads/{upload['id']}/import", status=202)
        job = await self.finished(repository)
        assert job["state"] == "done", job
        return job["summary"]


async def sign_in(client, name, password=PASSWORD, next="", **headers):
    """The answer to the sign-in form."""
    form = await (await client.get("/admin/login")).text()
    token = re.search(r'name="token" value="([^"]+)"', form)[1]
    headers["Cookie"] = f"tongcha_sign_in={token}"
    return await client.post(
        "/admin/login",
        params={"next": next},
        data={"token": token, "name": name, "password": password},
        headers=headers,
        allow_redirects=False,
    )


async def session(client, name):
    """The headers of a signed-in browser."""
    cookie = (await sign_in(client, name)).cookies["tongcha_session"].value
    headers = {"Cookie": f"tongcha_session={cookie}", "Accept-Language": "en"}
    return headers | {"X-CSRF-Token": (await Api(client, headers)("GET", "/session"))["csrf"]}
