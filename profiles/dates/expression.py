"""Put the dates of a text together: parts, ranges, glosses, open ends and lists."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from profiles.dates.context import of_making, settled
from profiles.dates.named import with_named_terms
from profiles.dates.spans import Span, common, gap, hull, portion
from profiles.dates.terms import Term
from profiles.dates.tokens import Token
from profiles.dates.western import Item, kind_at, with_western_terms

# What may be left over in a text that is a date expression and nothing else.
_HARMLESS = frozenset({"term", "list", "comma", "open", "close", "between"})
# What may stand between a date and another that explains it.
_BESIDE = frozenset({"comma", "open", "close"})
_MOST_BETWEEN = 4


@dataclass(frozen=True, slots=True)
class Reading:
    """The separate dates of a text. ``whole`` says that it holds nothing else, ``labelled`` that
    a date was left out because it is not one of making, and ``lone`` that it is a single word."""

    terms: tuple[Term, ...] = ()
    whole: bool = False
    labelled: bool = False
    lone: bool = False

    @property
    def span(self) -> Span | None:
        span = hull(term.span for term in self.terms) if self.terms else None
        return None if span == (None, None) else span


def interpret(tokens: list[Token]) -> Reading:
    making = of_making(tokens)
    labelled = len(making) < len(tokens)
    items = with_western_terms(with_named_terms(settled(making)))
    items = _with_parts(_without_asides(items))
    items = _joined(items, _western_range)
    items = _joined(items, _named_range)
    items = _with_parts(_joined(items, _glossed))
    items = _joined(_joined(items, _range), _narrowed)
    items = _joined(_joined(_with_open_ends(items), _bounded), _narrowed)
    terms = tuple(item for item in items if isinstance(item, Term) and any(item.span))
    whole = all(kind_at(items, at) in _HARMLESS for at in range(len(items)))
    return Reading(terms, whole and not labelled, labelled, len(tokens) == 1)


def _without_asides(items: list[Item]) -> list[Item]:
    """Drop "circa" and months, and the dash of 1997年3月至5月, which opens no range."""
    kept: list[Item] = []
    for at, item in enumerate(items):
        kind, before, after = (kind_at(items, at + step) for step in (0, -1, 1))
        if kind == "range" and after == "month":
            dated_before = kind_at(kept, len(kept) - 1) == "term"
            further = at + 2
            while kind_at(items, further) in ("month", "comma") and further < at + 6:
                further += 1
            if not (dated_before and kind_at(items, further) == "term"):
                continue
        if kind == "comma" and before == "month":
            continue
        if kind in ("part", "lead") and "month" in (before, after):
            continue
        if kind not in ("circa", "month", "period"):
            kept.append(item)
    return kept


def _with_parts(items: list[Item]) -> list[Item]:
    result: list[Item] = []
    for item in items:
        last = result[-1] if result else None
        if isinstance(item, Term) and isinstance(last, Token) and last.kind == "lead":
            result[-1] = replace(item, span=portion(item.span, *last.twelfths))
            continue
        if isinstance(item, Token) and item.kind == "part":
            at = len(result) - 1 - (kind_at(result, len(result) - 1) in _BESIDE)
            if at >= 0 and isinstance(term := result[at], Term):
                result[at] = replace(term, span=portion(term.span, *item.twelfths))
                continue
        result.append(item)
    return result


def _joined(
    items: list[Item], join: Callable[[Term, list[Token], Term], Term | None]
) -> list[Item]:
    """Replace each two neighbouring terms, and what is between them, by what ``join`` makes."""
    result: list[Item] = []
    first: Term | None = None
    between: list[Token] = []
    unclosed = 0
    for item in items:
        if isinstance(item, Token):
            if item.kind == "close" and unclosed and not between:
                unclosed -= 1
            else:
                between.append(item)
        elif first and _are_close(between) and (both := join(first, between, item)):
            unclosed += sum(token.kind == "open" for token in between)
            result[-1] = first = both
            between = []
        else:
            result += [*between, item]
            first, between, unclosed = item, [], 0
    return [*result, *between]


def _are_close(between: list[Token]) -> bool:
    return sum(token.kind != "word" for token in between) <= _MOST_BETWEEN


def _range(first: Term, between: list[Token], second: Term) -> Term | None:
    kinds = {token.kind for token in between}
    if kinds == {"correction"} or kinds == {"correction", "open"}:
        return second
    if kinds - {"open", "close"} != {"range"} or not (any(first.span) and any(second.span)):
        return None
    return _from_to(first, second)


def _from_to(first: Term, second: Term) -> Term:
    span = hull([first.span, second.span])
    source = first.source if first.source == second.source else "year"
    times = first.times + second.times
    return Term(span, source, first.broad and second.broad, times, through=bool(times))


def _western_range(first: Term, between: list[Token], second: Term) -> Term | None:
    if "name" in (first.source, second.source) or any(t.kind == "close" for t in between):
        return None
    return _range(first, between, second)


def _named_range(first: Term, between: list[Token], second: Term) -> Term | None:
    """明至清, and names in a row that do not narrow each other: 明末清初."""
    if {first.source, second.source} != {"name"} or not (any(first.span) and any(second.span)):
        return None
    if between:
        # The dash or stroke of 明-嘉靖 and 清/乾隆 leads from a dynasty to its era.
        marks = all(token.text in ("-", "–", "/") for token in between)
        whole = len(first.times) == 1 and first.span == first.times[0].span
        if marks and whole and second.times and first.times[0].holds(second.times[0]):
            return second
        return _range(first, between, second)
    if narrowed := _narrowed(first, between, second):
        return narrowed
    return replace(_from_to(first, second), through=False) if first.broad and second.broad else None


def _glossed(named: Term, between: list[Token], western: Term) -> Term | None:
    """A named time with its Western years, which win: 雍正六年（1728）, 元(1271/1368)."""
    kinds = {token.kind for token in between}
    if named.source != "name" or western.source != "year" or not kinds <= _BESIDE:
        return None
    if "comma" in kinds and not named.broad and gap(named.span, western.span):
        return None
    if len(named.times) > 1:
        # In 淳化元年至咸平三年(1000) the brackets explain the end alone.
        end_only = named.through and western.span.start == western.span.end == named.span.end
        span = named.span if end_only else western.span
        return replace(named, span=span, source="year")
    choices = (*named.times, *named.rivals)
    meant = min(choices, key=lambda time: gap(time.span, western.span), default=None)
    broad = named.broad and western.span.start != western.span.end
    return Term(western.span, "year", broad, (meant,) if meant else ())


def _with_open_ends(items: list[Item]) -> list[Item]:
    result: list[Item] = []
    for at, item in enumerate(items):
        before = kind_at(result, len(result) - 1)
        if isinstance(item, Term):
            bare_dash = before == "range" and kind_at(result, len(result) - 2) in (
                "edge",
                "open",
                "now",
            )
            if before == "since":
                result[-1] = replace(item, span=Span(item.span.start, None))
            elif before == "until" or bare_dash:
                result[-1] = replace(item, span=Span(None, item.span.end))
            else:
                result.append(item)
            continue
        back = len(result) - 1 - (before in ("comma", "close") and item.kind != "range")
        term = result[back] if back >= 0 else None
        dangling = item.kind == "range" and _ends_clause(items, at + 1)
        if isinstance(term, Term) and (item.kind == "onward" or dangling):
            result[back] = replace(term, span=Span(term.span.start, None))
        elif isinstance(term, Term) and item.kind == "earlier":
            result[back] = replace(term, span=Span(None, term.span.end))
        elif not (item.kind in ("now", "range") and kind_at(items, at - 1) == "range"):
            result.append(item)
    return result


def _ends_clause(items: list[Item], at: int) -> bool:
    if kind_at(items, at) == "range":
        at += 1
    return kind_at(items, at) in ("edge", "close", "now", "list", "comma")


def _bounded(first: Term, between: list[Token], second: Term) -> Term | None:
    """A date that sets the start of an open one: 1939, cast before 1949."""
    start, end = first.span.start, second.span.end
    if start is None or end is None or second.span.start is not None or end < start:
        return None
    if first.broad:
        return None
    return Term(Span(start, max(end, first.span.end or end)), "year", False, first.times)


def _narrowed(first: Term, between: list[Token], second: Term) -> Term | None:
    """Two statements about one date: 清 十八世紀; Edo period (1603-1867), c. 1770."""
    kinds = {token.kind for token in between}
    if first.broad and not second.times and not common(first.span, second.span):
        # Jin dynasty, 4th century
        meant = next((time for time in first.rivals if common(time.span, second.span)), None)
        first = replace(first, span=meant.span, times=(meant,)) if meant else first
    shared = common(first.span, second.span)
    times = first.times + second.times
    # 清乾隆武英殿刊本 1750
    explicit = first.source == "name" and second.source == "year" and shared == second.span
    if not kinds <= (_BESIDE | {"word", "making"} if explicit else _BESIDE):
        return None
    if not (between or first.broad) and second.source == "name" and second.broad:
        # A name that trails an exact date is a gloss, or no time at all: 1985年 周一.
        return replace(first, times=first.times or (second.times if shared else ()))
    if first.times and second.times:
        outer, inner = first.times[-1], second.times[-1]
        if "state" in inner.flags and shared:
            return replace(first, span=shared)
        if outer.holds(inner) or (inner.kind == "era" and outer.kind == "period" and shared):
            return second
        return first if inner.holds(outer) and "open" in kinds else None
    if first.source != "name" and second.source == "name":
        if first.source == "year" and (shared or "open" in kinds):
            return replace(first, times=times)  # 1753 (乾隆十八年)
        return Term(shared, "name", True, times) if shared else None
    if first.source == "name" and (second.source == "year" or not shared):
        return replace(second, times=times, through=first.through)
    if shared and (first.broad or ("close" in kinds and shared == second.span)):
        closed_year = second.source == "year" and None not in second.span
        span = second.span if closed_year else shared
        return Term(span, second.source, second.broad, times, through=first.through)
    return None
