"""What a correction job would do. It changes nothing."""

import time
from collections.abc import Iterator
from dataclasses import dataclass
from math import inf

from app.authorities.linking import Linking
from app.context import Catalogue
from app.store.heading_links import linked_records
from app.store.tables import in_chunks
from mappings.field_text import line_of
from mappings.record_ids import format_id


@dataclass(frozen=True)
class Correction:
    record: str
    before: str
    after: str | None = None
    obstacle: str | None = None
    """Why it would be a task instead."""


def planned_corrections(catalogue: Catalogue, seconds: float = inf) -> Iterator[Correction]:
    """Raises TimeoutError where records are left after that many seconds."""
    dictionary, deadline = catalogue.dictionary(), time.monotonic() + seconds
    with catalogue.store.reading() as connection:
        for keys in in_chunks(linked_records(connection), 1000):
            if time.monotonic() > deadline:
                raise TimeoutError
            for stored, plan in Linking(connection, dictionary, dict.fromkeys(keys, True)).plans():
                record_id, fields = format_id(stored.key), stored.record.fields
                for place, new in plan.changes.items():
                    yield Correction(
                        record_id, line_of(fields[place]), line_of(new) if new else None
                    )
                for place, kind, detail, _ in plan.raised:
                    if kind.endswith("_preferred"):
                        yield Correction(record_id, line_of(fields[place]), obstacle=detail)
