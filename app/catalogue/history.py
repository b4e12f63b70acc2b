"""A record's versions, and how each differs from the one before."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from app.catalogue.reading import FoundRecord
from app.context import Catalogue
from app.store.records import StoredRecord
from app.store.versions import read_versions
from mappings.differences import Difference, differences


@dataclass(frozen=True)
class Version:
    stored: StoredRecord
    changes: Sequence[Difference] | None
    """From the version before; None where that is not kept."""


def history_of(catalogue: Catalogue, found: FoundRecord) -> list[Version]:
    """The present version first."""
    with catalogue.store.reading() as connection:
        earlier = read_versions(connection, found.stored.key)
    kept = [*(each for each in earlier if each.version < found.stored.version), found.stored]
    pairs = zip([None, *kept], kept, strict=False)
    return [
        Version(after, list(changes_between(before, after)) if before else None)
        for before, after in pairs
    ][::-1]


def changes_between(before: StoredRecord, after: StoredRecord) -> Iterator[Difference]:
    yield from differences(before.record, after.record)
    for name, old in before.technical.parts.items():
        if old != (new := after.technical.parts[name]):
            yield Difference(name, _setting(name, old), _setting(name, new))


def _setting(name: str, value: object) -> str:
    shown = ("yes" if value else "no") if isinstance(value, bool) else value or "none"
    return f"{name.replace('_', ' ')}: {shown}"
