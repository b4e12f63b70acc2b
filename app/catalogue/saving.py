"""Saving a cataloguer's record: new, changed, or as it was in an earlier version."""

from collections import Counter
from collections.abc import Mapping, Sequence, Set
from datetime import date
from functools import partial
from typing import Any, NamedTuple

import sqlalchemy as sa

from analyzers.options import suggest
from analyzers.phrasing import gettext, gettext_noop
from app.accounts.roles import OPERATOR, Account
from app.authorities.following import follow_a_save
from app.catalogue import linking
from app.catalogue.checking import (
    RecordRefused,
    clashes,
    record_faults,
    restoring_faults,
    structure_faults,
)
from app.catalogue.databases import choose_databases, named_vocabulary, require
from app.catalogue.deriving import content_of
from app.catalogue.dictionaries import fill_item_lists
from app.catalogue.generating import generated
from app.catalogue.reading import FoundRecord, find_in, key_of
from app.catalogue.writing import count, number_refusal, rewrite
from app.context import Catalogue
from app.errors import Conflict, InvalidRequest, NotAllowed, NotFound, Outdated, Unavailable
from app.search.generations import catch_up
from app.store import records
from app.store.audit import log_action
from app.store.link_queue import update_queued
from app.store.tables import now
from app.store.versions import read_versions
from mappings.definitions.completing import completed
from mappings.definitions.validation import modification_faults
from mappings.dictionary.model import BIBLIOGRAPHIC_TYPES, STATUSES, Database, Dictionary
from mappings.item_rules import codes_of
from mappings.record import Record
from mappings.record_ids import format_id
from mappings.record_view import RecordView
from mappings.tallies import tallies
from mappings.technical_data import TechnicalData, stated_technical_data

_CODE_LISTS = {
    "bibliographic_type": (
        BIBLIOGRAPHIC_TYPES,
        gettext_noop("There is no bibliographic type '%(code)s'. %(fix)s"),
    ),
    "status": (STATUSES, gettext_noop("There is no status '%(code)s'. %(fix)s")),
}
_SECONDS_TO_WAIT_FOR_THE_INDEX = 5


class Saved(NamedTuple):
    id: str
    is_searchable: bool
    """False while indexing is pending."""
    also_changed: Sequence[str] = ()
    """The ids of related records whose link fields followed."""
    is_linked: bool = True
    """False where many records wait for a job to follow the change."""


def database_to_add_to(dictionary: Dictionary, wanted: str | None, by: Account) -> Database:
    for database in choose_databases(dictionary, "staff", wanted, by.binding_groups):
        require(database, "add", by)
        return database
    raise NotAllowed(gettext("There is no bibliographic database that you may see."))


def create_record(
    catalogue: Catalogue,
    record: Record,
    database_name: str | None = None,
    *,
    by: Account = OPERATOR,
    hidden: bool = False,
    vocabulary: str = "",
    copied: Record | None = None,
) -> Saved:
    """`hidden` keeps it from the OPAC from the start. It may keep the faults of `copied`."""
    dictionary = catalogue.dictionary()
    database = database_to_add_to(dictionary, database_name, by)
    with catalogue.store.writing() as connection:
        key = records.next_key(connection, database.number, database.counter)
        if why := number_refusal(dictionary, database, key):
            raise NotAllowed(why)
        technical = TechnicalData(
            now(), vocabulary=named_vocabulary(dictionary, vocabulary, [database])
        )
        view = _prepared(connection, dictionary, database, key, record, None, by, technical, copied)
        technical = technical._replace(**stated_technical_data(view))
        technical = technical.set_by_hand({"opac_visible": False}) if hidden else technical
        records.insert_records(connection, {key: (content_of(view), technical)}, by.name)
        count(connection, dictionary, tallies(dictionary, database, "create", None, view))
        log_action(connection, by.name, f"created record {format_id(key)}")
    return settled(catalogue, format_id(key), view)


def replace_record(
    catalogue: Catalogue,
    record_id: str,
    record: Record,
    version: int,
    *,
    by: Account = OPERATOR,
    ending: Set[linking.End] = frozenset(),
) -> Saved:
    """`version` is the one that was edited. `ending` are relations that other records state."""
    dictionary, view, others = catalogue.dictionary(), None, []
    with catalogue.store.writing() as connection:
        found = to_change(connection, dictionary, record_id, "update", version, by)
        if record != found.stored.record:
            view = _prepared(
                connection,
                dictionary,
                found.database,
                found.stored.key,
                record,
                found.stored.record,
                by,
                found.stored.technical,
            )
            others = _write(connection, dictionary, found, view, by)
            log_action(connection, by.name, f"changed record {record_id}")
        ended: dict[linking.End, str | None] = dict.fromkeys(ending)
        others += linking.follow_with_reciprocals(connection, dictionary, found, ended, by.name)
    return settled(catalogue, record_id, view)._replace(also_changed=others)


def restore_version(
    catalogue: Catalogue,
    record_id: str,
    earlier: int,
    version: int | None = None,
    *,
    by: Account = OPERATOR,
) -> Saved:
    """Its fields become the next version, just as they were. The OPAC's settings stay."""
    dictionary = catalogue.dictionary()
    with catalogue.store.writing() as connection:
        found = to_change(connection, dictionary, record_id, "update", version, by)
        kept = {each.version: each for each in read_versions(connection, found.stored.key)}
        if earlier not in kept:
            raise NotFound(
                gettext(
                    "Record %(id)s has no earlier version %(earlier)s.",
                    id=record_id,
                    earlier=earlier,
                )
            )
        view, key = RecordView(kept[earlier].record, found.view.format), found.stored.key
        known = clashes(connection, dictionary, found.view, key)
        for other, shared in clashes(connection, dictionary, view, key).items():
            if other not in known:
                raise Conflict(
                    gettext(
                        "Version %(earlier)s was not restored: %(other)s now has its %(shared)s.",
                        earlier=earlier,
                        other=format_id(other),
                        shared=shared,
                    )
                )
        if faults := restoring_faults(found.database, found.stored.record, view):
            raise RecordRefused(faults)
        others = _write(connection, dictionary, found, view, by)
        # A correction would undo it at once.
        update_queued(connection, [key], correct=False)
        log_action(connection, by.name, f"restored version {earlier} of record {record_id}")
    return settled(catalogue, record_id, view)._replace(also_changed=others)


def set_technical_data(
    catalogue: Catalogue,
    record_id: str,
    changes: Mapping[str, Any],
    version: int | None = None,
    *,
    by: Account = OPERATOR,
) -> Saved:
    dictionary = catalogue.dictionary()
    with catalogue.store.writing() as connection:
        found = to_change(connection, dictionary, record_id, "update", version, by)
        stored = found.stored
        if changes := {k: v for k, v in changes.items() if getattr(stored.technical, k) != v}:
            technical = stored.technical.set_by_hand(changes)
            _check_technical_data(dictionary, found.database, technical, changes)
            rewrite(connection, dictionary, stored, stored.record, by.name, technical)
            settings = ", ".join(f"{name} to {value}" for name, value in changes.items())
            log_action(connection, by.name, f"set {settings} on record {record_id}")
    return settled(catalogue, record_id)


def to_change(
    connection: sa.Connection,
    dictionary: Dictionary,
    record_id: str,
    right: str,
    version: int | None,
    by: Account,
) -> FoundRecord:
    found = find_in(connection, dictionary, record_id, "staff", by.binding_groups)
    require_change(found, right, by)
    if version not in (None, found.stored.version):
        raise Outdated(
            gettext(
                "Record %(id)s has been changed meanwhile, by %(user)s. "
                "It is now at version %(version)s.",
                id=record_id,
                user=found.stored.changed_by,
                version=found.stored.version,
            )
        )
    return found


def require_change(found: FoundRecord, right: str, by: Account) -> None:
    require(found.database, right, by)
    if found.stored.technical.shared:
        raise NotAllowed(
            gettext(
                "Authority %(id)s is shared, and read-only. Make a local copy of it.", id=found.id
            )
        )


def settled(catalogue: Catalogue, record_id: str, view: RecordView | None = None) -> Saved:
    """What follows a committed save: links, new codes in their lists, and the index."""
    lists, used = catalogue.dictionary().code_lists, dict[str, list[str]]()
    for name, code in codes_of(view.items if view else ()):
        if code not in lists[name]:
            used.setdefault(name, []).append(code)
    is_linked = False
    try:
        is_linked = follow_a_save(catalogue, key_of(record_id))
        if used:
            fill_item_lists(catalogue, used)
        return Saved(
            record_id,
            catch_up(catalogue, patience=_SECONDS_TO_WAIT_FOR_THE_INDEX),
            is_linked=is_linked,
        )
    except Unavailable:
        return Saved(record_id, False, is_linked=is_linked)


def _write(
    connection: sa.Connection,
    dictionary: Dictionary,
    found: FoundRecord,
    view: RecordView,
    by: Account,
) -> list[str]:
    before = linking.stated_by(connection, found.stored.key, found.view)
    rewrite(connection, dictionary, found.stored, view.record, by.name)
    changes = linking.changed_ends(before, linking.stated_by(connection, found.stored.key, view))
    return linking.follow_with_reciprocals(connection, dictionary, found, changes, by.name)


def _prepared(
    connection: sa.Connection,
    dictionary: Dictionary,
    database: Database,
    key: int,
    record: Record,
    before: Record | None,
    by: Account,
    technical: TechnicalData,
    copied: Record | None = None,
) -> RecordView:
    """Raises RecordRefused, with places among the fields of `record`."""
    if faults := list(structure_faults(record)):
        raise RecordRefused(faults)
    record_format = dictionary.formats[database.format]
    generate = partial(generated, connection, dictionary, key, by.name, record)
    record, places = completed(record, record_format, generate)
    view = RecordView(record, record_format)
    check = partial(
        record_faults,
        connection,
        dictionary,
        database,
        key=key,
        technical=technical,
        groups=by.binding_groups,
    )
    faults = check(view)
    if faults and (earlier := copied or (before if record_format.old_faults == "allow" else None)):
        old = Counter(fault.text for fault in check(RecordView(earlier, record_format)))
        more = Counter(fault.text for fault in faults) - old
        faults = [fault for fault in faults if fault.text in more]
    faults += modification_faults(before, record, record_format) if before else ()
    if faults:
        raise RecordRefused(
            [f._replace(field=None if f.field is None else places[f.field]) for f in faults]
        )
    return view


def _check_technical_data(
    dictionary: Dictionary, database: Database, technical: TechnicalData, changes: Mapping[str, Any]
) -> None:
    for name in changes.keys() & _CODE_LISTS.keys():
        code_list, unknown = _CODE_LISTS[name]
        codes = dictionary.code_lists[code_list]
        if (code := changes[name]) and code not in codes:
            raise InvalidRequest(gettext(unknown, code=code, fix=suggest(code, codes)))
    name = database.wording.text()
    if changes.get("opac_from") and not database.opac_commencing_date:
        raise InvalidRequest(
            gettext("Records of %(database)s have no OPAC commencing date.", database=name)
        )
    if changes.get("opac_until") and not database.opac_expiry_date:
        raise InvalidRequest(
            gettext("Records of %(database)s have no OPAC expiry date.", database=name)
        )
    if (technical.opac_from or date.min) > (technical.opac_until or date.max):
        raise InvalidRequest(gettext("The OPAC expiry date is before the commencing date."))
