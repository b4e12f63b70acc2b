"""A query's part in an explanation, clause by clause."""

from collections.abc import Sequence

from analyzers.phrasing import gettext
from analyzers.queries import as_typed
from app.search.explaining.findings import Finding
from app.search.explaining.indexed import IndexedRecord
from app.search.explaining.values import what_it_has
from app.search.explaining.words import WordExplainer
from app.search.matching import Match, word_matches
from app.search.planning import Planner
from app.search.readings import QueryReader
from app.search.tree import And, Exact, Fact, Leaf, Not, Or, Query, Words, leaves
from mappings.record_view import RecordView


class QueryExplainer:
    def __init__(self, reader: QueryReader, record: IndexedRecord, view: RecordView) -> None:
        self._reader, self._record = reader, record
        self._language = record.document.language
        self._planner = Planner(reader, self._language, ranked=False)
        self._words = WordExplainer(reader.scope, record, view)

    def findings(self) -> list[Finding]:
        query = self._reader.query
        if query == And(()):
            return [Finding(True, gettext("An empty query matches every record."))]
        if not self._planner.clause(query):
            return [
                Finding(False, gettext("The query has only punctuation, which matches nothing."))
            ]
        return self._all(query.parts if isinstance(query, And) else [query])

    def _all(self, parts: Sequence[Query]) -> list[Finding]:
        matches = [None if isinstance(p, Not) else self._planner.clause(p) for p in parts]
        has_words = any(m and not m.only_stopwords and not m.only_facts for m in matches)
        return [
            Finding(
                None,
                gettext("This is ignored, as the query has other words."),
                self._stopwords(part),
            )
            if match and match.only_stopwords and has_words
            else self._clause(part)
            for part, match in zip(parts, matches, strict=True)
        ]

    def _clause(self, query: Query) -> Finding:
        if not (match := self._planner.clause(query)):
            return Finding(None, gettext("A part with only punctuation is left out."))
        holds = self._record.holds(match.condition)
        if isinstance(query, Fact):
            return self._fact(holds, query.wording, query)
        if isinstance(query, Not) and isinstance(query.part, Fact):
            return self._fact(
                holds,
                gettext("The query rules out “%(condition)s”", condition=query.part.wording),
                query.part,
            )
        if isinstance(query, Not):
            text = (
                gettext("It lacks what NOT rules out.")
                if holds
                else gettext("It has what NOT rules out.")
            )
            return Finding(holds, text, [self._clause(query.part)])
        if isinstance(query, Or):
            text = gettext("It has one of these.") if holds else gettext("It has none of these.")
            return Finding(holds, text, list(map(self._clause, query.parts)))
        if isinstance(query, And):
            text = (
                gettext("It has all of these.")
                if holds
                else gettext("It does not have all of these.")
            )
            return Finding(holds, text, self._all(query.parts))
        return self._leaf(query, match, holds)

    def _fact(self, holds: bool, text: str, fact: Fact) -> Finding:
        has = what_it_has(self._reader.scope, self._record, fact.field)
        return Finding(holds, f"{text}. {has}".strip())

    def _leaf(self, leaf: Leaf, match: Match, holds: bool) -> Finding:
        members = self._reader.scope.members(leaf.index)
        typed = " ".join(self._reader.read(leaf, self._language).typed)
        shown = as_typed(typed)
        as_one = [self._words.found(typed, match.condition, members)] if holds else []
        if match.only_stopwords:
            text = (
                gettext(
                    "“%(text)s” has only stopwords, so a whole title or heading must equal it.",
                    text=shown,
                )
                if holds
                else gettext(
                    "“%(text)s” has only stopwords, so a whole title or heading must equal it, "
                    "and none does.",
                    text=shown,
                )
            )
            return Finding(holds, text, [*self._stopwords(leaf), *as_one])
        if isinstance(leaf, Exact):
            return (
                as_one[0]
                if holds
                else Finding(
                    False, gettext("No whole title, heading or number is “%(text)s”.", text=shown)
                )
            )
        words = self._each_word(leaf)
        has_all = all(each.holds is not False for each in words)
        if isinstance(leaf, Words) and has_all == holds:
            text = (
                gettext("It has the words “%(text)s”.", text=shown)
                if holds
                else gettext("It lacks some of the words “%(text)s”.", text=shown)
            )
            return Finding(holds, text, words) if words[1:] else words[0]
        if holds:
            return as_one[0]
        text = (
            gettext(
                "It lacks the phrase “%(text)s”: its words are there, "
                "but not side by side in this order.",
                text=shown,
            )
            if has_all
            else gettext("It lacks the phrase “%(text)s”: a word is missing.", text=shown)
        )
        return Finding(False, text, words)

    def _each_word(self, leaf: Leaf) -> list[Finding]:
        reading, members = (
            self._reader.read(leaf, self._language),
            self._reader.scope.members(leaf.index),
        )
        findings = []
        for number, match in word_matches(reading):
            typed = reading.typed[number]
            if match.only_stopwords:
                cause = self._words.dropped(typed, members)
                text = (
                    gettext("%(cause)s, so it is ignored.", cause=cause)
                    if isinstance(leaf, Words)
                    else gettext("%(cause)s, so it stands for any one word.", cause=cause)
                )
                findings.append(Finding(None, text))
            elif self._record.holds(match.condition):
                findings.append(self._words.found(typed, match.condition, members))
            else:
                findings.append(self._words.missing(typed, members, leaf.index))
        return findings

    def _stopwords(self, query: Query) -> list[Finding]:
        return [
            Finding(None, f"{self._words.dropped(typed, self._reader.scope.members(leaf.index))}.")
            for leaf in leaves(query)
            for typed in self._reader.read(leaf, self._language).typed
            if any(map(str.isalnum, typed))
        ]
