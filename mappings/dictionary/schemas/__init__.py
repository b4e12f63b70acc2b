"""The files of a dictionary, and what each entry in them holds."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from mappings.dictionary.fields import EntrySchema, keyed
from mappings.dictionary.schemas import (
    authorities,
    catalogue,
    cataloguing,
    conversions,
    definitions,
    formats,
    indexes,
    items,
    lists,
    loading,
    narrowing,
    profiles,
)

CATALOGUE_FILE = "catalogue.yaml"
ITEMS_FILE = "items.yaml"
AUTHORITY_CONTROL_FILE = "authority_control.yaml"
LOAD_PROFILES_FILE = "load_profiles.yaml"
MATCH_RULES_FILE = "match_rules.yaml"

# Every file but those three is a mapping of named entries; profiles are by format first.
SCHEMAS: Mapping[str, type[EntrySchema]] = {
    CATALOGUE_FILE: catalogue.CatalogueSchema,
    "databases.yaml": catalogue.DatabaseSchema,
    "formats.yaml": formats.FormatSchema,
    "profiles.yaml": profiles.ProfileSchema,
    "relation_types.yaml": cataloguing.RelationTypeSchema,
    AUTHORITY_CONTROL_FILE: authorities.AuthorityControlSchema,
    "vocabularies.yaml": authorities.VocabularySchema,
    "controlled_fields.yaml": authorities.ControlSchema,
    ITEMS_FILE: items.ItemsSchema,
    "indexes.yaml": indexes.IndexSchema,
    "browse_indexes.yaml": indexes.BrowseIndexSchema,
    "sorts.yaml": indexes.SortSchema,
    "facets.yaml": indexes.FacetSchema,
    "restrictions.yaml": narrowing.RestrictionSchema,
    "partial_indexes.yaml": narrowing.PartialIndexSchema,
    "virtual_files.yaml": narrowing.VirtualFileSchema,
    "mechanism_sets.yaml": lists.MechanismSetSchema,
    "stopword_lists.yaml": lists.StopwordListSchema,
    "reference_lists.yaml": lists.ReferenceListSchema,
    "character_lists.yaml": lists.CharacterListSchema,
    "code_lists.yaml": lists.CodeListSchema,
    "numbers.yaml": cataloguing.AutomaticNumberSchema,
    "counters.yaml": cataloguing.CounterSchema,
    "print_lists.yaml": cataloguing.PrintListSchema,
    "outbound_links.yaml": cataloguing.OutboundLinkSchema,
    LOAD_PROFILES_FILE: loading.LoadProfileSchema,
    MATCH_RULES_FILE: loading.MatchRuleSchema,
}


def fields_file(format_name: str) -> str:
    """A format may have one, with its definitions by tag."""
    return f"fields_{format_name}.yaml"


def is_fields_file(name: str) -> bool:
    return bool(re.fullmatch(r"fields_[a-z][a-z0-9_]*\.yaml", name))


def conversion_file(name: str) -> str:
    return f"conversion_{name}.yaml"


def conversion_in(file_name: str) -> str | None:
    """The name of the conversion, if it is the file of one."""
    match = re.fullmatch(r"conversion_([a-z][a-z0-9_]*)\.yaml", file_name)
    return match[1] if match else None


def is_optional_file(name: str) -> bool:
    return is_fields_file(name) or bool(conversion_in(name))


def reader_of(file_name: str) -> Callable[[Any], Any]:
    if conversion_in(file_name):
        return conversions.ConversionSchema().load
    if is_fields_file(file_name):
        return definitions.read_definitions
    if file_name == "profiles.yaml":
        return profiles.read_profiles
    load = SCHEMAS[file_name]().load
    return (
        load if file_name in (CATALOGUE_FILE, ITEMS_FILE, AUTHORITY_CONTROL_FILE) else keyed(load)
    )
