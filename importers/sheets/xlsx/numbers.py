"""A stored number as text. Its format tells whether it is a date, or has leading zeros."""

import math
import re
from collections.abc import Iterable
from datetime import datetime, time, timedelta
from decimal import Decimal
from functools import lru_cache

from importers.errors import FileError
from importers.limits import MAX_WORKBOOK_ENTRIES
from importers.sheets.xlsx.parts import Element

_PADDED = re.compile(r"(0{1,30})(?:\.(0{1,30}))?")
_INTEGER = re.compile(r"-?[0-9]+")
# A spreadsheet keeps this many digits of a number.
_PRECISION = 15
# Excel allows no longer format.
_LONGEST_FORMAT = 255
# Dates in East Asian forms, which openpyxl does not list.
_OTHER_DATE_FORMATS = frozenset(map(str, [*range(27, 37), *range(50, 59)]))


def cell_formats(styles: Iterable[Element]) -> dict[str, str]:
    """The number format of each style, by the style's number."""
    # Importing openpyxl takes longer than most commands do.
    from openpyxl.styles.numbers import BUILTIN_FORMATS

    codes = {str(number): code for number, code in BUILTIN_FORMATS.items()}
    codes |= dict.fromkeys(_OTHER_DATE_FORMATS, "yyyy-mm-dd")
    formats: dict[str, str] = {}
    for name, parent, attributes, _ in styles:
        number = attributes.get("numFmtId", "")[:10]
        if (parent, name) == ("numFmts", "numFmt"):
            codes[number] = attributes.get("formatCode", "")[:_LONGEST_FORMAT]
        elif (parent, name) == ("cellXfs", "xf"):
            formats[str(len(formats))] = codes.get(number, "")
        if len(codes) + len(formats) > MAX_WORKBOOK_ENTRIES:
            raise FileError(f"The workbook has more than {MAX_WORKBOOK_ENTRIES:,} formats.")
    return formats


def number_text(stored: str, code: str, from_1904: bool) -> str:
    try:
        number = float(stored)
    except ValueError:
        return stored
    if not math.isfinite(number):
        return stored
    if _is_date(code) and (date := _date_text(number, from_1904)):
        return date
    if _INTEGER.fullmatch(stored):
        text = stored
    elif abs(number) >= 10**_PRECISION:
        # The form in which a sheet shows that digits are lost.
        return f"{number:.{_PRECISION - 1}E}"
    else:
        text = f"{Decimal(f'{number:.{_PRECISION}g}'):f}"
    if padded := _PADDED.fullmatch(code):
        whole, _, fraction = text.partition(".")
        fraction = fraction.ljust(len(padded[2] or ""), "0")
        return whole.zfill(len(padded[1])) + (f".{fraction}" if fraction else "")
    return text


@lru_cache(maxsize=256)
def _is_date(code: str) -> bool:
    from openpyxl.styles.numbers import is_date_format

    return is_date_format(code)


def _date_text(serial: float, from_1904: bool) -> str | None:
    from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

    try:
        moment = from_excel(serial, MAC_EPOCH if from_1904 else WINDOWS_EPOCH)
    except (OverflowError, ValueError):
        return None
    if isinstance(moment, datetime) and moment.time() == time():
        return moment.date().isoformat()
    if moment is None or isinstance(moment, timedelta):
        return None
    return str(moment.isoformat(timespec="seconds"))
