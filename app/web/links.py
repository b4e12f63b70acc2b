"""The addresses that pages link to. Every state of a search is in its address."""

import re
from dataclasses import dataclass, replace
from typing import Any, Self

from flask import url_for
from werkzeug.datastructures import MultiDict

from app.errors import InvalidRequest
from app.search.facets import Filter, parse_filter
from app.search.service import SearchRequest
from mappings.dictionary.model import RELEVANCE

PAGE_SIZE = 20

_PAGES_AROUND = 2
_WEB_ADDRESS = re.compile(r"(?:https?|ftp)://\S+", re.IGNORECASE)


@dataclass(frozen=True)
class SearchState:
    query: str = ""
    index: str | None = None
    database: str | None = None
    filters: tuple[Filter, ...] = ()
    sort: str = RELEVANCE
    page: int = 1

    @classmethod
    def from_arguments(cls, arguments: MultiDict[str, str]) -> Self:
        page = arguments.get("page") or "1"
        if not re.fullmatch("[1-9][0-9]{0,6}", page):
            raise InvalidRequest(f"'{page}' is not a page number.")
        return cls(
            query=arguments.get("q", ""),
            index=arguments.get("index") or None,
            database=arguments.get("database") or None,
            filters=tuple(dict.fromkeys(map(parse_filter, arguments.getlist("filter")))),
            sort=arguments.get("sort") or RELEVANCE,
            page=int(page),
        )

    def request(self) -> SearchRequest:
        return SearchRequest(
            query=self.query,
            index=self.index,
            database=self.database,
            filters=self.filters,
            sort=self.sort,
            limit=PAGE_SIZE,
            offset=(self.page - 1) * PAGE_SIZE,
        )

    def arguments(self) -> list[tuple[str, str]]:
        """Those that differ from their defaults."""
        pairs = [
            ("q", self.query),
            ("index", self.index),
            ("database", self.database),
            *(("filter", f"{name}={value}") for name, value in self.filters),
            ("sort", self.sort != RELEVANCE and self.sort),
            ("page", self.page > 1 and str(self.page)),
        ]
        return [(name, value) for name, value in pairs if value]

    def url(self, **changes: Any) -> str:
        """This search with changes, from its first page unless they name another."""
        return replace(self, **{"page": 1, **changes})._url("pages.results")

    def toggled_url(self, facet: str, value: str) -> str:
        others = tuple(each for each in self.filters if each != (facet, value))
        return self.url(filters=others if others != self.filters else (*others, (facet, value)))

    def record_url(self, record_id: str) -> str:
        """The record's page, which can lead back here."""
        return self._url("pages.record", record_id=record_id)

    def _url(self, endpoint: str, **values: Any) -> str:
        values.update(MultiDict(self.arguments()).to_dict(flat=False))
        return url_for(endpoint, **values)


def page_numbers(page: int, last: int) -> list[int | None]:
    """The first page, the last and those around this one, with None for a gap."""
    near = range(max(1, page - _PAGES_AROUND), min(last, page + _PAGES_AROUND) + 1)
    numbers: list[int | None] = []
    previous = 0
    for number in sorted({1, last, *near}):
        numbers += [None, number] if number > previous + 1 else [number]
        previous = number
    return numbers


def heading_url(index: str, heading: str, database: str | None) -> str:
    phrase = re.sub('["“”„]', " ", heading)
    return SearchState(f'"{phrase}"', index, database).url()


def is_web_address(text: str) -> bool:
    return bool(_WEB_ADDRESS.fullmatch(text))
