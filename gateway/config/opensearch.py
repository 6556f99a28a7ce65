"""The [opensearch] table. Credentials come from the environment, never from the file."""

import os
import re
import ssl
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

from indexers.engines.opensearch.cluster import Cluster
from profiles.errors import SettingsError
from profiles.tables import BadValue, read_text

USER, PASSWORD = "TONGCHA_OPENSEARCH_USER", "TONGCHA_OPENSEARCH_PASSWORD"

_PREFIX = re.compile(r"[a-z0-9][a-z0-9_-]{0,63}")


@dataclass(frozen=True)
class OpenSearchSettings:
    """``keep_replaced`` is how many seconds a replaced index stays for the searches under way."""

    addresses: tuple[str, ...] = ()
    prefix: str = "tongcha"
    shards: int | None = None
    replicas: int = 1
    keep_replaced: float = 10.0
    ca_file: str = ""
    certificate_file: str = ""
    key_file: str = ""

    def __post_init__(self) -> None:
        for address in self.addresses:
            _check_address(address)
        if not _PREFIX.fullmatch(self.prefix):
            raise BadValue("prefix", "use up to 64 of a-z, 0-9, _ and -, the first not _ or -")
        if self.shards is not None and not 1 <= self.shards <= 1024:
            raise BadValue("shards", "give from 1 to 1024")
        if not 0 <= self.replicas <= 100:
            raise BadValue("replicas", "give from 0 to 100")
        if not 0 <= self.keep_replaced <= 3600:
            raise BadValue("keep_replaced", "give seconds, from 0 to 3600")
        if self.key_file and not self.certificate_file:
            raise BadValue("key_file", "give certificate_file too")
        schemes = {urlsplit(address).scheme for address in self.addresses}
        if (self.ca_file or self.certificate_file) and "http" in schemes:
            raise BadValue("addresses", "with certificates, every address starts with https://")

    def cluster(self, file: Path) -> Cluster:
        """The cluster, with the certificates and credentials read. ``file`` has this table."""
        if not self.addresses:
            raise SettingsError(f"{file}: opensearch.addresses: this engine needs at least one")
        secure = any(urlsplit(address).scheme == "https" for address in self.addresses)
        return Cluster(
            self.addresses,
            self.prefix,
            self.shards,
            self.replicas,
            self.keep_replaced,
            self._tls(file) if secure else None,
            _credentials(),
        )

    def _tls(self, file: Path) -> ssl.SSLContext:
        def found(name: str) -> Path | None:
            return file.parent / Path(name).expanduser() if name else None

        key = "ca_file"
        try:
            context = ssl.create_default_context(cafile=found(self.ca_file))
            if certificate := found(self.certificate_file):
                key = "certificate_file or key_file" if self.key_file else "certificate_file"
                # Without a password, OpenSSL would ask at the terminal for an encrypted key's.
                context.load_cert_chain(certificate, found(self.key_file), password="")
        except OSError as error:
            is_unusable = isinstance(error, ssl.SSLError)
            reason = "it is not in unencrypted PEM form" if is_unusable else error.strerror
            raise SettingsError(f"{file}: opensearch.{key}: {reason}") from error
        return context


def _check_address(address: str) -> None:
    """The message does not repeat the address, which might hold a password."""
    if "@" in address:
        raise BadValue("addresses", f"give credentials in {USER} and {PASSWORD}, not here")
    try:
        url = urlsplit(address)
        usable = url.scheme in ("http", "https") and url.hostname and url.port != 0
    except ValueError:
        usable = False
    if not usable or re.search(r"[\s?#]", address):
        raise BadValue("addresses", "write each like https://search.example.org:9200")


def _credentials() -> tuple[str, str] | None:
    user, password = os.environ.get(USER, ""), os.environ.get(PASSWORD, "")
    if not password and (name := os.environ.get(f"{PASSWORD}_FILE")):
        password = read_text(Path(name)).rstrip("\n")
    if bool(user) != bool(password):
        raise SettingsError(f"set both {USER} and {PASSWORD} (or {PASSWORD}_FILE), or neither")
    return (user, password) if user else None
