"""Bytes to text, whatever the file declares, and never garbled without a warning."""

import codecs
import io
import re
from collections.abc import Iterable, Iterator
from typing import IO

from connectors.formats.charsets import MEND, codec_named, is_plausible, look_alike, shown, surprise
from connectors.formats.limits import RECORD_SIZE, Report, Unreadable, ignore, too_large
from profiles.feed import Problem

_CHUNK = 1 << 17
_SAMPLE = 1 << 14
#: A reading wins outright when every other takes this many more bits.
_CLEAR_LEAD = 8
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (b"\x84\x31\x95\x33", "gb18030"),
)
_GUESSES = ("cp950", "gb18030", "cp1252")
_DECLARATION = re.compile(
    rb"""(?:<\?xml[^>]{0,200}?encoding|<meta[^>]{0,200}?charset)\s*=\s*["']?([\w.:-]+)""", re.I
)
#: From a byte beyond ASCII to the next byte that no character set uses inside a character.
_FOREIGN = re.compile(rb"[A-Za-z]?[\x80-\xff][\x30-\x39\x40-\xff]*")
_DECODED_TWICE = re.compile("Ã[\xa0-\xbc]|â€[™œ“”˜]|(?:[ä-é][\x80-\xbfŒ-™]{2}){2}|锟斤拷")
_SETTLE = "set `encoding` to the file's character set, or save the file as UTF-8"


def text_chunks(stream: IO[bytes], report: Report = ignore, encoding: str = "") -> Iterator[str]:
    """The text of a seekable stream, piece by piece, with ``\\n`` for every kind of line end."""
    codec = detect(stream, report, encoding)
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(codec)(MEND), True)
    line, warned, first = 1, False, True
    while True:
        data = stream.read(_CHUNK)
        text = decoder.decode(data, final=not data)
        if first:
            text = text.lstrip("\ufeff")
        if not warned and (problem := _garbling(text, codec, line, first)):
            report(problem)
            warned = "\ufffd" in text
        line, first = line + text.count("\n"), False
        if text:
            yield text
        if not data:
            return


def decode(data: bytes, report: Report = ignore, encoding: str = "") -> str:
    return "".join(text_chunks(io.BytesIO(data), report, encoding))


def lines(chunks: Iterable[str], report: Report = ignore) -> Iterator[str]:
    """Each line of a text, without its line end. One over the limit is reported and left empty."""
    rest, count, is_skipping = "", 0, False
    for chunk in chunks:
        *whole, rest = (rest + chunk).split("\n")
        if not is_skipping and len(whole[0] if whole else rest) > RECORD_SIZE:
            report(Problem(too_large("this line"), line=count + 1))
            is_skipping = True
        if is_skipping and whole:
            whole[0], is_skipping = "", False
        elif is_skipping:
            rest = ""
        count += len(whole)
        yield from whole
    if rest:
        yield rest


def unicode_form(head: bytes) -> str | None:
    """The codec that a byte-order mark, or the zero bytes of UTF-16, give away."""
    for mark, codec in _MARKS:
        if head.startswith(mark):
            return codec
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > max(len(head) // 50, 3 * min(even, odd), 1):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def detect(stream: IO[bytes], report: Report = ignore, encoding: str = "") -> str:
    """The codec of a seekable stream, which is left at its start.

    A byte-order mark decides, then ``encoding``, then valid UTF-8, then the likeliest reading;
    what the file declares is believed unless another reading is clearly likelier.
    """
    stream.seek(0)
    head = stream.read(4096)
    stream.seek(0)
    if codec := unicode_form(head):
        return codec
    if encoding:
        if codec := codec_named(encoding):
            return {"utf-16": "utf-16-le", "utf-32": "utf-32-le"}.get(codec, codec)
        raise Unreadable(f"{encoding!r} is not a known character set")
    declaration = _DECLARATION.search(head)
    declared = codec_named(declaration[1].decode()) if declaration else None
    sample = _sample(stream)
    if not sample:
        return declared if declared and declared.startswith(("iso2022", "hz")) else "utf-8"
    text = sample.decode("utf-8", "replace")
    bad = text.count("\ufffd") - sample.count("\ufffd".encode())
    good = len(text) - len(text.encode("ascii", "ignore")) - bad
    if bad == 0 and good < 4 and not _DECODED_TWICE.search(text):
        # A character or two of GBK can be valid UTF-8 by chance.
        is_chance = declared in ("gb18030", "cp950") and max(text) < "\u0800"
        return declared if declared and is_chance else "utf-8"
    if good >= 2 * bad:
        return "utf-8"
    return _likeliest(sample, declared, report)


def _sample(stream: IO[bytes]) -> bytes:
    """The first stretches of the file that are not ASCII, however far in they lie."""
    sample = b""
    while len(sample) < _SAMPLE and (data := stream.read(_SAMPLE)):
        if not data.isascii():
            data += stream.readline(_SAMPLE)
            sample += b" ".join(_FOREIGN.findall(data)) + b" "
    stream.seek(0)
    return sample


def _likeliest(sample: bytes, declared: str | None, report: Report) -> str:
    family = "cp950" if declared == "big5hkscs" else declared
    is_foreign = declared and family not in _GUESSES and not declared.startswith("utf")
    if declared and is_foreign and "\ufffd" not in sample.decode(declared, MEND):
        return declared
    bits = {codec: surprise(sample, codec) for codec in _GUESSES}
    best, second, _ = sorted(bits, key=bits.__getitem__)
    if (
        declared
        and family in bits
        and bits[family] - bits[best] < max(_CLEAR_LEAD, bits[best] / 20)
    ):
        return declared
    doubt = ""
    if not is_plausible(sample, best):
        from charset_normalizer import from_bytes

        other = from_bytes(sample, cp_isolation=["cp932", "euc_jp", "cp949", "cp1251"]).best()
        best = other.encoding if other and len(sample) > 40 else best
        doubt = "which is a doubtful guess"
    elif alike := look_alike(sample, best):
        doubt = f"but it could be {alike}"
    elif bits[second] - bits[best] < _CLEAR_LEAD:
        doubt = f"but it could be {shown(second)}"
    said = f"declares {shown(declared)}" if declared else "is not UTF-8"
    message = f"the file {said}, and was read as {shown(best)}"
    if doubt:
        report(Problem(f"{message}, {doubt}; {_SETTLE}", severity="warning"))
    else:
        message += "; if that is wrong, set `encoding`"
        report(Problem(message, severity="warning" if declared else "note"))
    return best


def _garbling(text: str, codec: str, line: int, look_closely: bool) -> Problem | None:
    if (at := text.find("\ufffd")) >= 0:
        message = f"a character is damaged or is not {shown(codec)}, and reads as \ufffd; {_SETTLE}"
    elif look_closely and (twice := _DECODED_TWICE.search(text)):
        at = twice.start()
        message = f"{twice[0]!r} looks garbled by an earlier conversion; export the file again"
    else:
        return None
    return Problem(message, line=line + text.count("\n", 0, at), severity="warning")
