"""Correction, merging, deleting and the task list."""

import pytest

from app.authorities.merging import copy_to_local, merge_authorities
from app.authorities.tasks import dismiss_task, list_tasks, resolve_task
from app.catalogue.checking import RecordRefused
from app.catalogue.deleting import delete_record, restore_record
from app.catalogue.doublets import find_doublets
from app.catalogue.saving import restore_version
from app.errors import Conflict, InvalidRequest, NotAllowed
from app.jobs.linking import run_linking
from tests.support.records import book, record_of, term

DRUGS = term("150 __ $aDrug control", "450 __ $aNarcotics, Control of")
OWN = "001 7", "003 OWN"


def correcting(library):
    library.apply(authority_control={"correction": True})
    return library


def test_a_dropped_date_goes_and_all_else_stays(library):
    correcting(library).add(
        term(*OWN, "100 1_ $aSmith, Jo,$d1900-"),
        book("One", "100 1_ $aSmith, Jo,$d1900-$eauthor.$0(X)1$0(OWN)7"),
    )
    library.replace("3.1", term(*OWN, "100 1_ $aSmith, Jo"))
    assert library.lines("2.1", "100") == ["100 1_ $a Smith, Jo, $e author. $0 (X)1 $0 (OWN)7"]
    assert library.headings("author") == [("Smith, Jo", 1)]


def test_correction_is_off_until_asked_for_and_can_be_undone(library):
    library.add(
        DRUGS,
        book("One", "650 _0 $aNarcotics, Control of$zPeru", "490 0_ $aOld"),
        term("130 _0 $aNew", "430 _0 $aOld"),
    )
    before = ["490 0_ $a Old", "650 _0 $a Narcotics, Control of $z Peru"]
    after = "650 _0 $a Drug control $z Peru."
    assert library.run_json("authorities", "correct", "--dry-run")["corrections"] == [
        {"record": "2.1", "before": before[1], "after": after, "obstacle": None}
    ]
    assert library.lines("2.1", "490", "650") == before
    assert (library.correct()["corrected"], library.lines("2.1", "490", "650")) == (
        1,
        [before[0], after],
    )
    assert library.links("2.1") == [("490", "3.2", "full"), ("650", "3.1", "partial")]
    assert "changed" not in library.correct()
    restore_version(correcting(library).catalogue, "2.1", 1)
    assert library.lines("2.1", "490", "650") == before


def test_a_link_outlasts_a_new_heading_but_not_a_withdrawn_variant(embedded):
    embedded.add(
        DRUGS, book("One", "650 _0 $aDrug control."), book("Two", "650 _0 $aNarcotics, Control of.")
    )
    embedded.replace("3.1", term("150 __ $aDrug policy"))
    run_linking(embedded.catalogue, "link")
    assert (embedded.links("2.1"), embedded.links("2.2")) == ([("650", "3.1", "full")], [])
    assert embedded.ids("policy") == ["2.1"]


def test_a_merge_leaves_one_field_and_no_link_to_what_is_gone(library):
    library.add(
        term("001 1", "003 OWN", "150 __ $aAutomobiles"),
        term("001 2", "003 OWN", "150 __ $aCars", "450 __ $aMotors"),
        term("150 __ $aTrucks", "550 __ $aCars"),
        book("Both", "650 _0 $aCars.$0(OWN)2", "650 _0 $aAutomobiles."),
        book("Koha", "650 _4 $aCars$xTires.$92"),
    )
    merge_authorities(library.catalogue, "3.2", "3.1")
    for _ in range(2):
        assert library.lines("2.1", "650") == ["650 _0 $a Automobiles."]
        assert library.lines("2.2", "650") == ["650 _4 $a Automobiles $x Tires. $9 1"]
        assert [library.links(each)[0][1] for each in ("2.1", "2.2")] == ["3.1", "3.1"]
        assert (library.lines("3.3", "550"), library.tasks()) == (["550 __ $a Automobiles"], [])
        run_linking(library.catalogue, "link")
    assert (library.ids(headings=[("authority", "3.2")]), len(library.ids("motors"))) == ([], 2)
    assert library.links(library.create(book("Late", "650 _0 $aOther$0(OWN)2"))) == [
        ("650", "3.1", "full")
    ]
    with pytest.raises(InvalidRequest, match="vocabulary and kind of heading"):
        merge_authorities(library.catalogue, library.create(term("151 __ $aPeru"), "3"), "3.1")


def test_a_variant_of_two_is_a_task_that_one_step_resolves(library):
    seals = (term(f"150 __ $aSeals ({each})", "450 __ $aSeals") for each in ("Animals", "Stamps"))
    correcting(library).add(*seals, *(book(title, "650 _0 $aSeals$zPeru.") for title in "XY"))
    assert (library.links("2.1"), library.found("2.1").stored.version) == ([], 1)
    first, second = list_tasks(library.catalogue, "ambiguous", "catalogue", "SEALS").tasks
    assert [each.heading for each in first.options] == ["Seals (Animals)", "Seals (Stamps)"]
    assert not any(
        list_tasks(library.catalogue, *f).total
        for f in (["changed_id"], [None, "3"], [None, None, "%"])
    )
    resolve_task(library.catalogue, first.number, "3.2")
    assert library.lines("2.1", "650") == ["650 _0 $a Seals (Stamps) $z Peru. $0 (Panizzi)3.2"]
    dismiss_task(library.catalogue, second.number)
    run_linking(library.catalogue, "link")
    assert library.tasks() == []


def test_a_term_of_another_vocabulary_is_not_linked_or_changed(library):
    correcting(library).add(DRUGS, book("One", "650 _2 $aNarcotics, Control of"))
    assert (library.links("2.1"), library.ids("drug")) == ([], [])


@pytest.mark.parametrize(
    ("setting", "other"), [("keep_diacritics", "Böll"), ("keep_capitals", "BOLL")]
)
def test_the_normalised_form(library, setting, other):
    library.add(term("100 1_ $aBoll"), book("One", f"100 1_ $a{other}"))
    new = term(f"100 1_ $a{other}")

    def doublets():
        return [
            d.reason for d in find_doublets(library.catalogue, library.found("3.1").database, new)
        ]

    assert (library.links("2.1"), doublets()) == ([("100", "3.1", "full")], ["the heading 'Boll'"])
    library.apply(databases={"authorities": {setting: True}})
    assert doublets() == []
    library.create(new, "3")
    assert library.links("2.1") == [("100", "3.2", "full")]


@pytest.mark.parametrize(
    ("name", "is_near"),
    [("Carson, Rachael", True), ("Carson, Rachel,$d1907-", True), ("Carson, Ruth", False)],
)
def test_near_matches(embedded, name, is_near):
    embedded.add(term("100 1_ $aCarson, Rachel"))
    for expected in (is_near, False):
        assert (
            bool(
                find_doublets(
                    embedded.catalogue, embedded.found("3.1").database, term(f"100 1_ $a{name}")
                )
            )
            == expected
        )
        embedded.apply(databases={"authorities": {"near_matches": False}})


def test_a_changed_id_relinks(embedded):
    old, new = "035 __ $a(DE-588)1", "035 __ $a(DE-588)2"
    embedded.add(term(old, "150 __ $aBiene"), book("One", "650 _7 $aBiene$0(DE-588)1$2gnd"))
    embedded.add(term(new, "035 __ $z(DE-588)1", "150 __ $aBienen"))
    delete_record(embedded.catalogue, "3.1")
    assert embedded.lines("2.1", "650") == ["650 _7 $a Biene $0 (DE-588)2 $2 gnd"]
    run_linking(embedded.catalogue, "link")
    [task] = list_tasks(embedded.catalogue).tasks
    assert (task.detail, embedded.links("2.1")) == (
        "The id (DE-588)1 became (DE-588)2.",
        [("650", "3.2", "full")],
    )


def test_a_deleted_or_retired_authority_raises_tasks(embedded):
    embedded.add(term(*OWN, "150 __ $aBees"), book("One", "650 _0 $aBees."))
    delete_record(embedded.catalogue, "3.1")
    run_linking(embedded.catalogue, "link")
    assert (embedded.links("2.1"), embedded.tasks()) == ([], [("deleted_authority", "2.1")])
    restore_record(embedded.catalogue, "3.1")
    assert embedded.tasks() == []
    embedded.add(term(*OWN, "150 __ $aBees", status="x"), term("150 __ $aApoidea", "450 __ $aBees"))
    assert embedded.links(embedded.create(book("Two", "650 _0 $aBees.$0(OWN)7")))[0][1] == "3.2"
    [task] = list_tasks(embedded.catalogue).tasks
    assert (embedded.links("2.1")[0][1], task.options[0].authority) == ("3.1", "3.2")
    assert embedded.run("authorities", "resolve", task.number, "3.2").exit_code == 0
    assert (embedded.links("2.1")[0][1], embedded.tasks()) == ("3.2", [])


def test_a_shared_authority_is_read_only_and_yields_to_its_local_copy(embedded):
    shared = term("001 sh1", "003 DLC", "150 __ $aBees", "012 __ $aan old fault")
    correcting(embedded).add(shared, book("One", "650 _0 $aBees."), shared=True)
    for change in (
        lambda: embedded.replace("3.1", DRUGS),
        lambda: delete_record(embedded.catalogue, "3.1"),
    ):
        with pytest.raises(NotAllowed, match="read-only"):
            change()
    assert "--shared" in embedded.add(term("001 sh1", "003 DLC", "150 __ $aAnts")).messages[0].text
    assert copy_to_local(embedded.catalogue, "3.1").id == "3.2"
    with pytest.raises(Conflict, match=r"already: 3\.2"):
        copy_to_local(embedded.catalogue, "3.1")
    embedded.replace("3.2", term("035 __ $a(DLC)sh1", "150 __ $aHoneybees"))
    assert embedded.lines("2.1", "650") == ["650 _0 $a Honeybees."]
    delete_record(embedded.catalogue, "3.2")
    assert (embedded.links("2.1")[0][1], embedded.lines("2.1", "650"), embedded.tasks()) == (
        "3.1",
        ["650 _0 $a Bees."],
        [],
    )


FORMS = "100 1_ $aLatin$9lat", "100 1_ $aHebrew$9heb", "400 1_ $aBoth$9heb", "400 1_ $aBoth$9lat"


@pytest.mark.parametrize(
    ("more", "field", "corrected", "task"),
    [
        ([], "$aBoth$9heb", "$a Hebrew. $9 heb", None),
        ([], "$aBoth", "$a Latin. $9 lat", None),
        ([], "$aHebrew$9note", "$a Hebrew $9 note $9 heb", None),
        ([], "$aHebrew$9lat", "$a Hebrew $9 lat", None),
        ([], "$aOther$0(OWN)7", "$a Latin. $0 (OWN)7 $9 lat", None),
        ([], "$aOther$0(OWN)7$9heb", "$a Hebrew. $0 (OWN)7 $9 heb", None),
        (["100 1_ $aSecond$9heb"], "$aBoth$9heb", "$a Both $9 heb", "several_preferred"),
        (["400 1_ $aPlain"], "$aPlain", "$a Plain", "no_preferred"),
        (["100 1_ $aBare", "400 1_ $aPlain"], "$aPlain", "$a Bare.", None),
    ],
)
def test_multilingual_headings(embedded, more, field, corrected, task):
    embedded.apply(vocabularies={"nli": {"languages": ["lat", "heb", "_"]}})
    embedded.add(term(*OWN, *FORMS, *more), book("One", f"600 17 $2nli{field}"), vocabulary="nli")
    embedded.correct()
    run_linking(embedded.catalogue, "link")
    assert embedded.lines("2.1", "600") == [f"600 17 $2 nli {corrected}"]
    assert embedded.tasks() == [(task, "2.1")] * bool(task)


def test_how_many_preferred_headings_a_record_may_have(embedded):
    with pytest.raises(RecordRefused, match="only once"):
        embedded.create(term(*FORMS), "3")
    embedded.create(term(*FORMS), "3", vocabulary="nli")
    doubles = [term(*FORMS, extra) for extra in ("100 1_ $aSecond$9heb", "100 1_ $aBare")]
    for each in doubles:
        with pytest.raises(RecordRefused, match=r"a language of its own in \$9"):
            embedded.create(each, "3", vocabulary="nli")
    embedded.apply(vocabularies={"nli": {"several_preferred": True}})
    assert [embedded.create(each, "3", vocabulary="nli") for each in doubles] == ["3.2", "3.3"]


def references(library, record_id):
    shown = library.run_json("records", "show", record_id)["authority"]["references"]
    return [(each["kind"], each["id"]) for each in shown]


def test_references_are_reciprocal_and_follow_the_database_s_type(embedded):
    embedded.add(
        term("150 __ $aBees", "550 __ $wg$aInsects", "550 __ $aHoney"),
        term("150 __ $aInsects"),
        term("150 __ $aHoney"),
    )
    assert [references(embedded, f"3.{n}") for n in (1, 2, 3)] == [
        [("see_also", "3.3"), ("broader", "3.2")],
        [("narrower", "3.1")],
        [("see_also", "3.1")],
    ]
    embedded.replace("3.1", term("150 __ $aBees"))
    assert references(embedded, "3.2") == []
    for kind, line, why in (
        ("extended", "550 __ $wh$aBees", "no broader"),
        ("list", "550 __ $aBees", "no references"),
    ):
        embedded.apply(databases={"authorities": {"type": kind}})
        with pytest.raises(RecordRefused, match=why):
            embedded.create(term("150 __ $aAnts", line), "3")


def keyword(*lines):
    return record_of(*lines, leader="00000nx   2200000   450 ")


@pytest.mark.parametrize(
    ("changed", "lines"),
    [
        ("4.2", ["220 __ $aCars", "720 __ $aAutomobiles"]),
        ("4.1", ["220 __ $aAutomobiles", "420 __ $3Auth:4:2$aCars"]),
    ],
)
def test_a_reference_record_gives_its_records_to_its_heading(open_library, changed, lines):
    with open_library(family="smart") as library:
        title = record_of("101 __ $aeng", "200 __ $aOne", "630 __ $3Auth:4:2$aCars")
        library.add(keyword("220 __ $aAutomobiles"), keyword("220 __ $aCars"), title)
        library.replace(changed, keyword(*lines))
        assert library.lines("2.1", "630") == ["630 __ $3 Auth:4:1 $a Automobiles"]
        assert (references(library, "4.1"), references(library, "4.2")) == (
            [("see_from", "4.2")],
            [("see", "4.1")],
        )
        assert library.links(library.create(title)) == [("630", "4.1", "full")]
        assert len(library.ids("subject:cars")) == 2
        for targets, why in (
            (["Automobiles"] * 2, "exactly one heading"),
            (["Nothing"], "no authority"),
            *[(["Cars"], "no authority")] * (changed == "4.2"),
        ):
            with pytest.raises(RecordRefused, match=why):
                library.create(keyword("220 __ $aMotors", *(f"720 __ $a{t}" for t in targets)), "4")


@pytest.mark.parametrize(
    ("heading", "field", "corrected", "link"),
    [
        (
            "100 1_ $aTwain, Mark",
            "700 12 $aClemens, S.$tTom.$lFrench.$0(OWN)7",
            "$a Twain, Mark. $t Tom. $l French. $0 (OWN)7",
            "partial",
        ),
        (
            "110 2_ $aAcme Ltd.",
            "710 2_ $aAcme Co.$bResearch.$97",
            "$a Acme Ltd. $b Research. $9 7",
            "partial",
        ),
        (
            "111 2_ $aBee Days",
            "711 2_ $aDays$n(3rd :$d1999)$0(OWN)7",
            "$a Bee Days $n (3rd : $d 1999). $0 (OWN)7",
            "partial",
        ),
        ("100 1_ $aTwain, Mark", "240 10 $aTom$0(OWN)7", "$a Tom $0 (OWN)7", None),
        ("110 2_ $aAcme.$bResearch", "810 2_ $aOther$0(X)1$97", "$a Other $0 (X)1 $9 7", None),
        ("150 __ $aBees", "700 1_ $aOther$97", "$a Other $9 7", None),
        ("150 __ $aGirls", "385 __ $aGirls$aBoys$0(OWN)7", "$a Girls $a Boys $0 (OWN)7", None),
        ("150 __ $aArt$xHistory", "385 __ $aOld$0(OWN)7", "$a Art--History $0 (OWN)7", "full"),
        (
            "150 __ $aDrugs",
            "650 _0 $aNarcotics, etc.$zPeru.$0(OWN)7",
            "$a Drugs $z Peru. $0 (OWN)7",
            "partial",
        ),
        (
            "150 __ $aArt$xHistory",
            "650 _0 $aArt$xHist$0(OWN)7",
            "$a Art $x History. $0 (OWN)7",
            "full",
        ),
        (
            "150 __ $aArt$xHistory",
            "650 _0 $aArt$zPeru$xHistory$0(OWN)7",
            "$a Art $x History $z Peru. $0 (OWN)7",
            "partial",
        ),
    ],
)
def test_correction_by_id_loses_nothing_and_is_done_once(embedded, heading, field, corrected, link):
    correcting(embedded).add(term(*OWN, heading), book("One", field))
    assert "changed" not in embedded.correct()
    assert [line[7:] for line in embedded.lines("2.1", field[:3])] == [corrected]
    assert [state for *_, state in embedded.links("2.1")] == [link] * bool(link)


def test_a_body_in_one_subfield_stays_whole(embedded):
    correcting(embedded).add(
        term("110 1_ $aPeru.$bNavy"), term("100 1_ $aGrau", "373 __ $aPeru. Navy")
    )
    assert (embedded.lines("3.2", "373"), embedded.links("3.2")[0][1]) == (
        ["373 __ $a Peru. Navy"],
        "3.1",
    )


def test_a_heading_of_another_kind_raises_a_task(embedded):
    embedded.add(term("150 __ $aThrillers"), book("One", "650 _0 $aThrillers."))
    embedded.replace("3.1", term("155 __ $aThrillers"))
    assert embedded.tasks() == [("deleted_authority", "2.1")]


def test_a_merge_stays_in_its_vocabulary_and_makes_no_reference_to_itself(embedded):
    embedded.add(
        term("150 __ $aInsects", "550 __ $wh$aBees"),
        term("150 __ $aBees", "550 __ $wg$aInsects", "550 __ $aHoney"),
        term("150 __ $aInsecta", system="c"),
    )
    with pytest.raises(InvalidRequest, match="vocabulary"):
        merge_authorities(embedded.catalogue, "3.3", "3.1")
    merge_authorities(embedded.catalogue, "3.2", "3.1")
    assert embedded.lines("3.1", "450", "550") == ["450 __ $a Bees", "550 __ $a Honey"]
