"""Shelf neighbours."""

import pytest

from app.search.requests import Selection
from app.search.shelves import Spot, read_shelf, shelf_of_record
from tests.support.pages import Page
from tests.support.records import book

SPINES = "//ol[@class='shelf']/li/a"


def at(place, shelfmark, kind="BK"):
    return f"952 __ $b{place}$o{shelfmark}$y{kind}"


@pytest.fixture(scope="module")
def stock(open_library, engine):
    with open_library(engine) as library:
        library.add(
            book("Ten", at("A", "DVD 10")),
            book("Eight", at("A", "DVD 8", "Y"), at("A", "DVD 8", "Y"), at("B", "Z 1")),
            book("Nine", at("A", "DVD 9"), at("A", "DVD 30", "Y")),
            book("Hidden", at("A", "DVD 9"), "942 __ $n1"),
            book("Elsewhere", at("B", "DVD 9", "Y"), at("A", "DVD 20")),
            book("Next door", at("AB", "DVD 9")),
            book("Nowhere", "952 __ $oDVD 9$p1"),
            book("QA76", "050 00 $aQA76$b.B5"),
            book("QA9", "050 00 $aQA9$b.Z1", "082 04 $a510"),
            book("Dewey", "082 04 $a509"),
            book("Unclassed"),
            *(book(f"Run {n}", at("C", f"P {n // 25}")) for n in range(45)),
        )
        youth = {"wording": "Youth", "database": "catalogue", "locations": ["A"]}
        library.apply(partial_indexes={"youth": {**youth, "material_types": ["Y"]}})
        library.public = library.client()
        yield library


def titles(shelf):
    return [each.summary.title for each in (*shelf.before, *shelf.after)]


@pytest.mark.parametrize(
    ("place", "selection", "expected"),
    [
        ("A", {}, "Eight, Nine, Ten, Elsewhere, Nine"),
        ("A", {"audience": "staff"}, "Eight, Nine, Hidden, Ten, Elsewhere, Nine"),
        ("A", {"partial": "youth"}, "Eight, Nine"),
        ("B", {}, "Elsewhere, Eight"),
        ("B", {"partial": "youth"}, ""),
        ("", {}, "Nowhere"),
        ("*", {}, ""),
    ],
)
def test_a_shelf_has_the_items_of_one_location_in_order(stock, place, selection, expected):
    shelf = read_shelf(stock.catalogue, Selection(**selection), Spot("shelfmark", place))
    assert ", ".join(titles(shelf)) == expected


@pytest.mark.parametrize(
    ("record", "partial", "spots", "neighbours"),
    [
        ("2.1", None, [("shelfmark", "A", "DVD 10")], ["Nine", "Ten", "Elsewhere"]),
        (
            "2.2",
            None,
            [("shelfmark", "A", "DVD 8"), ("shelfmark", "B", "Z 1")],
            ["Eight", "Nine", "Ten"],
        ),
        ("2.3", "youth", [("shelfmark", "A", "DVD 30")], ["Eight", "Nine"]),
        ("2.9", None, [("lcc", None, "QA9 .Z1")], ["QA9", "QA76"]),
        ("2.10", None, [("dewey", None, "509")], ["Dewey", "QA9"]),
        ("2.11", None, [], None),
    ],
)
def test_where_a_record_stands(stock, record, partial, spots, neighbours):
    shelf, found = shelf_of_record(
        stock.catalogue, Selection(partial=partial), stock.found(record), 3
    )
    assert ([spot[:3] for spot in found], shelf and titles(shelf)) == (spots, neighbours)


def test_paging_both_ways_through_equal_shelfmarks_misses_and_repeats_nothing(stock):
    middle = Page(stock.public, "/records/2.34").follow("Walk along this shelf")
    assert middle.texts("//li[@aria-current]/a") == ["Run 22"]
    earlier, later = middle.follow("Earlier on the shelf"), middle.follow("Later on the shelf")
    shown = [title for page in (earlier, middle, later) for title in page.texts(SPINES)]
    assert shown == [f"Run {n}" for n in range(45)]
    assert not earlier.links("Earlier on the shelf") + later.links("Later on the shelf")
    assert earlier.follow("Later on the shelf").texts(SPINES) == middle.texts(SPINES)


def test_a_typed_shelfmark_shows_where_it_would_stand(stock):
    page = Page(stock.public, "/shelf/shelfmark?place=A&from=dvd+15")
    assert page.texts("//li[@class='gap']/following-sibling::li/a") == ["Elsewhere", "Nine"]
    assert "Nothing stands here" in Page(page.client, "/shelf/shelfmark?place=Q").main


@pytest.mark.parametrize(
    ("address", "status"),
    [
        ("title", 404),
        ("lcc?side=up", 400),
        ("lcc?record=x", 404),
        ("lcc?place=%00", 400),
        ("lcc?from=%00%02", 200),
    ],
)
def test_bad_addresses(stock, address, status):
    Page(stock.public, f"/shelf/{address}", status)


def test_the_dictionary_says_which_indexes_are_shelves_and_a_move_is_followed(library):
    library.add(book("One", at("A", "1")), book("Two", at("A", "2")), book("Three", at("A", "3")))
    library.replace("2.1", book("One", at("A", "4")))
    assert Page(library.client(), "/records/2.2").texts(SPINES) == ["Two", "Three", "One"]
    library.apply(browse_indexes={"shelfmark": {"opac": "false"}})
    assert Page(library.client(), "/records/2.2").texts(SPINES) == []
    library.apply(browse_indexes={"shelfmark": {"opac": None, "shelf": None}})
    assert Page(library.client(), "/records/2.2").texts(SPINES) == []
