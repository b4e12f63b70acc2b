"""Changing a record's technical data, deleting it, and putting it back."""

from collections.abc import Mapping
from datetime import date
from typing import Any

import sqlalchemy as sa

from analyzers.options import suggest
from app.catalogue.reading import key_of
from app.context import Catalogue
from app.errors import InvalidRequest, NotFound, Unavailable
from app.loading.matching import content_of
from app.search.generations import catch_up
from app.store import archive, records
from app.store.audit import COMMAND_LINE, log_action
from app.store.records import Saving, StoredRecord
from mappings.dictionary.model import BIBLIOGRAPHIC_TYPES, STATUSES, Dictionary
from mappings.record_ids import database_of, format_id
from mappings.record_view import RecordView

_CODE_LISTS = {"bibliographic_type": BIBLIOGRAPHIC_TYPES, "status": STATUSES}


def set_technical_data(
    catalogue: Catalogue, record_id: str, changes: Mapping[str, Any], *, actor: str = COMMAND_LINE
) -> bool:
    """Like the functions below, this gives whether the change is searchable yet."""
    dictionary = catalogue.dictionary()
    with catalogue.store.writing() as connection:
        stored = _existing(connection, record_id)
        changes = {k: v for k, v in changes.items() if getattr(stored.technical, k) != v}
        technical = stored.technical._replace(**changes)
        for name in changes.keys() & _CODE_LISTS.keys():
            if (code := changes[name]) and code not in (
                codes := dictionary.code_lists[_CODE_LISTS[name]]
            ):
                what = name.replace("_", " ")
                raise InvalidRequest(f"There is no {what} '{code}'. {suggest(code, codes)}")
        if changes and (technical.opac_from or date.min) > (technical.opac_until or date.max):
            raise InvalidRequest("The OPAC expiry date is before the commencing date.")
        if changes:
            records.update_records(
                connection, _saving(dictionary, stored._replace(technical=technical)), None
            )
            settings = ", ".join(f"{name} to {value}" for name, value in changes.items())
            log_action(connection, actor, f"set {settings} on record {record_id}")
    return _make_searchable(catalogue)


def delete_record(catalogue: Catalogue, record_id: str, *, actor: str = COMMAND_LINE) -> bool:
    with catalogue.store.writing() as connection:
        archive.archive_record(connection, _existing(connection, record_id).key)
        log_action(connection, actor, f"deleted record {record_id}")
    return _make_searchable(catalogue)


def restore_record(catalogue: Catalogue, record_id: str, *, actor: str = COMMAND_LINE) -> bool:
    dictionary = catalogue.dictionary()
    with catalogue.store.writing() as connection:
        stored = archive.take_from_archive(connection, key_of(record_id))
        if not stored:
            raise NotFound(f"There is no deleted record {record_id}.")
        if not dictionary.database_numbered(database_of(stored.key)):
            raise InvalidRequest(f"The database of {record_id} is gone. Define it again first.")
        records.insert_records(connection, _saving(dictionary, stored), None)
        log_action(connection, actor, f"restored record {record_id}")
    return _make_searchable(catalogue)


def _existing(connection: sa.Connection, record_id: str) -> StoredRecord:
    for stored in records.read_records(connection, [key := key_of(record_id)]):
        return stored
    raise NotFound(f"There is no record {format_id(key)}.")


def _saving(dictionary: Dictionary, stored: StoredRecord) -> Saving:
    view = RecordView(stored.record, dictionary.format_of(database_of(stored.key)))
    return {stored.key: (content_of(view), stored.technical)}


def _make_searchable(catalogue: Catalogue) -> bool:
    try:
        return catch_up(catalogue, patience=5)
    except Unavailable:
        return False
