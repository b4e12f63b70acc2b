"""A facet of years as bars. Each bar counts just what a filter on its range finds."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import accumulate
from typing import NamedTuple

from app.search.requests import Pair
from app.search.years import ALL_YEARS, Years, read_years, years_of

MOST_BARS = 18

_BAR_SIZES = (1, 2, 5, 10, 20, 50, 100, 200, 500, 1000)
# An outlier is this many times the middle half's spread away from it, or in the extreme 0.2%.
_SPREADS_TO_AN_OUTLIER, _LEAST_SPREAD, _EXTREME_SHARE = 3, 15, 0.002


class Bar(NamedTuple):
    years: Years
    records: int
    holds_outliers: bool = False
    """If so, it is at an end and not to scale."""


@dataclass(frozen=True)
class Histogram:
    bars: Sequence[Bar]
    in_no_bar: int
    """Records with no year, or with one that is vaguer than the bars."""


def histogram(
    counts: Sequence[tuple[str, int]],
    total: int,
    chosen: Years = ALL_YEARS,
    count_records: Callable[[Sequence[Years]], int] | None = None,
) -> Histogram:
    """`count_records` is for a facet in which a record can have several years."""
    spans = {
        years: count
        for value, count in counts
        if (years := years_of(value)) and chosen.holds(years)
    }

    def records_in(ranges: Sequence[Years]) -> int:
        summed = sum(n for each in ranges for years, n in spans.items() if each.holds(years))
        return count_records(ranges) if summed and count_records else summed

    bars = [Bar(years, records_in([years]), is_rest) for years, is_rest in _bins(spans, chosen)]
    return Histogram(bars, total - records_in([bar.years for bar in bars]))


def chosen_years(facet: str, filters: Sequence[Pair]) -> Years:
    """What the filters on that facet leave."""
    ranges = [ALL_YEARS, *filter(None, (read_years(v) for name, v in filters if name == facet))]
    return Years(max(each.first for each in ranges), min(each.last for each in ranges))


def narrowed_to(filters: Sequence[Pair], facet: str, years: Years) -> tuple[Pair, ...]:
    """With a bar's range in place of the wider ones that led to it."""
    kept = (pair for pair in filters if pair[0] != facet or not read_years(pair[1]))
    return (*kept, (facet, years.as_filter()))


def _bins(spans: Mapping[Years, int], chosen: Years) -> Iterator[tuple[Years, bool]]:
    if not spans:
        return
    finest = min(years.last - years.first + 1 for years in spans)
    first, last = _usual({y.first: n for y, n in spans.items() if y.last - y.first < finest})
    last += finest - 1
    size = next(
        size
        for size in _BAR_SIZES
        if not size % finest and last // size - first // size < MOST_BARS
    )
    starts = range(first // size * size, last + 1, size)
    if earlier := [years for years in spans if years.last < starts[0]]:
        yield _around(earlier), True
    # The last bar ends with its records, and not in the future.
    end = max(years.last for years in spans if years.last < starts[-1] + size)
    for start in starts:
        yield Years(max(start, chosen.first), min(start + size - 1, end)), False
    if later := [years for years in spans if years.first >= starts[-1] + size]:
        yield _around(later), True


def _usual(counts: Mapping[int, int]) -> tuple[int, int]:
    """The first and the last year that is no outlier."""
    years = sorted(year for year in counts if year <= date.today().year + 1) or sorted(counts)
    running = list(accumulate(counts[year] for year in years))

    def quantile(share: float) -> int:
        return next(y for y, n in zip(years, running, strict=True) if n > share * running[-1])

    low, high = quantile(0.25), quantile(0.75)
    reach = _SPREADS_TO_AN_OUTLIER * max(high - low, _LEAST_SPREAD)
    low = max(low - reach, quantile(_EXTREME_SHARE))
    high = min(high + reach, quantile(1 - _EXTREME_SHARE))
    usual = [year for year in years if low <= year <= high]
    # The newest books are few, and yet no outliers.
    return usual[0], years[-1] if years[-1] - usual[-1] <= _LEAST_SPREAD else usual[-1]


def _around(spans: Sequence[Years]) -> Years:
    return Years(min(each.first for each in spans), max(each.last for each in spans))
