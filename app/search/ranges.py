"""Ranges as people write them: 100..200, 100-200, >=100, ..200, 100-, or one value."""

import calendar
import re
from collections.abc import Callable
from datetime import date

from analyzers.phrasing import gettext
from app.errors import InvalidRequest

Span = tuple[int, int]
"""The first and last whole number that a value stands for."""
Range = tuple[int | None, int | None]

_COMPARISON = re.compile(r"([<>]=?)\s*(.*)")
_NUMBER = r"[0-9]{1,12}(?:[.,][0-9]+)?"
_WITH_HYPHEN = re.compile(rf"({_NUMBER})\s*[-–]\s*({_NUMBER})")
_OPEN_HYPHEN = re.compile(r"\A[-–](?=\s*[0-9])|(?<=[0-9])\s*[-–]\Z")
_DATE = re.compile(r"([0-9]{4})(?:-?([0-9]{2})(?:-?([0-9]{2}))?)?")


def read_range(text: str, read: Callable[[str], Span]) -> Range:
    """Both ends are included; None leaves one open."""
    text = text.strip()
    if comparison := _COMPARISON.fullmatch(text):
        first, last = read(comparison[2])
        ranges = {">=": (first, None), ">": (last + 1, None), "<=": (None, last)}
        return ranges.get(comparison[1], (None, first - 1))
    start, dots, end = (part.strip() for part in _OPEN_HYPHEN.sub("..", text).partition(".."))
    pair = _WITH_HYPHEN.fullmatch(text)
    if pair and not (read is days and len(pair[2]) < 4):
        start, end = pair.groups()
        if read is year and len(start) == 4 and len(end) <= 2:
            end = start[: -len(end)] + end
    elif not dots or not (start or end):
        return read(text)
    low, high = read(start)[0] if start else None, read(end)[1] if end else None
    if low is not None and high is not None and low > high:
        raise InvalidRequest(
            gettext("The range %(text)s runs backwards. Put the lower end first.", text=text)
        )
    return low, high


def whole_number(text: str) -> Span:
    if not re.fullmatch("[0-9]{1,12}", text):
        raise InvalidRequest(
            gettext("'%(text)s' is not a whole number. Write it like 120, or 100..300.", text=text)
        )
    return int(text), int(text)


def year(text: str) -> Span:
    if not re.fullmatch("[0-9]{1,4}", text):
        raise InvalidRequest(gettext("'%(text)s' is not a year. Write it like 1990.", text=text))
    return int(text), int(text)


def cents(text: str) -> Span:
    if not (match := re.fullmatch("([0-9]{1,12})(?:[.,]([0-9]{1,2}))?", text)):
        raise InvalidRequest(
            gettext("'%(text)s' is not an amount. Write it like 12.50, or 10..25.", text=text)
        )
    amount = int(match[1]) * 100 + int((match[2] or "").ljust(2, "0"))
    return amount, amount


def days(text: str) -> Span:
    """The days of a year, a month or a date, as ordinals."""
    try:
        if not (match := _DATE.fullmatch(text)):
            raise ValueError
        number, month, day = match.groups()
        first = date(int(number), int(month or 1), int(day or 1))
        last_month = int(month or 12)
        last_day = int(day or calendar.monthrange(first.year, last_month)[1])
        return first.toordinal(), date(first.year, last_month, last_day).toordinal()
    except ValueError:
        raise InvalidRequest(
            gettext(
                "'%(text)s' is not a date. Write it like 2024-05-17, 2024-05 or 2020..2024.",
                text=text,
            )
        ) from None


def day_or_none(text: str) -> date | None:
    """One whole date; None for an empty text."""
    try:
        return date.fromisoformat(text.strip()) if text.strip() else None
    except ValueError:
        raise InvalidRequest(
            gettext("'%(text)s' is not a date. Write it like 2024-05-17.", text=text)
        ) from None
