"""What the statistics counters count when a record is saved or deleted."""

from collections import Counter
from collections.abc import Iterator

from mappings.dictionary.cataloguing import StatisticsCounter
from mappings.dictionary.model import Database, Dictionary
from mappings.items import LONGEST_CODE, Item
from mappings.record_view import RecordView

Tally = tuple[str, int, str, str]
"""A counter's name, a database's number, a location and a key."""


def tallies(
    dictionary: Dictionary,
    database: Database,
    action: str,
    before: RecordView | None,
    after: RecordView | None,
) -> Iterator[Tally]:
    """One for each thing counted."""
    for name, counter in dictionary.counters.items():
        if counter.databases is not None and dictionary.name_of(database) not in counter.databases:
            continue
        if counter.counts == "items" and counter.action in ("create", "delete"):
            view, other = (after, before) if counter.action == "create" else (before, after)
            items = _only_in(view, other)
        elif counter.action == action and (view := after or before):
            items = view.items
        else:
            continue
        if view and counter.counts == "items":
            yield from (
                (name, database.number, item.place * counter.by_location, _key(counter, view, item))
                for item in items
            )
        elif view:
            places = {item.place for item in items if counter.by_location} or {""}
            yield from (
                (name, database.number, place, _key(counter, view, None)) for place in places
            )


def _only_in(view: RecordView | None, other: RecordView | None) -> list[Item]:
    def identity(item: Item) -> object:
        return item.barcode or (item.place, item.shelfmark, item.volume)

    others = Counter(map(identity, other.items if other else ()))
    found = []
    for item in view.items if view else ():
        others[identity(item)] -= 1
        found += [item] * (others[identity(item)] < 0)
    return found


def _key(counter: StatisticsCounter, view: RecordView, item: Item | None) -> str:
    if not counter.key:
        return ""
    text = (view.with_just(item) if item else view).first([counter.key])
    return "".join(filter(str.isprintable, text)).strip()[:LONGEST_CODE]
