"""Write to an index in bulk, several requests at a time, and check every item."""

import time
from collections import deque
from collections.abc import Iterable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor

from indexers.engines.opensearch.connection import PASSING, PAUSES, Connection, path, refusal

_AT_ONCE = 4


def write(connection: Connection, index: str, batches: Iterable[Sequence[bytes]]) -> None:
    """Each batch is one request's actions. They may be carried out in any order."""
    with ThreadPoolExecutor(_AT_ONCE, "bulk") as senders:
        sent: deque[Future[None]] = deque()
        for batch in filter(None, batches):
            if len(sent) == _AT_ONCE:
                sent.popleft().result()
            sent.append(senders.submit(_send, connection, index, batch))
        for request in sent:
            request.result()


def _send(connection: Connection, index: str, actions: Sequence[bytes]) -> None:
    """Items that the cluster had no room or no shard for are sent again, after a pause."""
    pauses, wanted = iter(PAUSES), "items.*.status,items.*.error"
    while True:
        reply = connection.ask("POST", path(index, "_bulk"), b"".join(actions), filter_path=wanted)
        outcomes = (outcome for item in reply["items"] for outcome in item.values())
        failed = [(a, done) for a, done in zip(actions, outcomes, strict=True) if "error" in done]
        if not failed:
            return
        # A node that stops in the middle of a request gives its items the status 500.
        lasting = [done for _, done in failed if done["status"] not in (*PASSING, 500)]
        if lasting or (pause := next(pauses, None)) is None:
            worst = lasting[0] if lasting else failed[0][1]
            raise refusal(worst["status"], worst["error"])
        actions = [action for action, _ in failed]
        time.sleep(pause)
