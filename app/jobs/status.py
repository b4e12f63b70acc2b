"""What an administrator sees of the indexes and their rebuilds."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from analyzers.phrasing import gettext, gettext_noop, ngettext, thousands
from app.authorities.following import LINKING
from app.context import Catalogue
from app.errors import NotFound, Unavailable
from app.jobs.linking import REPORTED
from app.search.generations import REBUILD_LOCK, generations_in
from app.search.health import try_a_search
from app.search.rebuilding import reasons_to_rebuild
from app.store import jobs
from app.store.changes import last_change
from app.store.generations import Generation
from app.store.jobs import Job
from mappings.staleness import Stale

_JOBS_SHOWN = 10
_TITLES = {
    "rebuild": gettext_noop("Rebuild of the index"),
    "rollback": gettext_noop("Rollback of the index"),
    "link": gettext_noop("Linking of all records"),
    "correct": gettext_noop("Correction of all records"),
    "follow": gettext_noop("Linking of changed records"),
}


@dataclass(frozen=True)
class IndexStatus:
    engine: str
    dictionary_version: int
    live: Generation | None
    previous: Generation | None
    pending_changes: int
    stale: Sequence[Stale]
    failure: str | None
    """Why the live index cannot be searched."""
    jobs: Sequence[Job]
    """The latest first."""

    @property
    def open_job(self) -> Job | None:
        return next((job for job in self.jobs if job.is_open), None)


def index_status(catalogue: Catalogue, known_failure: str | None = None) -> IndexStatus:
    """It works while the engine is down, and does not ask one that is known to be."""
    engine = catalogue.engine.name
    live = next(iter(generations_in(catalogue, "live")), None)
    with catalogue.store.reading() as connection:
        pending = last_change(connection) - (live.indexed_change if live else 0)
        numbers = [job.number for job in jobs.latest_jobs(connection, engine, _JOBS_SHOWN)]
    return IndexStatus(
        engine=engine,
        dictionary_version=catalogue.dictionary_version(),
        live=live,
        previous=next(iter(generations_in(catalogue, "previous")), None),
        pending_changes=pending,
        stale=reasons_to_rebuild(catalogue),
        failure=known_failure or (_failure(catalogue) if live else None),
        jobs=[read_job(catalogue, number) for number in numbers],
    )


def _failure(catalogue: Catalogue) -> str | None:
    try:
        try_a_search(catalogue)
    except Unavailable as error:
        return error.in_full()
    return None


def read_job(catalogue: Catalogue, number: int) -> Job:
    def stored() -> Job:
        with catalogue.store.reading() as connection:
            if number >= 2**31 or not (job := jobs.find_job(connection, number)):
                raise NotFound(gettext("There is no job %(number)s.", number=number))
        return job

    if (job := stored()).state == "running":
        with catalogue.store.exclusively(
            REBUILD_LOCK if job.is_about_the_index else LINKING
        ) as has_no_process:
            if has_no_process and (job := stored()).state == "running":
                return job._replace(state="interrupted", seconds_left=None)
    return job


def job_title(job: Job) -> str:
    return gettext(_TITLES[job.kind])


def job_in_words(job: Job) -> str:
    if not job.is_open:
        return _outcome(job)
    if job.is_cancelling:
        return gettext("Stopping.")
    if job.state == "queued":
        return gettext("Waiting for a worker.")
    if job.state == "interrupted":
        return gettext(
            "%(progress)s, then interrupted. A worker, or '%(command)s', resumes it.",
            progress=_progress(job),
            command="panizzi rebuild" if job.is_about_the_index else "panizzi authorities link",
        )
    if job.seconds_left is None:
        return f"{_progress(job)}."
    minutes, seconds = divmod(job.seconds_left, 60)
    time = f"{minutes} min {seconds} s" if minutes else f"{seconds} s"
    return gettext("%(progress)s; about %(time)s left.", progress=_progress(job), time=time)


def _progress(job: Job) -> str:
    if not job.total:
        return gettext("Starting")
    share = {"done": thousands(job.done), "total": thousands(job.total)}
    if job.is_about_the_index:
        return gettext("%(done)s of %(total)s changes indexed", **share)
    return gettext("%(done)s of %(total)s records linked", **share)


def _outcome(job: Job) -> str:
    """Worded anew, because the stored message is English. Only a failure has nothing else."""
    if job.state == "failed":
        return job.message
    if job.state == "cancelled":
        if job.is_about_the_index:
            return gettext("It was cancelled. The live index is untouched.")
        return gettext("It was cancelled. What it had done stays.")
    if job.kind == "rebuild":
        return ngettext(
            "The new index went live with %(count)s record.",
            "The new index went live with %(count)s records.",
            job.report["records"],
        )
    if job.kind == "rollback":
        return ngettext(
            "The previous index went live with %(count)s record.",
            "The previous index went live with %(count)s records.",
            job.report["records"],
        )
    return gettext(
        "Records: %(records)s. Headings: %(full)s fully linked, %(partial)s partially, "
        "%(ambiguous)s ambiguous, %(unlinked)s unlinked. Records changed: %(changed)s. "
        "Fields corrected: %(corrected)s. New authorities: %(created)s. Failed: %(failed)s.",
        **{name: thousands(job.report.get(name, 0)) for name in REPORTED},
    )


def job_as_json(job: Job) -> dict[str, Any]:
    times = {name: _moment(getattr(job, name)) for name in ("requested_at", "finished_at")}
    return {**job._asdict(), **times, "message": job_in_words(job)}


def status_as_json(status: IndexStatus) -> dict[str, Any]:
    def described(generation: Generation | None) -> dict[str, Any] | None:
        return generation and {
            "name": generation.name,
            "dictionary_version": generation.dictionary_version,
            "created_at": _moment(generation.created_at),
        }

    return {
        **vars(status),
        "live": described(status.live),
        "previous": described(status.previous),
        "stale": list(map(vars, status.stale)),
        "jobs": list(map(job_as_json, status.jobs)),
    }


def _moment(utc: datetime | None) -> str | None:
    return utc.replace(tzinfo=UTC).isoformat() if utc else None
