"""Whatever a well-formed request holds, it gets an answer and never a fault of the server."""

import asyncio

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from connectors.z3950 import oids
from connectors.z3950.apdus import PresentRequest, ScanRequest, SortRequest, decode, encode
from connectors.z3950.diagnostics import Condition
from connectors.z3950.retrieval import SortAttributes, SortKey
from connectors.z3950.rpn import ComplexValue, Operation, Operator
from gateway.doors.z3950.session import Session
from gateway.running import Running
from tests.support.gateways import build
from tests.z3950.conftest import ART, BOOKS
from tests.z3950.wire import init, search, term

NUMBERS = st.sampled_from([-(2**63), -1, 0, 1, 1, 2, 2, 3, 10, 2**63])
USES = [4, 12, 31, 1003, 1007, 1016, *(ComplexValue(v) for v in [(), ("when",), ("\udcff",)])]
VALUES = {
    1: USES,
    2: [1, 2, 3, 4, 5, 6, 102, 103, 104],
    3: [1, 3],
    4: [1, 2, 4, 105],
    5: [1, 2, 3, 100, 101, 104],
    6: [1, 3],
}
PIECES = [
    "山水",
    "清",
    "times",
    "1700",
    "-",
    " ",
    "#",
    "?",
    "*",
    "\0",
    "\ufdd0",
    "&#xD800;",
    "９",
    "²",
]
TERMS = st.builds(
    term,
    st.lists(st.sampled_from(PIECES), max_size=4).map("".join) | st.text() | st.binary() | NUMBERS,
    st.fixed_dictionaries({}, optional={k: st.sampled_from(v) for k, v in VALUES.items()}),
)
STRUCTURES = st.recursive(
    TERMS | st.just("first"),
    lambda inner: st.builds(Operation, inner, inner, st.sampled_from(list(Operator)[:3])),
    max_leaves=4,
)
KEYS = st.builds(
    SortKey,
    st.text(max_size=5) | TERMS.map(lambda each: SortAttributes(oids.BIB1, each.attributes)),
    NUMBERS,
)
REQUESTS = st.one_of(
    st.builds(search, STRUCTURES, small_set=NUMBERS, large_set=NUMBERS, medium_count=NUMBERS),
    st.builds(search, TERMS),
    st.builds(ScanRequest, databases=st.just(()), start=TERMS, count=NUMBERS, position=NUMBERS),
    st.builds(SortRequest, inputs=st.just(("first",)), output=st.text(), keys=st.tuples(KEYS)),
    st.builds(PresentRequest, result_set=st.just("first"), start=NUMBERS, count=NUMBERS),
)


@pytest.fixture(scope="module", params=["utf-8", "big5"])
def running(request, tmp_path_factory):
    charsets = {"query_charset": request.param, "record_charset": request.param}
    folder = tmp_path_factory.mktemp("any")
    return Running(build(folder, {"art": ART, "books": BOOKS}, z3950=charsets, timeout=120))


@settings(max_examples=300)
@given(asked=REQUESTS)
def test_any_request_is_served_or_refused_with_a_reason(running, asked):
    async def converse():
        session = Session(running, "127.0.0.1")
        await session.answer(init())
        await session.answer(search(term("山水"), result_set="first"))
        return await session.answer(decode(encode(asked)))

    answer = decode(encode(asyncio.run(converse())))
    assert type(answer).__name__ == type(asked).__name__.replace("Request", "Response")
    for fault in (Condition.TEMPORARY_SYSTEM_ERROR, Condition.DATABASE_UNAVAILABLE):
        assert f"condition={fault:d}," not in repr(answer)
