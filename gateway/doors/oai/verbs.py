"""The six verbs. Each fills the element of its name, or refuses. They block: use a thread."""

import re
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass
from urllib.parse import quote, unquote

from connectors.formats import writers
from connectors.formats.writers.dublin import XSI
from connectors.formats.xmlparse import Element
from gateway.doors.oai.arguments import Refusal
from gateway.doors.oai.formats import FORMATS, Format, format_named
from gateway.doors.oai.holdings import Holdings, opened
from gateway.doors.oai.tokens import Listing, read_token, write_token
from gateway.http.markup import add, root, with_public_pictures
from gateway.workspace import Workspace
from indexers.store import Stored
from profiles.record import Field, Record

Arguments = Mapping[str, str]

_IDENTIFIERS = "http://www.openarchives.org/OAI/2.0/oai-identifier"
_ADDRESS = re.compile(r"\w+://(?:[\w.-]+|\[[0-9A-Fa-f:.]+\])(?::[0-9]{1,5})?(?:/.*)?")


@dataclass(frozen=True, slots=True)
class Provider:
    """The gateway as one request sees it. ``time`` is the response's date."""

    workspace: Workspace
    base: str
    time: str

    @property
    def url(self) -> str:
        """Relative, if the request named no sound host."""
        return f"{self.base}/oai" if _ADDRESS.fullmatch(self.base) else "/oai"

    @property
    def sets(self) -> dict[str, str]:
        """The ids of the repositories on offer, by setSpec, which must be ASCII and has no %."""
        ids = (id for id in self.workspace.local if id not in self.workspace.config.oai.withheld)
        return {set_spec(id): id for id in ids}

    def holdings(self, id: str) -> AbstractContextManager[Holdings]:
        return opened(self.workspace.local[id], self.workspace.profiles[id], self.time)

    def identifier(self, repository: str, id: str) -> str:
        local = f"{quote(repository)}/{quote(id, safe='/:@')}"
        return f"oai:{self.workspace.config.oai.identifier}:{local}"

    def find(self, identifier: str) -> tuple[str, Stored]:
        prefix = f"oai:{self.workspace.config.oai.identifier}:"
        repository, _, id = map(unquote, identifier.removeprefix(prefix).partition("/"))
        if identifier.startswith(prefix) and repository in self.sets.values():
            with self.holdings(repository) as holdings:
                if stored := holdings.get(id):
                    return repository, stored
        raise Refusal("idDoesNotExist", f"there is no record {identifier[:200]!r}")


def set_spec(repository: str) -> str:
    return quote(repository).replace("%", "~")


def _identify(provider: Provider, arguments: Arguments, body: Element) -> None:
    config, earliest = provider.workspace.config, provider.time
    samples = []
    for id in provider.sets.values():
        with provider.holdings(id) as holdings:
            earliest = min(earliest, holdings.earliest() or earliest)
            samples += [provider.identifier(id, s.id) for s in holdings.page(0, "", "9999", 1)]
    add(body, "repositoryName", config.site.name)
    add(body, "baseURL", provider.url)
    add(body, "protocolVersion", "2.0")
    add(body, "adminEmail", config.oai.admin_email)
    add(body, "earliestDatestamp", earliest)
    add(body, "deletedRecord", "persistent")
    add(body, "granularity", "YYYY-MM-DDThh:mm:ssZ")
    scheme = root(_IDENTIFIERS, "oai-identifier")
    scheme.set(f"{{{XSI}}}schemaLocation", f"{_IDENTIFIERS} {_IDENTIFIERS}.xsd")
    add(scheme, "scheme", "oai")
    add(scheme, "repositoryIdentifier", config.oai.identifier)
    add(scheme, "delimiter", ":")
    add(scheme, "sampleIdentifier", samples[0] if samples else provider.identifier("set", "1"))
    add(body, "description").append(scheme)


def _list_formats(provider: Provider, arguments: Arguments, body: Element) -> None:
    if "identifier" in arguments:
        provider.find(arguments["identifier"])
    for prefix, form in FORMATS.items():
        element = add(body, "metadataFormat")
        add(element, "metadataPrefix", prefix)
        add(element, "schema", form.schema_url(provider.url.removesuffix("/oai")))
        add(element, "metadataNamespace", form.namespace)


def _list_sets(provider: Provider, arguments: Arguments, body: Element) -> None:
    if "resumptionToken" in arguments:
        raise Refusal("badResumptionToken", "the sets come in one list")
    if not provider.sets:
        raise Refusal("noSetHierarchy", "there are no repositories to harvest")
    for spec, id in provider.sets.items():
        found, element = provider.workspace.config.repositories[id], add(body, "set")
        add(element, "setSpec", spec)
        add(element, "setName", found.name)
        if found.description:
            about = Record("", (Field("description", found.description),))
            add(element, "setDescription").append(writers.oai_dc(about, provider.workspace.profile))


def _get_record(provider: Provider, arguments: Arguments, body: Element) -> None:
    form = format_named(arguments["metadataPrefix"])
    _add_record(body, provider, *provider.find(arguments["identifier"]), form)


def _list(provider: Provider, arguments: Arguments, body: Element) -> None:
    listing = _listing(provider, arguments)
    size = provider.workspace.config.oai.page_size
    found, reached, total = _page(provider, listing, size)
    if not found:
        raise Refusal("noRecordsMatch", "no record, or no further one, fits the request")
    for id, stored in found[:size]:
        if arguments["verb"] == "ListRecords":
            _add_record(body, provider, id, stored, FORMATS[listing.prefix])
        else:
            _add_header(body, provider, id, stored)
    sent, goes_on = listing.sent + len(found[:size]), len(found) > size
    if goes_on or listing.sent:
        total = max(total, sent + 1) if goes_on else sent
        following = listing._replace(size=total, sent=sent, reached=reached)
        token = write_token(following) if goes_on else None
        add(body, "resumptionToken", token, completeListSize=total, cursor=listing.sent)


def _listing(provider: Provider, arguments: Arguments) -> Listing:
    if "resumptionToken" in arguments:
        listing = read_token(arguments["resumptionToken"])
        if listing.prefix not in FORMATS or listing.set not in ("", *provider.sets):
            raise Refusal("badResumptionToken", "this list is no longer offered")
        return listing
    format_named(prefix := arguments["metadataPrefix"])
    start, end = arguments.get("from", ""), arguments.get("until", "9999-12-31")
    end = end if "T" in end else f"{end}T23:59:59Z"
    return Listing(prefix, arguments.get("set", ""), start, end, 0, 0, {})


def _page(
    provider: Provider, listing: Listing, size: int
) -> tuple[list[tuple[str, Stored]], dict[str, tuple[str, int]], int]:
    """A page and one record more, where the page ends, and the length of the whole list.

    Every page looks at every repository again, so the last one leaves no change behind.
    """
    found: list[tuple[str, Stored]] = []
    reached, total = dict(listing.reached), listing.size
    for spec, id in provider.sets.items():
        if listing.set not in ("", spec):
            continue
        with provider.holdings(id) as holdings:
            edition, last = reached.get(id, (holdings.edition, 0))
            if edition != holdings.edition:
                raise Refusal("badResumptionToken", f"all of {id} has changed; start again")
            if not listing.sent:
                total += holdings.count(listing.start, listing.end)
            for stored in holdings.page(last, listing.start, listing.end, size + 1 - len(found)):
                found.append((id, stored))
                if len(found) <= size:
                    reached[id] = (edition, stored.sequence)
    return found, reached, total


def _add_header(parent: Element, provider: Provider, repository: str, stored: Stored) -> None:
    header = add(parent, "header", **({} if stored.record else {"status": "deleted"}))
    add(header, "identifier", provider.identifier(repository, stored.id))
    add(header, "datestamp", stored.changed)
    add(header, "setSpec", set_spec(repository))


def _add_record(
    parent: Element, provider: Provider, repository: str, stored: Stored, form: Format
) -> None:
    element = add(parent, "record")
    _add_header(element, provider, repository, stored)
    if stored.record:
        base = provider.url.removesuffix("/oai")
        record = with_public_pictures(repository, stored.record, base)
        profile = provider.workspace.profiles[repository]
        add(element, "metadata").append(form.written(record, profile, base))


VERBS: dict[str, Callable[[Provider, Arguments, Element], None]] = {
    "Identify": _identify,
    "ListMetadataFormats": _list_formats,
    "ListSets": _list_sets,
    "GetRecord": _get_record,
    "ListIdentifiers": _list,
    "ListRecords": _list,
}
