"""A list that a library keeps adding to, and loads again."""

import pytest

from app.loading import running
from app.loading.service import import_files
from mappings.record import Record
from tests.support.loads import counted, said
from tests.support.records import book, field


def load(library, *rows, **options):
    return import_files(library.catalogue, [library.write("\n".join(rows).encode())], **options)


def items(library):
    return library.found("2.1").view.items


def test_a_cataloguers_work_outlasts_a_reload_that_brings_another_copy(embedded):
    rows = "Title,Author,Barcode", "Dnue,Frank Herbert,1"
    load(embedded, *rows)
    stored = embedded.found("2.1").stored.record
    fields = [field("245 10 $aDune") if each.tag == "245" else each for each in stored.fields]
    embedded.replace("2.1", Record(stored.leader, [*fields, field("650 _0 $aDeserts")]))
    assert counted(load(embedded, *rows, "Dnue,Frank Herbert,2")) == {"skipped": 1, "updated": 1}
    assert embedded.titles("subject:deserts barcode:2") == embedded.titles() == ["Dune"]


def test_a_numbered_row_changes_its_own_fields_only(embedded):
    header = "Control number,Control number identifier,Title"
    load(embedded, f"{header},Year", "1,LIST,Dnue,1965")
    assert counted(load(embedded, header, "1,LIST,Dune")) == {"updated": 1}
    assert (embedded.titles(), embedded.lines("2.1", "264")) == (["Dune"], ["264 _1 $c 1965"])


def test_a_row_adds_its_copy_to_a_full_record_and_does_not_replace_that(embedded):
    embedded.add(book("Dune : a novel", "020 __ $a0306406152", "100 1_ $aHerbert"))
    load(embedded, "Title,ISBN,Barcode", "Dune,9780306406157,1", profile="update")
    assert embedded.titles("author:herbert barcode:1") == ["Dune : a novel"]


@pytest.mark.parametrize("batch", [1, 1000])
def test_each_row_without_a_barcode_is_a_copy(embedded, monkeypatch, batch):
    monkeypatch.setattr(running, "_BATCH_RECORDS", batch)
    for copies in (2, 2, 3):
        load(embedded, "Title,Location", *["Dune,Main"] * copies)
        assert len(items(embedded)) == copies


def test_a_placeholder_or_a_rounded_number_is_no_barcode(embedded):
    report = load(embedded, "Title,Barcode", "Dune,n/a", "Dune,N/A", "Dune,1.23457E+13")
    assert [each.barcode for each in items(embedded)] == [""] * 3
    assert len([text for text in said(report) if "no barcode" in text]) == 3


def test_a_vague_header_yields_to_an_exact_one(embedded):
    report = load(embedded, "Title,Date,Year,Shelf,Call number", "Dune,2024-01-05,1965,top,QA76")
    assert (embedded.lines("2.1", "264"), items(embedded)[0].shelfmark) == (
        ["264 _1 $c 1965"],
        "QA76",
    )
    assert said(report) == ["The conversion takes nothing from some or all of: Date, Shelf."]


def test_the_mark_between_repeats_is_kept_apart_from_one_in_a_value(embedded, open_library):
    embedded.add(book("Dune", "952 __ $oA | B$p1", "952 __ $oC$p2"))
    with open_library() as other:
        load(other, embedded.run("export", "--as", "csv").stdout)
        assert [each.shelfmark for each in items(other)] == ["A|B", "C"]
