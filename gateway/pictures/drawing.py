"""Draw a picture again as a JPEG of at most so many pixels, without its metadata."""

import io
import logging
import math
import re
from contextlib import suppress
from pathlib import Path

import numpy as np
from PIL import ExifTags, Image, ImageCms, ImageOps

from gateway.pictures import Withheld

log = logging.getLogger("tongcha.pictures")

#: Decoded at once, at four bytes each. A JPEG counts as the fraction of it that is decoded.
MOST_PIXELS = 150_000_000
#: A file is opened as one of these, whatever its name says. Browsers show all but the last.
_FORMATS = ("JPEG", "PNG", "GIF", "WEBP", "AVIF", "BMP", "TIFF")
_LONGEST_SIDE = 65_000  # JPEG's
_TURN = ExifTags.Base.Orientation
_POSITION = re.compile(rb"GPS(Dest)?Latitude|GpsLatitude")

# Pillow's own limit would refuse to read even the header, and so the location, of a large JPEG.
Image.MAX_IMAGE_PIXELS = 64 * MOST_PIXELS


def redrawn(path: Path, pixels: int, may_stay: bool) -> bytes | None:
    """None where the file itself is to be sent: it will do, or it cannot be read here.

    One that ``may_stay`` does so at any size and in any format, unless it tells its location.
    """
    is_located = False
    try:
        with Image.open(path, formats=_FORMATS) as picture:
            is_located = _tells_location(picture)
            fits = picture.width * picture.height <= pixels and picture.format != "TIFF"
            return None if (fits or may_stay) and not is_located else _jpeg(picture, pixels)
    except Exception as error:  # a decoder may raise anything
        log.warning("%s: no copy can be made: %s", path, error)
        # Only what is wrong with the file's content will be so the next time too.
        if is_located or isinstance(error, MemoryError) or getattr(error, "errno", None):
            raise Withheld("no copy of the picture can be made; the log says why") from error
        return None


def _tells_location(picture: Image.Image) -> bool:
    xmp = picture.info.get("xmp") or b""
    if _POSITION.search(xmp.encode() if isinstance(xmp, str) else xmp):
        return True
    # A PNG is decoded to reach what follows its pixels.
    is_vast = picture.format == "PNG" and picture.width * picture.height > MOST_PIXELS
    exif = Image.Image.getexif(picture) if is_vast else picture.getexif()
    return ExifTags.GPS.GPSLatitude in exif.get_ifd(ExifTags.IFD.GPSInfo)


def _jpeg(picture: Image.Image, pixels: int) -> bytes:
    picture.draft(None, _fitted(picture.size, pixels))
    if math.prod(picture.size) > MOST_PIXELS:
        raise ValueError(f"it has more than {MOST_PIXELS:,} pixels")
    picture.load()  # which turns a TIFF upright
    size = _fitted(picture.size, pixels)
    small = _in_eight_bits(picture).resize(size, Image.Resampling.LANCZOS, reducing_gap=2)
    shown = _in_srgb(small, picture.info.get("icc_profile"))
    shown.info.clear()
    # Only this tag is carried over: Pillow cannot write back all that cameras write.
    shown.getexif()[_TURN] = picture.getexif().get(_TURN, 1)
    ImageOps.exif_transpose(shown, in_place=True)
    shown.save(stream := io.BytesIO(), "JPEG", quality=85)
    return stream.getvalue()


def _fitted(size: tuple[int, int], pixels: int) -> tuple[int, int]:
    """The area is limited, not the sides, so that a handscroll stays legible."""
    scale = min(1, math.sqrt(pixels / math.prod(size)), _LONGEST_SIDE / max(size))
    return max(1, int(size[0] * scale)), max(1, int(size[1] * scale))


def _in_eight_bits(picture: Image.Image) -> Image.Image:
    if picture.mode.startswith("I"):  # converting would clip a 16-bit scan to white
        return Image.fromarray((np.asarray(picture) >> 8).clip(0, 255).astype(np.uint8))
    if picture.has_transparency_data and picture.mode != "RGBA":
        return picture.convert("RGBA")
    if picture.mode in ("RGB", "RGBA", "L", "CMYK", "LAB"):
        return picture
    return picture.convert("L" if picture.mode in ("1", "F") else "RGB")


def _in_srgb(picture: Image.Image, profile: bytes | None) -> Image.Image:
    """Masters are often in Adobe RGB or CMYK. What is transparent becomes white."""
    if picture.mode == "RGBA":
        white = Image.new("RGBA", picture.size, "white")
        picture = Image.alpha_composite(white, picture).convert("RGB")
    if profile:
        with suppress(ImageCms.PyCMSError):
            source, srgb = io.BytesIO(profile), ImageCms.createProfile("sRGB")
            picture = ImageCms.profileToProfile(picture, source, srgb, outputMode="RGB") or picture
    return picture.convert("RGB")
