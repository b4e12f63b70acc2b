"""Variants and references in searching and browsing."""

import pytest

from tests.support.records import book, term

YOUTH = {"youth": {"wording": "Youth", "database": "catalogue", "material_types": ["Y*"]}}


@pytest.fixture(scope="module")
def stock(open_library, engine):
    with open_library(engine) as library:
        library.apply(partial_indexes=YOUTH)
        library.add(
            term("100 1_ $aLu, Xun", "400 1_ $a鲁迅"),
            term(
                "150 __ $aBees",
                "450 __ $aApoidea",
                "550 __ $wg$aInsects",
                "550 __ $aHoney",
                "550 __ $aWax",
            ),
            term("150 __ $aInsects", "450 __ $aBugs"),
            term("150 __ $aHoney", "450 __ $aMead"),
            term("150 __ $aWax", "450 __ $aCera"),
            book("Diary", "100 1_ $aLu, Xun.", "650 _0 $aBees.", "952 __ $bA$yYF"),
            book("Old", "650 _0 $aApoidea."),
            book("Small", "650 _0 $aInsects$zPeru."),
            book("Secret", "650 _0 $aHoney.", "942 __ $n1"),
        )
        yield library


def entries(library, index, **options):
    return [
        (e.heading, e.see or e.count, e.see_also) for e in library.browse(index, **options).entries
    ]


def test_a_variant_in_another_script(stock):
    page = stock.client().get("/api/v1/browse/author?from=鲁迅").json
    assert (page["found"], page["entries"][0]["heading"], page["entries"][0]["see"]) == (
        True,
        "鲁迅",
        ["Lu, Xun"],
    )
    assert stock.titles("鲁迅", audience="opac") == stock.titles("author:鲁迅") == ["Diary"]
    assert "the linked authority 3.1" in str(stock.explain("鲁迅", "2.1").findings)


@pytest.mark.parametrize("query", ["bees", "apoidea", 'subject:"apoidea"'])
def test_each_form_finds_the_records_of_the_other(stock, query):
    assert stock.titles(query, sort="title") == ["Diary", "Old"]
    assert stock.titles(f"title:({query.rpartition(':')[2]})") == []


def test_no_reference_leads_nowhere(stock):
    assert entries(stock, "subject", audience="opac") == [
        ("Apoidea", 1, []),
        ("Apoidea", ["Bees"], []),
        ("Bees", 2, ["Insects"]),
        ("Bugs", ["Insects"], []),
        ("Insects -- Peru", 1, []),
    ]
    assert ("Bees", 2, ["Honey", "Insects"]) in entries(stock, "subject")
    assert entries(stock, "subject", partial="youth") == [
        ("Apoidea", ["Bees"], []),
        ("Bees", 1, []),
    ]


def test_each_count_is_the_hits_behind_its_link(stock):
    client, address, links = stock.client(), "/api/v1/browse/subject?limit=2", []
    while address:
        page = client.get(address).json
        links += [(e["count"], e["search"]) for e in page["entries"]]
        links += [(r["records"], r["search"]) for e in page["entries"] for r in e["references"]]
        address = page["next"]
    assert len(links) == 8
    assert all(client.get(search).json["total"] == count for count, search in links)
    assert "Linked to: <bdi>Bees</bdi>" in client.get("/search?heading=authority%3D3.2").text
    assert (
        "Honey"
        not in client.get("/search?heading=authority%3D3.4").text
        + client.get("/browse/subject").text
    )
    assert client.get("/api/v1/records/2.1").json["authority_links"] == []


def test_authorities_have_their_own_browse_and_the_partial_indexes_of_their_records(stock):
    assert entries(stock, "heading", database="3", limit=2) == [
        ("Apoidea", ["Bees"], []),
        ("Bees", 1, ["Honey", "Wax", "Insects"]),
    ]
    assert stock.titles(database="3", partial="youth", sort="title") == ["Bees", "Lu, Xun"]


def test_variants_follow_their_authority_and_outlast_a_rebuild(library):
    library.add(term("150 __ $aBees"), book("One", "650 _0 $aBees."))
    library.replace("3.1", term("150 __ $aBees", "450 __ $aApoidea"))
    assert library.ids("apoidea") == ["2.1"]
    library.change()
    assert library.ids("apoidea") == ["2.1"]
    library.run("records", "set", "3.1", "--opac-visible", "no")
    assert library.ids("apoidea") == []
