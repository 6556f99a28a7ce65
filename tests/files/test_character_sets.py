import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.formats.decoding import decode

TRADITIONAL = "品名,作者\n谿山行旅圖,范寬\n早春圖,郭熙\n"
SIMPLIFIED = "名称,作者\n溪山行旅图,范宽\n早春图,郭熙\n"
WESTERN = "title,artist\nLe Déjeuner sur l’herbe,Édouard Manet\nGrüße,Müller\n"


@pytest.mark.parametrize(
    ("text", "codec"),
    [
        *[
            (TRADITIONAL, codec)
            for codec in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "big5", "gbk")
        ],
        (SIMPLIFIED, "gb2312"),
        (SIMPLIFIED + "𠮷字鼎,佚名\n", "gb18030"),
        (TRADITIONAL + "圍碁圖裏,恒\n", "cp950"),
        (TRADITIONAL + "邨舍圖,黃啓\n", "big5hkscs"),
        (WESTERN, "cp1252"),
    ],
)
def test_an_undeclared_character_set_gives_the_same_records(read, text, codec):
    result = read("a.csv", text.encode(codec))
    assert result.records == read("b.csv", text).records != []
    assert result.errors == result.warnings == []


@pytest.mark.parametrize(
    ("declared", "actual", "warned"),
    [
        ("big5", "cp950", False),
        ("gb2312", "gbk", False),
        ("big5", "utf-8", False),
        ("utf-8", "utf-16", False),
        ("utf-16", "utf-8", False),
        ("no-such-set", "utf-8", False),
        ("utf-8", "cp950", True),
        ("big5", "gbk", True),
        ("gb2312", "cp950", True),
        ("iso-8859-1", "cp950", True),
    ],
)
def test_a_wrong_declaration_is_overruled(read, declared, actual, warned):
    title = "明人畫圍碁圖，絹本設色"
    text = (
        f'<?xml version="1.0" encoding="{declared}"?><dc-record><title>{title}</title></dc-record>'
    )
    result = read("a.xml", text.encode(actual))
    assert result.titles == [title]
    assert bool(result.warnings) == warned


def test_a_declared_japanese_file_is_believed(read):
    text = '<?xml version="1.0" encoding="Shift_JIS"?><dc><title>富嶽のけしき</title></dc>'
    assert read("a.xml", text.encode("shift_jis")).titles == ["富嶽のけしき"]


def test_big5_that_starts_far_into_a_file_is_noticed(read):
    text = "title,note\n" + f"plain,{'x' * 500}\n" * 1000 + "谿山行旅圖,\n"
    assert read("a.csv", text.encode("big5")).titles[-1] == "谿山行旅圖"


def test_user_defined_big5_characters_become_private_use_ones():
    assert decode("山水".encode("big5") + b"\x81\x40", encoding="big5") == "山水\ueeb8"


def test_a_doubtful_guess_names_the_setting_that_settles_it(read):
    data = b"title\n" + "的".encode("gbk")
    assert "`encoding`" in read("a.csv", data).warnings[0]
    settled = read("a.csv", data, encoding="gbk")
    assert (settled.titles, settled.problems) == (["的"], [])


def test_a_damaged_character_is_reported_with_its_line(read):
    result = read("a.csv", TRADITIONAL.encode() + b"bad\xff,x\n")
    assert result.titles == ["谿山行旅圖", "早春圖", "bad\ufffd"]
    assert result.warnings[0].startswith("a.csv:4: a character is damaged")


def test_text_garbled_before_it_came_is_reported(read):
    assert "garbled" in read("a.csv", "title\nCafÃ© table\n").warnings[0]


def test_cyrillic_is_not_silently_read_as_something_else(read):
    assert read("a.csv", "title\nУтро в сосновом лесу\nДевятый вал\n".encode("cp1251")).warnings


@given(st.text(st.characters(codec="utf-8", exclude_characters="\r\0\ufeff")))
def test_utf8_is_always_read_as_itself(text):
    assert decode(text.encode()) == text
