"""Reading the audit log."""

from app.context import Catalogue
from app.store.audit import AuditEntry, latest_actions


def recent_actions(catalogue: Catalogue, limit: int) -> list[AuditEntry]:
    """The latest first."""
    with catalogue.store.reading() as connection:
        return latest_actions(connection, limit)
