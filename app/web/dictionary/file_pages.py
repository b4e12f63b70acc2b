"""The draft's files as text, for those who prefer YAML."""

from flask import Blueprint, flash, redirect, request, url_for
from flask.typing import ResponseReturnValue

from analyzers.phrasing import gettext
from app.api.access import current_actor, open_to
from app.api.current import current_catalogue
from app.drafting.draft import digest_of, read_draft
from app.drafting.entries import check_unchanged, save_file
from app.errors import InvalidRequest, NotFound
from app.web.dictionary.framing import dictionary_page
from mappings.dictionary.problems import DictionaryError

blueprint = Blueprint("files", __name__)


@blueprint.route("/files/<file>", methods=["GET", "POST"])
@open_to("administrator")
def edit(file: str) -> ResponseReturnValue:
    draft = read_draft(current_catalogue())
    if (text := draft.contents.files.get(file)) is None:
        raise NotFound(gettext("The dictionary has no file '%(file)s'.", file=file))
    shown = {"file": file, "seen": digest_of(text)}
    if request.method != "POST":
        return dictionary_page("file.html", draft, text=text, **shown)
    if "do" not in request.form:
        sent = {name: request.form[name] for name in ("text", "seen")}
        return dictionary_page("file.html", draft, file=file, **sent)
    try:
        check_unchanged(request.form["seen"], shown["seen"])
        save_file(draft, file, request.form["text"], current_actor())
    except (DictionaryError, InvalidRequest) as error:
        typed = request.form["text"]
        return dictionary_page("file.html", draft, text=typed, error=error, **shown), 400
    flash(gettext("Saved in the draft."))
    return redirect(url_for(".edit", file=file), 303)
