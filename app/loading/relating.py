"""LNK: making the links that a conversion asks for, once all of the file is stored."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import msgspec
import sqlalchemy as sa

from app.authorities.finding import as_authority, uses_of
from app.catalogue.databases import refusal
from app.catalogue.linking import name_for_links
from app.catalogue.writing import rewrite
from app.loading.incoming import Wanted
from app.loading.workspace import Workspace
from app.store import heading_links, load_journal, load_links
from app.store.link_queue import update_queued
from app.store.links import holders, name_digest, stated_edges
from app.store.load_outcomes import Outcome
from app.store.records import StoredRecord, read_records
from mappings.authorities import correcting
from mappings.authorities.matching import Known, Matcher
from mappings.authorities.records import Authority
from mappings.authorities.uses import Use
from mappings.conversions.keys import Keyer, index_keyer, rule_keyer
from mappings.conversions.links import as_reference_record, relation_named, with_copied, with_fields
from mappings.conversions.model import LINK
from mappings.dictionary.model import Database
from mappings.display import summarize
from mappings.record import Field, Record
from mappings.record_ids import database_of, format_id
from mappings.record_view import RecordView
from mappings.relations import control_number, link_field, number_name


class Waiting(msgspec.Struct):
    wanted: Wanted
    outcome: Outcome


class _NotMade(Exception):
    pass


def number_digest(outcome: Outcome, number: str) -> int:
    return name_digest(outcome.file, f"{outcome.part} {number.strip()}")


def get_ready_to_relate(space: Workspace, batch: Sequence[Waiting]) -> None:
    indexes = {_asked(field)[1] for each in batch for field in each.wanted.headings}
    for database in _authority_databases(space):
        keyers = (_authority_keyer(space, name, database) for name in indexes)
        space.index.cover(database.number, filter(None, keyers), "names")
    for database in space.plan.databases:
        its = (e.wanted for e in batch if database_of(e.outcome.key or 0) == database.number)
        rules = {dict(field.subfields).get("c", "") for each in its for field in each.relations}
        keyers = (rule_keyer(space.dictionary, name, database.format) for name in rules)
        space.index.cover(database.number, filter(None, keyers), "names")


@dataclass
class Relating:
    """For one record. `warnings` says which links were not made, and why."""

    space: Workspace
    connection: sa.Connection
    waiting: Waiting
    warnings: list[str] = field(default_factory=list)
    written: list[Outcome] = field(default_factory=list)
    """For the record itself, and for the others that it changed."""

    def run(self) -> None:
        wanted, key = self.waiting.wanted, self.waiting.outcome.key or 0
        for stored in self._read([key]):
            record = stored.record
            for each in (*wanted.headings, *wanted.relations):
                relate = self._with_relation if each.tag == LINK else self._with_heading
                try:
                    record = relate(stored._replace(record=record), each)
                except (_NotMade, ValueError) as why:
                    what = "A relation" if each.tag == LINK else f"Field {each.tag}"
                    self.warnings.append(f"{what} was not linked: {why}")
                    rest = [pair for pair in each.subfields if pair[0] != LINK]
                    # Its own text is worth keeping, but not as a reference that was refused.
                    if each.tag != LINK and "a" in dict(rest) and not self._is_see(key, each):
                        record = with_fields(record, [Field(each.tag, each.indicators, rest)])
            self._write(stored, record)
            if self.space.plan.profile.flip_headings:
                update_queued(self.connection, [key], correct=True)

    def _with_heading(self, own: StoredRecord, given: Field) -> Record:
        dictionary = self.space.dictionary
        record_format = dictionary.format_of(database_of(own.key))
        rest = [pair for pair in given.subfields if pair[0] != LINK]
        rules = record_format.control.rules_for(given.tag) if record_format.control else []
        if not rules or not record_format.control:
            raise _NotMade("it is no controlled field.")
        # Only a field with a heading is read as one. The authority's takes its place.
        codes = rules[0][1].codes
        start = (
            []
            if any(c in codes and c not in rules[0][1].subdivisions for c, _ in rest)
            else [("a" if "a" in codes else min(codes), "x")]
        )
        draft = with_fields(own.record, [blank := Field(given.tag, given.indicators, start + rest)])
        uses = uses_of(dictionary, own.key, draft, as_authority(dictionary, own))
        if not (use := next((each for each in uses if each.field == blank), None)):
            raise _NotMade("it is no controlled field.")
        matcher = Matcher(dictionary, Known(), own.key, use)
        authority = self._authority(given, matcher)
        self._check_references(own, use, authority)
        form = (correcting.preferred_forms(authority, use, None) or authority.preferred)[0]
        depth = 0 if start else matcher.depth_for(authority)
        made = correcting.chosen(
            use, record_format.control, authority, form, depth, matcher.is_possible(authority)
        )
        record = with_fields(own.record, [made])
        is_marked = use.rule.reference == "see" and self.waiting.wanted.is_reference
        return as_reference_record(record, record_format) if is_marked else record

    def _authority(self, given: Field, matcher: Matcher) -> Authority:
        (text, index), space = _asked(given), self.space
        if not text or not index:
            raise _NotMade(f"'{dict(given.subfields)[LINK]}' is not like key/index.")
        keyers = [(d, _authority_keyer(space, index, d)) for d in _authority_databases(space)]
        if not any(keyer for _, keyer in keyers):
            raise _NotMade(f"there is no authority index or match rule '{index}'.")
        keys = [k for d, e in keyers if e for k in space.index.find(d.number, e, e.asked(text))]
        found = [
            each
            for stored in self._read(keys)
            if (each := as_authority(space.dictionary, stored))
            and each.preferred
            and not each.is_retired
            and matcher.fits(each.kind)
            and matcher.is_possible(each, by_local_id=True)
        ]
        # As in linking: the field's own vocabulary first, and local before shared.
        ranks = [(not matcher.is_possible(each), each.technical.shared) for each in found]
        best = [each for each, rank in zip(found, ranks, strict=True) if rank == min(ranks)]
        _require_one([each.key for each in best], f"'{text}' in '{index}'", "fitting authority")
        return best[0]

    def _check_references(self, own: StoredRecord, use: Use, authority: Authority) -> None:
        kind = use.rule.reference
        if authority.is_reference and kind != "see_from":
            raise _NotMade(f"{authority.id} is a reference record, and so no entry.")
        is_marked = kind == "see" and self.waiting.wanted.is_reference
        referring = {"see": own.key, "see_from": authority.key}.get(kind)
        if referring and not is_marked and not (kind == "see_from" and authority.is_reference):
            with self.space.reading_the_real(self.connection) as real:
                if heading_links.count_linked(real, referring):
                    raise _NotMade(
                        f"{format_id(referring)} is an entry to records, so it cannot refer to "
                        "another heading. Load it with 000 = R to flip them."
                    )

    def _with_relation(self, own: StoredRecord, given: Field) -> Record:
        dictionary, parts = self.space.dictionary, dict(given.subfields)
        database = dictionary.database_numbered(database_of(own.key))
        assert database
        record_format = dictionary.formats[database.format]
        formats = (record_format, *dictionary.formats.values())
        named = (relation_named(each, parts.get("a", "")) for each in formats)
        if not (relation := next(filter(None, named), None)):
            raise _NotMade(f"there is no type of relation '{parts.get('a', '')}'.")
        [target] = self._read([self._target(own.key, database, parts)])
        record, other = own.record, target.record
        edges = stated_edges(self.connection, [own.key, target.key])
        reciprocal = dictionary.relation_types[relation].reciprocal
        ends = (own.key, relation, target.key), (target.key, reciprocal, own.key)
        if not any((each.source, each.type, each.target) in ends for each in edges):
            if relation in record_format.relation_types:
                record = with_fields(record, [self._link_field(relation, target, parts)])
            elif reciprocal in record_format.relation_types:
                other = with_fields(other, [self._link_field(reciprocal, own, parts)])
            else:
                raise _NotMade(f"{record_format.wording.en} has no field for '{relation}'.")
        for code, instructions in given.subfields:
            if code == "x":
                other = with_copied(other, record, instructions)
            elif code == "y":
                record = with_copied(record, target.record, instructions)
        self._write(target, other)
        return record

    def _target(self, own: int, database: Database, parts: dict[str, str]) -> int:
        if "b" in parts:
            digest = number_digest(self.waiting.outcome, parts["b"])
            keys = load_links.numbered(self.connection, self.space.number, digest)
            asked = f"'{parts['b']}' in this file"
        else:
            keys, asked = [], ""
        if not keys and "c" in parts and "d" in parts:
            if not (keyer := rule_keyer(self.space.dictionary, parts["c"], database.format)):
                raise _NotMade(f"there is no match rule '{parts['c']}'.")
            keys = self.space.index.find(database.number, keyer, keyer.asked(parts["d"]))
            asked = f"'{parts['d']}' by '{parts['c']}'"
        if not asked:
            raise _NotMade("it needs $b, or $c and $d.")
        keys = [
            e.key
            for e in self._read(keys)
            if e.key != own and database_of(e.key) == database.number
        ]
        _require_one(keys, asked, "other record")
        return keys[0]

    def _link_field(self, relation: str, target: StoredRecord, parts: dict[str, str]) -> Field:
        view = RecordView(target.record, self.space.dictionary.format_of(database_of(target.key)))
        digest = name_digest(database_of(target.key), number_name(control_number(view)))
        with self.space.reading_the_real(self.connection) as real:
            self.space.borrow(self.connection, holders(real, [digest]).get(digest, []))
        name = name_for_links(self.connection, target.key, view)
        return link_field(
            view.format, relation, name, summarize(view).title or "", parts.get("v", "")
        )

    def _is_see(self, key: int, given: Field) -> bool:
        control = self.space.dictionary.format_of(database_of(key)).control
        return bool(control and any(r.reference == "see" for r, _ in control.rules_for(given.tag)))

    def _read(self, keys: Sequence[int]) -> list[StoredRecord]:
        self.space.borrow(self.connection, keys)
        return read_records(self.connection, keys)

    def _write(self, stored: StoredRecord, record: Record) -> None:
        space, own = self.space, self.waiting.outcome
        if stored.key == own.key:
            own.after = record
            self.written.append(own)
        if record == stored.record:
            return
        database = space.dictionary.database_numbered(database_of(stored.key))
        assert database
        is_ours = load_journal.written_by(self.connection, space.number, [stored.key])
        why = refusal(database, "update", space.plan.account)
        if stored.technical.shared and not space.plan.profile.shared:
            why = "It is shared."
        if why and not is_ours:
            own.after = stored.record if stored.key == own.key else own.after
            self.warnings.append(f"Links were not written in {format_id(stored.key)}. {why}")
            return
        before = load_journal.snapshots(self.connection, [stored.key])
        rewrite(self.connection, space.dictionary, stored, record, space.actor)
        load_journal.note_written(self.connection, {stored.key: space.number}, before)
        space.index.put(stored.key, record)
        if stored.key == own.key:
            own.action = "updated" if own.action == "skipped" else own.action
            return
        place = own.file, own.part, own.record_number, own.byte_offset
        self.written.append(
            Outcome(*place, "updated", stored.key, "a link", before=stored.record, after=record)
        )
        if not is_ours:
            self.warnings.append(f"Its link changes {format_id(stored.key)} too.")


def _asked(given: Field) -> tuple[str, str]:
    key, _, index = dict(given.subfields)[LINK].rpartition("/")
    return key.strip(), index.strip()


def _authority_databases(space: Workspace) -> Iterator[Database]:
    return (d for d in space.plan.databases if d.number in space.dictionary.authority_databases)


def _authority_keyer(space: Workspace, name: str, database: Database) -> Keyer | None:
    arguments = space.dictionary, name, database.format
    return index_keyer(*arguments) or rule_keyer(*arguments)


def _require_one(keys: Sequence[int], asked: str, what: str) -> None:
    if not keys:
        raise _NotMade(f"{asked} finds no {what}.")
    if keys[1:]:
        raise _NotMade(f"{asked} finds {len(keys)} records: {', '.join(map(format_id, keys[:5]))}.")
