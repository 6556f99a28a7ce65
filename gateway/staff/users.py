"""Users, their roles and their passwords."""

import json
import re
import sqlite3
import threading
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError

from gateway.config import Config
from gateway.staff.database import note, opened, staff_file
from gateway.staff.refusals import Refusal
from indexers.store import now

ROLES = ("administrator", "cataloguer")
SHORTEST_PASSWORD, LONGEST_PASSWORD = 8, 1000

_NAME = re.compile(r"[^\W_][\w.@-]{0,63}")
_HASHER = PasswordHasher()
#: Each hash takes 64 MB.
_HASHING = threading.Semaphore(2)


@dataclass(frozen=True, slots=True)
class User:
    """A cataloguer works in ``repositories`` alone; an administrator, everywhere."""

    name: str
    role: str
    repositories: tuple[str, ...] = ()
    created: str = ""

    @property
    def is_administrator(self) -> bool:
        return self.role == "administrator"

    def works_in(self, repository: str) -> bool:
        return self.is_administrator or repository in self.repositories


def key_of(name: str) -> str:
    """Names are the same whatever their case and width."""
    return _typed(name).strip().casefold()


def is_on(config: Config) -> bool:
    """Whether there is a user, and so a back office."""
    if not staff_file(config).exists():
        return False
    with opened(config) as db:
        return db.execute("SELECT 1 FROM users").fetchone() is not None


def all_users(config: Config) -> list[User]:
    if not staff_file(config).exists():
        return []
    with opened(config) as db:
        return [_user(row) for row in db.execute("SELECT * FROM users ORDER BY key")]


def user_named(db: sqlite3.Connection, name: str) -> User:
    row = db.execute("SELECT * FROM users WHERE key = ?", (key_of(name),)).fetchone()
    if row is None:
        raise Refusal("no-user", name=name)
    return _user(row)


def add_user(config: Config, user: User, password: str, by: str) -> User:
    user = _checked(config, replace(user, name=_typed(user.name).strip(), created=now()))
    if not _NAME.fullmatch(user.name):
        raise Refusal("bad-name")
    row = (key_of(user.name), user.name, user.role, json.dumps(user.repositories), user.created)
    hashed = _hashed(password, user.name)
    with opened(config, write=True) as db:
        query = "INSERT OR IGNORE INTO users VALUES (?, ?, ?, ?, ?, ?)"
        if not db.execute(query, (*row, hashed)).rowcount:
            raise Refusal("name-taken", name=user.name)
        note(db, by, "user-added", user.name, role=user.role, repositories=user.repositories)
    return user


def change_user(
    config: Config,
    name: str,
    by: str,
    role: str | None = None,
    repositories: Iterable[str] | None = None,
    password: str | None = None,
) -> User:
    """What is None stays. A new password ends the user's sessions, and lifts any throttle."""
    hashed = None if password is None else _hashed(password, name)
    with opened(config, write=True) as db:
        old, key = user_named(db, name), key_of(name)
        user = replace(old, role=role or old.role)
        if repositories is not None:
            user = replace(user, repositories=tuple(repositories))
        if (user := _checked(config, user, old.repositories)) != old:
            _store_rights(db, user, by)
            _keep_an_administrator(db, old)
        if hashed:
            db.execute("UPDATE users SET password = ? WHERE key = ?", (hashed, key))
            db.execute("DELETE FROM sessions WHERE user = ?", (key,))
            db.execute("DELETE FROM attempts WHERE name = ?", (key,))
            note(db, by, "password-changed", user.name)
    return user


def grant_to(config: Config, repository: str, names: Iterable[str], by: str) -> None:
    """Let these cataloguers, and no others, work in a repository."""
    keys = set(map(key_of, names))
    with opened(config, write=True) as db:
        users = [_user(row) for row in db.execute("SELECT * FROM users WHERE role = 'cataloguer'")]
        for user in users:
            if (is_wanted := key_of(user.name) in keys) != user.works_in(repository):
                others = tuple(id for id in user.repositories if id != repository)
                _store_rights(
                    db, replace(user, repositories=others + (repository,) * is_wanted), by
                )


def _store_rights(db: sqlite3.Connection, user: User, by: str) -> None:
    query = "UPDATE users SET role = ?, repositories = ? WHERE key = ?"
    db.execute(query, (user.role, json.dumps(user.repositories), key_of(user.name)))
    note(db, by, "user-changed", user.name, role=user.role, repositories=user.repositories)


def remove_user(config: Config, name: str, by: str, even_the_last: bool = False) -> None:
    """With the user's sessions and tokens. The logs keep the name."""
    with opened(config, write=True) as db:
        user = user_named(db, name)
        db.execute("DELETE FROM users WHERE key = ?", (key_of(name),))
        if not even_the_last:
            _keep_an_administrator(db, user)
        note(db, by, "user-removed", user.name)


def is_password(stored: str | None, password: str) -> bool:
    """This takes as long for a name that has no stored hash."""
    with _HASHING:
        try:
            return _HASHER.verify(stored or _decoy(), _typed(password)) and stored is not None
        except (VerificationError, InvalidHashError):
            return False


@cache
def _decoy() -> str:
    return _HASHER.hash("")


def _typed(text: str) -> str:
    """The same whether an input method gave full-width or half-width characters."""
    return unicodedata.normalize("NFKC", text.encode(errors="replace").decode())


def _hashed(password: str, name: str) -> str:
    fits = SHORTEST_PASSWORD <= len(password) <= LONGEST_PASSWORD
    if not fits or key_of(password) == key_of(name):
        raise Refusal("bad-password", least=SHORTEST_PASSWORD, most=LONGEST_PASSWORD)
    with _HASHING:
        return _HASHER.hash(_typed(password))


def _checked(config: Config, user: User, granted: tuple[str, ...] = ()) -> User:
    if user.role not in ROLES:
        raise Refusal("bad-role")
    for id in user.repositories:
        if id not in config.repositories and id not in granted:
            raise Refusal("no-repository", id=id)
    named = () if user.is_administrator else tuple(dict.fromkeys(user.repositories))
    return replace(user, repositories=named)


def _keep_an_administrator(db: sqlite3.Connection, changed: User) -> None:
    remaining = db.execute("SELECT 1 FROM users WHERE role = 'administrator'").fetchone()
    if changed.is_administrator and not remaining:
        raise Refusal("last-administrator")


def _user(row: Any) -> User:
    _, name, role, repositories, created, _ = row
    return User(name, role, tuple(json.loads(repositories)), created)
