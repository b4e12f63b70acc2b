"""From a query tree to the condition that an engine matches.

Stopwords depend on a record's language, so the query is planned once for each group of languages
that read it alike.
"""

from app.search.conditions import (
    EVERYTHING,
    NOTHING,
    Condition,
    FixedScore,
    InLanguages,
    all_of,
    any_of,
)
from app.search.matching import Match, match_leaf
from app.search.ranking import bonuses
from app.search.readings import LeafReading, QueryReader
from app.search.tree import And, Fact, Leaf, Not, Or, Query


def plan(reader: QueryReader, *, ranked: bool) -> Condition:
    if reader.query == And(()):
        return EVERYTHING
    options = []
    for languages in reader.language_groups():
        match = Planner(reader, languages[0], ranked).clause(reader.query)
        if match and match.condition != NOTHING:
            options.append(InLanguages(languages, match.condition))
    return any_of(options)


class Planner:
    """Its methods give None for a part with only punctuation, which is left out."""

    def __init__(self, reader: QueryReader, language: str, ranked: bool) -> None:
        self._reader = reader
        self._language = language
        self._ranked = ranked

    def clause(self, query: Query) -> Match | None:
        if not isinstance(query, Or):
            return self._all(query.parts if isinstance(query, And) else (query,))
        matches = [match for part in query.parts if (match := self.clause(part))]
        if not matches:
            return None
        only_stopwords = all(match.only_stopwords for match in matches)
        only_facts = all(match.only_facts for match in matches)
        return Match(any_of(match.condition for match in matches), only_stopwords, only_facts)

    def _all(self, parts: tuple[Query, ...]) -> Match | None:
        matches: list[Match | None] = []
        excluded = []
        by_index: dict[str, list[LeafReading]] = {}
        for part in parts:
            if isinstance(part, Leaf):
                leaf = self._reader.read(part, self._language)
                by_index.setdefault(part.index, []).append(leaf)
                matches.append(match_leaf(part, leaf))
            elif isinstance(part, Fact):
                matches.append(Match(FixedScore(part.condition, 1), only_facts=True))
            elif not isinstance(part, Not):
                matches.append(self.clause(part))
            elif match := Planner(self._reader, self._language, False).clause(part.part):
                excluded.append(match.condition)
        found = [match for match in matches if match]
        facts = [match.condition for match in found if match.only_facts]
        stopwords = [match.condition for match in found if match.only_stopwords]
        words = [m.condition for m in found if not m.only_stopwords and not m.only_facts]
        if not found and not excluded:
            return None
        extra = [b for each in by_index.values() for b in bonuses(each)] if self._ranked else []
        if words:
            return Match(all_of([*words, *facts], [*stopwords, *extra], excluded))
        condition = all_of([*stopwords, *facts], extra, excluded)
        return Match(condition, not facts and not excluded, not stopwords and not excluded)
