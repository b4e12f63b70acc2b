"""Conditions in Elasticsearch's query language."""

import re
from collections.abc import Callable, Sequence
from typing import Any

from analyzers.queries import as_typed
from app.search import conditions as c
from mappings.elasticsearch_mapping import PHRASE_ANALYZER, PHRASE_GAP, language_field
from mappings.layout import LANGUAGE, Layout

Clause = dict[str, Any]

# index.max_terms_count
_MOST_TERMS = 65_536
_WILDCARD_SYNTAX = re.compile(r"[\\*?]")


class Translator:
    def __init__(self, layout: Layout, languages: Sequence[str] | None = None) -> None:
        self._layout = layout
        self._languages = languages or layout.languages

    def query(self, condition: c.Condition) -> Clause:
        match condition:
            case c.Term(field, text, weight):
                return self._in_each_language(
                    field, lambda name: {"term": {name: {"value": text, "boost": weight}}}
                )
            case c.Pattern(field, text, weight):
                pattern = {
                    "value": as_typed(_WILDCARD_SYNTAX.sub(r"\\\g<0>", text)),
                    "boost": weight,
                }
                return self._in_each_language(field, lambda name: {"wildcard": {name: pattern}})
            case c.Sequence(field, terms, weight):
                text = " ".join(term or PHRASE_GAP for term in terms)
                phrase = {"query": text, "analyzer": PHRASE_ANALYZER, "boost": weight}
                return self._in_each_language(field, lambda name: {"match_phrase": {name: phrase}})
            case c.OneOf(field, values):
                return self._in_each_language(field, lambda name: _terms(name, values))
            case c.Between(field, low, high):
                return {"range": {field: {"gte": low, "lte": high}}}
            case c.Similar(field, text, distance):
                # The default rewrite would take only 50 of the similar terms.
                fuzzy = {"value": text, "fuzziness": distance, "rewrite": "constant_score"}
                return self._in_each_language(field, lambda name: {"fuzzy": {name: fuzzy}})
            case c.AnyOf(options):
                return _best_of(list(map(self.query, options)))
            case c.FixedScore(inner, score):
                return {"constant_score": {"filter": self.query(inner), "boost": score}}
            case c.InLanguages(languages, inner):
                if languages != self._layout.languages:
                    inner = c.AllOf((inner,), filters=(c.OneOf(LANGUAGE, languages),))
                return Translator(self._layout, languages).query(inner)
            case c.AllOf(required, optional, excluded, filters):
                clauses = {
                    "must": list(map(self.query, required)),
                    "filter": list(map(self.query, filters))
                    or [{"match_all": {}}] * (not required),
                    "should": list(map(self.query, optional)),
                    "must_not": list(map(self.query, excluded)),
                }
                return {"bool": {kind: each for kind, each in clauses.items() if each}}

    def _in_each_language(self, name: str, make: Callable[[str], Clause]) -> Clause:
        field = self._layout.search_fields.get(name)
        if not field:
            return make(name)
        variants = dict.fromkeys(map(field.variant, self._languages))
        return _best_of([make(language_field(name, variant)) for variant in variants])


def _terms(field: str, values: Sequence[str | int]) -> Clause:
    starts = range(0, len(values), _MOST_TERMS)
    return _best_of([{"terms": {field: values[start : start + _MOST_TERMS]}} for start in starts])


def _best_of(options: list[Clause]) -> Clause:
    flat = [inner for each in options for inner in each.get("dis_max", {}).get("queries", [each])]
    if len(flat) > 1:
        return {"dis_max": {"queries": flat, "tie_breaker": c.TIE_BREAKER}}
    return flat[0] if flat else {"match_none": {}}
