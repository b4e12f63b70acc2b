"""What lets other sites' pages and caches use the API and the protocols."""

from flask import Response, request

from app.api.current import current_catalogue

_SHARED = ("/api/", "/sru", "/oai")
_SECONDS_FOR_A_PREFLIGHT = 600


def share(response: Response) -> Response:
    if not request.path.startswith(_SHARED):
        return response
    response.vary.add("Origin")
    if request.origin and response.status_code < 500:
        _allow_origin(response, request.origin)
    # A record's own ETag is its version, which stays when its relations or labels change.
    is_plain = request.method in ("GET", "HEAD") and response.status_code == 200
    if is_plain and request.path.startswith("/api/") and not response.get_etag()[0]:
        response.add_etag()
        if request.if_none_match.contains_weak(response.get_etag()[0] or ""):
            response.status_code = 304
    return response


def _allow_origin(response: Response, origin: str) -> None:
    allowed = current_catalogue().dictionary().allowed_origins
    if "*" not in allowed and origin.lower() not in allowed:
        return
    response.access_control_allow_origin = "*" if "*" in allowed else origin
    response.headers["Access-Control-Expose-Headers"] = "ETag, Location, Retry-After"
    if request.method == "OPTIONS":
        response.headers["Access-Control-Allow-Methods"] = "GET, POST, PUT, PATCH, DELETE"
        response.headers["Access-Control-Allow-Headers"] = (
            "Authorization, Content-Type, If-Match, If-None-Match"
        )
        response.access_control_max_age = _SECONDS_FOR_A_PREFLIGHT
