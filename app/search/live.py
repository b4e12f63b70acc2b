"""The live index, as one request sees it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from app.catalogue.databases import Groups
from app.context import Catalogue
from app.search.conditions import EVERYTHING, AllOf, AnyOf, Condition, one_of
from app.search.engines.interface import (
    MOST_TERMS_COUNTED,
    EngineQuery,
    EngineResult,
    IndexMissing,
    Order,
    Target,
    TermCount,
)
from app.search.narrowing import Narrowing, narrowings, visibility
from app.search.requests import Selection
from app.search.scope import Scope
from app.store.changes import withdrawn_after
from app.store.generations import live_state
from app.store.heading_links import linked_authorities
from app.store.tables import in_chunks
from app.store.terms import read_terms
from mappings.dictionary.model import Audience
from mappings.layout import DATABASE, KEY, Layout
from mappings.record_ids import format_id
from mappings.restriction_values import AUTHORITY, HOLDING


class LiveIndex:
    """All that is asked through it stays within the selection, and what its audience may see."""

    def __init__(
        self, catalogue: Catalogue, selection: Selection, proposed: Layout | None = None
    ) -> None:
        """`proposed` stands in for the newest dictionary."""
        self.catalogue, engine = catalogue, catalogue.engine
        with catalogue.store.reading() as connection:
            live = live_state(connection, engine.name)
            if not live:
                # Where the engine is down, that is the cause to report.
                engine.exists("none")
                raise IndexMissing
            self._generation = generation = live.generation
            self.up_to_date = generation.indexed_change >= live.last_change
            withdrawn = []
            if not self.up_to_date:
                is_staff = selection.audience == "staff"
                withdrawn = withdrawn_after(
                    connection, generation.indexed_change, from_staff=is_staff
                )
        built = catalogue.layout(generation.dictionary_version)
        newest = proposed or catalogue.layout(live.newest_dictionary)
        self.target, self._withdrawn = Target(generation.name, built), withdrawn
        self.scope = Scope(built, newest, selection, lambda: self._holdings, self._has_term)
        self.narrowings = narrowings(self.scope, selection, withdrawn)
        partial = self.scope.partial_index
        if partial and self.scope.is_part_by_links and self.scope.dictionary.uses_partial_indexes:
            of_records = Selection(
                audience=selection.audience, groups=selection.groups, partial=selection.partial
            )
            used = LiveIndex(catalogue, of_records, proposed)._linked_authorities()
            self.narrowings.append(
                Narrowing("partial_index", partial.wording.text(selection.language), used)
            )

    @property
    def sort_basis(self) -> str:
        """Indexes with the same one give a record the same sort values."""
        return f"{self.catalogue.engine.name}.{self._generation.dictionary_version}"

    def narrowed(self, *required: Condition) -> Condition:
        return AllOf(required, filters=tuple(each.condition for each in self.narrowings))

    def search(self, query: EngineQuery) -> EngineResult:
        narrowed = replace(query, condition=self.narrowed(query.condition))
        return self.catalogue.engine.search(self.target, narrowed)

    def count(self, condition: Condition = EVERYTHING) -> int:
        return self.search(EngineQuery(condition, Order(KEY), limit=0)).total

    def count_terms(self, field: str, terms: Sequence[str] | None) -> dict[str, TermCount] | None:
        if terms is not None and not terms:
            return {}
        return self.catalogue.engine.count_terms(self.target, self.narrowed(), field, terms)

    def terms(
        self, field: str, start: str = "", limit: int | None = None, *, backwards: bool = False
    ) -> list[str]:
        """Of all records, hidden and deleted ones too: count them before any is shown."""
        with self.catalogue.store.reading() as connection:
            number = self._generation.number
            return read_terms(connection, number, field, start, limit, backwards=backwards)

    def _linked_authorities(self) -> Condition:
        if (counts := self.count_terms(AUTHORITY, None)) is None:
            with self.catalogue.store.reading() as connection:
                chunks = in_chunks(
                    map(format_id, linked_authorities(connection)), MOST_TERMS_COUNTED
                )
            counts = {
                k: v
                for each in chunks
                for k, v in (self.count_terms(AUTHORITY, each) or {}).items()
            }
        return AnyOf(
            tuple(one_of(AUTHORITY, each) for each in in_chunks(counts, MOST_TERMS_COUNTED))
        )

    def _has_term(self, field: str, term: str) -> bool:
        databases = self.scope.visible_databases.values()
        filters = (
            one_of(field, [term]),
            one_of(DATABASE, (str(each.number) for each in databases)),
            visibility(self.scope, self._withdrawn).condition,
        )
        counting = EngineQuery(AllOf(filters=filters), Order(KEY), limit=0)
        return bool(self.catalogue.engine.search(self.target, counting).total)

    @cached_property
    def _holdings(self) -> list[str]:
        return self.terms(HOLDING)


def current_scope(catalogue: Catalogue, audience: Audience, groups: Groups = None) -> Scope:
    """What `audience` can search. It asks no engine, so forms show while that is down."""
    engine = catalogue.engine.name
    with catalogue.store.reading() as connection:
        live = live_state(connection, engine)
    newest = catalogue.layout(live.newest_dictionary if live else None)
    built = catalogue.layout(live.generation.dictionary_version) if live else newest
    return Scope(built, newest, Selection(audience=audience, groups=groups))
