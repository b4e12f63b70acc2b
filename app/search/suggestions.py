"""Search as you type: headings that start with what is typed, or have its words."""

from collections.abc import Mapping
from dataclasses import dataclass

from analyzers.marks import ANY_RUN
from analyzers.mechanisms.text import CJK_RUN
from analyzers.phrasing import gettext
from analyzers.queries import typed_words
from app.context import Catalogue
from app.errors import InvalidRequest
from app.search.engines.interface import EngineQuery, Order
from app.search.headings import Entry, entries_of, headings_in, views_of
from app.search.live import LiveIndex
from app.search.planning import plan
from app.search.readings import QueryReader
from app.search.requests import Selection
from app.search.tree import Words
from mappings.headings import filing_keys
from mappings.layout import AnalyzedField, browse_field
from mappings.record_view import RecordView

MOST_SUGGESTIONS = 20

_SHORTEST, _LONGEST, _MOST_WORDS = 2, 100, 12
_KEYS_COUNTED, _RECORDS_READ = 150, 25
_WEIGHT_OF_A_START = 5


@dataclass(frozen=True, kw_only=True)
class SuggestRequest(Selection):
    text: str = ""
    index: str | None = None
    limit: int = 8


def suggest_headings(catalogue: Catalogue, request: SuggestRequest) -> list[Entry]:
    """Those with most records first, where starting with the text counts several times."""
    if not 1 <= request.limit <= MOST_SUGGESTIONS:
        raise InvalidRequest(
            gettext("The limit must be from 1 to %(most)s.", most=MOST_SUGGESTIONS)
        )
    index = LiveIndex(catalogue, request)
    scope = index.scope
    searched, text = scope.first_index(request.index), request.text.strip()
    fields = {
        name: scope.browse_field(name)
        for name, entry in scope.offered(scope.dictionary.browse_indexes).items()
        if searched in entry.suggest_in
        and scope.holds(scope.built.browse_fields.get(browse_field(name)))
    }
    letters = sum(map(str.isalnum, text)) + bool(CJK_RUN.search(text))
    if not fields or letters < _SHORTEST or len(text) > _LONGEST or text.split()[_MOST_WORDS:]:
        return []
    # After a blank, the last word is whole.
    ending = " " if request.text[-1].isspace() else ""
    records = _records_with(index, searched, text + ending)
    ranked = []
    for name, field in fields.items():
        for typed in (key + ending for key in filing_keys(field.analyzer(), text)[:1]):
            keys = _candidates(index, field, typed, records)
            for key, count in (index.count_terms(field.name, keys) or {}).items():
                weight = _WEIGHT_OF_A_START if f"{key} ".startswith(typed) else 1
                ranked.append((-weight * count.records, len(key), key, name, count))
    # Twice as many, as a name that files under its tails too is suggested once.
    best = [each[-3:] for each in sorted(ranked)[: 2 * request.limit]]
    entries = {
        (name, entry.key): entry
        for name in fields
        for entry in entries_of(index, name, {key: count for key, n, count in best if n == name})
    }
    distinct: dict[tuple[str, str], Entry] = {}
    for key, name, _ in best:
        distinct.setdefault((name, entries[name, key].full_heading), entries[name, key])
    return list(distinct.values())[: request.limit]


def _records_with(index: LiveIndex, searched: str, text: str) -> dict[int, RecordView]:
    words = " ".join(typed_words(text, wildcards=False))
    if not text.endswith(" "):
        # A single letter, truncated, would make the engine read a large part of its index.
        words = words + ANY_RUN if words[-2:].isalnum() else words.rpartition(" ")[0] or words
    reader = QueryReader(index.scope, Words(searched, words, is_marked=True))
    keys = index.search(EngineQuery(plan(reader, ranked=True), Order(None), _RECORDS_READ)).keys
    return views_of(index, keys)


def _candidates(
    index: LiveIndex, field: AnalyzedField, typed: str, records: Mapping[int, RecordView]
) -> list[str]:
    following = index.terms(field.name, typed.rstrip(), _KEYS_COUNTED)
    keys = [key for key in following if f"{key} ".startswith(typed)]
    for headings in headings_in(index, field, records).values():
        for key, heading in headings.items():
            if _has_words(f"{key} {field.analyzer().key(heading.full_text)}", typed):
                keys.append(key)
    return list(dict.fromkeys(keys))


def _has_words(heading: str, typed: str) -> bool:
    *whole, last = typed.split(" ")
    words = heading.split()
    has_all = set(whole) <= set(words) and any(word.startswith(last) for word in words)
    return has_all or bool(CJK_RUN.search(typed) and typed.rstrip() in heading)
