"""The lists that a format takes valid values from."""

from collections.abc import Iterable

import sqlalchemy as sa

from app.catalogue.reading import records_of_database
from app.context import Catalogue
from mappings.definitions.values import ValueLists
from mappings.dictionary.model import Dictionary, Format
from mappings.record_view import RecordView
from mappings.wording import Wording


def value_lists(
    connection: sa.Connection, dictionary: Dictionary, formats: Iterable[Format]
) -> ValueLists:
    """An authority list goes before a code list of the same name."""
    lists = {}
    for name in {name for each in formats for name in each.definitions.value_lists}:
        lists[name] = dict(dictionary.code_lists.get(name, {}))
        if database := dictionary.authority_lists.get(name):
            its_format = dictionary.formats[database.format]
            views = (
                RecordView(each.record, its_format)
                for each in records_of_database(connection, database.number)
            )
            lists[name] = dict(sorted(map(_entry, views), key=lambda entry: entry[0]))
    return lists


def lists_of(catalogue: Catalogue, record_format: Format) -> ValueLists:
    dictionary = catalogue.dictionary()
    with catalogue.store.reading() as connection:
        return value_lists(connection, dictionary, [record_format])


def _entry(view: RecordView) -> tuple[str, Wording]:
    sources = view.format.authority_list
    assert sources
    return view.first([sources.code]).strip(), Wording(view.first([sources.wording]).strip())
