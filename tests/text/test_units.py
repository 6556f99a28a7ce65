"""The quick ways of cutting text into units give what the general one does."""

from hypothesis import given
from hypothesis import strategies as st

from indexers.analysis import tokens

PIECES = [*"山水𠀀\ue000の 　\n，。-_¦¶ab7é", "x" * 101]


@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_units_and_words_agree_with_the_spans_that_are_highlighted(text):
    units = [unit for unit, _, _ in tokens.unit_spans(text)]
    assert tokens.units(text) == units
    assert tokens.words(text) == list(filter(tokens.is_word, units))


def test_a_key_keeps_a_space_only_between_words():
    assert tokens.key_of(tokens.units(" 清 康熙，御製 ")) == "清康熙,御製"
    assert tokens.key_of(tokens.units("第 1 卷 a-b")) == "第1卷a b"
