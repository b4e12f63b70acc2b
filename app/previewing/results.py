"""How the hits of a search differ between two dictionaries."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from app.catalogue.reading import find_record
from app.context import Catalogue
from app.errors import InvalidRequest
from app.search.requests import SearchRequest
from app.search.service import matching_keys, search
from mappings.display import summarize
from mappings.layout import Layout
from mappings.record_ids import format_id

_MOST_SHOWN = 5


class Side(NamedTuple):
    """A catalogue, searched by its own dictionary or by a proposed one."""

    catalogue: Catalogue
    proposed: Layout | None = None


@dataclass(frozen=True)
class Title:
    id: str
    title: str | None


@dataclass(frozen=True)
class Outcome:
    total: int | None
    """None where the search is refused."""
    refusal: str | None
    first: Sequence[Title]


@dataclass(frozen=True)
class ResultChanges:
    kind: str
    """Query, partial index or virtual file."""
    name: str
    before: Outcome
    after: Outcome
    gained: Sequence[Title]
    """The first few."""
    lost: Sequence[Title]
    gained_count: int
    lost_count: int

    @property
    def is_reordered(self) -> bool:
        return [t.id for t in self.before.first] != [t.id for t in self.after.first]


def result_changes(
    kind: str, name: str, request: SearchRequest, before: Side, after: Side
) -> ResultChanges:
    (was, old), (becomes, new) = _outcome(before, request), _outcome(after, request)
    gained, lost = _titles(after, new - old), _titles(before, old - new)
    return ResultChanges(kind, name, was, becomes, gained, lost, len(new - old), len(old - new))


def _outcome(side: Side, request: SearchRequest) -> tuple[Outcome, set[int]]:
    try:
        keys = set(matching_keys(side.catalogue, request, side.proposed))
        hits = search(side.catalogue, replace(request, limit=_MOST_SHOWN), side.proposed).hits
    except InvalidRequest as error:
        return Outcome(None, str(error), []), set()
    return Outcome(len(keys), None, [Title(hit.id, hit.summary.title) for hit in hits]), keys


def _titles(side: Side, keys: set[int]) -> list[Title]:
    found = (find_record(side.catalogue, format_id(k), "staff") for k in sorted(keys)[:_MOST_SHOWN])
    return [Title(each.id, summarize(each.view).title) for each in found]
