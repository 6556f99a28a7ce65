"""One SRU request, and how its parameters are read."""

from dataclasses import dataclass

from gateway.doors.sru.diagnostics import Condition, Diagnostic
from gateway.search import Gateway
from gateway.search.checks import check_length
from gateway.search.parameters import Parameters

VERSIONS = ("1.1", "1.2", "2.0")


def version_of(parameters: Parameters) -> str:
    """The version of the answer. SRU 2.0 has neither ``version`` nor ``operation``."""
    version = parameters.text("version", "1.2" if parameters.text("operation") else "2.0")
    return version if version in VERSIONS else "1.2"


def operation_of(parameters: Parameters) -> str:
    if parameters.text("query") or parameters.text("queryType"):
        return parameters.text("operation", "searchRetrieve")
    return parameters.text("operation", "scan" if parameters.text("scanClause") else "explain")


@dataclass(frozen=True, slots=True)
class Asked:
    """``database`` is the last step of the URL, which names the ``repositories``."""

    gateway: Gateway
    parameters: Parameters
    version: str
    base: str
    database: str
    repositories: tuple[str, ...]
    via: tuple[str, ...]

    def query_text(self, name: str) -> str:
        if not (text := self.parameters.text(name)):
            raise Diagnostic(Condition.MISSING_PARAMETER, name, f"{name} is missing")
        check_length(len(text), self.gateway.config.limits.query_length)
        return text

    def number(self, name: str, default: int, least: int) -> int:
        number = self.parameters.count(name, default)
        if number < least:
            raise Diagnostic(Condition.PARAMETER_VALUE, name, f"{name} is at least {least}")
        return number

    def escaping(self) -> str:
        """``xml`` or ``string``. SRU 2.0 renamed the parameter, and gave its name a new use."""
        packing = self.parameters.text("recordPacking", "xml")
        if self.version == "2.0":
            if packing in ("packed", "unpacked"):
                packing = "xml"
            if packing in ("xml", "string"):
                packing = self.parameters.text("recordXMLEscaping", packing)
        if packing not in ("xml", "string"):
            raise Diagnostic(Condition.PACKING, packing, "records are sent as xml or string")
        return packing
