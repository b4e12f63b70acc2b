"""Checks that look from formats, and from what cataloguing uses, to other entries."""

from collections.abc import Iterator, Sequence

from analyzers.phrasing import gettext
from mappings.criteria import Clause
from mappings.definitions.model import NUMBER_PREFIX
from mappings.definitions.values import LANGUAGE_CODES
from mappings.dictionary.findings import Finding, known
from mappings.dictionary.model import ADDED, RELEVANCE, Dictionary, Format
from mappings.dictionary.problems import Path
from mappings.dictionary.schemas import fields_file
from mappings.profiles.model import SYSTEM_PROFILES
from mappings.selectors import LEADER, PROFILE_PREFIX, Selector


def check_formats(dictionary: Dictionary) -> Iterator[Finding]:
    for position, (name, record_format) in enumerate(dictionary.formats.items()):
        if base := record_format.based_on:
            earlier = list(dictionary.formats)[:position]
            yield from known("formats.yaml", (name, "based_on"), base, "format above it", earlier)
        yield from _format(dictionary, name, record_format)
        yield from _profiles(dictionary, name, record_format)
    yield from _relation_types(dictionary)
    yield from _output(dictionary)


def check_definitions(dictionary: Dictionary) -> Iterator[Finding]:
    lists = [*dictionary.code_lists, LANGUAGE_CODES, *dictionary.authority_lists]
    for name, record_format in dictionary.formats.items():
        file, definitions = fields_file(name), record_format.definitions
        file = file if file in dictionary.files else "formats.yaml"
        for list_name in sorted(definitions.value_lists):
            yield from known(file, (), list_name, "code list or authority list", lists)
        for tag, code, each in definitions.every():
            path: Path = (tag, "subfields", code) if code else (tag,)
            if (each.generated or "").startswith(NUMBER_PREFIX):
                counter = (each.generated or "").removeprefix(NUMBER_PREFIX)
                yield from known(
                    file, (*path, "generated"), counter, "automatic number", dictionary.numbers
                )
            settings = (
                record_format.language_subfield,
                record_format.languages,
                record_format.default_language,
            )
            if each.language_dependent and not all(settings):
                fix = gettext(
                    "Give the format %(name)s languages, a default_language and a "
                    "language_subfield.",
                    name=name,
                )
                yield file, (*path, "language_dependent"), fix


def check_selector(
    dictionary: Dictionary, file: str, path: Path, format_name: str, selector: Selector
) -> Iterator[Finding]:
    """The profile or relation type that it names."""
    if selector.relation:
        yield from known(file, path, selector.relation, "relation type", dictionary.relation_types)
    elif selector.tag.startswith(PROFILE_PREFIX) and format_name in dictionary.formats:
        profile = selector.tag.removeprefix(PROFILE_PREFIX)
        yield from known(file, path, profile, "profile", dictionary.formats[format_name].profiles)


def _format(dictionary: Dictionary, name: str, record_format: Format) -> Iterator[Finding]:
    file = "formats.yaml"
    named: list[tuple[Path, str]] = [
        (("display", n), p) for n, p in enumerate(record_format.display)
    ]
    named += [(("summary", part), p) for part, p in vars(record_format.summary).items() if p]
    for path, profile in named:
        yield from known(file, (name, *path), profile, "profile", record_format.profiles)
    for position, check in enumerate(record_format.doublet_checks):
        path = (name, "doublet_checks", position, "index")
        if not check.index:
            continue
        yield from known(file, path, check.index, "index", dictionary.indexes)
        if (
            check.index in dictionary.indexes
            and name not in dictionary.indexes[check.index].sources
        ):
            fix = gettext("Choose an index with sources of its own for %(name)s.", name=name)
            yield file, path, fix
    if record_format.relation_types and not record_format.relations:
        fix = gettext("Relation types select its fields. Add 'relations', to say how they link.")
        yield file, (name,), fix


def _profiles(dictionary: Dictionary, name: str, record_format: Format) -> Iterator[Finding]:
    file, profiles = "profiles.yaml", record_format.profiles
    for system in SYSTEM_PROFILES.get(record_format.kind, ()):
        if system not in profiles:
            fix = gettext(
                "'%(name)s' is a system profile, and cannot be deleted. Its 'parts' may be empty.",
                name=system,
            )
            yield file, (name,), fix
    for profile_name, profile in profiles.items():
        path: Path = (name, profile_name)
        for position, element in enumerate(profile.elements):
            elements = [each for each in profiles if not profiles[each].elements]
            yield from known(
                file, (*path, "elements", position), element, "element profile", elements
            )
        if profile.search:
            yield from known(file, (*path, "search"), profile.search, "index", dictionary.indexes)
        if profile.browse:
            yield from known(
                file, (*path, "browse"), profile.browse, "browse index", dictionary.browse_indexes
            )
        for position, part in enumerate(profile.parts):
            if part.lookup:
                lists = [*dictionary.code_lists, LANGUAGE_CODES]
                yield from known(
                    file, (*path, "parts", position, "lookup"), part.lookup, "code list", lists
                )
            if part.articles:
                place, word_lists = (*path, "parts", position), dictionary.lists.stopword_lists
                yield from known(
                    file, (*place, "articles"), part.articles, "stopword list", word_lists
                )
            if part.source.relation or part.source.tag.startswith(PROFILE_PREFIX):
                fix = gettext("A part reads the record's own fields and items.")
                yield file, (*path, "parts", position), fix


def _relation_types(dictionary: Dictionary) -> Iterator[Finding]:
    file, types = "relation_types.yaml", dictionary.relation_types
    for name, relation in types.items():
        path = (name, "reciprocal")
        yield from known(file, path, relation.reciprocal, "relation type", types)
        if (other := types.get(relation.reciprocal)) and other.reciprocal != name:
            fix = gettext(
                "The reciprocal of '%(name)s' is '%(other)s'. Make them each other's.",
                name=relation.reciprocal,
                other=other.reciprocal,
            )
            yield file, path, fix
        elif other and relation.leads_up and other.leads_up:
            fix = gettext("Only one of a type and its reciprocal can lead up.")
            yield file, (name, "leads_up"), fix
        for format_name, criterion in relation.selected_by.items():
            place = (name, "selected_by", format_name)
            yield from known(file, place, format_name, "format", dictionary.formats)
            if any(each.is_pattern for each in criterion.selectors):
                yield file, place, gettext("Name each tag in full, with 'or' between them.")
            elif not all(_is_of_a_data_field(option[0]) for option in criterion.options):
                yield file, place, gettext("Start with the field that holds the link, such as 773.")


def _is_of_a_data_field(clause: Clause) -> bool:
    tag = clause.selector.tag
    return tag.isalnum() and not tag.startswith(("00", LEADER)) and not clause.is_negated


def _output(dictionary: Dictionary) -> Iterator[Finding]:
    profiles = {name for each in dictionary.formats.values() for name in each.profiles}
    for name, counter in dictionary.counters.items():
        yield from _each(
            "counters.yaml",
            (name, "databases"),
            counter.databases or (),
            "database",
            list(dictionary.databases),
        )
        if counter.code_list:
            lists = [*dictionary.code_lists, LANGUAGE_CODES]
            yield from known(
                "counters.yaml", (name, "code_list"), counter.code_list, "code list", lists
            )
    for name, printed in dictionary.print_lists.items():
        columns = [column.profile for column in printed.columns]
        yield from _each("print_lists.yaml", (name, "columns"), columns, "profile", list(profiles))
        if printed.sort:
            sorts = [*dictionary.sorts, RELEVANCE, ADDED]
            yield from known(
                "print_lists.yaml", (name, "sort"), printed.sort.removeprefix("-"), "sort", sorts
            )
    for name, link in dictionary.outbound_links.items():
        for key, profile in link.parameters.items():
            yield from known(
                "outbound_links.yaml", (name, "parameters", key), profile, "profile", profiles
            )


def _each(
    file: str, path: Path, names: Sequence[str], what: str, among: Sequence[str]
) -> Iterator[Finding]:
    for position, name in enumerate(names):
        yield from known(file, (*path, position), name, what, among)
