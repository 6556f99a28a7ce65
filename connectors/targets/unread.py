"""Records as they came, each read when it is first looked at. Most never are."""

from collections.abc import Callable, Sequence
from typing import Generic, TypeVar, overload

from profiles.record import Record

T = TypeVar("T")


class Unread(Sequence[Record | str], Generic[T]):
    def __init__(self, sent: Sequence[T], read: Callable[[T], Record | str]) -> None:
        self._sent, self._read = sent, read
        self._known: dict[int, Record | str] = {}

    def __len__(self) -> int:
        return len(self._sent)

    @overload
    def __getitem__(self, place: int) -> Record | str: ...

    @overload
    def __getitem__(self, place: slice) -> list[Record | str]: ...

    def __getitem__(self, place: int | slice) -> Record | str | list[Record | str]:
        if isinstance(place, slice):
            return [self[number] for number in range(len(self))[place]]
        if place not in self._known:
            self._known[place] = self._read(self._sent[place])
        return self._known[place]


def has_a_record(records: Sequence[Record | str]) -> bool:
    return any(isinstance(record, Record) for record in records)


def opened(sent: Sequence[T], read: Callable[[T], Record | str]) -> Unread[T]:
    """With all up to the first readable one read, so that ``has_a_record`` costs nothing."""
    records = Unread(sent, read)
    has_a_record(records)
    return records
