"""Write profiles/data/text/folding.txt. Needs Debian's unicode-data.

Sources join classes of characters in the order of their trustworthiness:

1. Every change that OpenCC makes between the scripts, in characters and in phrases.
2. The project's own list, variants.txt.
3. OpenCC's other candidates, its Hong Kong and Japanese forms, and Unicode's radical forms.
4. Unihan's variants, which hold errors and loose synonyms: see ``add_unihan``.

No link joins characters that apart.txt lists; steps 1 and 2 stop with an error if they would.
"""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from importlib.metadata import version
from itertools import permutations

from character_sources import (
    DATA,
    UNICODE,
    character,
    frequencies,
    groups,
    opencc_dictionary,
    unihan,
    unihan_version,
)

Link = tuple[str, str]

CONVERSIONS = (
    *("TSCharacters", "TSCharactersExt", "TSPhrases"),
    *("STCharacters", "STPhrases", "STPhrases_GeneratedFromRegionalPhrases"),
    *("TWVariants", "TWVariantsPhrases", "TWVariantsRev", "TWVariantsRevPhrases"),
)
# OpenCC respells a few words (想象, 坐标, 呆着) with a character that is another in both scripts.
RESPELT = ("象像", "坐座", "呆待")
REGIONAL = ("HKVariants", "HKVariantsRev", "JPShinjitaiCharacters", "JPShinjitaiCharactersRev")


class Classes:
    """Sets of characters that fold alike."""

    def __init__(self, apart: Iterable[str]) -> None:
        self.members: dict[str, frozenset[str]] = {}
        self.apart: dict[str, set[str]] = defaultdict(set)
        for group in apart:
            for one, other in permutations(group, 2):
                self.apart[one].add(other)

    def of(self, member: str) -> frozenset[str]:
        return self.members.get(member) or frozenset(member)

    def join(self, one: str, other: str) -> bool:
        """Join two characters' classes, unless that would join characters that stay apart."""
        first, second = (self.of(unicodedata.normalize("NFKC", c)) for c in (one, other))
        if any(self.apart[member] & second for member in first):
            return False
        self.members.update(dict.fromkeys(first | second, first | second))
        return True


def opencc_links(names: Iterable[str], candidates: int | None = None) -> Iterator[Link]:
    for name in names:
        for key, values in opencc_dictionary(name).items():
            for value in values[: candidates if len(key) == 1 else 1]:
                yield from ((a, b) for a, b in zip(key, value, strict=True) if a != b)


def radical_links() -> Iterator[Link]:
    """Radicals that NFKC leaves, with the ideographs that they look like."""
    for line in (UNICODE / "EquivalentUnifiedIdeograph.txt").read_text("utf-8").splitlines():
        if line.startswith("2E"):
            codes, ideograph = line.partition("#")[0].split(";")
            first, _, last = codes.strip().partition("..")
            for code in range(int(first, 16), int(last or first, 16) + 1):
                yield chr(code), character(ideograph.strip())


def sounds(members: Iterable[str]) -> set[str]:
    """The toneless Mandarin readings of any of these characters."""
    found = set()
    for member in members:
        for field in ("kMandarin", "kHanyuPinyin"):
            for value in unihan("Readings", field).get(member, ()):
                letters = unicodedata.normalize("NFD", value.rpartition(":")[2])
                found.update(letters.encode("ascii", "ignore").decode().split(","))
    return found


def established() -> set[str]:
    """Characters in use in their own right: China's general standard and Big5's common part."""
    big5 = unihan("OtherMappings", "kBigFive")
    common = {member for member, (code,) in big5.items() if code <= "C67E"}
    return common | set(unihan("OtherMappings", "kTGH"))


def add_unihan(classes: Classes, fields: Iterable[str]) -> None:
    """Let rare characters join the class that Unihan links them to, without forming chains.

    A link counts only if the two sides share a reading, or one has none. A class with an
    established character never moves. A rare class joins an established one only if it is linked
    to no second one, and another rare class only if neither is linked to anything else.
    """
    linked: dict[frozenset[str], set[frozenset[str]]] = defaultdict(set)
    for field in fields:
        for member, codes in unihan("Variants", field).items():
            for code in codes:
                one, other = classes.of(member), classes.of(character(code))
                heard = sounds(one), sounds(other)
                if one != other and (heard[0] & heard[1] or not all(heard)):
                    linked[one].add(other)
                    linked[other].add(one)
    fixed = established()
    for rare in sorted((members for members in linked if not members & fixed), key=min):
        targets = [members for members in linked[rare] if members & fixed] or [*linked[rare]]
        if len(targets) == 1 and (targets[0] & fixed or linked[targets[0]] == {rare}):
            classes.join(min(rare), min(targets[0]))


def build() -> Classes:
    classes = Classes(groups("apart.txt"))
    listed = [(group[0], variant) for group in groups("variants.txt") for variant in group[1:]]
    for one, other in (*opencc_links(CONVERSIONS, candidates=1), *listed):
        if not classes.join(one, other) and one + other not in RESPELT:
            raise SystemExit(f"{one} and {other} must fold alike, but apart.txt forbids it")
    for one, other in (*opencc_links(CONVERSIONS + REGIONAL), *radical_links()):
        classes.join(one, other)
    add_unihan(classes, ("kZVariant", "kSimplifiedVariant", "kTraditionalVariant"))
    add_unihan(classes, ("kSemanticVariant",))
    return classes


def table() -> str:
    standard = unihan("OtherMappings", "kTGH")

    def usualness(member: str) -> tuple[bool, int, bool, bool, int]:
        radical, basic = member < "\u3000", "\u4e00" <= member <= "\u9fff"
        return member in standard, frequencies()[member], not radical, basic, -ord(member)

    lines = []
    for members in set(build().members.values()):
        usual = max(members, key=usualness)
        if len(members) > 1:
            lines.append(f"{usual} {''.join(sorted(members - {usual}))}\n")
    return (
        "# Made by scripts/make_folding_table.py; do not edit. A character, then its variants.\n"
        f"# From OpenCC {version('opencc')}, Unihan {unihan_version()} and variants.txt; "
        "see NOTICE.txt.\n" + "".join(sorted(lines))
    )


if __name__ == "__main__":
    (DATA / "folding.txt").write_text(table(), "utf-8", newline="\n")
