"""From a folder of tables to a checked dictionary."""

from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from importers.alephino.aspects import carry_aspects
from importers.alephino.counters import carry_counters
from importers.alephino.databases import carry_databases
from importers.alephino.doublets import carry_doublet_checks
from importers.alephino.fields import carry_fields, carry_numbers
from importers.alephino.folder import Folder
from importers.alephino.layouts import carry_formats
from importers.alephino.links import carry_links
from importers.alephino.localisation import carry_localisation
from importers.alephino.report import Report, report_of
from importers.alephino.terms import Terms
from importers.alephino.virtual_files import add_virtual_files, drop_virtual_file, keep_virtual_file
from importers.alephino.work import Work
from mappings.dictionary.model import Dictionary
from mappings.dictionary.parsing import parse_dictionary
from mappings.dictionary.problems import Problem

QueryCheck = Callable[[Dictionary], Iterable[Problem]]
"""Finds the virtual files whose queries cannot be run. Only the service can read a query."""


class Converted(NamedTuple):
    dictionary: Dictionary
    report: Report


def convert(folder: Path, addresses: Mapping[str, str], check_queries: QueryCheck) -> Converted:
    """Raises TableError for tables that cannot be read."""
    work = Work(Folder(folder))
    carry_tables(work, addresses)
    virtual_files = add_virtual_files(work)
    dictionary = parse_dictionary(work.draft.files())
    refused = {str(each.path[0]): each.message for each in check_queries(dictionary)}
    for name, (file, entry) in virtual_files.items():
        if name in refused:
            drop_virtual_file(work, name, entry, refused[name])
        else:
            keep_virtual_file(file, entry)
    if refused:
        dictionary = parse_dictionary(work.draft.files())
    return Converted(dictionary, report_of(work))


def carry_tables(work: Work, addresses: Mapping[str, str]) -> None:
    """Each step uses what those before it have made."""
    terms = Terms(work)
    carry_databases(work)
    for step in (carry_fields, carry_numbers, carry_links):
        for file in work.files:
            step(work, file)
    carry_aspects(work, terms)
    for file, fields in carry_formats(work, terms).items():
        carry_doublet_checks(work, file)
        carry_localisation(work, file, fields, addresses)
    carry_counters(work)
