"""Years as a facet has them, with hyphens for unknown digits, and ranges of them."""

import re
from functools import cache
from typing import NamedTuple

from app.search import ranges

_VALUE = re.compile(r"(?!0000|9999)(?=.{4}\Z)[0-9]+-*")
_LAST_YEAR = 9999


class Years(NamedTuple):
    """Both ends are included."""

    first: int
    last: int

    def holds(self, other: "Years") -> bool:
        return self.first <= other.first and other.last <= self.last

    def as_filter(self) -> str:
        return f"{self.first}..{self.last}"

    def __str__(self) -> str:
        first = str(self.first) if self.first else "…"
        last = str(self.last) if self.last < _LAST_YEAR else "…"
        return first if self.first == self.last else f"{first}–{last}"


ALL_YEARS = Years(0, _LAST_YEAR)


def years_of(value: str) -> Years | None:
    """198- gives 1980 to 1989. 0000 and 9999 stand for no year."""
    if not _VALUE.fullmatch(value):
        return None
    return Years(int(value.replace("-", "0")), int(value.replace("-", "9")))


def read_years(text: str) -> Years | None:
    """Of a range such as 1990..1999 or ..1999; None for a text that is no range."""
    if ".." not in text:
        return None
    low, high = ranges.read_range(text, ranges.year)
    return Years(low or 0, _LAST_YEAR if high is None else high)


def values_within(years: Years) -> list[str]:
    """Every value that lies wholly in the range."""
    return [
        value
        for size in (1, 10, 100, 1000)
        for value in _values(size)[-(-years.first // size) : (years.last + 1) // size]
        if value not in ("0000", "9999")
    ]


@cache
def _values(size: int) -> list[str]:
    known = 5 - len(str(size))
    return [f"{start:04}"[:known].ljust(4, "-") for start in range(0, _LAST_YEAR + 1, size)]
