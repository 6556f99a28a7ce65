"""Which of a record's values give its years, dynasties and centuries."""

import pickle

import pytest

from profiles.dates import DateReader, Dating, Era, Span
from profiles.record import Field, Record


def record(*fields):
    return Record("1", tuple(Field(*field.split("=")) for field in fields))


@pytest.mark.parametrize(
    ("fields", "years", "text"),
    [
        (["date.issued=1990", "date.created=清康熙"], (1662, 1722), "清康熙"),
        (["date.catalogingDate=1996", "date.issued=民85"], (1996, 1996), "民85"),
        (["date=2003-03-11T14:00:50Z", "date=1997"], (1997, 1997), "1997"),
        (["date=清", "date=1753"], (1753, 1753), "1753"),
        (["date=宋", "date=金"], (960, 1279), "宋; 金"),
        (
            ["date.created=唐", "date.created.start=712", "date.created.end=756"],
            (712, 756),
            "唐",
        ),
        (["date.created.start=-221.0", "date.created.end=8"], (-221, 8), "-221.0/8"),
        (["date.created.start=1700"], (1700, None), "1700"),
        (["date.created.start=1700", "date.created=清"], (1700, 1911), "清"),
        (["date.begin=1999-12-01", "date.end=2000-02-01"], (1999, 2000), "1999-12-01/2000-02-01"),
        (["date.begin=1999-12-01"], (1999, 1999), "1999-12-01"),
        (["creator.dynasty=明", "coverage.temporal.periodOfUse=清"], (1644, 1911), "清"),
        (["coverage=紹興", "coverage=高麗", "coverage=南宋"], (1127, 1279), "南宋"),
        (["coverage=北宋的開封", "creator.dynasty=元"], (1271, 1368), "元"),
    ],
)
def test_years_come_from_making_then_coverage_then_the_creator(reader, fields, years, text):
    dating = reader.date(record(*fields))
    assert (dating.span, dating.text) == (years, text)


@pytest.mark.parametrize(
    "field",
    [
        "date.catalogingDate=1996",
        "date.acquired=1996",
        "date.modified=1996",
        "date.available=1996",
        "date.somethingElse=1996",
        "date=編目日期：1996-03-21",
        "coverage.spatial=明",
        "contributor.dynasty=明",
        "creator.dates=967/1028",
    ],
)
def test_other_dates_give_no_years(reader, field):
    assert reader.date(record(field)) == Dating()


def test_a_start_that_is_itself_open_gives_no_years(reader):
    assert reader.date(record("date.created.start=先秦")).span is None


def test_what_is_not_understood_is_kept_and_reported(reader):
    assert reader.date(record("date.created=待考")) == Dating(text="待考", unread=("待考",))
    dating = reader.date(record("date.created=待考", "creator.dynasty=宋"))
    assert (dating.span, dating.unread) == ((960, 1279), ("待考",))


@pytest.mark.parametrize(
    ("text", "dynasties"),
    [
        ("明", "明"),
        ("遼", "遼"),
        ("北宋", "宋"),
        ("明至清", "明 清"),
        ("唐至宋", "唐 五代十國 宋"),
        ("遼至金", "遼 金"),
        ("六朝", "三國 晉 南北朝"),
        ("戰國 楚", "戰國"),
        ("金大定二年（1162）", "金"),
        ("Jin dynasty (265-420)", "晉"),
        ("1753", "清"),
        ("1644-1700", "清"),
        ("1644", "明 清"),
        ("17世紀", "明 清"),
        ("1100", "宋"),
        ("江戶時代", ""),
        ("日本 18世紀", ""),
    ],
)
def test_dynasty_facet(reader, text, dynasties):
    assert reader.date(record(f"date={text}")).dynasties == tuple(dynasties.split())


def test_a_dynasty_named_beside_columns_of_years_is_the_facet(reader):
    fields = ("date.created=遼", "date.created.start=1000", "date.created.end=1050")
    assert reader.date(record(*fields)).dynasties == ("遼",)


@pytest.mark.parametrize(
    ("text", "centuries"),
    [
        ("1800", (18,)),
        ("清康熙", (17, 18)),
        ("西漢", (-3, -2, -1, 1)),
        ("唐以後", (7,)),
        ("新石器時代", ()),
    ],
)
def test_century_facet(reader, text, centuries):
    assert reader.date(record(f"date={text}")).centuries == centuries


def test_each_dynasty_of_the_timeline_is_found_by_its_name_and_is_its_own_facet(reader):
    timeline = reader.timeline()
    assert ("明", "Ming", Span(1368, 1644)) in timeline
    assert [span.start for *_, span in timeline] == sorted(span.start for *_, span in timeline)
    for name, english, span in timeline:
        assert english.isascii()
        assert reader.read_query(name) == span
        assert reader.date(record(f"date={name}")).dynasties == (name,)


def test_an_operator_adds_periods_and_eras(reader):
    extra = [
        Era("蔦松文化", "", "", 200, 1600),
        Era("天統", "明夏", "明玉珍", 1362, 1366),
        Era("利用", "清", "吳三桂", 1674, 1677),
        Era("康熙", "清", "聖祖", 1700, 1700),
    ]
    own = DateReader(extra)
    assert reader.read("蔦松文化") is None
    assert own.read("茑松文化早期") == (200, 666)
    assert own.read("明夏天統二年") == (1363, 1363)
    assert own.read("北齊天統二年") == (566, 566)
    assert own.date(record("date=利用二年")).dynasties == ("清",)
    assert own.read("康熙") == (1662, 1722)
    assert own.version == DateReader(extra[::-1]).version != reader.version
    assert pickle.loads(pickle.dumps(own)).read("蔦松文化") == (200, 1600)


@pytest.mark.parametrize("text", ["100/03/05", "100.3.5", "112年10月1日", "85.3.5"])
def test_a_day_that_may_be_in_the_republics_years_is_not_guessed(reader, text):
    assert reader.read(text) is None
    assert reader.read(f"民國{text}").start > 1990


@pytest.mark.parametrize(
    ("fields", "years"),
    [
        (["creator=(宋)楊復撰"], (960, 1279)),
        (["creator.personalName=〔後周〕蕭士明"], (951, 960)),
        (["creator=(宋)楊復撰", "date=1753"], (1753, 1753)),
        (["creator=(韓)金某"], None),
        (["creator=(新)陳某"], None),
        (["creator=(日)山本"], None),
        (["creator=(傳)李唐"], None),
        (["date.created=南齊", "date.created=建元二年"], (480, 480)),
        (["date.created=建元二年", "date.created=前秦"], (366, 366)),
        (["date.created=清", "date.created=永樂"], (1403, 1911)),
        (["date.created=清仿明宣德"], (1644, 1911)),
        (["date.created=清乾隆 仿明成化"], (1736, 1795)),
        (["date.created=1985年仿製"], (1985, 1985)),
    ],
)
def test_a_value_is_read_with_what_stands_beside_it(reader, fields, years):
    assert reader.date(record(*fields)).span == years
