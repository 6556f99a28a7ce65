"""Settle what tokens mean from their neighbours, and drop those that give no date of making."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from profiles.dates.chronology import Meaning
from profiles.dates.tokens import Token

EDGE = Token("edge")

_YEARS = frozenset({"name", "number", "ordinal", "tens", "date"})
_DATE_ENDS = frozenset({"year", "first_year", "cycle"})
# What shows that the name before it is meant as a time.
_VOUCHING = frozenset({"period", "first_year", "cycle", "number", "part", "mark"})
# Their era names are known well enough to be read in any company: 乾隆御製, 宣德爐.
_FAMILIAR = frozenset({"明", "清"})


def peek(tokens: list[Token], at: int) -> Token:
    return tokens[at] if 0 <= at < len(tokens) else EDGE


def settled(tokens: list[Token]) -> list[Token]:
    tokens = [_in_context(tokens, at) for at in range(len(tokens))]
    if any(token.kind == "decade" for token in tokens):
        tokens = list(_with_decades_in_full(tokens))
    return _with_parts_joined(_with_years_after_eras(_without_stray_names(tokens)))


def of_making(tokens: list[Token]) -> list[Token]:
    """The tokens without the dates that are labelled as cataloguing, acquisition or repair."""
    kept: list[Token] = []
    skipping = False
    for at, token in enumerate(tokens):
        if token.kind == "imitation" and not token.text.isascii():
            if peek(tokens, at + 1).kind != "name":
                continue  # 仿製 and 仿古 name no model
            skipping = True
        elif token.kind in ("not_making", "imitation"):
            skipping = token.kind == "imitation" or _date_follows(tokens, at)
            if not skipping:
                _drop_last_clause(kept)
        elif token.kind == "mark" and not skipping:
            _drop_borrowed_mark(kept, tokens[at + 1 :])
        elif skipping:
            dated = peek(tokens, at - 1).kind != "not_making"
            next_date = token.kind == "list" and token.text not in ("or", "或")
            skipping = not (next_date or (token.kind == "making" and dated))
        if not skipping and token.kind != "not_making":
            kept.append(token)
    return kept


def _date_follows(tokens: list[Token], at: int) -> bool:
    for before, token in pairwise(tokens[at : at + 8]):
        ends_clause = token.text == "," and before.kind != "month"
        if ends_clause or token.kind in ("list", "close", "making"):
            return False
        if token.kind in _YEARS:
            return True
    return False


def _drop_last_clause(tokens: list[Token]) -> None:
    """For a label that stands after its date: 1985年入藏, 1985 (acquired)."""
    dated = False
    while tokens and not (dated and tokens[-1].kind in ("list", "comma", "open")):
        last = tokens.pop()
        dated |= last.kind in _YEARS
        apart = last.spaced and last.value >= 1000
        if apart and peek(tokens, len(tokens) - 1).kind in ("name", "period", "part"):
            break  # 商 1976年出土


def _drop_borrowed_mark(before: list[Token], after: list[Token]) -> None:
    """A reign mark dates an object only if nothing else does: 清康熙 成化款."""
    start = len(before) - 1 - (peek(before, len(before) - 1).kind == "period")
    if not _names_era(marked := peek(before, start)):
        return
    start -= _holds(peek(before, start - 1), marked)
    for other in before[:start] + after:
        named = other.kind == "name" and not _holds(other, marked)
        if named or other.kind in ("century", "tens") or other.value >= 1000:
            del before[start:]


def _holds(outer: Token, inner: Token) -> bool:
    return any(one.time.holds(other.time) for one in outer.meanings for other in inner.meanings)


def _names_era(token: Token) -> bool:
    return token.kind == "name" and token.meanings[0].time.kind == "era"


def _in_context(tokens: list[Token], at: int) -> Token:
    before, token, after = peek(tokens, at - 1), tokens[at], peek(tokens, at + 1)
    if token.kind == "front":
        if after.kind in ("number", "first_year") or after.text == "第":
            return replace(token, kind="bce_before")
        if after.kind == "range" and peek(tokens, at + 2).kind == "part":
            return replace(token, kind="part", twelfths=(0, 4))
        return replace(token, kind="earlier")
    if token.kind == "season" or (token.text == "夏" and before.kind in _DATE_ENDS):
        return Token("month", token.text)
    if token.text == "元" and after.kind not in ("name", "period", "part") and not token.spaced:
        counts = before.kind == "name" and before.meanings[0].time.counts_years
        return replace(token, kind="first_year") if counts else token  # 平成元
    if token.kind == "mark":
        return replace(token, kind="period")
    if token.kind == "odd":
        return replace(token, kind="decade" if before.value in range(10, 100, 10) else "word")
    if token.kind in ("measure", "serial") or _is_no_year(before, token, after):
        return Token("word", token.text, spaced=token.spaced)
    if token.text == "中" and _names_era(before) and after.kind not in ("part", "range", "list"):
        return replace(token, kind="period")  # 開元中 is "during Kaiyuan"
    if token.text == "c" and before.kind == "ordinal":
        return replace(token, kind="century")
    if token.text == "~" and not {before.kind, after.kind}.isdisjoint({"edge", "range", "close"}):
        return replace(token, kind="circa")
    if token.kind == "until" and token.text == "by" and after.kind in ("word", "name"):
        return replace(token, kind="word")
    return token


def _is_no_year(before: Token, token: Token, after: Token) -> bool:
    """1200公分, no. 1234"""
    measured = after.kind == "measure" and (after.text.isascii() or not after.spaced)
    return token.kind == "number" and (measured or before.kind == "serial")


def _with_decades_in_full(tokens: list[Token]) -> Iterator[Token]:
    """Turn 三、四十年代 into 三十年代、四十年代."""
    for at, token in enumerate(tokens):
        link, other, unit = (peek(tokens, at + step) for step in (1, 2, 3))
        joined = link.kind in ("range", "list") and (other.kind, unit.kind) == ("number", "decade")
        if token.kind == "number" and joined:
            value = token.value * 10 if token.value < 10 else token.value
            yield from (replace(token, value=value), unit)
        else:
            yield token


def _without_stray_names(tokens: list[Token]) -> list[Token]:
    """Make plain words of names that are part of other words: 不明, 景德鎮, Song of the Sea."""
    result, at = list(tokens), 0
    while at < len(tokens):
        end = at
        while peek(tokens, end).kind == "name" and (end == at or not tokens[end].spaced):
            end += 1
        if end > at and _is_stray(tokens, at, end):
            result[at:end] = [replace(token, kind="word") for token in tokens[at:end]]
        at = max(end, at + 1)
    return result


def _is_stray(tokens: list[Token], at: int, end: int) -> bool:
    names, before, after = tokens[at:end], peek(tokens, at - 1), peek(tokens, end)
    if names[0].text.isascii():
        if after.text == "of":
            after = Token("word")
        in_words = "word" in (before.kind, after.kind) and before.kind != "name"
        return in_words and after.kind not in ("period", "name", "open")
    word_before = before.kind == "word" and not names[0].spaced
    word_after = after.kind == "word" and not after.spaced
    if all(len(name.text) == 1 for name in names):
        if _own_era_follows(names[0], tokens[end : end + 8]):
            return False
        return word_after or (word_before and after.text not in ("代", "朝"))
    if len(names) > 1 or after.kind in _VOUCHING or _is_unmistakable(names[0].meanings[0]):
        return False
    # The place of printing in 光緒三年 永康 胡氏刊本
    in_imprint = before.kind in (*_DATE_ENDS, "close") and after.kind in ("word", "making")
    return word_before or word_after or (in_imprint and _names_era(names[0]))


def _own_era_follows(name: Token, following: list[Token]) -> bool:
    """金海陵王貞元元年"""
    eras = [m.time for token in following for m in token.meanings if m.time.kind == "era"]
    return any(meaning.time.holds(era) for meaning in name.meanings for era in eras)


def _is_unmistakable(meaning: Meaning) -> bool:
    time = meaning.time
    if time.kind == "period":
        return "place" not in time.flags
    return time.kind == "era" and not _FAMILIAR.isdisjoint(time.within[:1])


def _with_years_after_eras(tokens: list[Token]) -> list[Token]:
    """Turn "18th year of Qianlong" into "Qianlong 18 year", and drop the words that only fill."""
    kept = [token for token in tokens if token.kind != "filler"]
    for at in range(len(kept) - 1):
        if kept[at].kind == "ordinal" and kept[at + 1].kind == "year":
            kept[at] = replace(kept[at], kind="number")
            if peek(kept, at + 2).kind == "name":
                kept[at : at + 3] = [kept[at + 2], kept[at], kept[at + 1]]
            elif peek(kept, at - 1).kind == "comma":
                kept[at - 1] = Token("period")
    return kept


def _with_parts_joined(tokens: list[Token]) -> list[Token]:
    """Join 中晚期 and "mid- to late-" into one part. A part that goes with the date after it
    (late Ming, 晚明) becomes a ``lead``."""
    result: list[Token] = []
    for at, token in enumerate(tokens):
        last = len(result) - 1
        while len(result) - last <= 3 and _links_parts(peek(result, last)):
            last -= 1
        earlier = peek(result, last)
        if token.kind == "part":
            if _leads(tokens, at):
                token = replace(token, kind="lead")
            joins = earlier.kind == "lead" or (
                earlier.kind == "part"
                and (token.kind == "part" or peek(result, last - 1).kind == "edge")
            )
            if joins and earlier.twelfths[0] <= token.twelfths[0]:
                token = replace(token, twelfths=(earlier.twelfths[0], token.twelfths[1]))
                del result[last:]
        elif last < len(result) - 1 and earlier.kind in ("lead", "since", "until"):
            del result[last + 1 :]  # the hyphen of mid-1970s and pre-1900
        result.append(token)
    return result


def _links_parts(token: Token) -> bool:
    return token.kind == "range" or token.text in ("or", "或", "、")


def _leads(tokens: list[Token], at: int) -> bool:
    if tokens[at].text.isascii():
        return peek(tokens, at + 1).kind not in ("edge", "comma", "close", "list") or (
            peek(tokens, at + 2).kind == "part"
        )
    follows_date = peek(tokens, at - 1).kind in ("name", "period", "century", "decade")
    return len(tokens[at].text) == 1 and peek(tokens, at + 1).kind == "name" and not follows_date
