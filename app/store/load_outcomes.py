"""What a test load found for each record."""

from collections.abc import Iterator, Sequence
from typing import Literal, get_args

import msgspec
import sqlalchemy as sa

from app.store.load_tables import load_outcomes
from mappings.record import Record

Action = Literal["created", "updated", "skipped", "rejected", "deleted"]


class Outcome(msgspec.Struct):
    file: int
    part: str
    record_number: int
    byte_offset: int
    action: Action = "rejected"
    key: int | None = None
    matched_by: str = ""
    reason: str = ""
    warnings: list[str] = []
    violations: list[str] = []
    before: Record | None = None
    after: Record | None = None


_DECODER = msgspec.json.Decoder(Outcome)


def add_outcomes(connection: sa.Connection, load: int, outcomes: Sequence[Outcome]) -> None:
    rows = [
        {"load": load, "record_key": e.key, "action": e.action, "outcome": msgspec.json.encode(e)}
        for e in outcomes
    ]
    if rows:
        connection.execute(sa.insert(load_outcomes), rows)


def read_outcomes(
    connection: sa.Connection,
    load: int,
    offset: int = 0,
    limit: int | None = None,
    action: str = "",
) -> Iterator[Outcome]:
    query = sa.select(load_outcomes.c.outcome).where(load_outcomes.c.load == load)
    query = query.where(load_outcomes.c.action == action) if action in get_args(Action) else query
    query = query.order_by(load_outcomes.c.number).offset(offset).limit(limit)
    return map(_DECODER.decode, connection.scalars(query.execution_options(yield_per=200)))


def amend_outcome(connection: sa.Connection, load: int, linked: Outcome) -> None:
    """The latest about that record, once its links are made. `linked` counts where it has none."""
    its = load_outcomes.c.load == load, load_outcomes.c.record_key == linked.key
    query = sa.select(load_outcomes.c.number, load_outcomes.c.outcome).where(*its)
    if not (row := max(connection.execute(query), default=None)):
        add_outcomes(connection, load, [linked])
        return
    outcome = _DECODER.decode(row.outcome)
    if not linked.matched_by and linked.action != outcome.action:
        outcome.action, outcome.reason = linked.action, ""
    outcome.after = linked.after
    outcome.warnings += linked.warnings
    amending = sa.update(load_outcomes).where(load_outcomes.c.number == row.number)
    connection.execute(amending.values(action=outcome.action, outcome=msgspec.json.encode(outcome)))


def remove_outcomes(connection: sa.Connection, load: int) -> None:
    connection.execute(sa.delete(load_outcomes).where(load_outcomes.c.load == load))
