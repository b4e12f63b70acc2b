"""The task list, merging, and the link and correction jobs."""

from contextlib import suppress
from typing import Any

from flask import Blueprint, flash, redirect, request, url_for
from flask.typing import ResponseReturnValue

from analyzers.phrasing import gettext
from app.api.access import current_actor, open_to, signed_in
from app.api.current import current_catalogue
from app.authorities.dry_run import Correction, planned_corrections
from app.authorities.merging import copy_to_local, merge_authorities
from app.authorities.tasks import KINDS, dismiss_task, list_tasks, resolve_task
from app.catalogue.reading import find_record
from app.errors import InvalidRequest, NotFound
from app.jobs.linking import cancel_linking, failed_records, latest_linking, request_linking
from app.jobs.presence import has_worker
from app.jobs.status import read_job
from app.jobs.work import job_activity
from app.web.errors import status_of
from app.web.saved import to_saved_record
from app.web.staff_templating import asked_offset, given_filters
from app.web.templating import page

blueprint = Blueprint("authorities", __name__)

_TASKS_A_PAGE, _JOBS_SHOWN, _CORRECTIONS_SHOWN, _SECONDS_FOR_A_DRY_RUN = 25, 10, 200, 10


def _filters() -> dict[str, Any]:
    return given_filters("kind", "database", "text")


@blueprint.get("/staff/tasks")
@open_to("viewer")
def tasks(**shown: Any) -> str:
    filters, offset = _filters(), asked_offset()
    found = list_tasks(
        current_catalogue(),
        filters.get("kind"),
        filters.get("database"),
        filters.get("text", ""),
        offset,
        _TASKS_A_PAGE,
        by=signed_in(),
    )
    paging = {"filters": filters, "offset": offset, "size": _TASKS_A_PAGE}
    return page("tasks.html", found=found, kinds=KINDS, **paging, **shown)


@blueprint.post("/staff/tasks/<int:number>/resolve")
@open_to("cataloguer")
def resolve(number: int) -> ResponseReturnValue:
    try:
        flash(_settled(number))
    except (InvalidRequest, NotFound) as error:
        return tasks(error=error, refused=number), status_of(error)
    return redirect(url_for(".tasks", offset=asked_offset() or None, **_filters()), 303)


def _settled(number: int) -> str:
    catalogue, given = current_catalogue(), request.form
    if "dismiss" in given:
        dismiss_task(catalogue, number, by=signed_in())
        return gettext("The task is dismissed.")
    chosen, _, form = (given.get("option") or given.get("authority", "")).strip().partition(" ")
    place = int(form) if form in map(str, range(100)) else None
    saved = resolve_task(catalogue, number, chosen, place, by=signed_in())
    return gettext("Record %(id)s is linked to %(authority)s.", id=saved.id, authority=chosen)


@blueprint.route("/staff/records/<record_id>/merge", methods=["GET", "POST"])
@open_to("manager")
def merge(record_id: str) -> ResponseReturnValue:
    catalogue, by, into = current_catalogue(), signed_in(), request.args.get("into", "").strip()
    if request.method == "POST":
        return to_saved_record(
            merge_authorities(catalogue, record_id, into, by=by), gettext("Merged.")
        )
    gone, kept = (
        find_record(catalogue, each, "staff", by.binding_groups) for each in (record_id, into)
    )
    return page("merge.html", gone=gone, kept=kept)


@blueprint.post("/staff/records/<record_id>/local-copy")
@open_to("cataloguer")
def local_copy(record_id: str) -> ResponseReturnValue:
    return to_saved_record(
        copy_to_local(current_catalogue(), record_id, by=signed_in()),
        gettext("This is the local copy."),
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
        job=next((each for each in jobs if each.is_open), None),
        activities=list(map(job_activity, jobs)),
        has_worker=has_worker(catalogue),
        failed=failed_records(catalogue),
        planned=planned,
        is_whole=is_whole,
    )
