"""The limits that docs/limits.md states, at each door."""

import re
from pathlib import Path

import pytest
from lxml import etree, html

from app.errors import InvalidRequest
from app.operations.allowances import REQUESTS_PER_MINUTE
from app.protocols.sru.scanning import MOST_TERMS
from app.protocols.sru.searching import MOST_RECORDS
from app.search import limits
from app.search.suggestions import MOST_SUGGESTIONS
from tests.support.records import book

DOCS = Path(__file__).resolve().parents[3] / "docs" / "limits.md"
ROWS = {
    "characters in a query": ["LONGEST_QUERY"],
    "words, counting": ["MOST_WORDS"],
    "years, ranges": ["MOST_RESTRICTIONS"],
    "nesting": ["DEEPEST_NESTING"],
    "words with wildcards": ["MOST_WILDCARD_WORDS"],
    "wildcards in a word": ["MOST_WILDCARDS_IN_A_WORD", "MOST_WILDCARDS"],
    "words that start": ["MOST_OPEN_WORDS", "SHORTEST_IN_AN_OPEN_WORD"],
    "characters after": ["LONGEST_AFTER_A_STAR"],
    "filters": ["MOST_FILTERS", "MOST_RESTRICTIONS", "LONGEST_VALUE"],
    "codes": ["MOST_PATTERNS"],
    "rows": ["MOST_ROWS"],
    "searches that": ["MOST_COMBINED"],
    "hits": ["LARGEST_PAGE", "LARGEST_BROWSE_PAGE"],
    "suggestions": ["suggestions"],
    "records in an SRU": ["records", "terms"],
    "bytes in a request's first": ["LONGEST_REQUEST_LINE"],
    "bytes in a request's body": ["LARGEST_REQUEST"],
    "anonymous": ["rate"],
}


@pytest.fixture(scope="module")
def stock(open_library, engine):
    with open_library(engine) as library:
        library.add(book("Geology"), book("Photographs"), book("S*x, dr*gs & r*ck"))
        yield library


def test_the_table_states_every_limit_as_the_code_has_it():
    code = {name: value for name, value in vars(limits).items() if name.isupper()}
    code |= {"suggestions": MOST_SUGGESTIONS, "records": MOST_RECORDS, "terms": MOST_TERMS}
    code["rate"] = REQUESTS_PER_MINUTE
    stated = re.findall(r"(?m)^\| (.+) \| ([\d,; ]+) \|$", DOCS.read_text())
    for (what, numbers), (start, names) in zip(stated, ROWS.items(), strict=True):
        assert (what[: len(start)], numbers) == (start, "; ".join(f"{code[n]:,}" for n in names))
    assert {name for names in ROWS.values() for name in names} == code.keys()


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("a" * 2001, "2,?000"),
        ("x " * 251, "at most 250 words"),
        ("(" * 17 + "x" + ")" * 17, "at most 16 deep"),
        ("ab* " * 11, "at most 10 words"),
        ("*abc *def *ghi", "At most 2 words"),
        ("*e*", "needs 3 letters"),
        ("a*" + "b" * 61, "At most 60 characters"),
    ],
    ids=range(7),
)
def test_pages_api_and_sru_refuse_without_the_engine(stock, monkeypatch, query, message):
    monkeypatch.setattr(stock.catalogue.engine, "search", None)
    client = stock.client()
    page, api = (
        client.get(path, query_string={"q": query}) for path in ("/search", "/api/v1/search")
    )
    sru = client.get("/sru", query_string={"query": query, "queryType": "searchTerms"})
    assert (page.status_code, api.status_code) == (400, 400)
    assert html.fromstring(page.text).xpath("//input[@name='q']/@value") == [query]
    for text in (
        page.text,
        api.json["detail"],
        etree.fromstring(sru.data).findtext(".//{*}message"),
    ):
        assert re.search(message, text)


@pytest.mark.parametrize(
    ("query", "syntax", "message"),
    [
        ("*abc OR *abc OR *abc", "simple", "At most 2 words"),
        ("x/*abc x/*def x/*ghi", "simple", "At most 2 words"),
        ("shelfmark:(*abc ?*def *ghi)", "simple", "At most 2 words"),
        ("?*e", "simple", "needs 3 letters"),
        ("*e*a*i*", "simple", "needs 3 letters"),
        (".*e*", "simple", "needs 3 letters"),
        ("*-e*", "simple", "needs 3 letters"),
        ("shelfmark:*b*", "simple", "needs 3 letters"),
        ('title == "*e*"', "cql", "needs 3 letters"),
        (f'title == "a* {"bc " * 21}"', "cql", "At most 60 characters"),
        ("ti=?e?", "ccl", "needs 3 letters"),
    ],
)
def test_no_spelling_gets_round_the_limits_on_expansion(stock, query, syntax, message):
    with pytest.raises(InvalidRequest, match=message):
        stock.search(query, syntax=syntax)


@pytest.mark.parametrize(
    ("query", "titles"),
    [
        ("*ogy OR *graph*", ["Geology", "Photographs"]),
        ("g* ?eology * geology", ["Geology"]),
        ("S*x, dr*gs & r*ck", ["S*x, dr*gs & r*ck"]),
        ('"*x"', ["S*x, dr*gs & r*ck"]),
        ("geo* " + "geology " * 20, ["Geology"]),
        ("geology *#*!", ["Geology"]),
        ("g*" + "y" * 60, []),
    ],
    ids=range(7),
)
def test_wildcards_within_the_limits(stock, query, titles):
    assert stock.titles(query, sort="title") == titles


@pytest.mark.parametrize("path", ["/api/v1/search", "/api/v1/browse/title"])
def test_page_sizes(stock, path):
    statuses = [stock.client().get(f"{path}?limit={size}").status_code for size in (1000, 1001)]
    assert statuses == [200, 400]
