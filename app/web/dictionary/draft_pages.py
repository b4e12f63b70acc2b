"""Looking the draft over, applying it, and going back to a version."""

from typing import Any

from flask import Blueprint, flash, redirect, request, url_for
from flask.typing import ResponseReturnValue

from analyzers.phrasing import gettext
from app.api.access import current_actor, open_to
from app.api.current import current_catalogue
from app.drafting.draft import Draft, apply_draft, discard_draft, draft_from_version, read_draft
from app.drafting.entries import take_back
from app.drafting.versions import applied_versions
from app.errors import Conflict, InvalidRequest
from app.jobs.rebuilds import request_job
from app.previewing.service import preview
from app.search.rebuilding import reasons_to_rebuild
from app.web.dictionary.framing import dictionary_page
from mappings.dictionary.changes import changed_files, text_differences
from mappings.dictionary.contents import Contents
from mappings.dictionary.places import Place
from mappings.dictionary.problems import DictionaryError
from mappings.layout import Layout

blueprint = Blueprint("drafts", __name__)

_VERSIONS_SHOWN = 20


@blueprint.get("/draft")
@open_to("administrator")
def review() -> ResponseReturnValue:
    draft, arguments = read_draft(current_catalogue()), request.args
    if "preview" not in arguments or draft.problems or not draft.changes:
        return _review(draft)
    queries = [line.strip() for line in arguments.get("queries", "").splitlines() if line.strip()]
    try:
        syntax = arguments.get("syntax", "simple")
        return _review(draft, preview=preview(draft.catalogue, draft.dictionary(), queries, syntax))
    except InvalidRequest as refusal:
        return _review(draft, error=refusal), 400


@blueprint.post("/draft/apply")
@open_to("administrator")
def apply() -> ResponseReturnValue:
    draft = read_draft(catalogue := current_catalogue())
    try:
        version = apply_draft(draft, request.form.get("seen", ""), current_actor())
    except DictionaryError:
        return _review(draft, error=gettext("The draft has problems, so it is not applied.")), 400
    except Conflict as refusal:
        return _review(read_draft(catalogue), error=refusal), 409
    if not version or not reasons_to_rebuild(catalogue):
        in_effect = gettext("Version %(version)s is in effect.", version=version)
        flash(in_effect if version else gettext("Nothing has changed."))
        return redirect(url_for("dictionary.entries.overview"), 303)
    flash(gettext("Version %(version)s takes effect with a rebuild.", version=version))
    if "rebuild" in request.form:
        try:
            request_job(catalogue, "rebuild", current_actor())
        except Conflict as refusal:
            flash(str(refusal))
    return redirect(url_for("admin.status"), 303)


@blueprint.post("/draft/take-back")
@open_to("administrator")
def take_one_back() -> ResponseReturnValue:
    draft = read_draft(current_catalogue())
    place = Place(*(request.form.get(each, "") for each in ("section", "name", "format")))
    if place in (change.place for change in draft.changes):
        take_back(draft, place, current_actor())
    return redirect(url_for(".review"), 303)


@blueprint.post("/draft/discard")
@open_to("administrator")
def discard() -> ResponseReturnValue:
    discard_draft(read_draft(current_catalogue()), request.form.get("seen", ""), current_actor())
    flash(gettext("The draft is discarded."))
    return redirect(url_for("dictionary.entries.overview"), 303)


@blueprint.get("/versions")
@open_to("administrator")
def versions() -> str:
    draft = read_draft(catalogue := current_catalogue())
    latest = request.args.get("from", draft.version, type=int)
    found = applied_versions(catalogue, latest, _VERSIONS_SHOWN)
    return dictionary_page("versions.html", draft, versions=found)


@blueprint.get("/versions/<int:number>")
@open_to("administrator")
def version(number: int) -> str:
    [found] = applied_versions(catalogue := current_catalogue(), number, 1)
    texts = _texts(found.before, found.contents)
    return dictionary_page("version.html", read_draft(catalogue), version=found, texts=texts)


@blueprint.post("/versions/<int:number>/restore")
@open_to("administrator")
def go_back(number: int) -> ResponseReturnValue:
    [found] = applied_versions(catalogue := current_catalogue(), number, 1)
    seen = request.form.get("seen", "")
    draft_from_version(read_draft(catalogue), found.number, seen, current_actor())
    flash(
        gettext("The draft is now version %(version)s. Look it over, and apply it.", version=number)
    )
    return redirect(url_for(".review"), 303)


def _review(draft: Draft, **shown: Any) -> str:
    is_sound = draft.changes and not draft.problems
    stale = reasons_to_rebuild(draft.catalogue, Layout(draft.dictionary())) if is_sound else []
    texts = _texts(draft.newest, draft.contents)
    return dictionary_page("draft.html", draft, stale=stale, texts=texts, **shown)


def _texts(before: Contents, after: Contents) -> dict[str, list[str]]:
    return {file: text_differences(before, after, file) for file in changed_files(before, after)}
