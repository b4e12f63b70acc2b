from datetime import date

import pytest

from mappings.conversions.routines import ROUTINES, Call, Memory


def run(routine, data, **options):
    memory = Memory({"lands": {"ne": "NL"}}, {"count": "4"})
    return Call(routine, options)(data, memory)


@pytest.mark.parametrize("name", [name for name, each in ROUTINES.items() if each.example])
def test_the_references_example_holds(name):
    options, data, expected = ROUTINES[name].example
    assert run(name, data, **options) == expected


@pytest.mark.parametrize(
    ("routine", "options", "data", "expected"),
    [
        ("substring", {"position": 3}, "abcd", "cd"),
        ("substring", {"position": 9, "length": 2}, "abcd", ""),
        ("delimited", {"start": "!", "occurrence": 2}, "!a! and !b!", "b"),
        ("delimited", {"start": "!"}, "only !one", ""),
        ("delimited", {"start": "(", "end": ")"}, "a) (b)", "b"),
        ("delimited", {"end": ","}, "Lee, Ann", "Lee"),
        ("delimited", {"start": ", ", "end": ""}, "Lee, Ann", "Ann"),
        ("replace", {"text": ("[", "]")}, "[Leiden]", "Leiden"),
        ("pattern_replace", {"pattern": r"(\pL+) (x)?", "by": r"\2\1\n"}, "Øre ", r"Øre\n"),
        ("pattern_replace", {"pattern": "(a+)+$"}, "a" * 5000 + "!", "a" * 5000 + "!"),
        ("extract", {"pattern": r"v\. ([0-9]+)"}, "Hives v. 12", "12"),
        ("trim_punctuation", {}, "Lee, A.", "Lee, A."),
        ("trim_punctuation", {}, "Bees /", "Bees"),
        ("case", {"to": "sentence"}, "[THE BEES]", "[The bees]"),
        ("case", {"to": "first"}, "élan of NATO", "Élan of NATO"),
        ("case", {"to": "lower"}, "ÉLAN", "élan"),
        ("invert_name", {}, "Rachel L. Carson", "Carson, Rachel L."),
        ("invert_name", {}, "Martin Luther King, Jr.", "King, Martin Luther, Jr."),
        ("invert_name", {}, "Carson, Rachel", "Carson, Rachel"),
        ("invert_name", {}, "John Smith (ed.)", "Smith, John (ed.)"),
        ("invert_name", {}, "Ann Lee PhD", "Lee, Ann, PhD"),
        ("invert_name", {}, "edited by Ann Lee", "Lee, Ann"),
        ("invert_name", {}, "Multatuli", "Multatuli"),
        ("invert_name", {"to": "direct"}, "King, Martin Luther, Jr.", "Martin Luther King, Jr."),
        ("invert_name", {"to": "direct"}, "Rachel Carson", "Rachel Carson"),
        ("isbn_hyphens", {"turn": "off"}, "0-8044-2957-x (re-issue)", "080442957X (re-issue)"),
        ("isbn_hyphens", {"turn": "off"}, "978-0-306-40615-7", "9780306406157"),
        ("isbn_hyphens", {"turn": "on"}, "0306406152", "0-306-40615-2"),
        ("isbn_hyphens", {"turn": "on"}, "0306406153", "0306406153"),
        (
            "date_format",
            {"to": "DD/MM/YY %", "given": ("YYYY-MM", "YYMMDD")},
            "870205",
            "05/02/87 %",
        ),
        ("date_format", {"to": "YYYY", "given": "DD-MM-YYYY"}, "31-02-1987", ""),
        ("lookup", {"table": "lands"}, "NE ", "NL"),
        ("lookup", {"table": "lands"}, "xx", "xx"),
        ("lookup", {"table": "lands", "otherwise": ""}, "xx", ""),
        ("check_variable", {"name": "unset", "equals": ""}, "", "1"),
        ("check_variable", {"name": "count", "equals": "5"}, "", ""),
        ("mark_nonfiling", {"name": "count"}, "The zoo", "\x98The \x9czoo"),
        ("mark_nonfiling", {"name": "count"}, "An", "An"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_routines(routine, options, data, expected):
    assert run(routine, data, **options) == expected


def test_a_date_with_no_given_form_is_today():
    days = date.today(), date.fromisoformat(run("date_format", "x", to="YYYY-MM-DD")), date.today()
    assert days[1] in (days[0], days[2])
