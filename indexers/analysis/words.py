"""jieba, on a folded dictionary that is loaded one first character at a time.

jieba's own start-up builds half a million prefixes and caches them in the shared temporary
folder. Loading only the words that a text could hold is quicker and writes nothing.
"""

import hashlib
import re
import sys
import threading
from collections import defaultdict
from collections.abc import Iterable
from functools import cache, lru_cache
from importlib.util import find_spec
from operator import itemgetter
from pathlib import Path
from typing import Any

from profiles.text.folding import Folding

VOCABULARY = Path(__file__).parent.parent / "data" / "museum-words.txt"

#: The sum of the frequencies in the dictionary of jieba 0.42.1.
_TOTAL = 60_101_967
#: The frequency of an added word: enough to win over most ways of splitting it.
_ADDED = 300
#: A dictionary word at least this frequent, and not tagged as a name, is an everyday word.
_EVERYDAY = 30
_NAME_TAGS = ("nr", "ns")
#: Neighbouring lines that begin with one character.
_BLOCK = re.compile(r"((.).*+(?:\n\2.*+)*+)")

_importing = threading.Lock()
_dictionary: dict[str, list[str]] = {}
_by_folding: dict[str, dict[str, list[str]]] = {}


def _load_jieba() -> Any:
    with _importing:
        # jieba tries pkg_resources, which is slow to import and warns; it does well without.
        block = "pkg_resources" not in sys.modules
        if block:
            sys.modules["pkg_resources"] = None  # type: ignore[assignment]
        try:
            import jieba
        finally:
            if block:
                del sys.modules["pkg_resources"]
        return jieba


def _dictionary_lines(folding: Folding) -> dict[str, list[str]]:
    """jieba's dictionary (word, frequency, tag) in blocks of lines, by folded first character."""
    with _importing:
        if not _dictionary:
            spec = find_spec("jieba")
            assert spec is not None and spec.origin is not None
            text = Path(spec.origin).with_name("dict.txt").read_text("utf-8")
            for block, first in _BLOCK.findall(text):
                _dictionary.setdefault(first, []).append(block)
        if folding.version not in _by_folding:
            _by_folding.clear()
            folded = _by_folding[folding.version] = {}
            firsts = folding.fold(" ".join(_dictionary)).split(" ")
            for first, blocks in zip(firsts, _dictionary.values(), strict=True):
                folded.setdefault(first, []).extend(blocks)
        return _by_folding[folding.version]


class Segmenter:
    """Cuts runs of folded Chinese characters into words. Safe to share between threads."""

    def __init__(self, folding: Folding, words: Iterable[str] = ()) -> None:
        shipped = VOCABULARY.read_text("utf-8").splitlines()
        text = " ".join([*(line for line in shipped if not line.startswith("#")), *words])
        added = sorted(set(folding.fold(text).split()))
        self.version = hashlib.sha256(" ".join(added).encode()).hexdigest()[:16]
        self._folding = folding
        self._added: dict[str, list[str]] = defaultdict(list)
        self._blocks: dict[str, list[str]] = {}
        self._loaded: set[str] = set()
        self._everyday = cache(self._everyday_words)
        self._cut = lru_cache(maxsize=1 << 14)(self._route)
        self._lock = threading.Lock()
        self._tokenizer: Any = None
        self.add(added)

    def add(self, folded_words: Iterable[str]) -> None:
        with self._lock:
            for word in folded_words:
                self._added[word[0]].append(word)
                self._loaded.discard(word[0])
            self._cut.cache_clear()

    def cut(self, run: str) -> list[str]:
        if len(run) < 3:
            return [run]
        return self._cut(run)

    def _route(self, run: str) -> list[str]:
        self._need(run)
        route: dict[int, tuple[float, int]] = {}
        # Tokenizer.cut would set rare and private-use characters apart before looking them up.
        self._tokenizer.calc(run, self._tokenizer.get_DAG(run), route)
        words, start = [], 0
        while start < len(run):
            end = route[start][1] + 1
            words.append(run[start:end])
            start = end
        return words

    def is_everyday(self, folded_word: str) -> bool:
        return folded_word in self._everyday(folded_word[:1])

    def warm(self) -> None:
        """Do now the loading that the first long word would otherwise wait for."""
        self._need("一")

    def _need(self, characters: str) -> None:
        if self._loaded.issuperset(characters):
            return
        with self._lock:
            if self._tokenizer is None:
                self._blocks = _dictionary_lines(self._folding)
                self._tokenizer = _load_jieba().Tokenizer()
                self._tokenizer.total, self._tokenizer.initialized = _TOTAL, True
            for character in set(characters) - self._loaded:
                self._load(character)
                self._loaded.add(character)

    def _load(self, first: str) -> None:
        words, counts, _ = self._entries(first)
        # Words that fold alike keep the highest frequency.
        pairs = [
            *zip(words, map(int, counts), strict=True),
            *((w, _ADDED) for w in self._added[first]),
        ]
        found = dict(sorted(pairs, key=itemgetter(1)))
        prefixes = {word[:end] for word in found if len(word) > 2 for end in range(2, len(word))}
        self._tokenizer.FREQ.update(dict.fromkeys([first, *prefixes], 0) | found)

    def _entries(self, first: str) -> tuple[list[str], list[str], list[str]]:
        """The dictionary's folded words that begin with a character, their frequencies and tags."""
        cells = " ".join(self._blocks.get(first, ())).split()
        words = self._folding.fold(" ".join(cells[::3])).split()
        return words, cells[1::3], cells[2::3]

    def _everyday_words(self, first: str) -> frozenset[str]:
        self.warm()
        return frozenset(
            word
            for word, count, tag in zip(*self._entries(first), strict=True)
            if int(count) >= _EVERYDAY and not tag.startswith(_NAME_TAGS)
        )
