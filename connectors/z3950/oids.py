"""The object identifiers that are in use here."""

_Z3950 = "1.2.840.10003"

BIB1 = f"{_Z3950}.3.1"
CIMI = f"{_Z3950}.3.8"

BIB1_DIAGNOSTICS = f"{_Z3950}.4.1"
DIAGNOSTIC_FORMAT = f"{_Z3950}.4.2"

UNIMARC = f"{_Z3950}.5.1"
MARC21 = f"{_Z3950}.5.10"
SUTRS = f"{_Z3950}.5.101"
OPAC = f"{_Z3950}.5.102"
GRS1 = f"{_Z3950}.5.105"
XML = f"{_Z3950}.5.109.10"
APPLICATION_XML = f"{_Z3950}.5.109.11"

USER_INFORMATION = f"{_Z3950}.10.3"
NEGOTIATION = f"{_Z3950}.15.3"
#: Index Data's way to propose a character set by its name.
CHARSET_NAME = f"{_Z3950}.15.1000.81.1"
CQL = f"{_Z3950}.16.2"
UTF8 = "1.0.10646.1.0.8"
