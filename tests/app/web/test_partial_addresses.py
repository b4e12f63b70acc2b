"""A partial index as a catalogue of its own, at /in/NAME/."""

from urllib.parse import urlsplit

import pytest

from tests.support.pages import Page
from tests.support.records import book


@pytest.fixture(scope="module")
def stock(open_library):
    with open_library() as library:
        library.add(
            book("Bees for children", "100 1_ $aLee, Ann", "952 __ $bY$oJ 1", "773 0_ $w1"),
            book("Ants for children", "952 __ $bY$oJ 2", "952 __ $bA$oK 2", year="1990"),
            book("Bees for adults", "001 1", "500 __ $aGrim", "952 __ $bA$oK 1"),
        )
        youth = {
            "wording": {"en": "Youth", "nl": "Jeugd"},
            "database": "catalogue",
            "locations": ["Y"],
        }
        library.apply(
            partial_indexes={
                "youth": youth,
                "stack": {**youth, "wording": "Stack", "opac": "false"},
            }
        )
        library.public = library.client()
        yield library


def test_the_start_page_lists_the_public_ones(stock):
    start = Page(stock.public, "/")
    assert start.texts("//ul[@class='collections']/li") == ["Youth"]
    youth = start.follow("Youth")
    assert (youth.address, youth.heading) == ("/in/youth/", "Search 2 records")
    assert Page(stock.client(), "/in/youth/?lang=nl").texts("//title") == ["Jeugd"]


@pytest.mark.parametrize(
    "address", ["/in/stack/", "/in/none/", "/in/stack/records/2.1", "/in/stack/search"]
)
def test_one_that_is_unknown_or_for_staff_is_not_found(stock, address):
    page = Page(stock.public, address, 404)
    assert (page.links("Go to the start page"), "Stack" in page.main) == (["/"], False)


def test_no_link_or_form_leads_out_but_the_way_out(stock):
    client, seen, waiting = stock.public, set(), ["/in/youth/search?q=bees", "/in/youth/"]
    inside = (
        "//header//a[not(@class='way-out' or @hreflang)]/@href | //main//a/@href | //form/@action"
    )
    while waiting:
        address = waiting.pop(0)
        if (path := urlsplit(address).path) in seen or "attachment" in str(
            client.get(address).headers
        ):
            continue
        seen.add(path)
        page = Page(client, address)
        found = [each for each in page.tree.xpath(inside) if not each.startswith("#")]
        assert [each for each in found if not each.startswith("/in/youth/")] == [], address
        assert "/records/" in path or "adults" not in page.main, address
        waiting += found
    kinds = {path.split("/")[3] for path in seen}
    assert kinds == {"", "search", "advanced", "command", "browse", "records", "shelf", "print"}


def test_suggestions_stay_inside(stock):
    [address] = Page(stock.public, "/in/youth/").tree.xpath("//@data-suggestions")
    [found] = stock.public.get(f"{address}?q=bees").json
    assert (found["text"], found["address"][:17]) == ("Bees for children", "/in/youth/search?")


def test_the_way_out_keeps_the_search(stock):
    page = Page(stock.public, "/in/youth/search?q=bees")
    assert page.heading == "1 record for bees"
    assert page.follow("Go to the whole catalogue").heading == "2 records for bees"
    nothing = Page(page.client, "/in/youth/search?q=grim")
    assert nothing.follow("Search the whole catalogue").heading == "1 record for grim"


def test_a_related_record_outside_says_so(stock):
    inside = Page(stock.public, "/in/youth/records/2.1")
    assert "not in Youth" not in inside.main
    assert "in the catalogue, but not in Youth" in inside.follow("Bees for adults").main


def test_the_argument_still_works_and_the_path_wins(stock):
    page = Page(stock.public, "/search?q=bees&partial=Youth")
    assert page.links("Bees for children") == ["/in/youth/records/2.1?q=bees&hit=1"]
    assert page.links("Go to the whole catalogue") == ["/search?q=bees"]
    assert Page(page.client, "/in/youth/search?partial=").heading == "2 records"
    assert "no partial index 'stack'" in Page(page.client, "/search?partial=stack", 400).main
