"""Tell a record that is probably in the catalogue already."""

from collections.abc import Callable, Iterator
from hashlib import blake2b

from profiles.record import Record

_SHARED_BY_MANY = ("identifier.callNumber", "identifier.issn", "identifier.bibliographicCitation")
_FOUND_BY = ("title", "creator", "identifier")

Fold = Callable[[str], str]


def words_of(record: Record, fold: Fold) -> str:
    """What staff find a record by in the list, drafts included."""
    values = [record.id, *(v.value[:500] for v in record.fields if v.element in _FOUND_BY)]
    return "\n".join(squeezed(value, fold) for value in values)


def squeezed(text: str, fold: Fold) -> str:
    return "".join(fold(text).split())


def marks_of(record: Record, fold: Fold) -> list[str]:
    """What a record is filed under, for ``suspects`` to find."""
    title, names, numbers = _parts(record, fold)
    kept: list[tuple[object, ...]] = [("number", number) for number in numbers]
    if title:
        kept += [("title", title), ("title", title, names)]
        kept += [] if numbers else [("unnumbered", title, names), ("unnumbered", title)]
    return [_mark(*key) for key in kept]


def suspects(record: Record, fold: Fold) -> Iterator[tuple[str, str]]:
    """The marks of likely duplicates, each after its reason.

    An equal title is enough only if neither makers nor numbers tell the two apart: many coins
    have one name. With the same makers, it is enough whatever their numbers.
    """
    title, names, numbers = _parts(record, fold)
    yield from (("same-number", _mark("number", number)) for number in numbers)
    if title and names:
        yield "same-work", _mark("title", title, names)
        yield "same-title", _mark("unnumbered" if numbers else "title", title, ())
    elif title:
        yield "same-title", _mark("unnumbered" if numbers else "title", title)


def _parts(record: Record, fold: Fold) -> tuple[str, tuple[str, ...], list[str]]:
    numbers = [
        # 1-23 and 12-3 are different objects, so hyphens count, except in an ISBN.
        squeezed(v.value.replace("-", "") if v.path == "identifier.isbn" else v.value, fold)
        for v in record.under("identifier")
        if v.path not in _SHARED_BY_MANY
    ]
    names = tuple(sorted({squeezed(name, fold) for name in record.names()}))
    return squeezed(record.title, fold), names, numbers[:20]


def _mark(*key: object) -> str:
    return blake2b(ascii(key).encode(), digest_size=10).hexdigest()
