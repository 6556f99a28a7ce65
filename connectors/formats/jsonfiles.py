"""Find the records of a JSON or JSON Lines file. One that does not parse is reported alone."""

import json
import re
from collections.abc import Iterable, Iterator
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
_BRACKET = re.compile(rf"{_STRING}|[\[\]{{}}]")
_LAST_COMMA = re.compile(rf"({_STRING})|,(?=\s*[\]}}])")
_MARGIN = " \t,\ufeff\x1a\x1e\x00"


class _Item(NamedTuple):
    """A value in the text; ``value`` is an ``Unreadable`` if it does not parse."""

    key: str
    start: int
    end: int
    value: Any


def read_json_lines(chunks: Iterable[str], reading: Reading) -> Iterator[Found]:
    reader = ObjectReader(reading)
    for number, line in enumerate(lines(chunks), 1):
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
    line, counted = 1, 0
    for item in _Document(text, reading).records():
        line, counted = line + text.count("\n", counted, item.start), item.start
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
                yield from self._follow(whole, steps) if steps else self._within(whole, 0)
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
                self._members(item.start) if self._opens(item) == "[" else self._within(item, 0)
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

    def _within(self, item: _Item, depth: int) -> Iterator[_Item]:
        """An object holds a list of records, or records by their ids, or is a record."""
        if depth > NESTING:
            raise Unreadable(TOO_DEEP)
        members: list[_Item] = []
        fault = None
        try:
            members.extend(self._members(item.start))
        except Unreadable as error:
            fault = error
        objects = [m for m in members if self._opens(m) == "{"]
        lists = [
            m
            for m in members
            if self._opens(m) == "["
            and self._text.startswith("{", _skip_gap(self._text, m.start + 1))
        ]
        holders = [m for m in lists + objects if name_key(m.key) in names("lists")]
        meanings = {self._meaning(m.key) for m in members[:200] if m not in holders}
        is_record = any(meaning.startswith("title") for meaning in meanings)
        if is_record or len(meanings) > 3:
            holders = [m for m in holders if m in lists and self._has_titles(m)]
        elif not holders:
            is_keyed = len(objects) == len(members) and not any(meanings)
            if is_keyed and (len(objects) != 1 or self._has_titles(objects[0])):
                holders = []
                yield from (m._replace(key="") if self._is_wrapper(m) else m for m in objects)
                members = []
            else:
                holders = [m for m in lists if self._has_titles(m)] or [
                    m for m in lists + objects if not self._meaning(m.key) and not any(meanings)
                ][:]
        for holder in holders:
            is_list = self._opens(holder) == "["
            yield from self._members(holder.start) if is_list else self._within(holder, depth + 1)
        if members and not holders:
            yield item._replace(key="")
        elif fault:
            raise fault

    def _is_wrapper(self, item: _Item) -> bool:
        return name_key(item.key) in names("wrappers")

    def _has_titles(self, item: _Item) -> bool:
        """Whether an object, or the first in a list, looks like a record. A broken one may be."""
        value = item.value[0] if isinstance(item.value, list) and item.value else item.value
        if not isinstance(value, dict):
            return isinstance(value, Unreadable)
        return any(self._meaning(key).startswith("title") for key in value)
