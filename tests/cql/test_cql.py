"""CQL, as the API's `cql` parameter takes it."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from connectors.sru.cql import write_cql
from gateway.search import Gateway
from profiles.errors import QueryError
from profiles.query import HasId, Term
from profiles.syntax.cql import parse_cql, parse_scan_clause
from profiles.syntax.cql.tokens import quoted
from tests.support.gateways import configure, ids, ingested, record

RECORDS = [
    record(1, "青花瓷瓶", creator="郎世寧", date_created="1700", type="瓷器"),
    record(2, "清 青花瓷碗", creator="唐英", date_created="1736-1795", type="瓷器"),
    record(3, "Blue and white vases", creator="Tang Ying", date_created="1500", type="Vase"),
    record(4, "White vase", format_material="玉", date_created="1100"),
    record("a?b*", 'What is "art"? 5*3 ^ 2'),
]


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    tables = {"a": RECORDS[:2], "b": RECORDS[2:]}
    return ingested(configure(tmp_path_factory.mktemp("cql"), tables, starter_authorities=False))


@pytest.fixture
async def gateway(workspace):
    gateway = Gateway(workspace)
    yield gateway
    await gateway.close()


@pytest.mark.parametrize(
    ("cql", "expected"),
    [
        ("青花", "1 2"),
        ("dc.title = 青花 and dc.creator = 唐英", "2"),
        ("瓷瓶 OR 瓷碗 AND 唐英", "2"),
        ("瓷瓶 or (瓷碗 and 唐英)", "1 2"),
        ("青花 not 瓷碗", "1"),
        ("青花 not (瓷碗 not 唐英)", "1 2"),
        ("title = vase", "3 4"),
        ("DC.TITLE adj vase", "4"),
        ('dc.title = "white vase"', "4"),
        ('dc.title all "vase blue"', "3"),
        ('dc.title cql.any "blue 瓷瓶"', "1 3"),
        ('dc.title == "white vase"', "4"),
        ("dc.title == white", ""),
        ('dc.title exact "清青花瓷碗"', "2"),
        ('dc.title =/string "青花瓷瓶"', "1"),
        ("dc.title <> 青花瓷瓶", "2 3 4 a?b*"),
        ('dc.title = "and"', "3"),
        ("dc.title = and", "3"),
        ("dc.title = ^青花", "1"),
        ("dc.title = 瓷碗^", "2"),
        ('dc.title any "^white ^青花"', "1 4"),
        ('dc.title adj "^blue and wh*"', "3"),
        ("dc.title = *ases", "3"),
        ("dc.title = wh?te", "3 4"),
        ("dc.title = 青?瓷", "1 2"),
        ("dc.title =/unmasked wh?te", ""),
        (r'dc.title adj "\"art\"\? 5\*3 \^ 2"', "a?b*"),
        ("dc.creator = *", "1 2 3"),
        ("dc.date = 1750", "2"),
        ('dc.date any "1750 1100"', "2 4"),
        ('dc.date all "1740 1790"', "2"),
        ("dc.date any 1750", "2"),
        ("dc.date < 1500", "4"),
        ("dc.date <= 1500", "3 4"),
        ("dc.date > 1700", "2"),
        ("dc.date >= 1700", "1 2"),
        ("dc.date <> 1700", "2 3 4"),
        ('dc.date within "1400 1750"', "1 3"),
        ('dc.date within "明 清"', "1 2 3"),
        ("mici.when = 清", "1 2"),
        ("dc.date < 清", "3 4"),
        ("mici.material = 玉", "4"),
        ("材質 = 玉", "4"),
        ("bath.personalName = 唐英", "2"),
        ("rec.id = a?b*", "a?b*"),
        ('rec.identifier any "1 4"', "1 4"),
        ("rec.collectionName = a", "1 2"),
        ("facet.type == 瓷器", "1 2"),
        ("cql.allRecords = 1 not 青花", "3 4 a?b*"),
        ('> x = "info:srw/cql-context-set/1/dc-v1.1" x.title = 瓷瓶', "1"),
        ('> "urn:tongcha:cql:mici" who = 唐英', "2"),
    ],
)
async def test_a_query_finds_its_records(gateway, cql, expected):
    assert sorted(await ids(gateway, cql=cql)) == expected.split()


@pytest.mark.parametrize("word", ["青花瓷碗", "郎世宁", "vases", "whi*", "qinghua", "*"])
async def test_one_word_counts_as_in_the_search_box(gateway, word):
    expected = await ids(gateway, word)
    assert expected
    for cql in (word, f'"{word}"', f"cql.serverChoice = {word}"):
        assert await ids(gateway, cql=cql) == expected


async def test_q_and_cql_must_both_hold(gateway):
    assert await ids(gateway, "唐英", cql="青花") == ["2"]


async def test_sortby_orders_unless_sort_is_given(gateway):
    cql = "dc.date > 0 sortBy dc.date/sort.descending"
    assert await ids(gateway, cql=cql) == ["2", "1", "3", "4"]
    assert await ids(gateway, cql=cql, sort="date") == ["4", "3", "1", "2"]


async def test_a_rule_for_missing_values_is_taken_if_it_puts_them_last(gateway):
    for rule in ("missingHigh", "missingLow/descending"):
        assert (await ids(gateway, cql=f"* sortBy dc.date/{rule}"))[-1] == "a?b*"
    with pytest.raises(QueryError, match="come last"):
        await ids(gateway, cql="* sortBy dc.date/missingLow")


@pytest.mark.parametrize(
    ("cql", "kind", "said"),
    [
        ("dc.title =", "syntax", "character 11: expected a term"),
        ("(a or b", "syntax", "expected and, or, not or \\)"),
        ('a and "b', "syntax", "character 7: this quotation mark is not closed"),
        ("宋代 山水", "syntax", "quotation marks"),
        ("dc.nothing = a and", "syntax", "expected a term"),
        ("a sortBy", "syntax", "an index to sort by"),
        ("dc.titel = a", "access-point", "did you mean 'dc.title'"),
        ("marc.245 = a", "context-set", "'marc'"),
        ('> dc = "urn:other" dc.title = a', "context-set", "urn:other"),
        ('(> x = "urn:tongcha:cql:mici" x.who = a) and x.who = b', "context-set", "'x'"),
        ("dc.title near a", "relation", "near"),
        ("dc.title =/fuzzy a", "modifier", "fuzzy"),
        ("dc.title < a", "combination", "for dates"),
        ("dc.date < soon", "term", "not a year"),
        ('""', "empty", "empty"),
        ('vase and dc.title = "？！"', "no-word", "'？！' holds no word"),
        ('dc.title == "\\*"', "no-word", "holds no word"),
        ("a^b", "anchor", "start or end"),
        ("a prox/distance<3 b", "proximity", "adj"),
        ("a and/rel.combine=sum b", "boolean-modifier", "no modifier"),
        ("a sortBy dc.rights", "sort", "cannot sort"),
        ("(" * 900 + "a" + ")" * 900, "too-deep", "100"),
        ("a" + " or a and b" * 100, "too-deep", "32"),
        ("a" + " or b" * 300, "too-many-clauses", "200"),
        ("a" * 2001, "too-long", "2,000"),
    ],
    ids=lambda value: value[:30],
)
async def test_what_cannot_be_searched_says_why(gateway, cql, kind, said):
    with pytest.raises(QueryError, match=said) as refusal:
        await ids(gateway, cql=cql)
    assert refusal.value.kind == kind


PIECES = [
    *'()/=<>"\\*?^ ',
    *("and", "or", "not", "prox", "sortBy", "==", "<>", "adj", "any", "within", "unmasked"),
    *("dc.title", "dc.date", "rec.id", "facet.type", "x.", ".", "1700", "清", "a", "\ufdd0"),
]
SOUP = st.lists(st.sampled_from(PIECES), max_size=10)
TERMS = st.lists(st.sampled_from(["*", "?", "^", " ", "清", "ab", "1", "-", "\\*"])).map("".join)
CLAUSES = st.builds(
    '{} {} "{}"'.format,
    st.sampled_from(["dc.title", "dc.date", "mici.when", "dc.identifier", "facet.century"]),
    st.sampled_from(["=", "==", "<>", "adj", "all", "any", "within", "<"]),
    TERMS,
)


@pytest.mark.parametrize("texts", [SOUP.map(" ".join), SOUP.map("".join), CLAUSES, st.text()])
@given(data=st.data())
def test_any_text_is_planned_or_cleanly_refused(workspace, texts, data):
    text, profile = data.draw(texts), workspace.profile
    for attempt in (
        lambda: workspace.planner.plan(parse_cql(text, profile, workspace.analyzer.dates).query),
        lambda: parse_scan_clause(text, profile),
    ):
        try:
            assert attempt()
        except QueryError as error:
            assert str(error) and error.kind != "parameter"


@given(st.text(st.sampled_from('ab清"\\*?^()=/ ')).map(str.strip).filter(bool))
def test_quoted_text_stays_text(workspace, text):
    class Points:
        def name(self, point):
            return f"dc.{point}"

    def parsed(cql):
        return parse_cql(cql, workspace.profile, workspace.analyzer.dates).query

    term = Term(text, "title", "phrase", at_start=True)
    assert parsed(write_cql(term, Points())) == term
    assert parsed(f"rec.id = {quoted(text)}") == HasId(text)
