"""Which authority a field links to."""

import pytest

from app.catalogue.checking import RecordRefused
from app.catalogue.reading import records_of_database
from app.jobs.linking import run_linking
from app.loading.service import import_files
from app.store.heading_links import links_from
from tests.support.records import book, record_of, term

GND = "035 __ $a(DE-588)"
AUTHORITIES = {
    "carson": term(
        "010 __ $an  50021236 ", "100 1_ $aCarson, Rachel,$d1907-1964", "400 1_ $aKarson, R."
    ),
    "bees": term("001 17", "003 OWN", "010 __ $ash 85012", "150 __ $aBees", "450 __ $aApoidea"),
    "history": term("150 __ $aBees$xHistory"),
    "mesh": term("001 D001516", "003 DNLM", "150 __ $aBees", system="c"),
    "fast": term("035 __ $a(OCoLC)fst00829", "150 __ $aWasps", system="z"),
    "humord": term("040 __ $fhumord", "150 __ $aBier", system="z"),
    "own": term("150 __ $aHive jokes", system="|"),
    "peru": term("010 __ $an 79", "151 __ $aPeru"),
    "park": term("010 __ $ash 20", "151 __ $aBee Park"),
    "series": term("130 _0 $aApiary studies"),
    "meeting": term("111 2_ $aBee Days"),
    "work": term("100 1_ $aCarson, Rachel,$d1907-1964.$tSilent spring"),
    "genre": term("010 __ $agf 20", "155 __ $aManuals", system="z"),
    "class": term("040 __ $frvk", "153 __ $aWQ 4000$jInsekten", system="z"),
    "c": term("150 __ $aC (Language)"),
    "wei": term("100 1_ $aLi, Wei", "400 1_ $a李伟"),
    "other wei": term("100 1_ $aLi, Wei", "400 1_ $a李威"),
    "gone": term("150 __ $aDrones", status="d"),
    "gnd topic": term(GND + "40", "075 __ $bs", "150 __ $aBiene", system="z"),
    "gnd name": term(GND + "41", "075 __ $bn", "100 1_ $aMaja", system="z"),
    "gnd person": term(GND + "42", "075 __ $bp", "100 1_ $aWilli", system="z"),
}
CASES = [
    ("100 1_ $aCARSON, Rachel$d1907-1964,$eauthor.$4aut", "carson full"),
    ("700 1_ $aKarson, R", "carson full"),
    ("100 1_ $aCarson, Rachel", None),
    ("110 2_ $aKarson, R.", None),
    ("600 10 $aKarson, R.$xLetters.", "carson partial"),
    ("600 12 $aKarson, R.", None),
    ("700 1_ $aOther$0http://id.loc.gov/authorities/names/n50021236.html", "carson full"),
    ("700 1_ $aOther$0(DLC)n 50021236", "carson full"),
    ("650 _0 $aBees.", "bees full"),
    ("650 _0 $aBees$xHistory$y1900.", "history partial"),
    ("650 _0 $aApoidea$zPeru.", "bees partial"),
    ("650 _2 $aBees.", "mesh full"),
    ("650 _2 $aApoidea.", None),
    ("650 _2 $aOther$0https://id.nlm.nih.gov/mesh/D001516", "mesh full"),
    ("650 _2 $aOther$0(DLC)sh85012", None),
    ("650 _2 $aOther$0(X)1$0(OWN)17", "bees full"),
    ("650 _2 $aOther$917", "bees full"),
    ("650 _2 $aOther$9x17", None),
    ("650 _4 $aOther$0(Panizzi)3.2", "bees full"),
    ("650 _7 $aOther$2fast$0http://id.worldcat.org/fast/829", "fast full"),
    ("650 _7 $aBier$2HumOrd", "humord full"),
    ("650 _4 $aHive jokes", "own full"),
    ("650 _0 $aHive jokes", None),
    ("650 _0 $aC++ (Language)", None),
    ("650 _0 $aDrones", None),
    ("651 _0 $aPeru.", "peru full"),
    ("710 1_ $aPeru.", "peru full"),
    ("751 __ $aPeru", "peru full"),
    ("751 __ $aBee Park", None),
    ("751 _0 $aBee Park", "park full"),
    ("440 _4 $aThe apiary studies ;$v2", "series full"),
    ("490 0_ $aApiary studies ;$v2", "series full"),
    ("711 2_ $aBee Days.", "meeting full"),
    ("700 12 $aCarson, Rachel,$d1907-1964.$tSilent spring.", "work full"),
    ("100 1_ $aCarson, Rachel,$d1907-1964.$0(X)1\n240 10 $aSilent spring", "work full"),
    ("380 __ $aManuals$2lcgft", "genre full"),
    ("385 __ $aBees$2lcsh", "bees full"),
    ("084 __ $aWQ 4000$2rvk", "class full"),
    ("084 __ $aWQ 4000$2bkl", None),
    ("100 1_ $6880-01$aLi, Wei\n880 1_ $6100-01/{1$a李威", "other wei full"),
    ("100 1_ $aLi, Wei", None),
    ("689 00 $aBiene", "gnd topic full"),
    ("689 00 $aMaja", None),
    ("600 17 $aMaja$2gnd", None),
    ("600 17 $aWilli$2gnd", "gnd person full"),
]


@pytest.fixture(scope="module", params=["authorities first", "titles first"])
def stock(open_library, request):
    with open_library() as library:
        titles = [book(f"Title {n}", *lines.split("\n")) for n, (lines, _) in enumerate(CASES)]
        for records in (AUTHORITIES.values(), titles)[:: 1 if request.param[0] == "a" else -1]:
            library.add(*records)
        yield library


@pytest.mark.parametrize(("number", "case"), list(enumerate(CASES, 1)), ids=[c[0] for c in CASES])
def test_a_field(stock, number, case):
    names = {f"3.{n}": name for n, name in enumerate(AUTHORITIES, 1)}
    links = [f"{names[authority]} {state}" for _, authority, state in stock.links(f"2.{number}")]
    assert links[-1:] == [case[1]] * bool(case[1])


def test_the_job_counts_and_changes_nothing(stock):
    states = [(link or "").rpartition(" ")[2] for _, link in CASES]
    assert stock.run_json("authorities", "link") == {
        "records": len(CASES) + len(AUTHORITIES),
        "full": states.count("full") + 1,
        "partial": states.count("partial"),
        "ambiguous": 1,
        "unlinked": states.count("") - 1,
        **dict.fromkeys(("changed", "corrected", "created", "failed"), 0),
    }


def test_a_partial_link_is_upgraded_when_a_better_authority_arrives(embedded):
    embedded.create(book("One", "650 _0 $aBees$zPeru."))
    embedded.create(term("150 __ $aBees"), "3")
    assert embedded.links("2.1") == [("650", "3.1", "partial")]
    embedded.create(term("150 __ $aBees$zPeru"), "3")
    assert embedded.links("2.1") == [("650", "3.2", "full")]


def test_prefixes_are_tried_in_their_order(embedded):
    embedded.add(
        term("035 __ $a(A)1", "150 __ $aAnts"),
        term("035 __ $a(B)1", "150 __ $aBees"),
        vocabulary="local",
    )
    embedded.add(book("One", "650 _4 $aOther$0(A)1$0(B)1"))
    for prefixes, linked in ((["(B)", "(A)"], "3.2"), (["(A)", "(B)"], "3.1")):
        embedded.apply(vocabularies={"local": {"id_prefixes": prefixes}})
        assert embedded.links("2.1") == [("650", linked, "full")]


def test_the_name_vocabulary_is_a_setting(embedded):
    embedded.add(
        term("010 __ $an 1", "100 1_ $aMaja"), AUTHORITIES["gnd name"], book("One", "100 1_ $aMaja")
    )
    assert embedded.links("2.1") == [("100", "3.1", "full")]
    embedded.apply(authority_control={"name_vocabulary": "gnd"})
    assert embedded.links("2.1") == [("100", "3.2", "full")]


def with_topics(library, **settings):
    library.apply(controlled_fields={"marc21": {"controlled": {"topic": settings}}})


def test_a_field_can_name_its_database_and_refuse_what_has_no_authority(embedded):
    embedded.apply(
        databases={"topics": {"number": 9, "wording": "Topics", "format": "marc21_authority"}}
    )
    with_topics(embedded, database="topics", unmatched="refuse")
    embedded.add(term("150 __ $aBees"))
    record = book("One", "650 _0 $aBees.")
    with pytest.raises(RecordRefused, match="650: 'Bees' is the heading of no authority"):
        embedded.create(record)
    embedded.add(record)
    assert embedded.tasks() == [("unmatched", "2.1")]
    embedded.add(term("150 __ $aBees"), database="topics")
    assert (embedded.links(embedded.create(record)), embedded.tasks()) == (
        [("650", "9.1", "full")],
        [],
    )


def test_a_field_can_make_its_authority_by_a_profile(embedded):
    template = {
        "wording": "Made",
        "leader": "00000nz  a2200000o  4500",
        "fields": ["150 __ $a", "667 __ $a To be checked"],
    }
    embedded.apply(formats={"marc21_authority": {"templates": {"made": template}}})
    with_topics(embedded, unmatched="create", profile="made")
    embedded.add(*(book(t, "650 _2 $aBeekeeping$zPeru.", "650 _2 $aBeekeeping.") for t in "XY"))
    assert embedded.lines("3.1", "150", "667") == [
        "150 __ $a Beekeeping",
        "667 __ $a To be checked",
    ]
    assert embedded.links("2.2") == [("650", "3.1", "partial"), ("650", "3.1", "full")]
    assert embedded.run("authorities", "vocabularies").stdout.split()[:2] == ["1", "mesh"]
    embedded.create(book("Z", "650 _2 $aBeekeping."))
    assert embedded.tasks() == [("near_match", "2.3")]
    assert "created" not in run_linking(embedded.catalogue, "link").report


def test_no_authority_is_made_that_its_field_would_not_match(embedded):
    controlled = {name: {"unmatched": "create"} for name in ("topic", "title")}
    embedded.apply(controlled_fields={"marc21": {"controlled": controlled}})
    for title in "XY":
        embedded.create(book(title, "650 _7 $aNewts.", "730 4_ $aThe work."))
    assert embedded.titles(database="3") == ["Work"]
    assert embedded.tasks() == [("unmatched", "2.1"), ("unmatched", "2.2")]


UNIMARC_TERM = "00000nx  a2200000   450 "


def test_unimarc(open_library):
    with open_library(family="unimarc") as library:
        library.apply(vocabularies={"local": {"multilingual": True, "languages": ["ba", "ca"]}})
        library.add(
            record_of(
                "001 T1",
                "200 _1 $7ba0yba0y$aTolstoï$bLéon",
                "200 _1 $7ba0yca0y$aТолстой$bЛев",
                "400 _1 $7ca$aТолстой$bЛ.",
                leader=UNIMARC_TERM,
            ),
            record_of(
                "152 __ $brameau", "250 __ $aAbeilles", "450 __ $aApidés", leader=UNIMARC_TERM
            ),
            record_of(
                "200 1_ $aUn",
                "606 __ $aApidés$yPérou$2rameau",
                "606 __ $aApidés$2fmesh",
                "700 _0 $3T1$aAutre$4070",
                "701 _1 $7ca$aТолстой$bЛ.",
            ),
        )
        assert [each[1:] for each in library.links("2.1")] == [
            ("3.2", "partial"),
            ("3.1", "full"),
            ("3.1", "full"),
        ]
        assert library.ids("subject:abeilles") == ["2.1"]
        library.correct()
        assert library.lines("2.1", "606", "700", "701") == [
            "606 __ $a Abeilles $y Pérou $2 rameau",
            "606 __ $a Apidés $2 fmesh",
            "700 _1 $3 T1 $a Tolstoï $b Léon $4 070 $7 ba",
            "701 _1 $7 ca $a Толстой $b Лев",
        ]


def test_smart(open_library):
    with open_library(family="smart") as library:
        library.create(record_of("220 __ $aFietsen$dUtrecht", leader=UNIMARC_TERM), "authorities")
        library.create(record_of("101 __ $adut", "200 __ $aEen", "630 __ $3Auth:4:1$aRijwielen"))
        library.correct()
        assert library.lines("2.1", "630") == ["630 __ $3 Auth:4:1 $a Fietsen $y Utrecht"]


def test_koha_s_sample_keeps_its_links(embedded, shared_data):
    import_files(embedded.catalogue, sorted(shared_data.glob("authorities/koha-*")))
    with embedded.catalogue.store.reading() as connection:
        numbers = {s.key: s.record.fields[0].data for s in records_of_database(connection, 3)}
        titles = {s.key: s.record.fields for s in records_of_database(connection, 2)}
        links = [each for its in links_from(connection, titles).values() for each in its]
    assert (
        sum(
            ("9", numbers[e.authority_key]) in titles[e.record_key][e.field].subfields
            for e in links
        )
        == 1314
    )
