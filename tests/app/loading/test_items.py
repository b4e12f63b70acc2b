"""What an import does with items and technical data."""

import pytest

from app.catalogue.reading import find_record
from app.catalogue.saving import set_technical_data
from app.previewing.service import preview
from app.search.generations import catch_up
from app.search.rebuilding import reasons_to_rebuild
from mappings.dictionary.parsing import parse_dictionary
from tests.support.library import edited
from tests.support.records import book

SAME = "001 1", "003 X"


def warnings(report):
    return [message.text for message in report.messages]


def record(library, record_id="2.1"):
    return find_record(library.catalogue, record_id, "staff")


def test_an_import_fills_the_lists_and_their_wordings_show_at_once(embedded):
    embedded.add(book("One", "852 __ $aBIB$bA$cREF", "952 __ $bEAST$yBK"))
    lists = embedded.catalogue.dictionary().code_lists
    names = "institutions", "locations", "sublocations", "material_types"
    assert [list(lists[name]) for name in names] == [["BIB"], ["BIB/A", "EAST"], ["REF"], ["BK"]]
    embedded.apply(items={"locations": {"BIB/A": "Central library", "EAST": None}})
    assert [each.label for each in embedded.search().facets["location"]] == [
        "Central library",
        "EAST",
    ]
    assert "EAST" in embedded.catalogue.dictionary().code_lists["locations"]
    assert "Central library" in embedded.client().get("/records/2.1").text
    assert reasons_to_rebuild(embedded.catalogue) == []


def test_with_closed_lists_it_warns_and_keeps_the_code(embedded):
    embedded.apply(items={"fill_lists": False, "locations": {"A": "Annex"}})
    report = embedded.add(book("One", "952 __ $bA", "952 __ $bB"), book("Two", "952 __ $bB"))
    assert warnings(report) == ["'B' is not among the locations in items.yaml. The item keeps it."]
    assert embedded.titles(restrictions=[("location", "B")]) == ["One", "Two"]


def test_barcodes_are_checked_within_a_file_and_against_the_store(embedded):
    embedded.apply(items={"barcodes": {"prefixes": ["3"]}})
    first = embedded.add(book("One", "952 __ $p31"), book("Two", "952 __ $p31", "952 __ $p42"))
    assert warnings(first) == [
        "The barcode 42 does not start with 3.",
        "Another item, of 2.1, has the barcode 31 too.",
    ]
    assert len(warnings(embedded.add(book("Three", "876 __ $p31")))) == 1
    embedded.apply(items={"barcodes": {"unique": False}})
    assert warnings(embedded.add(book("Four", "876 __ $p31"))) == []
    assert embedded.search("barcode:31").total == 4


def test_a_record_with_no_items_keeps_those_of_the_one_it_replaces(embedded):
    embedded.add(book("Brief", *SAME, "952 __ $bA$p1"))
    assert warnings(embedded.add(book("Full", *SAME))) == [
        "It has no items, so those of 2.1 are kept."
    ]
    assert embedded.titles("barcode:1") == ["Full"]
    assert embedded.add(book("Full", *SAME)).load.counts.skipped == 1
    embedded.add(book("Full", *SAME, "952 __ $bA$p2"))
    assert [item.barcode for item in record(embedded).view.items] == ["2"]


def test_items_can_be_read_from_other_fields(embedded):
    embedded.add(book("One", "945 __ $i77$lkids$c1999$mHQ"))
    source = {
        "tag": "945",
        "barcode": "945i",
        "location": "945l",
        "year": "945c",
        "manager": "945m",
        "defaults": {"institution": "BIB"},
    }
    embedded.change(formats={"marc21": {"items": [source]}})
    [item] = embedded.run_json("records", "show", "2.1")["items"]
    assert (item["location"], item["year"], item["owner"], item["manager"]) == (
        "BIB/kids",
        "1999",
        "BIB/kids",
        "HQ",
    )
    assert list(embedded.catalogue.dictionary().code_lists["locations"]) == ["BIB/kids"]
    assert embedded.titles("barcode:77") == ["One"]


def test_what_staff_set_outlasts_an_import_until_the_file_says_otherwise(embedded):
    embedded.add(book("One", *SAME, "942 __ $n0"))
    added = record(embedded).stored.technical.added_at
    set_technical_data(
        embedded.catalogue, "2.1", {"opac_visible": False, "bibliographic_type": "s"}
    )
    embedded.add(book("Better", *SAME, "942 __ $n0", leader="00000cam a2200000 i 4500"))
    assert record(embedded).stored.technical[:4] == (added, "s", "c", False)


def test_a_rule_leaves_hand_settings_alone_and_can_be_undone(embedded):
    gone = "00000dam a2200000 i 4500"
    embedded.add(book("A"), book("B", leader=gone), book("C", leader=gone), book("D"))
    for record_id in ("2.1", "2.3"):
        set_technical_data(embedded.catalogue, record_id, {"opac_visible": False})
    for rule, effect, public in (
        ("LDR[5] = d", "Hidden from the public", ["D"]),
        ("942n = 1", "Shown to the public", ["B", "D"]),
    ):
        change = {"formats": {"marc21": {"technical_data": {"hidden": rule}}}}
        proposed = parse_dictionary(edited(embedded.catalogue.dictionary(), **change))
        [foreseen] = preview(embedded.catalogue, proposed).technical_data
        assert (foreseen.effect, foreseen.records, foreseen.example) == (effect, 1, "2.2")
        embedded.apply(**change)
        catch_up(embedded.catalogue)
        assert embedded.titles(audience="opac", sort="title") == public


def test_technical_data_follows_its_sources(embedded):
    embedded.add(book("One", "599 __ $a2999-01-01$b29991231$cx"))
    sources = {"added": "008[0-5]", "opac_from": "599a", "opac_until": "599b", "status": "599c"}
    embedded.apply(formats={"marc21": {"technical_data": sources}})
    shown = embedded.run_json("records", "show", "2.1")
    assert shown["added"].startswith("2020-01-01")
    assert [shown["technical_data"][name] for name in ("opac_from", "opac_until", "status")] == [
        "2999-01-01",
        "2999-12-31",
        "x",
    ]
    assert embedded.titles(audience="opac") == []


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["set", "2.1", "--status", "zz"], "There is no status 'zz'"),
        (["set", "2.1", "--opac-from", "1/2/2030"], "not a date"),
        (
            ["set", "2.1", "--opac-from", "2030-01-02", "--opac-until", "2030-01-01"],
            "before the commencing",
        ),
        (["set", "2.1"], "Name what to change"),
        (["delete", "2.2"], "There is no record 2.2"),
        (["restore", "2.1"], "no deleted record"),
    ],
)
def test_a_wrong_change_is_refused(embedded, arguments, message):
    embedded.add(book("One"))
    before = record(embedded).stored
    assert message in embedded.run("records", *arguments).stderr
    assert record(embedded).stored == before


def test_a_deleted_record_comes_back_whole(library):
    library.add(book("One", "952 __ $bA$p1"), book("Two"))
    library.run("records", "set", "2.1", "--opac-until", "2999-01-01")
    before = record(library).stored
    library.run("records", "delete", "2.1")
    assert library.titles() == ["Two"]
    library.run("records", "restore", "2.1")
    assert (record(library).stored[:3], library.ids("barcode:1")) == (before[:3], ["2.1"])


@pytest.mark.parametrize("name", ["koha-952-995.mrc", "thomas-mann-852-876.xml.gz"])
def test_every_barcode_of_a_real_export_is_an_item_s(embedded, shared_data, name):
    embedded.run("import", shared_data / "holdings" / name)
    views = [record(embedded, each).view for each in embedded.ids()]
    in_fields = [
        value.strip()
        for view in views
        for field in view.record.fields
        for code, value in field.subfields
        if field.tag + code in ("952p", "995f", "876p", "852p")
    ]
    assert len(in_fields) > 20
    assert sorted(i.barcode for view in views for i in view.items if i.barcode) == sorted(in_fields)
