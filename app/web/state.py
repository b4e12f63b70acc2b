"""A search as its address holds it. Every state of a search is in its address."""

import re
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import Any, Self

from flask import url_for
from werkzeug.datastructures import MultiDict

from analyzers.phrasing import current_language
from app.api.access import current_audience, current_groups
from app.errors import InvalidRequest
from app.search.headings import Entry, Reference
from app.search.requests import Pair, Row, SearchRequest, parse_pairs
from app.web.links import page_url
from mappings.dictionary.model import RELEVANCE, RESTRICTIONS

PAGE_SIZE = 20


@dataclass(frozen=True)
class SearchState:
    query: str = ""
    syntax: str = "simple"
    index: str | None = None
    rows: tuple[Row, ...] = ()
    database: str | None = None
    partial: str | None = None
    restrictions: tuple[Pair, ...] = ()
    filters: tuple[Pair, ...] = ()
    headings: tuple[Pair, ...] = ()
    sort: str = RELEVANCE
    page: int = 1

    @classmethod
    def from_arguments(cls, arguments: MultiDict[str, str]) -> Self:
        page = arguments.get("page") or "1"
        if not re.fullmatch("[1-9][0-9]{0,6}", page):
            raise InvalidRequest(f"'{page}' is not a page number.")
        parts = list(vars(Row()))
        rows = (
            Row(**{part: value for part, value in zip(parts, row, strict=True) if value})
            for row in zip_longest(*(arguments.getlist(f"row_{part}") for part in parts))
        )
        return cls(
            query=arguments.get("q", ""),
            syntax=arguments.get("syntax") or "simple",
            index=arguments.get("index") or None,
            rows=tuple(row for row in rows if row.text.strip()),
            database=arguments.get("database") or None,
            partial=arguments.get("partial") or None,
            restrictions=_restrictions(arguments),
            filters=parse_pairs("filter", arguments.getlist("filter")),
            headings=parse_pairs("heading", arguments.getlist("heading")),
            sort=arguments.get("sort") or RELEVANCE,
            page=int(page),
        )

    def request(self, **changes: Any) -> SearchRequest:
        same = {name: value for name, value in vars(self).items() if name != "page"}
        paging = {"limit": PAGE_SIZE, "offset": (self.page - 1) * PAGE_SIZE}
        return SearchRequest(
            **{
                **same,
                **paging,
                "audience": current_audience(),
                "groups": current_groups(),
                "language": current_language(),
                **changes,
            }
        )

    def selection(self) -> dict[str, Any]:
        """The arguments of a Selection."""
        return self.request().selection()

    def without_query(self) -> Self:
        parts = {name: getattr(self, name) for name in self.selection().keys() & vars(self).keys()}
        return type(self)(**parts)

    def values_of(self, restriction: str) -> list[str]:
        return [value for name, value in self.restrictions if name == restriction]

    def range_of(self, restriction: str) -> tuple[str, str]:
        """As the two boxes of a form hold it."""
        value = next(iter(self.values_of(restriction)), "")
        if value.startswith((">=", "<=")):
            return (value[2:], "") if value[0] == ">" else ("", value[2:])
        low, dots, high = value.partition("..")
        return low, high if dots else low

    def arguments(self) -> list[tuple[str, str]]:
        """Those that differ from their defaults."""
        pairs = [
            ("q", self.query),
            ("syntax", self.syntax != "simple" and self.syntax),
            ("index", self.index),
            ("database", self.database),
            ("partial", self.partial),
            *self.restrictions,
            *(("filter", "=".join(pair)) for pair in self.filters),
            *(("heading", "=".join(pair)) for pair in self.headings),
            ("sort", self.sort != RELEVANCE and self.sort),
            ("page", self.page > 1 and str(self.page)),
        ]
        of_rows = [(f"row_{p}", value) for row in self.rows for p, value in vars(row).items()]
        return of_rows + [(name, value) for name, value in pairs if value]

    def changed(self, **changes: Any) -> Self:
        """From its first page, unless the changes name another."""
        return replace(self, **{"page": 1, **changes})

    def toggled(self, kind: str, pair: Pair) -> Self:
        """With that filter, restriction or heading, or without it where it has it."""
        pairs = getattr(self, kind)
        others = tuple(each for each in pairs if each != pair)
        return self.changed(**{kind: others if others != pairs else (*others, pair)})

    def url(self, name: str = "results", /, **values: Any) -> str:
        return page_url(name, **self._by_name(), **values)

    def explain_url(self, record_id: str | None = None) -> str:
        return url_for("tools.explanation", id=record_id, **self._by_name())

    def staff_url(self, endpoint: str) -> str:
        return url_for(endpoint, **self.changed()._by_name())

    def hits_url(self, entry: Entry | Reference) -> str:
        return self.changed(headings=(*self.headings, entry.narrowing)).url()

    def _by_name(self) -> dict[str, Any]:
        return MultiDict(self.arguments()).to_dict(flat=False)


def _restrictions(arguments: MultiDict[str, str]) -> tuple[Pair, ...]:
    pairs = list(parse_pairs("restriction", arguments.getlist("restrict")))
    for name in RESTRICTIONS:
        low, high = (arguments.get(f"{name}.{end}", "").strip() for end in ("from", "to"))
        ranged = low if low == high else f"{low}..{high}"
        pairs += [(name, v.strip()) for v in (*arguments.getlist(name), ranged) if v.strip()]
    # An address has room only for restrictions that exist, so another is refused here.
    for name, _ in pairs:
        if name not in RESTRICTIONS:
            raise InvalidRequest(f"There is no restriction '{name}'.")
    return tuple(dict.fromkeys(pairs))
