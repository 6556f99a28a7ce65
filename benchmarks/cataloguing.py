"""How soon a record that is saved in the back office can be found.

    python -m benchmarks.cataloguing [--saves 200] [--engine whoosh]

The catalogue holds the 38,240 Palace Museum records, uploaded and imported through the API of
`tongcha serve --workers 2`. Each save changes a title. It is timed from its request until a
public search, over a new connection, finds the new title. The first save is among them.
"""

import argparse
import asyncio
import io
import statistics
import tempfile
import time
import zipfile
from pathlib import Path

from aiohttp import ClientSession, TCPConnector

from tests.admin.office import PAINTINGS, Api, bearer, museum
from tests.support.gateways import served
from tests.support.needs import shared


def palace_tables() -> bytes:
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in sorted(shared("data/catalogues/npm").glob("*.csv")):
            archive.write(path, path.name)
    return data.getvalue()


async def measure(url: str, headers: dict[str, str], saves: int) -> None:
    async with ClientSession(connector=TCPConnector(force_close=True)) as http:
        api = Api(http, headers, url)
        upload = await api("POST", f"{PAINTINGS}/uploads", palace_tables(), file="palace.zip")
        await api("POST", f"/uploads/{upload['id']}/import")
        summary = (await api.finished("paintings", 1800))["summary"]
        print(f"imported {summary['records']:,} records in {summary['seconds']:.0f} s")
        seconds = []
        for number in range(saves):
            listed = await api("GET", f"{PAINTINGS}/records", offset=150 * number, limit=1)
            path = f"{PAINTINGS}/records/{listed['records'][0]['id']}"
            record, title = await api("GET", path), f"修訂本 r{number}"
            next(f for f in record["fields"] if f["path"] == "title")["value"] = title
            started = time.perf_counter()
            await api("PUT", path, record)
            while await api.found(title) != [title]:
                assert time.perf_counter() - started < 60, f"{title} is not found"
            seconds.append(time.perf_counter() - started)
        p95 = statistics.quantiles(seconds, n=20)[-1]
        print(
            f"{saves} saves found after: p50 {statistics.median(seconds):.2f} s, p95 {p95:.2f} s, "
            f"first {seconds[0]:.2f} s, slowest {max(seconds):.2f} s"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--saves", type=int, default=200)
    parser.add_argument("--engine", default="whoosh")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        config = museum(Path(folder), engine=options.engine)
        with served(config, "--workers", "2") as server:
            asyncio.run(measure(server.url, bearer(config, "director"), options.saves))


if __name__ == "__main__":
    main()
