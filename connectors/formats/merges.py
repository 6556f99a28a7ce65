"""Merged cells, whichever kind of sheet they come from."""

from collections.abc import Iterable, Iterator, Mapping

from connectors.formats.limits import SHEET_CELLS, Report
from connectors.formats.rows import Row
from profiles.feed import Problem

#: The row and column, from 0, of a merged cell's top left corner and of its bottom right one.
Merge = tuple[tuple[int, int], tuple[int, int]]


class Carried(str):
    """A value that comes down from a merged cell above."""

    __slots__ = ()


def unmerged(
    sheet: Mapping[int, list[str]], merges: Iterable[Merge], report: Report
) -> Iterator[Row]:
    """The rows that hold anything, from rows by their number from 0.

    A cell merged over several rows holds for each of them. One merged across the whole table
    heads a section, and is no record.
    """
    rows = {at: cells for at, cells in sheet.items() if "".join(cells).strip()}
    width = max(map(len, rows.values()), default=0)
    room = SHEET_CELLS  # real ranges do not overlap, so they stay within this
    banners = set()
    for (top, left), (bottom, right) in merges:
        if not (value := "".join(rows.get(top, [])[left : left + 1])):
            continue
        if left == 0 and right + 1 >= width > 2:
            banners.add(top)
            continue
        room -= bottom - top
        for at in range(top + 1, bottom + 1) if room > 0 else ():
            if at in rows:
                rows[at] += [""] * (left + 1 - len(rows[at]))
                rows[at][left] = Carried(value)
    is_inside = False
    for at, cells in rows.items():
        if at not in banners:
            is_inside = True
            yield at + 1, cells
        elif is_inside:
            report(Problem(f"skipped a heading or a remark: {cells[0][:60]}", "", at + 1, "note"))
