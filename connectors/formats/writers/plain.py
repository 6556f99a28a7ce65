"""A record cut down for a list, and a record as plain text."""

from dataclasses import replace

from connectors.formats.simplify import clean, label, with_url
from profiles.profile import Profile
from profiles.record import Field, Record


def brief(record: Record, profile: Profile) -> Record:
    """The values that its structure shows in a list, and always a title: at worst, its id."""
    shown, title = profile.structure(record.structure).brief, record.title
    fields = [
        field
        for field in record.fields
        if field.path in shown or (field.element == "title" and field.value == title)
    ]
    if not title:
        fields.insert(0, Field("title", f"[{record.id or '無題名'}]"))
    return replace(record, fields=tuple(fields), source="", source_type="")


def sutrs(record: Record, profile: Profile) -> str:
    """A line for each value, the titles first. A value's further lines are indented."""
    lines = []
    for field in sorted(with_url(record), key=lambda field: field.element != "title"):
        element = profile.elements.nearest(field.element)
        qualifier = f" ({label(field.path, profile)})" if field.qualifiers else ""
        text = clean(f"{element.en}{qualifier}: {field.value}")
        lines.append("\n    ".join(text.splitlines()) + "\n")
    return "".join(lines)
