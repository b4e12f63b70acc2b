"""From a file's frames to records ready to store. This runs on every core."""

import zlib
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import msgspec

from app.catalogue.checking import link_faults
from app.catalogue.deriving import content_of
from app.loading.incoming import Incoming, Prepared, Rejected, Wanted, Withdrawn
from app.loading.placing import Placer
from app.loading.plan import plan_of
from app.store.loads import Options
from app.store.records import digest_of
from app.store.tables import now
from importers import Frame, Reading, RecordError
from importers.conversions import Chain, Converted
from importers.harvested import header_of
from mappings.authorities.records import authority_of
from mappings.authorities.rules import authority_faults, repeatable_tags
from mappings.conversions import model
from mappings.conversions.holdings import Holding, holdings_in
from mappings.conversions.keys import rule_keyer
from mappings.conversions.links import as_reference_record, see_references
from mappings.definitions.validation import format_faults
from mappings.definitions.values import ValueLists
from mappings.dictionary.model import Database
from mappings.dictionary.parsing import checked_dictionary
from mappings.item_rules import codes_of
from mappings.record import Field, Record
from mappings.record_ids import database_of, format_id, record_key
from mappings.record_view import RecordView
from mappings.tallies import tallies
from mappings.technical_data import TechnicalData, stated_technical_data

_MOST_FAULTS_NAMED = 10


class Preparer:
    """In a global change a frame's offset is the record's key, and its first line the version."""

    def __init__(
        self,
        files: Mapping[str, str],
        lists: ValueLists,
        parse: Callable[[bytes], Reading],
        options: Options,
        conversions: Sequence[str],
    ) -> None:
        self._dictionary = dictionary = checked_dictionary(files)
        self._plan = plan_of(dictionary, options)
        self._lists, self._parse, self._kind = lists, parse, options.kind
        self._placer = Placer(dictionary, self._plan)
        self._chain = Chain(dictionary, conversions) if conversions else None
        profile = self._plan.profile
        self._keyers = {
            d.number: {n: k for n in profile.match if (k := rule_keyer(dictionary, n, d.format))}
            for d in self._plan.databases
        }
        lists_of_fields = profile.protected, profile.combined, profile.replaced
        self._settings = msgspec.json.encode(
            [
                [[each.text for each in selectors] for selectors in lists_of_fields],
                [profile.when_matched, profile.items, profile.location, profile.flip_headings],
                self._plan.placing,
            ]
        )

    def __call__(self, frames: list[Frame]) -> list[Prepared]:
        return list(map(self._prepare, frames))

    def _prepare(self, frame: Frame) -> Prepared:
        identifier, is_deleted = header_of(frame.data) if self._kind == "harvest" else ("", False)
        if is_deleted:
            return Withdrawn(frame, identifier)
        try:
            record, warnings = self._parse(frame.data)
            if self._chain:
                incoming = self._converted(self._chain, frame, record, warnings)
            else:
                database, view, is_its_format = self._placer.by_format(record, warnings)
                incoming = self._incoming(frame, database, view, warnings, is_its_format)
        except RecordError as error:
            return Rejected(frame, str(error))
        return incoming._replace(identifier=identifier) if identifier else incoming

    def _converted(
        self, chain: Chain, frame: Frame, record: Record, warnings: list[str]
    ) -> Incoming:
        dictionary, version = self._dictionary, 0
        if self._kind == "change":
            converted = chain.convert(record, {"id": format_id(frame.offset)})
            database = dictionary.database_numbered(database_of(frame.offset))
            version = int(frame.data.partition(b"\n")[0])
            assert database
        else:
            self._placer.require_format(record, chain.first.source_format)
            converted = chain.convert(record)
            database = self._placer.by_conversion(converted, chain.last.target_format)
        record_format = dictionary.formats[database.format]
        result, wanted = self._set_apart(converted, database)
        view = RecordView(result, record_format)
        holdings = holdings_in(converted.virtual(model.HOLDING))
        incoming = self._incoming(frame, database, view, warnings, True, holdings, wanted)
        own = (f.data or "" for f in record.fields if f.tag == "001")
        numbers = {view.first(record_format.matching.number).strip(), *map(str.strip, own)} - {""}
        hiding = self._hiding(record, chain.first.source_format)
        return incoming._replace(
            given=incoming.given ^ zlib.crc32(msgspec.json.encode(hiding)),
            numbers=numbers if chain.makes_links else frozenset(),
            unused=list(dict.fromkeys(self._name_of(each, chain) for each in converted.unused)),
            version=version,
            placing={**incoming.placing, **hiding},
        )

    def _hiding(self, source: Record, format_name: str) -> dict[str, Any]:
        """What keeps the source from the OPAC, for which the target may have no field."""
        if self._kind == "change" or format_name not in self._dictionary.formats:
            return {}
        stated = stated_technical_data(RecordView(source, self._dictionary.formats[format_name]))
        return {k: v for k, v in stated.items() if k.startswith("opac_") and v is not True}

    @staticmethod
    def _name_of(field: Field, chain: Chain) -> str:
        is_pica = chain.first.source_format == model.PICA
        return field.tag.partition("/")[0] if is_pica else field.tag

    def _set_apart(self, converted: Converted, database: Database) -> tuple[Record, Wanted | None]:
        """The record as it is stored at first, and the links that follow."""
        whole, record_format = converted.record, self._dictionary.formats[database.format]
        headings = [each for each in whole.fields if _has_a_link(each)]
        record = Record(whole.leader, [each for each in whole.fields if not _has_a_link(each)])
        marks = [(each.data or "").strip() for each in converted.virtual(model.REFERENCE)]
        if is_reference := "R" in marks:
            if database.number not in self._dictionary.authority_databases:
                raise RecordError("000 makes it a reference record, and it is no authority.")
            assert record_format.control
            if len(see := see_references(record_format.control, whole.fields)) != 1:
                raise RecordError(
                    f"A reference record points to exactly one heading, and it has {len(see)}."
                )
            # Marked before its target is known, it would lose the records that are to be flipped.
            if not (is_reference := _has_a_link(see[0])):
                record = as_reference_record(record, record_format)
        relations = converted.virtual(model.LINK)
        return record, Wanted(headings, relations, is_reference) if headings or relations else None

    def _incoming(
        self,
        frame: Frame,
        database: Database,
        view: RecordView,
        warnings: list[str],
        is_its_format: bool,
        holdings: Sequence[Holding] = (),
        wanted: Wanted | None = None,
    ) -> Incoming:
        dictionary, content = self._dictionary, content_of(view)
        if (view.items or holdings) and not database.items_allowed:
            raise RecordError(f"It has items, and the database {database.wording.en} takes none.")
        warnings += dict.fromkeys(
            f for item in view.items for f in dictionary.items.barcodes.faults(item.barcode)
        )
        keyers, is_authority = (
            self._keyers[database.number],
            database.number in dictionary.authority_databases,
        )
        may_refuse = (
            view.format.number_pattern
            or not (database.creation_allowed and database.changes_allowed)
            or keyers
            or database.rights
            or is_authority
        )
        given = content.digest + msgspec.json.encode([database.number, wanted])
        return Incoming(
            frame if may_refuse else frame._replace(data=b""),
            database.number,
            content,
            stated_technical_data(view),
            self._plan.placing if is_authority else {},
            {(n, code) for n, code in codes_of(view.items) if code not in dictionary.code_lists[n]},
            list(tallies(dictionary, database, "create", None, view)),
            warnings,
            self._violations(database, view) if is_its_format else [],
            int.from_bytes(digest_of(given + self._settings)[:8], signed=True),
            {name: keyer.keys(view) for name, keyer in keyers.items()},
            holdings,
            wanted,
        )

    def _violations(self, database: Database, view: RecordView) -> list[str]:
        own = authority_of(
            self._dictionary,
            record_key(database.number, 0),
            view.record,
            TechnicalData(now(), **self._plan.placing),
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


def _has_a_link(field: Field) -> bool:
    return any(code == model.LINK for code, _ in field.subfields)
