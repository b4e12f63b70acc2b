"""What was typed in the editor, carried across the end of a session."""

from urllib.parse import parse_qsl, urlencode

from flask import make_response, request, url_for
from werkzeug.wrappers import Response

from app.api.access import current_account
from app.web.templating import page

_BUTTONS = {"csrf_token", "save", "over", "chosen", "add", "heading"}


def is_from_the_editor() -> bool:
    is_own = request.headers.get("Sec-Fetch-Site", "same-origin") == "same-origin"
    return is_own and request.method == "POST" and request.blueprint == "editor"


def keep_typing() -> Response:
    typed = urlencode([pair for pair in request.form.items(multi=True) if pair[0] not in _BUTTONS])
    if current_account():
        return resume(request.script_root + request.path, typed, 400)
    action = url_for("account.sign_in", next=request.path)
    return make_response(page("sign_in.html", typed=typed, action=action), 401)


def resume(address: str, typed: str, status: int = 200) -> Response:
    """Its button only fills the editor, because nothing proves where the text came from."""
    values = parse_qsl(typed, keep_blank_values=True)
    return make_response(page("resume.html", address=address, values=values), status)
