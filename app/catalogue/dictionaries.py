"""Changing the dictionary of a catalogue."""

from collections.abc import Collection, Mapping
from datetime import datetime
from typing import NamedTuple

import sqlalchemy as sa

from analyzers.phrasing import gettext, thousands
from app.authorities.entries import follow_dictionary
from app.authorities.following import follow_a_save
from app.catalogue.deriving import content_of, deciding_content
from app.catalogue.item_lists import with_filled_lists
from app.catalogue.reading import records_of_database
from app.catalogue.writing import update_with_versions
from app.context import Catalogue
from app.errors import Conflict
from app.search.virtual_files import virtual_file_problems
from app.store import dictionaries
from app.store.archive import count_deleted
from app.store.audit import COMMAND_LINE, log_action
from app.store.items import codes_in_use
from app.store.records import count_records, renew_derived
from app.store.tables import in_chunks
from mappings.dictionary.assembling import are_kin
from mappings.dictionary.model import Database, Dictionary, Format
from mappings.dictionary.parsing import checked_dictionary, parse_dictionary
from mappings.dictionary.problems import DictionaryError, Problem
from mappings.record_view import RecordView
from mappings.technical_data import reread


class Version(NamedTuple):
    number: int
    applied_at: datetime
    files: Mapping[str, str]
    changed_files: list[str]
    """Those that differ from the version before."""


def version_history(catalogue: Catalogue) -> list[Version]:
    with catalogue.store.reading() as connection:
        stored = dictionaries.list_versions(connection)
    history: list[Version] = []
    for number, applied_at, _, files in stored:
        before = history[-1].files if history else files
        changed = [name for name, text in files.items() if before.get(name) != text]
        history.append(Version(number, applied_at, files, changed))
    return history


def with_files(catalogue: Catalogue, files: Mapping[str, str]) -> Dictionary:
    """The newest dictionary, with these files in place of its own."""
    texts = {name: text.replace("\r\n", "\n") for name, text in files.items()}
    return parse_dictionary({**catalogue.dictionary().files, **texts})


def check_dictionary(catalogue: Catalogue, dictionary: Dictionary) -> None:
    """Raises DictionaryError for a wrong stored query, or records that would be stranded."""
    with catalogue.store.reading() as connection:
        _check(connection, _newest(connection), dictionary)


def apply_dictionary(
    catalogue: Catalogue,
    dictionary: Dictionary,
    *,
    actor: str = COMMAND_LINE,
    based_on: int | None = None,
) -> int | None:
    """Stores a new version and gives its number; None where nothing changed."""
    with catalogue.store.writing() as connection:
        if based_on not in (None, newest := dictionaries.newest_version(connection)):
            raise Conflict(
                gettext(
                    "The dictionary is now at version %(newest)s, and this change was made to "
                    "version %(based_on)s. Make it again in the newest.",
                    newest=newest,
                    based_on=based_on,
                )
            )
        before = _newest(connection)
        _check(connection, before, dictionary)
        for database in dictionary.databases.values():
            if before.database_numbered(database.number):
                formats = before.format_of(database.number), dictionary.formats[database.format]
                _reread(connection, database, *formats, actor)
        files = with_filled_lists(dictionary, codes_in_use(connection)).files
        if before.files == files:
            return None
        follow_dictionary(connection, before, dictionary)
        version = dictionaries.add_version(connection, files, actor)
        log_action(connection, actor, f"applied version {version} of the dictionary")
    follow_a_save(catalogue)
    return version


def fill_item_lists(catalogue: Catalogue, used: Mapping[str, Collection[str]]) -> Dictionary:
    """Stores a version with those codes in their lists, if it asks for that. Gives the newest."""
    with catalogue.store.writing() as connection:
        before = _newest(connection)
        if (filled := with_filled_lists(before, used)) is not before:
            dictionaries.add_version(connection, filled.files)
        return filled


def _newest(connection: sa.Connection) -> Dictionary:
    version = dictionaries.newest_version(connection)
    return checked_dictionary(dictionaries.read_files(connection, version) or {})


def _check(connection: sa.Connection, before: Dictionary, after: Dictionary) -> None:
    problems = list(virtual_file_problems(after))
    for name, database in before.databases.items():
        successor = after.database_numbered(database.number)
        if successor and are_kin(after.formats, successor.format, database.format):
            continue
        if count := count_records(connection, database.number) + count_deleted(
            connection, database.number
        ):
            message = gettext(
                "Database %(number)s holds records in %(format)s (%(count)s, with its "
                "archive). Keep it, with that number, and that format or one based on it. "
                "'in_use: false' hides it.",
                number=database.number,
                format=database.format,
                count=thousands(count),
            )
            problems.append(Problem("databases.yaml", message, (name,)))
    if problems:
        raise DictionaryError(problems)


def _reread(
    connection: sa.Connection, database: Database, before: Format, after: Format, actor: str
) -> None:
    """Brings what was taken from the records' fields into line with their changed format."""
    if deciding_content(before) == deciding_content(after):
        return
    for batch in in_chunks(records_of_database(connection, database.number), 500):
        contents, changed = {}, {}
        for stored in batch:
            view = RecordView(stored.record, after)
            contents[stored.key] = content_of(view)
            technical = reread(stored.technical, RecordView(stored.record, before), view)
            if technical != stored.technical:
                changed[stored.key] = contents[stored.key], technical
        renew_derived(connection, contents)
        update_with_versions(connection, database, changed, actor)
