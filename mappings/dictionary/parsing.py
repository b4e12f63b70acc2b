"""From the text of the files to a checked dictionary."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from marshmallow import ValidationError
from marshmallow.exceptions import SCHEMA

from analyzers.lists import Lists
from analyzers.mechanism_set import MechanismSet, StepError
from analyzers.options import suggest
from mappings.dictionary.cross_checks import cross_check
from mappings.dictionary.model import Dictionary, Format, ItemSettings
from mappings.dictionary.problems import DictionaryError, Path, Problem
from mappings.dictionary.schemas import CATALOGUE_FILE, ITEMS_FILE, SCHEMAS, reader_of
from mappings.dictionary.yaml_text import YamlFile, read_yaml
from mappings.item_rules import BarcodeRule
from mappings.items import CODE_LISTS


def parse_dictionary(texts: Mapping[str, str]) -> Dictionary:
    """`texts` holds each file by name. Raises DictionaryError with every problem it can find."""
    files, parts = _read_files(texts)
    lists = Lists(
        parts["stopword_lists.yaml"], parts["reference_lists.yaml"], parts["character_lists.yaml"]
    )
    dictionary = Dictionary(
        files={name: texts[name] for name in SCHEMAS},
        wording=parts[CATALOGUE_FILE]["wording"],
        default_index=parts[CATALOGUE_FILE]["default_index"],
        formats=_with_language_sources(parts),
        databases=parts["databases.yaml"],
        lists=lists,
        code_lists={name: entry["codes"] for name, entry in parts["code_lists.yaml"].items()}
        | {name: parts[ITEMS_FILE].get(name, {}) for name in CODE_LISTS},
        mechanism_sets=_build_sets(
            files["mechanism_sets.yaml"], parts["mechanism_sets.yaml"], lists
        ),
        indexes=parts["indexes.yaml"],
        sorts=parts["sorts.yaml"],
        facets=parts["facets.yaml"],
        browse_indexes=parts["browse_indexes.yaml"],
        restrictions=parts["restrictions.yaml"],
        uses_partial_indexes=parts[CATALOGUE_FILE].get("partial_indexes", True),
        partial_indexes=parts["partial_indexes.yaml"],
        virtual_files=parts["virtual_files.yaml"],
        items=ItemSettings(
            parts[ITEMS_FILE].get("fill_lists", True),
            parts[ITEMS_FILE].get("barcodes", BarcodeRule()),
        ),
    )
    findings = [
        *cross_check(dictionary),
        *(
            ("code_lists.yaml", (name,), f"This list is kept in {ITEMS_FILE}. Move it there.")
            for name in CODE_LISTS.keys() & parts["code_lists.yaml"].keys()
        ),
    ]
    _raise_any([files[name].problem(path, fix) for name, path, fix in findings])
    return dictionary


def _with_language_sources(parts: Mapping[str, Any]) -> dict[str, Format]:
    language = parts["restrictions.yaml"].get("language")
    return {
        name: replace(each, language=language.sources.get(name, ()) if language else ())
        for name, each in parts["formats.yaml"].items()
    }


def _read_files(texts: Mapping[str, str]) -> tuple[dict[str, YamlFile], dict[str, Any]]:
    problems = [
        Problem(name, f"A dictionary has no such file. {suggest(name, SCHEMAS)}")
        for name in texts
        if name not in SCHEMAS
    ]
    files, parts = {}, {}
    for name in SCHEMAS:
        if name not in texts:
            problems.append(Problem(name, "It is missing. 'panizzi dictionary export' writes it."))
            continue
        try:
            file = files[name] = read_yaml(name, texts[name])
            parts[name] = reader_of(name)(file.content or {})
        except DictionaryError as error:
            problems += error.problems
        except ValidationError as error:
            problems += [file.problem(*each) for each in _flattened(error.messages, ())]
    _raise_any(problems)
    return files, parts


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
