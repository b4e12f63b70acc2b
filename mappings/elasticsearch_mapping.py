"""The compiler from a layout to the settings and mappings of an Elasticsearch index."""

from typing import Any

from analyzers.elasticsearch_form import Analysis
from mappings.documents import Document
from mappings.layout import DATABASE, DIGEST, KEY, LANGUAGE, Layout
from mappings.record_ids import database_of
from mappings.restriction_values import CODE_FIELDS, NUMBER_FIELDS
from mappings.shelves import SHELF

PHRASE_ANALYZER = "ready-made-terms"
PHRASE_GAP = "\x01"
"""Stands for a removed word in text given to PHRASE_ANALYZER."""

# Not `keyword`: that would run a normalizer over a query's ready-made term a second time.
_WHOLE_VALUE = {"type": "text", "index_options": "docs", "norms": False}


def language_field(name: str, variant: str) -> str:
    """A field has one analyzer, so there is a field for each language's stopwords."""
    return f"{name}-{variant}"


def compile_index(layout: Layout) -> dict[str, Any]:
    """The body of a request that creates the index."""
    analysis = Analysis()
    properties: dict[str, dict[str, Any]] = {
        KEY: {"type": "long"},
        DIGEST: {"type": "long", "index": False},
        DATABASE: {"type": "keyword"},
        LANGUAGE: {"type": "keyword"},
    }
    for name, field in layout.search_fields.items():
        for variant, analyzer in field.analyzers.items():
            analyzer_name = f"{field.mechanism_set}-{variant}"
            analysis.add_analyzer(analyzer_name, analyzer)
            kind = {"type": "text"} if field.splits else _WHOLE_VALUE
            properties[language_field(name, variant)] = {**kind, "analyzer": analyzer_name}
        if field.whole:
            analyzer_name = f"{field.mechanism_set}-whole"
            analysis.add_analyzer(analyzer_name, layout.whole_fields[field.whole])
            properties[field.whole] = {**_WHOLE_VALUE, "analyzer": analyzer_name}
    for name in layout.sort_names:
        properties[name] = {"type": "keyword", "index": False}
        if (sort := layout.sort_fields.get(name)) and sort.has_normalizer:
            normalizer_name = f"{sort.mechanism_set}-key"
            analysis.add_normalizer(normalizer_name, sort.analyzer())
            properties[name]["normalizer"] = normalizer_name
    for name in (*layout.facet_fields, *layout.browse_fields, *CODE_FIELDS, SHELF):
        properties[name] = {"type": "keyword"}
    properties |= {name: {"type": "long"} for name in NUMBER_FIELDS}
    analysis.add_phrase_analyzer(PHRASE_ANALYZER, PHRASE_GAP)
    return {
        "settings": {
            "mapping": {"total_fields": {"limit": max(1000, len(properties))}},
            "analysis": analysis.settings,
        },
        "mappings": {"dynamic": "strict", "properties": properties},
    }


def document_source(layout: Layout, document: Document) -> dict[str, Any]:
    """`document` as the mappings of `compile_index` take it."""
    return {
        KEY: document.key,
        DIGEST: document.digest,
        DATABASE: str(database_of(document.key)),
        LANGUAGE: document.language,
        **{
            language_field(name, layout.search_fields[name].variant(document.language)): values
            for name, values in document.search.items()
        },
        **document.whole,
        **document.sort,
        **document.ready_made,
    }
