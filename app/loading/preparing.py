"""From a file's frames to records ready to store. This runs on every core."""

from collections.abc import Callable, Mapping, Set
from typing import Any, NamedTuple

from app.loading.matching import content_of
from app.store.records import Content
from importers import Frame, Reading, RecordError
from mappings.dictionary.model import Database, Format
from mappings.dictionary.parsing import parse_dictionary
from mappings.item_rules import codes_of
from mappings.record import Record
from mappings.record_view import RecordView
from mappings.technical_data import stated_technical_data


class Incoming(NamedTuple):
    number: int
    offset: int
    database: int
    content: Content
    stated: Mapping[str, Any]
    """The technical data that its fields state."""
    unlisted_codes: Set[tuple[str, str]]
    warnings: list[str]


class Rejected(NamedTuple):
    frame: Frame
    cause: str


class Preparer:
    def __init__(
        self, files: Mapping[str, str], parse: Callable[[bytes], Reading], database: int | None
    ) -> None:
        self._dictionary = dictionary = parse_dictionary(files)
        self._parse = parse
        self._is_named = database is not None
        self._databases = [d for d in dictionary.databases.values() if database in (None, d.number)]
        bibliographic = (d for d in self._databases if self._format(d).kind == "bibliographic")
        self._fallback = next(bibliographic, self._databases[0])

    def __call__(self, frames: list[Frame]) -> list[Incoming | Rejected]:
        return list(map(self._prepare, frames))

    def _prepare(self, frame: Frame) -> Incoming | Rejected:
        try:
            record, warnings = self._parse(frame.data)
            database, view = self._place(record, warnings)
        except RecordError as error:
            return Rejected(frame, str(error))
        sources = view.format.summary.title
        if sources and not view.first(sources):
            warnings.append(
                f"The record has no title in {sources[0].tag}. Is it {view.format.wording.en}?"
            )
        lists, rule = self._dictionary.code_lists, self._dictionary.items.barcodes
        warnings += dict.fromkeys(
            fault for item in view.items for fault in rule.faults(item.barcode)
        )
        unlisted = {(name, code) for name, code in codes_of(view.items) if code not in lists[name]}
        taken = content_of(view), stated_technical_data(view), unlisted
        return Incoming(frame.number, frame.offset, database.number, *taken, warnings)

    def _place(self, record: Record, warnings: list[str]) -> tuple[Database, RecordView]:
        """The first database of the record's format."""
        for database in self._databases:
            view = RecordView(record, self._format(database))
            if _is_identified(view):
                return database, view
        for other in self._dictionary.formats.values():
            if _is_identified(RecordView(record, other)):
                where = "the chosen database is not" if self._is_named else "no database is"
                raise RecordError(f"It is a {other.wording.en} record, and {where} in that format.")
        view = RecordView(record, self._format(self._fallback))
        source = view.format.identification.source
        warnings.append(
            f"{source.text} is '{view.first([source])}', which names no format. "
            f"The record was taken as {view.format.wording.en}."
        )
        return self._fallback, view

    def _format(self, database: Database) -> Format:
        return self._dictionary.formats[database.format]


def _is_identified(view: RecordView) -> bool:
    identification = view.format.identification
    return view.first([identification.source]).strip() in identification.values
