"""Pieces of fields, computed tags, repeats and rejections."""

import pytest

from importers import RecordError
from mappings.conversions.routines import Call, Memory
from mappings.dictionary.parsing import parse_dictionary
from mappings.dictionary.problems import DictionaryError
from tests.support.conversions import files_with, lines_made

GIVEN = "650 _0 $aBees; Wax$zPeru$zLima", "651 _0 $aWax"


@pytest.mark.parametrize(
    ("unit", "expected"),
    [
        (
            "source: 650, for_each: {split: ;}, target: 606, rules: {source: az}",
            ["606 __ $a Bees $z Peru", "606 __ $a Wax $z Peru"],
        ),
        ("source: 650, for_each: {extract: '[0-9]'}, target: 606", []),
        ("source: 650, target: 606, rules: {source: z, occurrence: rest}", ["606 __ $z Lima"]),
        (
            "source: 651, target: 606, rules: [{source: a}, "
            "{source: tag, target: tag, prepare: {replace: 65, by: 96}}]",
            ["961 __ $a Wax"],
        ),
        ("source: 600-699, if: {subfield: tag, text: 651}, target: 607", ["607 _0 $a Wax"]),
    ],
)
def test_units(unit, expected):
    body = f"units: {{first: {{target: 001, rules: {{actions: {{append: 1}}}}}}, it: {{{unit}}}}}"
    assert lines_made(body, *GIVEN)[1:] == expected


@pytest.mark.parametrize("tag", ["24", "008", "HLD", "24 5"])
def test_a_computed_tag_is_a_data_fields(tag):
    rules = f"[{{source: a}}, {{target: tag, actions: {{append: '{tag}'}}}}]"
    with pytest.raises(RecordError, match=f"makes '{tag}' a tag"):
        lines_made(f"units: {{it: {{source: 651, target: 606, rules: {rules}}}}}", *GIVEN)


def test_repeats_are_dropped_but_not_those_of_items():
    body = "drop_repeats: true\noccurrence: all\nunits: {it: {source: 500-999, target: same}}"
    made = lines_made(body, *["500 __ $aA", "952 __ $bA"] * 2)
    assert made == ["500 __ $a A", "952 __ $b A", "952 __ $b A"]


def test_a_rejection_names_a_condition():
    with pytest.raises(DictionaryError, match="no_title"):
        parse_dictionary(files_with("copy_all: true\nrejects: {no_title: It has no title.}"))


@pytest.mark.parametrize(
    ("routine", "data", "expected"),
    [
        *(("language_code", each, "dut") for each in ("nl", "nld", "NL-be", "néerlandais")),
        *(("language_code", each, each) for each in ("chi", "ara", "per", "nor", "grc", "hrv")),
        ("language_code", "Русский", "rus"),
        ("language_code", "n/a", ""),
        ("count_nonfiling", "\x88Les \x89abeilles", "4"),
        ("count_nonfiling", "<<A very long one>> indeed", "0"),
        ("count_nonfiling", "A la carte", "0"),
        ("count_nonfiling", "The ", "0"),
        ("unmark_nonfiling", "<< quoted >>", "<< quoted >>"),
        ("split_names", "Jan en Piet Smit", ["Jan en Piet Smit"]),
        ("split_names", "King, Martin Luther, Jr.", ["King, Martin Luther, Jr."]),
    ],
)
def test_routines(routine, data, expected):
    assert Call(routine)(data, Memory()) == expected
