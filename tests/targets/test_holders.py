import asyncio
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gateway.search.twins import twins
from profiles.identifiers import strong_identifiers
from tests.support.gateways import record, search
from tests.targets.peers import UNUSED, by_cursor, by_offset, places, put


def is_one_object(first, second):
    keys = {
        ("a", "1"): strong_identifiers(record(1, "甲", identifier=first)),
        ("b", "1"): strong_identifiers(record(1, "乙", identifier=second)),
    }
    return bool(twins(list(keys), keys, set()))


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("http://www.example.org/o/1/", "https://EXAMPLE.org/o/1"),
        ("https://example.org/%E5%B1%B1", "https://example.org/山"),
        ("ISBN 0-306-40615-2 (pbk.)", "9780306406157"),
        ("urn:isbn:978-0-306-40615-7", "0306406152"),
        ("ISBN：０３０６４０６１５２", "978-0-306-40615-7 : EUR 9.80"),
        ("doi:10.1000/ABC", "https://doi.org/10.1000/abc"),
        ("oai:example.org:12", "oai:example.org:12"),
    ],
)
def test_a_strong_identifier_is_known_however_it_is_written(first, second):
    assert is_one_object(first, second)
    assert is_one_object(second, first)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("故畫000001", "故畫000001"),
        ("12", "12"),
        ("0306406152", "0306406152"),
        ("ISBN 0-306-40615-3", "ISBN 0-306-40615-3"),
        ("ISBN 0000000000", "ISBN 0000000000"),
        ("ISSN 0317-8471", "ISSN 0317-8471"),
        ("https://example.org/", "https://example.org/"),
        ("https://example.org/o?id=1", "https://example.org/o?id=2"),
        ("https://example.org/#/o/1", "https://example.org/#/o/2"),
        ("https://example.org/o/a", "https://example.org/o/A"),
    ],
)
def test_anything_else_is_not_enough(first, second):
    assert not is_one_object(first, second)


@given(
    st.builds(
        str.__add__,
        st.sampled_from(["http://", "isbn ", "doi:10.", "978", ""]),
        st.text("0123456789x/ .%-", max_size=20),
    )
    | st.text()
)
def test_any_identifier_can_be_looked_at(text):
    assert len(strong_identifiers(record(1, "甲", identifier=text))) <= 1


async def test_a_book_at_a_library_and_in_a_file_is_one_hit(gateway_of, zebra, protocol):
    held = [record(1, "東坡樂府箋", identifier="9789570816907"), record(2, "東坡樂府")]
    gateway = gateway_of({"far": zebra.keys(protocol, "books"), "near": held})
    body = await search(gateway, "樂府")
    assert sorted(places(body)) == [("far", "b1"), ("near", "2")]
    holders = {hit["id"]: hit["also"] for hit in body["hits"]}
    assert holders == {"b1": [{"repository": "near", "id": "1", "url": None}], "2": []}
    assert [found["total"] for found in body["repositories"]] == [1, 2]
    assert len((await search(gateway, "樂府", merge=False))["hits"]) == 3


async def test_equal_titles_and_an_address_that_many_share_merge_nothing(gateway_of):
    coins = [replace(record(n, "元豐通寶"), url="https://example.org/coins") for n in range(3)]
    gateway = gateway_of({"far": UNUSED, "near": coins})
    put(gateway, "far", coins[:1])
    assert len((await search(gateway, "元豐通寶"))["hits"]) == 4


async def test_a_file_and_a_harvest_of_it_show_each_object_once(gateway_of, demo_server):
    def copy(number):
        return record(
            number, "山水", identifier=f"oai:tongcha.localhost:paintings/SAMPLE-P{number:03}"
        )

    harvest = {"connector": "oai", "url": f"{demo_server.url}/oai", "sets": "paintings"}
    gateway = await asyncio.to_thread(gateway_of, {"far": harvest, "near": [copy(1), copy(2)]})
    apart = await search(gateway, "山水", merge=False, limit=100)
    for pages in (by_cursor, by_offset):
        hits = await pages([gateway], "山水", 4)
        assert [(h["id"], h["also"][0]["id"][-1]) for h in hits if h["also"]] == [
            ("1", "1"),
            ("2", "2"),
        ]
        held = [(one["repository"], one["id"]) for hit in hits for one in (hit, *hit["also"])]
        assert sorted(held) == sorted(places(apart))
    assert (await search(gateway, "山水"))["total"] == apart["total"] == len(hits) + 2
