"""The task list, merging, and the link and correction jobs."""

from contextlib import suppress
from typing import Any

from flask import Blueprint, flash, redirect, request, url_for
from flask.typing import ResponseReturnValue

from app.api.access import current_actor, open_to, signed_in
from app.api.current import current_catalogue
from app.authorities.dry_run import Correction, planned_corrections
from app.authorities.merging import copy_to_local, merge_authorities
from app.authorities.tasks import KINDS, dismiss_task, list_tasks, resolve_task
from app.catalogue.reading import find_record
from app.jobs.linking import cancel_linking, failed_records, latest_linking, request_linking
from app.jobs.status import read_job
from app.web.saved import to_saved_record
from app.web.templating import page

blueprint = Blueprint("authorities", __name__)

_TASKS_A_PAGE, _JOBS_SHOWN, _CORRECTIONS_SHOWN, _SECONDS_FOR_A_DRY_RUN = 25, 10, 200, 10
_FILTERS = ("kind", "database", "text")


def _filters() -> dict[str, Any]:
    return {name: value for name in _FILTERS if (value := request.args.get(name, "").strip())}


@blueprint.get("/staff/tasks")
@open_to("viewer")
def tasks() -> str:
    filters, offset = _filters(), min(max(0, request.args.get("offset", 0, type=int)), 10**9)
    found = list_tasks(
        current_catalogue(),
        filters.get("kind"),
        filters.get("database"),
        filters.get("text", ""),
        offset,
        _TASKS_A_PAGE,
        by=signed_in(),
    )
    return page(
        "tasks.html", found=found, kinds=KINDS, filters=filters, offset=offset, size=_TASKS_A_PAGE
    )


@blueprint.post("/staff/tasks/<int:number>/resolve")
@open_to("cataloguer")
def resolve(number: int) -> ResponseReturnValue:
    if "dismiss" in request.form:
        dismiss_task(current_catalogue(), number, by=signed_in())
        flash("The task is dismissed.")
    else:
        chosen, _, form = (
            (request.form.get("option") or request.form.get("authority", "")).strip().partition(" ")
        )
        saved = resolve_task(
            current_catalogue(),
            number,
            chosen,
            int(form) if form in map(str, range(100)) else None,
            by=signed_in(),
        )
        flash(f"Record {saved.id} is linked to {chosen}.")
    return redirect(url_for(".tasks", **_filters()), 303)


@blueprint.route("/staff/records/<record_id>/merge", methods=["GET", "POST"])
@open_to("manager")
def merge(record_id: str) -> ResponseReturnValue:
    catalogue, by, into = current_catalogue(), signed_in(), request.args.get("into", "").strip()
    if request.method == "POST":
        return to_saved_record(merge_authorities(catalogue, record_id, into, by=by), "Merged.")
    gone, kept = (
        find_record(catalogue, each, "staff", by.binding_groups) for each in (record_id, into)
    )
    return page("merge.html", gone=gone, kept=kept)


@blueprint.post("/staff/records/<record_id>/local-copy")
@open_to("cataloguer")
def local_copy(record_id: str) -> ResponseReturnValue:
    return to_saved_record(
        copy_to_local(current_catalogue(), record_id, by=signed_in()), "This is the local copy."
    )


@blueprint.route("/admin/linking", methods=["GET", "POST"])
@open_to("administrator")
def linking() -> ResponseReturnValue:
    catalogue = current_catalogue()
    if request.method == "POST":
        if "cancel" in request.form:
            cancel_linking(catalogue, current_actor())
        else:
            request_linking(
                catalogue, "correct" if "correct" in request.form else "link", current_actor()
            )
        return redirect(url_for(".linking"), 303)
    planned: list[Correction] | None = None
    is_whole = False
    if "dry_run" in request.args:
        planned = []
        with suppress(TimeoutError):
            for each in planned_corrections(catalogue, _SECONDS_FOR_A_DRY_RUN):
                if len(planned) == _CORRECTIONS_SHOWN:
                    break
                planned.append(each)
            else:
                is_whole = True
    jobs = [read_job(catalogue, each.number) for each in latest_linking(catalogue, _JOBS_SHOWN)]
    return page(
        "linking.html",
        jobs=jobs,
        failed=failed_records(catalogue),
        planned=planned,
        is_whole=is_whole,
    )
