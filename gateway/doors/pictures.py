"""Serve the pictures that public records link to inside their repository's own folder."""

import asyncio
from pathlib import Path

from aiohttp import web

from connectors.catalogue import CatalogueSettings, attached_file
from connectors.files import FileSettings, linked_file
from gateway.bodies import LOCAL_PICTURE, picture_references
from gateway.http.context import gateway_of
from gateway.pictures import Withheld
from gateway.pictures.copies import in_size
from gateway.search.core import Unavailable

#: Only what no browser runs: never SVG or HTML.
PICTURE_TYPES = {
    ".avif": "image/avif",
    ".bmp": "image/bmp",
    ".gif": "image/gif",
    ".jpeg": "image/jpeg",
    ".jpg": "image/jpeg",
    ".png": "image/png",
    ".tif": "image/tiff",
    ".tiff": "image/tiff",
    ".webp": "image/webp",
}


def setup(app: web.Application) -> None:
    app.router.add_get(r"/pictures/{number:[0-9]{1,4}}/{repository}/{id:.+}", picture)


async def picture(request: web.Request) -> web.StreamResponse:
    gateway, repository = gateway_of(request), request.match_info["repository"]
    entry = await gateway.record(repository, request.match_info["id"])
    number = int(request.match_info["number"])
    reference = "".join(picture_references(entry.record)[number : number + 1]) if entry else ""
    settings = gateway.config.repositories[repository].settings
    path, folder = None, gateway.config.data_folder / repository
    if reference.startswith(LOCAL_PICTURE) and isinstance(settings, FileSettings):
        path = await asyncio.to_thread(linked_file, settings, gateway.config.base, reference)
    elif isinstance(settings, CatalogueSettings):
        path = await asyncio.to_thread(attached_file, folder, reference)
    if path is None or path.suffix.lower() not in PICTURE_TYPES:
        raise web.HTTPNotFound(text="there is no such picture")
    response = await sent(path, request.query.get("size", ""), folder)
    response.headers["Cache-Control"] = "public, max-age=3600"
    return response


async def sent(path: Path, size: str, folder: Path) -> web.StreamResponse:
    """A picture of the repository that has this folder."""
    try:
        found = await in_size(path, size, folder)
    except Withheld as error:
        raise web.HTTPNotFound(text=str(error)) from error
    except Unavailable as error:
        raise web.HTTPServiceUnavailable(text=str(error), headers={"Retry-After": "5"}) from error
    headers = {"Content-Security-Policy": "default-src 'none'; sandbox"}
    if isinstance(found, bytes):
        return web.Response(body=found, content_type="image/jpeg", headers=headers)
    headers["Content-Type"] = PICTURE_TYPES[found.suffix.lower()]
    return web.FileResponse(found, headers=headers)
