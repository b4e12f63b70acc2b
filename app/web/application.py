"""The WSGI application: pages, the API and the health check."""

from flask import Flask, Response, jsonify, request

from app.api.current import EXTENSION, current_catalogue
from app.api.routes import add_api
from app.context import Catalogue
from app.search.health import check_health
from app.settings import Settings
from app.web import pages
from app.web.errors import add_error_handlers

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; "
        "base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    # What a reader searched for is no business of the sites that records link to.
    "Referrer-Policy": "same-origin",
}


def create_app(catalogue: Catalogue | None = None) -> Flask:
    """Serves `catalogue`, or the one that the environment names."""
    app = Flask(__name__)
    app.extensions[EXTENSION] = catalogue or Catalogue(Settings.from_environment())
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.json.ensure_ascii = False  # type: ignore[attr-defined]
    app.jinja_options = {"trim_blocks": True, "lstrip_blocks": True}
    app.register_blueprint(pages.blueprint)
    app.add_url_rule("/health", "health", lambda: jsonify(check_health(current_catalogue())))
    app.after_request(_add_headers)
    add_api(app)
    add_error_handlers(app)
    return app


def _add_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    if request.blueprint == "api":
        response.vary.add("Accept-Language")
    return response
