"""Tantivy's schema and documents. Terms are made in Python, so Tantivy only splits at blanks."""

from typing import Any

import msgspec
import tantivy

from analyzers.marks import PLACEHOLDER
from analyzers.mechanism import Terms
from app.search.conditions import LONGEST_GAP
from mappings.documents import Document
from mappings.layout import DATABASE, KEY, LANGUAGE, Layout
from mappings.record_ids import database_of
from mappings.restriction_values import CODE_FIELDS, NUMBER_FIELDS
from mappings.shelves import SHELF

WORDS_TOKENIZER = "ready_made_terms"

_BETWEEN_VALUES = LONGEST_GAP + 1
_VALUE_OPENING = f"{PLACEHOLDER} " * _BETWEEN_VALUES


def words_tokenizer() -> tantivy.TextAnalyzer:
    builder = tantivy.TextAnalyzerBuilder(tantivy.Tokenizer.whitespace())
    return builder.filter(tantivy.Filter.custom_stopword([PLACEHOLDER])).build()


def schema_of(layout: Layout) -> tantivy.Schema:
    builder = tantivy.SchemaBuilder()
    # Signed: the binding deletes by signed terms only, and says nothing where none matches.
    builder.add_integer_field(KEY, indexed=True, fast=True)
    whole_values = [DATABASE, LANGUAGE, *layout.whole_fields]
    for name, field in layout.search_fields.items():
        if field.splits:
            builder.add_text_field(name, tokenizer_name=WORDS_TOKENIZER)
        else:
            whole_values.append(name)
    for name in whole_values:
        builder.add_text_field(name, tokenizer_name="raw", index_option="basic")
    counted = (*layout.facet_fields, *layout.browse_fields, *CODE_FIELDS, SHELF)
    for name in (*layout.sort_names, *counted):
        builder.add_text_field(name, fast=True, tokenizer_name="raw", index_option="basic")
    for name in NUMBER_FIELDS:
        builder.add_integer_field(name, indexed=True)
    return builder.build()


def encode(layout: Layout, document: Document) -> bytes:
    language = document.language
    fields: dict[str, Any] = {
        KEY: document.key,
        DATABASE: str(database_of(document.key)),
        LANGUAGE: language,
        **document.ready_made,
    }
    for name, values in document.search.items():
        field = layout.search_fields[name]
        analyzed = map(field.analyzer(language).analyze, values)
        if field.splits:
            fields[name] = list(map(_positioned, analyzed))
        else:
            fields[name] = [term for terms in analyzed for term in terms.flat()]
    for name, values in document.whole.items():
        fields[name] = list(set(map(layout.whole_fields[name].key, values)) - {""})
    for name, value in document.sort.items():
        sort = layout.sort_fields.get(name)
        key = sort.analyzer().key(value) if sort and sort.has_normalizer else value
        # Tantivy sorts on one field, so the tie-breaker is part of it.
        fields[name] = f"{key}{PLACEHOLDER}{document.key:014}"
    return msgspec.json.encode(fields)


class _Token(msgspec.Struct, gc=False):
    text: str
    position: int
    position_length: int = 1
    offset_from: int = 0
    offset_to: int = 0


def _positioned(terms: Terms) -> str | dict[str, Any]:
    if not terms.extras:
        return _VALUE_OPENING + " ".join([word or PLACEHOLDER for word in terms.words])
    # Only Tantivy's slower pre-tokenized form can put two terms at one position.
    tokens = [_Token(term, _BETWEEN_VALUES + position) for position, term in terms.positioned()]
    return {"text": "", "tokens": tokens}
