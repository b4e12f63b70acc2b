"""Long work of every kind in one list: rebuilds, link jobs and loads."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from app.authorities.following import LINKING
from app.context import Catalogue
from app.jobs.presence import has_worker
from app.jobs.status import job_in_words, job_title, read_job
from app.loading.reports import find_load
from app.loading.wording import load_in_words
from app.store import jobs, loads
from app.store.jobs import Job
from app.store.loads import Load

_ENDED_SHOWN = 8


@dataclass(frozen=True)
class Activity:
    lane: str
    """index, linking or loads."""
    number: int
    title: str
    state: str
    requested_by: str
    requested_at: datetime
    is_open: bool
    needs_a_worker: bool
    done: int
    total: int | None
    words: str


@dataclass(frozen=True)
class Work:
    has_worker: bool
    under_way: Sequence[Activity]
    ended: Sequence[Activity]
    """The latest first."""

    @property
    def is_stuck(self) -> bool:
        return not self.has_worker and any(each.needs_a_worker for each in self.under_way)


def read_work(catalogue: Catalogue) -> Work:
    lanes = catalogue.engine.name, LINKING
    with catalogue.store.reading() as connection:
        latest = [job for lane in lanes for job in jobs.latest_jobs(connection, lane, _ENDED_SHOWN)]
        unfinished = loads.read_loads(connection, ("queued", "running", "undoing"))
        numbers = {*loads.latest_numbers(connection, _ENDED_SHOWN), *(e.number for e in unfinished)}
    every = [
        *(job_activity(read_job(catalogue, job.number) if job.is_open else job) for job in latest),
        *(_load_activity(find_load(catalogue, number)) for number in numbers),
    ]
    every.sort(key=lambda each: each.requested_at)
    return Work(
        has_worker(catalogue),
        [each for each in every if each.is_open],
        [each for each in reversed(every) if not each.is_open][:_ENDED_SHOWN],
    )


def job_activity(job: Job) -> Activity:
    return Activity(
        lane="index" if job.is_about_the_index else "linking",
        number=job.number,
        title=job_title(job),
        state=job.state,
        requested_by=job.requested_by,
        requested_at=job.requested_at,
        is_open=job.is_open,
        needs_a_worker=job.state in ("queued", "interrupted"),
        done=job.done,
        total=job.total,
        words=job_in_words(job),
    )


def _load_activity(load: Load) -> Activity:
    _, done, total = load.progress
    return Activity(
        lane="loads",
        number=load.number,
        title=load.title,
        state=load.state,
        requested_by=load.options.actor,
        requested_at=load.started_at,
        is_open=load.is_at_work,
        needs_a_worker=load.is_at_work and load.in_background,
        done=done,
        total=total,
        words=load_in_words(load),
    )
