"""Read dynasties, rulers and eras, with their years: 清高宗乾隆十八年, 紹定戊子, 民國前三年."""

from profiles.dates.chronology import Meaning, Time
from profiles.dates.context import peek
from profiles.dates.numerals import place_in_cycle
from profiles.dates.spans import Span, common, gap, hull, length, shift
from profiles.dates.terms import Term
from profiles.dates.tokens import Token

# How far an era may lie from the dynasty or date before it and still be taken as its own.
_NEAR = 60
# The highest year of a count that has not ended, such as 民國's.
_LONGEST_COUNT = 199
_LONGEST_TITLE = 8
_IN_A_TITLE = frozenset({"word", "name", "period", "onward", "part", "cycle", "making"})
_REPUBLIC = "民國"


def with_named_terms(tokens: list[Token]) -> list[Token | Term]:
    """The tokens with a term in place of each named time. What is not understood is a ``word``."""
    items: list[Token | Term] = []
    previous: Term | None = None
    at = 0
    while at < len(tokens):
        term, end = None, at + 1
        link = peek(tokens, at - 1)
        if tokens[at].kind == "name":
            meanings, end = _phrase(tokens, at, previous)
            term, end = _dated(meanings, tokens, end)
            items.append(term or Token("word"))
        else:
            if previous and link.kind in ("range", "list") and _last_term(items) is previous:
                term, end = _further_year(previous, tokens, at)
            items.append(term or tokens[at])
        previous, at = term or previous, end
    return items


def _last_term(items: list[Token | Term]) -> Token | Term | None:
    """What stands before the last token, months and a bracketed Western year aside."""
    inside = False
    for item in reversed(items[-9:-1]):
        if isinstance(item, Term) or not (inside or item.kind in ("month", "close")):
            return item
        inside = (inside or item.kind == "close") and item.kind != "open"
    return None


def _phrase(tokens: list[Token], at: int, previous: Term | None) -> tuple[list[Meaning], int]:
    """What a row of names that narrow each other can mean, the likeliest first, and its end."""
    meanings = list(tokens[at].meanings)
    if previous and peek(tokens, at - 1).text != ";":
        meanings = _after(previous, meanings, peek(tokens, at - 1).kind == "range")
    rulers = [meaning for meaning in meanings if meaning.time.kind == "ruler"]
    if len(rulers) > 1:
        meanings = [Meaning(m.time, m.needs_context or m in rulers) for m in meanings]
    end = at + 1
    while True:
        while peek(tokens, end).kind == "period":
            end += 1
        step = int(peek(tokens, end).kind == "comma" and "region" in meanings[0].time.flags)
        token = peek(tokens, end + step)
        narrowed = _narrowed(meanings, token.meanings) if token.kind == "name" else []
        if not any(meanings[0].time.holds(m.time) for m in narrowed) and (
            found := _dated_era_ahead(meanings, tokens, end)
        ):
            return found
        if not narrowed:
            return meanings, end
        meanings, end = narrowed, end + step + 1


def _dated_era_ahead(
    meanings: list[Meaning], tokens: list[Token], at: int
) -> tuple[list[Meaning], int] | None:
    """An era of the same dynasty, with a year, behind a title that the tables lack or that is
    itself an era's name: 孫吳大帝黃武二年, 清宣統帝宣統三年."""
    times = [meaning.time for meaning in meanings]
    houses = [name for t in times for name in ((t.name,) if t.kind == "period" else t.within)]
    for ahead in range(at, at + _LONGEST_TITLE):
        token = peek(tokens, ahead)
        if token.kind not in _IN_A_TITLE:
            break
        eras = [m.time for m in token.meanings if m.time.kind == "era"]
        own = [era for house in houses for era in eras if house in era.within]
        dated = _year_number(tokens, ahead + 1)[1] or peek(tokens, ahead + 1).kind == "cycle"
        if own and dated:
            return [Meaning(era) for era in dict.fromkeys(own)], ahead + 1
    return None


def _after(previous: Term, meanings: list[Meaning], ends_range: bool) -> list[Meaning]:
    """The meanings of a name in the light of the date before it: 淳化元年至真宗, 北齊至周."""
    if not previous.times:
        return meanings
    earlier = previous.times[-1]
    if meanings[0].time.kind != "period":
        near = [m.time for m in meanings if gap(m.time.span, previous.span) <= _NEAR]
        kin = [t for t in near if earlier.holds(t) or t.within[:1] == earlier.within[:1]]
        times = sorted(kin or near, key=lambda time: gap(time.span, previous.span))
        return [
            Meaning(time) for time in times[: 1 if times and times[0].kind == "ruler" else None]
        ] or meanings
    if ends_range and _precedes(meanings[0].time.span, previous.span):
        later = [m.time for m in meanings if not _precedes(m.time.span, previous.span)]
        return [
            Meaning(t) for t in sorted(later, key=lambda t: gap(t.span, previous.span))
        ] or meanings
    return meanings


def _precedes(one: Span, other: Span) -> bool:
    return one.end is not None and other.start is not None and one.end < other.start


def _narrowed(meanings: list[Meaning], following: tuple[Meaning, ...]) -> list[Meaning]:
    """The meanings of two names together; none when the second begins another date."""
    firsts, seconds = [m.time for m in meanings], [m.time for m in following]
    inner = [b for a in firsts for b in seconds if a.holds(b) and _may_narrow(a, b, firsts[0])]
    if inner:
        if all(time.kind == "ruler" for time in firsts):
            inner.sort(key=lambda era: not any(_begins_under(era, ruler) for ruler in firsts))
        return [Meaning(_within_period(time, firsts[0])) for time in dict.fromkeys(inner)]
    if outer := [a for a in firsts if a.kind == "era" and any(b.holds(a) for b in seconds)]:
        return [Meaning(time) for time in outer]  # 乾隆高宗
    if firsts[0].kind == "era" or any(time.kind == "period" for time in seconds):
        return []
    # An era under the wrong ruler or a neighbouring dynasty is still that era. One from another
    # age or country is not in the tables, and the dynasty is all that is known.
    near = [
        b
        for a in firsts[:1] + [time for time in firsts[1:] if "日本" in time.within]
        for b in seconds
        if "region" not in a.flags
        and (b.kind == "era" or not _abroad(b, a))
        and (gap(a.span, b.span) <= _NEAR or (a.kind == "ruler" and a.within[:1] == b.within[:1]))
    ]
    if firsts[0].kind == "ruler" and seconds[0].kind == "ruler" and not near:
        return []
    near.sort(key=lambda time: (gap(firsts[0].span, time.span), _abroad(time, firsts[0])))
    return [Meaning(time) for time in near] or meanings


def _begins_under(era: Time, ruler: Time) -> bool:
    return not gap(Span(era.span.start, era.span.start), ruler.span)


def _abroad(time: Time, period: Time) -> bool:
    """Whether a time is of another house: 北宋 and 南宋 are one, 前涼 and 後涼 are not."""
    kin = {period.name, *period.within}
    return not any(name in kin and time.within[0].endswith(name) for name in time.within)


def _may_narrow(outer: Time, inner: Time, likeliest: Time) -> bool:
    """In 周秦 and 唐周 the second is the next dynasty, not a state or house within the first."""
    if "state" in inner.flags:
        return outer.name != "周"
    return inner.kind != "period" or outer is likeliest


def _within_period(time: Time, period: Time) -> Time:
    """A state during the period written before it: 戰國 楚."""
    if "state" in time.flags and (span := common(time.span, period.span)):
        return Time(time.kind, time.name, span, time.within, time.flags)
    return time


def _dated(meanings: list[Meaning], tokens: list[Token], at: int) -> tuple[Term | None, int]:
    """The term for a name and the year, if any, that is written from ``at``."""
    counting = [m.time for m in meanings if m.time.counts_years]
    if sum(time.kind == "ruler" for time in counting) > 1 and meanings[0].needs_context:
        counting = []
    if counting and counting[0].name == _REPUBLIC and peek(tokens, at).kind == "bce_before":
        years, _, end = _year_number(tokens, at + 1)
        year = shift(counting[0].span.start or 0, -years)
        return (Term(Span(year, year), "name") if years else None), end
    if counting:
        years, marked, end = _year_number(tokens, at)
        if years and (marked or counting[0].kind != "ruler"):
            if term := _counted(counting, years, peek(tokens, end).kind == "decade"):
                return term, _after_year(tokens, end)
            if marked:
                return None, end
        if peek(tokens, at).kind == "cycle" and (term := _in_cycle(counting, tokens[at].value)):
            end = _after_cycle(tokens, at)
            years, marked, further = _year_number(tokens, end)
            return (_counted(counting, years), further) if marked else (term, end)
    vouched = peek(tokens, at - 1).text == "年间"
    times = [m.time for m in meanings if vouched or not m.needs_context]
    if not times:
        return None, at
    rivals = tuple(m.time for m in meanings if m.time is not times[0])
    return Term(times[0].span, "name", True, (times[0],), rivals), at


def _year_number(tokens: list[Token], at: int) -> tuple[int, bool, int]:
    """The year of a reign written at a position, or 0; whether 年 follows it; and its end."""
    token, after = peek(tokens, at), peek(tokens, at + 1)
    if token.kind == "first_year":
        return 1, True, at + 1
    if token.kind != "number" or token.value > 3 * _LONGEST_COUNT:
        return 0, False, at
    unit = peek(tokens, at + 3) if after.kind in ("range", "list") else after
    if unit.kind in ("century", "millennium", "bce_after", "ce", "present_after"):
        return 0, False, at
    marked = after.kind == "year" and token.value <= _LONGEST_COUNT
    return token.value, marked, at + 1 + (after.kind == "year")


def _after_year(tokens: list[Token], at: int) -> int:
    return _after_cycle(tokens, at + (peek(tokens, at).kind == "decade"))


def _after_cycle(tokens: list[Token], at: int) -> int:
    if peek(tokens, at).kind != "cycle":
        return at
    return at + 1 + (peek(tokens, at + 1).kind == "year")


def _counted(times: list[Time], years: int, decade: bool = False) -> Term | None:
    """The year in the first era that lasted so long. Failing that, in one that had just ended, for
    news travelled slowly, or that was still counted."""
    for late in (False, True):
        fitting = [time for time in times if years <= _highest_year(time, late)]
        if fitting and (start := fitting[0].span.start):
            year = shift(start, years - 1)
            span = Span(year, shift(year, 9) if decade else year)
            return Term(span, "name", False, (fitting[0],), tuple(fitting[1:]))
    return None


def _highest_year(time: Time, late: bool) -> int:
    if late and time.counted_until:
        return length(Span(time.span.start, time.counted_until)) or 0
    return (length(time.span) or _LONGEST_COUNT) + late


def _in_cycle(times: list[Time], place: int) -> Term | None:
    """The years with a sexagenary name in the first era that has one, or has one just outside."""
    for slack in (0, 1):
        for time in times:
            steps = range(-slack, (length(time.span) or 60) + slack)
            years = (shift(time.span.start or 1, step) for step in steps)
            if found := [Span(year, year) for year in years if place_in_cycle(year) == place]:
                return Term(hull(found), "name", False, (time,))
    return None


def _further_year(previous: Term, tokens: list[Token], at: int) -> tuple[Term | None, int]:
    """A year of the era just named: the end of 乾隆三年至五年."""
    if previous.broad or not previous.times:
        return None, at + 1
    era = [previous.times[-1]]
    if tokens[at].kind == "cycle" and (term := _in_cycle(era, tokens[at].value)):
        return term, _after_cycle(tokens, at)
    years, marked, end = _year_number(tokens, at)
    after = peek(tokens, end).kind
    term = (
        _counted(era, years, after == "decade") if years and (marked or after != "word") else None
    )
    return (term, _after_year(tokens, end)) if term else (None, at + 1)
