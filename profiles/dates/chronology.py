"""The named times: periods, dynasties, rulers and reign eras."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Era:
    """A period, dynasty or reign era from an operator's time authority."""

    name: str
    dynasty: str
    ruler: str
    start: int | None
    end: int | None
