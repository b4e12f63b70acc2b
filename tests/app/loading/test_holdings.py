"""HLD."""

import pytest

from tests.support.conversions import add_conversion
from tests.support.loads import counted, said, with_profile
from tests.support.records import book, record_of

PARTS = {
    "i": "institution",
    "l": "location",
    "s": "sublocation",
    "m": "material_type",
    "k": "shelfmark",
    "v": "volume",
    "y": "year",
    "c": "statistical_code",
    "n": "notes",
    "u": "electronic_holdings",
    "e": "electronic_note",
}
FIRST = "$b1$iBIB$lA$sUP$mBK$kQ 1$v2$y1999$cS$nTorn$uhttp://a.example/1"


def prepare(library, mode="add_or_modify", family="smart", **items):
    rules = "".join(f", {{source: {code}, item: {part}}}" for code, part in PARTS.items())
    barcode = f"{{source: b, item: barcode, new_field: 1, allowed_updates: {mode}}}"
    unit = f"{{source: 953, target: HLD, keep_source: false, rules: [{barcode}{rules}]}}"
    body = f"copy_all: true\noccurrence: all\nunits: {{items: {unit}}}"
    add_conversion(library, body, source=family, target=family)
    if items:
        library.apply(items=items)


def load(library, *items, number=1, **options):
    record = record_of(f"001 {number}", "200 __ $aBees", *(f"953 __ {each}" for each in items))
    return library.add(record, profile="mine", **options)


@pytest.fixture
def smart(open_library):
    with open_library(family="smart") as library:
        prepare(library)
        load(library, FIRST)
        yield library


def items_of(library, record_id="2.1"):
    return library.found(record_id).view.items


def test_a_new_item_is_owned_and_managed_where_it_is(smart):
    [item] = items_of(smart)
    assert (item.barcode, item.place, item.owner, item.manager) == ("1", "BIB/A", "BIB/A", "BIB/A")
    assert (item.sublocation, item.material_type, item.shelfmark) == ("UP", "BK", "Q 1")
    assert (item.volume, item.year, item.statistical_code) == ("2", "1999", "S")
    assert smart.lines("2.1", "953") == []
    assert smart.ids("barcode:1", restrictions=[("location", "BIB/A")]) == ["2.1"]
    assert counted(load(smart, FIRST)) == {"skipped": 1}


def test_an_update_changes_only_what_may_be_changed(smart):
    report = load(smart, "$b1$iUNI$lB$sDN$mCD$kZ 9$vIII$y2000$cT$nStained$uhttp://a.example/2")
    [item] = items_of(smart)
    assert (item.place, item.sublocation, item.material_type) == ("UNI/B", "DN", "CD")
    assert (item.volume, item.year) == ("III", "2000")
    assert (item.owner, item.manager, item.shelfmark, item.statistical_code) == (
        "BIB/A",
        "BIB/A",
        "Q 1",
        "S",
    )
    assert item.notes == ("Torn", "Stained")
    assert item.electronic_holdings == ("http://a.example/1", "http://a.example/2")
    assert len([text for text in said(report) if "a load does not modify" in text]) == 2


@pytest.mark.parametrize(
    ("mode", "number", "given", "barcodes", "cause"),
    [
        ("add", 1, "$b2$mBK", ["1", "2"], None),
        ("add", 1, "$b1$mCD", ["1"], "it exists already."),
        ("modify", 1, "$b2$mBK", ["1"], "there is no such item to modify."),
        ("modify", 1, "$b1$yy", ["1"], None),
        ("delete", 1, "$b1", [], None),
        ("delete", 1, "$b2", ["1"], "there is no such item to delete."),
        ("modify", 2, "$b1$mCD", ["1"], "it belongs to 2.1."),
        ("add_or_modify", 2, "$b1$mCD", ["1"], "it belongs to 2.1."),
        ("add_or_modify", 1, "$b2$lA", ["1"], "a new item needs a material type."),
        ("add_or_modify", 1, "$b1$mCD$vspare", ["1"], "the volume 'spare' has no number."),
    ],
)
def test_the_four_modes(smart, mode, number, given, barcodes, cause):
    prepare(smart, mode)
    faults = [
        text.partition("not processed: ")[2] for text in said(load(smart, given, number=number))
    ]
    assert faults == ([cause] if cause else [])
    assert [(e.barcode, e.material_type) for e in items_of(smart)] == [
        (each, "BK") for each in barcodes
    ]


def test_an_item_with_a_fault_is_left_out_until_that_is_mended(smart):
    rule = {"characters": "digits"}
    smart.apply(items={"fill_lists": False, "statistical_codes": True, "barcodes": rule})
    given = [
        "$bx$mBK$cS",
        "$b2$iUNI$lA$mBK$cS",
        "$b3$iBIB$lB$mBK$cS",
        "$b4$sDN$mBK$cS",
        "$b5$mCD$cS",
        "$b6$mBK",
        "$b7$mBK$cS",
    ]
    assert [text.partition("not processed: ")[2] for text in said(load(smart, *given))] == [
        "the barcode x is not all digits.",
        "'UNI' is not among the institutions in items.yaml.",
        "'BIB/B' is not among the locations in items.yaml.",
        "'DN' is not among the sublocations in items.yaml.",
        "'CD' is not among the material_types in items.yaml.",
        "a new item needs a statistical code.",
    ]
    smart.apply(items={"material_types": {"CD": "Disc"}})
    load(smart, *given)
    assert [each.barcode for each in items_of(smart)] == ["1", "7", "5"]


def test_the_loads_location_is_for_new_items_that_name_none(smart):
    load(smart, "$b1$y2001", "$b2$mBK", "$b3$mBK$lC", "$b4$mBK$lUNI/D", location="BIB/B")
    assert [each.place for each in items_of(smart)] == ["BIB/A", "BIB/B", "BIB/C", "UNI/D"]


def test_notes_and_electronic_holdings_repeat_in_fields_of_their_own(smart):
    load(
        smart,
        "$b1$nOne",
        "$nTwo",
        "$b1$ehttp://a.example:81/2:Index",
        "$eOld",
        "$b2$mBK",
        "$nThree",
    )
    load(smart, "$b1$ehttp://a.example/1:Full text")
    first, second = items_of(smart)
    assert first.electronic_holdings == ("http://a.example/1", "http://a.example:81/2")
    assert first.notes == (
        "Torn",
        "One",
        "Two",
        "http://a.example:81/2: Index",
        "http://a.example/1: Full text",
    )
    assert second.notes == ("Three",)


def test_a_barcode_is_taken_from_the_moment_that_a_record_of_the_file_has_it(smart):
    records = (record_of(f"001 {n}", "200 __ $aWasps", "953 __ $b9$mBK") for n in (2, 3))
    assert "it belongs to 2.2." in said(smart.add(*records, profile="mine"))[0]


def test_in_marc_21_a_copy_moves_without_the_others_of_its_holding(embedded):
    embedded.add(book("Bees", "001 1", "852 __ $aBIB$bA", "876 __ $p1", "876 __ $p2"))
    prepare(embedded, family="marc21")
    report = embedded.add(
        book("Bees", "001 1", "953 __ $b2$lB", "953 __ $b3$iBIB$lC$mBK$y1999"), profile="mine"
    )
    assert {each.barcode: each.place for each in items_of(embedded)} == {
        "1": "BIB/A",
        "2": "BIB/B",
        "3": "BIB/C",
    }
    assert said(report) == [
        "An item's year is left out: formats.yaml gives field 952 no subfield for it."
    ]


def test_a_deletion_is_only_for_a_stored_record_and_its_own_items(smart):
    load(smart, number=2)
    prepare(smart, "delete")
    assert "it belongs to 2.1." in said(load(smart, "$b1", number=2))[0]
    assert counted(load(smart, "$b1", number=3)) == {"rejected": 1}


def test_several_barcodes_in_a_field_are_as_many_copies(open_library):
    rules = "[{source: b, item: barcode}, {source: m, item: material_type}]"
    with open_library(family="smart") as library:
        body = (
            f"copy_all: true\noccurrence: all\nunits: {{it: {{source: 953, target: HLD, "
            f"rules: {rules}}}}}"
        )
        add_conversion(library, body, source="smart", target="smart")
        load(library, "$b1$b2$mCD")
        assert [(e.barcode, e.material_type) for e in items_of(library)] == [
            ("1", "CD"),
            ("2", "CD"),
        ]


@pytest.mark.parametrize(
    ("items", "expected"), [("keep", ["BK"]), ("add", ["BK", "CD"]), ("combine", ["CD", "CD"])]
)
def test_the_load_profile_says_what_may_happen_to_stored_items(smart, items, expected):
    with_profile(smart, conversion="mine", items=items)
    load(smart, "$b1$mCD", "$b2$mCD")
    assert [each.material_type for each in items_of(smart)] == expected
