"""From a cataloguer's document to a record, and from any record to a document."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace

from lxml import etree

from connectors.formats.dtd.model import QUALIFIER
from connectors.formats.dublincore import read_dublin_core
from connectors.formats.limits import Unreadable
from connectors.formats.simplify import clean
from connectors.formats.values import Draft
from connectors.formats.writers.museum import mici
from connectors.formats.xmlparse import XML_LANG, Element, children, local_name, parse_text
from connectors.formats.xmlrecords import XML
from gateway.cataloguing.checks import completed, entered
from gateway.cataloguing.documents import TEXT, Content, Item, as_xml, tidy
from gateway.cataloguing.forms import AUTOMATIC, CATALOGUED, MODIFIED, Form, Slot
from gateway.staff.refusals import Refusal
from profiles.record import Field, Record

_XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"


def whole_document(form: Form, content: Content) -> Item:
    """With its two dates, and all that its DTD adds."""
    document, dates = content.document, _dates(content)
    if form.dtd is None:
        items = tuple(Item(path.partition(".")[2], day) for path, day in dates.items())
        return replace(document, children=(*document.children, Item("date", children=items)))
    for path, day in dates.items():
        document = _with_date(document, form.root, path, day)
    return completed(form, document, form.root)


def _dates(content: Content) -> dict[str, str]:
    return {CATALOGUED: content.catalogued, MODIFIED: content.modified}


def _with_date(item: Item, slot: Slot, path: str, day: str) -> Item:
    for inner in slot.children:
        if inner.path == path and inner.is_automatic:
            return replace(item, children=(*item.children, Item(inner.name, day)))
        if any(below.path == path and below.is_automatic for below in inner.walk()):
            items = list(item.children)
            if all(child.name != inner.name for child in items):
                items.append(Item(inner.name))
            at = [child.name for child in items].index(inner.name)
            items[at] = _with_date(items[at], inner, path, day)
            return replace(item, children=tuple(items))
    return item


def record_of(form: Form, id: str, content: Content, document: Item) -> Record:
    """``document`` is the content's whole one. Pictures and files are still as written."""
    draft, source = Draft(), as_xml(document) if form.dtd else ""
    if form.dtd is None:
        draft.fields += _fields(form, document, form.root, ())
    elif form.mapping:
        form.mapping.fill(draft, _element(document))
    else:
        draft = read_dublin_core(_element(document), form.profile)
    present = {value.path for value in draft.fields}
    draft.fields += [
        Field(path, day) for path, day in _dates(content).items() if path not in present
    ]
    draft.id, draft.structure, draft.url = id, form.structure, content.url or draft.url
    draft.thumbnail = content.thumbnail or draft.thumbnail
    draft.pictures = list(dict.fromkeys((*content.pictures, *draft.pictures)))
    return draft.record(source, XML if source else "")


def _fields(form: Form, item: Item, slot: Slot, group: tuple[int, ...]) -> Iterator[Field]:
    """Groups are numbered as the reader of MICI-DC XML numbers them."""
    seen: Counter[str] = Counter()
    for child in item.children:
        inner, holder = form.slot(slot, child.name), item if child.name == TEXT else child
        if not inner.path:
            continue
        depth = inner.path.count(".")
        own = (*group, *[0] * depth)[:depth]
        if child.text:
            markup = (holder.attributes.get("xml:lang"), holder.attributes.get("scheme"))
            yield Field(inner.path, child.text.strip(), *markup, own)
        yield from _fields(form, child, inner, (*own, seen[inner.path]))
        seen[inner.path] += 1


def _element(item: Item) -> Element:
    """Without prefixes, as a mapping sees it."""
    try:
        element = etree.Element(item.name.rpartition(":")[2], {_XML_SPACE: "preserve"})
        for name, value in item.attributes.items():
            if not name.startswith("xmlns"):
                element.set(XML_LANG if name == "xml:lang" else name.rpartition(":")[2], value)
    except ValueError as error:
        raise Refusal("bad-document", cause=str(error)) from error
    element.text = item.text or None
    for child in item.children:
        if child.name != TEXT:
            element.append(_element(child))
        elif len(element):
            element[-1].tail = (element[-1].tail or "") + child.text
        else:
            element.text = (element.text or "") + child.text
    return element


def content_of(record: Record, form_of: Callable[[str, bool], Form]) -> Content:
    """In its structure's own form if it fits that, and else by its element paths."""
    form = form_of(record.structure, False)
    document = _in_own_names(record, form) if form.dtd else None
    if document is None:
        form = form_of(record.structure, True)
        undated = tuple(value for value in record.fields if value.path not in AUTOMATIC)
        top = mici(Record("", undated), form.profile)
        document = Item(form.root.name, children=tuple(map(_path_item, top)))
    dates = ("; ".join(v.value for v in record.fields if v.path == path) for path in AUTOMATIC)
    return Content(
        record.structure,
        form.kind,
        entered(form, document, form.root),
        record.pictures,
        record.url,
        record.thumbnail,
        *dates,
    )


def _in_own_names(record: Record, form: Form) -> Item | None:
    if record.source_type == XML:
        with suppress(Unreadable):
            element = parse_text(record.source)
            if local_name(element) == form.root.name.rpartition(":")[2]:
                return _dtd_item(element, form.root, form)
    # A flat form can take any record whose every value has its one place there.
    places = Counter(slot.path for slot in form.root.walk())
    names = {s.path: s.name for s in form.root.children if s.text and places[s.path] == 1}
    values = [value for value in record.fields if value.path not in AUTOMATIC]
    if not all(v.path in names and not (v.language or v.scheme) for v in values):
        return None
    return Item(form.root.name, children=tuple(Item(names[v.path], tidy(v.value)) for v in values))


def _path_item(element: Element) -> Item:
    attributes, items = dict[str, str](), list[Item]()
    for key, value in element.items():
        if key in (XML_LANG, "scheme"):
            attributes |= {"xml:lang" if key == XML_LANG else "scheme": str(value)} if value else {}
        elif key not in (_XML_SPACE, "name"):  # the standard's three attributes of <type>
            items.append(Item(str(key), str(value)))
    for child in element:
        items.append(_path_item(child))
        if text := tidy(child.tail or ""):
            items.append(Item(TEXT, text))
    name = element.get("name", "") if element.tag == QUALIFIER else str(element.tag)
    return Item(name, tidy(element.text or ""), attributes, tuple(items))


def _dtd_item(element: Element, slot: Slot, form: Form) -> Item:
    """A DTD's names have their prefixes, and a parsed element's do not."""
    declared = {a.name.rpartition(":")[2]: a.name for a in slot.attributes}
    attributes = {}
    for key, value in element.items():
        name = str(key).rpartition("}")[2]
        is_ours = slot is form.root and form.mapping is None
        if name in declared or not ("}" in str(key) or is_ours):
            attributes[declared.get(name, name)] = tidy(str(value))
    names = {child.name.rpartition(":")[2]: child.name for child in slot.children}
    items = []
    for child in element:
        if name := local_name(child):
            items.append(_dtd_item(child, form.slot(slot, names.get(name, name)), form))
        if (child.tail or "").strip():
            items.append(Item(TEXT, clean(child.tail or "")))
    text = element.text or ""
    text = clean(text) if text.strip() and children(element) else tidy(text)
    return Item(slot.name, text, attributes, tuple(items))
