"""The interface's three languages: choosing one, and saying things in it.

A message file is TOML. ``[search] go = { zh = "搜尋", en = "Search" }`` is the message
``search.go``. The simplified form is derived from ``zh`` unless ``hans`` gives it, and ``one`` is
the English for a ``count`` of 1. Values go into braces, as in ``str.format``.
"""

import re
import tomllib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, Protocol

from markupsafe import Markup

from gateway.config.site import Language
from profiles.text.scripts import converter

LANGUAGES: dict[Language, str] = {"zh-Hant": "繁體中文", "zh-Hans": "简体中文", "en": "English"}

_RANGE = re.compile(r"\s*([\w-]+)\s*(?:;\s*q\s*=\s*([01](?:\.[0-9]*)?)\s*)?", re.IGNORECASE)
#: What the converter leaves in Taiwan's wording, or changes wrongly.
_MAINLAND = {"「": "“", "」": "”", "笔": "条", "纪录": "记录", "内核": "核心", "激活": "启用"}
_MAINLAND |= {"闸道": "网关", "权杖": "令牌", "试算表": "电子表格", "栏名": "列名", "异动": "变更"}
_MAINLAND |= {"自订": "自定义", "另开分页": "另开标签页", "权威": "规范", "转址": "重定向"}
_MAINLAND |= {f"{kind}档": f"{kind}文件" for kind in ("XML ", "文字", "压缩", "设置", "原")}

Messages = Mapping[str, Mapping[str, str]]


class Labelled(Protocol):
    """An element, access point, facet or structure of the profile."""

    @property
    def zh(self) -> str: ...

    @property
    def en(self) -> str: ...


def language_of(tag: str, default: Language = "zh-Hant") -> Language | None:
    """Ours for a tag such as ``zh-TW``. A bare ``zh`` is the default, if that is Chinese."""
    first, *rest = tag.strip().lower().replace("_", "-").split("-")
    if first == "en":
        return "en"
    if first not in ("zh", "yue", "cmn"):
        return None
    if "hant" in rest or ("hans" not in rest and {"tw", "hk", "mo"} & set(rest)):
        return "zh-Hant"
    if {"hans", "cn", "sg", "my"} & set(rest):
        return "zh-Hans"
    return "zh-Hant" if default == "en" else default


def negotiate(accepted: str, default: Language) -> Language:
    """The language that an Accept-Language header likes best."""
    ranges = filter(None, map(_RANGE.fullmatch, accepted.split(",")[:30]))
    weighted = [(float(found[2] or 1), language_of(found[1], default)) for found in ranges]
    weighted.sort(key=lambda pair: -pair[0])
    return next((language for weight, language in weighted if weight and language), default)


def read_messages(files: Iterable[Path]) -> Messages:
    return {
        key: forms
        for file in files
        for key, forms in _flattened(tomllib.loads(file.read_text("utf-8")), "")
    }


def _flattened(table: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, Mapping[str, str]]]:
    for name, value in table.items():
        if isinstance(value.get("zh"), str):
            yield prefix + name, value
        else:
            yield from _flattened(value, f"{prefix}{name}.")


@cache
def _simplified(message: str) -> str:
    """With mainland wording too: 搜尋 becomes 搜索, and 一筆紀錄 一条记录."""
    return re.sub("|".join(_MAINLAND), lambda word: _MAINLAND[word[0]], converter("tw2sp")(message))


@dataclass(frozen=True, slots=True)
class Translator:
    language: Language
    messages: Messages

    def __call__(self, key: str, /, **values: object) -> str:
        """Plain text; but if a value is markup, the rest is escaped and the result is markup."""
        text = self.template(key, values.get("count") == 1)
        has_markup = any(isinstance(value, Markup) for value in values.values())
        return (Markup.escape(text) if has_markup else text).format(**values)

    def template(self, key: str, singular: bool = False) -> str:
        forms = self.messages[key]
        if self.language == "en":
            return forms.get("one", forms["en"]) if singular else forms["en"]
        if self.language == "zh-Hans":
            return forms.get("hans") or _simplified(forms["zh"])
        return forms["zh"]

    def label(self, labelled: Labelled) -> str:
        return self.either(labelled.zh, labelled.en)

    def either(self, zh: str, en: str) -> str:
        """One of a label's two forms. Never for a record's own text."""
        if self.language == "en":
            return en
        return converter("tw2s")(zh) if self.language == "zh-Hans" else zh
