"""Every error as a page or a problem document, with its cause and never a traceback."""

from contextlib import suppress
from typing import Any

from flask import Flask, current_app, make_response, redirect, render_template, request, url_for
from flask_wtf.csrf import CSRFError
from werkzeug.exceptions import HTTPException
from werkzeug.wrappers import Response

from app.api.problems import problem
from app.catalogue.checking import RecordRefused
from app.errors import (
    Conflict,
    InvalidRequest,
    NotAllowed,
    NotFound,
    Outdated,
    PanizziError,
    QueryError,
    TooManyAttempts,
    Unavailable,
)
from app.web import interrupted
from app.web.templating import search_form
from mappings.dictionary.problems import DictionaryError

_SECONDS_BEFORE_RETRY = 10
_STATUSES = {
    TooManyAttempts: 429,
    RecordRefused: 422,
    Outdated: 412,
    Conflict: 409,
    NotAllowed: 403,
    NotFound: 404,
    InvalidRequest: 400,
    DictionaryError: 400,
}
_HEADINGS = {
    400: "That search cannot be run",
    403: "You may not do this",
    404: "Not found",
    503: "Search is unavailable",
}


def add_error_handlers(app: Flask) -> None:
    app.register_error_handler(PanizziError, _known_error)
    app.register_error_handler(DictionaryError, _known_error)
    app.register_error_handler(HTTPException, _http_error)


def _known_error(error: PanizziError | DictionaryError) -> Response:
    for kind, status in _STATUSES.items():
        if isinstance(error, kind):
            return _respond(status, str(error), **_particulars(error))
    current_app.logger.warning("%s", error.in_full() if isinstance(error, Unavailable) else error)
    response = _respond(503, f"{error} Please try again shortly.")
    response.retry_after = _SECONDS_BEFORE_RETRY
    return response


def _particulars(error: Exception) -> dict[str, Any]:
    if isinstance(error, RecordRefused):
        return {
            "errors": [{"field": f.field, "tag": f.tag, "detail": f.text} for f in error.faults]
        }
    return {"position": error.position} if isinstance(error, QueryError) else {}


def _http_error(error: HTTPException) -> Response:
    if (isinstance(error, CSRFError) or error.code == 401) and interrupted.is_from_the_editor():
        return interrupted.keep_typing()
    if isinstance(error, CSRFError):
        return _respond(400, "This form is out of date. Go back, reload the page and try again.")
    for arguments in getattr(error, "data", {}).get("messages", {}).values():
        return _respond(400, _about_arguments(arguments))
    if error.code == 401 and not _wants_json():
        following = request.full_path.rstrip("?") if request.method == "GET" else None
        return redirect(url_for("account.sign_in", next=following))
    response = _respond(error.code or 500, error.description or "")
    response.headers.extend(header for header in error.get_headers() if header[0] == "Allow")
    return response


def _about_arguments(messages: Any) -> str:
    if isinstance(messages, dict):
        return " ".join(f"'{name}': {_about_arguments(each)}" for name, each in messages.items())
    return " ".join(map(str, messages)).replace("Unknown field", "No such argument")


def _wants_json() -> bool:
    return request.path.startswith("/api/") or request.path == "/health"


def _respond(status: int, message: str, **particulars: Any) -> Response:
    if _wants_json():
        return problem(status, message, **particulars)
    form = None
    with suppress(PanizziError):
        form = search_form()
    is_a_change = request.method == "POST" and status in (400, 409, 412)
    heading = "That was not done" if is_a_change else _HEADINGS.get(status, "Something went wrong")
    page = render_template("error.html", form=form, heading=heading, message=message, **particulars)
    return make_response(page, status)
