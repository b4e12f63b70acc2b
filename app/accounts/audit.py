"""Reading the audit log."""

from analyzers.options import is_plain
from analyzers.phrasing import gettext
from app.context import Catalogue
from app.errors import InvalidRequest
from app.store.audit import AuditEntry, latest_actions

_LONGEST_FILTER = 200


def recent_actions(
    catalogue: Catalogue, limit: int, offset: int = 0, *, actor: str = "", text: str = ""
) -> list[AuditEntry]:
    """The latest first; only those of `actor`, and with `text` in them, where these are given."""
    if not all(is_plain(each) and len(each) <= _LONGEST_FILTER for each in (actor, text)):
        raise InvalidRequest(
            gettext("Filter by at most %(most)s characters of plain text.", most=_LONGEST_FILTER)
        )
    with catalogue.store.reading() as connection:
        return latest_actions(connection, limit, offset, actor.lower(), text)
