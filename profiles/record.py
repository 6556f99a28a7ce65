"""The one record model: an ordered list of Dublin Core values with their qualifiers."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

DC_ELEMENTS = (
    "title",
    "creator",
    "subject",
    "description",
    "publisher",
    "contributor",
    "date",
    "type",
    "format",
    "identifier",
    "source",
    "language",
    "relation",
    "coverage",
    "rights",
)

#: Qualifiers of a creator or contributor that describe the name and are not a name.
ABOUT_A_NAME = frozenset({"dynasty", "birthPlace", "role", "dates", "nationality", "email"})


def is_under(path: str, ancestor: str) -> bool:
    """Whether an element path is ``ancestor`` or one of its refinements."""
    return path == ancestor or path.startswith(ancestor + ".")


class Field(NamedTuple):
    """One value of a record.

    ``path`` is a DC element followed by its qualifiers: ``date.created``.

    ``group`` numbers, from 0, the occurrence of each enclosing element on the path. The writer
    of the second colophon, ``description.sealType.aboutColophon.colophonWriter``, has group
    ``(0, 0, 1)``, as have that colophon's seals. A value that belongs to no group has ``()``.
    """

    path: str
    value: str
    language: str | None = None
    scheme: str | None = None
    group: tuple[int, ...] = ()

    @property
    def element(self) -> str:
        return self.path.partition(".")[0]

    @property
    def qualifiers(self) -> tuple[str, ...]:
        return tuple(self.path.split(".")[1:])


@dataclass(frozen=True, slots=True)
class Record:
    """One catalogue record.

    ``id`` is empty when the source gives none; the store then derives one from the content.
    ``structure`` names the profile's settings that apply: ``antiqua``, ``calligraphy``,
    ``document``, ``reference``, ``exhibition``, ``mici``, ``dc``, ``table`` or an operator's own.
    ``source`` is the record as its source wrote it, in the media type ``source_type``. It may
    hold private values, so a public record has none.
    """

    id: str
    fields: tuple[Field, ...]
    structure: str = "dc"
    url: str | None = None
    thumbnail: str | None = None
    pictures: tuple[str, ...] = ()
    source: str = ""
    source_type: str = ""

    def under(self, path: str) -> Iterator[Field]:
        """The fields at a path or any refinement of it, in order."""
        inside = path + "."
        return iter([f for f in self.fields if f.path == path or f.path.startswith(inside)])

    def values(self, path: str) -> list[str]:
        return [field.value for field in self.under(path)]

    def names(self, element: str = "creator") -> list[str]:
        """The creators or contributors themselves, without their dynasties, places and roles."""
        return [f.value for f in self.under(element) if ABOUT_A_NAME.isdisjoint(f.qualifiers)]

    @property
    def title(self) -> str:
        """The main title, else the first title of any kind, else nothing."""
        titles = list(self.under("title"))
        main = (field for field in titles if field.path in ("title", "title.main"))
        return next(main, titles[0]).value if titles else ""

    def dc(self) -> dict[str, list[str]]:
        """Every value, dumbed down to its DC element."""
        places = self.dc_places().items()
        return {element: [self.fields[n].value for n in numbers] for element, numbers in places}

    def dc_places(self) -> dict[str, list[int]]:
        """The numbers of each element's fields, in order, but names before what is said of them."""
        places: dict[str, list[int]] = {}
        for number, field in enumerate(self.fields):
            places.setdefault(field.element, []).append(number)
        for element in places.keys() & {"creator", "contributor"}:
            places[element].sort(
                key=lambda n: not ABOUT_A_NAME.isdisjoint(self.fields[n].qualifiers)
            )
        return places

    def to_data(self) -> dict[str, Any]:
        """The stored form, without ``source``: part of the store's versioned format."""
        return {
            "id": self.id,
            "structure": self.structure,
            "fields": list(map(tuple, self.fields)),
            "url": self.url,
            "thumbnail": self.thumbnail,
            "pictures": self.pictures,
            "source_type": self.source_type,
        }

    @classmethod
    def from_data(cls, data: dict[str, Any], source: str = "") -> "Record":
        make = Field._make
        fields = tuple([make((*field[:4], tuple(field[4]))) for field in data["fields"]])
        return cls(
            data["id"],
            fields,
            data["structure"],
            data["url"],
            data["thumbnail"],
            tuple(data["pictures"]),
            source,
            data["source_type"],
        )
