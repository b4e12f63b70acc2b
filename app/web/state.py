"""A search as its address holds it. Every state of a search is in its address."""

import re
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import Any, Self
from urllib.parse import parse_qsl, urlencode

from flask import request, url_for
from werkzeug.datastructures import MultiDict

from analyzers.phrasing import current_language, gettext
from app.api.access import current_audience, current_groups
from app.errors import InvalidRequest
from app.search.combining import too_many_combined
from app.search.headings import Entry, Reference
from app.search.histograms import narrowed_to
from app.search.limits import MOST_COMBINED
from app.search.requests import Pair, Row, SearchRequest, parse_pairs
from app.search.years import Years, read_years
from app.web.links import page_url, partial_in_path
from mappings.dictionary.model import RELEVANCE, RESTRICTIONS

PAGE_SIZE = 20

_YEARS_FORM = re.compile(r"filter\.(\w+)\.from")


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
    combined: tuple[tuple[str, "SearchState"], ...] = ()
    sort: str = RELEVANCE
    as_list: bool = False
    """For staff, who otherwise get a table."""
    page: int = 1

    @classmethod
    def from_text(cls, text: str, depth: int = 0) -> Self:
        return cls.from_arguments(MultiDict(parse_qsl(text)), depth)

    @classmethod
    def from_arguments(cls, arguments: MultiDict[str, str], depth: int = 0) -> Self:
        """`depth` counts the combinations that it is a part of."""
        if depth > MOST_COMBINED:
            raise too_many_combined()
        combined = (each.partition(":") for each in arguments.getlist("with"))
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
            filters=_filters(arguments),
            headings=parse_pairs("heading", arguments.getlist("heading")),
            sort=arguments.get("sort") or RELEVANCE,
            combined=tuple(
                (joiner, cls.from_text(text, depth + 1)) for joiner, _, text in combined
            ),
            as_list=arguments.get("view") == "list",
            page=place_number(arguments, "page") or 1,
        )

    def request(self, **changes: Any) -> SearchRequest:
        same = {
            name: value for name, value in vars(self).items() if name not in ("page", "as_list")
        }
        same["combined"] = [(operator, each.request()) for operator, each in self.combined]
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
            *(("with", f"{operator}:{each.as_text()}") for operator, each in self.combined),
            ("view", self.as_list and "list"),
            ("sort", self.sort != RELEVANCE and self.sort),
            ("page", self.page > 1 and str(self.page)),
        ]
        of_rows = [(f"row_{p}", value) for row in self.rows for p, value in vars(row).items()]
        return of_rows + [(name, value) for name, value in pairs if value]

    def as_text(self) -> str:
        """What it finds, whatever the page, the order and the view."""
        return urlencode(self.changed(sort=RELEVANCE, as_list=False).arguments())

    def is_a_search(self) -> bool:
        """Whether it says more than in which part of the catalogue the reader is."""
        return self != SearchState(database=self.database, partial=self.partial)

    def changed(self, **changes: Any) -> Self:
        """From its first page, unless the changes name another."""
        return replace(self, **{"page": 1, **changes})

    def toggled(self, kind: str, pair: Pair) -> Self:
        """With that filter, restriction or heading, or without it where it has it."""
        pairs = getattr(self, kind)
        others = tuple(each for each in pairs if each != pair)
        return self.changed(**{kind: others if others != pairs else (*others, pair)})

    def in_years(self, facet: str, years: Years) -> Self:
        return self.changed(filters=narrowed_to(self.filters, facet, years))

    def typed_years(self, facet: str) -> tuple[str, str]:
        """As the two boxes of a form hold them."""
        ranges = (value for name, value in self.filters if name == facet and read_years(value))
        low, _, high = next(ranges, "").partition("..")
        return low, high

    def url(self, name: str = "results", /, **values: Any) -> str:
        return page_url(name, **{**self._by_name(), "partial": self.partial, **values})

    def hit_url(self, record_id: str, rank: int, name: str = "record") -> str:
        """Of a record that knows its place in this result."""
        on_its_page = self.changed(page=(rank - 1) // PAGE_SIZE + 1)
        return on_its_page.url(name, record_id=record_id, hit=rank)

    def explain_url(self, record_id: str | None = None) -> str:
        return url_for("tools.explanation", id=record_id, **self._by_name())

    def staff_url(self, endpoint: str, **values: Any) -> str:
        return url_for(endpoint, **self._by_name(), **values)

    def hits_url(self, entry: Entry | Reference) -> str:
        return self.changed(headings=(*self.headings, entry.narrowing)).url()

    def _by_name(self) -> dict[str, Any]:
        return MultiDict(self.arguments()).to_dict(flat=False)


def current_state() -> SearchState:
    """That of this page, whose path may name a partial index."""
    state = SearchState.from_arguments(request.args)
    return replace(state, partial=partial_in_path() or state.partial)


def place_number(arguments: MultiDict[str, str], name: str) -> int | None:
    """Of a page or a hit, from 1."""
    if not (text := arguments.get(name)):
        return None
    if not re.fullmatch("[1-9][0-9]{0,6}", text):
        if name == "page":
            raise InvalidRequest(gettext("'%(text)s' is not a page number.", text=text))
        raise InvalidRequest(gettext("'%(text)s' is not the number of a hit.", text=text))
    return int(text)


def _filters(arguments: MultiDict[str, str]) -> tuple[Pair, ...]:
    """The two boxes under a histogram replace the ranges of their facet."""
    pairs = parse_pairs("filter", arguments.getlist("filter"))
    for facet in (match[1] for name in arguments if (match := _YEARS_FORM.fullmatch(name))):
        pairs = tuple(pair for pair in pairs if pair[0] != facet or ".." not in pair[1])
        ends = [arguments.get(f"filter.{facet}.{end}", "").strip() for end in ("from", "to")]
        pairs += ((facet, "..".join(ends)),) * any(ends)
    return pairs


def _restrictions(arguments: MultiDict[str, str]) -> tuple[Pair, ...]:
    pairs = list(parse_pairs("restriction", arguments.getlist("restrict")))
    for name in RESTRICTIONS:
        low, high = (arguments.get(f"{name}.{end}", "").strip() for end in ("from", "to"))
        ranged = low if low == high else f"{low}..{high}"
        pairs += [(name, v.strip()) for v in (*arguments.getlist(name), ranged) if v.strip()]
    # An address has room only for restrictions that exist, so another is refused here.
    for name, _ in pairs:
        if name not in RESTRICTIONS:
            raise InvalidRequest(gettext("There is no restriction '%(name)s'.", name=name))
    return tuple(dict.fromkeys(pairs))
