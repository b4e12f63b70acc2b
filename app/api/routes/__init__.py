"""The routes under /api/v1. Without a token, a caller sees what the public catalogue shows."""

from importlib.metadata import version

from flask import Flask, Response, g, jsonify, request
from flask_smorest import Api
from werkzeug.exceptions import Unauthorized, UnsupportedMediaType

from app.accounts.credentials import account_of
from app.api.access import current_audience, current_groups
from app.api.current import current_catalogue
from app.api.description import INTRODUCTION, completed
from app.api.documenting import PREFIX, blueprint
from app.api.routes import administering, authorities, records, searching, statistics
from app.api.schemas.common import ProblemSchema
from app.search.live import current_scope

__all__ = [
    "add_api",
    "administering",
    "authorities",
    "read_token",
    "records",
    "searching",
    "statistics",
]


def read_token() -> None:
    """The API takes no cookie, so no other site can make a browser call it as its user."""
    sent = request.authorization
    # Any other scheme is meant for a proxy in front.
    if sent and sent.type == "bearer":
        g.account = account_of(current_catalogue(), "token", sent.token or "")
        if not g.account:
            raise Unauthorized("The token is unknown, expired or revoked.")
        has_body = request.method not in ("GET", "HEAD") and request.content_length
        if has_body and not request.is_json:
            raise UnsupportedMediaType("Send JSON, with 'Content-Type: application/json'.")


class _Api(Api):  # type: ignore[misc]
    DEFAULT_ERROR_RESPONSE_NAME = None

    def _register_error_handlers(self) -> None:
        """The application answers every error itself."""

    def _openapi_json(self) -> Response:
        """Without the restrictions that this caller cannot use."""
        scope = current_scope(current_catalogue(), current_audience(), current_groups())
        description = completed(self.spec.to_dict(), request.url_root.rstrip("/"))
        closed = scope.dictionary.restrictions.keys() - scope.offered(scope.dictionary.restrictions)
        for path in description["paths"].values():
            if parameters := path.get("get", {}).get("parameters"):
                parameters[:] = [each for each in parameters if each["name"] not in closed]
        return jsonify(description)


def add_api(app: Flask) -> None:
    app.config.update(
        API_TITLE="Panizzi",
        API_VERSION=version("panizzi"),
        OPENAPI_VERSION="3.0.3",
        OPENAPI_URL_PREFIX=PREFIX,
        API_SPEC_OPTIONS={"info": {"description": INTRODUCTION}},
    )
    api = _Api(app)
    token = {"type": "http", "scheme": "bearer", "description": "From 'panizzi tokens'."}
    api.spec.components.security_scheme("token", token)
    api.spec.components.schema("Problem", schema=ProblemSchema)
    api.register_blueprint(blueprint)
