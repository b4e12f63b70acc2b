import pytest
from lxml import etree

from tests.support.records import book

OPAC = "https://opac.example"


def test_only_the_listed_origins_may_read_from_a_browser(embedded):
    embedded.add(book("Bees"))
    client = embedded.client()

    def allowed(path, origin=OPAC, method="GET"):
        response = client.open(path, method=method, headers={"Origin": origin})
        return response.status_code, response.access_control_allow_origin

    assert allowed("/api/v1/search") == (200, None)
    embedded.apply(catalogue={"allowed_origins": [f"{OPAC}/"]})
    assert allowed("/api/v1/search") == allowed("/sru") == allowed("/oai") == (200, OPAC)
    assert allowed("/api/v1/records", method="OPTIONS") == (200, OPAC)
    assert allowed("/api/v1/records", method="POST") == (401, OPAC)
    assert allowed("/api/v1/search", f"{OPAC}.other.example") == allowed("/search") == (200, None)


def test_an_unchanged_answer_is_not_sent_again(embedded):
    embedded.add(book("Bees"))
    client = embedded.client()
    known = {"If-None-Match": client.get("/api/v1/search").headers["ETag"]}
    assert client.get("/api/v1/search", headers=known).status_code == 304
    embedded.add(book("Ants"))
    assert client.get("/api/v1/search", headers=known).status_code == 200


def test_opensearchs_addresses_work(embedded, fill):
    client = fill(embedded).client()
    assert 'href="/opensearch.xml"' in client.get("/").text
    root = etree.fromstring(client.get("/opensearch.xml").data)
    page, suggested = (
        client.get(each.replace("{searchTerms}", "bees")) for each in root.xpath("//@template")
    )
    assert (root.findtext("{*}ShortName"), "</mark> at work" in page.text) == ("Library", True)
    assert sorted(suggested.json[1]) == ["Bees & <wasps>", "Bees at work"]


@pytest.mark.parametrize(
    ("file_format", "expected"),
    [
        (
            "ris",
            "TY  - BOOK|AU  - Lee, Ann|A2  - Bee and Hive Society|TI  - Bees: "
            "100% {true}|CY  - Leiden|"
            "PB  - Brill & Co.|PY  - 2001|SN  - 0306406152|ER  - |",
        ),
        (
            "bibtex",
            r"@book{lee2001true,|  author = {Lee, Ann},|"
            r"  title = {Bees: 100\% \textbraceleft{}true\textbraceright{}},|  address = {Leiden},|"
            r"  publisher = {Brill \& Co.},|  year = {2001},|  isbn = {0306406152}|}|",
        ),
    ],
    ids=["ris", "bibtex"],
)
def test_citations(embedded, file_format, expected):
    lines = (
        "020 __ $a0306406152 (pbk.)",
        "100 1_ $aLee, Ann,$d1950-",
        "710 2_ $aBee and Hive Society.",
    )
    embedded.add(
        book("Bees :$b100% {true} /$cAnn Lee.", *lines, "264 _1 $aLeiden :$bBrill & Co.,$c2001.")
    )
    assert (
        "|".join(embedded.client().get(f"/records/2.1/{file_format}").text.splitlines()) == expected
    )
