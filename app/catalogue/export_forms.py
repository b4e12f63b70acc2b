"""A form to export in: a file format, and the conversions that lead to it."""

from collections.abc import Iterable

from analyzers.phrasing import gettext, gettext_noop
from app.catalogue.conversions import conversion_named
from app.errors import InvalidRequest
from app.store.records import StoredRecord
from importers import WRITERS, Written, sheet_writer
from importers.conversions import Chain, route
from mappings.conversions.model import LINK, SHEET, VIRTUAL_TAGS
from mappings.dictionary.assembling import are_kin
from mappings.dictionary.model import Database, Dictionary
from mappings.record import Field, Record, control_field
from mappings.record_ids import database_of, format_id

FILE_FORMATS = {
    "iso2709": "ISO 2709",
    "marcxml": "MARCXML",
    "json": "MARC-in-JSON",
    "mrk": gettext_noop("MarcEdit text"),
    "dc": "Dublin Core",
    "csv": "CSV",
    "ris": "RIS",
    "bibtex": "BibTeX",
}
_NEEDED = {"csv": SHEET, **dict.fromkeys(("dc", "ris", "bibtex"), "dublin_core")}


class ExportForm:
    """For records of those databases. Raises InvalidRequest where they cannot be had so."""

    def __init__(
        self,
        dictionary: Dictionary,
        databases: Iterable[Database],
        file_format: str,
        conversion: str | None = None,
    ) -> None:
        if file_format not in FILE_FORMATS:
            raise InvalidRequest(
                gettext("Records can be had as %(names)s.", names=", ".join(FILE_FORMATS))
            )
        if conversion:
            conversion_named(dictionary, conversion)
        ways = {d.number: _way(dictionary, d, file_format, conversion) for d in databases}
        self._chains = {number: Chain(dictionary, way) for number, way in ways.items() if way}
        targets = (tag for each in self._chains.values() for tag in each.last.targets)
        columns = [each for each in dict.fromkeys(targets) if each not in VIRTUAL_TAGS]
        self.writer = sheet_writer(columns) if file_format == "csv" else WRITERS[file_format]

    def write(self, stored: StoredRecord) -> Written:
        """Raises RecordError."""
        record, record_id = stored.record, format_id(stored.key)
        if chain := self._chains.get(database_of(stored.key)):
            record = chain.convert(record, {"id": record_id}).record
            fields = (
                Field(f.tag, f.indicators, [s for s in f.subfields if s[0] != LINK], f.data)
                for f in record.fields
            )
            record = Record(record.leader, [f for f in fields if f.subfields or f.data])
        if self.writer is WRITERS["bibtex"]:
            # The first 001 ends the entry's key, and only the id is sure to be unique.
            record = Record(record.leader, [control_field("001", record_id), *record.fields])
        return self.writer.write(record)


def _way(
    dictionary: Dictionary, database: Database, file_format: str, conversion: str | None
) -> list[str]:
    at, way = database.format, []
    if conversion:
        used = dictionary.conversions[conversion]
        if not are_kin(dictionary.formats, used.source_format, at):
            raise InvalidRequest(
                gettext(
                    "'%(conversion)s' reads %(source)s, and %(database)s is in %(format)s.",
                    conversion=conversion,
                    source=used.source_format,
                    database=database.wording.text(),
                    format=at,
                )
            )
        at, way = used.target_format, [conversion]
        if at == SHEET and file_format != "csv":
            raise InvalidRequest(
                gettext(
                    "'%(conversion)s' makes a spreadsheet. Export it as csv.", conversion=conversion
                )
            )
    if file_format not in _NEEDED:
        return way
    if (further := route(dictionary, at, [_NEEDED[file_format]])) is None:
        raise InvalidRequest(
            gettext(
                "No automatic conversion leads from %(format)s to %(target)s. "
                "Choose another format, or name a conversion.",
                format=at,
                target=FILE_FORMATS[file_format],
            )
        )
    return way + further
