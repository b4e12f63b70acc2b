"""Rebuilds and the dictionary."""

from dataclasses import asdict
from typing import Any

from flask import Response, jsonify, url_for

from app.api.access import current_actor
from app.api.current import current_catalogue
from app.api.documenting import may_fail, route
from app.api.schemas import administering as schemas
from app.catalogue.dictionaries import apply_dictionary, with_files
from app.errors import Conflict
from app.jobs.linking import cancel_linking
from app.jobs.rebuilds import cancel_job, request_job
from app.jobs.status import index_status, job_as_json, read_job, status_as_json
from app.previewing.service import preview
from app.search.rebuilding import reasons_to_rebuild
from app.store.jobs import Kind

_may_be_absent = may_fail(404, "There is no such job.", "There is no job 99.")
_BUSY = "A rebuild is under way already. Wait for it, or cancel it."


def accepted(number: int) -> Response:
    response = jsonify(job_as_json(read_job(current_catalogue(), number)))
    response.status_code, response.location = 202, url_for(".show_job", number=number)
    return response


def _start(kind: Kind) -> Response:
    return accepted(request_job(current_catalogue(), kind, current_actor()))


@route("GET", "/indexes", schemas.IndexStatusSchema, role="administrator")
def show_indexes() -> Response:
    """Show the live index, what is stale and why, and the latest jobs"""
    return jsonify(status_as_json(index_status(current_catalogue())))


@route("POST", "/rebuild", schemas.JobSchema, role="administrator", status=202)
@may_fail(409, "A rebuild or rollback is under way.", _BUSY)
def start_rebuild() -> Response:
    """Have a worker build a new index and swap it in"""
    return _start("rebuild")


@route("POST", "/rollback", schemas.JobSchema, role="administrator", status=202)
@may_fail(409, "A rebuild or rollback is under way, or there is no previous index.", _BUSY)
def start_rollback() -> Response:
    """Have a worker bring the previous index up to date and swap it in"""
    return _start("rollback")


@route("GET", "/jobs/<int:number>", schemas.JobSchema, role="administrator")
@_may_be_absent
def show_job(number: int) -> Response:
    """Show a job's progress"""
    return jsonify(job_as_json(read_job(current_catalogue(), number)))


@route("POST", "/jobs/<int:number>/cancel", schemas.JobSchema, role="administrator", status=202)
@_may_be_absent
@may_fail(409, "The job has ended, or cannot be cancelled.", "Job 1 has ended.")
def stop_job(number: int) -> Response:
    """Cancel a job"""
    if not (found := read_job(current_catalogue(), number)).is_open:
        raise Conflict(f"Job {number} has ended.")
    cancelling = cancel_job if found.is_about_the_index else cancel_linking
    return accepted(cancelling(current_catalogue(), current_actor()))


@route("GET", "/dictionary", schemas.DictionarySchema, role="administrator")
def read_dictionary() -> Response:
    """Read the files of the newest dictionary"""
    version = current_catalogue().dictionary_version()
    return jsonify(version=version, files=current_catalogue().dictionary(version).files)


@route(
    "POST",
    "/dictionary/preview",
    schemas.PreviewSchema,
    takes=schemas.ProposalSchema,
    role="administrator",
)
def preview_dictionary(proposal: dict[str, Any]) -> Response:
    """Show what these files would change, and change nothing"""
    proposed = with_files(current_catalogue(), proposal.pop("files"))
    return jsonify(asdict(preview(current_catalogue(), proposed, **proposal)))


@route(
    "PATCH",
    "/dictionary",
    schemas.AppliedSchema,
    takes=schemas.DictionarySchema,
    role="administrator",
)
@may_fail(
    409,
    "There is a newer version than the one named.",
    "The dictionary is now at version 4, and this change was made to version 3. "
    "Make it again in the newest.",
)
def change_dictionary(change: dict[str, Any]) -> Response:
    """Store a version with these files in place of those of the version named"""
    catalogue = current_catalogue()
    proposed = with_files(catalogue, change["files"])
    apply_dictionary(catalogue, proposed, actor=current_actor(), based_on=change["version"])
    stale = list(map(asdict, reasons_to_rebuild(catalogue)))
    return jsonify(version=catalogue.dictionary_version(), stale=stale)
