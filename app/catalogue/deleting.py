"""Deleting a record, and putting it back from the archive."""

import sqlalchemy as sa

from analyzers.phrasing import gettext
from app.accounts.roles import OPERATOR, Account
from app.authorities.entries import return_to_the_shared
from app.authorities.finding import as_authority
from app.catalogue.checking import clashes
from app.catalogue.databases import require, visible_databases
from app.catalogue.deriving import content_of
from app.catalogue.reading import FoundRecord, database_for, key_of, view_of
from app.catalogue.saving import Saved, settled, to_change
from app.catalogue.writing import count
from app.context import Catalogue
from app.errors import Conflict, NotFound
from app.store import archive, records
from app.store.audit import log_action
from app.store.versions import forget_versions, keep_versions
from mappings.dictionary.model import Dictionary
from mappings.record_ids import database_of, format_id
from mappings.tallies import tallies


def delete_record(
    catalogue: Catalogue, record_id: str, version: int | None = None, *, by: Account = OPERATOR
) -> Saved:
    """Its relations end with it. Other records keep their link fields, which a restore revives."""
    dictionary = catalogue.dictionary()
    with catalogue.store.writing() as connection:
        found = to_change(connection, dictionary, record_id, "delete", version, by)
        if authority := as_authority(dictionary, found.stored):
            return_to_the_shared(connection, dictionary, authority)
        remove(connection, dictionary, found, by)
    return settled(catalogue, record_id)


def remove(
    connection: sa.Connection, dictionary: Dictionary, found: FoundRecord, by: Account
) -> None:
    key, database = found.stored.key, found.database
    if database.archive:
        keep_versions(connection, [key], database.versions)
        archive.archive_record(connection, key, by.name)
    else:
        forget_versions(connection, [key])
    records.remove_records(connection, [key])
    count(connection, dictionary, tallies(dictionary, database, "delete", found.view, None))
    log_action(connection, by.name, f"deleted record {found.id}")


def restore_record(catalogue: Catalogue, record_id: str, *, by: Account = OPERATOR) -> Saved:
    """It takes the right to delete."""
    dictionary = catalogue.dictionary()
    database = database_for(dictionary, record_id, "staff", by.binding_groups)
    require(database, "delete", by)
    with catalogue.store.writing() as connection:
        if not (stored := archive.take_from_archive(connection, key_of(record_id))):
            raise NotFound(gettext("There is no deleted record %(id)s.", id=record_id))
        view = view_of(dictionary, stored)
        shared = clashes(connection, dictionary, view, stored.key)
        for other in records.read_records(connection, list(shared)):
            # What it shared before its deletion does not keep it out.
            if other.changed_at >= stored.changed_at:
                raise Conflict(
                    gettext(
                        "Record %(id)s was not restored: %(other)s now has its %(shared)s. "
                        "Change or delete that record first.",
                        id=record_id,
                        other=format_id(other.key),
                        shared=shared[other.key],
                    )
                )
        saving = {stored.key: (content_of(view), stored.technical)}
        records.insert_records(connection, saving, by.name, version=stored.version + 1)
        count(connection, dictionary, tallies(dictionary, database, "restore", None, view))
        log_action(connection, by.name, f"restored record {record_id}")
    return settled(catalogue, record_id, view)


def deleted_records(
    catalogue: Catalogue, limit: int, *, by: Account = OPERATOR
) -> list[FoundRecord]:
    """The latest first. A record's change is its deletion."""
    dictionary = catalogue.dictionary()
    databases = {
        d.number: d for d in visible_databases(dictionary, "staff", by.binding_groups).values()
    }
    with catalogue.store.reading() as connection:
        found = archive.latest_deleted(connection, list(databases), limit)
    return [
        FoundRecord(
            format_id(each.key), databases[database_of(each.key)], each, view_of(dictionary, each)
        )
        for each in found
    ]
