import pytest

from app.catalogue.deleting import delete_record
from app.errors import Conflict, InvalidRequest
from app.jobs.rebuilds import rebuild
from app.search.paging import Position, as_cursor
from app.search.requests import SearchRequest
from tests.support.records import book


@pytest.fixture(scope="module")
def hives(open_library, engine):
    """Each sort has a word of its own to search for. Some records have no year."""
    years = ["2001", "    ", "1999", "2001", "    ", "    ", "2010", "1999"]
    words = ("ants", "bees", "flies", "moths", "wasps")
    with open_library(engine) as library:
        library.add(*(book(f"{w} {n}", year=y) for w in words for n, y in enumerate(years)))
        yield library


@pytest.mark.parametrize(
    ("word", "sort"), [("ants", "year"), ("bees", "-year"), ("flies", "relevance")]
)
def test_writes_between_pages_neither_repeat_nor_skip_a_record(hives, word, sort):
    expected, seen, cursor = hives.ids(word, sort=sort), [], None
    while cursor or not seen:
        page = hives.search(word, sort=sort, limit=3, cursor=cursor)
        ids, cursor = [hit.id for hit in page.hits], page.cursor
        if not seen:
            for each in ids[1:]:
                delete_record(hives.catalogue, each)
        elif cursor:
            # It sorts before every record so far, and moves every score.
            hives.create(book(word, year="1900" if sort == "year" else "2020"))
        seen += ids
    assert sorted(seen) == sorted(expected)


def test_a_walk_in_the_order_of_the_ids_may_delete_what_it_gets(hives):
    narrowed = {"limit": 3, "syntax": "ccl", "query": "yr=1999"}
    expected, seen, cursor = hives.ids("yr=1999", syntax="ccl"), [], None
    while cursor or not seen:
        page = hives.search(**narrowed, cursor=cursor)
        seen, cursor = seen + [hit.id for hit in page.hits], page.cursor
        for hit in page.hits:
            delete_record(hives.catalogue, hit.id)
    assert len(expected) > 3
    assert seen == expected


def test_a_cursor_holds_for_its_own_search_and_unchanged(hives):
    asked = {"query": "moths", "sort": "title", "limit": 1}
    cursor = hives.search(**asked).cursor
    assert hives.ids(**asked | {"limit": 9}, cursor=cursor) == hives.ids("moths", sort="title")[1:]
    for other in (
        {"query": "wasps"},
        {"filters": [("language", "eng")]},
        {"cursor": cursor[:12] + cursor[12].swapcase() + "A" + cursor[14:]},
        {"cursor": cursor[:-4]},
    ):
        with pytest.raises(InvalidRequest, match="does not belong"):
            hives.search(**asked | {"cursor": cursor} | other)


@pytest.mark.parametrize(
    ("sort", "after"), [("title", [1.5, 1]), ("title", ["a"]), ("relevance", [1e300, 1])]
)
def test_forged_sort_values_reach_no_engine(hives, sort, after):
    basis = f"{hives.catalogue.engine.name}.{hives.catalogue.dictionary_version()}"
    cursor = as_cursor(Position(1, basis, after), SearchRequest(query="moths", sort=sort))
    with pytest.raises(InvalidRequest, match="does not belong"):
        hives.search("moths", sort=sort, cursor=cursor)


def test_a_cursor_outlasts_a_rebuild_unless_the_dictionary_has_changed(hives):
    expected = hives.ids("wasps", sort="title")
    cursor = hives.search("wasps", sort="title", limit=2).cursor
    rebuild(hives.catalogue)
    assert hives.ids("wasps", sort="title", cursor=cursor) == expected[2:]
    hives.change(stopword_lists={"stopwords": {"words": {"all": ["town"]}}})
    with pytest.raises(Conflict, match="rebuilt"):
        hives.search("wasps", sort="title", cursor=cursor)
