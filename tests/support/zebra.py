"""Index Data's servers on loopback: zebrasrv over any records, and yaz-ztest."""

import csv
import socket
import subprocess
import time
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from lxml import etree

from connectors.formats.writers import marcxml
from profiles.profile import load_profile
from profiles.record import Field, Record
from tests.support.needs import program, shared

#: Each Chinese character is a token, so a word is found wherever it stands. Nothing is folded.
CHARACTERS = """<icu_chain locale="">
  <transform rule="[:Control:] Any-Remove"/>
  <tokenize rule="l"/>
  <transform rule="[[:WhiteSpace:][:Punctuation:]] Remove"/>
  <display/>
  <casemap rule="l"/>
</icu_chain>"""
#: The same, but either script finds the other.
FOLDED = CHARACTERS.replace("<display/>", '<display/><transform rule="Traditional-Simplified"/>')

_INDEXES = {
    "Title": "245",
    "Author": "100 110 700 710 720",
    "Subject-heading": "600 650 651 653",
    "Identifier-standard": "020 024",
}
_FIELDS = "".join(
    f"""<xsl:for-each select="m:datafield[contains('{tags}', @tag)]/m:subfield">
    <z:index name="{name}:w {name}:p"><xsl:value-of select="."/></z:index></xsl:for-each>"""
    for name, tags in _INDEXES.items()
)
_FILES = {
    "zebra.cfg": """profilePath: .:/usr/share/idzebra-2.0/tab
attset: bib1.att
attset: explain.att
recordType: dom.dom.xml
index: words.idx
encoding: UTF-8
storeData: 1
register: register:2G
lockDir: register
keyTmpDir: register
""",
    "words.idx": """index w
completeness 0
position 1
alwaysmatches 1
firstinfield 1
icuchain words.xml

index p
completeness 1
icuchain phrases-icu.xml
""",
    "dom.xml": """<dom xmlns="http://indexdata.com/zebra-2.0">
  <input><xmlreader level="1"/></input>
  <extract><xslt stylesheet="index.xsl"/></extract>
  <retrieve name="marcxml"/>
</dom>""",
    "index.xsl": f"""<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:m="http://www.loc.gov/MARC21/slim" xmlns:z="http://indexdata.com/zebra-2.0">
  <xsl:template match="/m:record"><z:record>
    <z:index name="Local-number:w"><xsl:value-of select="m:controlfield[@tag='001']"/></z:index>
    {_FIELDS}
    <xsl:for-each select="m:datafield[@tag != '856']/m:subfield">
      <z:index name="Any:w"><xsl:value-of select="."/></z:index>
    </xsl:for-each>
  </z:record></xsl:template>
</xsl:stylesheet>""",
}
_SERVER = """<yazgfs>
  <listen id="here">tcp:127.0.0.1:{port}</listen>
  <server listenref="here">
    <config>{port}.cfg</config>
    <cql2rpn>/usr/share/yaz/etc/pqf.properties</cql2rpn>
    <retrievalinfo>
      <retrieval syntax="xml" name="marcxml"/>
      <retrieval syntax="usmarc">
        <backend syntax="xml" name="marcxml">
          <marc inputformat="xml" inputcharset="utf-8" outputformat="marc" outputcharset="{marc}"/>
        </backend>
      </retrieval>
    </retrievalinfo>
  </server>
</yazgfs>"""


class Server(NamedTuple):
    """Both protocols share the port."""

    port: int

    def address(self, database="Default"):
        return f"127.0.0.1:{self.port}/{database}"

    def url(self, database="Default"):
        return f"http://{self.address(database)}"

    def keys(self, protocol, database="Default"):
        """A repository's table for this server."""
        if protocol == "sru":
            return {"connector": "sru", "url": self.url(database)}
        return {"connector": "z3950", "address": self.address(database)}


def palace_records(name="objects-enamels", count=None):
    """Records of one of the National Palace Museum's files, numbered from 1."""
    paths = {"name": "title", "category": "subject", "era": "date.created", "desc": "description"}
    with shared(f"data/catalogues/npm/{name}.csv").open(encoding="utf-8-sig", newline="") as file:
        return [
            Record(
                str(number),
                tuple(Field(path, row[column]) for column, path in paths.items() if row[column]),
                url=row["url"],
            )
            for number, row in enumerate(islice(csv.DictReader(file), count), 1)
        ]


def prepare(folder, databases, chain=CHARACTERS):
    """Write {database: records} as MARC 21, and a configuration with this ICU chain for words."""
    folder, profile = Path(folder), load_profile([])
    (folder / "register").mkdir(parents=True)
    for name, text in (_FILES | {"words.xml": chain}).items():
        (folder / name).write_text(text, "utf-8")
    for database, records in databases.items():
        collection = etree.Element("collection")
        collection.extend(marcxml(record, profile) for record in records)
        etree.ElementTree(collection).write(folder / f"{database}.records", encoding="utf-8")


def index(folder, databases, chain=CHARACTERS):
    prepare(folder, databases, chain)
    for database in databases:
        command = [program("zebraidx"), "-d", database, "update", f"{database}.records"]
        subprocess.run(command, cwd=folder, check=True, capture_output=True)


@contextmanager
def zebrasrv(folder, marc="utf-8", query_encoding="UTF-8"):
    """Serve what `index` built. `marc` is the character set of its ISO 2709 records."""
    folder, port = Path(folder), free_port()
    (folder / f"{port}.locks").mkdir()  # so that several may serve one index
    own = _FILES["zebra.cfg"].replace("lockDir: register", f"lockDir: {port}.locks")
    (folder / f"{port}.cfg").write_text(own.replace("UTF-8", query_encoding))
    (folder / f"{port}.xml").write_text(_SERVER.format(port=port, marc=marc))
    with _running([program("zebrasrv"), "-f", f"{port}.xml"], folder, port) as server:
        yield server


@contextmanager
def ztest(folder):
    """YAZ's test server. A number as a term is the count of hits; its log is `PORT.log`."""
    port = free_port()
    with _running([program("yaz-ztest"), f"tcp:127.0.0.1:{port}"], Path(folder), port) as server:
        yield server


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@contextmanager
def _running(command, folder, port):
    log = folder / f"{port}.log"
    # Each association gets a process of its own, which ends when its client leaves.
    with subprocess.Popen([command[0], "-l", log, *command[1:]], cwd=folder) as process:
        try:
            while True:
                assert process.poll() is None, log.read_text(errors="replace")
                try:
                    socket.create_connection(("127.0.0.1", port)).close()
                    break
                except ConnectionRefusedError:
                    time.sleep(0.02)
            yield Server(port)
        finally:
            process.terminate()
