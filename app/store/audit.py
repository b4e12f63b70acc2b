"""Who did what, and when."""

from datetime import datetime
from typing import NamedTuple

import sqlalchemy as sa

from app.store.tables import audit_log, now

COMMAND_LINE = "(command line)"
"""Stands for whoever can run `panizzi`. No user can have this name."""


class AuditEntry(NamedTuple):
    done_at: datetime
    actor: str
    action: str


def log_action(connection: sa.Connection, actor: str, action: str) -> None:
    connection.execute(sa.insert(audit_log).values(AuditEntry(now(), actor, action)._asdict()))


def latest_actions(
    connection: sa.Connection, limit: int, offset: int = 0, actor: str = "", text: str = ""
) -> list[AuditEntry]:
    query = sa.select(*(audit_log.c[name] for name in AuditEntry._fields))
    if actor:
        query = query.where(audit_log.c.actor == actor)
    if text:
        query = query.where(audit_log.c.action.icontains(text, autoescape=True))
    query = query.order_by(audit_log.c.number.desc()).offset(offset).limit(limit)
    return list(map(AuditEntry._make, connection.execute(query)))
