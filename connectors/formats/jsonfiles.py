"""Find the records of a JSON or JSON Lines file. One that does not parse is reported alone."""

import json
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any, NamedTuple

from connectors.formats.decoding import lines
from connectors.formats.headers import guess, names
from connectors.formats.jsonrecords import ObjectReader, Steps, steps_of
from connectors.formats.limits import (
    JSON_SIZE,
    NESTING,
    RECORD_SIZE,
    TOO_DEEP,
    Unreadable,
    too_large,
)
from connectors.formats.settings import Reading
from profiles.feed import Found, Problem
from profiles.profile.elements import name_key

_DECODER = json.JSONDecoder(
    parse_float=str, parse_int=str, parse_constant=lambda _: None, strict=False
)
_STRING = r'"(?:[^"\\\n]++|\\.)*+"'
_GAP = re.compile(r"[\s,\ufeff\x1a\x1e\x00]*")
_KEY = re.compile(rf"({_STRING})\s*:\s*")
_BRACKET = re.compile(rf"{_STRING}?|[\[\]{{}}]")
_LAST_COMMA = re.compile(rf"({_STRING}?)|,(?=\s*[\]}}])")
#: Each failure to parse costs a pass over the document so far.
_MOST_BROKEN = 1000
_MARGIN = " \t,\ufeff\x1a\x1e\x00"


class _Item(NamedTuple):
    """A value in the text; ``value`` is an ``Unreadable`` if it does not parse."""

    key: str
    start: int
    end: int
    value: Any


def read_json_lines(chunks: Iterable[str], reading: Reading) -> Iterator[Found]:
    reader = ObjectReader(reading)
    for number, line in enumerate(lines(chunks, reading.report), 1):
        text = line.strip(_MARGIN)
        at = 0
        while at < len(text) and text not in ("[", "]"):
            item = _item(text, at)
            yield from _found(reader, reading, text, item, number)
            is_broken = isinstance(item.value, Unreadable) or not isinstance(item.value, dict)
            at = len(text) if is_broken else _skip_gap(text, item.end)


def read_json(chunks: Iterable[str], reading: Reading) -> Iterator[Found]:
    pieces, size = [], 0
    for chunk in chunks:
        pieces.append(chunk)
        if (size := size + len(chunk)) > JSON_SIZE:
            limit = f"the limit of {JSON_SIZE:,} characters"
            raise Unreadable(f"this JSON document is over {limit}; save it as JSON Lines")
    text, reader = "".join(pieces), ObjectReader(reading)
    pieces.clear()
    line, counted, broken = 1, 0, 0
    for item in _Document(text, reading).records():
        line, counted = line + text.count("\n", counted, item.start), item.start
        broken += isinstance(item.value, Unreadable)
        if broken > _MOST_BROKEN:
            raise Unreadable(
                f"gave up after {_MOST_BROKEN:,} records that are not valid JSON", line
            )
        yield from _found(reader, reading, text, item, line)


def _found(
    reader: ObjectReader, reading: Reading, text: str, item: _Item, line: int
) -> Iterator[Found]:
    try:
        if isinstance(item.value, Unreadable):
            raise item.value
        if item.end - item.start > RECORD_SIZE:
            raise Unreadable(too_large("this record"))
        yield Found(reader.read(item.value, text[item.start : item.end], item.key), line)
    except Unreadable as error:
        reading.report(Problem(str(error), line=line + (error.line or 1) - 1))


def _skip_gap(text: str, at: int) -> int:
    return gap.end() if (gap := _GAP.match(text, at)) else at


def _item(text: str, start: int, key: str = "") -> _Item:
    try:
        value, end = _DECODER.raw_decode(text, start)
    except (ValueError, RecursionError):
        end = _end_by_brackets(text, start)
        try:
            value = _DECODER.decode(_LAST_COMMA.sub(lambda m: m[1] or " ", text[start:end]))
        except json.JSONDecodeError as error:
            cause = error.msg.removesuffix(" at").removesuffix(" starting")
            value = Unreadable(f"not valid JSON: {cause}", error.lineno)
        except RecursionError:
            value = Unreadable(TOO_DEEP)
    return _Item(key, start, end, value)


def _end_by_brackets(text: str, start: int) -> int:
    if text[start : start + 1] not in ("[", "{"):
        stop = re.compile(r"[,\]}\n]|\Z").search(text, start + 1)
        return stop.start() if stop else len(text)
    depth = 0
    for token in _BRACKET.finditer(text, start):
        depth += (token[0] in "[{") - (token[0] in "]}")
        if depth == 0:
            return token.end()
    return len(text)


class _Document:
    def __init__(self, text: str, reading: Reading) -> None:
        self._text, self._reading = text, reading
        self._mapped = {name_key(s[0]) for p in reading.settings.mapping if (s := steps_of(p))}

    def records(self) -> Iterator[_Item]:
        steps, at = steps_of(self._reading.settings.records), _skip_gap(self._text, 0)
        while at < len(self._text):
            if self._text[at] not in "[{":
                raise self._fault(at, "expected [ or {")
            if self._text[at] == "[" and not steps:
                end = at + 1
                for item in self._members(at):
                    end = item.end
                    yield item
                at = _skip_gap(self._text, _skip_gap(self._text, end) + 1)
            else:
                whole = _item(self._text, at)
                yield from self._follow(whole, steps) if steps else self._within(whole)
                at = _skip_gap(self._text, whole.end)

    def _fault(self, at: int, cause: str) -> Unreadable:
        return Unreadable(f"not valid JSON: {cause}", self._text.count("\n", 0, at) + 1)

    def _members(self, start: int) -> Iterator[_Item]:
        """The items of the list or object that opens at ``start``."""
        text, at = self._text, _skip_gap(self._text, start + 1)
        while text[at : at + 1] not in ("]", "}"):
            if at >= len(text):
                raise self._fault(at, "the file ends too soon; it may have been cut short")
            key = ""
            if text[start] == "{":
                if not (named := _KEY.match(text, at)):
                    raise self._fault(at, "expected a key in double quotes")
                key, at = str(_item(named[1], 0).value), named.end()
            item = _item(text, at, key)
            yield item
            at = _skip_gap(text, item.end)

    def _opens(self, item: _Item) -> str:
        return self._text[item.start : item.start + 1]

    def _follow(self, item: _Item, steps: Steps) -> Iterator[_Item]:
        """The records at the path that the operator gave."""
        if self._opens(item) not in ("[", "{"):
            return
        if not steps:
            yield from (
                self._members(item.start) if self._opens(item) == "[" else self._within(item)
            )
            return
        for member in self._members(item.start):
            if self._opens(item) == "[":
                yield from self._follow(member, steps) if self._opens(member) == "{" else ()
            elif name_key(member.key) == name_key(steps[0]):
                yield from self._follow(member, steps[1:])

    def _meaning(self, key: str) -> str:
        if name_key(key) in self._mapped:
            return "title"
        column = guess(key, self._reading.profile.elements)
        return column.target if column else ""

    def _is_record(self, value: Any, depth: int = 0) -> bool:
        """Whether an object has a title, or two known keys. One that does not parse may have."""
        if not isinstance(value, dict):
            return isinstance(value, Unreadable)
        meanings = [self._meaning(key) for key in islice(value, 200)]
        wrapped = (
            v for key, v in value.items() if depth < 2 and name_key(key) in names("wrappers")
        )
        return (
            "title" in meanings
            or len(set(meanings) - {""}) > 1
            or any(self._is_record(inner, depth + 1) for inner in wrapped)
        )

    def _lists_objects(self, item: _Item) -> bool:
        return self._opens(item) == "[" and self._text.startswith(
            "{", _skip_gap(self._text, item.start + 1)
        )

    def _lists_records(self, item: _Item) -> bool:
        first = item.value[:5] if isinstance(item.value, list) else [item.value]
        return self._lists_objects(item) and any(map(self._is_record, first))

    def _within(self, item: _Item, depth: int = 0) -> Iterator[_Item]:
        """An object holds a list of records, or records by their ids, or is a record."""
        if depth > NESTING:
            raise Unreadable(TOO_DEEP)
        members: list[_Item] = []
        fault = None
        try:
            members.extend(self._members(item.start))
        except Unreadable as error:
            fault = error
        is_empty = True
        for record in self._among(item, members, depth):
            is_empty = False
            yield record
            fault = None if record.start == item.start else fault
        if fault:
            raise fault
        if is_empty and depth == 0:  # so that the reader says which keys it does not know
            lists = [member for member in members if self._lists_objects(member)]
            yield from self._members(lists[0].start) if lists else [item._replace(key="")]

    def _among(self, item: _Item, members: list[_Item], depth: int) -> Iterator[_Item]:
        lists = [m for m in members if self._lists_records(m)]
        named = [m for m in lists if name_key(m.key) in names("lists")]
        unknown = [m for m in members[:200] if not self._meaning(m.key)]
        keyed = [m for m in unknown if self._opens(m) == "{" and self._is_record(m.value)]
        keyed = [m for m in keyed if name_key(m.key) not in names("wrappers") | names("lists")]
        is_wrapper = any(self._is_wrapped_list(m) for m in unknown)
        if not named and not is_wrapper and len(keyed) * 2 > len(members[:200]):
            yield from (member for member in members if self._opens(member) == "{")
        elif not named and not is_wrapper and self._is_record({m.key: m.value for m in members}):
            yield item._replace(key="")
        elif lists:
            for member in named or lists:
                yield from self._members(member.start)
        else:
            for member in unknown:
                yield from self._within(member, depth + 1) if self._opens(member) == "{" else ()

    def _is_wrapped_list(self, item: _Item) -> bool:
        """As in ``{"data": {"title": "Export", "items": [{…}]}}``."""
        inside = item.value.items() if isinstance(item.value, dict) else ()
        return name_key(item.key) in names("wrappers") and any(
            name_key(key) in names("lists")
            and isinstance(value, list)
            and any(map(self._is_record, value[:5]))
            for key, value in inside
        )
