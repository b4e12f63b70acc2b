"""Linking and correction as jobs. Their work is the queue, so one that is killed goes on."""

import time
from collections import Counter
from contextlib import suppress
from datetime import timedelta

from analyzers.phrasing import gettext, gettext_noop
from app.authorities.following import FEW, LINKING, follow_a_save, step, waiting
from app.context import Catalogue
from app.errors import Conflict
from app.progress import Progress, no_progress
from app.store import jobs, link_queue
from app.store.audit import COMMAND_LINE, log_action
from app.store.jobs import Job, Kind
from app.store.tables import now
from mappings.authorities.matching import STATES
from mappings.record_ids import format_id

REPORTED = ("records", *STATES, "changed", "corrected", "created", "failed")

_SCHEDULER, _PATIENCE = "(worker)", 0.5
# A writer that waits looks only now and then.
_SECONDS_FOR_OTHER_WRITERS = 0.02
_UNDER_WAY = {
    "link": gettext_noop("A link job is under way already. Wait for it to end."),
    "correct": gettext_noop("A correct job is under way already. Wait for it to end."),
    "follow": gettext_noop("A follow job is under way already. Wait for it to end."),
}


def request_linking(catalogue: Catalogue, kind: Kind, actor: str) -> int:
    """`link` and `correct` go over every record, and `follow` over those that wait."""
    dictionary = catalogue.dictionary()
    with catalogue.store.writing() as connection:
        if job := jobs.open_job(connection, LINKING):
            raise Conflict(gettext(_UNDER_WAY[job.kind]))
        if kind != "follow":
            log_action(connection, actor, f"started a {kind} job")
            link_queue.queue_selected(
                connection,
                link_queue.every_record(),
                dictionary.authority_databases,
                is_needed=False,
                correct=kind == "correct",
            )
        return jobs.add_job(connection, LINKING, kind, actor)


def run_linking(catalogue: Catalogue, kind: Kind, progress: Progress = no_progress) -> Job:
    """In this process. A job whose process has ended is finished first."""
    with catalogue.store.exclusively(LINKING, _PATIENCE) as ours:
        if not ours:
            raise Conflict(gettext("A worker is linking already. Wait for it to end."))
        if (job := open_linking(catalogue)) and (
            ended := _run(catalogue, job.number, progress)
        ).kind == kind:
            return ended
        return _run(catalogue, request_linking(catalogue, kind, COMMAND_LINE), progress)


def run_open_linking(catalogue: Catalogue, progress: Progress = no_progress) -> None:
    with catalogue.store.exclusively(LINKING) as ours:
        if ours and (job := open_linking(catalogue)):
            _run(catalogue, job.number, progress)


def open_linking(catalogue: Catalogue) -> Job | None:
    with catalogue.store.reading() as connection:
        return jobs.open_job(connection, LINKING)


def latest_linking(catalogue: Catalogue, limit: int) -> list[Job]:
    with catalogue.store.reading() as connection:
        return jobs.latest_jobs(connection, LINKING, limit)


def failed_records(catalogue: Catalogue) -> dict[str, str]:
    """By id, why each waits for the next job."""
    with catalogue.store.reading() as connection:
        return {format_id(key): why for key, why in link_queue.failures(connection).items()}


def cancel_linking(catalogue: Catalogue, actor: str) -> int:
    with catalogue.store.writing() as connection:
        if not (job := jobs.open_job(connection, LINKING)) or job.kind == "follow":
            raise Conflict(
                gettext("Only a link or correct job that is under way can be cancelled.")
            )
        link_queue.drop_what_a_job_queued(connection)
        jobs.finish_job(
            connection, job.number, "cancelled", "It was cancelled. What it had done stays."
        )
        log_action(connection, actor, f"cancelled a {job.kind} job")
        return job.number


def plan_linking(catalogue: Catalogue) -> bool:
    """Does a little work itself, or asks for the job that is due. Gives whether a job is open."""
    if open_linking(catalogue):
        return True
    settings = catalogue.dictionary().authority_control
    schedule: dict[Kind, float] = {"correct": settings.correct_every, "link": settings.link_every}
    with catalogue.store.reading() as connection:
        last = {
            kind: jobs.last_requested(connection, kind) for kind, hours in schedule.items() if hours
        }
    due = [
        kind for kind, at in last.items() if not at or now() - at >= timedelta(hours=schedule[kind])
    ]
    if not due and (
        not (count := waiting(catalogue, FEW + 1)) or (count <= FEW and follow_a_save(catalogue))
    ):
        return False
    with suppress(Conflict):
        request_linking(catalogue, due[0] if due else "follow", _SCHEDULER)
    return True


def report_in_words(report: dict[str, int]) -> str:
    counts = {name: f"{report.get(name, 0):,}" for name in REPORTED}
    return (
        "Records: {records}. Headings: {full} fully linked, {partial} partially, "
        "{ambiguous} ambiguous, "
        "{unlinked} unlinked. Records changed: {changed}. Fields corrected: {corrected}. "
        "New authorities: {created}. Failed: {failed}."
    ).format(**counts)


def _run(catalogue: Catalogue, number: int, progress: Progress) -> Job:
    started, done_at_start = time.monotonic(), None
    while True:
        dictionary = catalogue.dictionary()
        with catalogue.store.writing() as connection:
            job = jobs.find_job(connection, number)
            assert job
            if not job.is_open:
                return job
            if (counts := step(connection, dictionary)) is None:
                jobs.finish_job(connection, number, "done", report_in_words(job.report))
                continue
            report, left = Counter(job.report) + counts, link_queue.count_queued(connection)
            done, done_at_start = (
                report["records"],
                job.done if done_at_start is None else done_at_start,
            )
            seconds = (
                round((time.monotonic() - started) / (done - done_at_start) * left)
                if done > done_at_start
                else None
            )
            jobs.update_job(
                connection,
                number,
                state="running",
                report=dict(report),
                done=done,
                total=done + left,
                seconds_left=seconds,
            )
        progress("Linking", done, done + left)
        time.sleep(_SECONDS_FOR_OTHER_WRITERS * bool(counts))
