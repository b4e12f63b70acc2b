"""The administrator's pages: rebuilds, and changing the dictionary with a preview."""

from typing import Any, cast

from flask import Blueprint, flash, redirect, request, url_for
from flask.typing import ResponseReturnValue

from app.accounts.audit import recent_actions
from app.api.access import current_actor, open_to
from app.api.current import current_catalogue
from app.catalogue.dictionaries import apply_dictionary, with_files
from app.errors import InvalidRequest, NotFound
from app.jobs.rebuilds import cancel_job, request_job
from app.jobs.status import index_status
from app.previewing.service import preview
from app.search.rebuilding import reasons_to_rebuild
from app.store.jobs import Kind
from app.web.templating import page
from mappings.dictionary.problems import DictionaryError
from mappings.dictionary.schemas import conversion_file, conversion_in, fields_file

blueprint = Blueprint("admin", __name__, url_prefix="/admin")

_ACTIONS_SHOWN = 20


@blueprint.get("/")
@open_to("administrator")
def indexes() -> str:
    catalogue = current_catalogue()
    return page(
        "admin.html",
        status=index_status(catalogue),
        actions=recent_actions(catalogue, _ACTIONS_SHOWN),
    )


@blueprint.post("/<any(rebuild, rollback):kind>")
@open_to("administrator")
def start(kind: str) -> ResponseReturnValue:
    request_job(current_catalogue(), cast(Kind, kind), current_actor())
    return redirect(url_for(".indexes"), 303)


@blueprint.post("/cancel")
@open_to("administrator")
def cancel() -> ResponseReturnValue:
    cancel_job(current_catalogue(), current_actor())
    return redirect(url_for(".indexes"), 303)


@blueprint.get("/conversions/new")
@open_to("administrator")
def new_conversion() -> ResponseReturnValue:
    if not conversion_in(file := conversion_file(request.args.get("name", "").strip())):
        raise NotFound("A conversion's name has lower-case letters, digits and _.")
    return redirect(url_for(".dictionary", file=file), 303)


@blueprint.get("/dictionary/<file>")
@open_to("administrator")
def dictionary(file: str, **shown: Any) -> str:
    version = current_catalogue().dictionary_version()
    newest = current_catalogue().dictionary(version)
    files = list(dict.fromkeys([*newest.files, *map(fields_file, newest.formats)]))
    if file not in files and not conversion_in(file):
        raise NotFound(f"The dictionary has no file '{file}'.")
    stored = {"version": version, "text": newest.files.get(file, ""), "files": files}
    return page("dictionary.html", file=file, **{**stored, **shown})


@blueprint.post("/dictionary/<file>")
@open_to("administrator")
def change_dictionary(file: str) -> ResponseReturnValue:
    catalogue, form = current_catalogue(), request.form
    version = form.get("version", 0, type=int)
    typed = {"text": form["text"], "version": version}
    try:
        proposed = with_files(catalogue, {file: form["text"]})
        if "apply" not in form:
            queries = [
                line.strip() for line in form.get("queries", "").splitlines() if line.strip()
            ]
            return dictionary(
                file,
                **typed,
                preview=preview(catalogue, proposed, queries, form.get("syntax", "simple")),
            )
        applied = apply_dictionary(catalogue, proposed, actor=current_actor(), based_on=version)
    except (DictionaryError, InvalidRequest) as error:
        return dictionary(file, **typed, error=error), 400
    if applied and reasons_to_rebuild(catalogue):
        flash(f"Stored as version {applied}. The index needs a rebuild.")
        return redirect(url_for(".indexes"), 303)
    flash(f"Stored as version {applied}. It is in effect." if applied else "Nothing has changed.")
    return redirect(url_for(".dictionary", file=file), 303)
