import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st
from opencc import OpenCC

from profiles.errors import SettingsError
from profiles.text.folding import TABLE, Folding
from profiles.text.scripts import spellings
from tests.support.needs import shared

FOLDING = Folding()
fold = FOLDING.fold
CONVERTERS = [OpenCC(name) for name in ("t2s", "tw2s", "s2t", "s2tw")]

ALIKE = """
历歷曆歴 台臺颱 干乾幹 着著 借藉 了瞭 里裡裏 面麵⾯ 后後 发發髮発 溪谿渓 堤隄 琅瑯 碗盌椀 炉爐鑪
窑窯窰 彝彛彜 峰峯 群羣 床牀 鸡雞鷄鶏 雕琱彫 砖磚甎塼 迹蹟跡 研硏 青靑 清淸 教敎 尚尙 真眞 即卽
铁鐵鉄銕 佛仏 泽澤沢 樱櫻桜 艺藝芸 龙龍竜⻯ 宝寶寳 高髙 崎﨑 吉𠮷 岩巖巌 庵菴 拓搨 西⻄ 民⺠ 长⻑
仿倣 球毬 玺璽鉨 摹橅
"""
APART = """
弁辨 辨辯 缶罐 欠缺 予豫 予余 連聯 沪濾 他她 一壹 万卍 寡關 簫燒 耕簡 煙完 櫃饋 間閑 己已 已巳
日曰 土士 未末 千干 于干 中鐘 磁瓷 俯頫 井丼 象相 匜鉈 藏臟 雲芸 合閣 象像 坐座
"""


def entries(name):
    lines = TABLE.with_name(name).read_text("utf-8").splitlines()
    return [group for line in lines if not line.startswith("#") for group in line.split()]


@pytest.mark.parametrize("group", ALIKE.split())
def test_variants_fold_to_the_common_simplified_character(group):
    assert fold(group) == group[0] * len(group)


@pytest.mark.parametrize("pair", APART.split())
def test_unrelated_characters_stay_apart(pair):
    assert fold(pair[0]) != fold(pair[1])


def test_the_table_follows_its_lists():
    assert [g for g in entries("variants.txt") if len(set(fold(g))) != 1] == []
    assert [g for g in entries("apart.txt") if len(set(fold(g))) != len(g)] == []


@pytest.mark.parametrize(
    ("written", "folded"),
    [
        ("ＡＶ００４", "av004"),
        ("Cézanne Ce\u0301zanne", "cezanne cezanne"),
        ("Øre Łódź Đà Æsop Œuvre Straße İ", "ore lodz da aesop oeuvre strasse i"),
        ("Lin Pʻu, P’u", "lin p'u, p'u"),
        ("葛\U000e0100飾\ufe00\u200b北\u00ad齋\ufeff", "葛饰北斋"),
        ("\ue123\U000f0001", "\ue123\U000f0001"),
        ("ｶﾞラス か\u3099", "ガラス が"),
        (unicodedata.normalize("NFD", "한글"), "한글"),
        ("\ufa19\uf9dc", "神隆"),
    ],
)
def test_width_case_marks_and_invisible_characters(written, folded):
    assert fold(written) == folded


def test_offsets_lead_back_to_the_text():
    assert FOLDING.fold_with_offsets("ß\u200b臺ｶﾞe\u0301!") == ("ss台ガe!", [0, 0, 2, 3, 5, 7])


def test_every_character_folds_once_and_for_all():
    folded = Folding().fold(" ".join(map(chr, range(0x32400))))
    again = Folding().fold(folded)
    assert set(again) ^ set(folded) == set()
    assert len(again) == len(folded)


tricky = st.text(
    st.characters() | st.sampled_from("かｶﾞﾟ\u3099゛\u1100\u1161\u11a8가ㄱㅏ\u200b\u0301臺ßΣ"),
    max_size=12,
)


@given(tricky)
def test_folding_is_stable_and_maps_back(text):
    folded, offsets = FOLDING.fold_with_offsets(text)
    assert folded == fold(text) == fold(folded) == fold(unicodedata.normalize("NFD", text))
    assert len(offsets) == len(folded)
    assert offsets == sorted(offsets)
    assert set(offsets) <= set(range(len(text)))


def differences(text):
    folded = fold(text)
    return {
        pair
        for converter in CONVERTERS
        for pair in zip(folded, fold(converter.convert(text)), strict=True)
        if pair[0] != pair[1]
    }


def test_any_character_converted_by_opencc_folds_alike():
    codes = (*range(0x3400, 0xA000), *range(0x20000, 0x31350))
    assert differences("\n".join(map(chr, codes))) == set()


def test_real_catalogues_fold_alike_in_either_script():
    files = [*shared("data/catalogues/npm").iterdir(), *shared("data/catalogues/dila").iterdir()]
    pieces = {
        piece
        for file in files
        for piece in file.read_text("utf-8").split(",")
        if not piece.isascii()
    }
    text = "\n".join(sorted(pieces))
    assert len(text) > 500_000
    assert differences(text) == set()
    assert differences(CONVERTERS[0].convert(text)) == set()


def test_an_operator_joins_whole_classes():
    folding = Folding([("\ue000", "龍"), ("磁", "瓷"), ("鐘", "鈴"), ("瓷", "磁")])
    assert folding.fold("\ue000磁瓷甆鍾钟") == "龙瓷瓷瓷铃铃"
    assert fold("\ue000磁") == "\ue000磁"


def test_the_version_follows_what_pairs_change():
    assert Folding([("磁", "瓷")]).version != FOLDING.version
    assert Folding([("盌", "碗")]).version == FOLDING.version


@pytest.mark.parametrize("pair", [("青花", "青"), ("", "青"), ("a", "b"), ("。", "青"), ("青",)])
def test_a_bad_pair_is_named(pair):
    with pytest.raises(SettingsError, match="variant pair"):
        Folding([pair])


@pytest.mark.parametrize(
    ("text", "others"),
    [
        ("历史博物馆", ("歷史博物館",)),
        ("歷史", ("历史",)),
        ("历史館", ("歷史館", "历史馆")),
        ("山水", ()),
        ("vase", ()),
        ("历\0史", ()),
        ("历\ud800", ()),
    ],
)
def test_spellings_for_remote_targets(text, others):
    assert spellings(text) == others
