"""What lets other sites' pages and caches use the API and the protocols."""

import re
from collections.abc import Sequence
from contextlib import suppress

from flask import Response, current_app, request

from app.api.current import current_catalogue
from app.errors import PanizziError

_SHARED = {"api", "sru", "oai", "opensearch", "opensearch.xml"}
_LAST_ORIGINS = "panizzi-allowed-origins"
_USUAL_PORT = re.compile(r"^(?:(http://.*):80|(https://.*):443)$")
_SECONDS_FOR_A_PREFLIGHT = 600


def share(response: Response) -> Response:
    if request.path.split("/")[1] not in _SHARED:
        return response
    response.vary.add("Origin")
    if request.origin:
        _allow_origin(response, request.origin, is_failing=response.status_code >= 500)
    if request.method in ("GET", "HEAD") and response.status_code == 200:
        _make_conditional(response)
    return response


def _make_conditional(response: Response) -> None:
    # A record may be hidden at any moment, so a cache has to ask each time.
    if not response.cache_control.no_store:
        response.cache_control.no_cache = True
    response.add_etag()
    if request.if_none_match.contains_weak(response.get_etag()[0] or ""):
        response.status_code = 304


def _allow_origin(response: Response, origin: str, *, is_failing: bool) -> None:
    allowed = _allowed_origins(is_failing=is_failing)
    if "*" not in allowed and origin.lower() not in allowed:
        return
    response.access_control_allow_origin = "*" if "*" in allowed else origin
    response.headers["Access-Control-Expose-Headers"] = (
        "ETag, Location, Retry-After, Allow, WWW-Authenticate"
    )
    if request.method == "OPTIONS" and request.access_control_request_method:
        # Also for an address that is wrong: the page should get to read that 404.
        response.status_code = 204
        response.headers["Access-Control-Allow-Methods"] = "GET, HEAD, POST, PUT, PATCH, DELETE"
        # No cookie is taken here, so no header can do harm.
        if asked := request.access_control_request_headers:
            response.access_control_allow_headers = asked
        response.vary.add("Access-Control-Request-Headers")
        response.access_control_max_age = _SECONDS_FOR_A_PREFLIGHT


def _allowed_origins(*, is_failing: bool) -> Sequence[str]:
    """The last that were read stand in while the database is down, so a page can read the 503."""
    known = current_app.extensions
    if not is_failing or _LAST_ORIGINS not in known:
        with suppress(PanizziError):
            written = current_catalogue().dictionary().allowed_origins
            # A browser leaves out the scheme's usual port.
            known[_LAST_ORIGINS] = [_USUAL_PORT.sub(r"\1\2", each) for each in written]
    origins: Sequence[str] = known.get(_LAST_ORIGINS, ())
    return origins
