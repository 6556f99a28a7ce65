"""Cut a date text into names, numbers, whole calendar dates and the words between them."""

import html
import re
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from profiles.dates.chronology import DATA, Chronology, Meaning, fold, key
from profiles.dates.notations import MONTH_MARK, mark_months, notation_at
from profiles.dates.numerals import CYCLE, NUMERALS, number
from profiles.dates.respelling import respelt
from profiles.dates.spans import Span


@dataclass(frozen=True, slots=True)
class Token:
    """``kind`` is one of those in words.toml, or ``name``, ``number``, ``ordinal``, ``tens``
    (1920s), ``cycle``, ``date``, ``part``, ``month``, a kind of punctuation, or ``word``: text
    that is not understood. ``spaced`` says that a space stands before it."""

    kind: str
    text: str = ""
    value: int = 0
    span: Span | None = None
    twelfths: tuple[int, int] = (0, 12)
    meanings: tuple[Meaning, ...] = ()
    spaced: bool = False


_HAN = "[○◯〇\u3040-\u30fa\u3400-\u9fff\uac00-\ud7a3\ue000-\uf8ff\U00020000-\U0003ffff]"
# A digit zero or a letter O among Chinese numerals, as in 一九０四, belongs to them.
_HAN_RUN = re.compile(f"(?:{_HAN}|(?<=[一二三四五六七八九])[0o]{{1,3}}(?![0-9a-z]))+")
_SPACED_OUT = re.compile(f"(?<={_HAN})(?<!{_HAN}{_HAN}) (?={_HAN}(?!{_HAN}))")
# The 千 of 二千紀 belongs to the word for a millennium.
_NUMERAL = re.compile(f"[{NUMERALS}]{{1,9}}(?!(?<=千)年?纪)")
_NUMBER = re.compile(r"([0-9]{1,3}(?:,[0-9]{3})+(?![0-9])|[0-9]+)(?:('?s|st|nd|rd|th)(?![a-z]))?")
_LATIN = re.compile(r"[a-z]+(?:'[a-z]+)*")
_NEXT_LATIN = re.compile(r"(?:\.[ \-]?|[ \-])([a-z]+(?:'[a-z]+)*)")
_LONGEST_PHRASE = 6
_ORDINALS = (
    "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth "
    "fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth twentyfirst"
)
_PUNCTUATION = {
    **dict.fromkeys("-–/~", "range"),
    **dict.fromkeys(";、&|。", "list"),
    **dict.fromkeys(",:", "comma"),
    **dict.fromkeys("([{<【〔「", "open"),
    **dict.fromkeys(")]}>】〕」", "close"),
    **dict.fromkeys("?%", "circa"),
    MONTH_MARK: "month",
}
_IGNORED = frozenset(" .'\"\\*=©℗·・“”")
# Before folding, which would make the wide tilde of a range into EDTF's "approximately".
_DASHES = str.maketrans(dict.fromkeys("～〜—―─‒→", "–") | dict.fromkeys("‐‑−", "-") | {"\n": ";"})


@cache
def _vocabulary() -> tuple[dict[str, Token], frozenset[str]]:
    """The tokens of the fixed words, and the era names that are everyday words."""
    table = tomllib.loads((DATA / "words.toml").read_text("utf-8"))
    words = {name: Token("cycle", name, place) for name, place in CYCLE.items()}
    for value, word in enumerate(_ORDINALS.split(), 1):
        words[word] = Token("ordinal", word, value)
    for kind, listed in table["kinds"].items():
        words |= {word: Token(kind, word) for word in map(key, listed.split(","))}
    for twelfths, listed in table["parts"].items():
        first, last = map(int, twelfths.split("-"))
        for word in map(key, listed.split(",")):
            words[word] = Token("part", word, twelfths=(first, last))
    return words, frozenset(map(key, table["everyday"].split(",")))


class Tokenizer:
    def __init__(self, chronology: Chronology) -> None:
        words, everyday = _vocabulary()
        names = {}
        for name, meanings in chronology.names.items():
            if name in everyday:
                meanings = tuple(Meaning(m.time, "operator" not in m.time.flags) for m in meanings)
            names[name] = Token("name", name, meanings=meanings)
        # A word keeps its meaning as a name for where that is plain: the era 庚子.
        both = {w: replace(words[w], meanings=names[w].meanings) for w in words.keys() & names}
        self._entries = names | words | both
        self._longest = max(len(entry) for entry in self._entries if not entry.isascii())
        self._cut = lru_cache(maxsize=4096)(self._best_cut)

    def tokens(self, text: str) -> list[Token]:
        text = " ".join(fold(html.unescape(text).strip().translate(_DASHES)).split())
        text = mark_months(respelt(_SPACED_OUT.sub("", text)))
        tokens: list[Token] = []
        at = 0
        while at < len(text):
            found, end = self._at(text, at)
            if found and text[at - 1 : at] == " ":
                found[0] = replace(found[0], spaced=True)
            tokens += found
            at = end
        return list(self._reconsidered(tokens))

    def _at(self, text: str, at: int) -> tuple[list[Token], int]:
        """The tokens that begin at a position, and where they end."""
        if notation := notation_at(text, at):
            kind, span, end = notation
            return [Token(kind, text[at:end], span=span)], end
        if match := _NUMBER.match(text, at):
            digits = match[1].replace(",", "")
            kind = {None: "number", "s": "tens", "'s": "tens"}.get(match[2], "ordinal")
            token = Token(kind, digits, int(digits)) if len(digits) < 8 else Token("word", digits)
            return [token], match.end()
        if match := _HAN_RUN.match(text, at):
            return list(self._cut(match[0])), match.end()
        if match := _LATIN.match(text, at):
            return self._phrase(text, match)
        if text[at] in _IGNORED:
            return [], at + 1
        return [Token(_PUNCTUATION.get(text[at], "word"), text[at])], at + 1

    def _phrase(self, text: str, first: re.Match[str]) -> tuple[list[Token], int]:
        """The longest known phrase of Latin words that begins with a word."""
        phrase, end = first[0].replace("'", ""), first.end()
        best = self._entries.get(phrase, Token("word", phrase)), end
        for _ in range(_LONGEST_PHRASE):
            if not (match := _NEXT_LATIN.match(text, end)):
                break
            phrase, end = phrase + match[1].replace("'", ""), match.end()
            if phrase in self._entries:
                best = self._entries[phrase], end
        return [best[0]], best[1]

    def _best_cut(self, run: str, without: str = "") -> list[Token]:
        """Cut Chinese text so that the fewest characters are unknown, then into the fewest tokens,
        then with the fewest foreign or minor names: 元文宗 is 元 + 文宗, not the Japanese 元文."""
        costs = [(0, 0, 0)] * (len(run) + 1)
        chosen = [Token("word")] * len(run)
        for at in reversed(range(len(run))):
            options = []
            for token in self._options(run, at):
                if token.text != without:
                    unknown, count, minor = costs[at + len(token.text)]
                    unknown += len(token.text) * (token.kind == "word")
                    minor += token.kind == "name" and "main" not in token.meanings[0].time.flags
                    options.append(((unknown, count + 1, minor), token))
            costs[at], chosen[at] = min(options, key=lambda option: option[0])
        tokens, at = [], 0
        while at < len(run):
            tokens.append(chosen[at])
            at += len(chosen[at].text)
        return tokens

    def _options(self, run: str, at: int) -> Iterator[Token]:
        for end in range(min(len(run), at + self._longest), at, -1):
            if token := self._entries.get(run[at:end]):
                yield token
        if (match := _NUMERAL.match(run, at)) and (value := number(match[0])) is not None:
            yield Token("number", match[0], value)
        yield Token("word", match[0] if match else run[at])

    def _reconsidered(self, tokens: list[Token]) -> Iterator[Token]:
        """Take apart an era name that is more likely a dynasty and a word: 宋至元, 元初."""
        for at, token in enumerate(tokens):
            if token.kind == "name" and token.meanings[0].time.kind == "era":
                parts = [] if token.text.isascii() else self._cut(token.text, without=token.text)
                if _is_phrase(parts, opens_text=at == 0) and not _is_era(tokens, at):
                    yield from (replace(parts[0], spaced=token.spaced), *parts[1:])
                    continue
            yield token


def _is_phrase(parts: list[Token], opens_text: bool) -> bool:
    kinds = [part.kind for part in parts]
    return kinds == ["name", "part"] or (kinds == ["range", "name"] and not opens_text)


def _is_era(tokens: list[Token], at: int) -> bool:
    """Whether a year follows the name, or its own dynasty or ruler stands before it."""
    after = [token.kind for token in tokens[at + 1 : at + 3]]
    if after[:1] in (["first_year"], ["cycle"]) or after == ["number", "year"]:
        return True
    before = [token for token in tokens[max(0, at - 2) : at] if token.kind != "period"][-1:]
    owners = [meaning.time for token in before for meaning in token.meanings]
    return any(owner.holds(era.time) for owner in owners for era in tokens[at].meanings)
