"""The advanced search's rows."""

from hypothesis import given
from hypothesis import strategies as st

from gateway.search.conditions import Condition, conditions_of, written
from profiles.profile import load_profile
from profiles.query import And, Not, Or, Term, walk
from profiles.syntax.simple import parse_simple

PROFILE = load_profile([])
POINTS = st.sampled_from(["any", "title", "creator"])
MODES, JOINS = st.sampled_from(["all", "any", "phrase"]), st.sampled_from(["and", "or", "not"])
WORDS = st.lists(st.sampled_from("甲乙丙"), min_size=1, max_size=3).map(" ".join)
ROWS = st.lists(st.builds(Condition, WORDS, POINTS, MODES, JOINS), min_size=1, max_size=5)
HELD = st.sets(st.tuples(POINTS, st.sampled_from("甲乙丙")))


def has(row, held):
    return (any if row.mode == "any" else all)((row.point, w) in held for w in row.text.split())


def matches(query, held):
    if isinstance(query, And | Or):
        return (all if isinstance(query, And) else any)(matches(c, held) for c in query.children)
    return not matches(query.child, held) if isinstance(query, Not) else has(query, held)


@given(ROWS, HELD)
def test_rows_are_combined_from_the_top_down(rows, held):
    expected = has(rows[0], held) != (rows[0].join == "not")
    for row in rows[1:]:
        found = has(row, held)
        expected = {
            "and": expected and found,
            "or": expected or found,
            "not": expected and not found,
        }[row.join]
    text = written(rows)
    assert matches(parse_simple(text, PROFILE), held) == expected
    if (again := conditions_of(text, PROFILE)) is not None:
        assert matches(parse_simple(written(again), PROFILE), held) == expected


@given(st.lists(st.sampled_from([*'甲 -－()（）"“:：*', "OR", "NOT", "AND", "creator"])), MODES)
def test_what_is_typed_into_a_row_is_never_syntax(pieces, mode):
    rows = [Condition("乙" + "".join(pieces), "title", mode), Condition("丙", "subject")]
    query = parse_simple(written(rows), PROFILE)
    assert query.children[-1] == Term("丙", "subject")
    leaves = [node for node, _ in walk(query) if not isinstance(node, And | Or)]
    assert {getattr(leaf, "point", None) for leaf in leaves[:-1]} == {"title"}


def test_the_form_leads_to_the_results_and_back(demo):
    rows = {"text": ["山水", "馬遠 夏圭", ""], "in_": ["subject", "creator", "any"]}
    rows |= {"mode": ["all", "any", "all"], "join": ["and", "not", "and"]}
    page = demo.get("/advanced", from_=960, to=1279, repository="paintings", **rows)
    same = demo.get(q="主題:山水 -作者:馬遠 -作者:夏圭", from_=960, to=1279, repository="paintings")
    assert page.titles == same.titles != []
    form = page.follow("//a[.='修改條件']")
    assert form.find("//input[@name='text']/@value") == rows["text"]
    assert form.find("//select[@name='join']/option[@selected]/@value") == rows["join"]
    assert form.find("//input[@checked]/@value") == ["paintings"]


def test_a_year_before_the_era_is_not_an_exclusion(demo):
    found = demo.get("/advanced", text="-221", in_="when")
    assert found.total == demo.get(from_=-221, to=-221).total > 0


def test_adding_a_row_or_a_mistake_keeps_what_was_typed(demo):
    texts = ["一", "二", "三"]
    assert demo.get("/advanced", text=texts, more=1).find("//*[@name='text']/@value") == [
        *texts,
        "",
    ]
    refused = demo.get("/advanced", text=texts, from_=1900, to=1000)
    assert (refused.status, refused.find("//*[@name='text']/@value")) == (400, texts)
