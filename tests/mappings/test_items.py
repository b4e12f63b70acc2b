"""Items as the shipped dictionary reads them, and numbers in catalogued text."""

import pytest

from mappings.dictionary.editing import with_entries
from mappings.dictionary.folders import default_dictionary
from mappings.dictionary.yaml_text import read_yaml
from mappings.item_rules import BarcodeRule
from mappings.items import Item
from mappings.record import Record
from mappings.record_view import RecordView
from tests.support.records import BOOK, field


def items(*lines):
    return RecordView(
        Record(BOOK, list(map(field, lines))), default_dictionary().formats["marc21"]
    ).items


def test_952():
    line = (
        "952 __ $aMAIN$bEAST$cKIDS$yBK$oJ 599 B$hv. 2$p0012$8NF$zTorn$zSigned$uhttps://example.org"
    )
    assert items(line) == [
        Item(
            "0012",
            "",
            "EAST",
            "KIDS",
            "BK",
            "J 599 B",
            "v. 2",
            "",
            ("Torn", "Signed"),
            "MAIN",
            "EAST",
            "NF",
            ("https://example.org",),
        )
    ]
    assert items("952 __ $aA local note of another system.") == []
    assert items("942 __ $cDVD", "952 __ $bEAST")[0].material_type == "DVD"


def test_995():
    [found] = items("995 __ $bMAIN$cEAST$eREF$f77$kR 030$rLIV")
    assert (
        found.barcode,
        found.location,
        found.owner,
        found.sublocation,
        found.shelfmark,
        found.material_type,
    ) == ("77", "EAST", "MAIN", "REF", "R 030", "LIV")


@pytest.mark.parametrize(
    ("lines", "pairs"),
    [
        (["852 __ $aBIB$bA$hX$i1"], [("BIB/A", "")]),
        (["852 __ $bA", "876 __ $p1", "876 __ $p2"], [("A", "1"), ("A", "2")]),
        (
            ["852 __ $bA", "876 __ $p1", "852 __ $bB", "876 __ $p2", "876 __ $p3"],
            [("A", "1"), ("B", "2"), ("B", "3")],
        ),
        (["852 __ $81$bA", "852 __ $82$bB", "876 __ $82.1\\a$p1"], [("A", ""), ("B", "1")]),
        (["852 __ $bA", "852 __ $bB", "876 __ $p1", "876 __ $p2"], [("A", "1"), ("B", "2")]),
        (["852 __ $bA", "852 __ $bB", "876 __ $p1"], [("A", ""), ("B", ""), ("", "1")]),
    ],
)
def test_852_with_876(lines, pairs):
    assert [(each.place, each.barcode) for each in items(*lines)] == pairs


@pytest.mark.parametrize(
    ("rule", "barcode", "fault"),
    [
        (BarcodeRule(), "", None),
        (BarcodeRule(required=True), "", "no barcode"),
        (BarcodeRule(prefixes=["3", "4"]), "21", "start with 3 or 4"),
        (BarcodeRule(shortest=3, longest=3), "21", "have 3 characters"),
        (BarcodeRule(characters="digits"), "2A", "not all digits"),
        (BarcodeRule(characters="letters_and_digits"), "2-A", "not all letters and digits"),
        (BarcodeRule(check_digit="luhn"), "79927398713", None),
        (BarcodeRule(check_digit="luhn"), "79927398710", "wrong check digit"),
        (BarcodeRule(check_digit="ean"), "9780306406157", None),
        (BarcodeRule(check_digit="ean"), "9780306406158", "wrong check digit"),
    ],
)
def test_barcode_rules(rule, barcode, fault):
    assert [fault in each for each in rule.faults(barcode)] == [True] * bool(fault)


@pytest.mark.parametrize(
    "text",
    ["", "# Mine\nlocations:\n    A: Annex # old\n\nfill_lists: true", "locations: {A: Annex}"],
)
def test_codes_of_any_kind_can_be_added_to_a_list(text):
    codes = ["B", "a: b", "#1", "'", '"', "*", "[x]", "- y", "Ö/\U00020000", "\\"]
    before = (read_yaml("", text).content or {}).get("locations", {})
    after = with_entries(text, {code: code for code in codes}, under="locations")
    assert read_yaml("", after).content["locations"] == before | {code: code for code in codes}
    assert ("# old" in after) == ("# old" in text)
