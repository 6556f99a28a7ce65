"""Pictures as museums keep them, and as a visitor gets them."""

import io
import os
import tarfile
from threading import BoundedSemaphore

import pytest
from lxml import html
from PIL import ExifTags, Image, ImageCms
from PIL.PngImagePlugin import PngInfo
from yarl import URL

from gateway.config import load_config
from gateway.operations.backup import back_up
from gateway.pictures import copies, drawing
from gateway.search import Gateway
from tests.support.gateways import configure, ingested

RED = (200, 30, 30)
XMP = b'<x:xmpmeta xmlns:x="adobe:ns:meta/"><a exif:GPSLatitude="25,6.1N"/></x:xmpmeta>'


def exif(**tags):
    made = Image.Exif()
    made.update({ExifTags.Base[name]: value for name, value in tags.items()})
    return made.tobytes()


def located():
    return exif(GPSInfo={ExifTags.GPS.GPSLatitudeRef: "N", ExifTags.GPS.GPSLatitude: (25, 6, 8)})


def png_with_xmp():
    info = PngInfo()
    info.add_itxt("XML:com.adobe.xmp", XMP.decode())
    return info


@pytest.fixture
def linked(client_of, tmp_path):
    """Saves the picture of a repository's one record, and gives a client."""

    async def link(name, picture, **options):
        (exports := tmp_path / "exports").mkdir()
        picture.save(exports / name, **options)
        (exports / "a.csv").write_text(f"id,title,image\n1,鼎,{name}\n", "utf-8")
        config = configure(tmp_path, {"m": {"paths": ["exports"]}}, timeout=60)
        return await client_of(Gateway(ingested(config)))

    return link


async def fetch(client, size=""):
    response = await client.get("/pictures/0/m/1", params={"size": size})
    assert response.status == 200, await response.text()
    picture = Image.open(io.BytesIO(await response.read()))
    assert response.content_type == Image.MIME[picture.format]
    return picture


def is_near(colour, expected):
    return all(abs(a - b) <= 6 for a, b in zip(colour, expected, strict=True))


async def test_a_master_comes_in_the_size_of_its_place(linked, tmp_path):
    client = await linked("a.tif", Image.new("RGB", (3200, 2000), RED), compression="tiff_lzw")

    async def shown(address):
        picture = Image.open(io.BytesIO(await (await client.get(URL(address).path_qs)).read()))
        return picture.format, picture.size

    (hit,) = (await (await client.get("/api/v1/search")).json())["hits"]
    results = html.fromstring(await (await client.get("/?q=鼎")).text())
    (listed,) = results.xpath("//img[contains(@src, '/pictures/')]/@src")
    assert await shown(hit["thumbnail"]) == await shown(listed) == ("JPEG", (632, 395))
    page = html.fromstring(await (await client.get("/records/m/1")).text())
    link, source = page.xpath("//*[@class='pictures']//@href | //*[@class='pictures']//@src")
    assert await shown(link) == await shown(source) == ("JPEG", (2529, 1581))
    whole = await client.get("/pictures/0/m/1")
    assert await whole.read() == (tmp_path / "exports" / "a.tif").read_bytes()
    assert (await client.get("/pictures/0/m/1?size=huge")).status == 400


async def test_a_picture_that_will_do_is_sent_untouched(linked, tmp_path):
    client = await linked("a.jpg", Image.new("RGB", (400, 300)), exif=exif(Copyright="A museum"))
    for size in ("thumbnail", "thumbnail", "large", ""):
        response = await client.get("/pictures/0/m/1", params={"size": size})
        assert await response.read() == (tmp_path / "exports" / "a.jpg").read_bytes()


@pytest.mark.parametrize(
    ("name", "options"),
    [
        *((f"a.{kind}", {"exif": located()}) for kind in ("jpg", "png", "webp", "avif", "tif")),
        *((f"b.{kind}", {"xmp": XMP}) for kind in ("jpg", "webp")),
        ("b.png", {"pnginfo": png_with_xmp()}),
        ("b.tif", {"tiffinfo": {700: XMP}}),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
async def test_where_a_photograph_was_taken_is_never_sent(linked, name, options):
    client = await linked(name, Image.new("RGB", (40, 30), RED), **options)
    for size in copies.SIZES:
        picture = await fetch(client, size)
        assert (picture.format, picture.size) == ("JPEG", (40, 30))
        assert [marker for marker, _ in picture.applist] == ["APP0"]


LAB = ImageCms.ImageCmsProfile(ImageCms.createProfile("LAB")).tobytes()


@pytest.mark.parametrize(
    ("mode", "colour", "options", "expected"),
    [
        ("CMYK", (55, 225, 225, 0), {}, RED),
        ("I;16", 0x8000, {}, (128, 128, 128)),
        ("1", 1, {}, (255, 255, 255)),
        ("P", RED, {}, RED),
        ("RGBA", (0, 0, 0, 0), {}, (255, 255, 255)),
        ("LA", (0, 128), {}, (127, 127, 127)),
        ("LAB", (128, 128, 128), {"icc_profile": LAB}, (119, 119, 119)),
        ("RGB", RED, {"icc_profile": b"no profile"}, RED),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
async def test_a_scan_keeps_its_colour(linked, mode, colour, options, expected):
    client = await linked("a.tif", Image.new(mode, (800, 600), colour), **options)
    assert is_near((await fetch(client, "thumbnail")).getpixel((9, 9)), expected)


@pytest.mark.parametrize("name", ["a.jpg", "a.tif"])
async def test_a_photograph_taken_sideways_stands_upright(linked, name):
    picture = Image.new("RGB", (2000, 500), "white")
    picture.paste(RED, (0, 0, 1000, 500))
    small = await fetch(await linked(name, picture, exif=exif(Orientation=6)), "thumbnail")
    assert small.size == (250, 1000)
    assert is_near(small.getpixel((125, 100)), RED)


async def test_a_handscroll_is_not_shrunk_to_a_line(linked):
    client = await linked("a.png", Image.new("L", (20_000, 200)))
    assert (await fetch(client, "thumbnail")).size == (5000, 50)


async def test_a_copy_is_made_once_follows_its_file_and_is_in_no_backup(linked, tmp_path):
    client = await linked("a.tif", Image.new("RGB", (80, 60), RED))
    kept, master = tmp_path / "data" / "m" / ".pictures", tmp_path / "exports" / "a.tif"
    await fetch(client, "large")
    (copy,) = kept.glob("*/*")
    made = copy.stat().st_ino
    await fetch(client, "large")
    assert copy.stat().st_ino == made

    Image.new("RGB", (80, 60), "blue").save(master)
    os.utime(master, (1, 1))
    assert is_near((await fetch(client, "large")).getpixel((9, 9)), (0, 0, 255))
    assert len(list(kept.glob("*/*"))) == 1

    back_up(load_config(tmp_path / "tongcha.toml"), tmp_path / "backup.tar.gz")
    with tarfile.open(tmp_path / "backup.tar.gz") as archive:
        assert not [name for name in archive.getnames() if ".pictures" in name]


async def test_without_a_place_for_copies_pictures_are_still_shown(linked, tmp_path):
    client = await linked("a.tif", Image.new("RGB", (80, 60), RED))
    (tmp_path / "data" / "m" / ".pictures").write_text("in the way")
    assert (await fetch(client, "thumbnail")).format == "JPEG"


@pytest.mark.parametrize(("options", "status"), [({}, 200), ({"exif": located()}, 404)])
async def test_too_many_pixels_are_not_decoded(linked, monkeypatch, caplog, options, status):
    monkeypatch.setattr(drawing, "MOST_PIXELS", 1000)
    client = await linked("a.tif", Image.new("RGB", (80, 60)), **options)
    response = await client.get("/pictures/0/m/1?size=large")
    assert (response.status, response.content_type == "image/tiff") == (status, status == 200)
    assert "a.tif: no copy can be made: it has more than 1,000 pixels" in caplog.text


async def test_with_too_many_waiting_only_the_finished_copies_are_sent(linked, monkeypatch):
    client = await linked("a.tif", Image.new("RGB", (80, 60)))
    await fetch(client, "thumbnail")
    monkeypatch.setattr(copies, "_places", BoundedSemaphore(0))
    assert (await client.get("/pictures/0/m/1?size=large")).status == 503
    assert (await fetch(client, "thumbnail")).format == "JPEG"
