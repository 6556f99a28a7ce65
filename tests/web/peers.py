"""The servers around the gateway, all on loopback: a proxy, a portal and a slow library."""

import re
import threading
from contextlib import contextmanager, suppress
from http.client import HTTPConnection
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, quote, unquote, urlsplit


@contextmanager
def serving(answer, port=0):
    """`answer(request)` gives the status, headers and body."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            status, headers, body = answer(self)
            with suppress(ConnectionError):
                self.send_response(status)
                for name, value in (*headers, ("Content-Length", len(body))):
                    self.send_header(name, value)
                self.end_headers()
                self.wfile.write(body)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", port), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()


def proxy(port, prefix, upstream):
    """Like nginx, it decodes the path and merges its slashes before passing it on."""

    def answer(request):
        path, mark, query = request.path.partition("?")
        path = re.sub("/+", "/", unquote(path))
        if not path.startswith(prefix + "/"):
            return 410, [], b"outside the prefix"
        connection = HTTPConnection(urlsplit(upstream).netloc)
        target = quote(path.removeprefix(prefix)) + mark + query
        connection.request("GET", target, headers=dict(request.headers))
        with connection.getresponse() as reply:
            own = ("content-length", "transfer-encoding", "server", "date")
            kept = [pair for pair in reply.getheaders() if pair[0].lower() not in own]
            return reply.status, kept, reply.read()

    return serving(answer, port)


def portal(html, charset="utf-8", headers=()):
    kind = ("Content-Type", f"text/html; charset={charset}")
    return serving(lambda _: (200, [kind, *headers], html.encode(charset)))


class SlowLibrary:
    """An SRU server with 500 matches for anything. The first is also held by the gateway."""

    def __init__(self):
        self._open, self.asked = threading.Event(), []
        self._serving = serving(self._reply)
        self.hold, self.answer = self._open.clear, self._open.set

    def __enter__(self):
        self.url = self._serving.__enter__() + "/sru"
        return self

    def __exit__(self, *error):
        self.answer()
        return self._serving.__exit__(*error)

    def _reply(self, request):
        self.asked.append(request.path)
        self._open.wait(60)
        given = parse_qs(urlsplit(request.path).query)
        start, count = (int(given.get(name, [1])[0]) for name in ("startRecord", "maximumRecords"))
        records = "".join(
            "<record><recordSchema>info:srw/schema/1/dc-v1.1</recordSchema><recordData>"
            '<d:dc xmlns:d="info:srw/schema/1/dc-schema" xmlns="http://purl.org/dc/elements/1.1/">'
            f"<title>遠方的山水 {number}</title><type>圖書</type>"
            f"<identifier>https://museum.invalid/{'shared' if number == 1 else number}</identifier>"
            f"</d:dc></recordData><recordPosition>{number}</recordPosition></record>"
            for number in range(start, min(start + count, 501))
        )
        body = (
            '<searchRetrieveResponse xmlns="http://www.loc.gov/zing/srw/"><version>1.2</version>'
            f"<numberOfRecords>500</numberOfRecords><records>{records}</records>"
            "</searchRetrieveResponse>"
        )
        return 200, [("Content-Type", "text/xml; charset=utf-8")], body.encode()
