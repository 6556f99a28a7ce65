"""A search of one field that finds nothing is offered in every field."""

import pytest

from gateway.search.refining import ways_on
from tests.support.gateways import build, record

HELD = [
    record(1, "明董其昌論書", date_created="1613"),
    record(2, "董其昌山水 1700", date_created="1620", type="扇"),
]


@pytest.mark.parametrize(
    ("q", "offered"),
    [
        ("作者:董其昌", [("董其昌", 2)]),
        ('creator:"董其昌" when:1613', [('"董其昌" AND when:1613', 1)]),
        ("作者:董其昌 -type:扇", [("董其昌 AND -type:扇", 1)]),
        ("when:1700", []),
        ("作者:范寬", []),
    ],
)
async def test_every_field_is_offered_if_that_finds_something(tmp_path, q, offered):
    gateway = build(tmp_path, {"m": HELD}, timeout=60, starter_authorities=False)
    ways = [way for way in await ways_on(gateway, [("q", q)]) if way.kind == "anywhere"]
    assert [(dict(way.pairs)["q"], way.records) for way in ways] == offered
