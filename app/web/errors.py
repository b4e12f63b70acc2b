"""Every error as a page or a problem document, with its cause and never a traceback."""

from contextlib import suppress
from typing import Any

from flask import Flask, Response, current_app, make_response, render_template, request
from werkzeug.exceptions import HTTPException

from app.api.problems import problem
from app.errors import InvalidRequest, NotFound, PanizziError, Unavailable
from app.web.pages import search_form

_SECONDS_BEFORE_RETRY = 10
_HEADINGS = {400: "That search cannot be run", 404: "Not found", 503: "Search is unavailable"}


def add_error_handlers(app: Flask) -> None:
    app.register_error_handler(PanizziError, _known_error)
    app.register_error_handler(HTTPException, _http_error)


def _known_error(error: PanizziError) -> Response:
    if isinstance(error, InvalidRequest | NotFound):
        return _respond(404 if isinstance(error, NotFound) else 400, str(error))
    current_app.logger.warning("%s", error.in_full() if isinstance(error, Unavailable) else error)
    response = _respond(503, f"{error} Please try again shortly.")
    response.retry_after = _SECONDS_BEFORE_RETRY
    return response


def _http_error(error: HTTPException) -> Response:
    arguments = getattr(error, "data", {}).get("messages", {}).get("query")
    if arguments:
        return _respond(400, " ".join(_about_argument(*each) for each in arguments.items()))
    response = _respond(error.code or 500, error.description or "")
    response.headers.extend(header for header in error.get_headers() if header[0] == "Allow")
    return response


def _about_argument(name: str, messages: list[Any]) -> str:
    return f"'{name}': {' '.join(map(str, messages)).replace('Unknown field', 'No such argument')}"


def _respond(status: int, message: str) -> Response:
    if request.path.startswith("/api/") or request.path == "/health":
        return problem(status, message)
    form = None
    with suppress(PanizziError):
        form = search_form()
    heading = _HEADINGS.get(status, "Something went wrong")
    page = render_template("error.html", form=form, heading=heading, message=message)
    return make_response(page, status)
