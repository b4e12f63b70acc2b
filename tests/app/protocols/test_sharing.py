import re

import pytest
from lxml import etree

from app.errors import Unavailable
from app.store.connection import Store
from tests.support.records import BOOK, book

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


def test_a_page_on_a_listed_origin_can_send_a_token_and_read_every_error(embedded, monkeypatch):
    embedded.apply(catalogue={"allowed_origins": [f"{OPAC}:443"]})
    client, origin = embedded.client(), {"Origin": OPAC}
    asking = {
        "Access-Control-Request-Method": "PUT",
        "Access-Control-Request-Headers": "authorization, if-match, cache-control",
    }
    for path in ("/api/v1/records/2.1", "/api/v1/nothing", "/opensearch/suggestions"):
        answer = client.options(path, headers=origin | asking)
        assert (answer.status_code, answer.access_control_allow_origin) == (204, OPAC)
        assert "PUT" in answer.access_control_allow_methods
        assert set(answer.access_control_allow_headers) == {
            "authorization",
            "if-match",
            "cache-control",
        }
    other = client.options("/api/v1/search", headers=asking | {"Origin": "https://other.example"})
    assert not [name for name in other.headers.keys() if name.startswith("Access-")]  # noqa: SIM118

    def down(store):
        raise Unavailable("It is down.")

    monkeypatch.setattr(Store, "reading", down)
    for path, status in (("/api/v1/search", 503), ("/api/v1/nothing", 404), ("/oai", 200)):
        answer = client.get(path, headers=origin)
        assert (answer.status_code, answer.access_control_allow_origin) == (status, OPAC)
        assert {"ETag", "Location", "Retry-After"} <= set(answer.access_control_expose_headers)


def test_an_unchanged_answer_is_not_sent_again(embedded):
    embedded.add(book("Bees"))
    client, tags = embedded.client(), {}
    for path in ("/api/v1/search", "/api/v1/records/2.1", "/sru?query=bees"):
        first = client.get(path)
        tags[path] = tag = first.headers["ETag"]
        assert (client.head(path).headers["ETag"], first.cache_control.no_cache) == (tag, True)
        for known in (tag, f"W/{tag}", f'"other", {tag}', "*"):
            for method in (client.get, client.head):
                again = method(path, headers={"If-None-Match": known})
                assert (again.status_code, again.data) == (304, b"")
                assert (again.headers["ETag"], again.headers["Vary"]) == (
                    tag,
                    first.headers["Vary"],
                )
    assert {"Origin", "Accept-Language", "Authorization"} <= set(client.get("/api/v1/codes").vary)
    assert client.get("/api/v1/records/2.9", headers={"If-None-Match": "*"}).status_code == 404
    in_french = {"If-None-Match": tags["/api/v1/records/2.1"], "Accept-Language": "fr"}
    assert client.get("/api/v1/records/2.1", headers=in_french).status_code == 200
    # The series gains a part, and no version.
    embedded.add(book("More bees", "830 _0 $aBees$w(Panizzi)2.1$v1"))
    assert embedded.found("2.1").stored.version == 1
    for path, tag in tags.items():
        assert client.get(path, headers={"If-None-Match": tag}).status_code == 200


def test_opensearchs_addresses_work(embedded, fill):
    client = fill(embedded).client()
    assert 'href="/opensearch.xml"' in client.get("/").text
    root = etree.fromstring(client.get("/opensearch.xml").data)
    page, suggested, itself = (
        client.get(each.replace("{searchTerms}", "bees")) for each in root.xpath("//@template")
    )
    assert (root.findtext("{*}ShortName"), "</mark> at work" in page.text) == ("Library", True)
    assert itself.mimetype == "application/opensearchdescription+xml"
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
            r"@book{lee2001true-2.1,|  author = {Lee, Ann},|"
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


def test_citations_of_parts_editions_and_records_in_two_scripts(embedded):
    edition = "260 __ $aReston :$bThe Survey ;$aDenver :$bFor sale by the Shop,$c2001."
    embedded.add(
        book("Bees", "100 1_ $aLee, Ann,$d1870 or 1871-1950.", "700 1_ $aLee, Ann.", edition),
        book("Bees", "100 1_ $aLee, Ann", edition, "952 __ $p2"),
        book("Hives", "773 0_ $tThe bee journal", leader=BOOK.replace("nam", "nab")),
        book(
            "al-Nahl$6880-02",
            "100 1_ $6880-01$aZayd, Hind,$d-857 or 858.",
            "880 1_ $6100-01/(3/r$aزيد، هند،$d-857 أو 858.",
            "880 00 $6245-02/(3/r$aالنحل",
        ),
        book("النحل", "100 1_ $aزيد، هند،\u200e$d1552 أو 1553-", "700 1_ $aEk, Bo"),
    )
    entries = embedded.run("export", "--as", "ris").stdout.split("ER  - ")[:-1]
    assert [re.findall("(?:AU|A2|T2|CY|PB)  - (.*?)\r?\n", each) for each in entries] == [
        ["Lee, Ann", "Reston", "The Survey"],
        ["Lee, Ann", "Reston", "The Survey"],
        ["The bee journal"],
        ["Zayd, Hind"],
        ["زيد، هند", "Ek, Bo"],
    ]
    bibtex = embedded.run("export", "--as", "bibtex").stdout
    assert len(set(re.findall("@.*,", bibtex))) == 5
    assert "journal = {The bee journal}" in bibtex
