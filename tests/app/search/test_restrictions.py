"""The thirteen restrictions, on both engines."""

from datetime import date, timedelta

import pytest

from app.errors import InvalidRequest
from mappings.dictionary.model import RESTRICTIONS
from mappings.record import Record
from tests.support.records import BOOK, ITEM_FORMAT, book, field, item

TODAY = date.today()
RECORDS = [
    book(
        "A",
        "300 __ $axii, 345 p. ;$c24 cm",
        "020 __ $c£12.50",
        "033 00 $a19540317",
        item("BIB/A", "YF", "KIDS"),
        item("BIB/B", "AF"),
    ),
    book(
        "B",
        "300 __ $a48 pages",
        "020 __ $c1.234,50 €",
        "033 00 $a1954----",
        item("BIB/B", "YF"),
        language="dut",
        year="19uu",
        leader="00000cas a2200000 i 4500",
    ),
    book(
        "C",
        "041 0_ $afre$ager",
        "260 __ $cc1987.",
        "942 __ $n1",
        item("Library, Main/A", "AF", "REF"),
        language="   ",
        year="    ",
    ),
    book("D", "260 __ $c[1987?]", "300 __ $a2 v.", year="9999"),
    book("E", year="    "),
]
CASES = [
    ("language=eng", "ADE"),
    ("language=DUT,fre", "BC"),
    ("language=dut language=ger", "BC"),
    ("language=nld", "B"),
    ("language=deu", "C"),
    ("published_from=1987", "ABCD"),
    ("published_from=1999", "AB"),
    ("published_from=2000", "A"),
    ("published_to=1900", "B"),
    ("published_to=1899", ""),
    ("published_from=1987 published_to=1987", "BCD"),
    ("location=BIB/A", "A"),
    ("location=bib/*", "AB"),
    ("location=A", "AC"),
    ("location=BIB", "AB"),
    ("location=*,_Main/A", "ABC"),
    ("location=Library,_Main/A", "C"),
    ("location=B?B/[AB]", ""),
    ("location=NOWHERE", ""),
    ("sublocation=KIDS,REF", "AC"),
    ("material_type=Y*", "AB"),
    ("location=BIB/B material_type=YF", "B"),
    ("location=BIB/B sublocation=KIDS", ""),
    ("location=BIB/A sublocation=KIDS material_type=YF", "A"),
    (f"added={TODAY - timedelta(1)}..{TODAY + timedelta(1)}", "ABCDE"),
    (f"added=<{TODAY - timedelta(1)}", ""),
    (f"added=>{TODAY.year + 1}", ""),
    ("added=0001..9999", "ABCDE"),
    ("pages=345", "A"),
    ("pages=40-50", "B"),
    ("pages=>48", "A"),
    ("pages=..400", "AB"),
    ("bibliographic_type=S", "B"),
    ("price=12.5", "A"),
    ("price=>=1234,50", "B"),
    ("price=<12.50", ""),
    ("calendar_date=19540317", "AB"),
    ("calendar_date=1954-04", "B"),
    ("calendar_date=1950-1953", ""),
    ("calendar_date=>1954", ""),
    ("opac_visible=no", "C"),
    ("opac_visible=yes", "ABDE"),
    ("status=c", "B"),
]


def pairs(text):
    return [(n, v.replace("_", " ")) for n, _, v in (each.partition("=") for each in text.split())]


@pytest.fixture(scope="module")
def stock(open_library, engine):
    with open_library(engine) as library:
        library.apply(formats=ITEM_FORMAT)
        library.add(*RECORDS)
        yield library


def test_the_cases_cover_every_restriction():
    assert {name for text, _ in CASES for name, _ in pairs(text)} == set(RESTRICTIONS)


@pytest.mark.parametrize(("restrictions", "titles"), CASES)
def test_restricts_search_and_browse(stock, restrictions, titles):
    given = pairs(restrictions)
    assert "".join(stock.titles(restrictions=given)) == titles
    assert "".join(h for h, _ in stock.headings("title", restrictions=given)) == titles


def test_a_questionable_date_is_in_every_range_that_it_overlaps(library):
    for dates in ("q19501959", "t19501959"):
        library.add(Record(BOOK, [field(f"008 200101{dates}"), field(f"245 00 $a{dates}")]))
    assert library.titles(restrictions=pairs("published_from=1955")) == ["q19501959"]
    assert library.titles(restrictions=pairs("published_from=1960")) == []
    assert len(library.titles(restrictions=pairs("published_from=1950 published_to=1950"))) == 2


def test_years_as_they_are_shown_and_sorted(stock):
    hits = stock.search(sort="year").hits
    assert [(hit.summary.title, hit.summary.year) for hit in hits] == [
        ("B", "19--"),
        ("C", "1987"),
        ("D", "1987"),
        ("A", "2001"),
        ("E", None),
    ]
    assert stock.titles(sort="-year")[-1] == "E"


@pytest.mark.parametrize(
    ("restriction", "message"),
    [
        ("langauge=eng", "Did you mean 'language'"),
        ("language=english", "not a MARC language code. Did you mean 'eng'"),
        ("language=eng,nl", "Did you mean 'dut'"),
        ("language=,", "such as eng or dut"),
        ("published_from=2000 published_to=1990", "run backwards, from 2000 to 1990"),
        ("bibliographic_type=zzz", "There is no code 'zzz'. Use one of: a, b"),
        ("status=n,q", "There is no code 'q'"),
        ("published_from=last_year", "Published in or after: 'last year' is not a year"),
        ("pages=many", "not a whole number"),
        ("pages=300..100", "runs backwards"),
        ("price=1.234", "not an amount"),
        ("added=01/02/2024", "not a date"),
        ("calendar_date=2023-02-30", "not a date"),
        ("opac_visible=maybe", "neither yes nor no"),
        ("location=a\x00", "control character"),
        (
            " ".join("location=" + ",".join(map(str, range(n, n + 70))) for n in (0, 100, 200)),
            "at most 200 codes",
        ),
        ("location=" + "a" * 601, "over 600 characters"),
    ],
)
def test_a_wrong_value_is_refused(stock, restriction, message):
    with pytest.raises(InvalidRequest, match=message):
        stock.search(restrictions=pairs(restriction))


def test_a_code_in_no_list_serves_those_who_may_see_a_record_with_it(library):
    library.add(book("Hidden", "942 __ $n1", leader="00000nax a2200000 i 4500"))
    given = pairs("bibliographic_type=x")
    assert library.titles(restrictions=given) == ["Hidden"]
    with pytest.raises(InvalidRequest, match="no code 'x'"):
        library.search(restrictions=given, audience="opac")


def test_from_the_command_line_the_api_and_the_pages(stock):
    assert (
        stock.run_json("search", "--restrict", "location=BIB/B", "--restrict", "pages=<100")[
            "total"
        ]
        == 1
    )
    assert stock.run("export", "--restrict", "language=dut").stdout_bytes.count(b"\x1d") == 1
    client = stock.client()
    assert client.get("/api/v1/search?location=BIB/B&restrict=pages=..99").json["total"] == 1
    assert "Number of pages: 10..99" in client.get("/search?pages.from=10&pages.to=99").text
    assert client.get("/api/v1/codes").json["codes"]["language"] == [
        {"name": "dut", "label": "Dutch"},
        {"name": "eng", "label": "English"},
    ]


def test_one_that_is_not_in_use_leaves_the_forms_and_the_api_at_once(library):
    library.add(book("One", "300 __ $a48 p."))
    client = library.client()

    def offers():
        parameters = client.get("/api/v1/openapi.json").json["paths"]["/api/v1/search"]["get"][
            "parameters"
        ]
        lists = parameters, client.get("/api/v1/catalogue").json["restrictions"]
        forms = (client.get(path).text for path in ("/advanced", "/browse/title?restricting=1"))
        return [
            *("pages" in [e["name"] for e in each] for each in lists),
            *("Number of pages" in f for f in forms),
        ]

    assert offers() == [True] * 4
    library.apply(restrictions={"pages": {"in_use": False}})
    assert offers() == [False] * 4
    for arguments in ("pages=48", "restrict=pages=48", "syntax=ccl&q=pages=48"):
        assert "not in use" in client.get(f"/api/v1/search?{arguments}").json["detail"]
    assert "not available to the public" in client.get("/api/v1/search?status=n").json["detail"]


def test_sources_fall_back_in_their_order(library):
    library.change(restrictions={"pages": {"sources": {"marc21": ["590a", "300a"]}}})
    library.add(
        book("Both", "590 __ $a10", "300 __ $a20 p."),
        book("Second", "590 __ $anone", "300 __ $a20 p."),
    )
    assert library.titles(restrictions=[("pages", "20")]) == ["Second"]
