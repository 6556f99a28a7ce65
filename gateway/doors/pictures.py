"""Serve the pictures that public records link to inside their repository's own folder."""

import asyncio

from aiohttp import web

from connectors.catalogue import CatalogueSettings, attached_file
from connectors.files import FileSettings, linked_file
from gateway.bodies import LOCAL_PICTURE, picture_references
from gateway.http.context import gateway_of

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
    path = None
    if reference.startswith(LOCAL_PICTURE) and isinstance(settings, FileSettings):
        path = await asyncio.to_thread(linked_file, settings, gateway.config.base, reference)
    elif isinstance(settings, CatalogueSettings):
        folder = gateway.workspace.local[repository].folder
        path = await asyncio.to_thread(attached_file, folder, reference)
    if path is None or path.suffix.lower() not in PICTURE_TYPES:
        raise web.HTTPNotFound(text="there is no such picture")
    headers = {
        "Content-Type": PICTURE_TYPES[path.suffix.lower()],
        "Content-Security-Policy": "default-src 'none'; sandbox",
        "Cache-Control": "public, max-age=3600",
    }
    return web.FileResponse(path, headers=headers)
