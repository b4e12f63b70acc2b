"""The sections of the dictionary, and the addresses of their entries' pages."""

from flask import Blueprint, flash, jsonify, redirect, request
from flask.typing import ResponseReturnValue

from analyzers.phrasing import gettext
from app.api.access import current_actor, open_to
from app.api.current import current_catalogue
from app.drafting import entries
from app.drafting.draft import Draft, read_draft
from app.drafting.in_use import InUse
from app.drafting.trying import try_set
from app.errors import InvalidRequest, NotFound
from app.web.dictionary.addresses import asked_place, place_url, section_url
from app.web.dictionary.entry_form import EntryForm
from app.web.dictionary.form_page import form_page
from app.web.dictionary.framing import dictionary_page
from app.web.dictionary.trees import conversion_tree
from mappings.dictionary.contents import Contents
from mappings.dictionary.places import Place
from mappings.dictionary.shapes import Raw

blueprint = Blueprint("entries", __name__)


@blueprint.get("/")
@open_to("administrator")
def overview() -> str:
    return dictionary_page("overview.html", read_draft(current_catalogue()))


@blueprint.get("/<section>/")
@open_to("administrator")
def listing(section: str) -> ResponseReturnValue:
    draft = read_draft(current_catalogue())
    place, contents = asked_place(section, draft.contents).named(""), draft.contents
    if place.section.holds == "settings":
        return redirect(place_url(place))
    found = {each.name: (each, entry) for each, entry in contents.entries(section).items()}
    if place.format:
        found = contents.with_inherited(section, place.format)
    return dictionary_page("listing.html", draft, here=place, entries=found)


@blueprint.route("/<section>/new", methods=["GET", "POST"])
@open_to("administrator")
def new(section: str) -> ResponseReturnValue:
    draft = read_draft(current_catalogue())
    place = asked_place(section, draft.contents)
    if place.section.holds == "settings" or place.section.is_fixed:
        raise NotFound(gettext("Nothing can be added to this section."))
    entry = _existing(draft.contents, place) if place.name else {}
    if section == "formats" and place.name:
        entry = {"based_on": place.name}
    return form_page(EntryForm(draft, place.named(""), entry))


@blueprint.route("/<section>/edit", methods=["GET", "POST"])
@open_to("administrator")
def edit(section: str) -> ResponseReturnValue:
    draft = read_draft(current_catalogue())
    place = asked_place(section, draft.contents)
    # What was typed is kept, also where somebody has deleted the entry meanwhile.
    is_gone = request.method == "POST" and "at" not in request.args and place.name
    entry = _existing(draft.contents, place, {} if is_gone else None)
    return form_page(EntryForm(draft, place, entry, tuple(request.args.getlist("at"))))


@blueprint.get("/conversions/tree", defaults={"section": "conversions"})
@open_to("administrator")
def tree(section: str) -> str:
    draft = read_draft(current_catalogue())
    entry = _existing(draft.contents, place := asked_place(section))
    branches = conversion_tree(place, entry)
    return dictionary_page("tree.html", draft, here=place, entry=entry, branches=branches)


@blueprint.get("/mechanism_sets/analyzer", defaults={"section": "mechanism_sets"})
@open_to("administrator")
def analyzer(section: str) -> ResponseReturnValue:
    contents, place = read_draft(current_catalogue()).contents, asked_place(section)
    language = request.args.get("language", "")
    return jsonify(try_set(contents, place.name, _existing(contents, place), "", language).analysis)


@blueprint.route("/<section>/delete", methods=["GET", "POST"])
@open_to("administrator")
def delete(section: str) -> ResponseReturnValue:
    draft = read_draft(current_catalogue())
    place = _own_place(draft, section)
    if request.method == "POST":
        try:
            entries.delete_entry(draft, place, current_actor())
        except InUse as refusal:
            return dictionary_page("delete.html", draft, here=place, in_use=refusal), 409
        flash(gettext("'%(name)s' is deleted in the draft.", name=place.name))
        return redirect(section_url(section, place.format), 303)
    return dictionary_page(
        "delete.html",
        draft,
        here=place,
        in_use=entries.obstacles(draft, place),
        others=entries.deleted_with(draft.contents, place),
    )


@blueprint.post("/<section>/move")
@open_to("administrator")
def move(section: str) -> ResponseReturnValue:
    draft = read_draft(current_catalogue())
    if not (place := _own_place(draft, section)).section.is_ordered:
        raise InvalidRequest(gettext("The order of these entries has no effect."))
    entries.move_entry(draft, place, -1 if "up" in request.form else 1, current_actor())
    return redirect(f"{section_url(section)}#entry-{place.name}", 303)


def _existing(contents: Contents, place: Place, otherwise: Raw = None) -> Raw:
    inherited = contents.with_inherited(place.section_name, place.format) if place.format else {}
    entry = inherited[place.name][1] if place.name in inherited else contents.entry(place)
    if entry is None and otherwise is None:
        raise NotFound(gettext("There is no entry '%(name)s' here.", name=place.name))
    return otherwise if entry is None else entry


def _own_place(draft: Draft, section: str) -> Place:
    place = asked_place(section, draft.contents)
    if not place.name or draft.contents.entry(place) is None:
        raise NotFound(gettext("There is no entry '%(name)s' here.", name=place.name))
    return place
