"""Writing records, with their versions and statistics, inside the caller's transaction."""

from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import datetime

import sqlalchemy as sa

from analyzers.phrasing import gettext
from app.catalogue.deriving import content_of
from app.store import records
from app.store.counting import add_counts
from app.store.records import Saving, StoredRecord
from app.store.versions import keep_versions
from mappings.dictionary.cataloguing import PERIODS
from mappings.dictionary.model import Database, Dictionary
from mappings.record import Record
from mappings.record_ids import database_of, format_id, number_of_record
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
    stored: StoredRecord,
    record: Record,
    actor: str,
    technical: TechnicalData | None = None,
) -> None:
    """Makes `record` the next version of `stored`."""
    rewrite_all(
        connection,
        dictionary,
        [(stored._replace(technical=technical or stored.technical), record)],
        actor,
    )


def rewrite_all(
    connection: sa.Connection,
    dictionary: Dictionary,
    changes: Sequence[tuple[StoredRecord, Record]],
    actor: str,
) -> None:
    for database in dictionary.databases.values() if changes else ():
        saving, counted = {}, list[Tally]()
        for stored, record in changes:
            if database_of(stored.key) == database.number:
                before, after = (
                    RecordView(each, dictionary.formats[database.format])
                    for each in (stored.record, record)
                )
                saving[stored.key] = content_of(after), restated(stored.technical, before, after)
                counted += tallies(dictionary, database, "update", before, after)
        update_with_versions(connection, database, saving, actor)
        count(connection, dictionary, counted)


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
        return gettext(
            "The database is full: the number of %(other)s does not fit the pattern %(pattern)s.",
            other=format_id(key),
            pattern=pattern.text,
        )
    return None
