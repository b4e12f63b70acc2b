"""Showing an entry's form, and doing what its pressed button asks."""

from typing import Any

from flask import flash, redirect, request
from flask.typing import ResponseReturnValue

from analyzers.phrasing import gettext
from app.api.access import current_actor
from app.api.current import current_catalogue
from app.drafting import entries
from app.drafting.draft import read_draft
from app.drafting.in_use import InUse
from app.drafting.trying import try_set
from app.errors import Conflict, InvalidRequest
from app.web.dictionary.addresses import place_url
from app.web.dictionary.entry_form import EntryForm
from app.web.dictionary.framing import dictionary_page
from app.web.dictionary.submitted import Submitted
from mappings.dictionary.problems import DictionaryError
from mappings.dictionary.uses import broken_uses


def form_page(form: EntryForm) -> ResponseReturnValue:
    if request.method != "POST":
        form.show(form.draft.problems)
        return _rendered(form, seen=form.seen)
    submitted = Submitted(request.form, request.files)
    form.control = submitted.read(form.shape)
    shown: dict[str, Any] = {"seen": request.form.get("seen", ""), "notices": submitted.notices}
    if submitted.is_refused:
        return _rendered(
            form, error=gettext("Nothing is saved yet. See the marked places."), **shown
        ), 400
    if submitted.action not in ("save", "open"):
        return _rendered(form, **shown)
    try:
        seen, shown["seen"] = shown["seen"], form.seen
        entries.check_unchanged(seen, form.seen)
        return _saved(form, submitted.notices)
    except InvalidRequest as refusal:
        in_use = refusal if isinstance(refusal, InUse) else None
        status = 409 if isinstance(refusal, Conflict) else 400
        return _rendered(form, error=refusal, in_use=in_use, **shown), status


def _saved(form: EntryForm, notices: list[str]) -> ResponseReturnValue:
    place = form.place
    if not form.path and place.section.holds != "settings":
        place = place.named(request.form.get("name", place.name).strip())
    entry, opened = form.changed_entry(), form.opened_path()
    is_inherited_as_it_is = form.is_new and place == form.place and entry is form.entry and entry
    if not (is_inherited_as_it_is and place.format and place.name):
        old_name = None if form.is_new else form.place.name
        entries.save_entry(form.draft, place, entry, current_actor(), old_name=old_name)
    is_changed = read_draft(current_catalogue()).contents != form.draft.contents
    if is_changed or not opened:
        said = gettext("Saved in the draft.") if is_changed else gettext("Nothing has changed.")
        flash(" ".join([*notices, said]))
    return redirect(place_url(place, opened or form.path), 303)


def _rendered(form: EntryForm, **shown: Any) -> str:
    place, contents = form.place, form.draft.contents
    if place.section_name == "mechanism_sets":
        shown |= _trial(form)
        if "X-Only-Trial" in request.headers:
            return dictionary_page("trial.html", form.draft, here=place, **shown)
    if place.name and not form.path and not form.is_new:
        shown["uses"] = broken_uses(contents, entries.without(contents, place))
    return dictionary_page("entry.html", form.draft, here=place, entry_form=form, **shown)


def _trial(form: EntryForm) -> dict[str, Any]:
    text, language = (request.values.get(each, "") for each in ("text", "language"))
    name, entry = form.place.name or "new", form.changed_entry()
    try:
        trial = try_set(form.draft.contents, name, entry, text, language.strip()) if entry else None
    except DictionaryError as error:
        return {"trial_problems": [each.message for each in error.problems]}
    except InvalidRequest as error:
        return {"trial_problems": [str(error)]}
    return {"trial": trial}
