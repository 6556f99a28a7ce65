"""Write profiles/data/text/pinyin.txt. Run it after make_folding_table.py."""

from collections import defaultdict

from character_sources import DATA, frequencies, groups, unihan, unihan_version
from make_folding_table import established

from profiles.text.folding import Folding

# Interjections and dialect sounds, which would let many more English words read as pinyin.
LEFT_OUT = {"m", "n", "ng", "hm", "hng", "r", "o", "lo", "yo", "ei", "eng", "dia", "den", "kei"}
LEFT_OUT |= {"tei", "cei", "rua", "chua", "fiao", "biang", "din", "len", "nia", "nun", "wong"}


def listed(field: str, member: str) -> list[str]:
    return [value.rpartition(":")[2] for value in unihan("Readings", field).get(member, ())]


def table() -> str:
    fold, common = Folding().fold, established()
    characters: dict[str, set[str]] = defaultdict(set)
    for member in unihan("Readings", "kMandarin"):
        # A rare variant's other meanings would give the common character strange readings.
        if member in common or fold(member) == member:
            standard = listed("kTGHZ2013", member) or listed("kXHC1983", member)
            for reading in listed("kMandarin", member) + standard:
                characters[fold(reading)].add(fold(member))
    for group in groups("readings.txt"):
        characters[group[1:]].add(fold(group[0]))
    counts = frequencies()
    lines = [
        f"{syllable} {''.join(sorted(members, key=lambda c: (-counts[c], c)))}\n"
        for syllable, members in sorted(characters.items())
        if syllable not in LEFT_OUT and syllable.isalpha()
    ]
    return (
        "# Made by scripts/make_pinyin_table.py; do not edit. A syllable, then its characters.\n"
        f"# From Unihan {unihan_version()} and readings.txt; see NOTICE.txt.\n" + "".join(lines)
    )


if __name__ == "__main__":
    (DATA / "pinyin.txt").write_text(table(), "utf-8", newline="\n")
