import pytest

from mappings.record import Field, Record, control_field
from tests.importers.builders import LEADER, aleph_book, book, mrk_book, pica_book, read, titles

MARC8_LEADER = LEADER.replace("a22", " 22")


@pytest.mark.parametrize("leader", [LEADER, MARC8_LEADER])
@pytest.mark.parametrize(
    ("given", "title"),
    [
        ("{Lstrok}{acute}od{acute}z", "Łódź"),
        ("Vi{dotb}{circ}et {hooka}{ohorn}", "Việt ở"),
        ("{eacute}{Scommab}{szlig}{euro}{mdash}{sup2}", "éȘß€—²"),
        ("{ZHcy}{djecy}", "Жђ"),
        ("{E2}e{A1}{24}{U+0100}e{U+0301}", "éŁ$Āe\u0301"),
        ("{dollar}5 {lcub}acute{rcub} a\\b{bsol} {", "$5 {acute} a\\b\\ {"),
    ],
)
def test_mnemonics(given, title, leader):
    assert read(mrk_book(given, leader)) == [(book(title), [])]


@pytest.mark.parametrize(
    ("given", "title"),
    [
        (b"{esc}(NMIR{esc}(B {acute}e{mdash}", "мир é—"),
        (b"{esc}{cjk}!0d{esc}{latin}.", "人."),
        (b"{esc}{dollar}1!0d{esc}(B.", "人."),
        (b"Caf\xe2e {dollar}", "Café $"),
    ],
)
def test_marcedit_text_in_marc8(given, title):
    data = mrk_book("?", MARC8_LEADER).encode().replace(b"?", given)
    assert read(data) == [(book(title), [])]


@pytest.mark.parametrize(
    ("given", "title", "warning"),
    [
        ("{zilch}", "{zilch}", "not the name"),
        ("a{acute}", "a \u0301", "no letter"),
        ("High\ntides", "High tides", "joined"),
    ],
)
def test_marcedit_repairs(given, title, warning):
    [reading] = read(mrk_book(given))
    assert reading.record == book(title)
    assert [warning in text for text in reading.warnings] == [True]


def test_marcedit_records_part_at_a_leader_or_where_tags_begin_again():
    assert titles(mrk_book("A").rstrip() + "\n" + mrk_book("B")) == ["A", "B"]
    assert titles(mrk_book("A") + "=001  b2\n=245  10$aB\n") == ["A", "B"]
    assert read(mrk_book().replace("b1\n", "b1\n \n"))[0].record == book()
    assert read(mrk_book().replace("LDR", "000").replace("m a", "m\\a")) == [(book(), [])]


def test_aleph():
    lines = [
        "FMT   L BK",
        f"LDR   L {LEADER.replace(' ', '^')}",
        "008   L a^^b",
        "020 1 L $$cUS$$$q2^3",
        "5050  L $$aOne --^",
        "5050  L $$9^^$$aTwo",
        "5050  L $$9^$$rJo",
        "CAT   L $$a$$b00",
    ]
    fields = [
        control_field("FMT", "BK"),
        control_field("008", "a  b"),
        Field("020", " 1", [("c", "US$"), ("q", "2^3")]),
        Field("505", "0 ", [("a", "One -- Two"), ("r", "Jo")]),
        Field("CAT", "  ", [("a", ""), ("b", "00")]),
    ]
    assert read("".join(f"000000007 {line}\n" for line in lines)) == [(Record(LEADER, fields), [])]


def test_an_aleph_record_ends_with_its_number():
    assert titles(aleph_book("A") + "000000002 24510 L $$aB\n") == ["A", "B"]


@pytest.mark.parametrize(
    "text",
    [
        "003@ $01\n209A/01 $a$$5$x$yb$$\n\n",
        "# note\n003@ ƒ01\n209A/01 ƒa$5ƒxƒyb$\n \n\n",
        "003@ \x1f01\x1e209A/01 \x1fa$5\x1fx\x1fyb$\x1e\n",
        "003@ \x1f01\x1e209A/01 \x1fa$5\x1fx\x1fyb$\x1e\x1d",
        "\x1d\n\x1e003@ \x1f01\n\x1e209A/01 \x1fa$5\x1fx\x1fyb$\n",
    ],
)
def test_every_form_of_pica_gives_the_same_record(text):
    copy = Field("209A/01", "", [("a", "$5"), ("x", ""), ("y", "b$")])
    assert read(text * 2) == [(Record(" " * 24, [Field("003@", "", [("0", "1")]), copy]), [])] * 2


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (pica_book("5 $ each"), "written $$"),
        (pica_book("5 $"), "nothing after it"),
        ("003@ \x1f01\x1e021A \x1faTi", "cut short"),
    ],
)
def test_pica_warnings(text, warning):
    assert [warning in each for each in read(text)[0].warnings] == [True]
