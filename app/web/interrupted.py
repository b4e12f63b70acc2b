"""What was typed in the editor or the dictionary's forms, carried across the end of a session."""

from urllib.parse import parse_qsl, urlencode

from flask import make_response, request, url_for
from werkzeug.wrappers import Response

from app.api.access import current_account
from app.web.templating import page

_BUTTONS = {"csrf_token", "save", "over", "chosen", "add", "heading", "do"}
_DICTIONARY_FORMS = {"dictionary.entries.new", "dictionary.entries.edit", "dictionary.files.edit"}


def is_from_the_editor() -> bool:
    is_own = request.headers.get("Sec-Fetch-Site", "same-origin") == "same-origin"
    is_an_editor = request.blueprint == "editor" or request.endpoint in _DICTIONARY_FORMS
    return is_own and request.method == "POST" and is_an_editor


def keep_typing() -> Response:
    typed = urlencode([pair for pair in request.form.items(multi=True) if pair[0] not in _BUTTONS])
    address = request.path if request.blueprint == "editor" else request.full_path.rstrip("?")
    if current_account():
        return resume(request.script_root + address, typed, 400)
    action = url_for("account.sign_in", next=address)
    return make_response(page("sign_in.html", typed=typed, action=action), 401)


def resume(address: str, typed: str, status: int = 200) -> Response:
    """Its button only fills the editor, because nothing proves where the text came from."""
    values = parse_qsl(typed, keep_blank_values=True)
    return make_response(page("resume.html", address=address, values=values), status)
