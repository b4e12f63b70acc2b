"""Print lists: a result as a table whose columns are profiles."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from analyzers.options import suggest
from analyzers.phrasing import gettext, thousands
from app.catalogue.reading import as_seen_by, view_of
from app.context import Catalogue
from app.errors import InvalidRequest, NotFound
from app.search.conditions import OneOf
from app.search.engines.interface import EngineQuery
from app.search.live import LiveIndex
from app.search.planning import plan
from app.search.readings import QueryReader
from app.search.requests import SearchRequest
from app.search.sorting import order_of
from app.search.syntax import parse_request
from app.store.records import read_records
from mappings.dictionary.cataloguing import Column, PrintList
from mappings.dictionary.model import RELEVANCE, Audience, Dictionary
from mappings.display import shown_lines
from mappings.record_ids import database_of
from mappings.record_view import RecordView
from mappings.restriction_values import HOLDING, holding_term
from mappings.selectors import ITEM_PREFIX
from mappings.wording import Wording

MOST_PRINTED = {"staff": 5000, "opac": 500}


@dataclass(frozen=True)
class Printed:
    title: str
    header: str
    footer: str
    columns: Sequence[tuple[str, int | None]]
    """Each heading, with its width in percent."""
    rows: Sequence[Sequence[Sequence[str]]]
    """A cell has lines."""


def print_lists(dictionary: Dictionary, audience: Audience) -> dict[str, PrintList]:
    return {
        name: each
        for name, each in dictionary.print_lists.items()
        if audience == "staff" or each.opac
    }


def print_list(catalogue: Catalogue, name: str, request: SearchRequest, user: str = "") -> Printed:
    index = LiveIndex(catalogue, request)
    dictionary, language = index.scope.dictionary, request.language
    if not (wanted := (offered := print_lists(dictionary, request.audience)).get(name)):
        raise NotFound(
            gettext(
                "There is no print list '%(name)s'. %(fix)s", name=name, fix=suggest(name, offered)
            )
        )
    views = list(
        _views(
            index,
            wanted,
            replace(request, sort=wanted.sort or RELEVANCE)
            if request.sort == RELEVANCE
            else request,
        )
    )
    moment = datetime.now()
    facts = {
        "query": request.query,
        "total": thousands(len(views)),
        "date": f"{moment:%Y-%m-%d}",
        "time": f"{moment:%H:%M}",
        "user": user,
    }

    def filled(wording: Wording | None) -> str:
        return (
            re.sub(r"\{(\w+)\}", lambda m: facts.get(m[1], m[0]), wording.text(language))
            if wording
            else ""
        )

    def cell(view: RecordView, column: Column) -> list[str]:
        profile = view.format.profiles.get(column.profile)
        return shown_lines(view, profile, language) if profile else []

    formats = [*map(dictionary.format_of, index.scope.databases), *dictionary.formats.values()]
    wordings = (
        c.wording or next(f.profiles[c.profile].wording for f in formats if c.profile in f.profiles)
        for c in wanted.columns
    )
    return Printed(
        wanted.wording.text(language),
        filled(wanted.header),
        filled(wanted.footer),
        [
            (each.text(language), column.width)
            for each, column in zip(wordings, wanted.columns, strict=True)
        ],
        [[cell(view, column) for column in wanted.columns] for view in views],
    )


def _views(index: LiveIndex, wanted: PrintList, request: SearchRequest) -> Iterator[RecordView]:
    scope, most = index.scope, MOST_PRINTED[request.audience]
    tree, sort = parse_request(scope, request)
    order = order_of(scope, sort, has_words=bool(request.query.strip() or request.rows))
    found = index.search(
        EngineQuery(plan(QueryReader(scope, tree), ranked=order.field is None), order, most)
    )
    if found.total > most:
        raise InvalidRequest(
            gettext(
                "A print list has at most %(most)s records, and this has %(total)s. "
                "Narrow the search.",
                most=thousands(most),
                total=thousands(found.total),
            )
        )
    with index.catalogue.store.reading() as connection:
        records = list(
            as_seen_by(
                connection, request.audience, scope.dictionary, read_records(connection, found.keys)
            )
        )
    views = [(database_of(each.key), view_of(scope.dictionary, each)) for each in records]
    if wanted.per == "item":
        # Only the items for which a partial index or a restriction took the record.
        held = [
            set(n.condition.values)
            for n in index.narrowings
            if n.field == HOLDING and isinstance(n.condition, OneOf)
        ]
        views = [
            (d, view.with_just(item))
            for d, view in views
            for item in view.items
            if all(holding_term(item) in terms for terms in held)
        ]
        field = scope.built.sort_fields.get(order.field or "")
        if field and any(
            s.tag.startswith(ITEM_PREFIX) for each in field.sources.values() for s in each
        ):
            views.sort(
                key=lambda each: (
                    field.analyzer().terms(each[1].first(field.sources.get(each[0], ())))
                    or ["\uffff"]
                ),
                reverse=order.descending,
            )
    return (view for _, view in views)
