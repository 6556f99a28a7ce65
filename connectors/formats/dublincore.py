"""Dublin Core in XML: MICI-DC's nested qualifiers, flat and qualified DC, OLAC and RDF."""

import re
from collections import Counter
from collections.abc import Callable, Mapping

from connectors.formats.headers import guess, qualified
from connectors.formats.settings import SPECIAL_TARGETS
from connectors.formats.values import Draft, clean, is_web_link, table
from connectors.formats.xmlparse import XML_LANG, Element, attributes, children, local_name
from connectors.formats.xpaths import unwrapped, value_of
from profiles.profile import Profile
from profiles.record import DC_ELEMENTS, Field

#: Told of each child of a record: its name, its target ("" for none) and its text.
Meet = Callable[[str, str, str], None]

_RDF = "rdf-syntax-ns#}"
_XSI_TYPE = "{http://www.w3.org/2001/XMLSchema-instance}type"
_XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_LABEL = re.compile(r"([^:：\n]{1,24})[:：]\s*(.+)", re.S)
#: An item of a container, or a typed node.
_RDF_MEMBER = re.compile(r"li$|_\d+$|[A-Z]")
_NAMES = ("creator", "contributor")
_NOT_QUALIFIERS = {
    "lang",
    "scheme",
    "code",
    "refine",
    "type",
    "id",
    "space",
    "qualifier",
    "element",
}


def is_dc_namespace(name: object) -> bool:
    return "//purl.org/dc/" in str(name).lower() or "/dublin_core" in str(name)


def field_name(element: Element) -> str:
    """An element's name, or the one that DSpace or a database dump gives in an attribute."""
    name = local_name(element)
    return element.get("element") or (name == "field" and element.get("name")) or name


def labelled(field: Field, profile: Profile) -> Field:
    """A simple DC value under the qualifier that its label names: 製作時間：元 is date.created."""
    found = _LABEL.match(field.value) if "." not in field.path else None
    if found and (own := profile.elements.own(found[1], field.path)):
        return field._replace(path=own, value=found[2])
    path = profile.elements.find(found[1], field.path) if found else None
    if not (found and path):
        return field
    # English prose often opens with "Note:" or "Source:"; only a private label is taken from it.
    if found[1].isascii() and path not in profile.structure("mici").private:
        return field
    return field._replace(path=path, value=found[2])


def read_dublin_core(element: Element, profile: Profile, meet: Meet | None = None) -> Draft:
    name = local_name(element).lower()
    own = next((s for s in profile.structures if s.lower() == name and s != "table"), "")
    paths = profile.structures[own].paths if own else {}
    walk = _Walk(profile, {key.lower(): path for key, path in paths.items()}, meet)
    draft, given = walk.draft, attributes(element)
    language = next(filter(None, map(_language, (element, *element.iterancestors()))), None)
    for key, value in element.items():
        if is_dc_namespace(key) and (
            column := guess(str(key).rpartition("}")[2], profile.elements)
        ):
            draft.add(column.target, clean(str(value)), language)
    walk.record(element, language)
    is_simple = name in table("xml")["dublin_core"] or not walk.is_guessed
    if name == "mici-dc" or (walk.is_nested and own in ("", "dc")):
        draft.structure = "mici"
    else:
        draft.structure = own or ("dc" if is_simple else "table")
    if draft.structure == "dc":
        draft.fields = [labelled(field, profile) for field in draft.fields]
    draft.structure = given.get("structure") or draft.structure
    draft.id = given.get("id") or given.get("about", "").strip() or draft.id
    link = given.get("url") or given.get("about", "")
    draft.url = link if is_web_link(link) else draft.url
    draft.thumbnail = given.get("thumbnail") or draft.thumbnail
    draft.pictures[:0] = given.get("pictures", "").split()
    return draft


def _language(element: Element) -> str | None:
    return element.get(XML_LANG) or element.get("lang")


class _Walk:
    def __init__(self, profile: Profile, paths: Mapping[str, str], meet: Meet | None) -> None:
        self._elements, self._paths, self._meet = profile.elements, paths, meet
        self.draft = Draft()
        self.is_nested = self.is_guessed = False
        self._seen: Counter[str] = Counter()

    def record(self, element: Element, language: str | None) -> None:
        for child in children(element):
            target, implied = self._target(child)
            if self._meet:
                self._meet(field_name(child), target, child.text or "")
            if target in SPECIAL_TARGETS:
                if target and (value := value_of(child) or _resource(child)):
                    self.draft.add(target, value)
                elif self._paths:
                    self.record(child, language)
            elif _is_rdf_property(child):
                for node, value in _rdf_values(child):
                    found = _language(node) or _language(child) or language
                    self.draft.fields.append(Field(target, value, found))
            else:
                self._occurrence(child, target, (), implied or language, self._seen)

    def _target(self, child: Element) -> tuple[str, str | None]:
        """The path of a record's child, and the language that its name implies."""
        name = field_name(child)
        if name.lower() in self._paths:
            return self._paths[name.lower()], None
        if name.lower() in DC_ELEMENTS:
            return name.lower(), None
        column = guess(name, self._elements)
        if column is None and is_dc_namespace(child.tag):
            column = guess(f"dcterms:{name}", self._elements)
        if column and column.target not in SPECIAL_TARGETS and "." not in name:
            self.is_guessed |= not is_dc_namespace(child.tag)
        return (column.target, column.language) if column else ("", None)

    def _occurrence(
        self,
        element: Element,
        path: str,
        group: tuple[int, ...],
        language: str | None,
        seen: Counter[str],
    ) -> None:
        """Read one element. ``seen`` counts its earlier siblings that held anything."""
        fields = self.draft.fields
        before = len(fields)
        if not (len(element) or element.attrib):
            if value := unwrapped(element.text or ""):
                fields.append(Field(path, value, language, None, group))
        else:
            inner = (*group, *[0] * (path.count(".") - len(group)), seen[path])
            self._element(element, path, group, inner, language)
        seen[path] += len(fields) > before

    def _element(
        self,
        element: Element,
        path: str,
        group: tuple[int, ...],
        inner: tuple[int, ...],
        language: str | None,
    ) -> None:
        fields, given = self.draft.fields, attributes(element)
        language = given.get("lang", language) or None
        kind = element.get(_XSI_TYPE, "")
        scheme = given.get("scheme") or kind.removeprefix("dcterms:") or None
        for key, value in element.items():
            name = str(key)
            if (
                "}" not in name
                and name.lower() not in _NOT_QUALIFIERS
                and (text := clean(str(value)))
            ):
                known = self._paths.get(name.lower())
                is_bare = not ((element.text or "").strip() or "code" in given)
                if known or (path == "type" and (is_bare or self._elements.find(name, path))):
                    below = known or self._elements.child(path, name)
                    fields.append(
                        Field(below, text, None, None, () if known else _fit(inner, below))
                    )
        tidy = str if element.get(_XML_SPACE) == "preserve" else unwrapped
        inline = table("xml")["inline"]
        is_leaf = all(local_name(e).lower() in inline for e in element.iterdescendants("*"))
        text = _running_text(element) if is_leaf else element.text or ""
        own = Field(path, tidy(text), language, scheme, group)
        if is_leaf:
            fields.extend(f for f in self._refined(own, element, given, inner) if f.value)
            return
        seen: Counter[str] = Counter()
        if own.value.strip():
            fields.append(own)
        for child in element:
            if name := local_name(child):
                self.is_nested = True
                below = self._paths.get(name.lower()) or self._child(path, name, child)
                self._occurrence(child, below, _fit(inner, below), language, seen)
            if (child.tail or "").strip() and (value := tidy(child.tail or "")):
                fields.append(own._replace(value=value))

    def _child(self, path: str, name: str, element: Element) -> str:
        if name == "qualifier" and (spelt := element.get("name")):
            # The export's way to write a qualifier that its DTD does not declare.
            return f"{path}.{spelt}" if "." not in spelt else self._elements.child(path, spelt)
        return (
            f"{path}.fileId" if name.lower() == "fileid" else qualified(path, name, self._elements)
        )

    def _refined(
        self, field: Field, element: Element, given: dict[str, str], inner: tuple[int, ...]
    ) -> list[Field]:
        """A leaf with OLAC's ``refine`` and ``code``, or DSpace's ``qualifier``, applied."""
        code, refine = clean(given.get("code", "")), given.get("refine") or given.get("qualifier")
        refine = None if refine == "none" else refine or element.get("type")
        kind = (field.scheme or "").rpartition(":")[2]
        if field.path in _NAMES and field.value:
            role = code if kind == "role" else given.get("refine") or given.get("role") or refine
            if role and role.lower() not in ("personal", "corporate"):
                name = Field(f"{field.path}.personalName", field.value, field.language, None, inner)
                return [name, Field(f"{field.path}.role", clean(role), None, field.scheme, inner)]
        elif field.path == "subject" and kind == "language":
            field = field._replace(path="subject.language")
        elif refine and refine.strip():
            known = self._elements.find(refine, field.path)
            if known or refine != element.get("type"):
                field = field._replace(path=qualified(field.path, refine, self._elements))
        if code and code != field.value:
            return [field._replace(value=code, language=None), field._replace(scheme=None)]
        return [field]


def _running_text(element: Element) -> str:
    """The text of an element that holds nothing but HTML's marks of emphasis and paragraphs."""
    text = element.text or ""
    for child in element:
        name = local_name(child).lower()
        inner = _running_text(child) if name else ""
        text += inner + "\n" * (name in ("br", "p", "div")) + (child.tail or "")
    return text


def _fit(numbers: tuple[int, ...], path: str) -> tuple[int, ...]:
    """One number for each enclosing step of the path, although the XML may skip steps."""
    depth = path.count(".")
    return (*numbers, *[0] * depth)[:depth]


def _resource(element: Element) -> str:
    given = attributes(element)
    return clean(given.get("resource") or given.get("about") or given.get("href") or "")


def _is_rdf_property(element: Element) -> bool:
    if not (len(element) or element.attrib):
        return False
    parent = element.getparent()
    around = [] if parent is None else [parent, *parent.iterancestors()]
    return "resource" in attributes(element) or any(_RDF in str(e.tag) for e in around)


def _rdf_values(element: Element) -> list[tuple[Element, str]]:
    """A property's literals, through containers and nodes; for a bare reference, its address."""
    inside = children(element)
    if not inside:
        value = unwrapped(element.text or "") or clean(attributes(element).get("value", ""))
        return [(element, value)] if (value := value or _resource(element)) else []
    for name in table("xml")["rdf_values"]:
        if named := [child for child in inside if local_name(child).lower() == name]:
            return [value for child in named for value in _rdf_values(child)]
    nodes = [child for child in inside if _RDF_MEMBER.match(local_name(child))]
    if not nodes:
        return [(element, value)] if (value := _resource(element) or value_of(element)) else []
    return [value for node in nodes for value in _rdf_values(node)]
