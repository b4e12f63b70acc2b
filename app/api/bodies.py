"""What JSON can hold and no route can take."""

import json
from collections.abc import Callable

from flask import current_app, request
from werkzeug.exceptions import RequestEntityTooLarge

from app.api.access import View
from app.errors import InvalidRequest


def check_json_body() -> None:
    """Other faults in the JSON are left to the route's schema."""
    if request.method in ("GET", "HEAD"):
        return
    try:
        json.dumps(request.get_json(silent=True), ensure_ascii=False).encode()
    except UnicodeEncodeError as error:
        raise InvalidRequest(
            f"The JSON holds \\u{ord(error.object[error.start]):04x}, half of a surrogate pair, "
            "which is no character. Send both halves, or leave it out."
        ) from None
    except RecursionError:
        raise InvalidRequest("The JSON is nested too deeply.") from None


def takes_a_body_of(most_bytes: int) -> Callable[[View], View]:
    """In place of the usual limit. A larger one is refused before it is read."""

    def stating(view: View) -> View:
        view.largest_body = most_bytes  # type: ignore[attr-defined]
        return view

    return stating


def limit_the_body() -> None:
    view = current_app.view_functions.get(request.endpoint or "")
    if most := getattr(view, "largest_body", None):
        # The form's other fields need a little room too.
        request.max_content_length, request.max_form_parts = most + 2**16, 100
        if (request.content_length or 0) > request.max_content_length:
            raise RequestEntityTooLarge(
                f"The file is larger than the limit of {most / 2**30:g} GiB. "
                "Zip it, or load it with 'panizzi import'."
            )
