"""Find the words of a query that say that they are a time: 宋代, 乾隆年間, 18th century."""

import re
from collections.abc import Callable, Iterable, Iterator

from indexers.search.cutting import Word
from indexers.search.matches import NOTHING, Matcher, all_of, any_of
from indexers.search.plan import Except, Node
from profiles.dates import DateReader, Dating
from profiles.query import Years
from profiles.text import pinyin

#: A bare name will not do: 宋 is also a surname, and 大觀 and 宣和 begin the titles of books.
_LAST_WORD = re.compile(
    r"(?:[代朝期纪初末]|年间|[初中末]叶|^(?:dynasty|period|reign|era|century))$"
)
#: English puts these alone before a noun: Ming lacquer, Qianlong enamel.
_ADJECTIVE = re.compile(
    "tang|ming|qing|yongle|xuande|chenghua|jiajing|wanli"
    "|kangxi|yongzheng|qianlong|jiaqing|daoguang|guangxu"
)
_MOST_WORDS = 4
#: Museums begin a title with its dynasty: 宋緙絲山水. 金 and 夏 there are nearly always words.
_TITLE_PREFIXES = {name: (name,) for name in ("隋", "唐", "遼", "元", "明", "清", "民國")} | {
    "漢": ("漢", "西漢", "東漢"),
    "晉": ("晉", "西晉", "東晉"),
    "宋": ("宋", "北宋", "南宋"),
}
#: Titles that only seem to: reign eras of other dynasties, everyday words, and well-known names.
_FALSE_STARTS = {
    "漢": "漢元通寶 漢文 漢宮 漢字 漢語",
    "唐": "唐國通寶 唐卡 唐寅 唐伯虎 唐岱",
    "宋": "宋克 宋旭 宋曹書 宋體",
    "元": "元豐 元祐 元符 元嘉 元亨 元祿 元宵 元旦 元寶",
    "明": "明道 明治 明皇 明妃 明月 明信片",
    "清": "清泰 清寧 清明 清溪 清供 清淨 清真",
}
_UNDATED = Except(Years(None, None))


def by_period(words: list[Word], dates: DateReader) -> Iterator[tuple[list[Word], Dating | None]]:
    """The words in runs, each with its dating if it names a period."""
    done = 0
    ends = [end for end, word in enumerate(words, 1) if _LAST_WORD.search(word.core)]
    if len(words) > 1 and _ADJECTIVE.fullmatch(words[0].core) and not _is_of_a_name(words[1].core):
        ends.insert(0, 1)
    for start in range(ends[-1] if ends else 0):
        for end in reversed(ends):
            if not done <= start < end <= start + _MOST_WORDS:
                continue
            if dating := dates.read_period(_text(run := words[start:end])):
                if done < start:
                    yield words[done:start], None
                yield run, dating
                done = end
    if done < len(words):
        yield words[done:], None


def _is_of_a_name(word: str) -> bool:
    """Tang Yin, Yongle dadian, Qianlong Emperor"""
    return word == "emperor" or bool(pinyin.characters(word) or pinyin.syllables(word))


def _text(run: list[Word]) -> str:
    """Without the character left over at its end: the 瓶 of 宋代瓶."""
    joiner = "" if run[-1].chinese else " "
    return joiner.join(word.text for word in run).removesuffix(run[-1].after)


def by_title(dynasty: str, titles: Matcher, fold: Callable[[str], str]) -> Node:
    """The records without years whose title begins with the dynasty."""

    def starting(words: Iterable[str]) -> Node:
        return any_of([titles.phrase(fold(word), at_start=True) for word in words])

    if dynasty not in _TITLE_PREFIXES:
        return NOTHING
    seeming = starting(_FALSE_STARTS.get(dynasty, "").split())
    return all_of([starting(_TITLE_PREFIXES[dynasty]), Except(seeming), _UNDATED])


def years_label(dating: Dating) -> str:
    """For the list of expansions: 960–1279, 206 BCE–220, 1912–."""
    years = dict.fromkeys(dating.span or ())
    return "–".join("" if not y else str(y) if y > 0 else f"{-y} BCE" for y in years)
