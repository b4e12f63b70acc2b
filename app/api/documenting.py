"""The API's blueprint, and decorators that both describe a route and enforce what they say."""

from collections.abc import Callable
from typing import Any

from flask_smorest import Blueprint
from marshmallow import Schema

from app.accounts.roles import Role
from app.api import problems
from app.api.access import open_to
from app.api.schemas.common import ProblemSchema

PREFIX = "/api/v1"

Decorator = Callable[[Any], Any]

blueprint = Blueprint("api", __name__, url_prefix=PREFIX, description="The catalogue.")


def may_fail(status: int, description: str) -> Decorator:
    decorator: Decorator = blueprint.alt_response(
        status, schema=ProblemSchema, description=description, content_type=problems.MEDIA_TYPE
    )
    return decorator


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
    decorators = [
        open_to(role or "anyone"),
        may_fail(503, "The search engine or the database is down."),
        may_fail(401, "The token is missing, unknown, expired or revoked."),
        blueprint.doc(security=[{"token": []}, *([] if role else [{}])]),
        blueprint.alt_response(
            414,
            description="The request line is over 8,190 bytes. The web server says so, in HTML.",
        ),
        blueprint.response(status, gives),
    ]
    if role:
        decorators.append(
            may_fail(403, f"The token's user is not at least a {role}, or lacks the right.")
        )
    if takes:
        place = "query" if method == "GET" else "json"
        decorators += [
            may_fail(400, "An argument is wrong, or past a limit."),
            blueprint.arguments(takes, location=place, unknown="raise", error_status_code=400),
        ]

    def register(view: Any) -> Any:
        for decorator in decorators:
            view = decorator(view)
        return blueprint.route(path, methods=[method])(view)

    return register
