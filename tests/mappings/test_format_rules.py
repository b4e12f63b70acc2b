"""Each property of a field's definition, in checking a record and in completing it."""

from dataclasses import replace

import pytest
import yaml

from mappings.definitions.completing import completed
from mappings.definitions.model import Definitions
from mappings.definitions.patterns import parse_pattern
from mappings.definitions.validation import format_faults, modification_faults
from mappings.dictionary.folders import default_dictionary
from mappings.dictionary.schemas.definitions import read_definitions
from mappings.field_text import field_of, line_of, text_of
from mappings.record import Field
from mappings.record_view import RecordView
from mappings.wording import Wording
from tests.support.records import record_of

FORMATS = default_dictionary().formats
LISTS = {"roles": {"070": Wording("Author")}}


def format_with(settings="", subfield=""):
    """Its fields are 200, and 300 with those settings, whose $a has those of `subfield`."""
    subfields = f"{{b: More, 8: Language, a: {{wording: Text, {subfield}}}}}"
    text = (
        "200: {wording: Title, subfields: {a: Text}}\n"
        f"300: {{wording: Note, subfields: {subfields}, {settings}}}"
    )
    definitions = Definitions(read=lambda: read_definitions(yaml.load(text, yaml.BaseLoader)))
    return replace(FORMATS["smart_keywords"], definitions=definitions)


def faults(record_format, *fields):
    return [f.text for f in format_faults(RecordView(record_of(*fields), record_format), LISTS)]


@pytest.mark.parametrize(
    ("subfield", "good", "bad", "why"),
    [
        ("type: number", "12", "1.5", "is not a whole number"),
        ("type: decimal", "1.5", "1,5", "is not a number, such as 12.50"),
        ("type: date", "20240229", "20230229", "is not a date, such as 20240517"),
        ("type: url", "urn:x", "www x", "is not an address, such as https://example.org"),
        ("fixed_length: 2", "ab", "abc", "has 3 characters, not 2"),
        ("minimum_length: 2", "ab", "a", "has 1 character, and needs 2"),
        ("maximum_length: 2", "ab", "abc", "has 3 characters, and can have 2"),
        ("pattern: 1.2U1N", "AB1", "ab1", "does not fit the pattern 1.2U1N"),
        ("test: isbn", "0306406152 (pbk.)", "0306406153", "is not a valid ISBN"),
        ("values: [x, y]", "y", "z", "is not one of x, y"),
        ("value_list: roles", "070", "071", "is not in the list roles"),
    ],
)
def test_a_value(subfield, good, bad, why):
    record_format = format_with(subfield=subfield)
    assert faults(record_format, f"300 __ $a{good}") == []
    assert faults(record_format, f"300 __ $a{bad}") == [f"300 $a (Text): '{bad}' {why}."]


NOTE, TITLE = "300 __ $ax", "200 __ $ax"


@pytest.mark.parametrize(
    ("settings", "subfield", "good", "bad", "fault"),
    [
        ("mandatory: true", "", [NOTE], [], "300 (Note) is mandatory."),
        ("minimum: 2", "", [NOTE] * 2, [NOTE], "300 (Note) must occur at least 2 times."),
        ("maximum: 2", "", [NOTE] * 2, [NOTE] * 4, "300 (Note) can occur at most 2 times."),
        ("in_use: false", "", [TITLE], [NOTE], "300 (Note) cannot be used."),
        (
            "ind1: '1_'",
            "",
            ["300 1_ $ax"],
            ["300 2_ $ax"],
            "300: the first indicator is '2'. Use 1 or _.",
        ),
        ("", "mandatory: true", [NOTE], ["300 __ $bx"], "300 $a (Text) is mandatory."),
        ("", "maximum: 1", [NOTE], ["300 __ $ax$ay"], "300 $a (Text) can occur only once."),
        ("", "", [NOTE], ["300 __ $cx"], "300 (Note) has no $c."),
        ("", "", [NOTE], ["301 __ $ax"], "SmartKeywords has no field 301."),
        ("", "", [NOTE], ["ABC __ $ax"], "The tag 'ABC' does not fit the pattern 3N."),
        ("rules: [{if: 200, mandatory: true}]", "", [], [TITLE], "300 (Note) is mandatory."),
        (
            "rules: [{if: 200a = x, in_use: false}]",
            "",
            ["200 __ $ay", NOTE],
            [TITLE, NOTE],
            "300 (Note) cannot be used where the record has 200a = x.",
        ),
        (
            "",
            "rules: [{if: 300b, type: number}]",
            [NOTE, "300 __ $a1$bx"],
            ["300 __ $ax$bx"],
            "300 $a (Text): 'x' is not a whole number.",
        ),
        (
            "",
            "positions: {1-2: {wording: Day, type: number}}",
            ["300 __ $ax12"],
            ["300 __ $a1xx"],
            "300 $a/01-02 (Day): 'xx' is not a whole number.",
        ),
        (
            "language_dependent: true, maximum: 1",
            "",
            [NOTE, NOTE + "$8dut"],
            [NOTE, NOTE + "$8eng"],
            "300 (Note) can occur only once in eng.",
        ),
        (
            "language_dependent: true",
            "",
            [NOTE + "$8fre"],
            [NOTE + "$8ger"],
            "300 $8 must be one of eng, dut, fre.",
        ),
    ],
)
def test_a_field(settings, subfield, good, bad, fault):
    record_format = format_with(settings, subfield)
    assert faults(record_format, *good) == []
    assert faults(record_format, *bad) == [fault]


@pytest.mark.parametrize(
    ("settings", "subfield", "typed", "saved"),
    [
        ("default: $b None", "", TITLE, "$b None"),
        ("", "default: None", "300 __ $bx", "$b x $a None"),
        ("", "generated: today", "300 __ $bx", "$b x $a <today>"),
        ("", "generated: today", NOTE, "$a x"),
        ("", "generated: user", NOTE, "$a <user>"),
        ("", "fixed_length: 3, fill: 0, right_justified: true", NOTE, "$a 00x"),
        ("", "minimum_length: 3, fill: '-'", NOTE, "$a x--"),
        (
            "punctuation_before: '[', punctuation_after: ']'",
            "",
            "300 __ $ax$by$8z",
            "$a [x $b y] $8 z",
        ),
        ("subfield_order: ab", "", "300 __ $b1$8z$ax$b2$a ", "$a x $b 1 $b 2 $8 z"),
        ("language_dependent: true", "", NOTE, "$a x $8 eng"),
        ("punctuation_after: .", "type: number", "300 __ $bx$a1", "$b x. $a 1"),
        ("", "punctuation_after: ., fixed_length: 2, fill: 0", NOTE, "$a x0."),
    ],
)
def test_a_save_completes_a_field_once(settings, subfield, typed, saved):
    record_format = format_with(settings, subfield)
    once, _ = completed(record_of(typed), record_format, "<{}>".format)
    assert (text_of(once.fields[-1]), format_faults(RecordView(once, record_format), {})) == (
        saved,
        [],
    )
    assert completed(once, record_format, "<{}>".format)[0] == once


def test_fields_are_put_in_order_and_notes_keep_theirs():
    typed = record_of("520 __ $aB", "500 __ $aA", "245 00 $aT", "250 __ $a", "001 1")
    record, places = completed(typed, FORMATS["marc21"], str)
    assert [f.tag for f in record.fields] == ["001", "005", "245", "520", "500"]
    assert places == [4, None, 2, 0, 1]


def test_what_cannot_be_modified_can_be_filled_in():
    record_format = format_with(subfield="modifiable: false")
    empty, filled, other = map(record_of, (TITLE, NOTE, "300 __ $ay"))
    assert not list(modification_faults(empty, filled, record_format))
    for after in (other, empty):
        [fault] = modification_faults(filled, after, record_format)
        assert fault.text == "300 $a (Text) cannot be changed or removed. It was 'x'."


@pytest.mark.parametrize("text", ["N", "3Q", "3.1N", ".N.N.N.N", '1"'])
def test_a_wrong_pattern_is_refused(text):
    with pytest.raises(ValueError, match=r"pattern|backwards"):
        parse_pattern(text)


@pytest.mark.parametrize(
    "value", ["$12.50", "US$ 5", "a $b c", "$a", "5 $", "A$AP", "$bill", "$2lc", "{dollar}"]
)
def test_a_dollar_sign_outlasts_the_editor(value):
    field = Field("020", "  ", [("c", value), ("q", value)])
    assert field_of("020", "__", text_of(field), is_control=False) == field


@pytest.mark.parametrize(
    "typed", ["$a One $b two", "$aOne$btwo", "One $b two", "$a One $btwo", "$aOne $b two"]
)
def test_subfields_as_people_type_them(typed):
    assert line_of(field_of("245", "1#", typed, is_control=False)) == "245 1_ $a One $b two"


def test_a_code_straight_after_its_mark():
    assert (
        text_of(field_of("245", "", "$a One :$btwo /$cme", is_control=False))
        == "$a One : $b two / $c me"
    )
