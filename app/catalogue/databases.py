"""Which databases a caller means, and may see."""

from collections.abc import Iterable

from analyzers.options import suggest
from app.errors import InvalidRequest
from mappings.dictionary.model import Audience, Database, Dictionary


def visible_databases(dictionary: Dictionary, audience: Audience) -> dict[str, Database]:
    return {n: d for n, d in dictionary.databases.items() if audience == "staff" or d.opac}


def choose_databases(
    dictionary: Dictionary, audience: Audience, wanted: str | None, other_names: Iterable[str] = ()
) -> list[Database]:
    """The one with that name or number, or else all the bibliographic ones."""
    visible = visible_databases(dictionary, audience)
    if not wanted:
        return [d for d in visible.values() if dictionary.formats[d.format].kind == "bibliographic"]
    for name, database in visible.items():
        if wanted in (name, str(database.number)):
            return [database]
    if audience == "staff" and wanted in dictionary.virtual_files:
        own = dictionary.virtual_files[wanted].database
        raise InvalidRequest(f"'{wanted}' is a virtual file. Name its database, '{own}'.")
    fix = suggest(wanted, [*visible, *other_names]) if visible else ""
    raise InvalidRequest(f"There is no database '{wanted}'. {fix}".strip())
