"""The terms and headings that records gain and lose under another dictionary."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import sqlalchemy as sa

from analyzers.phrasing import gettext
from app.search.explaining.indexed import IndexedRecord
from app.search.linked import linked_records
from app.store.records import StoredRecord
from mappings.documents import DocumentBuilder
from mappings.headings import headings_of
from mappings.layout import Layout, Linked
from mappings.record_ids import database_of, format_id
from mappings.restriction_values import CODE_FIELDS, NUMBER_FIELDS

_MOST_SHOWN = 15

_Part = tuple[str, str]
"""A kind, such as index or facet, and a name."""
_Terms = dict[_Part, dict[str, str]]
"""Each term with how it is shown."""


@dataclass(frozen=True)
class TermChange:
    term: str
    records: int
    example: str
    """The id of one of those records."""


@dataclass(frozen=True)
class PartChanges:
    kind: str
    name: str
    records: int
    """How many of the sample change in this part."""
    appear: Sequence[TermChange]
    """The most frequent."""
    vanish: Sequence[TermChange]
    appear_count: int
    vanish_count: int


def term_changes(
    connection: sa.Connection, before: Layout, after: Layout, records: Sequence[StoredRecord]
) -> list[PartChanges]:
    builders = DocumentBuilder(before), DocumentBuilder(after)
    keys = [stored.key for stored in records]
    linked = {each: linked_records(connection, each.layout, keys) for each in builders}
    changed: Counter[_Part] = Counter()
    gains: dict[_Part, dict[str, list[int]]] = {}
    losses: dict[_Part, dict[str, list[int]]] = {}
    for stored in records:
        old, new = (_terms(each, stored, linked[each][stored.key]) for each in builders)
        for part in old | new:
            was, becomes = set(old.get(part, {}).items()), set(new.get(part, {}).items())
            changed[part] += was != becomes
            for tally, these, others in ((gains, becomes, was), (losses, was, becomes)):
                for key, shown in these - others:
                    is_refiled = shown != key and any(shown == text for _, text in others)
                    label = (
                        gettext("%(text)s (filed as %(key)s)", text=shown, key=key)
                        if is_refiled
                        else shown
                    )
                    tally.setdefault(part, {}).setdefault(label, []).append(stored.key)
    return [
        PartChanges(
            *part,
            count,
            _most_frequent(gained := gains.get(part, {})),
            _most_frequent(lost := losses.get(part, {})),
            len(gained),
            len(lost),
        )
        for part, count in changed.items()
        if count
    ]


def _terms(builder: DocumentBuilder, stored: StoredRecord, linked: Linked) -> _Terms:
    layout, record = builder.layout, IndexedRecord(builder, stored, linked)
    database, language = database_of(stored.key), record.document.language
    view = layout.view(database, stored.record, linked)
    found: _Terms = {}
    for kind, fields in layout.fields_by_kind.items():
        for name, field in fields.items():
            analyzer, terms = field.analyzer(language), record.terms.get(name, set())
            shown = {term: term for term in terms}
            if name in layout.browse_fields:
                headings = headings_of(view, analyzer, field.sources.get(database, ()))
                shown = {key: heading.text for key, heading in headings}
            elif value := record.document.sort.get(name):
                key = analyzer.key(value) if layout.sort_fields[name].has_normalizer else value
                shown = {key: key}
            found[kind, name.partition("-")[2]] = shown
    values = record.document.ready_made
    for name in (*CODE_FIELDS, *NUMBER_FIELDS):
        texts = (" ".join(str(value).split()) for value in values.get(name, ()))
        found["restriction", name.partition("-")[2]] = {text: text for text in texts}
    return found


def _most_frequent(tally: dict[str, list[int]]) -> list[TermChange]:
    ranked = sorted(tally.items(), key=lambda each: (-len(each[1]), each[0]))[:_MOST_SHOWN]
    return [TermChange(term, len(keys), format_id(keys[0])) for term, keys in ranked]
