"""The advanced search form. Sending it leads to the results' own address."""

from itertools import zip_longest
from typing import TypeVar, get_args

from aiohttp import web

from gateway.doors.web.errors import page
from gateway.doors.web.pages import PAGES
from gateway.doors.web.state import State
from gateway.search.conditions import Condition, Join, Mode, conditions_of, written
from gateway.search.parameters import Parameters, search_request
from profiles.errors import QueryError
from profiles.profile import Profile

T = TypeVar("T", bound=str)

routes = web.RouteTableDef()

FEWEST_ROWS, MOST_ROWS = 3, 20
JOINS: tuple[Join, ...] = get_args(Join)
MODES: tuple[Mode, ...] = get_args(Mode)
_FIRST_POINTS = ("any", "title", "creator", "subject", "who", "what", "when", "where")


@routes.get("/advanced")
@page
async def advanced(request: web.Request) -> web.StreamResponse:
    visit = PAGES.visit(request)
    state, workspace = State.of(visit), visit.gateway.workspace
    typed, error = state.get("q"), ""
    if "text" in request.query:
        rows = _rows(request, workspace.profile)
    else:
        read = conditions_of(typed[: workspace.config.limits.query_length], workspace.profile)
        rows, typed = (read, "") if read is not None and len(read) <= MOST_ROWS else ([], typed)
    if "more" in request.query:
        rows.append(Condition())
    elif "text" in request.query:
        text = " ".join(filter(None, (written(rows), typed)))
        pairs = [("q", text), *state.only("from", "to", "repository", "filter", "view")]
        try:
            search_request(Parameters(pairs), workspace)
        except QueryError as refused:
            error = str(refused)
        else:
            raise web.HTTPSeeOther(State(visit, tuple(p for p in pairs if p[1])).link())
    points = workspace.profile.access_points
    return PAGES.render(
        request,
        "advanced.html",
        status=400 if error else 200,
        state=state,
        rows=[*rows, *[Condition()] * (FEWEST_ROWS - len(rows))][:MOST_ROWS],
        most_rows=MOST_ROWS,
        typed=typed,
        error=error,
        joins=JOINS,
        modes=MODES,
        points=[points[name] for name in dict.fromkeys((*_FIRST_POINTS, *points))],
    )


def _rows(request: web.Request, profile: Profile) -> list[Condition]:
    columns = [
        request.query.getall(name, [])[:MOST_ROWS] for name in ("text", "in", "mode", "join")
    ]
    return [
        Condition(
            text, profile.access_point(point or "any").name, _one(mode, MODES), _one(join, JOINS)
        )
        for text, point, mode, join in zip_longest(*columns, fillvalue="")
    ]


def _one(given: str, choices: tuple[T, ...]) -> T:
    return next((choice for choice in choices if choice == given), choices[0])
