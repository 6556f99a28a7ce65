"""A hit as a list or a grid shows it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from gateway.doors.web import display
from gateway.doors.web.pages import Visit
from gateway.search import Hit
from profiles.profile import PathSet
from profiles.record import ABOUT_A_NAME

#: A brief value longer than this is running text, not a fact.
_LONGEST_FACT = 48
_MOST_FACTS, _MOST_VALUES, _MOST_PASSAGES, _LONGEST_TITLE = 5, 4, 2, 160


@dataclass(frozen=True, slots=True)
class Card:
    """``passages`` are longer texts, and matches in fields that are not otherwise shown.

    ``number`` is for telling it from another card of the same title.
    """

    url: str
    title: Markup
    initial: str
    picture: str | None
    creators: Sequence[Markup]
    date: Markup
    years: str
    facts: Sequence[tuple[str, Sequence[Markup]]]
    passages: Sequence[tuple[str, Markup]]
    holders: Sequence[str]
    also: Sequence[tuple[str, str]]
    number: str


def card(visit: Visit, hit: Hit) -> Card:
    t, entry, record = visit.t, hit.entry, hit.entry.record
    profile = visit.gateway.workspace.profiles[hit.repository]
    structure = profile.structure(record.structure)
    brief, unlisted = structure.brief, _unlisted()
    spans: dict[str, list[tuple[int, int]]] = defaultdict(list)
    for number, start, end in hit.highlights:
        spans[record.fields[number].value].append((start, end))
    shown: set[str] = set()

    def show(value: str, length: int = _LONGEST_TITLE) -> Markup:
        shown.add(value)
        return display.snippet(value, sorted(set(spans.get(value, ()))), length)

    # A spreadsheet's creator is a name, although nothing says whether it is a person's.
    plain = "creator" if "creator.personalName" in brief else ""
    listed = [field for field in record.fields if field.path in brief or field.path == plain]
    names = [
        f.value for f in listed if f.element == "creator" and not ABOUT_A_NAME & {*f.qualifiers}
    ]
    written, years = display.dating(t, entry)
    title, date = show(record.title or t("record.untitled")), show(written)
    creators = [show(name) for name in list(dict.fromkeys(names))[: 2 * _MOST_VALUES]]
    facts: dict[str, list[Markup]] = defaultdict(list)
    texts = []
    for field in listed:
        if field.path in unlisted or field.value in shown:
            continue
        label = display.field_label(t, profile, field.path)
        if len(field.value) > _LONGEST_FACT or field.path.startswith("description.abstract"):
            texts.append(field)
        elif len(facts.get(label, ())) < _MOST_VALUES and (
            label in facts or len(facts) < _MOST_FACTS
        ):
            facts[label].append(show(field.value))
    matched = [record.fields[number] for number, _, _ in hit.highlights]
    passages: list[tuple[str, Markup]] = []
    for field in (*matched, *texts[:1]):
        if field.value not in shown and len(passages) < _MOST_PASSAGES:
            label = display.field_label(t, profile, field.path)
            passages.append((label, show(field.value, 200 if field.value.isascii() else 90)))
    holders = (
        *record.values("rights.ownerName")[:1],
        display.repository_name(visit, hit.repository),
    )
    numbers = [
        f.value
        for f in record.under("identifier")
        if structure.shows(f.path)
        and len(f.value) <= _LONGEST_FACT
        and not display.web_link(f.value)
    ]
    pictures = display.pictures_of(hit.repository, record, visit.prefix, "thumbnail")
    return Card(
        visit.url(*display.record_route(hit.repository, record.id)),
        title,
        display.initial(record.title),
        next(iter(pictures.values()), None),
        creators,
        date,
        years,
        list(facts.items()),
        passages,
        list(dict.fromkeys(holders)),
        [
            (display.repository_name(visit, id), visit.url(*display.record_route(id, e.record.id)))
            for id, e in hit.also
        ],
        numbers[0] if numbers and shown.isdisjoint(numbers) else "",
    )


def _unlisted() -> PathSet:
    return PathSet.of(display.layout()["unlisted"])
