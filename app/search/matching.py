"""What a record needs to match some words or a phrase, in one language."""

from collections import abc
from itertools import islice
from typing import NamedTuple

from analyzers.marks import ANY_RUN, has_wildcard
from analyzers.queries import Reading, as_typed, read_keys
from app.search.conditions import (
    LONGEST_GAP,
    NOTHING,
    Condition,
    Pattern,
    Sequence,
    Term,
    all_of,
    any_of,
)
from app.search.readings import LeafReading
from app.search.scope import Member
from app.search.tree import Exact, Leaf, Words

_MOST_TERMS_IN_PHRASE_VARIANTS = 64
# Engines do not score wildcard matches, so they get about what an ordinary word would.
_SCORE_OF_A_PATTERN = 5.0

_Group = list[tuple[Member, Reading]]


class Match(NamedTuple):
    condition: Condition
    only_stopwords: bool = False
    """If so, the condition counts only where the query has no other words."""
    only_facts: bool = False
    """If so, it always counts, and is not such another word."""


def match_leaf(leaf: Leaf, reading: LeafReading) -> Match | None:
    """None where there is only punctuation."""
    if isinstance(leaf, Exact):
        return _match_exact(reading)
    return _match_words(reading) if isinstance(leaf, Words) else _match_phrase(reading)


def word_matches(leaf: LeafReading) -> abc.Iterator[tuple[int, Match]]:
    """What each typed word asks for, after its place among them. Punctuation is left out."""
    # Sets that find the same words are one group, so that a/b can have its words in two indexes.
    groups: dict[object, _Group] = {}
    for member, reading in leaf.words:
        groups.setdefault((reading.words, reading.typed_as), []).append((member, reading))
    for number, typed in enumerate(leaf.typed):
        found = [match for group in groups.values() if (match := _typed_word(group, number))]
        if not found and not any(map(str.isalnum, typed)):
            continue
        is_stopword = any(match.only_stopwords for match in found)
        options = [match.condition for match in found]
        # Among words, only one with a digit is taken for a number or a shelfmark.
        if not is_stopword and (not found or any(map(str.isdigit, typed))):
            options += [_term(m, t) for m, each in leaf.keys for t in each.by_typed_word[number]]
        yield number, Match(any_of(options), is_stopword)


def _match_words(leaf: LeafReading) -> Match | None:
    matches = [match for _, match in word_matches(leaf)]
    required = [match.condition for match in matches if not match.only_stopwords]
    stopwords = [match.condition for match in matches if match.only_stopwords]
    if required:
        return Match(any_of([all_of(required, stopwords), *_whole_keys(leaf)]))
    return _only_stopwords(leaf, all_of(stopwords)) if stopwords else None


def _match_exact(leaf: LeafReading) -> Match:
    headings = [
        (Pattern if has_wildcard(key) else Term)(member.field.whole, key, member.weight)
        for member, _ in leaf.words
        if member.field.whole
        for key in read_keys(member.field.analyzer().whole, " ".join(leaf.typed))
    ]
    return Match(any_of([*headings, *_whole_keys(leaf)]))


def _typed_word(group: _Group, number: int) -> Match | None:
    required: list[Condition] = []
    stopwords: list[Condition] = []
    for position, typed_as in enumerate(group[0][1].typed_as):
        if typed_as != number:
            continue
        options = [_term(m, reading.terms[position]) for m, reading in group]
        options += [
            sequence(member, alternative.terms)
            for member, reading in group
            for alternative in reading.alternatives
            if alternative.start <= position < alternative.end
        ]
        # The word may stand where it is not indexed, so one set that drops it is enough.
        is_stopword = not all(reading.terms[position] for _, reading in group)
        (stopwords if is_stopword else required).append(any_of(options))
    if required:
        return Match(all_of(required, stopwords))
    return Match(all_of(stopwords), only_stopwords=True) if stopwords else None


def _match_phrase(leaf: LeafReading) -> Match | None:
    has_words = any(reading.words for _, reading in leaf.words)
    if not has_words and not any(map(str.isalnum, "".join(leaf.typed))):
        return None
    condition = any_of(
        sequence(member, _ending_runs(terms))
        for member, reading in leaf.words
        for terms in islice(_variants(reading), _variant_count(reading))
    )
    if any(reading.words and not any(reading.terms) for _, reading in leaf.words):
        return _only_stopwords(leaf, condition)
    return Match(any_of([condition, *_whole_keys(leaf)]))


def _ending_runs(terms: tuple[str, ...]) -> list[str]:
    """A phrase's only wildcard is on a lone CJK character, and only the last can run on."""
    return [*(term.removesuffix(ANY_RUN) for term in terms[:-1]), *terms[-1:]]


def _variant_count(reading: Reading) -> int:
    return max(1, _MOST_TERMS_IN_PHRASE_VARIANTS // max(1, len(reading.terms)))


def _variants(reading: Reading) -> abc.Iterator[tuple[str, ...]]:
    """The phrase as typed, then with one alternative in it, then with two, and so on."""
    alternatives = sorted(reading.alternatives)
    waiting: list[tuple[tuple[str, ...], int]] = [((), 0)]
    for settled, position in waiting:
        yield settled + reading.terms[position:]
        waiting += [
            (settled + reading.terms[position : each.start] + each.terms, each.end)
            for each in alternatives
            if each.start >= position
        ]


def sequence(member: Member, terms: abc.Sequence[str]) -> Condition:
    """These terms one after the other, with empty ones standing for removed words."""
    pieces: list[list[str]] = [[]]
    gap = 0
    for term in terms:
        if not term:
            gap += 1
            continue
        if gap > LONGEST_GAP or has_wildcard(term) or any(map(has_wildcard, pieces[-1][-1:])):
            pieces.append([])
        pieces[-1] += [""] * gap if pieces[-1] else []
        pieces[-1].append(term)
        gap = 0
    conditions = [
        Sequence(member.field.name, tuple(p), member.weight) if p[1:] else _term(member, p[0])
        for p in pieces
        if p
    ]
    return all_of(conditions) if conditions else NOTHING


def whole_heading(member: Member, typed: abc.Sequence[str]) -> Condition:
    """A whole title or heading equals the words."""
    if not member.field.whole:
        return NOTHING
    key = member.field.analyzer().whole.key(as_typed(" ".join(typed)))
    return Term(member.field.whole, key, member.weight) if key else NOTHING


def _only_stopwords(leaf: LeafReading, where_indexed: Condition) -> Match:
    headings = [whole_heading(member, leaf.typed) for member, _ in leaf.words]
    return Match(any_of([*headings, where_indexed, *_whole_keys(leaf)]), only_stopwords=True)


def _whole_keys(leaf: LeafReading) -> list[Condition]:
    return [_term(member, term) for member, keys in leaf.keys for term in keys.whole]


def _term(member: Member, term: str) -> Condition:
    if not term:
        return NOTHING
    if has_wildcard(term):
        return Pattern(member.field.name, term, _SCORE_OF_A_PATTERN * member.weight)
    return Term(member.field.name, term, member.weight)
