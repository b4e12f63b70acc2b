"""The files of a dictionary, and what each entry in them holds."""

from collections.abc import Callable, Mapping
from typing import Any

from mappings.dictionary.fields import EntrySchema, keyed
from mappings.dictionary.schemas import catalogue, formats, indexes, items, lists, narrowing

CATALOGUE_FILE = "catalogue.yaml"
ITEMS_FILE = "items.yaml"

# Every file but those two is a mapping of named entries.
SCHEMAS: Mapping[str, type[EntrySchema]] = {
    CATALOGUE_FILE: catalogue.CatalogueSchema,
    "databases.yaml": catalogue.DatabaseSchema,
    "formats.yaml": formats.FormatSchema,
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
}


def reader_of(file_name: str) -> Callable[[Any], Any]:
    load = SCHEMAS[file_name]().load
    return load if file_name in (CATALOGUE_FILE, ITEMS_FILE) else keyed(load)
