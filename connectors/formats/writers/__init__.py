"""Records out: one record in each format, and ``FORMATS`` for a stream of them.

A writer writes what it is given. Callers pass records that ``Profile.public`` has made public.
"""

from connectors.formats.marc.write import cmarc, cmarcxml, marc21, marcxml
from connectors.formats.writers.dublin import oai_dc, olac, rdf, srw_dc
from connectors.formats.writers.museum import mici
from connectors.formats.writers.plain import brief, sutrs
from connectors.formats.writers.streams import FORMATS, Format

__all__ = [
    "FORMATS",
    "Format",
    "brief",
    "cmarc",
    "cmarcxml",
    "marc21",
    "marcxml",
    "mici",
    "oai_dc",
    "olac",
    "rdf",
    "srw_dc",
    "sutrs",
]
