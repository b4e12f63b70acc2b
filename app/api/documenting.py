"""The API's blueprint, and decorators that both describe a route and enforce what they say."""

from collections.abc import Callable
from typing import Any

from flask_smorest import Blueprint
from marshmallow import Schema

from app.accounts.roles import ROLES, Role
from app.api import problems
from app.api.access import open_to

PREFIX = "/api/v1"

Decorator = Callable[[Any], Any]

blueprint = Blueprint("api", __name__, url_prefix=PREFIX)

_OF_EVERY_ROUTE = {
    401: (
        "The token is unknown, expired or revoked, or one is needed.",
        "The token is unknown, expired or revoked.",
    ),
    429: (
        "Without a token, the caller's address is past the rate. `Retry-After` says for how long.",
        "Your address has made more than 1,200 requests a minute. Try again in 1 second.",
    ),
    503: (
        "The search engine or the database is down.",
        "The catalogue's database cannot be used. Please try again shortly.",
    ),
}
_OF_QUERIES = {400: ("An argument is wrong, or past a limit.", "'colour': No such argument.")}
_OF_BODIES = {
    400: ("The request or its JSON is wrong, or past a limit.", "The JSON is nested too deeply."),
    413: (
        "The body is over 10 MB.",
        "More was sent than the limit of 10 MB. Send it in smaller parts.",
    ),
    415: ("The body is not JSON.", "Send JSON, with 'Content-Type: application/json'."),
}


def may_fail(status: int, description: str, example: str, **particulars: object) -> Decorator:
    """`example` is a `detail` that the route gives. It replaces what `route` says of the status."""

    def stating(view: Any) -> Any:
        described = _problem(status, description, example, **particulars)
        view.problems = {**getattr(view, "problems", {}), str(status): described}
        return view

    return stating


def route(
    method: str,
    path: str,
    gives: type[Schema],
    *,
    takes: type[Schema] | None = None,
    role: Role | None = None,
    status: int = 200,
) -> Decorator:
    """Without a role it is open to anyone. A GET takes a query string, and the others JSON."""
    usual = _OF_EVERY_ROUTE | (_OF_BODIES if method != "GET" else _OF_QUERIES if takes else {})
    if role and role != ROLES[0]:
        usual[403] = (
            f"The token's user is not at least a {role}, or lacks the right.",
            f"This needs the role {role}, and viewer is a viewer.",
        )
    decorators = [open_to(role or "anyone"), blueprint.response(status, gives)]
    if takes:
        place = "query" if method == "GET" else "json"
        decorators.append(
            blueprint.arguments(takes(), location=place, unknown="raise", error_status_code=400)
        )

    def register(view: Any) -> Any:
        failures = {str(code): _problem(code, *texts) for code, texts in usual.items()}
        described = blueprint.doc(
            operationId=view.__name__,
            description=f"It needs a token of the role {role}." if role else "It needs no token.",
            security=[{"token": []}, *([] if role else [{}])],
            responses=failures | getattr(view, "problems", {}),
        )
        group = view.__module__.rpartition(".")[2]
        for decorator in (*decorators, described):
            view = decorator(view)
        return blueprint.route(path, methods=[method], tags=[group])(view)

    return register


def _problem(status: int, description: str, detail: str, **particulars: object) -> dict[str, Any]:
    content = {
        "schema": {"$ref": "#/components/schemas/Problem"},
        "example": problems.document(status, detail, **particulars),
    }
    return {"description": description, "content": {problems.MEDIA_TYPE: content}}
