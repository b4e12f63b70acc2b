"""Shelf neighbours: the records that stand before and after a shelfmark."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Literal, NamedTuple

from analyzers.options import is_plain
from analyzers.phrasing import gettext
from app.catalogue.reading import FoundRecord, as_seen_by, key_of
from app.context import Catalogue
from app.errors import InvalidRequest, NotFound
from app.search.conditions import AllOf, Between, one_of
from app.search.engines.interface import EngineQuery, Order
from app.search.holdings import partial_index_test
from app.search.limits import LONGEST_VALUE
from app.search.live import LiveIndex
from app.search.requests import Selection
from app.search.scope import Scope
from app.search.walking import JUST_AFTER, Walk
from app.store.records import read_records
from mappings.display import Summary, summarize
from mappings.layout import KEY, AnalyzedField, browse_field
from mappings.record_ids import database_of, format_id
from mappings.record_view import RecordView
from mappings.restriction_values import item_of_holding
from mappings.shelves import SHELF, reads_items, shelf_key, shelf_prefix

Side = Literal["around", "before", "after"]


class Spot(NamedTuple):
    """A place on a shelf. Records with one shelfmark stand in the order of their ids."""

    order: str
    """The name of the browse index that gives it."""
    place: str | None
    """The location whose items stand there; None for all records with a number in the index."""
    shelfmark: str = ""
    record_id: str | None = None


class Neighbour(NamedTuple):
    spot: Spot
    shown_shelfmark: str
    summary: Summary


@dataclass(frozen=True)
class Shelf:
    spot: Spot
    before: Sequence[Neighbour]
    after: Sequence[Neighbour]
    is_at_the_spot: bool
    """Whether the first of `after` is what was asked for, and not just what follows it."""
    earlier: Spot | None
    later: Spot | None
    """What to page on from, where there is more."""
    up_to_date: bool


def read_shelf(
    catalogue: Catalogue, selection: Selection, spot: Spot, side: Side = "around", size: int = 20
) -> Shelf:
    return _Aisle(LiveIndex(catalogue, selection), spot).stretch(side, size)


def shelf_of_record(
    catalogue: Catalogue, selection: Selection, found: FoundRecord, size: int = 5
) -> tuple[Shelf | None, list[Spot]]:
    """The stretch around its first spot, and all its spots."""
    index = LiveIndex(catalogue, selection)
    spots = _spots(index.scope, found)
    return _Aisle(index, spots[0]).stretch("around", size) if spots else None, spots


def _shelf_fields(scope: Scope) -> dict[str, AnalyzedField]:
    return {
        name: field
        for name, entry in scope.offered(scope.dictionary.browse_indexes).items()
        if entry.shelf and (field := scope.built.browse_fields.get(browse_field(name)))
    }


def _spots(scope: Scope, found: FoundRecord) -> list[Spot]:
    """Those of its items; or else its own first shelfmark, or else its first class number."""
    database = found.database.number
    if database not in scope.databases or not scope.built.dictionary.database_numbered(database):
        return []
    view, fields = scope.built.view(database, found.stored.record), _shelf_fields(scope)
    of_items = [name for name, field in fields.items() if reads_items(field, database)]
    if of_items and any(item.shelfmark for item in view.items):
        items = filter(partial_index_test(scope), view.items)
        spots = [Spot(of_items[0], item.place, item.shelfmark, found.id) for item in items]
    else:
        spots = [
            Spot(name, None, text, found.id)
            for name in dict.fromkeys([*of_items, *fields])
            for text in view.all_texts(fields[name].sources.get(database, ()))
        ]
    distinct: dict[tuple[str | None, str], Spot] = {}
    for spot in spots:
        if key := shelf_key(fields[spot.order].analyzer(), spot.shelfmark):
            distinct.setdefault((spot.place, key if spot.place is not None else ""), spot)
    return list(distinct.values())


class _Aisle:
    """One shelf, which can be walked both ways from a spot."""

    def __init__(self, index: LiveIndex, spot: Spot) -> None:
        if not (field := _shelf_fields(index.scope).get(spot.order)):
            raise NotFound(gettext("There is no shelf '%(name)s'.", name=spot.order))
        if len(spot.place or "") > LONGEST_VALUE or not is_plain(spot.place or ""):
            raise InvalidRequest(gettext("That is not the code of a location."))
        self._index, self._spot, self._field = index, spot, field
        self._terms_in = field.name if spot.place is None else SHELF
        self._prefix = "" if spot.place is None else shelf_prefix(field, spot.place)
        self._walk = Walk(index, self._terms_in, self._prefix)
        self._counts_as_held = partial_index_test(index.scope)

    def stretch(self, side: Side, size: int) -> Shelf:
        record = key_of(self._spot.record_id) if self._spot.record_id else 0
        wanted_before = {"around": size // 2, "before": size, "after": 0}[side]
        # The first page after a spot starts just past its record.
        record += side == "after"
        before = list(islice(self._along(record, wanted_before + 1, True), wanted_before + 1))
        shown_before = before[:wanted_before][::-1]
        room = 0 if side == "before" else size - len(shown_before)
        after = list(islice(self._along(record, room + 1, False), room + 1))
        shown = [*shown_before, *after[:room]]
        return Shelf(
            self._spot,
            shown_before,
            after[:room],
            side == "around" and bool(after) and self._is_the_spot(after[0].spot),
            (shown[0].spot if shown else self._spot) if before[wanted_before:] else None,
            (shown[-1].spot if shown else self._spot) if after[room:] else None,
            self._index.up_to_date,
        )

    def _is_the_spot(self, other: Spot) -> bool:
        is_alike = self._term(other.shelfmark) == self._term(self._spot.shelfmark)
        return is_alike and self._spot.record_id in (None, other.record_id)

    def _along(self, record: int, batch: int, backwards: bool) -> Iterator[Neighbour]:
        """From that record at the spot's shelfmark on, or else those before it, nearest first."""
        if not self._may_hold_any():
            return
        term = self._term(self._spot.shelfmark)
        yield from self._sharing(term, record - backwards, batch, backwards)
        while True:
            start = term if backwards else term + JUST_AFTER
            terms = self._walk.take(start, batch, backwards=backwards)
            for term, count in terms:
                if count.records == 1:
                    yield from self._standing(term, [count.first_key])
                else:
                    yield from self._sharing(term, None, batch, backwards)
            if len(terms) < batch:
                return

    def _may_hold_any(self) -> bool:
        """A partial index's records have items in other places too, which are not worth reading."""
        scope, place = self._index.scope, self._spot.place
        if place is None or not scope.partial_index:
            return True
        items = map(item_of_holding, scope.holdings())
        return any(item.place == place and self._counts_as_held(item) for item in items)

    def _sharing(
        self, term: str, first: int | None, batch: int, backwards: bool
    ) -> Iterator[Neighbour]:
        """The records with one shelfmark, from the key `first` on."""
        while True:
            keys_left = Between(KEY, None, first) if backwards else Between(KEY, first, None)
            having = AllOf(filters=(one_of(self._terms_in, [term]), keys_left))
            keys = self._index.search(EngineQuery(having, Order(KEY, backwards), batch)).keys
            yield from self._standing(term, keys)
            if len(keys) < batch:
                return
            first = keys[-1] + (-1 if backwards else 1)

    def _standing(self, term: str, keys: Sequence[int]) -> Iterator[Neighbour]:
        """Those that the caller sees there: the index may be behind, or have a hidden subfield."""
        scope = self._index.scope
        with self._index.catalogue.store.reading() as connection:
            stored = read_records(connection, keys)
            records = list(as_seen_by(connection, scope.audience, scope.dictionary, stored))
        for each in records:
            view = scope.built.view(database := database_of(each.key), each.record)
            for text in self._shelfmarks(view, database):
                if self._term(text) == term:
                    spot = self._spot._replace(shelfmark=text, record_id=format_id(each.key))
                    yield Neighbour(spot, self._field.analyzer().display(text), summarize(view))
                    break

    def _shelfmarks(self, view: RecordView, database: int) -> Iterator[str]:
        if self._spot.place is None:
            return view.all_texts(self._field.sources.get(database, ()))
        held = filter(self._counts_as_held, view.items)
        return (item.shelfmark for item in held if item.place == self._spot.place)

    def _term(self, shelfmark: str) -> str:
        return self._prefix + shelf_key(self._field.analyzer(), shelfmark)
