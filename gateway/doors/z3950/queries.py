"""A request's databases and its query, as the gateway takes them."""

from collections.abc import Iterable, Mapping

from connectors.z3950 import oids, rpn
from connectors.z3950.asn1 import Sequence
from connectors.z3950.ber import Element
from connectors.z3950.diagnostics import Condition
from connectors.z3950.externals import External
from gateway.doors.z3950.attributes import read_attributes
from gateway.doors.z3950.charsets import Charsets
from gateway.doors.z3950.refusals import Refusal
from gateway.doors.z3950.sets import ResultSet, ResultSets, limited_to
from gateway.doors.z3950.terms import term_query
from gateway.search import Gateway
from gateway.search.checks import check_length
from gateway.search.ordering import parse_order
from gateway.search.parameters import read_cql
from indexers.search.ranking import Sort
from profiles.query import Not, Query, all_of, any_of

_TYPE_104 = Sequence(External, 104)


def repositories(databases: Iterable[str], gateway: Gateway, charsets: Charsets) -> tuple[str, ...]:
    """``Default``, or no name, is all of them. Letter case does not count."""
    known = gateway.config.repositories
    named: dict[str, Iterable[str]] = {id.casefold(): [id] for id in known}
    named |= {"default": known, "": known}
    wanted: set[str] = set()
    for database in dict.fromkeys(databases) or [""]:
        try:
            wanted.update(named[charsets.read(database).strip().casefold()])
        except (KeyError, Refusal):
            raise Refusal(Condition.NO_SUCH_DATABASE, charsets.shown(database)) from None
    return tuple(id for id in known if id in wanted)


def term_text(term: bytes | int | str | Element, gateway: Gateway, charsets: Charsets) -> str:
    if isinstance(term, Element):
        raise Refusal(Condition.UNSUPPORTED_TERM_TYPE, term.tag)
    most = gateway.config.limits.query_length
    check_length(0 if isinstance(term, int) else len(term) // 4, most)
    text = str(term) if isinstance(term, int) else charsets.read(term)
    check_length(len(text), most)
    return text


def cql_tree(query: Element, gateway: Gateway, charsets: Charsets) -> tuple[Query, Sort]:
    """Of the queries that are not RPN, only CQL is understood."""
    external = _TYPE_104.read(query) if query.tag == _TYPE_104.tag else External()
    if external.syntax != oids.CQL:
        raise Refusal(Condition.UNSUPPORTED_QUERY_TYPE, query.tag)
    text = term_text(external.data, gateway, charsets)
    tree, sort = read_cql(text, gateway.workspace)
    return tree, parse_order(sort or "relevance")


def operands(query: rpn.RpnQuery, sets: ResultSets, gateway: Gateway) -> dict[str, ResultSet]:
    """The result sets that a query names."""
    items = rpn.postfix(query.structure)
    if len(items) // 2 >= (most := gateway.config.limits.clauses):
        raise Refusal(Condition.TOO_MANY_OPERATORS, most - 1)
    return {item: sets.get(item, gateway) for item in items if isinstance(item, str)}


def query_tree(
    query: rpn.RpnQuery,
    databases: tuple[str, ...],
    sets: Mapping[str, ResultSet],
    searched: tuple[str, ...],
    gateway: Gateway,
    charsets: Charsets,
) -> Query:
    """Terms are looked for in ``databases``; a result set keeps its own. Together: ``searched``."""
    done: list[Query] = []
    length = 0
    for item in rpn.postfix(query.structure):
        match item:
            case rpn.AttributesPlusTerm(attributes, term):
                asked = read_attributes(attributes, query.attribute_set, gateway.profile, charsets)
                text = term_text(term, gateway, charsets)
                check_length(length := length + len(text), gateway.config.limits.query_length)
                found = term_query(text, asked, gateway.workspace.analyzer)
                done.append(limited_to(found, databases, searched))
            case str():
                done.append(sets[item].operand(searched))
            case rpn.RestrictedSet(name):
                raise Refusal(Condition.RESTRICTION_UNSUPPORTED, charsets.shown(name))
            case rpn.Operator.AND:
                done[-2:] = [all_of(done[-2:])]
            case rpn.Operator.OR:
                done[-2:] = [any_of(done[-2:])]
            case rpn.Operator.AND_NOT:
                done[-2:] = [all_of([done[-2], Not(done[-1])])]
            case rpn.Operator.PROXIMITY:
                raise Refusal(Condition.UNSUPPORTED_OPERATOR, "prox")
    return done[0]
