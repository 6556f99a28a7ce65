"""Where a cluster is, how to be let in, and what a repository's index is called there."""

import hashlib
import math
from dataclasses import dataclass, field
from ssl import SSLContext

from profiles.errors import TongchaError

#: Unless their number is set, an index gets a shard for each this many records.
RECORDS_A_SHARD = 2_000_000
_LONGEST_NAME = 100


class ClusterError(TongchaError):
    """The message is shown to the public. The address and the cluster's own words are logged."""


@dataclass(frozen=True, slots=True)
class Cluster:
    addresses: tuple[str, ...]
    prefix: str
    shards: int | None
    replicas: int
    keep_replaced: float
    tls: SSLContext | None = None
    credentials: tuple[str, str] | None = field(default=None, repr=False)

    def alias(self, repository: str) -> str:
        """A prefix has no full stop, so two installations' names never meet."""
        name = repository.casefold().lower()
        if len(name.encode()) > _LONGEST_NAME:
            name = hashlib.blake2b(name.encode(), digest_size=16).hexdigest()
        return f"{self.prefix}.{name}"

    def shards_for(self, records: int) -> int:
        return self.shards or max(math.ceil(records / RECORDS_A_SHARD), 1)
