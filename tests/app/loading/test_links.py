"""LNK, DBS and 000."""

import pytest

from app.authorities.describing import control_of
from app.catalogue.relations import relations_of
from app.loading.undoing import undo_load
from tests.support.conversions import add_conversion
from tests.support.loads import counted, dry_run, said
from tests.support.records import AUTHORITY, book, record_of, term

THESAURUS = """
    occurrence: all
    leader: "00000nx   2200000   450 "
    conditions:
      refers: {elements: [{field: 260}], expression: NOT 1}
    units:
      database: {target: DBS, rules: {actions: {append: 6}}}
      reference: {target: "000", if: refers, rules: {actions: {append: R}}}
      number: {source: "001", target: "001"}
      term: {source: 150, target: 220}
      broader: {source: 550, target: 550,
                rules: {source: "0", target: LNK, actions: {postfix: /Number}}}
      use: {source: 260, target: 720, rules_from: broader}
"""
RELATIONS = """
    copy_all: true
    occurrence: all
    units:
      by_key:
        source: 962
        target: LNK
        keep_source: false
        action_condition: {delimited: "!"}
        rules:
          - {target: a, actions: {append: 30}}
          - {target: c, actions: {append: Record_Number}}
          - {target: d, actions: {delimited: "!"}}
      given: {source: 963, target: LNK, keep_source: false}
      names: {source: 964, target: 700, indicators: __,
              rules: [{source: a, target: LNK}, {source: e}]}
"""


def entry(number, heading, *lines):
    return record_of(f"001 {number}", f"150 __ $a{heading}", *lines, leader=AUTHORITY)


def references(library, record_id):
    found = control_of(library.catalogue, library.found(record_id), "staff").references
    return [(each.kind, each.authority.id) for each in found]


def related(library, record_id):
    found = relations_of(library.catalogue, library.found(record_id), "staff")
    return [(each.type, each.id) for each in found.listed]


@pytest.fixture
def smart(open_library, engine):
    with open_library(engine, "smart") as library:
        add_conversion(library, THESAURUS, source="marc21_authority", target="smart_authorities")
        yield library


def test_a_thesaurus_goes_to_the_database_of_dbs_with_links_to_later_records(smart):
    records = (
        entry("t3", "Bees", "550 __ $0t4"),
        entry("t4", "Insects"),
        entry("t5", "Ants", "550 __ $0t9"),
    )
    report = smart.add(*records, profile="mine")
    assert smart.lines("6.1", "550") == ["550 __ $a Insects $3 Auth:6:2"]
    assert references(smart, "6.2") == [("narrower", "6.1")]
    assert said(report) == [
        "Field 550 was not linked: 't9' in 'Number' finds no fitting authority."
    ]
    assert counted(smart.add(*records, profile="mine")) == {"skipped": 3}
    assert counted(smart.add(*records, entry("t9", "Hymenoptera"), profile="mine")) == {
        "created": 1,
        "updated": 1,
        "skipped": 2,
    }


def test_cars_arrives_as_a_reference_record_and_its_titles_flip(smart):
    smart.add(entry("c", "Cars"), profile="mine")
    smart.add(record_of("200 __ $aOn wheels", "630 __ $aCars"))
    before = smart.exported()
    report = smart.add(entry("c", "Cars", "260 __ $0a"), entry("a", "Automobiles"), profile="mine")
    assert smart.lines("2.1", "630") == ["630 __ $a Automobiles"]
    assert smart.links("2.1") == [("630", "6.2", "full")]
    assert smart.ids("subject:cars") == smart.ids("subject:automobiles") == ["2.1"]
    undo_load(smart.catalogue, report.load.number)
    assert (smart.exported(), smart.links("2.1"), smart.tasks()) == (
        before,
        [("630", "6.1", "full")],
        [],
    )
    assert smart.ids("automobiles") == []


@pytest.mark.parametrize(
    "see", ["{source: a}", "{source: a, target: LNK, actions: {postfix: /any}}"]
)
def test_cars_in_marc_21(library, see):
    library.add(
        term("001 c", "150 __ $aCars"),
        term("150 __ $aAutomobiles"),
        book("Wheels", "650 _0 $aCars."),
    )
    mark = "{target: '000', rules: {actions: {append: R}}}"
    units = f"{{mark: {mark}, see: {{source: 360, target: 260, rules: {see}}}}}"
    add_conversion(
        library,
        f"copy_all: true\nunits: {units}",
        source="marc21_authority",
        target="marc21_authority",
    )
    library.add(term("001 c", "150 __ $aCars", "360 __ $aAutomobiles"), profile="mine")
    assert library.lines("2.1", "650") == ["650 _0 $a Automobiles."]
    assert library.found("3.1").stored.record.fields[1].data[9] == "b"


@pytest.fixture
def embedded_smart(open_library):
    with open_library(family="smart") as library:
        add_conversion(library, THESAURUS, source="marc21_authority", target="smart_authorities")
        add_conversion(library, RELATIONS, "titles", source="smart", target="smart")
        yield library


def test_references_and_entries_exclude_each_other(embedded_smart):
    smart = embedded_smart
    smart.add(
        entry("c", "Cars"),
        entry("a", "Automobiles"),
        entry("m", "Motors", "260 __ $0a"),
        profile="mine",
    )
    smart.add(record_of("200 __ $aOn wheels", "630 __ $aCars"))
    twice = smart.add(entry("x", "Autos", "260 __ $0a", "260 __ $0c"), profile="mine")
    assert said(twice, "rejected") == [
        "A reference record points to exactly one heading, and it has 2."
    ]
    to_a_reference = smart.add(entry("y", "Vans", "550 __ $0m"), profile="mine")
    assert "6.3 is a reference record, and so no entry." in said(to_a_reference)[0]
    unmarked = THESAURUS.replace("append: R", "append: x")
    add_conversion(smart, unmarked, source="marc21_authority", target="smart_authorities")
    assert (
        "6.1 is an entry to records"
        in said(smart.add(entry("c", "Cars", "260 __ $0a"), profile="mine"))[0]
    )
    assert (smart.lines("6.1", "720"), smart.lines("2.1", "630")) == ([], ["630 __ $a Cars"])


@pytest.mark.parametrize(
    ("named", "cause"), [("24", "no such database"), ("2", "holds no smart_auth")]
)
def test_dbs_must_name_a_database_that_fits(embedded_smart, named, cause):
    body = THESAURUS.replace("append: 6", f"append: {named}")
    add_conversion(embedded_smart, body, source="marc21_authority", target="smart_authorities")
    assert cause in said(embedded_smart.add(entry("a", "Ants"), profile="mine"), "rejected")[0]


def test_a_title_links_to_the_authority_that_an_index_finds(embedded):
    embedded.add(term("035 __ $a(NL)03577899", "100 1_ $aLee, Ann,$d1950-"))
    embedded.apply(
        indexes={
            "index035": {
                "wording": "035",
                "mechanism_set": "number",
                "sources": {"marc21_authority": ["035a"]},
            }
        }
    )
    add_conversion(embedded, RELATIONS)
    report = embedded.add(
        book("Bees", "964 __ $a03577899/Index035$eeditor.", "964 __ $a1/none"), profile="mine"
    )
    assert embedded.lines("2.1", "700") == [
        "700 1_ $a Lee, Ann, $d 1950- $e editor. $0 (Panizzi)3.1"
    ]
    assert embedded.links("2.1") == [("700", "3.1", "full")]
    assert said(report) == [
        "Field 700 was not linked: there is no authority index or match rule 'none'."
    ]


def test_a_relation_by_a_key_between_exclamation_marks(embedded_smart):
    smart = embedded_smart
    smart.add(record_of("001 0394", "200 __ $aCollected works"))
    part = record_of("001 7", "200 __ $aPoems", "962 __ $aIn: !0394!Collected works")
    smart.add(part, profile="titles")
    assert related(smart, "2.2") == [("host", "2.1")]
    assert related(smart, "2.1") == [("constituent", "2.2")]
    assert counted(smart.add(part, profile="titles")) == {"skipped": 1}


def test_a_relation_within_the_file_copies_data_both_ways(embedded):
    add_conversion(embedded, RELATIONS)
    embedded.add(book("A stranger", "001 2"))
    part = book("Part", "001 1", "900 __ $tHives$v3", "801 __ $bBIB", "963 __ $aseries$b2$v3")
    part.fields[-1].subfields += [
        ("x", "910/$a=900$t:910$b=900/$v:910/$c=%CD:ROM:801/$b=801/$b"),
        ("y", "490/$a=245/$a"),
    ]
    records = part, book("Series", "001 2")
    expected = [each.after for each in dry_run(embedded, *records, profile="mine")[1]]
    assert said(embedded.add(*records, profile="mine")) == []
    assert embedded.lines("2.2", "490", "830") == [
        "490 __ $a Series",
        "830 _0 $a Series $v 3 $w (Panizzi)2.3",
    ]
    assert embedded.lines("2.3", "801", "910") == [
        "801 __ $b BIB",
        "910 __ $a Hives $b 3 $c CD:ROM",
    ]
    assert [embedded.found(each).stored.record for each in ("2.2", "2.3")] == expected
    before = embedded.exported()
    assert counted(embedded.add(*records, profile="mine")) == {"skipped": 2}
    assert embedded.exported() == before


def test_a_type_that_only_the_other_record_can_state(embedded):
    add_conversion(embedded, RELATIONS)
    embedded.add(
        book("Series", "001 s", "963 __ $apart_of_series$bp"), book("Part", "001 p"), profile="mine"
    )
    assert related(embedded, "2.2") == [("series", "2.1")]


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ("$acousin$b2", "there is no type of relation 'cousin'."),
        ("$ahost$b9", "'9' in this file finds no other record."),
        ("$ahost$b1", "'1' in this file finds no other record."),
        ("$ahost$cppn$d2", "there is no match rule 'ppn'."),
        ("$ahost", "it needs $b, or $c and $d."),
        ("$ahost$b2$x910=900", "'910=900' is not like 910/$a=900/$t or 910/$c=%text."),
    ],
)
def test_a_relation_that_cannot_be_made_is_reported(embedded, given, cause):
    add_conversion(embedded, RELATIONS)
    report = embedded.add(
        book("Part", "001 1", f"963 __ {given}"), book("Whole", "001 2"), profile="mine"
    )
    assert (said(report), related(embedded, "2.1")) == ([f"A relation was not linked: {cause}"], [])


def test_a_change_to_a_record_outside_the_file_is_foretold_and_reported(embedded):
    add_conversion(embedded, RELATIONS)
    embedded.add(book("Whole", "001 w"))
    part = book("Part", "963 __ $ahost$crecord_number$dw")
    part.fields[-1].subfields.append(("x", "505/$a=245/$a"))
    _, other = dry_run(embedded, part, profile="mine")[1]
    assert said(embedded.add(part, profile="mine")) == ["Its link changes 2.1 too."]
    assert (other.action, other.after) == ("updated", embedded.found("2.1").stored.record)
