"""Read TOML tables into frozen dataclasses, with errors that name the file and the key."""

import dataclasses
import tomllib
import types
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, Literal, TypeVar, Union, get_args, get_origin, get_type_hints

from profiles.errors import SettingsError, suggestion

T = TypeVar("T")

_WANTED = {str: "text in quotes", int: "a whole number", float: "a number", bool: "true or false"}


def read_text(path: Path) -> str:
    """A settings file's text: UTF-8, or UTF-16 with a byte-order mark, as Notepad saves it."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise SettingsError(f"{path}: {error.strerror}") from error
    try:
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise SettingsError(f"{path}:{line}: this is not UTF-8; save the file as UTF-8") from error
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_toml(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(read_text(path))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise SettingsError(f"{path}: {error}") from error


class BadValue(ValueError):
    """Raised by a settings class's ``__post_init__``; ``convert`` adds the file and table."""

    def __init__(self, key: str, message: str) -> None:
        super().__init__(message)
        self.key = key


def convert(kind: type[T], value: object, file: object, key: str = "") -> T:
    """Check a TOML value against a type annotation, and build it.

    It knows dataclasses, ``tuple[X, ...]``, ``Mapping[str, X]``, ``Literal``, ``X | None`` and
    the scalars. A lone value stands for a list of one. A dataclass field with
    ``metadata={"setting": False}`` is not read from the file.
    """
    result: T = _convert(kind, value, file, key)
    return result


def keys_of(kind: Any) -> list[str]:
    """The keys that a settings class takes."""
    return [f.name for f in dataclasses.fields(kind) if f.metadata.get("setting", True)]


def _convert(kind: Any, value: object, file: object, key: str) -> Any:
    origin, arguments = get_origin(kind), get_args(kind)
    if origin in (Union, types.UnionType):
        choices = [choice for choice in arguments if choice is not type(None)]
        for choice in choices[:-1]:
            try:
                return _convert(choice, value, file, key)
            except SettingsError:
                continue
        return _convert(choices[-1], value, file, key)
    if origin is Literal:
        if value not in arguments:
            listed = ", ".join(map(repr, arguments))
            raise SettingsError(f"{file}: {key}: {value!r} is not one of {listed}")
        return value
    if origin is tuple:
        items = value if isinstance(value, list | tuple) else [value]
        return tuple(_convert(arguments[0], item, file, key) for item in items)
    if origin is Mapping or dataclasses.is_dataclass(kind):
        if not isinstance(value, dict):
            raise SettingsError(f"{file}: {key}: expected a table, found {value!r}")
        if origin is not Mapping:
            return _build(kind, value, file, key)
        return {k: _convert(arguments[1], v, file, _join(key, k)) for k, v in value.items()}
    if kind is float and type(value) is int:
        return float(value)
    if kind is not Any and type(value) is not kind:
        raise SettingsError(f"{file}: {key}: expected {_WANTED[kind]}, found {value!r}")
    return value


def _build(kind: Any, table: dict[str, Any], file: object, key: str) -> Any:
    known, hints = keys_of(kind), _hints(kind)
    for name in table:
        if name not in known:
            hint = suggestion(name, known) or f"; the keys here are {', '.join(known)}"
            raise SettingsError(f"{file}: {_join(key, name)}: unknown key{hint}")
    for field in dataclasses.fields(kind):
        required = field.default is field.default_factory is dataclasses.MISSING
        if required and field.name not in table:
            raise SettingsError(f"{file}: {_join(key, field.name)}: this key is required")
    values = {name: _convert(hints[name], table[name], file, _join(key, name)) for name in table}
    try:
        return kind(**values)
    except BadValue as error:
        raise SettingsError(f"{file}: {_join(key, error.key)}: {error}") from error


@cache
def _hints(kind: type) -> dict[str, Any]:
    return get_type_hints(kind)


def _join(table: str, key: str) -> str:
    key = key if key.replace("_", "").replace("-", "").isalnum() else f'"{key}"'
    return f"{table}.{key}" if table else key
