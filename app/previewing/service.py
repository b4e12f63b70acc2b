"""Preview: it changes nothing in the catalogue."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from typing import Any

from analyzers.phrasing import gettext
from app.catalogue.dictionaries import check_dictionary
from app.context import Catalogue
from app.errors import InvalidRequest
from app.previewing.results import ResultChanges, Side, result_changes
from app.previewing.technical_data import TechnicalChange, technical_changes
from app.previewing.terms import PartChanges, term_changes
from app.previewing.trial import sample_of, trial_catalogue
from app.search.rebuilding import reasons_to_rebuild
from app.search.requests import SearchRequest
from app.store.records import count_records
from mappings.dictionary.model import Dictionary
from mappings.layout import Layout
from mappings.staleness import Stale, stale_parts

USUAL_SAMPLE, LARGEST_SAMPLE_ONLINE, MOST_QUERIES = 1000, 5000, 10


@dataclass(frozen=True)
class Preview:
    changed_files: Sequence[str]
    needs_rebuild: bool
    stale: Sequence[Stale]
    """What the live index would lack."""
    records: int
    sample: int
    """How many of the records the terms were compared on; 0 where no term can change."""
    terms: Sequence[PartChanges]
    results: Sequence[ResultChanges]
    """On the sample, if there is one, and else on the whole catalogue."""
    technical_data: Sequence[TechnicalChange]
    """In the whole catalogue."""


def preview(
    catalogue: Catalogue,
    proposed: Dictionary,
    queries: Sequence[str] = (),
    syntax: str = "simple",
    sample: int = USUAL_SAMPLE,
) -> Preview:
    """Compares `proposed` with the newest dictionary."""
    if len(queries) > MOST_QUERIES:
        raise InvalidRequest(
            gettext("A preview takes at most %(most)s queries.", most=MOST_QUERIES)
        )
    check_dictionary(catalogue, proposed)
    before, after = catalogue.layout(), Layout(proposed)
    asked = [("query", query, _request(query=query, syntax=syntax)) for query in queries]
    searches = [*asked, *_changed_parts(before.dictionary, proposed)]
    with catalogue.store.reading() as connection:
        total = count_records(connection)
    records = []
    if stale_parts(before, after):
        records = sample_of(catalogue, sample, [request for _, _, request in asked])
    with ExitStack() as stack:
        sides = [Side(catalogue), Side(catalogue, after)]
        if records and searches:
            trials = (trial_catalogue(each.dictionary, records) for each in (before, after))
            sides = [Side(stack.enter_context(trial)) for trial in trials]
        results = [result_changes(*each, *sides) for each in searches]
    stale = reasons_to_rebuild(catalogue, after)
    with catalogue.store.reading() as connection:
        terms = term_changes(connection, before, after, records)
        technical_data = technical_changes(connection, before.dictionary, proposed)
    return Preview(
        changed_files=[
            n for n, text in proposed.files.items() if before.dictionary.files.get(n) != text
        ],
        needs_rebuild=bool(stale),
        stale=stale,
        records=total,
        sample=len(records),
        terms=terms,
        results=results,
        technical_data=technical_data,
    )


def _request(**options: Any) -> SearchRequest:
    return SearchRequest(audience="staff", with_facets=False, **options)


def _changed_parts(
    before: Dictionary, after: Dictionary
) -> Iterator[tuple[str, str, SearchRequest]]:
    is_switched = before.uses_partial_indexes != after.uses_partial_indexes
    for name in {**before.partial_indexes, **after.partial_indexes}:
        if is_switched or before.partial_indexes.get(name) != after.partial_indexes.get(name):
            yield "partial index", name, _request(partial=name)
    for name in {**before.virtual_files, **after.virtual_files}:
        if before.virtual_files.get(name) != after.virtual_files.get(name):
            yield "virtual file", name, _request(database=name)
