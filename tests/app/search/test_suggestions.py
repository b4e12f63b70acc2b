"""Search as you type, and did you mean, on both engines."""

import pytest

from app.search.requests import Row
from tests.support.records import book


@pytest.fixture(scope="module")
def stock(open_library, engine):
    with open_library(engine) as library:
        library.add(
            book("Silent spring", "100 1_ $aCarson, Rachel", "650 _0 $aPesticides"),
            book(None, "245 04 $aThe sea around us", "100 1_ $aCarson, Rachel", "650 _0 $aOcean"),
            book("Cars and string", "100 1_ $avan den Broek, Jan", "500 __ $aIllustrated."),
            book("Über Bücher", language="ger"),
            book("中国文学史", language="chi"),
        )
        yield library


@pytest.mark.parametrize(
    ("typed", "options", "headings"),
    [
        ("car", [], [("Carson, Rachel", 2), ("Cars and string", 1)]),
        ("car", ["--index", "title"], [("Cars and string", 1)]),
        ("car", ["--restrict", "language=ger"], []),
        ("rachel c", [], [("Carson, Rachel", 2)]),
        ("spri", [], [("Silent spring", 1)]),
        ("the sea ar", [], [("The sea around us", 1)]),
        ("car ", [], []),
        ("cars ", [], [("Cars and string", 1)]),
        ("ocean ", [], [("Ocean", 1)]),
        ("rachel ", [], [("Carson, Rachel", 2)]),
        ("文学 ", [], [("中国文学史", 1)]),
        ("broe", [], [("van den Broek, Jan", 1)]),
        ("uber b", [], [("Über Bücher", 1)]),
        ("文学", [], [("中国文学史", 1)]),
        ("c", [], []),
        ('"*?(', [], []),
        ("car", ["--index", "isbn"], []),
    ],
)
def test_suggestions(stock, typed, options, headings):
    found = stock.run_json("suggest", typed, *options)["suggestions"]
    assert [(each["full_heading"], each["count"]) for each in found] == headings


def test_a_suggestion_leads_to_as_many_records_as_it_says(stock):
    client = stock.client()
    found = client.get("/api/v1/suggest?q=car").json["suggestions"]
    assert [client.get(each["search"]).json["total"] for each in found] == [2, 1]


@pytest.mark.parametrize(
    ("query", "options", "better"),
    [
        ("silnet spring", {}, "silent spring"),
        ("Carsen pestiside", {}, "Carson pesticides"),
        ("the sae arund us", {}, None),
        ("the sea arund us", {}, "the sea around us"),
        ("silent string", {}, "silent spring"),
        ("illustrated strng", {}, "illustrated string"),
        ('title:"silent sprung"', {}, 'title:"silent spring"'),
        ("uber buchre", {}, "uber bücher"),
        ("AUT=carsen AND YEA=2001", {"syntax": "ccl"}, "AUT=carson AND YEA=2001"),
        ("title:carsin", {}, "title:cars"),
        ("silnet", {"restrictions": [("language", "ger")]}, None),
        ("xylophone", {}, None),
        ("silent", {}, None),
    ],
)
def test_did_you_mean(stock, query, options, better):
    correction = stock.search(query, with_correction=True, **options).correction
    assert (correction and correction.query) == better
    if correction:
        assert correction.total == stock.search(better, **options).total > 0


def test_did_you_mean_reaches_every_caller(stock):
    assert "Did you mean: ocean (1 record)" in stock.run("search", "ocaen").stdout
    assert stock.client().get("/api/v1/search?q=ocaen").json["did_you_mean"] == "ocean"
    correction = stock.search(rows=[Row("ocaen", "subject")], with_correction=True).correction
    assert correction.rows == (Row("ocean", "subject"),)
