"""The site's colour, logo and icon, from the [site] table."""

import asyncio
from colorsys import hls_to_rgb, rgb_to_hls
from pathlib import Path

from aiohttp import web
from markupsafe import escape

from gateway.config.site import LOGO_TYPES
from gateway.http.context import gateway_of

routes = web.RouteTableDef()

Colour = tuple[float, ...]

#: Of site.css's backgrounds, those on which the accent is hardest to read.
_LIGHT, _DARK = "#efe9dd", "#2c2925"
#: WCAG asks for 4.5; the rest allows for rounding.
_CONTRAST = 4.7
_BRIEFLY = {"Cache-Control": "public, max-age=60"}
#: An SVG file that is opened on its own could run scripts.
_INERT = {"Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; sandbox"}


def _channels(written: str) -> Colour:
    digits = written[1:] if len(written) == 7 else "".join(digit * 2 for digit in written[1:])
    return tuple(value / 255 for value in bytes.fromhex(digits))


def _luminance(colour: Colour) -> float:
    red, green, blue = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in colour)
    return float(0.2126 * red + 0.7152 * green + 0.0722 * blue)


def readable(written: str, background: str, contrast: float = _CONTRAST) -> str:
    """The colour, made just dark or light enough to be read on the background."""
    hue, lightness, saturation = rgb_to_hls(*_channels(written))
    behind = _luminance(_channels(background))
    goal = 0.0 if behind > 0.5 else 1.0
    for step in range(101):
        mixed = hls_to_rgb(hue, lightness + (goal - lightness) * step / 100, saturation)
        darker, lighter = sorted((_luminance(mixed), behind))
        if (lighter + 0.05) / (darker + 0.05) >= contrast:
            break
    return "#" + bytes(round(c * 255) for c in mixed).hex()


@routes.get("/theme.css")
async def theme(request: web.Request) -> web.Response:
    colour = gateway_of(request).config.site.color
    text = (
        f":root {{ --accent: {readable(colour, _LIGHT)}; }}\n"
        "@media screen and (prefers-color-scheme: dark) {\n"
        f"  :root {{ --accent: {readable(colour, _DARK, 5.2)}; }}\n}}\n"
    )
    return web.Response(text=text, content_type="text/css", headers=_BRIEFLY)


@routes.get("/logo")
async def logo(request: web.Request) -> web.StreamResponse:
    config = gateway_of(request).config
    path = config.base / Path(config.site.logo).expanduser()  # noqa: ASYNC240
    if not (config.site.logo_is_file and await asyncio.to_thread(path.is_file)):
        raise web.HTTPNotFound(text="site.logo names no file that is there")
    kind = {"Content-Type": LOGO_TYPES[path.suffix.lower()]}
    return web.FileResponse(path, headers=_BRIEFLY | _INERT | kind)


@routes.get("/icon.svg")
async def icon(request: web.Request) -> web.Response:
    """A seal with the name's first character."""
    site = gateway_of(request).config.site
    text = (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">'
        f'<rect width="32" height="32" rx="4" fill="{readable(site.color, _LIGHT)}"/>'
        '<text x="16" y="24.5" font-size="23" font-family="serif" font-weight="700" fill="#fff" '
        f'text-anchor="middle">{escape(site.name.strip()[0])}</text></svg>'
    )
    return web.Response(text=text, content_type="image/svg+xml", headers=_BRIEFLY | _INERT)
