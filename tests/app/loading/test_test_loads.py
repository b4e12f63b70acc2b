import hashlib

from app.jobs.loads import run_waiting_load
from app.loading import running
from app.loading.reports import outcomes_of
from app.loading.service import import_order, place_order
from mappings.field_text import line_of
from tests.support.conversions import add_conversion
from tests.support.loads import dry_run
from tests.support.records import book, file_bytes, record_of, term

STORED = (
    book("Bees", "001 1", "952 __ $bA$p1"),
    book("Wasps", "020 __ $a0306406152", "590 __ $aGift"),
)
INCOMING = (
    STORED[0],
    book("Wasps, anew", "020 __ $a9780306406157"),
    book("Ants", "001 3", "952 __ $bNEW$p1"),
    record_of("001 h", "852 __ $bA", leader="00000nx  a2200000   4500"),
    book("Ants", "001 3", "500 __ $aAgain"),
    book("Bees", "001 1", "500 __ $aChanged"),
    STORED[0],
)


def folder_digest(library):
    paths = sorted(
        p for p in library.settings.data.rglob("*") if p.is_file() and "shm" not in p.name
    )
    return {path: hashlib.sha256(path.read_bytes()).digest() for path in paths}


def test_a_test_load_foretells_the_real_one(stored, monkeypatch):
    monkeypatch.setattr(running, "_BATCH_RECORDS", 3)
    stored.add(*STORED)
    test, outcomes = dry_run(stored, *INCOMING, profile="update")
    assert [(each.action, each.matched_by) for each in outcomes] == [
        ("skipped", "control_number"),
        ("updated", "isbn"),
        ("created", ""),
        ("rejected", ""),
        ("updated", "control_number"),
        ("updated", "control_number"),
        ("updated", "control_number"),
    ]
    real = stored.add(*INCOMING, profile="update")
    assert (test.load.counts, len(test.messages)) == (real.load.counts, len(real.messages))
    assert [each.text for each in test.messages] == [each.text for each in real.messages]
    assert [outcomes[n].after for n in (6, 1, 4)] == [
        stored.found(f"2.{n}").stored.record for n in (1, 2, 3)
    ]


def test_a_dry_run_writes_nothing_at_all(embedded):
    embedded.add(*STORED)
    path = embedded.write(file_bytes(INCOMING))
    before = folder_digest(embedded)
    result = embedded.run_json("import", path, "--profile", "update", "--dry-run")
    text = embedded.run("import", path, "--profile", "update", "--dry-run").stdout
    assert folder_digest(embedded) == before
    assert (result["load"], result["read"], result["created"]) == (None, 7, 1)
    second = result["records"][1]
    assert (second["action"], second["matched"], second["matched_by"]) == ("updated", "2.2", "isbn")
    assert {"590": {"ind1": " ", "ind2": " ", "subfields": [{"a": "Gift"}]}} in second["result"][
        "fields"
    ]
    assert "Would update 2.2, matched by isbn.\n" in text
    assert "  - 245 00 $a Wasps\n  + 245 00 $a Wasps, anew\n" in text


def test_a_workers_test_load_keeps_its_report_and_no_record(stored):
    stored.add(*STORED)
    before = stored.exported(), stored.catalogue.dictionary_version()
    order = import_order(stored.catalogue, [stored.write(file_bytes(INCOMING))]).as_a_test()
    number = place_order(stored.catalogue, order, in_background=True)
    run_waiting_load(stored.catalogue)
    assert [e.record_number for e in outcomes_of(stored.catalogue, number, action="created")] == [
        2,
        3,
    ]
    assert (stored.exported(), stored.catalogue.dictionary_version()) == before


def test_it_shows_flipped_headings(embedded):
    embedded.add(term("150 __ $aDrug control", "450 __ $aNarcotics"))
    [outcome] = dry_run(embedded, book("New", "650 _0 $aNarcotics"), flip_headings=True)[1]
    assert line_of(outcome.after.fields[-1]) == "650 _0 $a Drug control."


def test_a_test_conversion_shows_which_rule_made_each_field(embedded):
    units = "units: {title: {source: 245, target: 200, rules: {source: a, prepare: {case: upper}}}}"
    add_conversion(embedded, units, target="smart")
    arguments = "conversions", "test", embedded.write(file_bytes(INCOMING)), "--profile", "mine"
    [tried] = embedded.run_json(*arguments, "--first", 5, "--count", 1)
    assert tried["fields"] == [{"field": "200 __ $a ANTS", "made_by": ["title, rule 1"]}]
    assert "500 __ $a Again" in tried["unused"]
    [row] = [line for line in embedded.run(*arguments).stdout.splitlines() if "BEES" in line]
    assert [cell.strip() for cell in row.split("│")[1:4]] == [
        "245 00 $a Bees",
        "200 __ $a BEES",
        "title, rule 1",
    ]
    refused = embedded.run("import", *arguments[2:])
    assert "makes smart records, and no database is in that format" in refused.stderr


def test_a_conversion_refuses_what_it_does_not_read(embedded):
    add_conversion(embedded, "units: {title: {source: 200, target: 245}}", source="unimarc")
    assert (
        "and the conversion reads UNIMARC"
        in embedded.add(book("Bees"), profile="mine").messages[0].text
    )
    result = embedded.run(
        "import", embedded.write(b"Title,Author\nBees,Lee\n"), "--profile", "mine"
    )
    assert "The file holds a spreadsheet, and the conversion 'mine' reads unimarc." in result.stderr


def test_a_hidden_record_stays_hidden_in_a_format_with_no_field_for_that(open_library):
    with open_library(family="smart") as library:
        library.add(book("Bees", "001 1"), book("Ants", "942 __ $n1"), profile="marc21_to_smart")
        assert library.titles(audience="opac") == ["Bees"]
        library.add(book("Bees", "001 1", "942 __ $n1"), profile="marc21_to_smart")
        assert library.titles(audience="opac") == []
