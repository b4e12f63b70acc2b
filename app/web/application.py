"""The WSGI application: pages, the API and the protocols."""

from flask import Flask, Response, request
from werkzeug.exceptions import Unauthorized
from werkzeug.wrappers import Response as AnyResponse

from app import protocols
from app.api.access import STAFF_PAGES, enforce_rule
from app.api.bodies import check_json_body, limit_the_body
from app.api.current import EXTENSION
from app.api.routes import add_api, read_token
from app.api.sharing import share
from app.context import Catalogue
from app.operations.allowances import Allowances
from app.search.limits import LARGEST_REQUEST
from app.settings import Settings
from app.web import (
    account_pages,
    admin_pages,
    authority_pages,
    dictionary,
    editor_pages,
    export_pages,
    history_pages,
    list_pages,
    load_pages,
    pages,
    staff_pages,
    user_pages,
)
from app.web.errors import add_error_handlers
from app.web.languages import add_languages
from app.web.links import PARTIAL_PAGES, is_for_staff
from app.web.monitoring import add_monitoring
from app.web.rate_limit import add_rate_limit, refusal_for_haste
from app.web.sessions import add_sessions, check_form, read_session
from app.web.staff_templating import add_staff_helpers
from app.web.templating import add_template_helpers

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; style-src 'self'; img-src 'self'; script-src 'self'; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    # What a reader searched for is no business of the sites that records link to.
    "Referrer-Policy": "same-origin",
}


def create_app(catalogue: Catalogue | None = None, allowances: Allowances | None = None) -> Flask:
    """Serves `catalogue`, or the one that the environment names. Forks may share `allowances`."""
    app = Flask(__name__)
    app.extensions[EXTENSION] = catalogue = catalogue or Catalogue(Settings.from_environment())
    app.config.update(
        MAX_CONTENT_LENGTH=LARGEST_REQUEST,
        MAX_FORM_MEMORY_SIZE=LARGEST_REQUEST,
        MAX_FORM_PARTS=None,
    )
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.json.ensure_ascii = False  # type: ignore[attr-defined]
    app.jinja_options = {"trim_blocks": True, "lstrip_blocks": True}
    app.register_blueprint(pages.blueprint)
    app.register_blueprint(pages.blueprint, name=STAFF_PAGES, url_prefix="/staff")
    app.register_blueprint(pages.blueprint, name=PARTIAL_PAGES, url_prefix="/in/<part>")
    for module in (
        account_pages,
        staff_pages,
        editor_pages,
        authority_pages,
        load_pages,
        export_pages,
        history_pages,
        list_pages,
        admin_pages,
        user_pages,
        dictionary,
    ):
        app.register_blueprint(module.blueprint)
    app.register_blueprint(protocols.blueprint)
    add_monitoring(app, catalogue)
    add_rate_limit(app, catalogue.settings, allowances)
    add_languages(app)
    app.before_request(_admit)
    app.after_request(_add_headers)
    app.after_request(share)
    add_sessions(app, catalogue)
    add_template_helpers(app)
    add_staff_helpers(app)
    add_api(app)
    add_error_handlers(app)
    return app


def _admit() -> AnyResponse | None:
    # A browser asks first whether it may send a token, and Flask answers that without the view.
    if request.method == "OPTIONS" and getattr(
        request.url_rule, "provide_automatic_options", False
    ):
        return None
    try:
        _identify()
    except Unauthorized:
        # A wrong token is no way round the limit.
        if not (refusal := refusal_for_haste()):
            raise
        return refusal
    if refusal := refusal_for_haste():
        return refusal
    enforce_rule()
    limit_the_body()
    if is_for_staff():
        check_form()
    elif request.path.startswith("/api/"):
        check_json_body()
    return None


def _identify() -> None:
    if request.path.startswith(("/api/", "/metrics")):
        read_token()
    elif is_for_staff():
        read_session()


def _add_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    if request.path.startswith("/api/"):
        response.vary.update(["Accept-Language", "Authorization"])
    if is_for_staff() or request.authorization:
        response.cache_control.no_store = True
    return response
