"""Did you mean: another spelling, taken from records that the caller may see, that has hits."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from analyzers.mechanisms.collecting import plain_text
from app.errors import InvalidRequest
from app.search.conditions import Condition, FixedScore, Similar, Term, all_of, any_of
from app.search.engines.interface import EngineQuery, Order
from app.search.headings import views_of
from app.search.live import LiveIndex
from app.search.planning import plan
from app.search.readings import QueryReader
from app.search.requests import Row, SearchRequest
from app.search.scope import Member
from app.search.syntax import parse_request
from app.search.tree import Leaf, leaves
from mappings.record_ids import database_of
from mappings.record_view import RecordView

_SHORTEST, _LONGEST, _SHORTEST_FOR_TWO_EDITS = 4, 30, 6
_MOST_WORDS, _MOST_MEMBERS, _RECORDS_READ, _CANDIDATES_TRIED = 8, 3, 40, 4
_WORD = re.compile(r"[^\W\d_]+")


class Correction(NamedTuple):
    query: str
    rows: Sequence[Row]
    total: int


class _Word(NamedTuple):
    typed: str
    term: str
    members: Sequence[Member]

    def edits(self, most: int) -> int:
        return most if len(self.term) >= _SHORTEST_FOR_TWO_EDITS else 1


def correction_for(
    index: LiveIndex, request: SearchRequest, reader: QueryReader
) -> Correction | None:
    found = (
        word for leaf in leaves(reader.query, with_negated=False) for word in _words(reader, leaf)
    )
    words = list({word.typed: word for word in found}.values())[:_MOST_WORDS]
    for most in sorted({edits for word in words for edits in (1, word.edits(2))}):
        for spellings in _candidates(index, words, most):
            rows = tuple(replace(row, text=_respelt(row.text, spellings)) for row in request.rows)
            query = _respelt(request.query, spellings)
            if total := _count(index, replace(request, query=query, rows=rows)):
                return Correction(query, rows, total)
    return None


def _words(reader: QueryReader, leaf: Leaf) -> Iterator[_Word]:
    """Those worth correcting: no wildcard, number, short word or stopword of any language."""
    members = [member for member in reader.scope.members(leaf.index) if member.field.splits]
    members = sorted(members, key=lambda member: -member.weight)[:_MOST_MEMBERS]
    for typed in re.split(r"[^\w*?\x02\x03]+", leaf.text) if members else ():
        if _WORD.fullmatch(typed) and _SHORTEST <= len(typed) <= _LONGEST:
            terms = {tuple(each.terms(typed)) for each in members[0].field.analyzers.values()}
            if len(terms) == 1 and len(its_terms := terms.pop()) == 1:
                yield _Word(typed, its_terms[0], members)


def _candidates(index: LiveIndex, words: Sequence[_Word], most: int) -> list[Mapping[str, str]]:
    """The spellings in records that nearly have every word: fewest edits, then most records."""
    nearly = all_of(_nearly(index, word, most) for word in words)
    keys = index.search(EngineQuery(nearly, Order(None), _RECORDS_READ)).keys
    counts: Counter[tuple[int, tuple[tuple[str, str], ...]]] = Counter()
    for key, view in views_of(index, keys).items():
        database = database_of(key)
        changes, edits = [], 0
        for word in words:
            spelt = _spellings(index, view, database, word)
            nearest = process.extractOne(word.term, list(spelt), scorer=OSA.distance)
            if nearest and 0 < nearest[1] <= word.edits(most):
                changes.append((word.typed, spelt[nearest[0]]))
                edits += int(nearest[1])
        counts[edits, tuple(changes)] += 1
    ranked = sorted((each for each in counts if each[0]), key=lambda e: (e[0], -counts[e], e[1]))
    return [dict(changes) for _, changes in ranked[:_CANDIDATES_TRIED]]


def _nearly(index: LiveIndex, word: _Word, most: int) -> Condition:
    as_typed = any_of(Term(member.field.name, word.term) for member in _all_members(index, word))
    similar = any_of(Similar(m.field.name, word.term, word.edits(most)) for m in word.members)
    return any_of([FixedScore(as_typed, 10), FixedScore(similar, 1)])


def _all_members(index: LiveIndex, word: _Word) -> list[Member]:
    # Only the heaviest indexes give spellings, but a word that is right may stand in any.
    default = index.scope.members(index.scope.dictionary.default_index)
    return [
        *word.members,
        *(member for member in default if word.members[1:] and member.field.splits),
    ]


def _spellings(index: LiveIndex, view: RecordView, database: int, word: _Word) -> dict[str, str]:
    """The record's words by their terms."""
    spelt: dict[str, str] = {}
    for member in _all_members(index, word):
        for text in view.all_texts(member.field.sources.get(database, ())):
            for each in _WORD.findall(plain_text(text)):
                if abs(len(each) - len(word.typed)) <= 3:
                    spelt.setdefault(member.field.analyzer().key(each), each.lower())
    return spelt


def _respelt(text: str, spellings: Mapping[str, str]) -> str:
    def respell(match: re.Match[str]) -> str:
        is_index = re.match(r"\s*=|:\S", text[match.end() :])
        if is_index or not (spelling := spellings.get(match[0])):
            return match[0]
        return spelling.capitalize() if match[0].istitle() else spelling

    return _WORD.sub(respell, text)


def _count(index: LiveIndex, request: SearchRequest) -> int:
    try:
        reader = QueryReader(index.scope, parse_request(index.scope, request)[0])
    except InvalidRequest:
        # The new spelling is an operator.
        return 0
    return index.count(plan(reader, ranked=False))
