"""The character sets of one session."""

import re
from dataclasses import dataclass, replace

from connectors.formats.charsets import MEND, codec_named, is_plausible, shown, surprise
from connectors.formats.marc.write import encoded
from connectors.z3950.asn1 import to_bytes, to_text
from connectors.z3950.diagnostics import Condition
from connectors.z3950.negotiation import Proposal, Selection
from gateway.config.z3950 import Z3950Settings, spoken_codec
from gateway.doors.z3950.refusals import Refusal

__all__ = ["Charsets", "encoded"]

_REFERENCE = re.compile(r"&#x([0-9A-Fa-f]{2,5});")


@dataclass(frozen=True, slots=True)
class Charsets:
    """Python's codecs: one for terms, names and messages, and one for records."""

    text: str = "utf-8"
    records: str = "utf-8"

    @classmethod
    def configured(cls, settings: Z3950Settings) -> "Charsets":
        names = settings.query_charset, settings.record_charset
        return cls(*(spoken_codec(name) or "utf-8" for name in names))

    def negotiated(self, proposal: Proposal) -> tuple["Charsets", Selection]:
        """The first set proposed that is spoken here."""
        for name in proposal.charsets or ():
            if codec := spoken_codec(name):
                agreed = Charsets(codec, codec) if proposal.records else replace(self, text=codec)
                return agreed, Selection(name, proposal.records)
        charset = None if proposal.charsets is None else ""
        return self, Selection(charset, None if proposal.records is None else False)

    def read(self, data: bytes | str) -> str:
        """A term or a name. Where a legacy set is in use, UTF-8 is still recognised."""
        data = to_bytes(data) if isinstance(data, str) else data
        codec = self.text
        if codec != "utf-8":
            codec = codec_named(codec) or codec
            if _is_rather_utf8(data, codec):
                codec = "utf-8"
        text = data.decode(codec, MEND)
        if "\ufffd" in text:
            detail = f"it is not {shown(self.text)}; negotiate the character set that it is in"
            raise Refusal(Condition.MALFORMED_TERM, detail)
        return text if self.text == "utf-8" else _REFERENCE.sub(_referred, text)

    def shown(self, name: str) -> str:
        """A name that the client sent, whatever its bytes, for a diagnostic."""
        return to_bytes(name).decode(self.text, "replace")

    def write(self, text: str) -> str:
        """A name or a message as the codec wants it."""
        return text if self.text == "utf-8" else to_text(encoded(text, self.text))


def _is_rather_utf8(data: bytes, codec: str) -> bool:
    """螭杯 in GB18030 is valid UTF-8 as well, but not for a character that people write."""
    if "\ufffd" in data.decode("utf-8", "replace"):
        return False
    if "\ufffd" in data.decode(codec, MEND):
        return True
    return is_plausible(data, "utf-8") and surprise(data, "utf-8") < surprise(data, codec)


def _referred(reference: re.Match[str]) -> str:
    code = int(reference[1], 16)
    return reference[0] if 0xD800 <= code <= 0xDFFF else chr(code)
