"""From the text of the files to a checked dictionary."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any

from marshmallow import ValidationError
from marshmallow.exceptions import SCHEMA

from analyzers.lists import Lists
from analyzers.mechanism_set import MechanismSet, StepError
from analyzers.options import suggest
from analyzers.phrasing import gettext
from mappings.conversions.model import Conversion, Conversions
from mappings.definitions.model import Definition, Definitions
from mappings.dictionary.assembling import assembled_formats, inheriting, with_bases
from mappings.dictionary.authority_checks import check_authority_control
from mappings.dictionary.conversion_checks import check_conversions
from mappings.dictionary.cross_checks import cross_check
from mappings.dictionary.editing import rewritten
from mappings.dictionary.findings import Finding, known
from mappings.dictionary.format_checks import check_definitions, check_formats
from mappings.dictionary.model import Dictionary, ItemSettings
from mappings.dictionary.problems import DictionaryError, Path, Problem
from mappings.dictionary.schemas import (
    AUTHORITY_CONTROL_FILE,
    CATALOGUE_FILE,
    ITEMS_FILE,
    LOAD_PROFILES_FILE,
    MATCH_RULES_FILE,
    SCHEMAS,
    conversion_in,
    fields_file,
    is_fields_file,
    is_optional_file,
    reader_of,
)
from mappings.dictionary.yaml_text import YamlFile, read_yaml
from mappings.item_rules import BarcodeRule
from mappings.items import CODE_LISTS

_ANALYSIS_FILES = (
    "stopword_lists.yaml",
    "reference_lists.yaml",
    "character_lists.yaml",
    "mechanism_sets.yaml",
)
_BY_FORMAT = {
    "indexes.yaml": "sources",
    "browse_indexes.yaml": "sources",
    "sorts.yaml": "sources",
    "facets.yaml": "sources",
    "restrictions.yaml": "sources",
    "relation_types.yaml": "selected_by",
    "vocabularies.yaml": "selected_by",
    MATCH_RULES_FILE: "sources",
}


def parse_dictionary(texts: Mapping[str, str]) -> Dictionary:
    """`texts` holds each file by name. Raises DictionaryError with every problem it can find."""
    parts = _read_files(texts, [*SCHEMAS, *filter(is_optional_file, texts)])
    dictionary = _assembled(texts, parts)
    findings = [
        *_check_files(texts, parts),
        *cross_check(dictionary),
        *check_formats(dictionary),
        *check_definitions(dictionary),
        *check_authority_control(dictionary),
        *check_conversions(dictionary),
    ]
    problems = (_read(name, texts[name])[0].problem(path, fix) for name, path, fix in findings)
    _raise_any(list(dict.fromkeys(problems)))
    return dictionary


def checked_dictionary(texts: Mapping[str, str]) -> Dictionary:
    """For files that have passed `parse_dictionary`. It is much quicker."""
    return _assembled(texts, _read_files(texts, list(SCHEMAS)))


def check_file(name: str, text: str) -> None:
    """Raises DictionaryError for what is wrong within this one file."""
    _read(name, text)


def mechanism_set_in(texts: Mapping[str, str], name: str, entry: Any) -> MechanismSet:
    """Of an entry that is in no file yet, with the lists of `texts`."""
    *list_files, file = _ANALYSIS_FILES
    lists = Lists(*(_read(each, texts[each])[1] for each in list_files))
    return _build_sets(*_read.__wrapped__(file, rewritten("", {name: entry})), lists)[name]


def _assembled(texts: Mapping[str, str], parts: dict[str, Any]) -> Dictionary:
    lists, mechanism_sets = _analysis(*(texts[name] for name in _ANALYSIS_FILES))
    code_lists = {name: entry["codes"] for name, entry in parts["code_lists.yaml"].items()}
    code_lists |= {name: parts[ITEMS_FILE].get(name, {}) for name in CODE_LISTS}
    for file, setting in _BY_FORMAT.items():
        parts[file] = inheriting(parts["formats.yaml"], parts[file], setting)

    def definitions(formats: list[str]) -> Definitions:
        return _definitions(tuple((n, texts[n]) for n in map(fields_file, formats) if n in texts))

    return Dictionary(
        files={name: texts[name] for name in (*SCHEMAS, *sorted(filter(is_optional_file, texts)))},
        wording=parts[CATALOGUE_FILE]["wording"],
        default_index=parts[CATALOGUE_FILE]["default_index"],
        domain=parts[CATALOGUE_FILE].get("domain", ""),
        contact=parts[CATALOGUE_FILE].get("contact", ""),
        allowed_origins=parts[CATALOGUE_FILE].get("allowed_origins", ()),
        uses_partial_indexes=parts[CATALOGUE_FILE].get("partial_indexes", True),
        formats=assembled_formats(parts, code_lists, definitions),
        lists=lists,
        code_lists=code_lists,
        mechanism_sets=mechanism_sets,
        items=ItemSettings(
            parts[ITEMS_FILE].get("fill_lists", True),
            parts[ITEMS_FILE].get("barcodes", BarcodeRule()),
            parts[ITEMS_FILE].get("statistical_codes", False),
        ),
        databases=parts["databases.yaml"],
        indexes=parts["indexes.yaml"],
        sorts=parts["sorts.yaml"],
        facets=parts["facets.yaml"],
        browse_indexes=parts["browse_indexes.yaml"],
        restrictions=parts["restrictions.yaml"],
        partial_indexes=parts["partial_indexes.yaml"],
        virtual_files=parts["virtual_files.yaml"],
        relation_types=parts["relation_types.yaml"],
        numbers=parts["numbers.yaml"],
        counters=parts["counters.yaml"],
        print_lists=parts["print_lists.yaml"],
        outbound_links=parts["outbound_links.yaml"],
        authority_control=replace(
            parts[AUTHORITY_CONTROL_FILE], vocabularies=parts["vocabularies.yaml"]
        ),
        conversions=Conversions(
            {n: partial(_conversion, f, texts[f]) for f in sorted(texts) if (n := conversion_in(f))}
        ),
        load_profiles=parts[LOAD_PROFILES_FILE],
        match_rules=inheriting(parts["formats.yaml"], parts[MATCH_RULES_FILE], "agree"),
    )


# Few changes touch these files, and their analyzers take the longest to make.
@lru_cache(maxsize=8)
def _analysis(*texts: str) -> tuple[Lists, Mapping[str, MechanismSet]]:
    *lists, sets = (_read(name, text) for name, text in zip(_ANALYSIS_FILES, texts, strict=True))
    made = Lists(*(content for _, content in lists))
    return made, _build_sets(*sets, made)


def _conversion(file: str, text: str) -> Conversion:
    conversion: Conversion = _read(file, text)[1]
    return conversion


@lru_cache(maxsize=64)
def _definitions(files: tuple[tuple[str, str], ...]) -> Definitions:
    def read() -> dict[str, Definition]:
        return {tag: each for file in files for tag, each in _read(*file)[1].items()}

    return Definitions(tuple(text for _, text in files), read)


def _check_files(texts: Mapping[str, str], parts: Mapping[str, Any]) -> Iterator[Finding]:
    formats = parts["formats.yaml"]
    for name in CODE_LISTS.keys() & parts["code_lists.yaml"].keys():
        fix = gettext("This list is kept in %(file)s. Move it there.", file=ITEMS_FILE)
        yield "code_lists.yaml", (name,), fix
    for file in ("profiles.yaml", "controlled_fields.yaml"):
        for name in parts[file]:
            yield from known(file, (name,), name, "format", formats)
    for file in filter(is_fields_file, texts):
        yield from known(
            file, (), file.removeprefix("fields_").removesuffix(".yaml"), "format", formats
        )


def _read_files(texts: Mapping[str, str], names: list[str]) -> dict[str, Any]:
    problems = [
        Problem(name, gettext("A dictionary has no such file. %(fix)s", fix=suggest(name, SCHEMAS)))
        for name in texts
        if name not in SCHEMAS and not is_optional_file(name)
    ]
    parts = {}
    for name in names:
        if name not in texts:
            problems.append(
                Problem(name, gettext("It is missing. 'panizzi dictionary export' writes it."))
            )
            continue
        try:
            parts[name] = _read(name, texts[name])[1]
        except DictionaryError as error:
            problems += error.problems
    _raise_any(problems)
    return parts


# Most files are the same from one version to the next, and what is read is never changed.
@lru_cache(maxsize=128)
def _read(name: str, text: str) -> tuple[YamlFile, Any]:
    file = read_yaml(name, text)
    content = with_bases(file.content) if name == "formats.yaml" else file.content
    try:
        return file, reader_of(name)(content or {})
    except ValidationError as error:
        raise DictionaryError(
            file.problem(*each) for each in _flattened(error.messages, ())
        ) from None


def _flattened(messages: Any, path: Path) -> Iterator[tuple[Path, str]]:
    if isinstance(messages, dict):
        for key, inner in messages.items():
            yield from _flattened(inner, path if key == SCHEMA else (*path, key))
    else:
        yield from ((path, message) for message in messages)


def _build_sets(
    file: YamlFile, entries: Mapping[str, Any], lists: Lists
) -> dict[str, MechanismSet]:
    sets, problems = {}, []
    for name, entry in entries.items():
        try:
            sets[name] = MechanismSet(entry["steps"], lists)
        except StepError as error:
            line = file.problem((name, "steps", error.number - 1), "").line
            problems.append(Problem(file.name, str(error), (name,), line))
    _raise_any(problems)
    return sets


def _raise_any(problems: list[Problem]) -> None:
    if problems:
        raise DictionaryError(problems)
