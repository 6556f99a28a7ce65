"""Who is asking, and whether there is room for the request. The same for every door."""

import hashlib
import logging
import math
import multiprocessing
import secrets
import time
from array import array
from collections import Counter
from functools import cache, lru_cache
from ipaddress import IPv4Address, IPv6Address, IPv6Network, ip_address, ip_network
from typing import Any, Literal, NamedTuple

from gateway.config import Config
from gateway.config.limits import Limits

log = logging.getLogger("tongcha")

#: Seconds that the requests under way are given when the server stops.
LAST_ANSWERS = 15.0
_SLOTS = 1 << 17
_LONGEST_CHAIN = 512


class Client(NamedTuple):
    """``key`` is what limits count by: the address or, since one host has a whole one, a /64."""

    address: str
    key: str
    is_exempt: bool


class Refused(Exception):
    """``rate`` and ``share`` are the client's own doing; ``busy`` is everybody's."""

    def __init__(self, reason: Literal["rate", "share", "busy"], cause: str, wait: int = 1) -> None:
        super().__init__(f"{cause}; try again in {wait} s")
        self.reason, self.wait = reason, wait


def client_at(peer: str, forwarded: str, config: Config) -> Client:
    """``forwarded`` is X-Forwarded-For, of which only what trusted proxies added is believed."""
    chain = forwarded[-_LONGEST_CHAIN:]
    return _client(peer, chain, config.server.proxies, config.limits.rate_exempt)


@lru_cache(4096)
def _client(peer: str, chain: str, proxies: tuple[str, ...], exempt: tuple[str, ...]) -> Client:
    address = _parsed(peer)
    if address is None:
        return Client(peer, peer, False)
    if chain and address.is_loopback and not _within(address, proxies):
        _warn_of_unknown_proxy()
    for hop in reversed(chain.split(",")):
        if not _within(address, proxies) or (earlier := _parsed(hop)) is None:
            break
        address = earlier
    key = address if address.version == 4 else IPv6Network((int(address), 64), strict=False)
    # A request that a proxy passed on is not this machine's own, whatever address is left.
    is_exempt = _within(address, exempt) and not (chain and address.is_loopback)
    return Client(str(address), str(key), is_exempt)


@cache
def _warn_of_unknown_proxy() -> None:
    log.warning("a proxy's visitors share one rate, since it is not in server.trusted_proxies")


def _parsed(text: str) -> IPv4Address | IPv6Address | None:
    """Some proxies add the port."""
    text = text.strip()
    if text.startswith("["):
        text = text[1:].partition("]")[0]
    elif text.count(":") == 1:
        text = text.partition(":")[0]
    try:
        address = ip_address(text.partition("%")[0])
    except ValueError:
        return None
    return (address.ipv4_mapped or address) if isinstance(address, IPv6Address) else address


def _within(address: IPv4Address | IPv6Address, networks: tuple[str, ...]) -> bool:
    return any(address in ip_network(network, strict=False) for network in networks)


class Allowances:
    """For each client, the time at which its whole burst is back (the generic cell rate algorithm).

    The table has a fixed size, so no number of addresses makes it grow, and workers can share it.
    They take no lock: a race lets one request more through.
    """

    def __init__(self, shared: bool = False) -> None:
        self._salt = secrets.token_bytes(16)
        self._times: Any = (
            multiprocessing.RawArray("d", _SLOTS) if shared else array("d", [0]) * _SLOTS
        )

    def take(self, key: str, rate: float, burst: int) -> float:
        """Zero if a request may be made now; else the seconds until one may."""
        digest = hashlib.blake2b(key.encode(), digest_size=4, key=self._salt).digest()
        slot, now = int.from_bytes(digest) % _SLOTS, time.monotonic()
        # A debt from before the rate was raised is forgiven.
        owed: float = min(max(self._times[slot] - now, 0.0), burst / rate)
        wait = max(owed - (burst - 1) / rate, 0.0)
        self._times[slot] = now + owed + (0 if wait else 1 / rate)
        return wait


class Admission:
    """Nothing waits here: a request is let in or ``Refused`` at once."""

    def __init__(self, allowances: Allowances) -> None:
        self._allowances = allowances
        self._held: Counter[str] = Counter()
        self.under_way = 0

    def charge(self, client: Client, limits: Limits) -> None:
        if client.is_exempt or not limits.rate:
            return
        if wait := self._allowances.take(client.key, limits.rate, limits.burst):
            cause = f"more than {limits.rate:g} requests a second from this address"
            raise Refused("rate", cause, math.ceil(wait))

    def enter(self, client: Client, limits: Limits) -> None:
        """Take a place until ``leave``. One client cannot take more than half of them."""
        if self.under_way >= limits.concurrent_requests:
            raise Refused("busy", "the server is busy")
        is_limited = limits.rate and not client.is_exempt
        if is_limited and 2 * self._held[client.key] >= limits.concurrent_requests:
            raise Refused("share", "too many requests at once from this address")
        self.under_way += 1
        self._held[client.key] += 1

    def leave(self, client: Client) -> None:
        self.under_way -= 1
        self._held[client.key] -= 1
        if not self._held[client.key]:
            del self._held[client.key]
