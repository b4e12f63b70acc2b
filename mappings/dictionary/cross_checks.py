"""Checks that look from one entry to another."""

from collections.abc import Iterator

from analyzers.phrasing import gettext
from mappings.definitions.values import LANGUAGE_CODES
from mappings.dictionary.findings import Finding, known
from mappings.dictionary.format_checks import check_selector
from mappings.dictionary.model import (
    ADDED,
    BIBLIOGRAPHIC_TYPES,
    RELEVANCE,
    RESTRICTIONS,
    STATUSES,
    BrowseIndex,
    Dictionary,
    Facet,
    Index,
    Sort,
    Sources,
)
from mappings.restriction_values import WITH_SOURCES
from mappings.selectors import RECORD_PREFIX


def cross_check(dictionary: Dictionary) -> Iterator[Finding]:
    indexes = dictionary.indexes
    yield from known(
        "catalogue.yaml", ("default_index",), dictionary.default_index, "index", indexes
    )
    default = indexes.get(dictionary.default_index)
    if default and not (default.staff and default.opac):
        fix = gettext("Choose an index open to staff and the OPAC.")
        yield "catalogue.yaml", ("default_index",), fix
    yield from _databases(dictionary)
    for name, index in indexes.items():
        yield from _family(dictionary, name) if index.members else _index(dictionary, name)
    yield from _aliases(dictionary)
    for name in dictionary.browse_indexes:
        yield from _browse_index(dictionary, name)
    yield from _restrictions(dictionary)
    yield from _parts_of_databases(dictionary)
    for name, sort in dictionary.sorts.items():
        if name in (RELEVANCE, ADDED):
            yield "sorts.yaml", (name,), gettext("This sort is built in. Choose another name.")
        yield from _set_and_sources(dictionary, "sorts.yaml", name, sort)
    for name, facet in dictionary.facets.items():
        yield from _set_and_sources(dictionary, "facets.yaml", name, facet)
        if facet.code_list:
            lists = [*dictionary.code_lists, LANGUAGE_CODES]
            yield from known(
                "facets.yaml", (name, "code_list"), facet.code_list, "code list", lists
            )


def _databases(dictionary: Dictionary) -> Iterator[Finding]:
    file, formats = "databases.yaml", dictionary.formats
    owners: dict[int, str] = {}
    for name, database in dictionary.databases.items():
        yield from known(file, (name, "format"), database.format, "format", formats)
        if record_format := formats.get(database.format):
            if database.in_use and not record_format.in_use:
                yield file, (name, "format"), gettext("This format is not in use. Choose another.")
            for position, profile in enumerate(database.display_mapping or ()):
                path = (name, "display_mapping", position)
                yield from known(file, path, profile, "profile", record_format.profiles)
        if (owner := owners.setdefault(database.number, name)) != name:
            fix = gettext("'%(owner)s' has this number too. Choose another.", owner=owner)
            yield file, (name, "number"), fix
    used = [formats.get(database.format) for database in dictionary.databases.values()]
    if all(each and each.kind != "bibliographic" for each in used):
        yield file, (), gettext("Add a database in a bibliographic format.")


def _family(dictionary: Dictionary, name: str) -> Iterator[Finding]:
    for position, member in enumerate(dictionary.indexes[name].members):
        path = (name, "members", position)
        yield from known("indexes.yaml", path, member, "index", dictionary.indexes)
        if member in dictionary.indexes and dictionary.indexes[member].members:
            fix = gettext("'%(name)s' is a family too. List its members here.", name=member)
            yield "indexes.yaml", path, fix


def _index(dictionary: Dictionary, name: str) -> Iterator[Finding]:
    file, index = "indexes.yaml", dictionary.indexes[name]
    yield from _set_and_sources(dictionary, file, name, index)
    yield from _its_databases(dictionary, file, name, index)
    mechanism_set = dictionary.mechanism_sets.get(index.mechanism_set)
    if index.whole_headings and mechanism_set and not mechanism_set.splits:
        fix = gettext("Its set keeps values whole already. Remove this.")
        yield file, (name, "whole_headings"), fix


def _aliases(dictionary: Dictionary) -> Iterator[Finding]:
    owners = {name: name for name in dictionary.indexes}
    for name, index in dictionary.indexes.items():
        for position, alias in enumerate(index.aliases):
            if (owner := owners.setdefault(alias, name)) != name:
                fix = gettext(
                    "'%(alias)s' names the index '%(owner)s' already. Choose another alias.",
                    alias=alias,
                    owner=owner,
                )
                yield "indexes.yaml", (name, "aliases", position), fix


def _browse_index(dictionary: Dictionary, name: str) -> Iterator[Finding]:
    file, index = "browse_indexes.yaml", dictionary.browse_indexes[name]
    yield from _set_and_sources(dictionary, file, name, index)
    yield from _its_databases(dictionary, file, name, index)
    for position, searched in enumerate(index.suggest_in):
        path = (name, "suggest_in", position)
        yield from known(file, path, searched, "index", dictionary.indexes)


def _restrictions(dictionary: Dictionary) -> Iterator[Finding]:
    file = "restrictions.yaml"
    for name in RESTRICTIONS:
        if name not in dictionary.restrictions:
            fix = gettext(
                "'%(name)s' is missing. Put it back, with 'in_use: false' to hide it.",
                name=name,
            )
            yield file, (), fix
    for name, restriction in dictionary.restrictions.items():
        yield from known(file, (name,), name, "restriction", RESTRICTIONS)
        yield from _sources(dictionary, file, name, restriction.sources)
        if restriction.sources and name in RESTRICTIONS and name not in WITH_SOURCES:
            fix = gettext(
                "Its sources are a format's 'items' or 'technical_data', in formats.yaml."
            )
            yield file, (name, "sources"), fix
    for name in (BIBLIOGRAPHIC_TYPES, STATUSES):
        if name not in dictionary.code_lists:
            fix = gettext("A restriction uses the list '%(name)s'. Put it back.", name=name)
            yield "code_lists.yaml", (), fix


def _parts_of_databases(dictionary: Dictionary) -> Iterator[Finding]:
    databases = dictionary.databases
    for name, partial in dictionary.partial_indexes.items():
        path = (name, "database")
        yield from known("partial_indexes.yaml", path, partial.database, "database", databases)
    for name, virtual in dictionary.virtual_files.items():
        file = "virtual_files.yaml"
        yield from known(file, (name, "database"), virtual.database, "database", databases)
        if name in databases:
            yield file, (name,), gettext("A database has this name. Choose another.")


def _its_databases(
    dictionary: Dictionary, file: str, name: str, index: Index | BrowseIndex
) -> Iterator[Finding]:
    for position, database in enumerate(index.databases or ()):
        path = (name, "databases", position)
        yield from known(file, path, database, "database", dictionary.databases)
        found = dictionary.databases.get(database)
        if found and found.format not in index.sources:
            fix = gettext(
                "Add sources for its format, %(format)s, or leave it out.", format=found.format
            )
            yield file, path, fix


def _set_and_sources(
    dictionary: Dictionary, file: str, name: str, entry: Index | BrowseIndex | Sort | Facet
) -> Iterator[Finding]:
    sets = dictionary.mechanism_sets
    yield from known(file, (name, "mechanism_set"), entry.mechanism_set, "mechanism set", sets)
    yield from _sources(dictionary, file, name, entry.sources)


def _sources(dictionary: Dictionary, file: str, name: str, sources: Sources) -> Iterator[Finding]:
    for format_name, selectors in sources.items():
        path = (name, "sources", format_name)
        yield from known(file, path, format_name, "format", dictionary.formats)
        record_format = dictionary.formats.get(format_name)
        script = record_format.alternate_script if record_format else None
        for position, selector in enumerate(selectors):
            yield from check_selector(dictionary, file, (*path, position), format_name, selector)
            if selector.tag.startswith(RECORD_PREFIX):
                yield file, (*path, position), gettext("Only a profile can show this.")
            if script and script.link_subfield in selector.codes:
                fix = gettext(
                    "$%(code)s links scripts and is not text. Leave it out.",
                    code=script.link_subfield,
                )
                yield file, (*path, position), fix
