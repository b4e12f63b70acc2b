import shutil
import subprocess

import pytest
from lxml import etree

from tests.support.records import book
from tests.support.serving import PANIZZI, clean_environment, serving

OLD, NEW = "http://www.loc.gov/zing/srw/", "http://docs.oasis-open.org/ns/search-ws/"
SOAP = (
    '<Envelope xmlns="http://www.w3.org/2003/05/soap-envelope"><Body>'
    f'<searchRetrieveRequest xmlns="{OLD}"><query>ants</query></searchRetrieveRequest>'
    "</Body></Envelope>"
)


@pytest.fixture(scope="module")
def stock(open_library, engine, fill):
    with open_library(engine) as library:
        library.web = fill(library).client()
        yield library


def ask(stock, address="/sru", **arguments):
    response = stock.web.get(address, query_string=arguments)
    assert response.status_code == 200
    return etree.fromstring(response.data)


def texts(root, path):
    return [
        each.text for each in root.iterfind(".//" + "/".join(f"{{*}}{p}" for p in path.split("/")))
    ]


def titles(root):
    return root.xpath("//*[@tag='245']/*/text()")


@pytest.mark.parametrize(
    ("arguments", "namespace", "packing"),
    [
        ({"operation": "searchRetrieve", "version": "1.2"}, OLD, "recordPacking"),
        ({}, f"{NEW}sruResponse", "recordXMLEscaping"),
    ],
)
def test_pages_of_public_records(stock, arguments, namespace, packing):
    root = ask(stock, query="dc.title=bees sortBy dc.date", maximumRecords=1, **arguments)
    assert (root.tag, texts(root, packing)) == (f"{{{namespace}}}searchRetrieveResponse", ["xml"])
    assert (texts(root, "numberOfRecords"), texts(root, "nextRecordPosition")) == (["2"], ["2"])
    assert titles(root) == ["Bees & <wasps>"]
    assert b"Private" not in etree.tostring(root)
    last = ask(stock, query="bees", sortKeys="dc.date,,0", startRecord=2, **arguments)
    assert (titles(last), texts(last, "nextRecordPosition")) == (["Bees & <wasps>"], [])


def test_dublin_core_as_xml_and_as_a_string(stock):
    packed = ask(stock, query="ants", recordSchema="dc", recordXMLEscaping="string")
    record = etree.fromstring(texts(packed, "recordData")[0])
    assert (record.tag, texts(record, "title")) == ("{info:srw/schema/1/dc-schema}dc", ["Ants"])
    assert texts(ask(stock, query="ants", recordSchema="info:srw/schema/1/dc-v1.1"), "title") == [
        "Ants"
    ]


def test_a_partial_index_has_an_address(stock):
    assert titles(ask(stock, "/sru/youth", query="bees", queryType="searchTerms")) == [
        "Bees & <wasps>"
    ]
    assert texts(ask(stock, "/sru/youth"), "databaseInfo/title") == ["Youth"]


@pytest.mark.parametrize(
    ("position", "expected"),
    [
        (1, ["Bees at work", "Bees & <wasps>"]),
        (2, ["Ants", "Bees at work"]),
        (0, ["Bees & <wasps>", "Wasps"]),
        (3, ["Ants"]),
    ],
)
def test_scanning(stock, position, expected):
    root = ask(
        stock, scanClause='dc.title = "bees at work"', responsePosition=position, maximumTerms=2
    )
    assert (root.tag, texts(root, "term/value")) == (f"{{{NEW}scan}}scanResponse", expected)


def test_a_scan_pages_past_a_title_that_files_elsewhere_than_it_reads(embedded):
    titles = (book(None, f"245 0{n} $a{t}") for n, t in ((0, "The hive"), (4, "The hive")))
    embedded.add(*titles, book("Moths"), book("Wasps"))
    embedded.web, value, seen = embedded.client(), "", []
    for _ in range(4):
        page = ask(embedded, scanClause=f'title="{value}"', responsePosition=0, maximumTerms=1)
        [value] = texts(page, "value")
        seen += texts(page, "displayTerm") or [value]
    assert seen == ["The hive", "Moths", "The hive", "Wasps"]


def test_a_scan_marks_the_ends_of_its_index(stock):
    whole = ask(stock, scanClause='title cql.exact ""')
    assert texts(whole, "whereInList") == ["first", "inner", "inner", "last"]
    assert texts(ask(stock, "/sru/youth", scanClause="title=a"), "whereInList") == ["only"]
    assert texts(ask(stock, scanClause=f"title=w{'a' * 700}"), "value") == ["Wasps"]


@pytest.mark.parametrize(
    ("arguments", "version", "media_type"),
    [
        ("version=1.1", "1.1", "text/xml"),
        ("version=1.9", "1.2", "text/xml"),
        ("version=3.0&recordPacking=packed&stylesheet=", None, "application/sru+xml"),
        ("httpAccept=application/sru+xml", None, "application/sru+xml"),
        ("httpAccept=application/xml", None, "application/xml"),
    ],
)
def test_the_version_and_media_type_are_negotiated(stock, arguments, version, media_type):
    response = stock.web.get(f"/sru/?query=ants&{arguments}")
    root = etree.fromstring(response.data)
    assert (root.findtext("{*}version"), response.mimetype) == (version, media_type)
    assert titles(root) == ["Ants"]


def test_other_media_types(stock):
    assert stock.web.get("/sru?httpAccept=application/json").status_code == 406
    for posted in ("<Envelope/>", "<", f"<!DOCTYPE Envelope>{SOAP}"):
        soap = stock.web.post("/sru", data=posted, content_type="text/xml")
        assert texts(etree.fromstring(soap.data), "uri") == ["info:srw/diagnostic/1/6"]
    soap = stock.web.post("/sru", data=SOAP, content_type="application/soap+xml")
    assert (soap.mimetype, titles(etree.fromstring(soap.data))) == (
        "application/soap+xml",
        ["Ants"],
    )
    for charset, found in (("iso-8859-1", ["Ants"]), ("none", []), ("hex", [])):
        form = f"application/x-www-form-urlencoded; charset={charset}"
        posted = stock.web.post("/sru", data="query=%E1nts", content_type=form)
        assert titles(etree.fromstring(posted.data)) == found


def test_sort_keys_go_with_any_type_of_query(stock):
    for keys, first in (("dc.date,,1,0,highValue", "Bees & <wasps>"), ("year,,0", "Bees at work")):
        assert titles(ask(stock, query="bees", queryType="searchTerms", sortKeys=keys))[0] == first


def test_a_diagnostic_names_its_cause_beside_what_the_schema_requires(stock):
    assert texts(ask(stock, query="bees and dc.colour=red"), "details") == ["dc.colour"]
    for operation, opening in (("searchRetrieve", "numberOfRecords"), ("update", "record")):
        root = ask(stock, version="1.2", operation=operation)
        assert [etree.QName(each).localname for each in root] == ["version", opening, "diagnostics"]


def test_every_index_that_explain_names_can_be_used_so(stock):
    indexes = ask(stock).findall(".//{*}indexInfo/{*}index")
    assert len(indexes) > 10
    for index in indexes:
        for each in index.iterfind("{*}map/{*}name"):
            name = ".".join(filter(None, (each.get("set"), each.text)))
            for kind, parameter in (("search", "query"), ("scan", "scanClause")):
                refused = "info:srw/diagnostic/1/16" in texts(
                    ask(stock, **{parameter: f"{name}=1"}), "uri"
                )
                assert refused == (index.get(kind) == "false"), (name, kind)


@pytest.mark.parametrize(
    ("address", "number"),
    [
        ("?operation=update", 4),
        ("?version=1.0", 5),
        ("?version=new", 5),
        ("?query=a&query=b", 6),
        ("?query=", 7),
        ('?scanClause=title within "a b"', 19),
        ("?scanClause=title =/stem a", 20),
        ("?query=a&recordPacking=zip", 71),
        ("?query=a&version=1.2&recordPacking=packed", 71),
        ("?query=a&sortKeys=title year", 84),
        ("?query=a&sortKeys=subject", 88),
        ("?query=a&sortKeys=title,,up", 90),
        ("?query=a&sortKeys=title,,1,1", 91),
        ("?query=a sortBy title/sort.respectCase", 91),
        ("?query=a&sortKeys=title,,1,0,omit", 92),
        ("?query=a sortBy title/sort.missingOmit", 92),
        ("?query=a sortBy title&sortKeys=year", 96),
        ("?scanClause=title=a&responsePosition=-1", 120),
        ("?query=a&startRecord=0", 6),
        ("?operation=searchRetrieve", 7),
        ("?query=a&colour=%00", 8),
        ("?query=(a", 10),
        ("?query=a&queryType=pqf", 11),
        (f"?query={'a' * 2001}", 12),
        ('?query=>x="urn:x" a', 15),
        ("?query=colour=red", 16),
        ("?query=title near a", 19),
        ("?query=title =/stem a", 20),
        ("?query=title > a", 22),
        ('?query=title=""', 27),
        ("?query=*e*", 29),
        ("?query=*abc or *def or *ghi", 30),
        ('?query="^a"', 31),
        ('?query=title adj "a* b"', 33),
        ("?query=dc.date=soon", 36),
        ("?query=a prox b", 39),
        ("?query=a and/x b", 46),
        ("?query=bees&startRecord=3", 61),
        ("?query=a&recordSchema=mods", 66),
        ("?query=a&recordXMLEscaping=zip", 71),
        ("?query=a sortBy title year", 84),
        ("?query=a sortBy subject", 88),
        ("?query=a&stylesheet=x", 110),
        ("?scanClause=title=a&responsePosition=30", 120),
        ("?scanClause=title=a&maximumTerms=999", 121),
        ("/authorities?query=a", 235),
    ],
    ids=lambda value: str(value)[:30],
)
def test_diagnostics(stock, address, number):
    root = etree.fromstring(stock.web.get(f"/sru{address}").data)
    assert texts(root, "diagnostics/diagnostic/uri") == [f"info:srw/diagnostic/1/{number}"]


def test_yaz_client_searches_shows_and_scans(stock):
    if not shutil.which("yaz-client"):
        pytest.skip("Install yaz-client (Debian: yaz) to test SRU with a real client.")
    environment = clean_environment(**stock.settings.as_environment())
    with serving([PANIZZI, "serve", "--port", "0", "--no-worker"], env=environment) as address:
        for way in ("get 1.2", "post 1.2", "soap 1.2", "get 2.0"):
            commands = (
                f"sru {way}",
                f"open {address}/sru",
                "querytype cql",
                "find bees",
                "show 2",
                "scan dc.title=w",
                "find colour=red",
                "explain",
            )
            said = subprocess.run(
                ["yaz-client"],
                input="\n".join(commands),
                capture_output=True,
                text=True,
                timeout=60,
            ).stdout
            for expected in (
                "Number of hits: 2",
                "pos=2 schema=info:srw/schema/1/marcxml",
                "Wasps: 1",
                "diagnostic/1/16",
                "<databaseInfo>",
            ):
                assert expected in said, said
