"""The queue of long work, with the progress of each job."""

from datetime import datetime
from typing import Any, Literal, NamedTuple

import sqlalchemy as sa

from app.store.tables import jobs, now

Kind = Literal["rebuild", "rollback", "link", "correct", "follow"]
State = Literal["queued", "running", "interrupted", "done", "cancelled", "failed"]
"""`interrupted` is never stored: it is a running job whose process has ended."""


class Job(NamedTuple):
    number: int
    kind: Kind
    state: State
    requested_by: str
    requested_at: datetime
    finished_at: datetime | None
    is_cancelling: bool
    done: int
    total: int | None
    seconds_left: int | None
    message: str
    report: dict[str, int]

    @property
    def is_about_the_index(self) -> bool:
        return self.kind in ("rebuild", "rollback")

    @property
    def is_open(self) -> bool:
        return self.finished_at is None


_JOBS = sa.select(*(jobs.c[name] for name in Job._fields))


def add_job(connection: sa.Connection, lane: str, kind: Kind, requested_by: str) -> int:
    job = Job(0, kind, "queued", requested_by, now(), None, False, 0, None, None, "", {})
    row = {name: value for name, value in job._asdict().items() if name != "number"}
    statement = sa.insert(jobs).values(lane=lane, **row).returning(jobs.c.number)
    return int(connection.execute(statement).scalar_one())


def update_job(connection: sa.Connection, number: int, **changes: Any) -> None:
    connection.execute(sa.update(jobs).where(jobs.c.number == number).values(changes))


def finish_job(connection: sa.Connection, number: int, state: State, message: str) -> None:
    closed = {"finished_at": now(), "seconds_left": None, "is_cancelling": False}
    update_job(connection, number, state=state, message=message, **closed)


def find_job(connection: sa.Connection, number: int) -> Job | None:
    row = connection.execute(_JOBS.where(jobs.c.number == number)).first()
    return Job._make(row) if row else None


def latest_jobs(connection: sa.Connection, lane: str, limit: int) -> list[Job]:
    query = _JOBS.where(jobs.c.lane == lane).order_by(jobs.c.number.desc()).limit(limit)
    return list(map(Job._make, connection.execute(query)))


def last_requested(connection: sa.Connection, kind: Kind) -> datetime | None:
    query = sa.select(jobs.c.requested_at).where(jobs.c.kind == kind)
    last: datetime | None = connection.scalar(query.order_by(jobs.c.number.desc()).limit(1))
    return last


def open_job(connection: sa.Connection, lane: str) -> Job | None:
    """A lane is an engine's rebuilds, or linking. It has at most one, and it is the latest."""
    return next((job for job in latest_jobs(connection, lane, 1) if job.is_open), None)


def open_jobs(connection: sa.Connection) -> list[Job]:
    return list(map(Job._make, connection.execute(_JOBS.where(jobs.c.finished_at.is_(None)))))
