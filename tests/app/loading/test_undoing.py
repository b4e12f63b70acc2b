import pytest

from app.catalogue.deleting import delete_record
from app.catalogue.saving import set_technical_data
from app.errors import Conflict, InvalidRequest
from app.loading import running
from app.loading.service import carry_out, change_order, import_files
from app.loading.undoing import undo_load
from app.search.requests import SearchRequest
from tests.support.conversions import add_conversion
from tests.support.loads import counted, said
from tests.support.records import book, term

SECURE = """
    copy_all: true
    occurrence: all
    units:
      secure: {source: 856, target: same,
               rules: {source: u, prepare: {replace: "http:", by: "https:"}}}
"""


def undo(library, report):
    return undo_load(library.catalogue, report.load.number)


def seen(library):
    searches = [
        library.search(query, sort="title") for query in ("", "bees", "apoidea", "barcode:1")
    ]
    results = [(each.total, [hit.id for hit in each.hits], each.facets) for each in searches]
    return library.exported(), results, library.headings("subject"), library.tasks()


def test_undoing_gives_back_the_export_and_the_search_results(library):
    library.add(book("Bees", "001 1", "003 X", "650 _0 $aApoidea", "952 __ $bA$p1"), book("Ants"))
    library.apply(authority_control={"correction": True})
    before = seen(library)
    report = library.add(
        book("Wasps", "001 1", "003 X", "650 _0 $aApoidea$zPeru", "942 __ $n1", "952 __ $bB$p2"),
        book("More bees", "001 2", "773 0_ $w(X)1"),
        book("More bees", "001 2", "500 __ $aTwice"),
        term("150 __ $aBees", "450 __ $aApoidea"),
    )
    assert library.lines("2.1", "650") == ["650 _0 $a Bees $z Peru."]
    assert undo(library, report).kept == 0
    assert seen(library) == before
    assert library.ids("bees", audience="opac") == ["2.1"]
    with pytest.raises(Conflict, match="undone already"):
        undo(library, report)


def test_real_files_are_undone(library, shared_data):
    def load(*names):
        return import_files(
            library.catalogue, [shared_data / name for name in names], flip_headings=True
        )

    add_conversion(library, "copy_all: true\nunits: {drop: {source: 300, target: none}}")
    load("formats/marc8/gpo-nist-marc8.mrc", "formats/mrk/camel.mrc", "corpus/loc-books.mrc.gz")
    library.run("change", "mine")
    before = seen(library)
    report = load(
        "formats/mrk/camel.mrk",
        "formats/marc8/gpo-nist-utf8.mrc",
        "holdings/koha-952-995.mrc",
        "authorities/evergreen-lc.xml",
    )
    assert counted(report).keys() >= {"created", "updated"}
    undo(library, report)
    assert seen(library) == before


def test_records_that_were_touched_since_are_left_alone_and_listed(stored):
    stored.add(book("Old", "001 1"), book("Gone", "001 2"))
    stored.add(
        book("Old", "001 1", "500 __ $aNew"),
        book("Gone", "001 2", "500 __ $aNew"),
        *map(book, "ABC"),
    )
    stored.replace("2.1", book("Edited", "001 1"))
    delete_record(stored.catalogue, "2.2")
    set_technical_data(stored.catalogue, "2.3", {"opac_visible": False})
    delete_record(stored.catalogue, "2.4")
    assert stored.run("loads", "undo", 2).stdout.splitlines() == [
        "Load 2 is undone, but for 3 records:",
        "  2.1 was changed since, by (command line).",
        "  2.2 was deleted since.",
        "  2.3 was changed since, by (command line).",
    ]
    assert stored.titles(sort="title") == ["A", "Edited"]
    assert "Load 2 (undone)" in stored.run("loads", "list").stdout


def test_loads_are_undone_one_after_another_whatever_versions_are_kept(embedded):
    embedded.apply(databases={"catalogue": {"versions": 0}})
    states, reports = [], []
    for note in "abc":
        states.append(embedded.exported())
        reports.append(embedded.add(book("Bees", "001 1", f"500 __ $a{note}")))
    for state, report in zip(states[::-1], reports[::-1], strict=True):
        assert (undo(embedded, report).kept, embedded.exported()) == (0, state)


def test_an_edit_between_two_writes_of_a_load_survives_its_undoing(embedded, monkeypatch):
    def progress(task, done, total):
        if embedded.found("2.1").stored.version == 1:
            embedded.replace("2.1", book("Bees", "001 1", "500 __ $aMine"))

    monkeypatch.setattr(running, "_BATCH_RECORDS", 1)
    undo(
        embedded,
        embedded.add(
            book("Bees", "001 1"), book("Bees", "001 1", "500 __ $aLater"), progress=progress
        ),
    )
    assert embedded.lines("2.1", "500") == ["500 __ $a Mine"]


def test_authorities_that_a_load_had_made_go_with_it(embedded):
    embedded.apply(
        controlled_fields={"marc21": {"controlled": {"person": {"unmatched": "create"}}}}
    )
    report = embedded.add(book("Bees", "100 1_ $aLee, Ann."))
    assert embedded.links("2.1") == [("100", "3.1", "full")]
    undo(embedded, report)
    assert embedded.exported() == b""


def test_only_a_record_saved_since_gets_a_task_for_an_undone_authority(embedded):
    embedded.add(book("Old", "650 _0 $aBees."))
    report = embedded.add(term("150 __ $aBees"))
    embedded.create(book("New", "650 _0 $aBees."))
    undo(embedded, report)
    assert embedded.tasks() == [("deleted_authority", "2.2")]


def test_a_global_change_has_a_dry_run_and_can_be_undone(library):
    library.add(
        *(
            book(title, f"856 40 $u{scheme}://a.example")
            for title, scheme in (("Bees", "http"), ("Bees 2", "https"), ("Ants", "http"))
        )
    )
    add_conversion(library, SECURE)
    before = library.exported()
    assert library.run("change", "mine", "bees", "--dry-run").stdout.splitlines()[:3] == [
        "2.1: Would update 2.1.",
        "  - 856 40 $u http://a.example",
        "  + 856 40 $u https://a.example",
    ]
    assert library.exported() == before
    result = library.run_json("change", "mine", "bees")
    assert (result["read"], result["updated"], result["skipped"]) == (2, 1, 1)
    assert [library.lines(each, "856")[0][10:15] for each in ("2.1", "2.3")] == ["https", "http:"]
    library.run("loads", "undo", result["load"])
    assert library.exported() == before


def test_a_global_change_never_overwrites_an_edit(embedded, monkeypatch):
    def progress(task, done, total):
        if embedded.found("2.2").stored.version == 1:
            embedded.replace("2.2", book("Edited"))

    embedded.add(*(book(title, "856 40 $uhttp://a.example") for title in "AB"))
    add_conversion(embedded, SECURE)
    monkeypatch.setattr(running, "_BATCH_RECORDS", 1)
    order = change_order(embedded.catalogue, SearchRequest(audience="staff"), "mine")
    report = carry_out(embedded.catalogue, order, progress)
    assert said(report, "rejected") == ["It was edited meanwhile. Run the change again for it."]
    assert embedded.titles("edited") == ["Edited"]


@pytest.mark.parametrize(
    ("body", "formats", "cause"),
    [
        ("units: {a: {source: 245, target: 245}}", {}, "is no global change"),
        ("copy_all: true", {"source": "smart", "target": "smart"}, "which is in marc21"),
    ],
)
def test_a_global_change_must_keep_its_records_whole(embedded, body, formats, cause):
    embedded.add(book("Bees"))
    add_conversion(embedded, body, **formats)
    with pytest.raises(InvalidRequest, match=cause):
        change_order(embedded.catalogue, SearchRequest(audience="staff"), "mine")


def test_a_load_that_was_undone_too_early_can_be_undone_again(embedded):
    first, second = (embedded.add(book("Bees", "001 1", f"500 __ $a{note}")) for note in "ab")
    assert [undo(embedded, each).kept for each in (first, second, first)] == [1, 0, 0]
    assert embedded.exported() == b""
