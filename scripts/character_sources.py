"""The public data from which the folding and pinyin tables are made."""

import bz2
import subprocess
import tempfile
from collections import Counter
from functools import cache
from importlib.metadata import distribution
from pathlib import Path

DATA = Path(__file__).resolve().parents[1] / "profiles" / "data" / "text"
UNICODE = Path("/usr/share/unicode")  # Debian's unicode-data


@cache
def unihan(file: str, field: str) -> dict[str, list[str]]:
    """Each character's values of one Unihan field."""
    with bz2.open(UNICODE / f"Unihan_{file}.txt.bz2", "rt", encoding="utf-8") as lines:
        rows = (line.rstrip("\n").split("\t") for line in lines if f"\t{field}\t" in line)
        return {character(row[0]): row[2].split() for row in rows if row[0].startswith("U+")}


def character(code: str) -> str:
    """The character that Unihan writes as U+4E00 or U+4E00<kMatthews."""
    return chr(int(code.removeprefix("U+").partition("<")[0], 16))


def unihan_version() -> str:
    with bz2.open(UNICODE / "Unihan_Variants.txt.bz2", "rt", encoding="utf-8") as lines:
        return next(line.split()[-1] for line in lines if "Unicode version" in line)


def opencc_dictionary(name: str) -> dict[str, list[str]]:
    """One of OpenCC's dictionaries: each key's conversions, the preferred one first."""
    folder = Path(str(distribution("opencc").locate_file("opencc/clib")))
    with tempfile.TemporaryDirectory() as scratch:
        text = Path(scratch) / "dictionary.txt"
        packed = folder / "share" / "opencc" / f"{name}.ocd2"
        command = [folder / "bin" / "opencc_dict", "-i", packed, "-o", text]
        subprocess.run([*command, "-f", "ocd2", "-t", "text"], check=True)
        rows = (line.split("\t") for line in text.read_text("utf-8").splitlines())
        return {key: values.split() for key, values in rows}


@cache
def frequencies() -> Counter[str]:
    """How often each character occurs, by the word counts of jieba's dictionary."""
    counts: Counter[str] = Counter()
    path = Path(str(distribution("jieba").locate_file("jieba/dict.txt")))
    for line in path.read_text("utf-8").splitlines():
        word, count, _ = line.split()
        for part in word:
            counts[part] += int(count)
    return counts


def groups(name: str) -> list[str]:
    """The space-separated entries of one of the project's own lists."""
    lines = (DATA / name).read_text("utf-8").splitlines()
    return [group for line in lines if not line.startswith("#") for group in line.split()]
