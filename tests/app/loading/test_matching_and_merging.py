import pytest

from app.errors import InvalidRequest
from app.loading import running
from tests.support.loads import counted, said, with_profile
from tests.support.records import book, term

OURS = book(
    "Bees",
    "001 ours",
    "020 __ $a0306406152 (pbk.)",
    "035 __ $a(OCoLC)ocm0012",
    "500 __ $aOld note",
    "590 __ $aGift",
    "650 _4 $aLocal",
    "650 _0 $aInsects",
    "952 __ $bA$p1",
    "952 __ $bA$p2",
)
THEIRS = book(
    "Bees, a life",
    "001 theirs",
    "003 SUP",
    "020 __ $a9780306406157",
    "035 __ $a(SUP)9",
    "520 __ $aSummary",
    "590 __ $aTheir gift",
    "650 _0 $aBees",
    "952 __ $bB$p2",
    "952 __ $bB$p3",
)


@pytest.mark.parametrize(
    ("settings", "tags", "expected"),
    [
        ({}, "001 500 590 952", "theirs|Their gift|B 2|B 3"),
        ({"protected": ["59X", "650|*4|", "520"]}, "520 590 650", "Summary|Gift|Bees|Local"),
        ({"protected": ["001"]}, "001 003", "ours"),
        ({"combined": ["035", "020"]}, "035", "(SUP)9|(OCoLC)ocm0012"),
        ({"items": "combine"}, "952", "A 1|B 2|B 3"),
        ({"items": "add"}, "952", "A 1|A 2|B 3"),
        ({"items": "keep"}, "952", "A 1|A 2"),
        (
            {"when_matched": "merge"},
            "001 003 245 520 590 952",
            "ours|Bees|Summary|Gift|A 1|B 2|B 3",
        ),
        (
            {"when_matched": "merge", "replaced": ["245", "500", "650"], "protected": ["650|*4|"]},
            "245 500 650",
            "Bees, a life|Old note|Local|Bees",
        ),
        ({"when_matched": "merge", "combined": ["6XX"]}, "650", "Local|Insects|Bees"),
        ({"when_matched": "skip"}, "245 520", "Bees"),
    ],
)
def test_merge_rules(embedded, settings, tags, expected):
    embedded.add(OURS)
    with_profile(embedded, match=["control_number", "isbn"], **settings)
    embedded.add(THEIRS, profile="mine")
    fields = [f for f in embedded.found("2.1").stored.record.fields if f.tag in tags.split()]
    assert "|".join(f.data or " ".join(v for _, v in f.subfields) for f in fields) == expected
    assert counted(embedded.add(THEIRS, profile="mine")) == {"skipped": 1}


def test_combined_items_keep_their_own_holdings_fields(embedded):
    def held(*lines):
        record = book("Bees", "001 1")
        record.fields += book("", *lines).fields[1:]
        return record

    embedded.add(held("852 __ $81$bA", "852 __ $82$bB", "876 __ $81.1$p1", "876 __ $82.1$p2"))
    with_profile(embedded, items="combine")
    embedded.add(held("852 __ $81$bC", "876 __ $81.1$p3", "876 __ $81.2$p4"), profile="mine")
    found = [(each.barcode, each.location) for each in embedded.found("2.1").view.items]
    assert found == [("1", "A"), ("2", "B"), ("3", "C"), ("4", "C")]


@pytest.mark.parametrize(
    ("rule", "incoming", "expected"),
    [
        ("system_number", book("Other", "035 __ $a(OCoLC)12"), "updated"),
        ("system_number", book("Other", "035 __ $a(DLC)12"), "created"),
        ("description", book("BEES."), "updated"),
        ("description", book("Bees", year="1999"), "created"),
        ("description", book("Bees", "100 1_ $aLee"), "created"),
        ("isbn", book("Bees", "020 __ $a(pbk.)"), "created"),
        ("isbn", book("Bees", "001 ours"), "created"),
    ],
)
def test_match_rules(embedded, rule, incoming, expected):
    embedded.add(OURS, book("Wasps", "020 __ $a(pbk.)"))
    with_profile(embedded, match=[rule])
    assert counted(embedded.add(incoming, profile="mine")) == {expected: 1}


def test_a_record_that_matches_two_is_rejected_and_kept(embedded):
    embedded.add(OURS, book("Twin", "020 __ $a0-306-40615-2"))
    report = embedded.add(THEIRS, profile="update")
    assert said(report, "rejected") == ["By the rule 'isbn' it matches 2 records: 2.1, 2.2."]
    assert b"Bees, a life" in report.reject_files[0].read_bytes()


@pytest.mark.parametrize("batch", [1, 1000])
def test_a_rule_finds_what_came_earlier_in_the_file(embedded, monkeypatch, batch):
    monkeypatch.setattr(running, "_BATCH_RECORDS", batch)
    assert counted(embedded.add(OURS, THEIRS, profile="add_new")) == {"created": 1, "skipped": 1}


def test_a_rule_finds_what_a_cataloguer_saves_meanwhile(embedded, monkeypatch):
    def progress(task, done, total):
        if task.startswith("Reading") and not saved:
            saved.append(embedded.create(book("Mine", "020 __ $a0306406152")))

    saved = []
    monkeypatch.setattr(running, "_BATCH_RECORDS", 1)
    report = embedded.add(book("First"), THEIRS, profile="add_new", progress=progress)
    assert counted(report) == {"created": 1, "skipped": 1}


def test_no_rules_add_every_record_and_new_ones_can_be_skipped(embedded):
    embedded.add(OURS)
    with_profile(embedded, match=[])
    assert counted(embedded.add(OURS, profile="mine")) == {"created": 1}
    with_profile(embedded, match=["control_number"], when_new="skip")
    assert counted(embedded.add(THEIRS, profile="mine")) == {"skipped": 1}


def test_a_range_of_records(embedded):
    with_profile(embedded, first=2, last=9)
    embedded.add(*(book(f"T{n}") for n in range(1, 6)), profile="mine", last=3)
    assert embedded.titles(sort="title") == ["T2", "T3"]
    with pytest.raises(InvalidRequest, match="last is not before the first"):
        embedded.add(OURS, profile="mine", last=1)


def test_flipping_headings_is_for_the_loads_own_records(library):
    library.add(
        term("150 __ $aDrug control", "450 __ $aNarcotics"), book("Old", "650 _0 $aNarcotics")
    )
    new = book("New", "650 _0 $aNarcotics$zPeru")
    library.add(new, flip_headings=True)
    assert ("Drug control -- Peru", 1) in library.headings("subject")
    assert library.lines("2.1", "650") == ["650 _0 $a Narcotics"]
    assert counted(library.add(new, flip_headings=True)) == {"skipped": 1}


def test_skipping_indexing_leaves_it_to_the_next_search(library):
    library.add(book("Wasps"))
    assert not library.add(OURS, skip_indexing=True).is_indexed
    assert library.titles("bees") == []
    assert library.run_json("search", "bees")["total"] == 1


def test_the_volumes_of_a_set_do_not_replace_each_other(embedded):
    volumes = [
        book(f"Works {n}", f"001 v{n}", "003 X", "020 __ $a0306406152 (set)") for n in (1, 2)
    ]
    assert counted(embedded.add(*volumes, profile="update")) == {"created": 2}


def test_items_that_a_replacement_takes_away_are_named(embedded):
    embedded.add(OURS)
    report = embedded.add(book("Bees", "001 ours", "852 __ $aDLC$hQA1"))
    assert said(report) == ["It takes items from 2.1: '1, 2'"]


@pytest.mark.parametrize(
    ("ours", "theirs"), [("100 1_ $aLee", "110 2_ $aGuild"), ("110 2_ $aGuild", "100 1_ $aLee")]
)
def test_a_merge_makes_no_second_main_entry(embedded, ours, theirs):
    embedded.add(book("Bees", "001 1", ours))
    with_profile(embedded, when_matched="merge")
    embedded.add(book("Bees", "001 1", theirs, "500 __ $aNote"), profile="mine")
    assert [line[:3] for line in embedded.lines("2.1", "100", "110", "500")] == [ours[:3], "500"]


def test_a_record_with_no_number_is_known_again_after_an_edit(embedded):
    embedded.add(book("Bees"))
    embedded.replace("2.1", book("Bees", "952 __ $bA$p1"))
    assert counted(embedded.add(book("Bees"))) == {"skipped": 1}


def test_an_earlier_form_of_a_record_replaces_a_later_one(embedded):
    for note in "aba":
        embedded.add(book("Bees", "001 1", f"500 __ $a{note}"))
    assert embedded.lines("2.1", "500") == ["500 __ $a a"]
