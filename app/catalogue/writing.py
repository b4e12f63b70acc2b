"""Writing records, with their versions and statistics, inside the caller's transaction."""

from collections import Counter
from collections.abc import Iterable
from datetime import datetime

import sqlalchemy as sa

from app.catalogue.deriving import content_of
from app.store import records
from app.store.counting import add_counts
from app.store.records import Saving, StoredRecord
from app.store.versions import keep_versions
from mappings.dictionary.cataloguing import PERIODS
from mappings.dictionary.model import Database, Dictionary
from mappings.record import Record
from mappings.record_ids import format_id, number_of_record
from mappings.record_view import RecordView
from mappings.tallies import Tally, tallies
from mappings.technical_data import TechnicalData, restated


def update_with_versions(
    connection: sa.Connection, database: Database, new: Saving, actor: str, load: int | None = None
) -> None:
    keep_versions(connection, new, database.versions)
    records.update_records(connection, new, actor, load)


def rewrite(
    connection: sa.Connection,
    dictionary: Dictionary,
    database: Database,
    stored: StoredRecord,
    record: Record,
    actor: str,
    technical: TechnicalData | None = None,
) -> None:
    """Makes `record` the next version of `stored`."""
    before, after = (
        RecordView(each, dictionary.formats[database.format]) for each in (stored.record, record)
    )
    technical = technical or restated(stored.technical, before, after)
    update_with_versions(connection, database, {stored.key: (content_of(after), technical)}, actor)
    count(connection, dictionary, tallies(dictionary, database, "update", before, after))


def count(connection: sa.Connection, dictionary: Dictionary, counted: Iterable[Tally]) -> None:
    """Periods are those of the server's time zone."""
    moment = datetime.now()
    periods = {
        name: moment.strftime(PERIODS[each.period]) for name, each in dictionary.counters.items()
    }
    add_counts(connection, Counter((name, periods[name], *rest) for name, *rest in counted))


def number_refusal(dictionary: Dictionary, database: Database, key: int) -> str | None:
    pattern = dictionary.formats[database.format].number_pattern
    if pattern and not pattern.fits(str(number_of_record(key))):
        return (
            "The database is full: "
            f"the number of {format_id(key)} does not fit the pattern {pattern.text}."
        )
    return None
