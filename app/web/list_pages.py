"""A member of staff's own lists of records."""

from math import ceil

from flask import Blueprint, flash, redirect, request, url_for
from flask.typing import ResponseReturnValue

from analyzers.phrasing import gettext, ngettext
from app.accounts import saved_lists
from app.api.access import open_to, signed_in
from app.api.current import current_catalogue
from app.errors import InvalidRequest, NotFound
from app.web.export_pages import export_form
from app.web.state import SearchState, current_state, place_number
from app.web.templating import page

blueprint = Blueprint("lists", __name__, url_prefix="/staff/lists")

_PAGE_SIZE = 50


@blueprint.route("", methods=["GET", "POST"])
@open_to("viewer")
def own_lists() -> ResponseReturnValue:
    catalogue, error = current_catalogue(), None
    if request.method == "POST":
        try:
            made = saved_lists.create_list(catalogue, signed_in(), request.form.get("name", ""))
            return redirect(url_for(".one_list", number=made.number), 303)
        except InvalidRequest as refusal:
            error = refusal
    found = saved_lists.lists_of_user(catalogue, signed_in())
    shown = page("lists.html", saved_lists=found, most=saved_lists.MOST_RECORDS, error=error)
    return shown, 400 if error else 200


@blueprint.post("/add")
@open_to("viewer")
def add() -> ResponseReturnValue:
    """The address holds the search, and the record, that the form was on."""
    catalogue, state, form = current_catalogue(), current_state(), request.form
    back, name = _way_back(state), form.get("name", "")
    target = name if name.strip() else form.get("list", type=int) or ""
    try:
        if "all" in form:
            added = saved_lists.add_result(catalogue, signed_in(), target, state.request())
        else:
            added = saved_lists.add_records(catalogue, signed_in(), target, form.getlist("id"))
    except (InvalidRequest, NotFound) as refusal:
        found = saved_lists.lists_of_user(catalogue, signed_in())
        return page("list_choice.html", saved_lists=found, back=back, error=refusal), 400
    said = ngettext(
        "%(count)s record is added to “%(name)s”.",
        "%(count)s records are added to “%(name)s”.",
        added.new,
        name=added.to.name,
    )
    if known := added.there_already:
        said += " " + ngettext(
            "%(count)s was in it already.", "%(count)s were in it already.", known
        )
    flash(said)
    return redirect(back, 303)


@blueprint.route("/<int:number>", methods=["GET", "POST"])
@open_to("viewer")
def one_list(number: int) -> ResponseReturnValue:
    shown_page, error = place_number(request.args, "page") or 1, None
    if request.method == "POST":
        try:
            _change(number)
            return redirect(url_for(".one_list", number=number, page=request.args.get("page")), 303)
        except InvalidRequest as refusal:
            error = refusal
    offset = (shown_page - 1) * _PAGE_SIZE
    opened = saved_lists.open_list(current_catalogue(), signed_in(), number, offset, _PAGE_SIZE)
    if shown_page > (last_page := max(1, ceil(opened.about.size / _PAGE_SIZE))):
        return redirect(url_for(".one_list", number=number, page=last_page))
    shown = page("list.html", opened=opened, page=shown_page, last_page=last_page, error=error)
    return shown, 400 if error else 200


@blueprint.route("/<int:number>/discard", methods=["GET", "POST"])
@open_to("viewer")
def discard(number: int) -> ResponseReturnValue:
    if request.method != "POST":
        opened = saved_lists.open_list(current_catalogue(), signed_in(), number)
        return page("list_discard.html", about=opened.about)
    gone = saved_lists.delete_list(current_catalogue(), signed_in(), number)
    flash(gettext("The list “%(name)s” is deleted.", name=gone.name))
    return redirect(url_for(".own_lists"), 303)


@blueprint.route("/<int:number>/export", methods=["GET", "POST"])
@open_to("viewer")
def export_list(number: int) -> ResponseReturnValue:
    opened = saved_lists.open_list(current_catalogue(), signed_in(), number)
    return export_form(
        SearchState(),
        opened.available,
        total=len(opened.available),
        unavailable=opened.about.size - len(opened.available),
        back=url_for(".one_list", number=number),
    )


def _change(number: int) -> None:
    catalogue, form = current_catalogue(), request.form
    if "name" in form:
        saved_lists.rename_list(catalogue, signed_in(), number, form["name"])
        flash(gettext("The list is renamed."))
        return
    removed = saved_lists.remove_records(catalogue, signed_in(), number, form.getlist("id"))
    flash(
        ngettext(
            "%(count)s record is removed from the list.",
            "%(count)s records are removed from the list.",
            removed,
        )
    )


def _way_back(state: SearchState) -> str:
    if record_id := request.args.get("record"):
        view = "marc" if "marc" in request.args else "record"
        return state.url(view, record_id=record_id, hit=place_number(request.args, "hit"))
    return state.url()
