"""Totals, sorts, facets and paging, on both engines."""

import random
from collections import Counter

import pytest

from app.errors import InvalidRequest
from tests.support.records import book

MANY = 10_050


@pytest.fixture(scope="module")
def large(open_library, engine):
    """Loaded in three parts, so that an index has several segments."""
    chance = random.Random(3)
    subjects = [f"S{int(chance.paretovariate(0.15)) % 3000}" for _ in range(MANY)]
    records = [
        book(f"Report {n}", f"650 _0 $a{subject}", year=str(1900 + n % 7) if n % 5 else "    ")
        for n, subject in enumerate(subjects, 1)
    ]
    with open_library(engine) as library:
        for start in range(0, MANY, 4000):
            library.add(*records[start : start + 4000])
        library.add(book("Something else"))
        yield library, subjects


def test_the_total_is_exact_and_the_last_page_can_be_reached(large):
    library, _ = large
    result = library.search("report", offset=MANY - 10)
    assert (result.total, len(result.hits), result.cursor) == (MANY, 10, None)
    assert library.search("report", offset=MANY).hits == []
    assert library.search("report", offset=10**9).total == MANY


@pytest.mark.parametrize("sort", ["relevance", "year", "-year", "-added"])
def test_cursors_and_offsets_give_every_hit_once(large, sort):
    library, _ = large
    ids, cursor = [], None
    while cursor or not ids:
        result = library.search("report", sort=sort, limit=1000, cursor=cursor, with_facets=False)
        ids += [hit.id for hit in result.hits]
        cursor = result.cursor
    assert len(ids) == len(set(ids)) == MANY
    for offset in (8_030, 9_990, 10_030):
        assert library.ids("report", sort=sort, offset=offset, limit=20) == ids[offset:][:20]


def test_the_last_page_in_the_browser_and_a_full_export(large):
    library, _ = large
    page = library.client().get("/search?q=report&page=9999", follow_redirects=True)
    assert page.request.args["page"] == "503"
    assert page.text.count('class="rank"') == 10
    assert library.run("export", "report").stdout_bytes.count(b"\x1d") == MANY


def test_facet_counts_are_exact(large):
    library, subjects = large
    expected = sorted(Counter(subjects).items(), key=lambda each: (-each[1], each[0]))[:10]
    assert [(v.value, v.count) for v in library.search("report").facets["subject"]] == expected


def test_facet_counts_are_exact_where_a_value_is_rare_in_one_part(library):
    def part(name, common):
        fillers = [f"650 _0 $a{name}{n}" for n in range(250)]
        spread = [book(f"{name} spread {n}", "650 _0 $aSpread") for n in range(common)]
        leaders = [book(f"{name} top {n}", *fillers[: 1 + n]) for n in range(20)]
        return [book(f"{name} 1", *fillers), book(f"{name} 2", *fillers), *spread, *leaders]

    library.add(*part("A", 30))
    library.add(*part("B", 1))
    top = library.search().facets["subject"][0]
    assert (top.value, top.count) == ("Spread", 31)


@pytest.fixture(scope="module")
def small(open_library, engine):
    with open_library(engine) as library:
        library.add(
            book(None, "245 04 $aThe zoo", "100 1_ $aÖz", "952 __ $oDVD 10", "650 _0 $aBees."),
            book("Tigers", "100 1_ $aPam", "952 __ $oDVD 8 v.10", "650 _0 $aBees", year="19uu"),
            book(None, "245 02 $aAn", "952 __ $oDVD 8 v.2", "650 _0 $aCafé", year="    "),
            book(
                "<<Der>> Berg", "100 1_ $aolm", "650 _0 $aCafe\u0301", language="ger", year="1987"
            ),
        )
        yield library


@pytest.mark.parametrize(
    ("sort", "titles"),
    [
        ("title", ["An", "Der Berg", "Tigers", "The zoo"]),
        ("-title", ["The zoo", "Tigers", "Der Berg", "An"]),
        ("author", ["Der Berg", "The zoo", "Tigers", "An"]),
        ("-author", ["Tigers", "The zoo", "Der Berg", "An"]),
        ("year", ["Tigers", "Der Berg", "The zoo", "An"]),
        ("-year", ["The zoo", "Der Berg", "Tigers", "An"]),
        ("shelfmark", ["An", "Tigers", "The zoo", "Der Berg"]),
        ("added", ["The zoo", "Tigers", "An", "Der Berg"]),
        ("-added", ["Der Berg", "An", "Tigers", "The zoo"]),
    ],
)
def test_sorts(small, sort, titles):
    assert small.titles(sort=sort) == titles


def test_facets_merge_forms_and_have_wordings(small):
    facets = small.search(language="nl").facets
    assert [(v.value, v.count) for v in facets["subject"]] == [("Bees", 2), ("Café", 2)]
    assert [(v.value, v.label) for v in facets["language"]] == [("eng", "Engels"), ("ger", "Duits")]
    assert [v.label for v in facets["type"]] == ["Tekst"]


def test_every_facet_value_narrows_to_its_count(small):
    values = [(name, v) for name, each in small.search().facets.items() for v in each]
    assert len(values) == 12
    for name, each in values:
        assert small.search(filters=[(name, each.value)]).total == each.count
    assert small.titles(filters=[("subject", "Café"), ("language", "eng")]) == ["An"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"sort": "titel"}, "Did you mean 'title'"),
        ({"sort": "-relevance"}, "cannot be reversed"),
        ({"filters": [("lang", "eng")]}, "Did you mean 'language'"),
        ({"index": "auteur"}, "Did you mean 'author'"),
        ({"database": "9"}, "no database '9'"),
        ({"limit": 1001}, "from 0 to 1,000"),
        ({"offset": -1}, "from 0 to"),
        ({"cursor": "é"}, "does not belong"),
        ({"cursor": "WzEsInJlbGV2YW5jZSIsWyJ4Il1d"}, "does not belong"),
    ],
)
def test_a_wrong_argument_is_named(small, options, message):
    with pytest.raises(InvalidRequest, match=message):
        small.search(**options)


def test_a_cursor_holds_for_its_own_sort_only(small):
    cursor = small.search(sort="title", limit=1).cursor
    with pytest.raises(InvalidRequest, match="does not belong"):
        small.search(sort="year", cursor=cursor)
