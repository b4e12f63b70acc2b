import gzip
from dataclasses import astuple
from pathlib import Path

import pytest

from app.loading.service import import_files
from tests.support.records import BOOK, authority, book, file_bytes


def counts(report):
    """created, updated, skipped, rejected, warnings"""
    return astuple(report.load.counts)[:5]


def load(library, *contents, **options):
    return import_files(library.catalogue, list(map(library.write, contents)), **options)


@pytest.mark.parametrize(
    ("stored", "incoming", "outcome"),
    [
        (book("A", "001 1", "003 X"), book("B", "001 1 ", "003 X"), "updated"),
        (book("A", "001 1", "003 X"), book("A", "001 1", "003 Y"), "created"),
        (book("A", "001 1", "003 X"), book("A", "001 1"), "created"),
        (book("Café /", "001 1"), book("CAFE\u0301.", "001 1", "500 __ $aNote"), "updated"),
        (book("A", "001 1"), book("B", "001 1"), "created"),
        (book("A", "001 1"), book("A", "001 1"), "skipped"),
        (book("A"), book("A"), "skipped"),
        (book("A"), book("A", "500 __ $aNote"), "created"),
        (book("A", "001 1", "003 X"), authority("A", "001 1", "003 X"), "created"),
    ],
)
def test_matching(embedded, stored, incoming, outcome):
    embedded.add(stored)
    report = embedded.add(incoming)
    assert (report.load.counts.read, getattr(report.load.counts, outcome)) == (1, 1)


def test_the_same_records_in_any_file_are_added_once(embedded):
    records = [book("Café", "001 1"), book("B")]
    iso, xml = file_bytes(records), file_bytes(records, "marcxml")
    assert counts(load(embedded, iso, xml, gzip.compress(iso), gzip.compress(xml))) == (
        2,
        0,
        6,
        0,
        0,
    )


def test_a_number_used_twice_in_a_load_is_a_warning(embedded):
    report = embedded.add(book("A", "001 1", "003 X"), book("B", "001 1", "003 X"))
    assert counts(report) == (1, 1, 0, 0, 1)
    assert "replaces 2.1" in report.messages[0].text
    assert embedded.titles() == ["B"]


def test_matching_follows_a_changed_rule(embedded):
    embedded.add(book("A", "001 1", "003 X", "035 __ $aN1"))
    embedded.apply(formats={"marc21": {"matching": {"number": ["035a"]}}})
    assert counts(embedded.add(book("B", "001 2", "003 X", "035 __ $aN1"))) == (0, 1, 0, 0, 0)


def test_a_wrong_length_is_a_warning(embedded):
    one, two, three = (file_bytes([book(title)]) for title in "ABC")
    report = load(embedded, one + b"00042" + two[5:] + three)
    assert counts(report) == (3, 0, 0, 0, 1)
    assert report.messages[0].record_number == 2


def test_a_record_beyond_repair_is_set_aside(embedded):
    good, broken = file_bytes([book("A")]), b"this is no record at all, by any stretch\x1d"
    path = embedded.write(good + broken + file_bytes([book("B")]))
    report = embedded.run_json("import", path)
    assert (report["read"], report["created"], report["rejected"]) == (3, 2, 1)
    [message] = report["messages"]
    assert (message["kind"], message["record"], message["offset"]) == ("rejected", 2, len(good))
    assert [Path(name).read_bytes() for name in report["reject_files"]] == [broken]
    assert message["text"] in embedded.run("loads", "report", report["load"]).stdout


def test_a_bad_file_does_not_stop_the_next(embedded):
    cut_short = gzip.compress(file_bytes(book(f"T {n}") for n in range(3000)))[:-40]
    paths = map(embedded.write, [b"%PDF-1.4", b"", cut_short, file_bytes([book("Last")])])
    result = embedded.run("import", *paths)
    assert result.exit_code == 1
    assert [line.split(":")[1] for line in result.stderr.splitlines()] == [
        f" incoming-{n}" for n in (1, 2, 3)
    ]
    assert embedded.search("t").total > 2900
    assert embedded.titles("last") == ["Last"]


def test_an_unknown_code_page_is_refused_until_it_is_named(embedded):
    title = "Война и мир, роман в четырех томах"
    data = file_bytes([book("x" * len(title))]).replace(b"x" * len(title), title.encode("cp1251"))
    refused = embedded.run("import", path := embedded.write(data))
    assert refused.exit_code == 1
    assert "--encoding" in refused.stdout
    assert embedded.run("import", path, "--encoding", "cp1251").exit_code == 0
    assert embedded.titles("война") == [title]


def test_records_go_to_the_database_of_their_format(embedded):
    holdings = book(None, "001 1", "852 __ $aHere", leader=BOOK.replace("nam", "nx "))
    untyped = book("Untyped", leader=BOOK.replace("nam", "n m"))
    report = embedded.add(authority("Name"), book("Title"), holdings, untyped, book(None))
    assert counts(report) == (4, 0, 0, 1, 3)
    assert [message.text for message in report.messages] == [
        "It is a MARC 21 holdings record, and no database is in that format.",
        "It is of no known format (LDR[6] = a, c, d, e, f, g, i, j, k, m, o, p, r, "
        "t does not hold), and was taken as MARC 21 bibliographic.",
        "LDR/06 (Type of record): ' ' is not a valid value.",
        "245 (Title statement) is mandatory.",
    ]
    assert embedded.titles(database="3") == ["Name"]
    assert counts(embedded.add(authority("Other"), database="catalogue")) == (0, 0, 0, 1, 0)


def test_a_large_file_keeps_its_order_across_processes(embedded):
    records = [book(f"Title {n}", f"001 {n}") for n in range(4500)]
    reports = []
    report = embedded.add(*records, records[0], progress=lambda *each: reports.append(each))
    assert counts(report) == (4500, 0, 1, 0, 0)
    assert embedded.run("export").stdout_bytes == file_bytes(records)
    finished = [task for task, done, total in reports if done == total]
    assert set(finished) == {"Reading incoming-1", "Indexing"}
