"""Keep gateways that list each other from looping.

A hop names a gateway and the repositories that it is already searching. When the search comes
back, those are left out, so nothing is asked twice and no record is counted twice.
"""

import hashlib
import socket
from collections.abc import Collection
from dataclasses import replace

from gateway.config import Config
from gateway.search.messages import SearchRequest


class Hops:
    def __init__(self, config: Config) -> None:
        self._bits = {id: 1 << number for number, id in enumerate(config.repositories)}
        # The same in every worker. Containers may share a host name and a path, but not targets.
        settings = [(id, found.settings) for id, found in config.repositories.items()]
        identity = ascii((socket.gethostname(), str(config.path), settings))
        self._name = hashlib.blake2b(identity.encode(), digest_size=6).hexdigest()

    def onward(self, via: tuple[str, ...], repositories: Collection[str]) -> tuple[str, ...]:
        return (*via, f"{self._name}-{sum(self._bits[id] for id in repositories):x}")

    def unvisited(self, request: SearchRequest) -> SearchRequest:
        """A checked request without the repositories that it has already reached."""
        visited = 0
        for hop in request.via:
            name, _, bits = hop.partition("-")
            visited |= int(bits, 16) if name == self._name else 0
        if not visited:
            return request
        left = tuple(id for id in request.repositories if not visited & self._bits[id])
        return replace(request, repositories=left)
