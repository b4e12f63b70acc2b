"""From a file's frames to records ready to store. This runs on every core."""

from collections.abc import Callable, Mapping, Sequence, Set
from typing import Any, NamedTuple

from app.catalogue.checking import link_faults
from app.catalogue.deriving import content_of
from app.store.records import Content
from app.store.tables import now
from importers import Frame, Reading, RecordError
from mappings.authorities.records import authority_of
from mappings.authorities.rules import authority_faults, repeatable_tags
from mappings.definitions.validation import format_faults
from mappings.definitions.values import ValueLists
from mappings.dictionary.model import Database, Format
from mappings.dictionary.parsing import checked_dictionary
from mappings.item_rules import codes_of
from mappings.record import Record
from mappings.record_ids import record_key
from mappings.record_view import RecordView
from mappings.tallies import Tally, tallies
from mappings.technical_data import TechnicalData, stated_technical_data

_MOST_FAULTS_NAMED = 10


class Incoming(NamedTuple):
    frame: Frame
    """With its bytes only where the database may yet refuse it."""
    database: int
    content: Content
    stated: Mapping[str, Any]
    """The technical data that its fields state."""
    placing: Mapping[str, Any]
    unlisted_codes: Set[tuple[str, str]]
    tallies: Sequence[Tally]
    """For the case that it is new."""
    warnings: list[str]
    violations: list[str]


class Rejected(NamedTuple):
    frame: Frame
    cause: str


class Preparer:
    def __init__(
        self,
        files: Mapping[str, str],
        lists: ValueLists,
        parse: Callable[[bytes], Reading],
        database: int | None,
        placing: Mapping[str, Any],
    ) -> None:
        """`placing` is the technical data that the import gives to authorities."""
        self._placing = placing
        self._dictionary = dictionary = checked_dictionary(files)
        self._lists, self._parse = lists, parse
        self._is_named = database is not None
        self._databases = [
            d for d in dictionary.databases.values() if d.in_use and database in (None, d.number)
        ]
        bibliographic = (d for d in self._databases if self._format(d).kind == "bibliographic")
        self._fallback = next(bibliographic, self._databases[0])

    def __call__(self, frames: list[Frame]) -> list[Incoming | Rejected]:
        return list(map(self._prepare, frames))

    def _prepare(self, frame: Frame) -> Incoming | Rejected:
        try:
            record, warnings = self._parse(frame.data)
            database, view, violations = self._place(record, warnings)
        except RecordError as error:
            return Rejected(frame, str(error))
        if view.items and not database.items_allowed:
            return Rejected(
                frame, f"It has items, and the database {database.wording.en} takes none."
            )
        dictionary = self._dictionary
        warnings += dict.fromkeys(
            f for item in view.items for f in dictionary.items.barcodes.faults(item.barcode)
        )
        may_refuse = view.format.number_pattern or not (
            database.creation_allowed and database.changes_allowed
        )
        return Incoming(
            frame if may_refuse else frame._replace(data=b""),
            database.number,
            content_of(view),
            stated_technical_data(view),
            self._placing if database.number in dictionary.authority_databases else {},
            {
                (name, code)
                for name, code in codes_of(view.items)
                if code not in dictionary.code_lists[name]
            },
            list(tallies(dictionary, database, "create", None, view)),
            warnings,
            violations,
        )

    def _place(self, record: Record, warnings: list[str]) -> tuple[Database, RecordView, list[str]]:
        """The first database of the record's format, and its violations of that format."""
        for database in self._databases:
            view = RecordView(record, self._format(database))
            if _is_identified(view):
                return database, view, self._violations(database, view)
        view = RecordView(record, own := self._format(self._fallback))
        formats = (each for each in self._dictionary.formats.values() if each.in_use)
        other = next((each for each in formats if _is_identified(RecordView(record, each))), None)
        if other and other.kind != own.kind:
            where = "the chosen database is not" if self._is_named else "no database is"
            raise RecordError(f"It is a {other.wording.en} record, and {where} in that format.")
        if other:
            warnings.append(
                f"It looks like a {other.wording.en} record, and was stored as {own.wording.en}. "
                "To search it, load it into a database of its own format."
            )
        else:
            unmet = next(each for each in own.identification if not each.holds(view))
            warnings.append(
                f"It is of no known format ({unmet.text} does not hold), "
                f"and was taken as {own.wording.en}."
            )
        return self._fallback, view, [] if other else self._violations(self._fallback, view)

    def _violations(self, database: Database, view: RecordView) -> list[str]:
        own = authority_of(
            self._dictionary,
            record_key(database.number, 0),
            view.record,
            TechnicalData(now(), **self._placing),
        )
        faults = (
            *format_faults(view, self._lists, repeatable_tags(own)),
            *link_faults(self._dictionary, view),
            *(authority_faults(own) if own else ()),
        )
        texts = list(dict.fromkeys(fault.text for fault in faults))
        if len(texts) > _MOST_FAULTS_NAMED:
            texts[_MOST_FAULTS_NAMED:] = [
                f"It breaks {len(texts) - _MOST_FAULTS_NAMED} more rules of its format."
            ]
        return texts

    def _format(self, database: Database) -> Format:
        return self._dictionary.formats[database.format]


def _is_identified(view: RecordView) -> bool:
    return all(criterion.holds(view) for criterion in view.format.identification)
