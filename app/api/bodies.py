"""What JSON can hold and no route can take."""

import json

from flask import request

from app.errors import InvalidRequest


def check_json_body() -> None:
    """Other faults in the JSON are left to the route's schema."""
    if request.method == "GET":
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
