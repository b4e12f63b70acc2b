"""CCL, CQL and the advanced form's rows, on both engines."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from app.errors import InvalidRequest, QueryError
from app.search.live import current_scope
from app.search.requests import Row, SearchRequest
from app.search.syntax import parse_request
from tests.support.records import book

RECORDS = {
    "a": book("Water quality", "100 1_ $aSmith, Ann", "020 __ $a0306406152", year="2000"),
    "b": book("Quality of water", "100 1_ $aJones, Bob", "300 __ $a48 p.", year="2005"),
    "c": book("Water", "650 _0 $aRivers", "952 __ $yBK", "264 _4 $c©2003", year="1999"),
    "d": book("Waterfalls and C# notes", "100 1_ $aSmyth, Al", year="200u", language="dut"),
    "e": book("It", year="2005"),
}


@pytest.fixture(scope="module")
def stock(open_library, engine):
    with open_library(engine) as library:
        library.add(*RECORDS.values())
        yield library


def found(library, query="", **options):
    return "".join(list(RECORDS)[int(each[2:]) - 1] for each in library.ids(query, **options))


@pytest.mark.parametrize(
    ("syntax", "query", "records"),
    [
        ("ccl", "TIT=water AND YEA=2000 < 2005", "ab"),
        ("ccl", "tit = water and yea=2000-2004", "a"),
        ("ccl", "YEA=2001->2004", "d"),
        ("ccl", "YEA>2000", "bde"),
        ("ccl", "YEA<=2000", "acd"),
        ("ccl", "YEA=2005", "be"),
        ("ccl", "YEA=199?", "c"),
        ("ccl", "YEA<>2005 NOT water", "d"),
        ("ccl", "water smith", "a"),
        ("ccl", "TIT=quality water", "ab"),
        ("ccl", 'TIT="water quality"', "a"),
        ("ccl", "TIT=“water quality”", "a"),
        ("ccl", "TIT=water?", "abcd"),
        ("ccl", "AUT=sm#th", "ad"),
        ("ccl", 'TIT="C#"', "d"),
        ("ccl", "AUT=Smith, Ann", "a"),
        ("ccl", "AUT=smith OR AUT=jones AND YEA=2005", "b"),
        ("ccl", "AUT=smith OR (AUT=jones AND YEA=2005)", "ab"),
        ("ccl", "AUT=(smith OR water)", "a"),
        ("ccl", "AUT,SUB=(rivers or jones)", "bc"),
        ("ccl", "water AND NOT quality", "c"),
        ("ccl", "TIT=it AND YEA=2005", "e"),
        ("ccl", "TIT=it AND (YEA=2005 OR YEA=2000)", "e"),
        ("ccl", "ISBN=978-0-306-40615-7", "a"),
        ("ccl", "IDN=2.3", "c"),
        ("ccl", "pages=40 < 50", "b"),
        ("ccl", " ", "abcde"),
        ("ccl", "AUT=(smith | jones)", "ab"),
        ("ccl", "AUT=(smith|jones)", "ab"),
        ("ccl", "TIT=water ~ quality", "c"),
        ("ccl", "TIT=quality or rivers", "abc"),
        ("ccl", "TIT=water! quality", "ab"),
        ("ccl", "TIT=water near quality", ""),
        ("ccl", "language=dut,ger", "d"),
        ("ccl", "LNG=nld", "d"),
        ("ccl", "LNG=du?", "d"),
        ("ccl", "LNG=dut eng", ""),
        ("ccl", "material_type=B#", "c"),
        ("ccl", "material_type=B##", ""),
        ("ccl", 'material_type="B*"', "c"),
        ("ccl", "YEA=2001-", "bde"),
        ("ccl", "YEA=-1999", "c"),
        ("ccl", "YEA=2001-04", "d"),
        ("ccl", "pages=40-", "b"),
        ("ccl", "FIND TIT=quality", "ab"),
        ("ccl", "find (rivers)", "c"),
        ("ccl", "find or rivers", "c"),
        ("ccl", "WTI=water AND WAU=jones AND WYR=2005", "b"),
        ("simple", "au:smith ti:water", "a"),
        ("cql", "bath.title = water and bath.author = smith or bath.personalName = jones", "ab"),
        ("cql", "srw.serverChoice =/ignoreCase rivers", "c"),
        ("cql", "rivers sortby relevance/descending", "c"),
        ("cql", "material_type = B?", "c"),
        ("cql", "water", "abc"),
        ("cql", 'dc.title = "water quality"', "a"),
        ("cql", 'title adj "quality water"', ""),
        ("cql", 'dc.title all "quality water"', "ab"),
        ("cql", 'creator any "smith jones"', "ab"),
        ("cql", "dc.title == water", "c"),
        ("cql", 'dc.title exact "water q*"', "a"),
        ("cql", "dc.title =/string water", "c"),
        ("cql", 'dc.title = "qual* water"', "ab"),
        ("cql", "dc.creator = sm?th", "ad"),
        ("cql", r"dc.title = water\*", "abc"),
        ("cql", "dc.title =/unmasked water*", "abc"),
        ("cql", r'dc.title = "\"water\""', "abc"),
        ("cql", "dc.title <> water", "de"),
        ("cql", 'dc.date within "2000 2004"', "ad"),
        ("cql", "dc.date < 2000", "c"),
        ("cql", "smith OR jones AND date = 2005", "b"),
        ("cql", "water not (smith or jones)", "c"),
        ("cql", "title = and", "d"),
        ("cql", "cql.serverChoice = rivers", "c"),
        ("cql", "cql.allRecords = 1 not water", "de"),
        ("cql", "rivers or cql.allRecords = 1", "abcde"),
        ("cql", "rec.id = 2.2", "b"),
        ("cql", "dc.identifier = 0306406152", "a"),
        ("cql", '> x = "info:srw/cql-context-set/1/dc-v1.1" x.subject = rivers', "c"),
        ("cql", '> "info:srw/cql-context-set/1/dc-v1.1" title = it', "e"),
    ],
)
def test_finds(stock, syntax, query, records):
    assert "".join(sorted(found(stock, query, syntax=syntax))) == records


def test_many_ranges_run_up_to_their_limit(stock):
    clauses = [f"YEA<{2900 + n}" for n in range(51)]
    assert found(stock, " OR ".join(clauses[1:]), syntax="ccl") == "abcde"
    with pytest.raises(InvalidRequest, match="at most 50 years"):
        stock.search(" OR ".join(clauses), syntax="ccl")


def test_cql_sorts_unless_the_request_does(stock):
    assert found(stock, "water sortBy dc.date/sort.descending", syntax="cql") == "bac"
    assert found(stock, "water sortby title", syntax="cql") == "bca"
    assert found(stock, "water sortby title", syntax="cql", sort="year") == "cab"


def test_every_syntax_gives_one_tree(embedded):
    scope = current_scope(embedded.catalogue, "staff")
    requests = [
        SearchRequest(query='title:"a b" AND author:"c d" NOT subject:"e f"'),
        SearchRequest(query='TIT="a b" AND AUT="c d" NOT SUB="e f"', syntax="ccl"),
        SearchRequest(
            query='title adj "a b" and creator = "c d" not subject = "e f"', syntax="cql"
        ),
        SearchRequest(
            rows=[
                Row("a b", "title", "phrase"),
                Row("c d", "author", "phrase"),
                Row("e f", "subject", "phrase", "not"),
            ]
        ),
    ]
    assert len({parse_request(scope, request) for request in requests}) == 1


@pytest.mark.parametrize(
    ("syntax", "query", "position", "cause"),
    [
        ("ccl", "TIT=water AND", 14, "ends too soon"),
        ("ccl", "TIT=(water", 11, "bracket is not closed"),
        ("ccl", "water)", 6, "out of place"),
        ("ccl", 'TIT="water', 5, "never closed"),
        ("ccl", "NOT water", 1, "out of place"),
        ("ccl", "TIT=a AUT=b", 7, "Join clauses"),
        ("ccl", "a OR TTI=b", 6, "There is no index 'TTI'"),
        ("ccl", "YEA=2005 < 2000", 5, "runs backwards"),
        ("ccl", "YEA=soon", 5, "not a year"),
        ("ccl", "YEA=2000 > 1990", 10, "Write a range like"),
        ("ccl", "TIT=1 < 2", 5, "takes no range"),
        ("ccl", "a %2 b", 3, "proximity"),
        ("ccl", "TIT=piano%concerto", 10, "proximity"),
        ("ccl", "TIT=piano!concerto", 10, "proximity"),
        ("ccl", "piano ADJ concerto", 7, "proximity"),
        ("ccl", "piano NEAR concerto", 7, "proximity"),
        ("ccl", "piano near/3 concerto", 7, "proximity"),
        ("ccl", "piano~2", 6, "For NOT"),
        ("ccl", 'TIT="concert?"', 13, "cannot be truncated"),
        ("ccl", 'TIT="wom#n"', 9, "or masked"),
        ("ccl", "LNG=en", 5, "Did you mean 'eng'"),
        ("ccl", "FIND LNG=english", 10, "Did you mean 'eng'"),
        ("ccl", "YEA=1998-02", 5, "runs backwards"),
        ("cql", "dc.language = de", 15, "Did you mean 'ger'"),
        ("cql", "a sortby relevance/ascending", 10, "always come first"),
        ("ccl", "(" * 900 + "a" + ")" * 900, 17, "16 deep"),
        ("ccl", "a" + " OR b AND c" * 20, 91, "16 deep"),
        ("cql", "water quality", 14, "several words"),
        ("cql", "input/output", 6, "out of place"),
        ("cql", '"', 1, "never closed"),
        ("cql", "dc.titel = a", 1, "Did you mean 'dc.title'"),
        ("cql", "title near a", 7, "no relation 'near'"),
        ("cql", "title =/stem a", 9, "modifier 'stem'"),
        ("cql", "a prox b", 3, "proximity"),
        ("cql", 'title = ""', 9, "empty"),
        ("cql", 'title adj "a* b"', 11, "cannot be masked"),
        ("cql", "title = ^a", 9, "anchored"),
        ("cql", "publisher == a", 14, "words only"),
        ("cql", "a sortBy subject", 10, "no sort 'subject'"),
        ("cql", "a sortBy title date", 16, "one key"),
        ("cql", '> x = "urn:other" a', 7, "context set"),
        ("cql", "(" * 900 + "a" + ")" * 900, 17, "16 deep"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_an_error_gives_its_position(stock, syntax, query, position, cause):
    with pytest.raises(QueryError, match=cause) as error:
        stock.search(query, syntax=syntax)
    assert error.value.position == position


def test_the_position_reaches_every_caller(stock):
    assert "At position 4" in stock.run("search", "--syntax", "ccl", "(a))").stderr
    assert stock.client().get("/api/v1/search?syntax=cql&q=a)").json["position"] == 2
    assert "a<mark>)</mark>" in stock.client().get("/search?syntax=ccl&q=a)").text
    assert (
        "not available to the public"
        in stock.client().get("/api/v1/search?syntax=ccl&q=HDG=a").text
    )


PIECES = [
    *'()"=<>/\\*?#,^-|~% \x00\x02',
    "TIT",
    "YEA",
    "pages",
    "IDN",
    "2000",
    "water",
    " and ",
    " or ",
    " not ",
    " any ",
    " within ",
    " sortby ",
    "..",
    "é",
]


@settings(max_examples=250, derandomize=True, deadline=None)
@given(syntax=st.sampled_from(["ccl", "cql"]), pieces=st.lists(st.sampled_from(PIECES), max_size=7))
def test_any_text_is_searched_or_refused_with_a_position_in_it(stock, syntax, pieces):
    query = "".join(pieces)
    try:
        assert stock.search(query, syntax=syntax, with_facets=False).total <= len(RECORDS)
    except QueryError as error:
        assert 1 <= error.position <= len(query) + 1
    except InvalidRequest as error:
        assert "wildcards" in str(error)


@pytest.mark.parametrize(
    ("rows", "records"),
    [
        ([Row("smith jones", "author", "any")], "ab"),
        ([Row("water", "title", "start")], "acd"),
        ([Row("water", "title", "exact")], "c"),
        ([Row("water"), Row(" "), Row("quality", operator="not")], "c"),
        ([Row("smith"), Row("rivers", operator="or"), Row("quality", "title")], "a"),
        ([Row("water", operator="not")], "de"),
        ([Row("title:rivers OR (")], ""),
    ],
)
def test_rows(stock, rows, records):
    assert "".join(sorted(found(stock, rows=rows))) == records
