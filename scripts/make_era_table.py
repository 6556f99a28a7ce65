"""Make the tables of reign eras and rulers in profiles/data/dates from the sanmiao package.

    pip download --no-deps sanmiao==0.2.12
    python scripts/make_era_table.py sanmiao-0.2.12-py3-none-any.whl

The wheel is read as an archive and none of its code runs. Pinyin comes from Unihan.
"""

import csv
import io
import re
import sys
import unicodedata
from bisect import bisect_right
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from zipfile import ZipFile

from character_sources import unihan

from profiles.dates.chronology import DATA, rows
from profiles.dates.spans import historical

Row = dict[str, str]

# The source's dynasty ids whose names differ from those of periods.tsv, or are shared.
RENAMED = {
    "45": "玄漢", "48": "曹魏", "49": "蜀漢", "50": "孫吳", "54": "前趙", "71": "胡夏",
    "98": "王鄭", "99": "武周", "101": "楊吳", "106": "馬楚", "112": "閩國", "137": "伽倻",
}  # fmt: skip
# Dynasties that the source keeps whole: the year of the break, and the names before and after.
HALVED = {"晉": (317, "西晉", "東晉"), "宋": (1127, "北宋", "南宋"), "清": (1636, "後金", "清")}
CHINESE_CALENDARS = {"1", "2", "3"}
# Readings in era names that are not the character's commonest.
READINGS = {"長": "chang", "重": "chong", "調": "tiao", "樂": "le", "乾": "qian", "地": "di"}
# Titles that the source lacks, by dynasty and a name that it has.
TITLES = {
    ("秦", "嬴政"): "始皇 始皇帝",
    ("秦", "嬴胡亥"): "二世 二世皇帝",
    ("孫吳", "孫權"): "大帝",
    ("武周", "聖神皇帝"): "武則天 則天武后 武后 則天",
    ("唐", "玄宗"): "明皇",
    ("南唐", "李煜"): "後主 李後主",
    ("元", "順帝"): "順帝 惠宗 順宗",
    ("朝鮮", "宣宗"): "宣祖",
    ("朝鮮", "英宗"): "英祖",
    ("朝鮮", "正宗"): "正祖",
    ("唐", "景宗"): "哀帝 昭宣帝",
    ("明", "代宗"): "景帝",
    ("明", "熹宗"): "憙宗",
    ("明", "思宗"): "思宗 毅宗 莊烈帝 懷宗",
}
# Titles that the source gives to the wrong ruler, by dynasty and that ruler's first year.
MISNAMED = {
    ("唐", 847): {"懿宗": "宣宗"},
    ("高麗", 1147): {"元宗": "毅宗"},
    ("金", 1213): {"哀帝": "宣宗", "哀皇帝": "宣宗"},
}
# Rulers whose first reign, or whose years before the dynasty had its name, the source lacks.
FIRST_YEARS = {("元", "世祖"): 1260, ("明", "英宗"): 1436, ("北宋", "英宗"): 1064}
TITLE = re.compile(".{1,3}[宗祖帝王后君公主侯]|.{2,3}天皇")


@dataclass
class Reign:
    """An era or a ruler."""

    dynasty: str
    first: int
    last: int | None
    names: list[str] = field(default_factory=list)


def whole(number: str) -> int:
    return int(float(number))


def table(wheel: ZipFile, name: str) -> list[Row]:
    """One of the source's tables, whose whole numbers are sometimes written 12.0."""
    lines = io.StringIO(wheel.read(f"sanmiao/data/{name}.csv").decode())
    return [{k: v.removesuffix(".0") for k, v in row.items()} for row in csv.DictReader(lines)]


def dynasty_at(row: Row, names: dict[str, str], year: int) -> str:
    name = RENAMED.get(row["dyn_id"], names[row["dyn_id"]])
    if name not in HALVED:
        return name
    split, before, after = HALVED[name]
    return before if year < split else after


def lunar_years(wheel: ZipFile) -> list[tuple[float, int]]:
    """The day on which each Chinese year began, with its number."""
    starts: dict[int, float] = {}
    for month in table(wheel, "lunar_table_dump"):
        if month["cal_stream"] in CHINESE_CALENDARS:
            year, day = whole(month["ind_year"]), float(month["nmd_jdn"])
            starts[year] = min(day, starts.get(year, day))
    return sorted((day, year) for year, day in starts.items())


def years_of(era: Row, new_years: list[tuple[float, int]]) -> tuple[int, int]:
    """An era's first and last year. The source may end it on the first day of the next."""
    first, last = whole(era["era_start_year"]), whole(era["era_end_year"])
    if era["cal_stream"] in CHINESE_CALENDARS and era["era_end_jdn"]:
        at = bisect_right(new_years, (float(era["era_end_jdn"]) - 2, 0)) - 1
        if new_years[at][1] == last - 1 >= first:
            last -= 1
    return historical(first), historical(last)


def without_continuations(eras: list[Reign]) -> list[Reign]:
    """Join to its era a row that starts while the era runs: years are not counted afresh."""
    kept: list[Reign] = []
    running: dict[tuple[str, str], Reign] = {}
    for era in sorted(eras, key=lambda era: era.first):
        earlier = running.get((era.dynasty, era.names[0]))
        if earlier and earlier.last and era.last and era.first <= earlier.last:
            earlier.last = max(earlier.last, era.last)
        else:
            running[era.dynasty, era.names[0]] = era
            kept.append(era)
    return kept


def corrected(eras: list[Reign]) -> list[Reign]:
    for dynasty, name, first, last, others in rows("corrections.tsv"):
        if first:
            eras = [era for era in eras if (era.dynasty, era.names[0]) != (dynasty, name)]
            if first == "-":
                continue
            eras.append(Reign(dynasty, int(first), int(last) if last else None, [name]))
        named = [era for era in eras if (era.dynasty, era.names[0]) == (dynasty, name)]
        if not named:
            raise SystemExit(f"corrections.tsv: the source has no era {dynasty} {name}")
        for era in named:
            era.names += filter(None, others.split(";"))
    return eras


def pinyin(name: str) -> str:
    readings = unihan("Readings", "kMandarin")
    toned = "".join(READINGS.get(character) or readings[character][0] for character in name)
    return unicodedata.normalize("NFD", toned).encode("ascii", "ignore").decode().capitalize()


def rulers_of(
    wheel: ZipFile, dynasties: dict[str, str], years: dict[str, list[tuple[int, int]]]
) -> list[Reign]:
    """Rulers, from the year that counts as their first: often the one after their accession."""
    tags: dict[str, list[str]] = defaultdict(list)
    for tag in table(wheel, "rul_can_name") + table(wheel, "ruler_tags"):
        tags[tag["person_id"]].append(tag["string"])
    rulers: dict[tuple[str, str], Reign] = {}
    for row in table(wheel, "ruler_table"):
        if not (row["emp_start_year"] and row["emp_end_year"]):
            continue
        first, last = (historical(whole(row[key])) for key in ("emp_start_year", "emp_end_year"))
        if own := years.get(row["person_id"]):
            starts, ended = {start for start, _ in own}, max(end for _, end in own)
            first += first not in starts and first + 1 in starts and first + 1 <= last
            last = ended if first <= ended == last - 1 > -200 else last
        dynasty, known = dynasty_at(row, dynasties, first), tags[row["person_id"]]
        names = [name for name in known if TITLE.fullmatch(name)]
        names += [name[:2] for name in known if name[1:2] in ("宗", "祖") and len(name) > 3][:1]
        names = [MISNAMED.get((dynasty, first), {}).get(name, name) for name in names]
        for (house, name), titles in TITLES.items():
            if house == dynasty and any(tag.startswith(name) for tag in known):
                names += titles.split()
        first = next((FIRST_YEARS[dynasty, n] for n in names if (dynasty, n) in FIRST_YEARS), first)
        if names and first <= last:
            ruler = Reign(dynasty, first, last, list(dict.fromkeys(names)))
            ruler = rulers.setdefault((dynasty, row["person_id"]), ruler)
            ruler.first, ruler.last = min(first, ruler.first), max(last, ruler.last or last)
    return list(rulers.values())


def write(name: str, reigns: list[Reign], source: str) -> None:
    lines = [
        f"# Made by scripts/make_era_table.py from {source}: see NOTICE.txt. Do not edit.",
        "dynasty\tfirst\tlast\tnames",
    ]
    for reign in sorted(reigns, key=lambda reign: (reign.first, reign.dynasty, reign.names)):
        lines.append(f"{reign.dynasty}\t{reign.first}\t{reign.last or ''}\t{';'.join(reign.names)}")
    (DATA / name).write_text("\n".join(lines) + "\n", "utf-8")


def main(path: Path) -> None:
    wheel = ZipFile(path)
    dynasties = {row["dyn_id"]: row["dyn_name"] for row in table(wheel, "dynasty_table_dump")}
    new_years = lunar_years(wheel)
    eras: list[Reign] = []
    years: dict[str, list[tuple[int, int]]] = defaultdict(list)
    corrections = {(row[0], row[1]): row[2:4] for row in rows("corrections.tsv") if row[3]}
    for row in table(wheel, "era_table"):
        first, last = years_of(row, new_years)
        dynasty = dynasty_at(row, dynasties, first)
        if row["era_name"]:
            eras.append(Reign(dynasty, first, last, [row["era_name"]]))
        right = corrections.get((dynasty, row["era_name"]))
        years[row["ruler_id"]].append((int(right[0]), int(right[1])) if right else (first, last))

    periods = {row[0]: row[4].split() for row in rows("periods.tsv")}
    eras = corrected(without_continuations(eras))
    if unknown := {era.dynasty for era in eras} - periods.keys():
        raise SystemExit(f"periods.tsv lacks {sorted(unknown)}")
    rulers = [ruler for ruler in rulers_of(wheel, dynasties, years) if ruler.dynasty in periods]
    for era in eras:
        if "main" in periods[era.dynasty]:
            era.names.append(pinyin(era.names[0]))
    for ruler in rulers:
        if "main" in periods[ruler.dynasty]:
            ruler.names += dict.fromkeys([pinyin(name) for name in ruler.names if len(name) == 2])

    source = " ".join(path.name.split("-")[:2])
    write("eras.tsv", eras, source)
    write("rulers.tsv", rulers, source)
    licence = next(name for name in wheel.namelist() if name.endswith("/LICENSE"))
    (DATA / "LICENSE-sanmiao.txt").write_bytes(wheel.read(licence))
    print(f"{len(eras)} eras, {len(rulers)} rulers")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    main(Path(sys.argv[1]))
