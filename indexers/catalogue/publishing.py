"""Keep a catalogue's index as fresh as its store."""

from indexers.repository import LocalRepository


def catch_up(repository: LocalRepository) -> None:
    """Give a new catalogue its empty index, and index a save that a kill cut short."""
    stamp = repository.stamp()
    with repository.store() as store:
        is_fresh = stamp and (stamp.store, stamp.sequence) == (store.meta("id"), store.sequence)
    if not is_fresh:
        repository.refresh()
