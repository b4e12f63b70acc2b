"""The limit on anonymous callers' requests."""

import math

from flask import Flask, current_app, g, request
from werkzeug.middleware.proxy_fix import ProxyFix
from werkzeug.wrappers import Response

from analyzers.phrasing import gettext, ngettext, thousands
from app.api.access import current_account
from app.operations.allowances import Allowances
from app.protocols import sru
from app.settings import Settings
from app.web.errors import respond
from app.web.sessions import caller_address, has_a_session

_EXTENSION = "panizzi-allowances"
_SPARED = {"static", "monitoring.health", "monitoring.live"}
_MOST_PROXIES = 10


def trusted_proxies(settings: Settings) -> int:
    return settings.number("trusted_proxies", 0, _MOST_PROXIES)


def add_rate_limit(app: Flask, settings: Settings, allowances: Allowances | None) -> None:
    app.extensions[_EXTENSION] = allowances or Allowances(settings)
    if proxies := trusted_proxies(settings):
        app.wsgi_app = ProxyFix(app.wsgi_app, x_for=proxies, x_proto=1)  # type: ignore[method-assign]


def refusal_for_haste() -> Response | None:
    if current_account() or request.endpoint in _SPARED:
        return None
    allowances: Allowances = current_app.extensions[_EXTENSION]
    # The public's pages read no session, and need not until now.
    if not (seconds := math.ceil(allowances.take(caller_address()))) or has_a_session():
        return None
    g.refused_address = caller_address()
    cause = gettext(
        "Your address has made more than %(most)s requests a minute.",
        most=thousands(allowances.per_minute),
    )
    advice = ngettext("Try again in %(count)s second.", "Try again in %(count)s seconds.", seconds)
    response = _in_the_callers_terms(f"{cause} {advice}")
    response.retry_after = seconds
    return response


def _in_the_callers_terms(message: str) -> Response:
    if request.endpoint == "protocols.answer_sru":
        return sru.refusal(429, message)
    if request.endpoint == "protocols.answer_oai":
        # OAI-PMH names this status for flow control, and harvesters wait only for it.
        return Response(f"{message}\n", 503, mimetype="text/plain")
    return respond(429, message)
