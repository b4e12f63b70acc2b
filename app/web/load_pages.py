"""Sending a file, testing and loading it, global changes, and the loads' reports."""

from itertools import chain
from typing import Any

from flask import Blueprint, flash, redirect, request, send_file, url_for
from flask.typing import ResponseReturnValue

from analyzers.phrasing import gettext
from app.api.access import open_to, signed_in
from app.api.bodies import takes_a_body_of
from app.api.current import current_catalogue
from app.catalogue.databases import visible_databases
from app.errors import InvalidRequest, NotFound
from app.jobs.presence import has_worker
from app.loading import reports, service
from app.loading.trying import side_by_side, try_conversion
from app.loading.undoing import request_undoing
from app.loading.uploads import DAYS_KEPT, LARGEST_UPLOAD, keep_upload, uploaded
from app.loading.wording import load_in_words, outcome_in_words
from app.search.service import search
from app.web.downloads import download
from app.web.staff_templating import asked_offset
from app.web.state import SearchState
from app.web.templating import page
from importers import sheet_writer
from importers.sheets.writer import csv_row
from mappings.differences import differences
from mappings.field_text import line_of

blueprint = Blueprint("loads", __name__, url_prefix="/staff")

_LOADS_SHOWN, _OUTCOMES_A_PAGE, _RECORDS_TRIED = 100, 20, 5
_TEXTS = "database", "encoding", "vocabulary", "location", "stop_at"
_FLAGS = "shared", "flip_headings", "skip_indexing"


@blueprint.context_processor
def _helpers() -> dict[str, Any]:
    words = load_in_words, outcome_in_words, reports.place_of
    return {each.__name__: each for each in (*words, differences, line_of, side_by_side)}


@blueprint.get("/loads")
@open_to("cataloguer")
def overview(**shown: Any) -> str:
    found = reports.list_loads(current_catalogue(), signed_in())[::-1][:_LOADS_SHOWN]
    profiles = current_catalogue().dictionary().load_profiles
    harvests = {name: each for name, each in profiles.items() if each.harvest}
    return page("loads.html", loads=found, harvests=harvests, largest=LARGEST_UPLOAD >> 30, **shown)


@blueprint.post("/loads/uploads")
@open_to("cataloguer")
@takes_a_body_of(LARGEST_UPLOAD)
def upload() -> ResponseReturnValue:
    file = request.files.get("file")
    if not file or not file.filename:
        return overview(error=gettext("Choose a file first.")), 400
    token = keep_upload(current_catalogue(), file.filename, file.save, signed_in())
    return redirect(url_for(".prepare", token=token), 303)


@blueprint.route("/loads/uploads/<token>", methods=["GET", "POST"])
@open_to("cataloguer")
def prepare(token: str) -> ResponseReturnValue:
    catalogue, by, given = current_catalogue(), signed_in(), request.values
    path, tried, error = uploaded(catalogue, token, by), None, None
    try:
        settings: dict[str, Any] = {
            **{name: given.get(name, "").strip() for name in ("profile", *_TEXTS)},
            **{name: bool(given.get(name)) for name in _FLAGS},
            **{name: _number(name) for name in ("first", "last")},
        }
        if request.method == "POST" and "convert" not in given:
            return _start(service.import_order(catalogue, [path], by=by, upload=token, **settings))
        tried = try_conversion(catalogue.dictionary(), path, _RECORDS_TRIED, by=by, **settings)
    except InvalidRequest as refusal:
        error = refusal
    shown = {"path": path, "size": path.stat().st_size, "days": DAYS_KEPT, "tried": tried}
    dictionary = catalogue.dictionary()
    shown["databases"] = visible_databases(dictionary, "staff", by.binding_groups)
    shown["has_more"] = any(given.get(name) for name in (*_TEXTS[2:], *_FLAGS, "first", "last"))
    return page("upload.html", newest=dictionary, error=error, **shown), 400 if error else 200


@blueprint.post("/loads/harvests/<profile>")
@open_to("manager")
def harvest(profile: str) -> ResponseReturnValue:
    return _start(service.harvest_order(current_catalogue(), profile, by=signed_in()))


@blueprint.route("/change", methods=["GET", "POST"])
@open_to("manager")
def change() -> ResponseReturnValue:
    catalogue, state = current_catalogue(), SearchState.from_arguments(request.args)
    if request.method == "POST":
        conversion = request.form.get("conversion", "")
        return _start(service.change_order(catalogue, state.request(), conversion, by=signed_in()))
    total = search(catalogue, state.changed().request(limit=1, with_facets=False)).total
    every = catalogue.dictionary().conversions
    usable = {name: each for name, each in every.items() if each.is_a_change}
    return page("change.html", state=state, total=total, conversions=usable)


@blueprint.get("/loads/<int:number>")
@open_to("cataloguer")
def report(number: int) -> str:
    catalogue, by = current_catalogue(), signed_in()
    load = reports.find_load(catalogue, number, by)
    if load.is_at_work:
        return page(
            "load.html", load=load, is_stuck=load.in_background and not has_worker(catalogue)
        )
    offset = asked_offset()
    action = request.args.get("action", "updated" if load.options.kind == "change" else "")
    outcomes = list(reports.outcomes_of(catalogue, number, offset, _OUTCOMES_A_PAGE + 1, action))
    paging = {"offset": offset, "size": _OUTCOMES_A_PAGE, "action": action}
    found = reports.read_report(catalogue, number, by)
    return page("load.html", load=load, report=found, outcomes=outcomes, **paging)


@blueprint.get("/loads/<int:number>/messages")
@open_to("cataloguer")
def messages(number: int) -> ResponseReturnValue:
    catalogue = current_catalogue()
    load = reports.find_load(catalogue, number, signed_in())
    rows = (
        csv_row([each.kind, "" if each.kind == "kept" else reports.place_of(load, each), each.text])
        for each in reports.all_messages(catalogue, number)
    )
    header = sheet_writer(["Kind", "Place", "Message"])
    return download(chain([header.header], rows), header, f"load-{number}-messages")


@blueprint.get("/loads/<int:number>/rejects/<name>")
@open_to("cataloguer")
def rejects(number: int, name: str) -> ResponseReturnValue:
    catalogue = current_catalogue()
    for path in reports.reject_files(catalogue, reports.find_load(catalogue, number, signed_in())):
        if path.name == name:
            return send_file(path.absolute(), "application/octet-stream", as_attachment=True)
    raise NotFound(gettext("Load %(number)s has no such reject file.", number=number))


@blueprint.post("/loads/<int:number>/<any(stop, resume, undo, confirm):action>")
@open_to("cataloguer")
def act(number: int, action: str) -> ResponseReturnValue:
    catalogue, by = current_catalogue(), signed_in()
    if action == "confirm":
        return _start(service.order_as_tested(catalogue, number, by))
    {"stop": service.stop_load, "resume": service.request_resuming, "undo": request_undoing}[
        action
    ](catalogue, number, by)
    if action == "stop":
        flash(gettext("It stops after the batch that it is at."))
    return redirect(url_for(".report", number=number), 303)


def _start(order: service.Order) -> ResponseReturnValue:
    order = order.as_a_test() if "test" in request.form else order
    number = service.place_order(current_catalogue(), order, in_background=True)
    return redirect(url_for(".report", number=number), 303)


def _number(name: str) -> int | None:
    text = request.values.get(name, "").strip()
    if text and not (text.isdecimal() and len(text) < 10):
        raise InvalidRequest(gettext("'%(text)s' is not the number of a record.", text=text))
    return int(text) if text else None
