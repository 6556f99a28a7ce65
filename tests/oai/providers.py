"""A provider on loopback whose faults a test chooses."""

import threading
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit
from xml.sax.saxutils import escape

DATE = "2024-05-06T07:08:09Z"
SECONDS = "YYYY-MM-DDThh:mm:ssZ"


def envelope(body, date=DATE):
    return (
        '<?xml version="1.0"?><OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">'
        f"<responseDate>{date}</responseDate><request>here</request>{body}</OAI-PMH>"
    )


def error(code):
    return envelope(f'<error code="{code}">so it says</error>')


def item(id, title=None):
    return (
        f"<record><header><identifier>{id}</identifier></header><metadata>"
        '<dc xmlns="http://www.openarchives.org/OAI/2.0/oai_dc/">'
        f'<title xmlns="http://purl.org/dc/elements/1.1/">{title or id}</title>'
        "</dc></metadata></record>"
    )


def deleted(id):
    return f'<record><header status="deleted"><identifier>{id}</identifier></header></record>'


def page(*records, token="", size="", date=DATE):
    """A record is its XML, or just its id."""
    body = "".join(record if "<" in record else item(record) for record in records)
    ending = f'<resumptionToken completeListSize="{size}">{escape(token)}</resumptionToken>'
    return envelope(f"<ListRecords>{body}{ending}</ListRecords>", date)


class Provider:
    """It answers Identify itself, and any other request with the next of `replies`.

    A reply is a body, (status, headers, body), or a function that is given the handler.
    """

    def __init__(self):
        self.url, self.replies, self.asked, self.headers = "", [], [], {}
        self.granularity, self.deletions = SECONDS, "persistent"

    def answer(self, handler):
        asked = dict(parse_qsl(urlsplit(handler.path).query))
        if asked.pop("verb") == "Identify":
            reply = envelope(
                "<Identify><repositoryName>圖書館</repositoryName>"
                f"<deletedRecord>{self.deletions}</deletedRecord>"
                f"<granularity>{self.granularity}</granularity></Identify>"
            )
        else:
            self.asked.append(asked)
            self.headers = handler.headers
            reply = self.replies.pop(0) if self.replies else (500, {}, "")
        if callable(reply):
            return reply(handler)
        status, headers, body = reply if isinstance(reply, tuple) else (200, {}, reply)
        body = body.encode() if isinstance(body, str) else body
        handler.send_response(status)
        for name, value in ({"Content-Length": len(body)} | headers).items():
            handler.send_header(name, value)
        handler.end_headers()
        handler.wfile.write(body)


@contextmanager
def providing():
    provider = Provider()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            with suppress(ConnectionError):
                provider.answer(self)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        provider.url = f"http://127.0.0.1:{server.server_port}/oai"
        thread = threading.Thread(target=server.serve_forever, args=(0.01,))
        thread.start()
        try:
            yield provider
        finally:
            server.shutdown()
            thread.join()
