"""What cataloguers write, and the years that it means. The expected years are model-labelled."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from profiles.dates import DateReader, Span

READER = DateReader()


def cases(table):
    """Entries "text = years", separated by | or lines. Years are "1753", "618..", or "?"."""
    for entry in filter(str.strip, table.replace("\n", "|").split("|")):
        text, _, years = (part.strip() for part in entry.rpartition(" = "))
        ends = [int(year) if year else None for year in years.strip("?").split("..")]
        yield pytest.param(text, None if years == "?" else Span(ends[0], ends[-1]), id=text)


def reads(table):
    return pytest.mark.parametrize(("text", "years"), list(cases(table)))


@reads("""
    遼代 = 907..1125 | 南朝宋 = 420..479 | 三國吳 = 222..280 | 五代 後梁 = 907..923
    姚秦 = 384..417 | 戰國 楚 = -475..-223 | 周秦 = -1046..-206 | 隋唐五代 = 581..960
    宋至元 = 960..1368 | 北齊至周 = 550..581 | 新石器時代 良渚文化 = -3300..-2300
    明刊本 = 1368..1644 | 民國 = 1912.. | 韓國 三國時代 = -57..668 | 日本 南北朝 = 1336..1392
    越南陳朝 = 1225..1400 | 宋齊梁陳 = 420..589 | 清中葉 = 1733..1821 | 晚明 = 1552..1644
    元初 = 1271..1294 | 盛唐 = 713..765 | 西周早、中期 = -1046..-863 | 明末至晚清 = 1575..1911
    元末明初 = 1344..1436
    明季 = 1575..1644 | 開元中 = 713..741 | 開元中期 = 722..731
""")
def test_dynasties_and_their_parts(text, years):
    assert READER.read(text) == years


@reads("""
    唐太宗 = 627..649 | 唐代宗 = 762..779 | 宋真宗 = 998..1022 | 宋欽宗 = 1126..1127
    漢武帝 = -140..-87 | 秦始皇二十六年 = -221 | 明神宗十年 = 1582 | 朝鮮世宗二十八年 = 1446
    大清乾隆年製 = 1736..1795 | 乾隆參拾陸年 = 1771 | 天寶三載 = 744 | 乾隆庚戌夏 = 1790
    康熙壬寅 = 1662..1722 | 清/乾隆 = 1736..1795 | 乾隆三年至五年 = 1738..1740
    光緒二十年、二十一年 = 1894..1895 | 洪武三十五年 = 1402 | 金海陵王貞元元年 = 1153
    清宣統帝宣統二年 = 1910 | 清世祖乾隆二年 = 1737 | 北宋紹興二年 = 1132 | 民國前一年 = 1911
    民前3年 = 1909 | 民國一百零五年 = 2016 | 民國一〇五年 = 2016 | 民国卅八年 = 1949
    民國85.3.2 = 1996 | 民85-87 = 1996..1998 | 民國七十年代 = 1981..1990 | ⺠國８年 = 1919
    平成元年 = 1989 | 令和2年 = 2020 | 寛永3年 = 1626 | 元祿十年 = 1697 | 嗣德三年 = 1850
    明天&#21843;二年 = 1622 | 清 光 緒 三 年 = 1877
""")
def test_rulers_and_reign_years(text, years):
    assert READER.read(text) == years


@reads("""
    永樂三年 = 1405 | 前涼永樂三年 = 348 | 建元二年 = -139 | 南齊建元二年 = 480 | 建元二十年 = 384
    至元三年 = 1266 | 元順帝至元三年 = 1337 | 後至元三年 = 1337 | 元初三年 = 116 | 大明三年 = 459
    宋元嘉二年 = 425 | 後漢建安三年 = 198 | 後漢乾祐元年 = 948 | 日本 正德三年 = 1713
    天正十年 = 1582
""")
def test_a_name_used_twice_is_settled_by_context_then_by_rule(text, years):
    assert READER.read(text) == years


@reads("""
    乾隆十八年（1760） = 1760 | 1753(乾隆十八年) = 1753 | 明末清初(1620-1680) = 1620..1680
    淳化元年至咸平三年(1000) = 990..1000 | 商(1600-1046) = -1600..-1046 | 明 17世紀 = 1601..1644
    明清 十六世紀 = 1501..1600 | 江戶時代 十八世紀或更晚 = 1701.. | 清光緒21[1895] = 1895
    Edo period (1603-1868), c. 1780 = 1780 | Jin dynasty (265-420) = 265..420
    第一屏：光緒三十年；第四屏：光緒三十一年 = 1904..1905
""")
def test_western_years_win_and_closer_dates_narrow(text, years):
    assert READER.read(text) == years


@reads("""
    公元前3世紀 = -300..-201 | 西元前五至前三世紀 = -500..-201 | 前206-220 = -206..220
    二十世紀八十年代 = 1980..1989 | 一九九七年十二月二十一日 = 1997 | 1997年3月至5月 = 1997
    1997年3月至1998年5月 = 1997..1998 | 1900年前後 = 1900 | 1900年以前 = ..1900
    1949年至今 = 1949.. | １９６８～ = 1968.. | 距今約5000年 = -3051
    十八世紀末十九世紀初 = 1776..1825
    一九九O年 = 1990 | 二○○三年 = 2003
""")
def test_western_dates_in_chinese(text, years):
    assert READER.read(text) == years


@reads("""
    1984~ = 1984 | 2004-06-11% = 2004 | 201X = 2010..2019 | 1985-XX-XX = 1985 | 1985/.. = 1985..
    ../1985 = ..1985 | 1984~/2004-06 = 1984..2004 | [1667,1668,1670..1672] = 1667..1672
    2001-21 = 2001 | 1914-21 = 1914..1921 | -0220 = -221 | -1046/-771 = -1046..-771
    1950S2 = 1900..1999 | [197-?] = 1970..1979 | 19uu = 1900..1999 | ©1969 = 1969
    [between 1906 and 1912] = 1906..1912 | 1969 [i.e. 1970] = 1970 | 1968-9999 = 1968..
    MDCCCXII = 1812 | 21.12.1997 = 1997 | 618- = 618.. | 19971221-19980105 = 1997..1998
    1997-09-07T19:05:00.123-05:00 = 1997 | 1753.0 = 1753 | 1905-10 = 1905 | 1905–10 = 1905..1910
    1798–02 = 1798..1802 | start=1929; end=1939; = 1929..1939
""")
def test_standard_and_library_notations(text, years):
    assert READER.read(text) == years


@reads("""
    late eighteenth century = 1767..1800 | mid- to late-16th century = 1534..1600
    18th c. = 1701..1800 | 19th century, second half = 1851..1900 | 1920s-30s = 1920..1939
    1800s = 1800..1899 | 1900s = 1900..1909 | 2nd millennium BCE = -2000..-1001
    206 BC-AD 220 = -206..220 | pre-1900 = ..1900 | after 1900, before 1910 = 1900..1910
    1930, cast before 1950 = 1930..1950 | June 2-4, 1950 = 1950 | Kangxi period = 1662..1722
    K'ang-hsi = 1662..1722 | Showa 10 = 1935 | Ming dynasty, Wanli reign = 1573..1620
    18th year of Qianlong = 1753 | late Ming = 1552..1644
    Eastern Zhou, Warring States = -475..-221 | Song dynasty, Emperor Huizong = 1101..1125
    B.C. 221 = -221 | BC221-206 = -221..-206
""")
def test_english(text, years):
    assert READER.read(text) == years


@reads("""
    年代不明 = ? | 不清楚 = ? | 金屬 = ? | 景德鎮 = ? | 某某文化 = ? | 歲次甲子 = ? | 太宗 = ?
    85年 = ? | 康熙七十年 = ? | 日本 = ? | Song of the sea = ? | No. 123 = ? | n.d. = ? | 9999 = ?
    0000 = ? | 1990-1980 = ? | ISBN 9789571234567 = ? | 明 貞觀三年 = 1368..1644
""")
def test_nothing_is_guessed(text, years):
    assert READER.read(text) == years


@reads("""
    1985年入藏 = ? | 編目日期：March 3, 1996 = ? | 清乾隆，1985年入藏 = 1736..1795
    入藏日期：1985；製作時間：明 = 1368..1644 | 1753, acquired 1990 = 1753
    1900 (restored 2001) = 1900
""")
def test_dates_of_cataloguing_acquisition_and_repair_do_not_count(text, years):
    assert READER.read(text) == years


@reads("""
    清影宋鈔本 = 1644..1911 | 明覆宋刊本 = 1368..1644 | 清內府刊本 = 1644..1911 | 唐摹本 = 618..907
    民國二十五年上海商務印書館影印明萬曆刊本 = 1936 | 清光緒三年 永康 胡氏退補齋刊本 = 1877
    民國85年影印 = 1996 | 攝影 民國85年 = 1996 | 金陵刊本 = ?
    1900 (copy after 1650 original) = 1900
    清康熙 成化款 = 1662..1722 | 清 大明宣德年製款 = 1644..1911 | 清 乾隆款 = 1736..1795
    大明宣德年製款 = 1426..1435 | Xuande mark, 17th century = 1601..1700
    Qianlong seal mark and period = 1736..1795
    c. 1745 with later 18th or 19th-century mount = 1745
    明，1956年發掘 = 1368..1644 | 商 1976年安陽殷墟出土 = -1600..-1046 | 1850 (gift 1920) = 1850
""")
def test_a_model_a_borrowed_mark_or_a_place_of_printing_does_not_date_the_object(text, years):
    assert READER.read(text) == years


@reads("""
    第1234號 = ? | 1200公分 = ? | 1500 mm = ? | no. 1234, 1990 = 1990 | 1990, 350 p. = 1990
    1990, edition 12/100 = 1990 | 1956, edition 1959 = 1956..1959 | 1997-Dec-21 = 1997
    1990年清明 = 1990 | 1985年 周一 = 1985 | 1990 夏 = 1990 | 南宋 康王 = 1127..1279
    300年前 = ? | 12th century AH = ?
""")
def test_other_numbers_and_names_beside_a_date_are_not_years(text, years):
    assert READER.read(text) == years


@reads("""
    光緒二十有一年 = 1895 | 乾隆念五年 = 1760 | 嘉慶改元 = 1796 | 民元 = 1912 | 平成元 = 1989
    民國0850302 = 1996 | 民國五、六十年代 = 1961..1980 | 民國二十幾年 = 1931..1940
    20世紀50-60年代 = 1950..1969 | 二十世紀三、四十年代 = 1930..1949 | 乾嘉年間 = 1736..1820
    西周 宣王五年 = -823 | 唐懿宗 = 860..873 | 不晚於1949年 = ..1949 | 晚於1900 = 1900..
    公元前二千紀 = -2000..-1001 | 約5000年前 = -3051 | 1949年前 = ..1949
    距今1.8萬年 = -16051 | 距今約3-2萬年 = -28051..-18051 | 商 1700-900 = -1700..-900
    Qing Guangxu yi wei = 1895 | 清乾隆武英殿聚珍版 1774 = 1774
    Jin dynasty, 4th century = 301..400
""")
def test_rarer_chinese_forms(text, years):
    assert READER.read(text) == years


@reads("""
    S10.3.2 = 1935 | 昭10 = 1935 | 明45.3 = 1912 | 明15-16世紀 = 1401..1600 | 皇紀2600年 = 1940
    南北朝時代 貞和3年 = 1347 | 南北朝時代・14世紀 = 1336..1392 | 朝鮮 英祖 20年 = 1744
    조선 18세기 후반 = 1751..1800 | 통일신라 = 668..935 | 1930년대 = 1930..1939 | 고려대학교 = ?
    기원전 3세기 = -300..-201 | 단기 4288년 = 1955 | 佛曆2500-2510 = 1957..1967
    AH 1100 = 1688..1689 | dated 1100 AH (1688-89 CE) = 1688..1689 | late C19 = 1867..1900
    c19-- = 1900..1999 | XVIIe-XVIIIe siècles = 1601..1800 | 19. Jh. = 1801..1900
    vor 1900 = ..1900 | 300 av. J.-C. = -300 | M.DCC.LXXVI = 1776 | 1896--1911 = 1896..1911
    -1046--771 = -1046..-771
""")
def test_other_countries_and_calendars(text, years):
    assert READER.read(text) == years


@reads("""
    明 = 1368..1644 | 1700 = 1700 | 25 = 25 | -221 = -221 | 1700-1750 = 1700..1750
    清康熙 = 1662..1722 | Qing dynasty = 1644..1911 | 唐以後 = 618.. | 18世纪 = 1701..1800
    宋代山水 = ? | 乾隆御製 = ? | 1700 vase = ? | 明 3 = ? | 待訂 = ? | 0 = ? | 編目日期：1996 = ?
""")
def test_a_query_is_a_date_only_when_all_of_it_is(text, years):
    assert READER.read_query(text) == years


def chinese(number):
    tens, units = divmod(number, 10)
    digits = ["", *"一二三四五六七八九"]
    return (digits[tens] if tens > 1 else "") + "十" * bool(tens) + digits[units]


@given(st.integers(1, 60), st.sampled_from(["清乾隆", "清 高宗 乾隆", "乾隆"]))
def test_a_reign_year_is_the_same_in_both_numerals(year, era):
    expected = Span(1735 + year, 1735 + year)
    assert READER.read(f"{era}{chinese(year)}年") == READER.read(f"{era}{year}年") == expected


@given(st.dates().filter(lambda day: 1000 <= day.year <= 2100))
def test_a_day_gives_its_year_in_every_format(day):
    for form in (
        "%Y-%m-%d",
        "%Y%m%d",
        "%Y/%m/%d",
        "%d %B %Y",
        "%b %d, %Y",
        "%Y年%m月%d日",
        "%m/%d/%Y",
    ):
        assert READER.read(day.strftime(form)) == (day.year, day.year), form


PIECES = (
    "清 宋 元 至 至元 乾隆 太宗 高宗 民國 日本 戰國 楚 先秦 前 後 初 晚 中期 年 元年 年代 世紀 "
    "甲子 十 三 〇 月 距今 西元 以後 以前 入藏 - / .. ( ) , ; ~ ? 0 1 18 200 1900 99999 "
    "th s c. late bc bp before year or"
)


@settings(max_examples=1500)
@given(st.lists(st.sampled_from([*PIECES.split(), " "]), max_size=9).map("".join) | st.text())
def test_any_text_gives_a_sound_span_or_none(text):
    span = READER.read(text)
    if span is not None:
        assert span != (None, None)
        assert 0 not in span
        assert None in span or span.start <= span.end


def test_prose_is_not_a_date():
    assert READER.read("1753 " * 200) == (1753, 1753)
    assert READER.read("1753 " * 201) is None
