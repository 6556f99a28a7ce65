"""Say in the visitor's language what the gateway has said in English.

The API and the other doors carry the English. Each message under ``said`` gives such a sentence as
its ``en``, by which it is recognised.
"""

import re
from functools import cache

from markupsafe import Markup

from gateway.doors.web.languages import Translator

_PLACE = re.compile(r"\{(\w+)\}")
_ENGLISH = Markup('<span lang="en">{}</span>')


def remark(text: str, t: Translator) -> Markup:
    """What is not recognised, such as a plug-in's own words, stays English and is marked so."""
    if t.language == "en":
        return Markup.escape(text)
    return Markup("；").join(_translated(part, t) for part in text.split("; ") if part)


def plain_remark(text: str, t: Translator) -> str:
    return text if t.language == "en" else remark(text, t).striptags()


def _translated(sentence: str, t: Translator) -> Markup:
    for key, forms in t.messages.items():
        if key.startswith("said.") and (found := _pattern(forms["en"]).fullmatch(sentence)):
            values: dict[str, object] = dict(found.groupdict())
            if "why" in values:
                values["why"] = _translated(found["why"], t)
            return Markup.escape(t(key, **values))
    return _ENGLISH.format(sentence)


@cache
def _pattern(english: str) -> re.Pattern[str]:
    """A place ends where the words after it first come, so a long text takes no long search."""
    start, *rest = _PLACE.split(english)
    places = [f"(?P<{n}>.+?){re.escape(w)}" for n, w in zip(rest[::2], rest[1::2], strict=True)]
    firm = [f"(?>{place})" for place in places[:-1]]
    return re.compile("".join([re.escape(start), *firm, *places[-1:]]), re.DOTALL)
