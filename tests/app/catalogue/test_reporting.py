"""Statistics, print lists and links out."""

from datetime import date
from urllib.parse import parse_qsl, urlsplit

import pytest

from app.catalogue import printing
from app.catalogue.deleting import delete_record, restore_record
from app.catalogue.printing import print_list
from app.errors import InvalidRequest
from app.search.requests import SearchRequest
from tests.support.records import book

EAST, WEST = "952 __ $bEAST$oB 10$p1$yBK", "952 __ $bWEST$oB 2$p2$yCD"


def counted(library, *arguments):
    found = library.run_json("statistics", *arguments)
    return {
        name: [(c["location"], c["key"], c["total"]) for c in each] for name, each in found.items()
    }


def test_counters_count_imports_and_saves(embedded):
    by_type = {
        "wording": "By type",
        "action": "create",
        "counts": "items",
        "key": "item.material_type",
        "period": "year",
    }
    elsewhere = {"wording": "Elsewhere", "action": "create", "databases": ["authorities"]}
    embedded.apply(counters={"by_type": by_type, "elsewhere": elsewhere})
    for _ in range(2):
        embedded.add(book("Bees", EAST), book("Wasps"))
    embedded.replace("2.1", book("Bees", EAST, WEST))
    embedded.replace("2.1", book("Bees", WEST))
    delete_record(embedded.catalogue, embedded.create(book("Ants")))
    delete_record(embedded.catalogue, "2.1")
    restore_record(embedded.catalogue, "2.1")
    assert counted(embedded) == {
        "records_added": [("", "", 3)],
        "records_changed": [("", "", 2)],
        "records_deleted": [("", "", 2)],
        "items_added": [("EAST", "", 1), ("WEST", "", 2)],
        "items_withdrawn": [("EAST", "", 1), ("WEST", "", 1)],
        "by_type": [("", "BK", 1), ("", "CD", 2)],
        "elsewhere": [],
    }
    year = date.today().year
    assert embedded.run_json("statistics", "by_type")["by_type"][0]["period"] == str(year)
    for period in (["--since", year + 1], ["--until", f"{year - 1}-12"]):
        assert counted(embedded, "records_added", *period) == {"records_added": []}
    assert "is not a period" in embedded.run("statistics", "--since", "May").stderr
    assert (
        embedded.signed_in("manager")
        .get("/staff/statistics?counter=items_added")
        .text.count("<rect")
        == 2
    )


def test_print_lists(library, monkeypatch):
    library.add(book("<b>Bees", EAST, WEST), book("Ants", "952 __ $bEAST$oB 3$p3"), book("Wasps"))

    def printed(name, **options):
        return print_list(library.catalogue, name, SearchRequest(audience="staff", **options))

    assert [row[1] for row in printed("shelf_list").rows] == [["B 2"], ["B 3"], ["B 10"]]
    east = printed("shelf_list", restrictions=[("location", "EAST")])
    assert [row[2] for row in east.rows] == [["3"], ["1"]]
    titles = printed("titles", query="bees OR {total}")
    assert (titles.header, titles.footer[:9]) == ("bees OR {total}", "1 in all.")
    assert "Wasps" in library.run("print", "titles").stdout
    assert "&lt;b&gt;Bees" in library.client().get("/print/titles").text
    assert library.client().get("/print/shelf_list").status_code == 404
    monkeypatch.setitem(printing.MOST_PRINTED, "staff", 2)
    with pytest.raises(InvalidRequest, match="at most 2 records, and this has 3"):
        printed("titles")


def test_links_out(embedded):
    base = {"wording": "Find", "address": "https://example.org/find?site=1"}
    embedded.apply(
        outbound_links={
            "resolver": base | {"openurl": True, "if": "020"},
            "union": base
            | {"parameters": {"ti": "main_title"}, "constants": {"x": "y"}, "opac": False},
        }
    )
    embedded.add(
        book("Bees & wasps #1", "020 __ $a0306406152$q(pbk.)", "100 1_ $aApis, A."), book("Ants")
    )

    def links(record_id, headers=None):
        found = embedded.client().get(f"/api/v1/records/{record_id}", headers=headers).json["links"]
        return [dict(parse_qsl(urlsplit(each["address"]).query)) for each in found]

    assert links("2.1") == [
        {
            "site": "1",
            "url_ver": "Z39.88-2004",
            "ctx_ver": "Z39.88-2004",
            "rft_val_fmt": "info:ofi/fmt:kev:mtx:book",
            "rft.genre": "book",
            "rft.btitle": "Bees & wasps #1",
            "rft.au": "Apis, A.",
            "rft.date": "2001",
            "rft.isbn": "0306406152",
        }
    ]
    assert links("2.2") == []
    assert links("2.2", embedded.token("viewer")) == [{"site": "1", "ti": "Ants", "x": "y"}]
