"""The keys of a Z39.50 target."""

import re
from dataclasses import dataclass
from typing import Literal, NamedTuple
from urllib.parse import unquote

from connectors.targets.catalogue import CatalogueSettings
from connectors.z3950 import oids
from connectors.z3950.target_query import read_attributes
from profiles.errors import suggestion
from profiles.tables import BadValue

#: Chinese MARC has no identifier of its own; targets use UNIMARC's.
SYNTAXES = {
    "marc21": oids.MARC21,
    "usmarc": oids.MARC21,
    "unimarc": oids.UNIMARC,
    "cmarc": oids.UNIMARC,
    "cnmarc": oids.UNIMARC,
    "xml": oids.XML,
    "sutrs": oids.SUTRS,
}
SCHEME = re.compile(r"(?:z39\.?50[rs]?:|tcp:)(?://)?", re.IGNORECASE)

_ADDRESS = re.compile(r"(?:\[([0-9A-Fa-f:.]+)\]|([\w.-]+))(?::([0-9]{1,5}))?(?:/(.*))?")


class Address(NamedTuple):
    host: str
    port: int
    databases: tuple[str, ...]


def read_address(text: str) -> Address:
    """``host:port/database``, as YAZ writes it. Raises ``ValueError``."""
    scheme = SCHEME.match(text)
    rest = text[scheme.end() :] if scheme else text
    if "@" in rest.partition("/")[0]:
        raise ValueError("keep credentials out of it; use username_env and password_env")
    found = _ADDRESS.fullmatch(rest.strip())
    if found is None or not 0 < int(found[3] or 210) < 65536:
        raise ValueError('write it as "host:port/database"')
    databases = tuple(map(unquote, filter(None, (found[4] or "").rstrip("/").split("+"))))
    return Address(found[1] or found[2], int(found[3] or 210), databases or ("Default",))


@dataclass(frozen=True, kw_only=True)
class Z3950Settings(CatalogueSettings):
    address: str
    record_syntax: str = ""
    element_set: str | None = None
    negotiate: bool = False
    piggyback: bool = True
    authentication: Literal["idpass", "open"] = "idpass"

    def __post_init__(self) -> None:
        super().__post_init__()
        try:
            read_address(self.address)
        except ValueError as error:
            raise BadValue("address", str(error)) from error
        if self.record_syntax and self.record_syntax.lower() not in SYNTAXES:
            hint = suggestion(self.record_syntax, SYNTAXES) or f"; use one of {', '.join(SYNTAXES)}"
            raise BadValue("record_syntax", f"{self.record_syntax!r} is not known{hint}")
        for point, written in self.access_points.items():
            try:
                read_attributes(written)
            except ValueError as error:
                raise BadValue("access_points", f"{point}: {error}") from error
