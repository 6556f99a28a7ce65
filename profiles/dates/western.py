"""Read Western years, decades and centuries, which borrow from each other across a range."""

from dataclasses import dataclass

from profiles.dates.notations import LATEST_YEAR
from profiles.dates.spans import Span, century, gap, historical, hull
from profiles.dates.terms import Term
from profiles.dates.tokens import Token

Item = Token | Term

# Radiocarbon years are counted back from this year.
_PRESENT = 1950
# After a year as late as this, a small number is a count of something.
_MODERN = 1700
_UNITS = {"year": "year", "century": "century", "millennium": "millennium", "decade": "decade"}
# What to add to a year of another count for the Western year.
_COUNTS = {"buddhist": -543, "imperial": -660, "dangun": -2333}
_EITHER_SIDE = {"bce_after": "bce", "ce": "ce"} | {name: name for name in (*_COUNTS, "hijri")}
_ERAS_BEFORE = _EITHER_SIDE | {"bce_before": "bce", "present_before": "bp"}
_ERAS_AFTER = _EITHER_SIDE | {"present_after": "bp"}
# What may stand between the two ends of a range, beside the dash.
_ASIDES = frozenset({"circa", "lead", "part", "month"})


@dataclass(slots=True)
class _Figure:
    """A number on its way to being a year. ``sure`` says that its neighbours make it one."""

    token: Token
    value: int
    unit: str = ""
    era: str = ""
    era_first: bool = False
    sure: bool = False
    void: bool = False

    @property
    def digits(self) -> int:
        return len(self.token.text) if self.token.text.isascii() else len(str(self.token.value))


def kind_at(items: "list[Item] | list[Item | _Figure]", at: int) -> str:
    if not 0 <= at < len(items):
        return "edge"
    item = items[at]
    return item.kind if isinstance(item, Token) else "term"


def _text_at(items: list[Item], at: int) -> str:
    return item.text if isinstance(item := items[at], Token) else ""


def with_western_terms(items: list[Item]) -> list[Item]:
    """The items with a term in place of each Western date. A stray number becomes a ``word``."""
    marked = _with_figures(items)
    pairs = _pairs(marked)
    for first, _, second in reversed(pairs):
        _lend_backwards(first, second)
    for first, link, second in pairs:
        _lend_forwards(first, link, second)
    named: Term | None = None
    modern = False
    for at, item in enumerate(marked):
        if isinstance(item, Term):
            named = item
        elif isinstance(item, _Figure):
            _weigh(item, named, kind_at(marked, at - 1), kind_at(marked, at + 1))
            # 1990, 350 p.; 1990, edition 12/100
            counts = item.value < 1000 and not (item.unit or item.era or item.token.span)
            item.void |= modern and counts and kind_at(marked, at - 1) != "open"
            modern |= item.sure and not (item.era or item.void) and item.value >= _MODERN
    for first, link, second in pairs:
        if link.kind == "range" and link.text != "/" and _runs_backwards(first, second):
            first.void = second.void = True
    return [_term(item) if isinstance(item, _Figure) else item for item in marked]


def _with_figures(items: list[Item]) -> list[Item | _Figure]:
    result: list[Item | _Figure] = []
    at = 0
    while at < len(items):
        item, at = items[at], at + 1
        if isinstance(item, Term) or item.kind not in ("number", "ordinal", "tens", "date"):
            result.append(item)
            continue
        figure = _Figure(item, item.value, "decade" if item.kind == "tens" else "")
        if item.span:
            figure.value, figure.sure = item.span.start or 0, True
        if (
            kind_at(result, len(result) - 1) == "circa"
            and kind_at(result, len(result) - 2) in _ERAS_BEFORE
        ):
            result.pop()
        if era := _ERAS_BEFORE.get(kind_at(result, len(result) - 1)):
            figure.era, figure.era_first = era, True
            result.pop()
        elif _has_minus(result, item):
            figure.era = "minus"
            result.pop()
        if item.kind == "ordinal" and (kind_at(items, at), kind_at(items, at + 1)) == (
            "range",
            "century",
        ):
            at += 1  # 18th-century
        if unit := _UNITS.get(kind_at(items, at)):
            figure.unit, at = unit, at + 1
        if not figure.era and (era := _ERAS_AFTER.get(kind_at(items, at))):
            figure.era, at = era, at + 1
        if kind_at(items, at) == "earlier" and not figure.era and figure.unit == "year":
            # 5000年前 is "5,000 years ago" and 1949年前 "before 1949", but 300年前 is either.
            figure.era = "bp" if figure.value > LATEST_YEAR else ""
            ambiguous = figure.value in (*range(100, 1600, 100), 2000)
            figure.void = ambiguous and _text_at(items, at) == "前"
        if figure.era == "bp" and kind_at(items, at) == "earlier":
            at += 1
        last = result[-1] if result else None
        if isinstance(last, _Figure) and _is_decade_of(last, figure):
            figure.value += (last.value - 1) * 100
            figure.sure = True
            result.pop()
        result.append(figure)
    return result


def _is_decade_of(first: _Figure, second: _Figure) -> bool:
    """20世紀80年代"""
    return (first.unit, second.unit) == ("century", "decade") and second.value < 100


def _has_minus(before: list[Item | _Figure], number: Token) -> bool:
    sign = before[-1] if before else None
    if not isinstance(sign, Token) or sign.text != "-" or number.spaced or number.span:
        return False
    return kind_at(before, len(before) - 2) in ("edge", "range", "open", "since", "until", "comma")


def _pairs(items: list[Item | _Figure]) -> list[tuple[_Figure, Token, _Figure]]:
    """Each two figures that are joined as a range or as alternatives, with the link."""
    pairs = []
    first: _Figure | None = None
    link: Token | None = None
    for item in items:
        if isinstance(item, _Figure):
            if first and link:
                pairs.append((first, link, item))
            first, link = item, None
        elif isinstance(item, Token) and item.kind in ("range", "list") and item.text != ";":
            link = item
        elif isinstance(item, Term) or item.kind not in _ASIDES:
            first = None
    return pairs


def _lend_backwards(first: _Figure, second: _Figure) -> None:
    """七~八世紀, 400 - 220 BCE"""
    if not first.unit and second.unit in ("century", "millennium") and first.value < 100:
        first.unit = second.unit
    if not first.era and second.era != "minus" and not first.token.span:
        first.era = second.era


def _lend_forwards(first: _Figure, link: Token, second: _Figure) -> None:
    """前475-221, 1837–41"""
    if second.era or second.token.span:
        return
    if first.era in (*_COUNTS, "hijri"):
        second.era = first.era
    if first.era in ("bce", "bp"):
        second.era = first.era if second.value <= first.value or first.era == "bp" else "ce"
    elif first.era == "minus" or first.unit in ("century", "millennium"):
        second.sure = True
    elif _is_shortened(first, second):
        scale = 10**second.digits
        year = first.value - first.value % scale + second.value
        year += scale if year < first.value else 0
        # 1798–02 crosses into the next century; 1985–21 is not such a range.
        second.sure = year - first.value < 30 or year // scale == first.value // scale
        second.value = year if second.sure else second.value
    elif link.kind == "range" and first.value < second.value <= LATEST_YEAR:
        second.era = first.era
        first.sure |= 100 <= second.value < 1000 and first.token.kind == "number"


def _is_shortened(first: _Figure, second: _Figure) -> bool:
    plain = second.unit in ("", "year", "decade") and second.token.kind != "ordinal"
    return plain and first.value >= 100 and second.digits <= 2


def _weigh(figure: _Figure, named: Term | None, before: str, after: str) -> None:
    """Use the period named earlier: in 商 (1600-1046) the years are BCE; in 新 (9-23), years."""
    if named and not figure.era and not figure.token.span and figure.unit in ("", "year"):
        as_ce, as_bce = (gap(named.span, Span(y, y)) for y in (figure.value, -figure.value))
        if as_bce <= 200 and as_bce < as_ce:
            figure.era = "bce"
        figure.sure |= as_ce <= 2 and None not in named.span and figure.token.text.isascii()
    if figure.value >= 1000 or figure.unit == "year":
        figure.sure |= figure.value >= 100
    elif figure.digits >= 3:
        figure.sure |= "word" not in (before, after)


def _runs_backwards(first: _Figure, second: _Figure) -> bool:
    one, other = _span(first), _span(second)
    if not one or not other or first.era == "bp":
        return False
    return (other.end or 0) < (one.start or 0)


def _term(figure: _Figure) -> Item:
    span = None if figure.void else _span(figure)
    if span is None:
        return Token("word")
    broad = figure.unit in ("century", "millennium")
    return Term(span, "century" if broad else "year", broad)


def _span(figure: _Figure) -> Span | None:
    value, sign = figure.value, -1 if figure.era in ("bce", "minus") else 1
    if figure.token.span and sign > 0:
        return figure.token.span
    if figure.unit in ("century", "millennium"):
        size = 100 if figure.unit == "century" else 1000
        possible = 0 < value * size <= (LATEST_YEAR + size - 1 if sign > 0 else 100 * size)
        return century(sign * value, size) if possible and figure.era != "hijri" else None
    if figure.token.kind == "ordinal" or not value or not (figure.sure or figure.era):
        return None
    if figure.era == "bp":
        return Span(historical(_PRESENT - value), historical(_PRESENT - value))
    if figure.era == "hijri":
        # A lunar year is 11 days short, and nearly always lies in two Western years.
        begins = 621.569 + value * 0.970224
        return Span(int(begins), int(begins + 0.97)) if begins < LATEST_YEAR else None
    if figure.era in _COUNTS and (value := value + _COUNTS[figure.era]) < _MODERN:
        return None
    if sign * value > LATEST_YEAR:
        return None
    last = value
    if figure.unit == "decade" and value % 10 == 0:
        # The 1700s are a century, but the 1900s and 2000s are decades.
        last += 99 if figure.token.kind == "tens" and value % 100 == 0 and value < 1900 else 9
    return hull(Span(sign * year, sign * year) for year in (value, last))
