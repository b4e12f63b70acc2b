import pytest

from mappings.dictionary.parsing import parse_dictionary
from mappings.dictionary.problems import DictionaryError
from tests.support.conversions import files_with
from tests.support.library import edited


def refusal(files):
    with pytest.raises(DictionaryError) as caught:
        parse_dictionary(files)
    return str(caught.value)


@pytest.mark.parametrize(
    ("unit", "expected"),
    [
        ("source: 245", "Add 'rules', or both"),
        ("source: 699-600, target: 200", "runs backwards"),
        ("source: 245$a, target: 200", "no tag or range"),
        ("source: 245, target: 200a", "The target '200a' is no tag"),
        ("source: 245, target: 200, occurrence: 0", "a number from 1, or all"),
        ("source: 245, target: 200, if: has_note", "no condition 'has_note'"),
        ("source: 245, target: 200, if: a AND", "not a Boolean expression"),
        ("source: 245, target: 200, rules_from: it", "no unit with rules 'it'"),
        ("source: 245, target: 200, keep_source: true", "goes with 'copy_all: true'"),
        ("source: 245, rules: {target: a}", "give it a target field"),
        ("source: 245, target: 008, rules: {target: a}", "008 has no subfields"),
        ("source: 952, target: HLD, rules: {source: p}", "needs 'item'"),
        ("source: 952, target: 995, rules: {item: barcode}", "needs 'target: HLD'"),
        ("target: HLD, rules: {item: owner}", "'owner' will not do"),
        ("target: HLD, rules: {item: year, allowed_updates: add}", "goes with 'item: barcode'"),
        ("target: 200, rules: {actions: substrng}", "Did you mean 'substring'?"),
        ("target: 200, rules: {actions: append}", "'append' needs 'text'"),
        ("target: 200, rules: {actions: {replace: a, with: b}}", "no such option"),
        ("target: 200, rules: {prepare: {copy: , prefix: x}}", "no such option"),
        ("target: 200, rules: {actions: {extract: '(?=a)'}}", "no pattern in RE2 syntax"),
        (r"target: 200, rules: {actions: {pattern_replace: a, by: '\1'}}", "no group 1"),
        ("target: 200, rules: {actions: {date_format: dd-mm}}", "Write a form with"),
        ("target: 200, rules: {actions: {lookup: lands}}", "no table 'lands'"),
        ("target: 200, rules: {actions: {check_variable: uri}}", "no variable 'uri'"),
    ],
)
def test_a_fault_is_named_with_its_line(unit, expected):
    text = refusal(files_with(f"units:\n  it: {{{unit}}}"))
    assert text.startswith("conversion_mine.yaml, line 5: units > it")
    assert expected in text


def test_a_condition_names_only_its_own_elements():
    body = "copy_all: true\nconditions: {it: {elements: [{field: 500}], expression: 1 OR 2}}"
    assert "There is no element 2" in refusal(files_with(body))


def test_formats_must_exist():
    assert "Did you mean 'smart'?" in refusal(files_with("copy_all: true", target="smrt"))


@pytest.mark.parametrize(
    ("profile", "expected"),
    [
        ({"conversion": "none"}, "no conversion 'none'"),
        ({"match": ["isbnn"]}, "Did you mean 'isbn'?"),
        ({"protected": ["590a"]}, "Name whole fields"),
        ({"replaced": ["590"]}, "goes with 'when_matched: merge'"),
        ({"when_matched": "skip", "protected": ["590"]}, "No stored record is changed"),
        ({"first": 5, "last": 4}, "after 'last'"),
        ({"stop_at": "25:00"}, "like 06:30"),
        ({"harvest": {"address": "file:///etc/hosts", "metadata_prefix": "m"}}, "base address"),
    ],
)
def test_load_profiles(profile, expected):
    assert expected in refusal(edited(load_profiles={"mine": {"wording": "Mine", **profile}}))
