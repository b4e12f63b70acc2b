"""The addresses that pages link to."""

import re
from typing import Any

from flask import request, url_for

from app.api.access import STAFF_PAGES, current_account

_PAGES_AROUND = 2
_WEB_ADDRESS = re.compile(r"(?:https?|ftp)://\S+", re.IGNORECASE)


def is_for_staff() -> bool:
    return request.path.split("/")[1] in ("staff", "admin")


def page_url(name: str, /, **values: Any) -> str:
    """Of a page of the catalogue: staff stay on their own side."""
    return url_for(f"{STAFF_PAGES if current_account() else 'pages'}.{name}", **values)


def part_of_catalogue() -> dict[str, str]:
    """The database and partial index of this page, which stay chosen from page to page."""
    return {name: value for name in ("database", "partial") if (value := request.args.get(name))}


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
    part: dict[str, Any] = {**part_of_catalogue(), "database": database}
    return page_url("results", q=f'"{phrase}"', index=index, **part)


def is_web_address(text: str) -> bool:
    return bool(_WEB_ADDRESS.fullmatch(text))
