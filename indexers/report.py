"""What an ingest tells its operator: progress while it runs, and a summary at the end."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import asdict, dataclass, field
from typing import Any

from profiles.feed import Problem

#: A summary keeps this many problems and spellings of dates, and counts them all.
MOST_KEPT = 200


class Progress:
    """Hears of an ingest as it goes. This one keeps quiet."""

    def stage(self, name: str, total: int | None = None) -> None:
        """A new stage begins: waiting for another ingest, reading a part, or indexing."""

    def advance(self) -> None:
        """One more record of this stage is done."""

    def problem(self, problem: Problem) -> None:
        """Something was found that the operator should know."""


@dataclass(slots=True)
class Summary:
    """``failed`` means that a whole part, not just a record of it, could not be read."""

    records: int = 0
    added: int = 0
    changed: int = 0
    removed: int = 0
    unchanged: int = 0
    indexed: int = 0
    undated: int = 0
    unread_dates: int = 0
    errors: int = 0
    warnings: int = 0
    failed: bool = False
    seconds: float = 0.0
    finished: str = ""
    problems: list[Problem] = field(default_factory=list)
    unread_spellings: Counter[str] = field(default_factory=Counter)

    def note(self, problem: Problem) -> None:
        self.errors += problem.severity == "error"
        self.warnings += problem.severity == "warning"
        if len(self.problems) < MOST_KEPT:
            self.problems.append(problem)

    def note_dates(self, dated: bool, unread: Iterable[str]) -> None:
        self.indexed += 1
        self.undated += not dated
        for text in unread:
            self.unread_dates += 1
            if text in self.unread_spellings or len(self.unread_spellings) < MOST_KEPT:
                self.unread_spellings[text] += 1

    def to_data(self) -> dict[str, Any]:
        data = {name: getattr(self, name) for name in self.__dataclass_fields__}
        data["problems"] = [asdict(problem) for problem in self.problems]
        return data | {"unread_spellings": dict(self.unread_spellings.most_common())}
