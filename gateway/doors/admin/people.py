"""Users, their passwords and tokens, and the log of what they have managed."""

from dataclasses import asdict, dataclass

from gateway.doors.admin.access import Access
from gateway.doors.admin.calls import Body, Call
from gateway.doors.admin.routing import api, page
from gateway.http.admitting import client_of
from gateway.staff.database import events
from gateway.staff.refusals import Refusal
from gateway.staff.sessions import sign_in
from gateway.staff.tokens import create_token, revoke_token, tokens_seen_by
from gateway.staff.users import User, add_user, all_users, change_user, remove_user


@dataclass(frozen=True)
class _NewUser:
    name: str
    password: str
    role: str = "cataloguer"
    repositories: tuple[str, ...] = ()


@dataclass(frozen=True)
class _UserChange:
    role: str | None = None
    repositories: tuple[str, ...] | None = None
    password: str = ""


@dataclass(frozen=True)
class _NewPassword:
    current: str
    password: str


@dataclass(frozen=True)
class _NewToken:
    label: str = ""


@page("/users", Access.ADMINISTRATOR, "users.html")
@api("GET", "/users", Access.ADMINISTRATOR)
def users(call: Call) -> Body:
    return {"users": all_users(call.config)}


@api("POST", "/users", Access.ADMINISTRATOR, 201)
def add(call: Call) -> User:
    sent = call.sent(_NewUser)
    user = User(sent.name, sent.role, sent.repositories)
    return add_user(call.config, user, sent.password, call.user.name)


@api("PATCH", "/users/{id}", Access.ADMINISTRATOR)
def change(call: Call) -> User:
    sent, by = call.sent(_UserChange), call.user.name
    return change_user(
        call.config, call.id, by, sent.role, sent.repositories, sent.password or None
    )


@api("DELETE", "/users/{id}", Access.ADMINISTRATOR)
def remove(call: Call) -> None:
    remove_user(call.config, call.id, call.user.name)


@api("PUT", "/password", Access.STAFF)
def own_password(call: Call) -> None:
    """The current password is checked as a sign-in is, so guesses at it are throttled too."""
    sent, name = call.sent(_NewPassword), call.user.name
    if not call.session:
        raise Refusal("needs-session")
    try:
        sign_in(call.config, name, sent.current, client_of(call.request).key)
    except Refusal as refusal:
        raise Refusal("wrong-password") if refusal.code == "bad-login" else refusal from None
    change_user(call.config, name, name, password=sent.password)


@page("/account", Access.STAFF, "account.html")
@api("GET", "/tokens", Access.STAFF)
def tokens(call: Call) -> Body:
    return {"tokens": tokens_seen_by(call.config, call.user)}


@api("POST", "/tokens", Access.STAFF, 201)
def new_token(call: Call) -> Body:
    if not call.session:
        raise Refusal("needs-session")
    name = call.user.name
    token, secret = create_token(call.config, name, call.sent(_NewToken).label, name)
    return asdict(token) | {"secret": secret}


@api("DELETE", "/tokens/{id}", Access.STAFF)
def revoke(call: Call) -> None:
    revoke_token(call.config, call.id, call.user)


@page("/log", Access.ADMINISTRATOR, "events.html")
@api("GET", "/log", Access.ADMINISTRATOR)
def office_log(call: Call) -> Body:
    total, found = events(call.config, *call.window())
    return call.page(total, "events", found)
