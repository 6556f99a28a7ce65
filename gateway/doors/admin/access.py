"""Who a request is from, and whether they may make it."""

import hmac
from enum import Enum, auto

from aiohttp import hdrs, web

from gateway.config import Config
from gateway.staff.refusals import Refusal
from gateway.staff.sessions import csrf_token, session_user
from gateway.staff.tokens import token_user
from gateway.staff.users import User

SESSION_COOKIE = "tongcha_session"
CSRF_HEADER = "X-CSRF-Token"
_READING = (hdrs.METH_GET, hdrs.METH_HEAD)


class Access(Enum):
    STAFF = auto()
    #: Administrators, and the cataloguers of the repository that the path names.
    REPOSITORY = auto()
    ADMINISTRATOR = auto()


def admitted(request: web.Request, config: Config, access: Access) -> tuple[User, str]:
    """The user and, unless they came with a token, their session. This blocks."""
    scheme, _, token = request.headers.get(hdrs.AUTHORIZATION, "").partition(" ")
    if scheme.lower() == "bearer" and request.path.startswith("/admin/api/"):
        user, session = token_user(config, token.strip()), ""
        if user is None:
            raise Refusal("bad-token")
    else:
        session = request.cookies.get(SESSION_COOKIE, "")
        user = session_user(config, session) if session else None
        if user is None:
            raise Refusal("sign-in")
        if request.method not in _READING:
            check_csrf(request, request.headers.get(CSRF_HEADER, ""), csrf_token(session))
    if access is Access.ADMINISTRATOR and not user.is_administrator:
        raise Refusal("forbidden")
    if access is Access.REPOSITORY and not user.works_in(request.match_info["repository"]):
        raise Refusal("forbidden")
    return user, session


def check_csrf(request: web.Request, sent: str, expected: str) -> None:
    """The token, and what the browser itself says of where the request comes from."""
    is_ours = request.headers.get("Sec-Fetch-Site", "none") in ("same-origin", "none")
    tokens = (text.encode(errors="replace") for text in (sent, expected))
    if not (is_ours and expected and hmac.compare_digest(*tokens)):
        raise Refusal("csrf")
