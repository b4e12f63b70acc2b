"""The files of a dictionary, and what each entry in them holds."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from marshmallow import ValidationError, validates_schema

from analyzers.lists import LONGEST_TRANSLATION, CharacterList, ReferenceList, StopwordList
from analyzers.mechanism_set import Step
from mappings.dictionary import model
from mappings.dictionary.fields import (
    EntrySchema,
    Value,
    characters,
    flag,
    keyed,
    language_key,
    listed,
    name,
    number,
    one_of,
    selector,
    text,
    wording,
)

_selectors = listed(selector)


def _wording(help: str = "The name that people see, by language: en, nl, fr.") -> Value:
    return Value(wording, help, required=True)


def _sources(help: str, *, required: bool = True) -> Value:
    return Value(keyed(_selectors), f"Selectors by format. {help}", required=required)


def _format_version(value: Any) -> int:
    if value != str(model.FORMAT_VERSION):
        raise ValidationError(
            f"This Panizzi reads version {model.FORMAT_VERSION}, not {value}. "
            "Upgrade Panizzi, or start from 'panizzi dictionary export'."
        )
    return model.FORMAT_VERSION


class CatalogueSchema(EntrySchema):
    result = dict
    format_version = Value(_format_version, "The version of these files' format.", required=True)
    wording = _wording("The catalogue's name, by language: en, nl, fr.")
    default_index = Value(name, "The index for words with no index before them.", required=True)


class IdentificationSchema(EntrySchema):
    result = model.Identification
    source = Value(selector, "A selector, such as LDR[6].", required=True)
    values = Value(listed(text), "The values that mean this format.", required=True)


class AlternateScriptSchema(EntrySchema):
    result = model.AlternateScript
    tag = Value(text, "The tag of fields in another script.", required=True)
    link_subfield = Value(text, "The subfield that starts with the partner's tag.", required=True)


class SummarySchema(EntrySchema):
    result = model.SummarySources
    title = Value(_selectors, "Selectors for the title of a hit; the first with text is used.")
    author = Value(_selectors, "The same for its author.")
    year = Value(_selectors, "The same for its year.")
    imprint = Value(_selectors, "The same for its place and publisher.")


class DisplayFieldSchema(EntrySchema):
    result = model.DisplayField
    wording = _wording()
    sources = Value(_selectors, "Selectors; each field found is a line.", required=True)
    search = Value(name, "Links each line to a search for it in this index.")
    address = Value(flag, "Whether a line that is a web address is a link. Default: false.")


class MatchingSchema(EntrySchema):
    result = model.MatchingSources
    number = Value(_selectors, "Selectors for the record's control number.")
    agency = Value(_selectors, "Selectors for the agency that gave that number.")
    title = Value(_selectors, "Selectors for the title, compared where there is no agency.")


class FormatSchema(EntrySchema):
    result = model.Format
    wording = _wording()
    kind = Value(
        one_of("bibliographic", "authority", "holdings"),
        "One of bibliographic, authority and holdings. A search that names no database "
        "covers the bibliographic ones.",
        required=True,
    )
    identification = Value(
        IdentificationSchema().load, "How an import tells a record in this format.", required=True
    )
    matching = Value(MatchingSchema().load, "How an import tells that a record is stored already.")
    language = Value(_selectors, "Selectors for the record's language, tried in order.")
    alternate_script = Value(AlternateScriptSchema().load, "Fields that repeat one in its script.")
    summary = Value(SummarySchema().load, "What a hit shows.")
    display = Value(listed(DisplayFieldSchema().load), "What a record page shows, in order.")


class DatabaseSchema(EntrySchema):
    result = model.Database
    number = Value(
        number(int, 2, model.HIGHEST_DATABASE),
        "The number before the point in its records' ids. 1 is reserved.",
        required=True,
    )
    wording = _wording()
    format = Value(name, "The format of its records.", required=True)
    opac = Value(flag, "Whether anonymous callers see it. Default: true.")


class IndexSchema(EntrySchema):
    result = model.Index
    wording = _wording()
    staff = Value(flag, "Whether staff can search it. Default: true.")
    opac = Value(flag, "Whether anonymous callers can search it. Default: true.")
    members = Value(
        listed(name), "Makes it a family that searches these indexes; it takes no setting below."
    )
    mechanism_set = Value(name, "The set that makes its terms.")
    sources = _sources("All of them are indexed.", required=False)
    databases = Value(listed(name), "The databases whose records it holds. Default: all.")
    combine_subfields = Value(
        flag, "Whether a field's subfields are one text, which a phrase can span. Default: true."
    )
    whole_headings = Value(
        flag,
        "Whether a query that equals a whole field, or its first subfield, ranks first and "
        "matches even if all its words are stopwords. Default: false.",
    )
    weight = Value(number(float, 0.1, 1000), "How much a match counts in a family. Default: 1.")

    @validates_schema
    def _family_or_index(self, data: dict[str, Any], **kwargs: Any) -> None:
        if "members" in data:
            if not data["members"]:
                raise ValidationError("Name at least one index.", "members")
            for key in data.keys() - {"wording", "staff", "opac", "members"}:
                raise ValidationError("A family has none. Set it on the members.", key)
            return
        for key in ("mechanism_set", "sources"):
            if not data.get(key):
                raise ValidationError("Add it, or make this a family by adding 'members'.", key)


class SortSchema(EntrySchema):
    result = model.Sort
    wording = _wording("The name of the ascending order, by language.")
    reverse_wording = _wording("The name of the descending order, by language.")
    mechanism_set = Value(name, "The set that makes the key.", required=True)
    sources = _sources("The first that gives a key is used; records with none come last.")


class FacetSchema(EntrySchema):
    result = model.Facet
    wording = _wording()
    mechanism_set = Value(name, "The set whose display form is counted.", required=True)
    sources = _sources("Each field found is a value.")
    first_only = Value(flag, "Whether only the first value counts. Default: false.")
    code_list = Value(name, "The code list with the values' wordings; `languages` is built in.")


def _step(value: Any) -> Step:
    if isinstance(value, str):
        return Step(value)
    if isinstance(value, dict) and len(value) == 1:
        [(mechanism, options)] = value.items()
        if isinstance(options, dict) or options == "":
            return Step(mechanism, options or {})
    raise ValidationError("Write a step as '- uppercase' or '- pad: {width: 6}'.")


class MechanismSetSchema(EntrySchema):
    result = dict
    steps = Value(listed(_step), "Mechanisms in order, each with its options.", required=True)


class StopwordListSchema(EntrySchema):
    result = StopwordList
    words = Value(
        keyed(listed(text), language_key),
        "Words by MARC language code, or under `all`.",
        required=True,
    )


def _forms(value: Any) -> tuple[str, ...]:
    if isinstance(value, str):
        value = re.split(" = " if " = " in value else "=", value)
    if not isinstance(value, list) or len(value) < 2:
        raise ValidationError("Give two or more forms, such as 'St = Saint' or [St, Saint].")
    return listed(text)(value)


class ReferenceListSchema(EntrySchema):
    result = ReferenceList
    prefixes = Value(keyed(listed(text), language_key), "Name prefixes by language, or `all`.")
    equivalences = Value(
        keyed(listed(_forms), language_key),
        "Entries such as `St = Saint` by language, or `all`. Changing them needs no rebuild.",
    )


def _short(value: Any) -> str:
    if len(characters(value)) > LONGEST_TRANSLATION:
        raise ValidationError(f"Use at most {LONGEST_TRANSLATION} characters.")
    return str(value)


class CharacterListSchema(EntrySchema):
    result = CharacterList
    characters = Value(characters, "Characters to replace by a blank or to remove, in quotes.")
    translations = Value(
        keyed(_short, key=lambda source: _short(text(source))),
        f"Characters or sequences with what they become, up to {LONGEST_TRANSLATION} long.",
    )


class CodeListSchema(EntrySchema):
    result = dict
    codes = Value(keyed(wording, key=text), "Codes with their wordings.", required=True)


CATALOGUE_FILE = "catalogue.yaml"

# Every file but the catalogue's is a mapping of named entries.
SCHEMAS: Mapping[str, type[EntrySchema]] = {
    CATALOGUE_FILE: CatalogueSchema,
    "databases.yaml": DatabaseSchema,
    "formats.yaml": FormatSchema,
    "indexes.yaml": IndexSchema,
    "sorts.yaml": SortSchema,
    "facets.yaml": FacetSchema,
    "mechanism_sets.yaml": MechanismSetSchema,
    "stopword_lists.yaml": StopwordListSchema,
    "reference_lists.yaml": ReferenceListSchema,
    "character_lists.yaml": CharacterListSchema,
    "code_lists.yaml": CodeListSchema,
}


def reader_of(file_name: str) -> Callable[[Any], Any]:
    load = SCHEMAS[file_name]().load
    return load if file_name == CATALOGUE_FILE else keyed(load)
