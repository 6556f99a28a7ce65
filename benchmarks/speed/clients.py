"""One client for each protocol, whatever the server, and ways of timing them."""

import ctypes
import ctypes.util
import http.client
import statistics
import time
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from urllib.parse import urlencode


@cache
def _yaz():
    yaz = ctypes.CDLL(ctypes.util.find_library("yaz"))
    pointer, text, size = ctypes.c_void_p, ctypes.c_char_p, ctypes.c_size_t
    for name, result, *arguments in (
        ("connection_new", pointer, text, ctypes.c_int),
        ("connection_option_set", None, pointer, text, text),
        ("connection_search_pqf", pointer, pointer, text),
        ("connection_errcode", ctypes.c_int, pointer),
        ("connection_destroy", None, pointer),
        ("resultset_size", size, pointer),
        ("resultset_record_immediate", pointer, pointer, size),
        ("resultset_destroy", None, pointer),
    ):
        function = getattr(yaz, f"ZOOM_{name}")
        function.restype, function.argtypes = result, arguments
    return yaz


class Zoom:
    """YAZ's own client library: a ranked search, with its first 10 records as XML."""

    def __init__(self, address):
        self._connection = _yaz().ZOOM_connection_new(address.encode(), 0)
        options = {"preferredRecordSyntax": "xml", "count": "10", "setname": "1", "timeout": "120"}
        for name, value in options.items():
            _yaz().ZOOM_connection_option_set(self._connection, name.encode(), value.encode())

    def __call__(self, question):
        yaz = _yaz()
        found = yaz.ZOOM_connection_search_pqf(self._connection, question.pqf.encode())
        assert not (code := yaz.ZOOM_connection_errcode(self._connection)), (code, question)
        hits = min(yaz.ZOOM_resultset_size(found), 10)
        assert not hits or yaz.ZOOM_resultset_record_immediate(found, hits - 1), question
        yaz.ZOOM_resultset_destroy(found)

    def close(self):
        _yaz().ZOOM_connection_destroy(self._connection)


class Json:
    """A search with three facets and highlights."""

    def __init__(self, url):
        self._connection = http.client.HTTPConnection(url.removeprefix("http://"), timeout=120)

    def __call__(self, question):
        query = urlencode({"q": question.simple, "facet": ["type", "creator", "dynasty"]}, True)
        self._connection.request("GET", f"/api/v1/search?{query}")
        body = self._connection.getresponse().read()
        assert b'"partial":false' in body[:100], body[:300]

    def close(self):
        self._connection.close()


def interleaved(clients, warming, questions):
    """Milliseconds for each client. Each is asked each question once, in turns."""
    times, names = {name: [] for name in clients}, list(clients)
    for question in warming:
        for client in clients.values():
            client(question)
    for number, question in enumerate(questions):
        for name in names[number % len(names) :] + names[: number % len(names)]:
            started = time.perf_counter()
            clients[name](question)
            times[name].append((time.perf_counter() - started) * 1000)
    return times


def spread(times):
    return {
        "mean ms": statistics.fmean(times),
        "p50 ms": statistics.median(times),
        "p95 ms": statistics.quantiles(times, n=20)[-1],
    }


def throughput(connect, questions, clients=32, seconds=8):
    """Searches a second."""

    def work(number):
        client, done = connect(), 0
        while time.perf_counter() < end:
            client(questions[(number * 7 + done) % len(questions)])
            done += 1
        client.close()
        return done

    started = time.perf_counter()
    end = started + seconds
    with ThreadPoolExecutor(clients) as threads:
        return sum(threads.map(work, range(clients))) / (time.perf_counter() - started)
