"""Changing the dictionary of a catalogue."""

from collections.abc import Mapping
from datetime import datetime
from itertools import islice
from typing import NamedTuple

import sqlalchemy as sa

from app.catalogue.reading import records_of_database
from app.context import Catalogue
from app.loading.matching import content_of
from app.store import dictionaries
from app.store.records import count_records, set_match_keys
from mappings.dictionary.model import Dictionary
from mappings.dictionary.parsing import parse_dictionary
from mappings.dictionary.problems import DictionaryError, Problem
from mappings.record_view import RecordView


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
    for number, applied_at, files in stored:
        before = history[-1].files if history else files
        changed = [name for name, text in files.items() if before.get(name) != text]
        history.append(Version(number, applied_at, files, changed))
    return history


def check_against_records(catalogue: Catalogue, dictionary: Dictionary) -> None:
    """Raises DictionaryError where `dictionary` would strand stored records."""
    with catalogue.store.reading() as connection:
        _check(connection, _newest(connection), dictionary)


def apply_dictionary(catalogue: Catalogue, dictionary: Dictionary) -> int | None:
    """Stores a new version and gives its number; None where nothing changed."""
    with catalogue.store.writing() as connection:
        before = _newest(connection)
        if before.files == dictionary.files:
            return None
        _check(connection, before, dictionary)
        for database in before.databases.values():
            number = database.number
            if not dictionary.database_numbered(number):
                continue
            if before.format_of(number).matching != dictionary.format_of(number).matching:
                _renew_match_keys(connection, dictionary, number)
        return dictionaries.add_version(connection, dictionary.files)


def _newest(connection: sa.Connection) -> Dictionary:
    version = dictionaries.newest_version(connection)
    return parse_dictionary(dictionaries.read_files(connection, version) or {})


def _check(connection: sa.Connection, before: Dictionary, after: Dictionary) -> None:
    problems = []
    for name, database in before.databases.items():
        successor = after.database_numbered(database.number)
        if successor and successor.format == database.format:
            continue
        if count := count_records(connection, database.number):
            message = (
                f"Database {database.number} holds {count:,} records in {database.format}. "
                "Keep it, with that number and format."
            )
            problems.append(Problem("databases.yaml", message, (name,)))
    if problems:
        raise DictionaryError(problems)


def _renew_match_keys(connection: sa.Connection, dictionary: Dictionary, database: int) -> None:
    """Or loading a file again would add its records a second time."""
    record_format = dictionary.format_of(database)
    records = records_of_database(connection, database)
    while batch := list(islice(records, 500)):
        views = {each.key: RecordView(each.record, record_format) for each in batch}
        set_match_keys(connection, {key: content_of(v).match_key for key, v in views.items()})
