"""The year histogram: its bins, and that a bar counts what its link finds."""

from datetime import date
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from app.errors import InvalidRequest
from app.search.histograms import MOST_BARS, histogram
from app.search.years import Years, values_within, years_of
from tests.support.pages import Page
from tests.support.records import book

YEARS = [
    *map(str, range(1950, 2011)),
    "1987",
    "1987",
    "198u",
    "19uu",
    "1605",
    "2999",
    "9999",
    "0000",
]
BARS = "//section[contains(@class, 'histogram')]//li/a"


def bars_of(**counts):
    values = [(name[1:].replace("u", "-"), count) for name, count in counts.items()]
    found = histogram(values, sum(counts.values()))
    return [(str(bar.years), bar.records) for bar in found.bars if bar.records], found.in_no_bar


@pytest.mark.parametrize(
    ("counts", "bars", "in_no_bar"),
    [
        ({}, [], 0),
        ({"y2001": 2, "y2003": 1}, [("2001", 2), ("2003", 1)], 0),
        ({"y2001": 2, "y9999": 5, "y0000": 1, "yabcd": 1}, [("2001", 2)], 7),
        ({"y1605": 1, "y2001": 2, "y2003": 2}, [("1605", 1), ("2001", 2), ("2003", 2)], 0),
        ({"y2001": 1, "y2999": 3, "y5760": 1}, [("2001", 1), ("2999–5760", 4)], 0),
        (
            {"y1900": 1, "y198u": 1, "y19uu": 1, "y1999": 1},
            [("1900–1909", 1), ("1980–1989", 1), ("1990–1999", 1)],
            1,
        ),
        ({"y1500": 3, "y1950": 3, "y19uu": 1}, [("1500–1549", 3), ("1950–1999", 3)], 1),
        ({"y18uu": 1, "y19uu": 2}, [("1800–1899", 1), ("1900–1999", 2)], 0),
    ],
)
def test_bins(counts, bars, in_no_bar):
    assert bars_of(**counts) == (bars, in_no_bar)


def test_this_year_s_few_books_are_no_outliers_and_no_bar_reaches_the_future():
    year = date.today().year
    found = histogram([*((str(y), 1000) for y in range(1900, year - 5)), (str(year), 1)], 0)
    assert (found.bars[-1].years.last, found.bars[-1].holds_outliers) == (year, False)


values = st.builds(
    lambda y, n: f"{y:04}"[:n].ljust(4, "-"), st.integers(0, 9999), st.integers(1, 4)
)


@given(
    st.dictionaries(values, st.integers(1, 10_000), max_size=12),
    st.integers(0, 2500),
    st.integers(0, 9000),
)
def test_bars_are_few_apart_and_exact_whatever_the_years(counts, first, length):
    chosen = Years(first, min(9999, first + length))
    bars = histogram(list(counts.items()), sum(counts.values()), chosen).bars
    assert len(bars) <= MOST_BARS + 2
    assert all(a.years.last < b.years.first for a, b in pairwise(bars))
    for bar in bars:
        assert chosen.holds(bar.years)
        assert bar.records == sum(
            counts[value] for value in counts.keys() & values_within(bar.years)
        )
    exact = [
        y for value in counts if "-" not in value and (y := years_of(value)) and chosen.holds(y)
    ]
    assert all(any(bar.years.holds(year) for bar in bars) for year in exact)


@pytest.fixture(scope="module")
def stock(open_library, engine):
    with open_library(engine) as library:
        several = {"wording": "Events", "mechanism_set": "date", "histogram": "true"}
        library.change(facets={"events": {**several, "sources": {"marc21": ["518d"]}}})
        library.add(
            *(book(f"Bees {n}", year=year) for n, year in enumerate(YEARS)),
            book("Wasps", "518 __ $d1901", "518 __ $d1902", "518 __ $d1999", year="1987"),
            book("Hidden bees", "942 __ $n1", year="1987"),
        )
        library.public = library.client()
        yield library


def test_every_bar_counts_what_its_link_finds(stock):
    start = Page(stock.public, "/search?q=bees")
    assert start.texts(BARS)[0] == "1605: 1 record"
    assert "4 records have no year precise enough" in start.main
    for page in (
        start,
        start.follow("1985–1989: 7 records"),
        Page(start.client, "/search?q=wasps"),
    ):
        bars = list(zip(page.texts(BARS), page.tree.xpath(f"{BARS}/@href"), strict=True))
        assert len(bars) >= 3
        for text, address in bars:
            assert address.count("filter=") == 1
            assert Page(page.client, address).heading.startswith(text.partition(": ")[2] + " for")


def test_a_record_with_two_years_in_a_bar_counts_once(stock):
    found = stock.search("wasps", with_histograms=True).histograms["events"]
    assert [(str(b.years), b.records) for b in found.bars if b.records] == [
        ("1900–1909", 1),
        ("1990–1999", 1),
    ]
    assert found.in_no_bar == 0


@pytest.mark.parametrize(
    ("value", "total"),
    [
        ("1980..1989", 13),
        ("1981..1989", 11),
        ("..1950", 2),
        ("2010..", 2),
        ("1987", 3),
        ("198-", 1),
    ],
)
def test_a_range_takes_the_years_that_lie_wholly_in_it(stock, value, total):
    assert stock.search("bees", filters=[("year", value)], audience="opac").total == total


def test_the_form_replaces_the_range_and_names_a_fault(stock):
    address = "/search?q=bees&filter=year%3D1950..1959&filter.year.from={}&filter.year.to={}"
    page = Page(stock.public, address.format(2009, ""))
    assert page.heading == "3 records for bees"
    assert page.texts("//ul[@class='filters']/li") == ["Remove Year: 2009–… ×"]
    assert Page(page.client, address.format("", "")).heading == f"{len(YEARS)} records for bees"
    refused = Page(page.client, address.format(2000, 1990), 400)
    assert "runs backwards" in refused.main
    assert "Remove Year: 2000..1990" in refused.follow("Edit search").main
    with pytest.raises(InvalidRequest, match="'soon' is not a year"):
        stock.search(filters=[("year", "soon..")])


def test_the_dictionary_says_which_facet_is_a_histogram(embedded):
    embedded.add(book("Bees", year="1990"), book("Wasps"))
    assert Page(embedded.client(), "/").texts(BARS) == ["1990: 1 record", "2001: 1 record"]
    embedded.apply(facets={"year": {"histogram": None}})
    page = Page(embedded.client(), "/")
    assert (page.texts(BARS), len(page.links("1990 1"))) == ([], 1)
