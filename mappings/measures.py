"""Numbers and dates in catalogued text: years, prices and calendar dates."""

import re
import unicodedata
from datetime import date

from analyzers.mechanisms.numbers import Year

_YEAR = Year()

_TYPE_AND_DATES = re.compile(r"([^0-9])([0-9u| #^-]{4})([0-9u| #^-]{4})")
_QUESTIONABLE = "q"
_ALTERNATIVES = re.compile(
    r"(?i:between) ([0-9]{4})\??(?: and |-)([0-9]{4})|([0-9]{4})\?? or ?([0-9]{4})"
)

_HUNDREDTHS = r"(?:¢|(?:c|cts?|cents?|p|pence|(?:nayā ?)?pai[sś][aāe])\b|(?:नया ?)?पै[सश]ा)"
_AMOUNT = re.compile(
    # The point of $.95 is a decimal point, and that of Rs.95 is not.
    r"(?<![^\s$£€¥])\.(?P<only_fraction>[0-9]{1,2})(?![0-9.,])"
    rf"|(?P<only_cents>[0-9]{{1,2}})\.?\s*{_HUNDREDTHS}"
    r"|(?P<whole>[0-9]+(?:[.,'’ ][0-9]{3}(?![0-9]))*)"
    r"(?:(?:[.,]|\. (?=[0-9]{2}(?![.,][0-9])))(?P<fraction>[0-9]{1,2})(?![0-9])"
    rf"|(?: [^\s0-9,;]{{1,8}})? (?P<cents>[0-9]{{1,2}})\s*{_HUNDREDTHS})?",
    re.IGNORECASE,
)
_QUALIFIER = re.compile(r"(?:\(|\A)[^()]*\)")
_DATE = re.compile(r"\s*([0-9]{4})(?:[-/.]?([0-9]{2})(?:[-/.]?([0-9]{2}))?)?")
_SHORT_DATE = re.compile(r"([0-9]{2})([0-9]{2})([0-9]{2})")
_FIRST_MARC_YEAR = 66
_LARGEST = 10**12


def year_span(text: str) -> tuple[int, int] | None:
    """The first and last year that a date can be: 19uu gives 1900 and 1999.

    So do "between 1900 and 1999", and q19001999, the type of date and both dates of an 008.
    """
    latest = ""
    if coded := _TYPE_AND_DATES.fullmatch(text):
        text, latest = coded[2], coded[3] if coded[1] == _QUESTIONABLE else ""
    if not (years := _YEAR.prepare(text)):
        return None
    if (either := _ALTERNATIVES.search(text)) and years[0] in (either[1], either[3]):
        latest = either[2] or either[4]
    last = max(int(year.replace("-", "9")) for year in years + _YEAR.prepare(latest))
    return int(years[0].replace("-", "0")), last


def price_in_cents(text: str) -> int | None:
    """The first amount, whatever its currency: $1,234.50 and 1.234,50 € are the same."""
    match = _AMOUNT.search(_QUALIFIER.sub(" ", unicodedata.normalize("NFC", text)))
    if not match or len(match["whole"] or "") > 20:
        return None
    whole = int(re.sub("[^0-9]", "", match["whole"] or "0"))
    fraction = (match["fraction"] or match["only_fraction"] or "").ljust(2, "0")
    cents = whole * 100 + int(match["cents"] or match["only_cents"] or fraction)
    return cents if cents < _LARGEST else None


def date_number(text: str) -> int | None:
    """YYYYMMDD as a number, with zeros for an unknown month or day."""
    match = _DATE.match(text)
    if not match:
        return None
    year, month, day = (int(part or 0) for part in match.groups())
    return year * 10_000 + month * 100 + day if year and month <= 12 and day <= 31 else None


def number_of(day: date) -> int:
    return day.year * 10_000 + day.month * 100 + day.day


def exact_date(text: str) -> date | None:
    """A whole date: YYYYMMDD, YYYY-MM-DD, or the YYMMDD that opens an 008."""
    if short := _SHORT_DATE.fullmatch(text.strip()):
        text = ("19" if int(short[1]) >= _FIRST_MARC_YEAR else "20") + short[0]
    number = text and date_number(text)
    try:
        return date(number // 10_000, number // 100 % 100, number % 100) if number else None
    except ValueError:
        return None
