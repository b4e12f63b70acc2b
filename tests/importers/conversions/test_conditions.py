import pytest

from tests.support.conversions import lines_made

FIXED = "008 200101s1d87"


def holds(condition, *lines):
    body = f"""
        conditions:
          it: {condition}
        units:
          title: {{source: 245, target: 200}}
          mark: {{target: 999, if: it, rules: {{actions: {{append: x}}}}}}
    """
    return "999 __ $a x" in lines_made(body, "245 00 $aBees", *lines)


@pytest.mark.parametrize(("lines", "expected"), [(["500 __ $aA note"], True), ([], False)])
def test_the_manuals_check_that_a_field_exists(lines, expected):
    assert holds("{elements: [{field: 500, operator: =}], expression: NOT 1}", *lines) is expected


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ([FIXED, "260 __ $aLeiden$c1987"], True),
        ([FIXED, "260 __ $c2019"], False),
        (["008 200101s19d7", "260 __ $c1987"], False),
        ([FIXED], False),
    ],
)
def test_the_manuals_check_of_two_positions(lines, expected):
    condition = (
        "{elements: [{field: 8, position: 9, text: d}, "
        "{field: 260, subfield: c, position: 1, length: 2, text: 19}], expression: 1 AND 2}"
    )
    assert holds(condition, *lines) is expected


@pytest.mark.parametrize(
    ("element", "expected"),
    [
        ("field: 650, subfield: a, text: Bees", True),
        ("field: 650, subfield: a, text: Bee", False),
        ("field: 650, subfield: a, position: 1, text: Bee", True),
        ("field: 650, subfield: a, text: Honey", False),
        ("field: 650, subfield: a, text: [Wasps, Bees]", True),
        ("field: 650, occurrence: 2, subfield: a, text: Honey", True),
        ("field: 650, occurrence: all, subfield: a, text: Honey", True),
        ("field: 650, occurrence: 3", True),
        ("field: 650, subfield: z, subfield_occurrence: 2, text: Lima", True),
        ("field: 650, subfield: z, text: Lima", False),
        ("field: 650, text: Bees Peru Lima", True),
        ("field: 650, subfield: ind2, text: 0", True),
        ("field: 650, operator: contains, text: peru", True),
        ("field: 650, occurrence: all, subfield: a, operator: '!=', text: Honey", False),
        ("field: 600-699, occurrence: all, subfield: a, text: Honey", True),
        ("field: 300, subfield: a, operator: '>', text: 20", True),
        ("field: 300, subfield: a, operator: <, text: 20", False),
        ("field: 650, operator: <, text: C", True),
        ("field: LDR, position: 7, text: am", True),
    ],
)
def test_elements(element, expected):
    lines = "300 __ $a112", "650 _0 $aBees$zPeru$zLima", "650 _7 $aHoney"
    assert holds(f"{{elements: [{{{element}}}]}}", *lines) is expected


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("1 OR 2 AND 2", True),
        ("(1 OR 2) AND 2", False),
        ("not 2 and 1", True),
        ("NOT (1 OR 2)", False),
        ("NOT NOT 1", True),
    ],
)
def test_expressions(expression, expected):
    condition = f"{{elements: [{{field: 500}}, {{field: 245}}], expression: {expression}}}"
    assert holds(condition) is expected


def test_an_element_with_no_field_looks_at_the_one_being_converted():
    body = """
        occurrence: all
        conditions:
          notable: {elements: [{subfield: ind2, text: 0}]}
          order: {elements: [{subfield: a, text: Wasps}]}
        units:
          some: {source: 650, target: 606, if: notable AND NOT order}
          others: {source: 650, target: 610, if: {subfield: "2", operator: "!="}}
    """
    made = lines_made(body, "650 _7 $aHoney$2fast", "650 _0 $aBees", "650 _0 $aWasps")
    assert made == ["606 _0 $a Bees", "610 _7 $a Honey $2 fast"]
