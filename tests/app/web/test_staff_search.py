"""The forms, the table of hits, stepping through a result, and the search history."""

import pytest
import sqlalchemy as sa

from app.accounts import search_history
from app.accounts.users import remove_user
from app.store.personal_tables import searches
from tests.support.library import submit
from tests.support.pages import Page
from tests.support.records import book

TITLES = "//tbody/tr/th//a"
HISTORY = "//table//tr[td/a]/*[position() <= 3]"


@pytest.fixture(scope="module")
def stock(open_library, engine):
    with open_library(engine) as library:
        library.add(
            book("Bees", "100 1_ $aZorn, Al", "952 __ $bA$oQ 10", year="1990"),
            book("Wasps and bees", "100 1_ $aAbel, Bo", "952 __ $bB$oQ 9", language="dut"),
            book("It", "100 1_ $aKing, Stephen", year="1986"),
            *(book(f"Ants {n:02}", year="1950") for n in range(22)),
        )
        library.apply(
            partial_indexes={"a": {"wording": "At A", "database": "catalogue", "locations": ["A"]}}
        )
        library.staff = library.signed_in("viewer")
        library.public = library.client()
        yield library


@pytest.fixture
def client(stock):
    search_history.clear_history(stock.catalogue, "viewer")
    return stock.staff


def test_a_column_sorts_and_then_reverses(client):
    page = Page(client, "/staff/search?q=bees")
    assert page.texts("//thead//th") == ["Title", "Author", "Year", "Shelfmark", "Added", "Id"]
    assert page.texts("//tbody/tr[1]/*")[1:5] == ["Bees", "Zorn, Al", "1990", "Q 10"]
    assert (page.texts("//tbody//mark"), page.tree.xpath("//@aria-sort")) == (["Bees", "bees"], [])
    for direction, first in (("ascending", "Wasps and bees"), ("descending", "Bees")) * 2:
        page = page.follow("Shelfmark")
        assert (page.texts(f"//th[@aria-sort='{direction}']"), page.texts(TITLES)[0]) == (
            ["Shelfmark"],
            first,
        )
    as_list = page.follow("List")
    assert as_list.address == "/staff/search?q=bees&view=list&sort=-shelfmark"
    assert as_list.texts("//ol[@class='hits']//h2") == ["Bees", "Wasps and bees"]


def test_the_dictionary_gives_the_columns(embedded):
    embedded.add(book("Bees", "260 __ $bHive Press"))
    publisher = {
        "wording": "Up",
        "reverse_wording": "Down",
        "column": "Publisher",
        "mechanism_set": "heading",
    }
    embedded.change(
        sorts={
            "author": {"column": None},
            "publisher": {**publisher, "sources": {"marc21": ["260b"]}},
        }
    )
    page = Page(embedded.signed_in("viewer"), "/staff/search")
    assert page.texts("//thead//th")[:4] == ["Title", "Year", "Shelfmark", "Publisher"]
    assert "Hive Press" in page.texts("//tbody//td")


def test_stepping_through_a_result_across_its_pages(stock):
    page = Page(stock.public, "/search?q=ants&sort=title").follow("Ants 19").follow("MARC view")
    page = page.follow("Next")
    assert (page.heading, page.texts("//*[@class='stepping']/span")) == ("Ants 20", ["21 of 22"])
    assert "245 00 $a Ants 20" in page.texts("//table[@class='marc']//tr")
    assert page.links("← Back to the results") == ["/search?q=ants&sort=title&page=2"]
    assert page.follow("Next").links("Next") == []
    assert page.follow("Labelled view").follow("Previous").heading == "Ants 19"
    moved = Page(page.client, "/records/2.1?q=ants&hit=2")
    assert (moved.links("Next"), len(moved.links("← Back to the results"))) == ([], 1)


def test_each_form_keeps_what_it_refuses(client):
    command = Page(client, "/staff/").follow("Command")
    for example in command.texts("//table//td[1][code]"):
        Page(client, f"/staff/command?go=&syntax=ccl&q={example}")
    for example in command.texts("//table//td[2]"):
        Page(client, f"/staff/command?go=&syntax=cql&q={example}")
    found = Page(client, "/staff/command?go=&syntax=ccl&q=TIT%3Dbees&partial=a")
    assert found.texts(TITLES) == ["Bees"]
    refused = Page(client, "/staff/command?go=&syntax=cql&q=a+and+)&pages.from=7", 400)
    assert (refused.texts("//mark"), refused.tree.xpath("//*[@name='pages.from']/@value")) == (
        [")"],
        ["7"],
    )
    simple = Page(client, "/staff/?q=bees&published_from=soon", 400)
    assert simple.tree.xpath("//*[@name='q' or @name='published_from']/@value") == ["bees", "soon"]
    assert Page(client, "/staff/?q=bees&language=dut").texts(TITLES) == ["Wasps and bees"]


def test_why_a_record_is_not_here_is_asked_with_the_whole_search(client):
    [form] = Page(client, "/staff/search?q=bees&partial=a").tree.xpath("//form[@class='why']")
    answer = client.get(form.action, query_string={**form.fields, "id": "2.2"})
    assert "is not in the partial index At A" in answer.text
    combined = Page(client, "/staff/search?with=and:q%3Dbees&with=not:partial%3Da").follow("?")
    assert "Wasps and bees matches" in combined.main


def test_paging_sorting_and_the_public_add_nothing_to_the_history(stock, client):
    for search in ("q=ants", "q=bees&language=dut", "q=ants&page=2", "q=ants&sort=-year&view=list"):
        Page(client, f"/staff/search?{search}")
    Page(client, "/search?q=secret")
    Page(client, "/staff/search?q=(&syntax=ccl", 400)
    history = Page(client, "/staff/history")
    assert history.texts(HISTORY) == ["2", "bees · Language: Dutch", "1", "1", "ants", "22"]
    assert history.follow("bees · Language: Dutch").texts(TITLES) == ["Wasps and bees"]
    with stock.catalogue.store.reading() as connection:
        assert connection.scalar(sa.select(sa.func.count()).select_from(searches)) == 2


@pytest.mark.parametrize(
    ("text", "titles"),
    [
        ("1 AND 2", ["Bees"]),
        ("#1 not #2", ["Wasps and bees"]),
        ("2 or 3", ["Bees", "It"]),
        ("1 AND 3", []),
        ("1 OR 3 NOT 2", ["Wasps and bees", "It"]),
        ("4 NOT 2", ["It"]),
    ],
)
def test_searches_combine_as_sets_with_all_that_narrowed_them(client, text, titles):
    for search in ("q=bees", "partial=a", "q=TIT%3Dit&syntax=ccl", "filter=year%3D1980..1999"):
        Page(client, f"/staff/search?{search}")
    combined = Page(client, f"/staff/history?combine={text.replace('#', '%23')}")
    assert combined.texts(TITLES) == titles
    assert Page(client, "/staff/history?combine=5+AND+5").texts(TITLES) == titles
    submit(client, "/staff/history/clear")
    export = combined.address.replace("search", "export", 1)
    assert submit(client, export, **{"as": "json"}).text.count("\n") == len(titles)


@pytest.mark.parametrize(
    ("address", "cause"),
    [
        ("/staff/history?combine=1+2", "AND, OR or NOT between them"),
        ("/staff/history?combine=1+AND+9", "no search 9"),
        ("/staff/history?combine=1+OR+2", "different databases"),
        ("/staff/history?combine=1" + "+OR+1" * 12, "at most 12 searches"),
        ("/staff/search?" + "with=and:" * 800, "at most 12 searches"),
        ("/staff/search?with=xor:q%3Da", "with AND, OR or NOT"),
        ("/search?with=and:q%3Da", "Only staff"),
    ],
    ids=lambda text: text[:30],
)
def test_combinations_that_are_refused(client, address, cause):
    Page(client, "/staff/search?q=bees")
    Page(client, "/staff/search?database=authorities")
    assert cause in Page(client, address, 400).main


def test_a_history_is_bounded_private_and_goes_with_its_user(stored, monkeypatch):
    monkeypatch.setattr(search_history, "MOST_SEARCHES", 3)
    stored.add(book("Bees", "650 _0 $aHoney"))
    own, other = stored.signed_in("viewer"), stored.signed_in("manager")
    for search in ("q=a", "q=b", "q=%00c", "heading=subject%3D%3DHONEY"):
        Page(own, f"/staff/search?{search}")
    for address in (
        "/staff/history/3/forget",
        "/staff/history/clear",
        f"/staff/history/{10**30}/forget",
    ):
        assert submit(other, address).status_code == 303
    assert Page(other, "/staff/history").texts(HISTORY) == []
    assert Page(own, "/staff/history").texts(HISTORY)[::3] == ["4", "3", "2"]
    submit(own, "/staff/history/3/forget")
    stored.add(book("B"))
    Page(own, "/staff/search?q=b")
    assert Page(own, "/staff/history").texts(HISTORY) == [
        "4",
        "Subjects: Honey",
        "1",
        "2",
        "b",
        "1",
    ]
    Page(own, "/staff/search?filter=level%3Dm")
    stored.apply(facets={"level": None})
    assert "level: m" in Page(own, "/staff/history").main
    remove_user(stored.catalogue, "viewer")
    assert search_history.past_searches(stored.catalogue, stored.user("viewer")) == []


def test_a_search_does_not_wait_for_a_busy_store(stored, monkeypatch):
    monkeypatch.setattr(search_history, "_SECONDS_TO_WAIT_FOR_A_WRITER", 0.05)
    stored.add(book("Bees"))
    client = stored.signed_in("viewer")
    with stored.catalogue.store.writing():
        page = Page(client, "/staff/search?q=bees")
    assert (page.texts(TITLES), "not in your history" in page.main) == (["Bees"], True)
    assert "Search no. 1" in Page(client, "/staff/search?q=bees").main
