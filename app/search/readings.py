"""How the sets of an index read the words of a query, in one language."""

from collections.abc import Sequence
from typing import NamedTuple

from analyzers.analyzer import Analyzer
from analyzers.marks import WILDCARDS, has_wildcard
from analyzers.phrasing import gettext
from analyzers.queries import Reading, marked_words, read_keys, read_words, typed_words
from app.errors import InvalidRequest
from app.search.expansion import check_expansion, has_a_long_tail, is_open, patterns_of
from app.search.limits import (
    DEEPEST_NESTING,
    MOST_RESTRICTIONS,
    MOST_WILDCARD_WORDS,
    MOST_WILDCARDS,
    MOST_WILDCARDS_IN_A_WORD,
    MOST_WORDS,
)
from app.search.scope import Member, Scope
from app.search.tree import Exact, Leaf, Query, Words, count_facts, depth, leaves
from mappings.layout import OTHER_LANGUAGES


class Keys(NamedTuple):
    """How a set that keeps values whole reads a query."""

    whole: tuple[str, ...]
    by_typed_word: tuple[tuple[str, ...], ...]


class LeafReading(NamedTuple):
    typed: Sequence[str]
    words: Sequence[tuple[Member, Reading]]
    keys: Sequence[tuple[Member, Keys]]


class QueryReader:
    """Reads one query; it refuses one that is past the limits."""

    def __init__(self, scope: Scope, query: Query) -> None:
        self.scope = scope
        self.query = query
        self._typed = {leaf: _typed(leaf) for leaf in leaves(query)}
        self._readings: dict[tuple[Leaf, int], Reading | Keys] = {}
        self._check_limits()

    def read(self, leaf: Leaf, language: str) -> LeafReading:
        words, keys = [], []
        for member in self.scope.members(leaf.index):
            reading = self._read(leaf, member.mechanism_set.analyzer(language))
            if isinstance(reading, Keys):
                keys.append((member, reading))
            else:
                words.append((member, reading))
        return LeafReading(self._typed[leaf], words, keys)

    def language_groups(self) -> list[tuple[str, ...]]:
        """The index's languages, with those that read this query alike together."""
        uses = {
            (leaf, member.mechanism_set): None
            for leaf in self._typed
            for member in self.scope.members(leaf.index)
            if member.mechanism_set.languages
        }
        groups: dict[tuple[Reading | Keys, ...], list[str]] = {}
        for language in self.scope.built.languages:
            readings = tuple(self._read(leaf, each.analyzer(language)) for leaf, each in uses)
            groups.setdefault(readings, []).append(language)
        return list(map(tuple, groups.values()))

    def _read(self, leaf: Leaf, analyzer: Analyzer) -> Reading | Keys:
        key = leaf, id(analyzer)
        if key not in self._readings:
            typed = self._typed[leaf]
            if analyzer.split:
                self._readings[key] = read_words(analyzer, typed)
            else:
                text = " ".join(typed)
                # Kept whole, all the words are one term, which has the limit of one word.
                is_too_involved = sum(map(text.count, WILDCARDS)) > MOST_WILDCARDS_IN_A_WORD
                whole = (
                    () if is_too_involved or has_a_long_tail(text) else read_keys(analyzer, text)
                )
                each = [read_keys(analyzer, word) for word in typed] if typed[1:] else [whole]
                self._readings[key] = Keys(whole, tuple(each))
        return self._readings[key]

    def _check_limits(self) -> None:
        if depth(self.query) > DEEPEST_NESTING:
            raise InvalidRequest(
                gettext(
                    "AND, OR and NOT can be nested at most %(most)s deep.", most=DEEPEST_NESTING
                )
            )
        if count_facts(self.query) > MOST_RESTRICTIONS:
            raise InvalidRequest(
                gettext(
                    "A query can have at most %(most)s years, ranges, restrictions and ids.",
                    most=MOST_RESTRICTIONS,
                )
            )
        typed = [word for leaf in leaves(self.query) for word in self._typed[leaf]]
        _check_wildcards(typed)
        if sum(map(self._count_words, leaves(self.query))) > MOST_WORDS:
            raise InvalidRequest(
                gettext(
                    "A query can have at most %(most)s words, "
                    "counting each form of a word with a hyphen or an equivalent. Leave some out.",
                    most=MOST_WORDS,
                )
            )
        # A mechanism set may make wildcards of other characters.
        sets = self.scope.dictionary.mechanism_sets.values()
        if makes_wildcards := any(each.makes_wildcards for each in sets):
            _check_wildcards([word for leaf in leaves(self.query) for word in self._as_read(leaf)])
        if makes_wildcards or any(map(has_wildcard, typed)):
            self._check_expansion()

    def _check_expansion(self) -> None:
        """As the sets read the words: punctuation before a * is gone by then."""
        patterns, open_words = [], set()
        for number, leaf in enumerate(leaves(self.query)):
            reading = self.read(leaf, OTHER_LANGUAGES)
            of_words = [each for _, words in reading.words for each in patterns_of(words)]
            of_keys = [
                (place, key)
                for _, keys in reading.keys
                for place, its_keys in enumerate(keys.by_typed_word)
                for key in its_keys
            ]
            open_words |= {(number, place) for place, p in (*of_words, *of_keys) if is_open(p)}
            # Beside words, a set for numbers may leave too little of a word that is long enough.
            patterns += [pattern for _, pattern in of_words or of_keys]
            patterns += [" ".join(reading.typed)] if isinstance(leaf, Exact) else []
        check_expansion(patterns, len(open_words))

    def _as_read(self, leaf: Leaf) -> list[str]:
        """Its words, by the set that finds the most wildcards in them."""
        sets = {member.mechanism_set for member in self.scope.members(leaf.index)}
        readings = (self._read(leaf, each.analyzer()) for each in sets if each.makes_wildcards)
        words = (
            list(e.words)
            if isinstance(e, Reading)
            else [key for k in e.by_typed_word for key in k[:1]]
            for e in readings
        )
        return max(words, key=lambda each: sum(map(has_wildcard, each)), default=self._typed[leaf])

    def _count_words(self, leaf: Leaf) -> int:
        typed = len(self._typed[leaf])
        if typed > MOST_WORDS:
            return typed
        sets = {member.mechanism_set for member in self.scope.members(leaf.index)}
        languages = self.scope.built.languages
        readings = (self._read(leaf, each.analyzer(code)) for each in sets for code in languages)
        return max([typed, *(_size(each) for each in readings if isinstance(each, Reading))])


def _check_wildcards(words: Sequence[str]) -> None:
    patterns = [w for w in words if has_wildcard(w) and any(map(str.isalnum, w))]
    marks = [sum(map(word.count, WILDCARDS)) for word in patterns]
    if len(patterns) > MOST_WILDCARD_WORDS or sum(marks) > MOST_WILDCARDS:
        raise InvalidRequest(
            gettext(
                "A query can have wildcards in at most %(most)s words, and %(total)s in all.",
                most=MOST_WILDCARD_WORDS,
                total=MOST_WILDCARDS,
            )
        )
    if max(marks, default=0) > MOST_WILDCARDS_IN_A_WORD:
        raise InvalidRequest(
            gettext(
                "A word can have at most %(most)s wildcards. To search for * or ? as punctuation, "
                'put the word in "quotes".',
                most=MOST_WILDCARDS_IN_A_WORD,
            )
        )


def _typed(leaf: Leaf) -> list[str]:
    if isinstance(leaf, Exact) or (isinstance(leaf, Words) and leaf.is_marked):
        return marked_words(leaf.text)
    return typed_words(leaf.text, wildcards=isinstance(leaf, Words))


def _size(reading: Reading) -> int:
    """A word counts again for each other form of it: every form is a clause for the engine."""
    others = sum((each.end - each.start) * len(each.terms) for each in reading.alternatives)
    return len(reading.words) + others
