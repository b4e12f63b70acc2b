"""Errors as RFC 9457 problem documents."""

from flask import Response, jsonify
from werkzeug.http import HTTP_STATUS_CODES

MEDIA_TYPE = "application/problem+json"


def document(status: int, detail: str, **particulars: object) -> dict[str, object]:
    title = HTTP_STATUS_CODES[status]
    return {"type": "about:blank", "title": title, "status": status, "detail": detail} | particulars


def problem(status: int, detail: str, **particulars: object) -> Response:
    response = jsonify(document(status, detail, **particulars))
    response.status_code = status
    response.mimetype = MEDIA_TYPE
    if status == 401:
        response.headers["WWW-Authenticate"] = "Bearer"
    return response
