"""One record as an engine holds it, and conditions matched against it in Python."""

import re
from collections.abc import Iterator

from rapidfuzz.distance import OSA

from analyzers.marks import wildcard_regex
from app.search import conditions as c
from app.store.records import StoredRecord
from mappings.documents import DocumentBuilder
from mappings.layout import DATABASE, KEY, LANGUAGE, Linked
from mappings.record_ids import database_of

Evidence = c.Term | c.Pattern | c.Sequence


class IndexedRecord:
    def __init__(self, builder: DocumentBuilder, stored: StoredRecord, linked: Linked) -> None:
        layout = builder.layout
        self.document = document = builder.build(
            stored.key, stored.record, stored.technical, linked
        )
        self._positions: dict[str, list[set[tuple[int, str]]]] = {}
        """For each value of a field, as a phrase does not run from one into the next."""
        self.numbers = {KEY: [stored.key], **document.numbers}
        self.terms = {DATABASE: {str(database_of(stored.key))}, LANGUAGE: {document.language}}
        for name, values in document.search.items():
            analyzer = layout.search_fields[name].analyzer(document.language)
            self._positions[name] = [set(analyzer.analyze(v).positioned()) for v in values]
            self.terms[name] = {term for value in self._positions[name] for _, term in value}
        for name, values in document.whole.items():
            self.terms[name] = set(map(layout.whole_fields[name].key, values)) - {""}
        for name, values in (document.facets | document.browse | document.codes).items():
            self.terms[name] = set(values)

    def holds(self, condition: c.Condition) -> bool:
        match condition:
            case c.Term(field) | c.Pattern(field) | c.Sequence(field):
                return bool(self.terms_found(condition))
            case c.OneOf(field, values):
                return not {*self.terms.get(field, ()), *self.numbers.get(field, ())}.isdisjoint(
                    values
                )
            case c.Between(field, low, high):
                numbers = self.numbers.get(field, ())
                return any(
                    (low is None or low <= n) and (high is None or n <= high) for n in numbers
                )
            case c.Similar(field, text, distance):
                return any(
                    OSA.distance(text, term) <= distance for term in self.terms.get(field, ())
                )
            case c.AnyOf(options):
                return any(map(self.holds, options))
            case c.FixedScore(inner):
                return self.holds(inner)
            case c.InLanguages(languages, inner):
                return self.document.language in languages and self.holds(inner)
            case c.AllOf(required, _, excluded, filters):
                return all(map(self.holds, required + filters)) and not any(
                    map(self.holds, excluded)
                )

    def evidence(self, condition: c.Condition) -> Iterator[Evidence]:
        """The terms and phrases by which a condition on words holds."""
        if not self.holds(condition):
            return
        if isinstance(condition, Evidence):
            yield condition
        elif isinstance(condition, c.AnyOf | c.AllOf):
            for part in condition.options if isinstance(condition, c.AnyOf) else condition.required:
                yield from self.evidence(part)

    def terms_found(self, wanted: Evidence) -> list[str]:
        terms = self.terms.get(wanted.field, set())
        if isinstance(wanted, c.Term):
            return [wanted.text] if wanted.text in terms else []
        if isinstance(wanted, c.Pattern):
            pattern = re.compile(wildcard_regex(wanted.text, re.escape), re.DOTALL)
            return sorted(filter(pattern.fullmatch, terms))[:1]
        placed = [(offset, term) for offset, term in enumerate(wanted.terms) if term]
        for value in self._positions.get(wanted.field, ()):
            for start, _ in value:
                if all((start + offset, term) in value for offset, term in placed):
                    return [term for _, term in placed]
        return []
