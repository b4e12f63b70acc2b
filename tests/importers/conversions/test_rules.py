import pytest

from importers import RecordError
from mappings.field_text import line_of
from tests.support.conversions import converted, lines_made

SUBJECTS = "600 10 $aDarwin", "650 _0 $aBees$zPeru$xHistory$zLima", "650 _0 $aHoney"


@pytest.mark.parametrize(
    ("unit", "expected"),
    [
        ("source: 650, target: 606", ["606 _0 $a Bees $z Peru $x History $z Lima"]),
        ("source: 650, occurrence: 2, target: 606", ["606 _0 $a Honey"]),
        (
            "source: 600-699, occurrence: all, target: 610, rules: {source: a}",
            ["610 __ $a Darwin", "610 __ $a Bees", "610 __ $a Honey"],
        ),
        (
            "source: [600, 650], target: same, rules: {source: a}",
            ["600 10 $a Darwin", "650 _0 $a Bees"],
        ),
        (
            "source: 650, target: 606, rules: [{source: x}, {source: z, target: y}]",
            ["606 __ $x History $y Peru"],
        ),
        ("source: 650, target: 606, rules: {source: z, occurrence: 2}", ["606 __ $z Lima"]),
        (
            "source: 650, target: 606, rules: [{source: x}, {source: z, occurrence: all}]",
            ["606 __ $x History $z Peru $z Lima"],
        ),
        (
            "source: 650, target: 606, keep_source_order: 1, "
            "rules: [{source: x}, {source: z, occurrence: all}, {target: 2, actions: "
            "{append: lc}}]",
            ["606 __ $z Peru $x History $z Lima $2 lc"],
        ),
        (
            "source: 650, target: 606, rules: [{source: z}, {source: '*', target: q}]",
            ["606 __ $z Peru $q Bees $q History"],
        ),
        ("source: 650, target: 610, rules: {target: a}", ["610 __ $a Bees Peru History Lima"]),
        (
            "source: 650, target: 610, rules: {source: z, occurrence: all, target: a, "
            "new_field: 1}",
            ["610 __ $a Peru", "610 __ $a Lima"],
        ),
        (
            "source: 650, occurrence: all, target: 610, rules: {source: a, new_field: 0}",
            ["610 __ $a Bees $a Honey"],
        ),
        (
            "source: 650, occurrence: all, target: 610, "
            "rules: {source: a, new_field: 0, new_subfield: 0, actions: {prefix: '; '}}",
            ["610 __ $a Bees; Honey"],
        ),
        (
            "source: 650, target: 610, rules: [{source: a}, {source: x, new_subfield: 0}]",
            ["610 __ $a Bees $x History"],
        ),
        (
            "source: 650, target: 606, indicators: '1*', ending: ., "
            "rules: [{source: a}, {source: x, after_previous: ' :'}, {target: 2, actions: "
            "{append: lc}}]",
            ["606 10 $a Bees : $x History. $2 lc"],
        ),
        (
            "source: 600, target: 600, rules: [{source: ind1, target: ind2}, {source: a}]",
            ["600 11 $a Darwin"],
        ),
        (
            "source: 650, occurrence: all, target: 607, rules: [{target: 2, actions: "
            "{append: lc}}, {source: z}]",
            ["607 __ $2 lc $z Peru"],
        ),
        ("source: 600, target: 009", ["009 Darwin"]),
    ],
)
def test_units_and_rules(unit, expected):
    assert lines_made(f"units: {{it: {{{unit}}}}}", *SUBJECTS) == expected


def test_a_rule_that_does_not_start_a_field_still_starts_one_after_another_tag():
    body = """
        units:
          one: {source: 600, target: 610, rules: {source: a}}
          two: {source: 650, target: 610, rules: {source: a, new_field: false}}
          three: {source: 650, target: 611, rules: {source: x, new_field: false}}
    """
    assert lines_made(body, *SUBJECTS) == ["610 __ $a Darwin $a Bees", "611 __ $x History"]


def test_a_unit_can_use_the_rules_of_another():
    body = """
        units:
          name: {source: 600, target: 700, rules: {source: a, prepare: {case: upper}}}
          topic: {source: 650, target: 606, rules_from: name}
    """
    assert lines_made(body, *SUBJECTS) == ["700 __ $a DARWIN", "606 __ $a BEES"]


@pytest.mark.parametrize(
    ("mode", "expected"),
    [
        ("", "bees-BEES!|bees"),
        ("modify_input: 1", "bees|BEES!"),
        ("apply_to_output: 1", "BEES!|bees"),
    ],
)
def test_where_an_action_reads_and_writes(mode, expected):
    actions = f"[copy, {{case: upper, prefix: '-', postfix: '!', {mode}}}, {{prefix: '|'}}]"
    body = f"units: {{it: {{source: 245, target: 200, rules: {{actions: {actions}}}}}}}"
    assert lines_made(body, "245 00 $abees") == [f"200 __ $a {expected}"]


def test_an_action_on_the_output_can_replace_the_input():
    actions = "[{append: out}, {case: upper, apply_to_output: 1, modify_input: 1}, {prefix: '|'}]"
    body = f"units: {{it: {{source: 245, target: 200, rules: {{actions: {actions}}}}}}}"
    assert lines_made(body, "245 00 $abees") == ["200 __ $a out|OUT"]


def test_a_prefix_needs_data_before_it_and_neither_fix_goes_with_an_empty_result():
    actions = "[{prefix: '<', postfix: '>'}, {extract: '[0-9]', prefix: '(', postfix: ')'}]"
    body = f"units: {{it: {{source: 245, target: 200, rules: {{actions: {actions}}}}}}}"
    assert lines_made(body, "245 00 $abees") == ["200 __ $a bees>"]


@pytest.mark.parametrize(
    ("setting", "expected"),
    [("", ["610 __ $a BEES $a WAX"]), ("new_field: true", ["610 __ $a BEES", "610 __ $a WAX"])],
)
def test_splitting(setting, expected):
    rule = f"{{prepare: [{{split: ;}}, {{case: upper}}], {setting}}}"
    body = f"units: {{it: {{source: 653, target: 610, rules: {rule}}}}}"
    assert lines_made(body, "653 __ $abees; ;wax") == expected


def test_variables_and_action_conditions():
    body = """
        occurrence: all
        tables: {kinds: {M: monograph}}
        units:
          level: {source: LDR,
                  rules: {prepare: [{substring: 8, length: 1}], actions: {set_variable: level}}}
          serial: {source: 245, target: 530, action_condition: {check_variable: level, equals: s}}
          kind:
            target: 900
            action_condition: {check_variable: level}
            rules: {prepare: [{check_variable: level}, {lookup: kinds}]}
          marked: {source: 500, target: 300, rules: {action_condition: {delimited: "!"}}}
    """
    made = lines_made(body, "245 00 $aBees", "500 __ $aSee !12!", "500 __ $aPlain")
    assert made == ["900 __ $a monograph", "300 __ $a See !12!"]


def test_fixed_data_is_built_by_position_from_several_fields():
    body = """
        units:
          status: {target: LDR, rules: {at: 6, actions: {append: c}}}
          year: {source: 260, target: 008,
                 rules: {source: c, at: 8, prepare: {extract: "[0-9]{4}"}}}
          title: {source: 245, target: 245}
          kind: {target: 008, rules: {at: 7, actions: {append: s}}}
    """
    result = converted(body, "245 00 $aBees", "260 __ $cc1987.")
    assert result.leader == "00000cam a2200000   4500"
    assert list(map(line_of, result.record.fields)) == ["008       s1987", "245 00 $a Bees"]


def test_copy_all_keeps_what_no_rule_takes_in_its_place():
    body = """
        copy_all: true
        occurrence: all
        units:
          secure: {source: 856, target: same,
                   rules: {source: u, prepare: {replace: "http:", by: "https:"}}}
          private: {source: 590, target: none}
          numbers: {source: 650, target: same,
                    rules: {source: "9", target: none, if: {subfield: ind2, text: 0}}}
          moved: {source: 440, target: 830, indicators: _0}
          copied: {source: 100, target: 900, keep_source: true}
          stamp: {target: 040, rules: {actions: {append: BIB}}}
    """
    lines = [
        "001 1",
        "100 1_ $aLee",
        "440 _0 $aHives",
        "856 40 $zText$uhttp://a.example$3",
        "590 __ $aGift",
        "650 _0 $aBees$912",
        "650 _4 $aWax$913",
    ]
    assert lines_made(body, *lines) == [
        "001 1",
        "040 __ $a BIB",
        "100 1_ $a Lee",
        "856 40 $z Text $u https://a.example $3",
        "650 _0 $a Bees",
        "650 _4 $a Wax $9 13",
        "830 _0 $a Hives",
        "900 1_ $a Lee",
    ]


def test_each_field_says_which_rules_made_it_and_what_is_left_over_is_named():
    body = (
        "units: {title: {source: 245, target: 200, rules: [{source: a}, {source: b, target: e}]}}"
    )
    result = converted(body, "245 00 $aBees$ba life", "500 __ $aA note")
    assert [each.origins for each in result.made] == [["title, rule 1", "title, rule 2"]]
    assert [each.tag for each in result.unused] == ["500"]


def test_items_can_be_read_whatever_their_fields():
    body = """
        occurrence: all
        units:
          items: {source: HLD, target: 995,
                  rules: [{source: barcode, target: f}, {source: location, target: b}]}
    """
    made = lines_made(body, "852 __ $bA", "876 __ $p1", "876 __ $p2", "952 __ $bB$p3")
    assert made == ["995 __ $f 3 $b B", "995 __ $f 1 $b A", "995 __ $f 2 $b A"]


def test_another_script_can_be_read_under_its_partners_tag():
    body = (
        "other_scripts: true\noccurrence: all\nunits: {it: {source: 245, target: 200, rules: "
        "{source: a}}}"
    )
    made = lines_made(body, "245 00 $6880-01$aMi feng", "880 00 $6245-01$a蜜蜂")
    assert made == ["200 __ $a Mi feng", "200 __ $a 蜜蜂"]


def test_a_text_that_grows_without_end_rejects_the_record():
    doubling = ", ".join(["{replace: a, by: aaaaaaaaaa}"] * 9)
    body = f"units: {{it: {{source: 245, target: 200, rules: {{prepare: [{doubling}]}}}}}}"
    with pytest.raises(RecordError, match=r"\(it, rule 1\) makes a text of over 100,000"):
        converted(body, "245 00 $aa")


def test_a_record_of_which_nothing_is_made_is_rejected():
    with pytest.raises(RecordError, match="makes no field"):
        converted("units: {it: {source: 245, target: 200}}", "500 __ $aA note")


@pytest.mark.parametrize(
    ("unit", "expected"),
    [
        (
            "source: 008, target: same, rules: {at: 2, actions: {append: X}}",
            "008 aXc|100 __ $a def $b g",
        ),
        ("target: 008, rules: {at: 2, actions: {append: X}}", "008 aXc|100 __ $a def $b g"),
        (
            "source: 100, target: same, rules: {source: a, at: 2, actions: {append: X}}",
            "008 abc|100 __ $a dXf $b g",
        ),
        (
            "target: 100, rules: {target: c, new_field: false, actions: {append: X}}",
            "008 abc|100 __ $a def $b g $c X",
        ),
    ],
)
def test_copy_all_writes_in_the_field_that_is_there(unit, expected):
    made = lines_made(f"copy_all: true\nunits: {{it: {{{unit}}}}}", "008 abc", "100 __ $adef$bg")
    assert "|".join(made) == expected


def test_copies_that_are_alike_all_move():
    body = "copy_all: true\noccurrence: all\nunits: {it: {source: 949, target: 952}}"
    assert lines_made(body, "952 __ $bA", "949 __ $bA", "949 __ $bA") == ["952 __ $b A"] * 3
