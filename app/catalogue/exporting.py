"""Exporting a database or a search result."""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import chain
from typing import BinaryIO

from app.catalogue.databases import choose_databases
from app.catalogue.reading import as_seen_by, records_of_database, records_with_keys
from app.context import Catalogue
from app.search.requests import SearchRequest
from app.search.service import matching_keys
from app.store.records import count_records
from importers import RecordError, Writer
from mappings.dictionary.model import Dictionary
from mappings.record_ids import format_id


@dataclass
class ExportReport:
    written: int = 0
    left_out: int = 0
    """Records that the format cannot hold."""
    other_databases: dict[str, int] = field(default_factory=dict)
    """The records in databases that a whole export did not cover, by name."""


def needs_the_index(dictionary: Dictionary, request: SearchRequest) -> bool:
    """Whole databases are read from the store alone."""
    asks = request.query.strip() or any(row.text.strip() for row in request.rows)
    narrows = request.partial or request.restrictions or request.filters or request.headings
    return bool(asks or narrows) or request.database in dictionary.virtual_files


def export_records(
    catalogue: Catalogue,
    request: SearchRequest,
    writer: Writer,
    output: BinaryIO,
    warn: Callable[[str], None],
) -> ExportReport:
    """Writes in the order of ids."""
    dictionary, report = catalogue.dictionary(), ExportReport()
    with catalogue.store.reading() as connection:
        if needs_the_index(dictionary, request):
            records = records_with_keys(connection, matching_keys(catalogue, request))
        else:
            databases = choose_databases(
                dictionary, request.audience, request.database, request.groups
            )
            records = chain.from_iterable(
                records_of_database(connection, d.number) for d in databases
            )
            for name, database in dictionary.databases.items():
                is_other = not request.database and database.in_use and database not in databases
                if is_other and (count := count_records(connection, database.number)):
                    report.other_databases[name] = count
        output.write(writer.header)
        for stored in as_seen_by(connection, request.audience, dictionary, records):
            try:
                data, warnings = writer.write(stored.record)
            except RecordError as error:
                report.left_out += 1
                warn(f"{format_id(stored.key)} is left out: {error}")
                continue
            output.write(data)
            report.written += 1
            for warning in warnings:
                warn(f"{format_id(stored.key)}: {warning}")
        output.write(writer.footer)
    return report
