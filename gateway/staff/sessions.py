"""Signing in: throttled password checks, and the sessions that they open."""

import hashlib
import math
import secrets
import sqlite3
import time

from gateway.config import Config
from gateway.staff.database import note, opened
from gateway.staff.refusals import Refusal
from gateway.staff.users import LONGEST_PASSWORD, User, is_password, key_of, user_named

#: Seconds for which a failed attempt counts.
WINDOW = 15 * 60
#: The failures in a window that stop further attempts. Those for a name alone are many, so that
#: one stranger cannot lock its owner out.
MOST_FAILURES = {"name = :name AND address = :address": 5, "address = :address": 30}
MOST_FAILURES |= {"name = :name": 100}
#: Seconds after which even a session in use ends.
LONGEST_SESSION = 7 * 86400


def digest(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def csrf_token(session: str) -> str:
    """What a session's pages send with each change. The session cannot be told from it."""
    return digest(f"csrf {session}")


def sign_in(config: Config, name: str, password: str, address: str) -> str:
    """The secret of a new session."""
    attempt = {"name": key_of(name[:200]), "address": address}
    query = "SELECT password FROM users WHERE key = :name"
    with opened(config, write=True) as db:
        _count_attempt(db, attempt)
        stored = db.execute(query, attempt).fetchone()
    if not is_password(stored and stored[0], password[: LONGEST_PASSWORD + 1]):
        raise Refusal("bad-login")
    secret, moment = secrets.token_urlsafe(32), time.time()
    with opened(config, write=True) as db:
        if db.execute(query, attempt).fetchone() != stored:  # changed during the check
            raise Refusal("bad-login")
        db.execute("DELETE FROM attempts WHERE name = :name AND address = :address", attempt)
        db.execute("DELETE FROM sessions WHERE started < ?", (moment - LONGEST_SESSION,))
        row = (digest(secret), attempt["name"], moment, moment)
        db.execute("INSERT INTO sessions VALUES (?, ?, ?, ?)", row)
        user = user_named(db, name)
        note(db, user.name, "signed-in", user.name, address=address)
    return secret


def _count_attempt(db: sqlite3.Connection, attempt: dict[str, str]) -> None:
    """It is a failure until its password proves right, so attempts made at once count too."""
    moment = time.time()
    db.execute("DELETE FROM attempts WHERE time < ?", (moment - WINDOW,))
    for condition, most in MOST_FAILURES.items():
        query = f"SELECT count(*), min(time) FROM attempts WHERE {condition}"
        count, first = db.execute(query, attempt).fetchone()
        if count >= most:
            raise Refusal("throttled", seconds=math.ceil(first + WINDOW - moment))
    db.execute("INSERT INTO attempts VALUES (?, ?, ?)", (*attempt.values(), moment))


def session_user(config: Config, secret: str) -> User | None:
    moment = time.time()
    limits = (moment - LONGEST_SESSION, moment - 3600 * config.admin.idle_hours)
    with opened(config) as db:
        query = "SELECT user, used FROM sessions WHERE digest = ? AND started > ? AND used > ?"
        row = db.execute(query, (digest(secret), *limits)).fetchone()
        user = user_named(db, row[0]) if row else None
    if row and moment - row[1] > 60:
        with opened(config, write=True) as db:
            db.execute("UPDATE sessions SET used = ? WHERE digest = ?", (moment, digest(secret)))
    return user


def sign_out(config: Config, secret: str) -> None:
    with opened(config, write=True) as db:
        db.execute("DELETE FROM sessions WHERE digest = ?", (digest(secret),))
