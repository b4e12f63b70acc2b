"""/health and /metrics, and the count and the log line of each request."""

import logging
import re
import secrets
import time
from typing import Any

from flask import Blueprint, Flask, Response, current_app, g, jsonify, request

from app.api.access import current_account, open_to
from app.api.current import current_catalogue
from app.context import Catalogue
from app.operations.health import read_health
from app.operations.logs import request_id
from app.operations.metrics import MEDIA_TYPE, Metrics
from app.search.engines.timing import engine_seconds
from app.web.errors import SECONDS_BEFORE_RETRY

ID_HEADER = "X-Request-ID"

_EXTENSION = "panizzi-metrics"
_AN_ID = re.compile(r"[A-Za-z0-9._-]{8,64}")
_WORDS = {True: "up", False: "down", None: "unknown"}

blueprint = Blueprint("monitoring", __name__)
log = logging.getLogger(__name__)


def add_monitoring(app: Flask, catalogue: Catalogue) -> None:
    """It comes before all other hooks, so that it sees what they take and what they answer."""
    app.extensions[_EXTENSION] = Metrics(catalogue)
    app.register_blueprint(blueprint)
    app.before_request(_start)
    app.after_request(_note)
    app.teardown_request(_end)
    app.log_exception = _log_a_fault  # type: ignore[method-assign]


@blueprint.get("/health")
@open_to("anyone")
def health() -> Response:
    found = read_health(current_catalogue())
    body = {
        "status": found.status,
        "store": _WORDS[found.has_store],
        "engine": _WORDS[found.has_engine],
        "worker": _WORDS[found.has_worker],
        "lag": {"changes": found.lag_changes, "seconds": found.lag_seconds},
    }
    if not found.failure:
        return _uncached(jsonify(body))
    log.warning("%s", found.failure.in_full())
    response = jsonify({**body, "detail": str(found.failure)})
    response.status_code, response.retry_after = 503, SECONDS_BEFORE_RETRY
    return _uncached(response)


@blueprint.get("/health/live")
@open_to("anyone")
def live() -> Response:
    return _uncached(jsonify(status="ok"))


@blueprint.get("/metrics")
@open_to("viewer")
def metrics() -> Response:
    return Response(current_app.extensions[_EXTENSION].exposition(), content_type=MEDIA_TYPE)


def _uncached(response: Response) -> Response:
    response.cache_control.no_store = True
    return response


def _start() -> None:
    g.started = time.perf_counter()
    given = request.environ.get("HTTP_X_REQUEST_ID", "")
    request_id.set(given if _AN_ID.fullmatch(given) else secrets.token_hex(8))
    engine_seconds.set(0)


def _note(response: Response) -> Response:
    seconds, in_engine = time.perf_counter() - g.started, engine_seconds.get()
    # Never the path: it tells which record a reader looked at.
    route = request.url_rule.rule if request.url_rule else "(none)"
    method, status = request.method, response.status_code
    current_app.extensions[_EXTENSION].count(route, method, status, seconds, in_engine)
    response.headers[ID_HEADER] = request_id.get()
    if log.isEnabledFor(logging.INFO):
        fields: dict[str, Any] = {
            "method": method,
            "route": route,
            "status": status,
            "ms": round(1000 * seconds, 1),
            "engine_ms": round(1000 * in_engine, 1),
        }
        if account := current_account():
            fields["user"] = account.name
        if "refused_address" in g:
            fields["address"] = g.refused_address
        log.info("request", extra={"fields": fields})
    return response


def _end(error: BaseException | None) -> None:
    request_id.set("")


def _log_a_fault(exc_info: Any) -> None:
    """Flask's own line has the path."""
    log.error("A request has failed.", exc_info=exc_info)
