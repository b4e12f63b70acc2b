"""Numbers and dates in catalogued text: years, pages, prices and calendar dates."""

import re
from datetime import date

from analyzers.mechanisms.numbers import Year

_YEAR = Year()

_COUNT = re.compile(r"(?<![0-9])[0-9]{1,3}(?:[,.][0-9]{3})+(?![0-9])|[0-9]+")
_PAGE_WORDS = (
    "pp?|pages?|pag|pagina's|paginas|páginas|págs?|pagine|blz|bl|s|seiten|blätter|"
    "l|leaf|leaves|f|ff|feuillets|sidor|sider|ṣ|ص"
)
# Further sequences may stand between a number and its unit, as in 345, [3] p.
_PAGES = re.compile(
    r"([0-9][0-9,.\[\]\- ivxlc]{0,60}?)\s?(?:unnumbered |numb\. )?"
    rf"(?<![^\W\d_])(?:{_PAGE_WORDS})(?![^\W\d_])",
    re.IGNORECASE,
)
_AMOUNT = re.compile(r"[0-9]+(?:[.,'’ ][0-9]{3}(?![0-9]))*(?:[.,]([0-9]{1,2})(?![0-9]))?")
_QUALIFIER = re.compile(r"\([^()]*\)")
_DATE = re.compile(r"\s*([0-9]{4})(?:[-/.]?([0-9]{2})(?:[-/.]?([0-9]{2}))?)?")
_SHORT_DATE = re.compile(r"([0-9]{2})([0-9]{2})([0-9]{2})")
_FIRST_MARC_YEAR = 66
_LARGEST = 10**12


def year_span(text: str) -> tuple[int, int] | None:
    """The first and last year that a date can be: 19uu gives 1900 and 1999."""
    for year in _YEAR.prepare(text):
        return int(year.replace("-", "0")), int(year.replace("-", "9"))
    return None


def page_count(text: str) -> int | None:
    """The longest numbered sequence of pages or leaves, or a number that stands alone."""
    stretches = _PAGES.findall(text) or re.findall(r"\A\s*([0-9]+)[\s.:;]*\Z", text)
    numbers = [re.sub("[,.]", "", n) for each in stretches for n in _COUNT.findall(each)]
    return max((int(number) for number in numbers if len(number) < 7), default=None)


def price_in_cents(text: str) -> int | None:
    """The first amount, whatever its currency: $1,234.50 and 1.234,50 € are the same."""
    match = _AMOUNT.search(_QUALIFIER.sub(" ", text))
    if not match or len(match[0]) > 20:
        return None
    whole = match[0][: match.start(1) - match.start() - 1] if match[1] else match[0]
    cents = int(re.sub("[^0-9]", "", whole)) * 100 + int((match[1] or "").ljust(2, "0"))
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
