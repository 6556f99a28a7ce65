"""Tokens for the JSON API. Each may do what its user may, until it is revoked."""

import secrets
from dataclasses import dataclass

from gateway.config import Config
from gateway.staff.database import note, opened
from gateway.staff.refusals import Refusal
from gateway.staff.sessions import digest
from gateway.staff.users import User, key_of, user_named
from indexers.store import now

_LONGEST_LABEL = 100
_LISTED = "SELECT id, name, label, tokens.created, used FROM tokens JOIN users ON user = key"


@dataclass(frozen=True, slots=True)
class Token:
    """``used`` is the day of its last use."""

    id: str
    user: str
    label: str
    created: str
    used: str | None = None


def create_token(config: Config, name: str, label: str, by: str) -> tuple[Token, str]:
    """The token and its secret, which is not kept."""
    secret = f"tongcha_{secrets.token_urlsafe(32)}"
    with opened(config, write=True) as db:
        owner = user_named(db, name).name
        token = Token(secrets.token_hex(4), owner, label.strip()[:_LONGEST_LABEL], now())
        row = (token.id, key_of(name), token.label, token.created, digest(secret))
        db.execute("INSERT INTO tokens VALUES (?, ?, ?, ?, NULL, ?)", row)
        note(db, by, "token-created", owner, id=token.id, label=token.label)
    return token, secret


def tokens_seen_by(config: Config, user: User) -> list[Token]:
    """An administrator sees everyone's."""
    with opened(config) as db:
        tokens = [Token(*row) for row in db.execute(f"{_LISTED} ORDER BY tokens.rowid")]
    return [token for token in tokens if user.is_administrator or token.user == user.name]


def revoke_token(config: Config, id: str, user: User) -> None:
    token = next((token for token in tokens_seen_by(config, user) if token.id == id), None)
    if token is None:
        raise Refusal("no-token")
    with opened(config, write=True) as db:
        db.execute("DELETE FROM tokens WHERE id = ?", (id,))
        note(db, user.name, "token-revoked", token.user, id=id, label=token.label)


def token_user(config: Config, secret: str) -> User | None:
    today = now()[:10]
    with opened(config) as db:
        query = "SELECT user, used FROM tokens WHERE digest = ?"
        row = db.execute(query, (digest(secret),)).fetchone()
        user = user_named(db, row[0]) if row else None
    if row and row[1] != today:
        with opened(config, write=True) as db:
            db.execute("UPDATE tokens SET used = ? WHERE digest = ?", (today, digest(secret)))
    return user
