"""Doublet checks: stored records that may describe the same thing as one that is being saved."""

from contextlib import suppress
from dataclasses import dataclass

from analyzers.phrasing import gettext
from app.authorities.likeness import like_authorities
from app.catalogue.reading import FoundRecord, find_in, view_of
from app.context import Catalogue
from app.errors import InvalidRequest
from app.search.conditions import Condition
from app.search.engines.interface import EngineQuery, Order
from app.search.live import LiveIndex
from app.search.planning import plan
from app.search.readings import QueryReader
from app.search.requests import Selection
from app.search.tree import Phrase
from app.store.records import read_records, read_technical_data
from app.store.tables import now
from mappings.authorities.records import authority_of
from mappings.conversions.keys import forms_of
from mappings.dictionary.cataloguing import DoubletCheck
from mappings.dictionary.model import Database
from mappings.record import Record
from mappings.record_ids import format_id, parse_id, record_key
from mappings.record_view import RecordView
from mappings.technical_data import TechnicalData

_MOST_VALUES, _CANDIDATES = 20, 200


@dataclass(frozen=True)
class Doublet:
    found: FoundRecord
    reason: str


def find_doublets(
    catalogue: Catalogue,
    database: Database,
    record: Record,
    own_id: str | None = None,
    vocabulary: str = "",
) -> list[Doublet]:
    """Like authorities, or those of the first check that finds any. That needs the engine."""
    if like := _like_authorities(catalogue, database, record, own_id, vocabulary):
        return like
    index = LiveIndex(catalogue, Selection(audience="staff", database=str(database.number)))
    view = RecordView(record, index.scope.dictionary.formats[database.format])
    compared = [check for check in view.format.doublet_checks if not check.index]
    for check in view.format.doublet_checks:
        if not check.index or not (values := _values(index, check, view)):
            continue
        others = compared if check.found == "compare" else []
        doublets = [
            Doublet(
                each,
                gettext(
                    "the same %(names)s",
                    names=", ".join(
                        c.source.text for c in (check, *others) if _values(index, c, view)
                    ),
                ),
            )
            for each in _candidates(index, check, view, database)
            if each.id != own_id
            and not values.isdisjoint(_values(index, check, each.view))
            and all(_values(index, c, view) == _values(index, c, each.view) for c in others)
        ]
        if doublets or check.not_found == "stop":
            return doublets
    return []


def _like_authorities(
    catalogue: Catalogue, database: Database, record: Record, own_id: str | None, vocabulary: str
) -> list[Doublet]:
    dictionary, key = (
        catalogue.dictionary(),
        parse_id(own_id or "") or record_key(database.number, 0),
    )
    with catalogue.store.reading() as connection:
        technical = read_technical_data(connection, [key]).get(key) or TechnicalData(
            now(), vocabulary=vocabulary
        )
        own = authority_of(dictionary, key, record, technical)
        return [
            Doublet(find_in(connection, dictionary, each.id, "staff"), reason)
            for each, reason in (like_authorities(connection, dictionary, own) if own else ())
        ]


def _candidates(
    index: LiveIndex, check: DoubletCheck, view: RecordView, database: Database
) -> list[FoundRecord]:
    keys: dict[int, None] = {}
    for text in list(view.texts([check.source]))[:_MOST_VALUES]:
        # A text that is past the limits of a search, or an index that waits for its rebuild.
        with suppress(InvalidRequest):
            condition: Condition = plan(
                QueryReader(index.scope, Phrase(check.index or "", text)), ranked=True
            )
            keys |= dict.fromkeys(
                index.search(EngineQuery(condition, Order(None), _CANDIDATES)).keys
            )
    with index.catalogue.store.reading() as connection:
        found = read_records(connection, list(keys))
    return [
        FoundRecord(format_id(each.key), database, each, view_of(index.scope.dictionary, each))
        for each in found
    ]


def _values(index: LiveIndex, check: DoubletCheck, view: RecordView) -> set[tuple[str, str]]:
    """In a form in which spelling that means nothing is gone, each with its indicators."""
    dictionary, values = index.scope.dictionary, set()
    analyzer = (
        dictionary.mechanism_sets[dictionary.indexes[check.index].mechanism_set].analyzer()
        if check.index
        else None
    )
    for field in view.fields_of(check.source):
        for text in map(" ".join, check.source.groups(field)):
            forms = forms_of(text, analyzer)
            values |= {(form, field.indicators * check.indicators) for form in forms}
    return values
