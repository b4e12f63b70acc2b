"""What only staff's pages have, besides the editor."""

from flask import Blueprint, flash, redirect, request, url_for
from flask.typing import ResponseReturnValue

from analyzers.phrasing import current_language, gettext
from app.api.access import open_to, signed_in
from app.api.current import current_catalogue
from app.catalogue.deleting import delete_record, deleted_records, restore_record
from app.catalogue.history import history_of
from app.catalogue.reading import FoundRecord, find_record
from app.catalogue.saving import restore_version, set_technical_data
from app.catalogue.statistics import read_statistics
from app.errors import InvalidRequest, NotFound
from app.search.explaining.service import explain
from app.search.ranges import day_or_none
from app.web.charts import bar_chart
from app.web.saved import to_saved_record
from app.web.state import SearchState
from app.web.templating import page
from mappings.display import shown_lines

blueprint = Blueprint("tools", __name__, url_prefix="/staff")

_DELETED_SHOWN = 200


def _found(record_id: str) -> FoundRecord:
    return find_record(current_catalogue(), record_id, "staff", signed_in().binding_groups)


def _edited_version() -> int:
    return request.form.get("version", 0, type=int)


@blueprint.get("/explain")
@open_to("viewer")
def explanation() -> ResponseReturnValue:
    state, found, error = SearchState.from_arguments(request.args), None, None
    if record_id := request.args.get("id", "").strip():
        asked = state.request(audience="opac" if request.args.get("public") else "staff")
        try:
            found = explain(current_catalogue(), asked, record_id)
        except (InvalidRequest, NotFound) as refusal:
            error = refusal
    return page("explain.html", state=state, explanation=found, error=error), 400 if error else 200


@blueprint.post("/records/<record_id>/technical-data")
@open_to("cataloguer")
def save_technical_data(record_id: str) -> ResponseReturnValue:
    form = request.form
    changes = {
        **{name: form[name] for name in ("bibliographic_type", "status")},
        **{name: day_or_none(form[name]) for name in ("opac_from", "opac_until") if name in form},
        "opac_visible": "opac_visible" in form,
    }
    saved = set_technical_data(
        current_catalogue(), record_id, changes, _edited_version(), by=signed_in()
    )
    return to_saved_record(saved, gettext("Saved."))


@blueprint.get("/records/<record_id>/versions")
@open_to("viewer")
def versions(record_id: str) -> str:
    found = _found(record_id)
    return page("versions.html", found=found, versions=history_of(current_catalogue(), found))


@blueprint.post("/records/<record_id>/versions/<int:number>/restore")
@open_to("cataloguer")
def restore_earlier(record_id: str, number: int) -> ResponseReturnValue:
    saved = restore_version(
        current_catalogue(), record_id, number, _edited_version(), by=signed_in()
    )
    return to_saved_record(saved, gettext("Version %(number)s is restored.", number=number))


@blueprint.get("/records/<record_id>/profiles")
@open_to("viewer")
def profiles(record_id: str) -> str:
    found = _found(record_id)
    lines = {
        name: shown_lines(found.view, each, current_language())
        for name, each in found.view.format.profiles.items()
    }
    return page("profiles.html", found=found, lines=lines)


@blueprint.route("/records/<record_id>/delete", methods=["GET", "POST"])
@open_to("manager")
def delete(record_id: str) -> ResponseReturnValue:
    if request.method != "POST":
        return page("delete.html", found=_found(record_id))
    delete_record(current_catalogue(), record_id, _edited_version(), by=signed_in())
    flash(gettext("Record %(id)s is deleted.", id=record_id))
    return redirect(url_for(".archive"), 303)


@blueprint.get("/archive")
@open_to("manager")
def archive() -> str:
    return page(
        "archive.html", deleted=deleted_records(current_catalogue(), _DELETED_SHOWN, by=signed_in())
    )


@blueprint.post("/archive/<record_id>/restore")
@open_to("manager")
def restore(record_id: str) -> ResponseReturnValue:
    return to_saved_record(
        restore_record(current_catalogue(), record_id, by=signed_in()), gettext("Restored.")
    )


@blueprint.get("/statistics")
@open_to("manager")
def statistics() -> ResponseReturnValue:
    catalogue, arguments = current_catalogue(), request.args
    if not (name := arguments.get("counter") or next(iter(catalogue.dictionary().counters), "")):
        return page("statistics.html")
    since, until = (arguments.get(each, "").strip() for each in ("since", "until"))
    try:
        found = read_statistics(catalogue, name, since, until, groups=signed_in().binding_groups)
    except InvalidRequest as error:
        return page("statistics.html", error=error), 400
    return page("statistics.html", statistics=found, chart=bar_chart(found.periods, found.series))
