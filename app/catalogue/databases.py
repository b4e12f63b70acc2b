"""Which databases a caller means, and may see."""

from analyzers.options import suggest
from app.errors import InvalidRequest
from mappings.dictionary.model import Audience, Database, Dictionary


def visible_databases(dictionary: Dictionary, audience: Audience) -> dict[str, Database]:
    return {n: d for n, d in dictionary.databases.items() if audience == "staff" or d.opac}


def choose_databases(
    dictionary: Dictionary, audience: Audience, wanted: str | None
) -> list[Database]:
    """The one with that name or number, or else all the bibliographic ones."""
    visible = visible_databases(dictionary, audience)
    if not wanted:
        return [d for d in visible.values() if dictionary.formats[d.format].kind == "bibliographic"]
    for name, database in visible.items():
        if wanted in (name, str(database.number)):
            return [database]
    fix = suggest(wanted, visible) if visible else ""
    raise InvalidRequest(f"There is no database '{wanted}'. {fix}".strip())
