"""What a change to a format's technical data sources would do to the stored records."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

import sqlalchemy as sa

from analyzers.phrasing import gettext
from app.catalogue.reading import records_of_database
from mappings.dictionary.model import Dictionary
from mappings.record_ids import format_id
from mappings.record_view import RecordView
from mappings.technical_data import TechnicalData, reread


@dataclass
class TechnicalChange:
    effect: str
    records: int
    example: str


def technical_changes(
    connection: sa.Connection, before: Dictionary, after: Dictionary
) -> list[TechnicalChange]:
    changes: dict[str, TechnicalChange] = {}
    for database in after.databases.values():
        if not before.database_numbered(database.number):
            continue
        old, new = before.format_of(database.number), after.formats[database.format]
        if old.technical_data == new.technical_data:
            continue
        for stored in records_of_database(connection, database.number):
            views = RecordView(stored.record, old), RecordView(stored.record, new)
            for effect in _effects(stored.technical, reread(stored.technical, *views)):
                first = TechnicalChange(effect, 0, format_id(stored.key))
                changes.setdefault(effect, first).records += 1
    return list(changes.values())


def _effects(now: TechnicalData, then: TechnicalData) -> Iterator[str]:
    is_hidden, will_be_hidden = (bool(each.why_hidden(date.today())) for each in (now, then))
    if is_hidden != will_be_hidden:
        yield (
            gettext("Hidden from the public") if will_be_hidden else gettext("Shown to the public")
        )
    elif now != then:
        yield gettext("Other technical data")
