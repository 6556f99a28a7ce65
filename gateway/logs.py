"""Warnings and the server's log, on standard error: as text, or a JSON object a line."""

import json
import logging
import random
import re
from contextvars import ContextVar
from datetime import UTC, datetime

_request_id = ContextVar("request_id", default="")
_USABLE_ID = re.compile(r"[\w.-]{1,64}", re.ASCII)
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_requests = logging.getLogger("tongcha.requests")


def start_logging(level: int = logging.WARNING, format: str = "text") -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(_Json() if format == "json" else _Text())
    logging.basicConfig(handlers=[handler], force=True)
    logging.captureWarnings(format == "json")
    logging.getLogger("tongcha").setLevel(level)


def name_request(given: str = "") -> str:
    """Give an id to what this task logs from now on: the caller's own, if it is a plain word."""
    id = given if given and _USABLE_ID.fullmatch(given) else f"{random.getrandbits(64):016x}"
    _request_id.set(id)
    return id


def current_request() -> str:
    return _request_id.get()


def log_request(
    door: str, client: str, method: str, target: str, status: int | str, seconds: float
) -> None:
    ms = round(seconds * 1000, 1)
    fields = {"door": door, "client": client, "method": method, "target": target}
    extra = {"fields": fields | {"status": status, "ms": ms}}
    _requests.info("%s %s %s %s %s ms", client, method, target or door, status, ms, extra=extra)


def _escaped(text: str) -> str:
    """Unable to start a line or move a terminal's cursor. The escapes are also JSON's."""
    return _CONTROL.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


class _Text(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        id = _request_id.get()
        lines = [f"{record.levelname}: {f'[{id}] ' if id else ''}{record.getMessage()}"]
        if record.exc_info:
            lines += [f"  {line}" for line in self.formatException(record.exc_info).split("\n")]
        return "\n".join(map(_escaped, lines))


class _Json(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        entry = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "process": record.process,
            "message": record.getMessage(),
            **getattr(record, "fields", {}),
        }
        if id := _request_id.get():
            entry["request_id"] = id
        if record.exc_info:
            entry["exception"] = self.formatException(record.exc_info)
        return _escaped(json.dumps(entry, ensure_ascii=False))
