import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gateway.config import Config
from gateway.workspace import Workspace
from profiles.profile import load_profile
from profiles.query import ANY_CHARACTERS, And, Everything, Not, Or, Term
from profiles.syntax.simple import parse_simple


def parse(text, mode="all"):
    return parse_simple(text, load_profile(), mode)


def phrase(text, point="any"):
    return Term(text, point, "phrase")


A, B, C = Term("a"), Term("b"), Term("c")


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("  ", Everything()),
        ("清　康熙 瓶", Term("清 康熙 瓶")),
        ('a "b c"', And((A, phrase("b c")))),
        ("“山水”", phrase("山水")),
        ("a b OR c", And((A, Or((B, C))))),
        ("a AND b", And((A, B))),
        ("a AND NOT b", And((A, Not(B)))),
        ("a -b", And((A, Not(B)))),
        ("(a b) OR c", Or((Term("a b"), C))),
        ("a -(b OR c)", And((A, Not(Or((B, C)))))),
        ('Title: "a b" c', And((phrase("a b", "title"), C))),
        ("作者：馬和之", Term("馬和之", "creator")),
        ("when:-221", Term("-221", "when")),
        ("land*", Term(f"land{ANY_CHARACTERS}")),
        ('"a" "" ,', phrase("a")),
    ],
)
def test_syntax(text, tree):
    assert parse(text) == tree


@pytest.mark.parametrize(
    "text",
    [
        "OR a",
        "a OR",
        "a or b",
        "a - b",
        "blue-white",
        "nosuch:a",
        "title:",
        "頭飾 (印尼)",
        "http://a/b",
        "NOT",
    ],
)
def test_what_is_not_syntax_is_words(text):
    assert parse(text) == Term(text)


def test_an_unclosed_quotation_mark_is_no_error():
    assert parse('"a b') == Term('"a b')


def test_any_word_keeps_exclusions():
    assert parse('a "b" -c', "any") == And(
        (Or((Term("a", mode="any"), phrase("b"))), Not(Term("c", mode="any")))
    )


@pytest.fixture(scope="module")
def planner():
    return Workspace(Config()).planner


PIECES = st.sampled_from(
    [*'"()（）-:：* 山a1“\ufdd0¶', " OR ", " AND ", "NOT ", "title:", "when:", "ab*"]
)


@settings(max_examples=500)
@given(
    st.lists(PIECES | st.text(max_size=2), max_size=14).map("".join),
    st.sampled_from(["all", "any"]),
)
def test_any_text_parses_and_plans(planner, text, mode):
    plan, _ = planner.plan(parse(text, mode))
    assert all(match.units for match, _ in plan.scored)


def test_deep_brackets_are_words():
    assert isinstance(parse("(" * 900 + "a OR b"), Or)
