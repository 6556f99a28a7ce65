"""Near spellings for words that find nothing, taken from the records themselves.

The word is searched with one slip undone in every way, and the highlights show how the records
spell it. So this needs no word list, and suggests nothing that the public cannot find.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, islice, product, zip_longest

from gateway.search.aside import count_aside, search_aside
from gateway.search.core import Gateway
from gateway.search.messages import SearchRequest
from indexers.analysis.tokens import CHINESE, has_chinese
from indexers.search.cutting import cut
from profiles.query import ONE_CHARACTER, Term, any_of
from profiles.text import pinyin

#: Neither an access point before its colon, nor an excluded word, nor part of a number.
_WORD = re.compile(rf"(?<![\w-])(?:[{CHINESE}]{{2,16}}|[A-Za-zÀ-ɏ]{{4,20}})(?![\w:：*])")
_MOST_WORDS, _MOST_VARIANTS, _HITS_READ = 4, 120, 40


async def near_spellings(
    gateway: Gateway, text: str, repositories: Sequence[str] = (), limit: int = 3
) -> list[str]:
    """The text with its unknown words respelt, the likeliest first."""
    speller = _Speller(gateway, tuple(repositories))
    respelt = [text]
    for found in reversed(list(islice(_WORD.finditer(text), _MOST_WORDS))):
        if words := await speller.respellings(found[0]):
            start, end = found.span()
            respelt = [old[:start] + word + old[end:] for word in words for old in respelt][:limit]
    return [other for other in respelt if other != text]


class _Speller:
    def __init__(self, gateway: Gateway, repositories: tuple[str, ...]) -> None:
        self._gateway, self._repositories = gateway, repositories
        self._fold = gateway.workspace.folding.fold

    async def respellings(self, word: str) -> list[str]:
        if await self._is_known(word):
            return []
        folded = self._fold(word)
        if found := await self._nearest(folded):
            return found
        # 宋代山水話 stands nowhere in one piece, but 山水畫 does.
        pieces = cut(folded, self._gateway.workspace.planner.segmenter)
        for piece in (p.text for p in pieces if len(pieces) > 1 and len(folded) == len(word)):
            if not await self._is_known(piece) and (found := await self._nearest(piece)):
                start = folded.index(piece)
                return [word[:start] + other + word[start + len(piece) :] for other in found]
        return []

    async def _is_known(self, word: str) -> bool:
        return await count_aside(self._gateway, SearchRequest(Term(word), self._repositories)) > 0

    async def _nearest(self, word: str) -> list[str]:
        most = min(_MOST_VARIANTS, self._gateway.config.limits.clauses)
        # An input method's usual slip is other characters with the same sound.
        for terms in (_phrases(_homophones(word)), _sounds(word), _phrases(_slips(word))):
            if (some := list(islice(terms, most))) and (found := await self._written(word, some)):
                return found
        return []

    async def _written(self, word: str, terms: list[Term]) -> list[str]:
        request = SearchRequest(any_of(terms), self._repositories, limit=_HITS_READ, expand=False)
        uses: Counter[str] = Counter()
        spelling: dict[str, str] = {}
        for hit in (await search_aside(self._gateway, request)).hits:
            for number, start, end in hit.highlights:
                text = hit.entry.record.fields[number].value[start:end]
                if has_chinese(word):
                    text = "".join(text.split())
                is_alike = has_chinese(text) == has_chinese(word) and text.isalnum()
                if is_alike and abs(len(text) - len(word)) <= 1:
                    uses[self._fold(text)] += 1
                    spelling.setdefault(self._fold(text), text)
        return [spelling[key] for key, _ in uses.most_common(3)]


def _phrases(texts: Iterator[str]) -> Iterator[Term]:
    return (Term(text, mode="phrase") for text in texts)


def _sounds(word: str) -> Iterator[Term]:
    """The whole word in pinyin, which finds names and titles however many characters are wrong."""
    readings = product(*map(pinyin.readings, word))
    return (Term(" ".join(syllables)) for syllables in islice(readings, 4))


def _homophones(word: str) -> Iterator[str]:
    """The word with one character replaced by one that sounds alike, the commonest first."""
    by_place = [
        [word[:at] + other + word[at + 1 :] for other in pinyin.characters(reading)]
        for at, character in enumerate(word)
        for reading in pinyin.readings(character)
    ]
    return filter(None, chain.from_iterable(zip_longest(*by_place)))


def _slips(word: str) -> Iterator[str]:
    """Two characters swapped, or one wrong, missing or extra."""
    chinese = has_chinese(word)
    # A mask for the first letter would read the whole dictionary.
    for at in range(0 if chinese else 1, len(word) + (not chinese)):
        before, here, after = word[:at], word[at : at + 1], word[at + 1 :]
        yield before + after[:1] + here + after[1:]
        if len(word) > 3 or (len(word) == 3 and at == 1):
            yield before + ONE_CHARACTER + after
        if at and len(word) > 2:
            yield before + ONE_CHARACTER + here + after
        if len(word) > 3 and (not chinese or 0 < at < len(word) - 1):
            yield before + after
