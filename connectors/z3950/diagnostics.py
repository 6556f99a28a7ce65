"""Diagnostics, and the conditions of the Bib-1 set that are sent or understood here."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Annotated

from connectors.z3950 import oids
from connectors.z3950.asn1 import (
    GENERAL_STRING,
    VISIBLE_STRING,
    Choice,
    Integer,
    Oid,
    Sequence,
    Text,
)
from connectors.z3950.externals import EXTERNAL, External


class Condition(IntEnum):
    """A member's name, in small letters, is how a message words it."""

    PERMANENT_SYSTEM_ERROR = 1
    TEMPORARY_SYSTEM_ERROR = 2
    UNSUPPORTED_SEARCH = 3
    ONLY_STOP_WORDS = 4
    TOO_MANY_WORDS = 5
    TOO_MANY_OPERATORS = 6
    TOO_MANY_TRUNCATED_WORDS = 7
    TRUNCATED_WORD_TOO_SHORT = 9
    QUERY_TOO_LONG = 11
    TOO_MANY_RECORDS = 12
    PRESENT_OUT_OF_RANGE = 13
    ERROR_IN_PRESENTING = 14
    RECORD_EXCEEDS_MESSAGE_SIZE = 16
    RECORD_TOO_LARGE = 17
    RESULT_SET_UNSUPPORTED_AS_TERM = 18
    RESULT_SET_EXISTS = 21
    RESULT_SET_NAMING_UNSUPPORTED = 22
    UNSUPPORTED_DATABASE_COMBINATION = 23
    ELEMENT_SETS_UNSUPPORTED = 24
    UNSUPPORTED_ELEMENT_SET = 25
    ONLY_ONE_ELEMENT_SET = 26
    RESULT_SET_GONE = 27
    NO_SUCH_RESULT_SET = 30
    RESOURCES_EXHAUSTED = 31
    ONLY_A_SUBSET_AVAILABLE = 33
    UNSPECIFIED_ERROR = 100
    ACCESS_REFUSED = 101
    UNSUPPORTED_QUERY_TYPE = 107
    MALFORMED_QUERY = 108
    DATABASE_UNAVAILABLE = 109
    UNSUPPORTED_OPERATOR = 110
    TOO_MANY_DATABASES = 111
    TOO_MANY_RESULT_SETS = 112
    UNSUPPORTED_ATTRIBUTE_TYPE = 113
    UNSUPPORTED_USE = 114
    UNSUPPORTED_TERM_FOR_USE = 115
    USE_REQUIRED = 116
    UNSUPPORTED_RELATION = 117
    UNSUPPORTED_STRUCTURE = 118
    UNSUPPORTED_POSITION = 119
    UNSUPPORTED_TRUNCATION = 120
    UNSUPPORTED_ATTRIBUTE_SET = 121
    UNSUPPORTED_COMPLETENESS = 122
    UNSUPPORTED_ATTRIBUTE_COMBINATION = 123
    MALFORMED_TERM = 125
    ILLEGAL_TERM_FOR_ATTRIBUTE = 126
    ILLEGAL_RESULT_SET_NAME = 128
    ONLY_ZERO_STEP_SIZE = 205
    CANNOT_SORT_BY_KEY = 207
    NO_NAME_FOR_SORTED_SET = 208
    DATABASE_SPECIFIC_SORT_UNSUPPORTED = 210
    TOO_MANY_SORT_KEYS = 211
    DUPLICATE_SORT_KEYS = 212
    UNSUPPORTED_MISSING_DATA_ACTION = 213
    ILLEGAL_SORT_RELATION = 214
    ILLEGAL_CASE_VALUE = 215
    UNSUPPORTED_EXTENDED_SERVICE = 221
    NO_DATA_IN_SYNTAX = 227
    MALFORMED_SCAN = 228
    UNSUPPORTED_TERM_TYPE = 229
    TOO_MANY_SETS_TO_SORT = 230
    UNSUPPORTED_TERM_LIST = 232
    UNSUPPORTED_SCAN_POSITION = 233
    NO_SUCH_DATABASE = 235
    ACCESS_TO_DATABASE_DENIED = 236
    ILLEGAL_SORT = 237
    RECORD_NOT_IN_SYNTAX = 238
    UNSUPPORTED_RECORD_SYNTAX = 239
    ADDITIONAL_RANGES_UNSUPPORTED = 243
    COMPOSITION_UNSUPPORTED = 244
    RESTRICTION_UNSUPPORTED = 245
    COMPLEX_ATTRIBUTE_UNSUPPORTED = 246
    BAD_USER = 1010
    BAD_USER_OR_PASSWORD = 1011
    SERVICE_UNSUPPORTED_FOR_DATABASE = 1025
    RECORD_DELETED = 1028
    TOO_MANY_SCAN_TERMS = 1029
    UNSUPPORTED_SCHEMA = 1066


class _Detail(Text):
    """Version 2 knows only VisibleString, which version 3 also accepts."""

    def write(self, value: str) -> bytes:
        return Text(VISIBLE_STRING if value.isascii() else GENERAL_STRING).write(value)


@dataclass(frozen=True, slots=True, kw_only=True)
class Diagnostic:
    diagnostic_set: Annotated[str, Oid()] = oids.BIB1_DIAGNOSTICS
    condition: Annotated[int, Integer()]
    detail: Annotated[str, _Detail(VISIBLE_STRING, GENERAL_STRING)] = ""

    @property
    def meaning(self) -> str:
        """Such as "unsupported use (Bib-1 diagnostic 114)". It leaves out the detail."""
        if self.diagnostic_set != oids.BIB1_DIAGNOSTICS:
            return f"diagnostic {self.condition} of set {self.diagnostic_set}"
        number = f"Bib-1 diagnostic {self.condition:d}"
        try:
            return f"{Condition(self.condition).name.lower().replace('_', ' ')} ({number})"
        except ValueError:
            return number


DIAGNOSTIC = Choice((Diagnostic, Sequence(Diagnostic)), (External, EXTERNAL))
