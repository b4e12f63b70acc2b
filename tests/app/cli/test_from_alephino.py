"""Model-written Alephino tables become a catalogue that does as they say."""

import pytest

from app.catalogue.doublets import find_doublets
from app.catalogue.printing import print_list
from app.catalogue.statistics import read_statistics
from app.errors import InvalidRequest
from app.search.requests import SearchRequest
from mappings.display import display_rows
from mappings.outbound_links import outbound_links
from tests.importers.alephino.samples import ADDRESSES, TABLES, folder_with
from tests.support.records import book, term

ZOO, MAPS, VITAMIN, ATLAS, BERG = (f"2.{number}" for number in range(1, 6))
BOOKS = [
    book(
        None,
        "001 000000017",
        "020 __ $a0-306-40615-2 (pbk.)",
        "099 __ $aBox 10",
        "100 1_ $aMüller, Eva$d1950-$eauthor",
        "245 14 $aOur zoo & the sea :$banti-war songs [microform] /$cby Unindexed",
        "246 1_ $aMenagerie",
        "246 3_ $aBestiary",
        "260 __ $aZwolle$bWaanders$cc2012.",
        "500 __ $aSigned by the ringmaster.",
        "500 __ $aSecond note.",
        "504 __ $aBibliography.",
        "590 __ $aMrs Ames$d20240517$kb$p12.50",
        "650 _0 $aZoos",
        "650 _0 $aCars",
        "856 40 $uhttps://example.org/zoo",
    ),
    book(
        "Maps of the Straße ¬second copy¬ café",
        "099 __ $aBox 9",
        "260 __ $aAssen$c2009",
        "WHO __ $aOur zoo$b2$L000000017",
    ),
    book("Vitamin _A: women's Łódź", "099 __ $a100", "260 __ $aZwolle$c2019", "590 1_ $d20200101"),
    book("Internationalisation atlas", "264 _1 $bBig Map House", "PAR __ $aZoo$L000000017"),
    book("<<Der>> Berg", "100 1_ $aMiller, E.$d1950-"),
]
AUTHORITIES = [
    term("100 1_ $aMüller, Eva$d1950-", "400 1_ $aMiller, E.$d1950-"),
    term("150 __ $aAutomobiles", "450 __ $aCars"),
    term("155 __ $aAtlases"),
]


@pytest.fixture(scope="module")
def museum(open_library, engine):
    with open_library(engine) as library:
        folder = library.settings.data / "dictionary"
        address = f"res={ADDRESSES['RES']}"
        made = library.run(
            "dictionary", "from-alephino", TABLES, "--into", folder, "--address", address
        )
        assert f"panizzi dictionary apply {folder} --rebuild" in made.stdout
        assert "is valid" in library.run("dictionary", "check", folder).stdout
        assert library.run("dictionary", "apply", folder, "--rebuild").exit_code == 0
        library.add(*AUTHORITIES, *BOOKS)
        yield library


@pytest.mark.parametrize(
    ("query", "found"),
    [
        # Sources, with indicators, occurrences and the non-filing count.
        ("TIW=songs zoo", [ZOO]),
        ("TIW=unindexed OR TIW=our OR TIW=bestiary OR bibliography", []),
        ("TIW=menagerie", [ZOO]),
        ("NOT1=ringmaster", [ZOO]),
        ("NOT1=Second OR NOT1=signed OR NOT1=the", []),
        # Translations, and characters that the table does not list.
        ("TIW=strasse cafe", [MAPS]),
        ("TIW=womens odz", [VITAMIN]),
        ("TIW=lodz", []),
        ("ISN=0306406152", [ZOO]),
        ("ISN=9780306406157", []),
        # The special codes.
        ("TIW=microform OR TIW=second", []),
        ("TIW=antiwar AND TIW=anti war", [ZOO]),
        ("TIW=_a", [VITAMIN]),
        ("TIW=the OR TIW=_the", []),
        ("TIW=the maps", [MAPS]),
        ("TIW=vita$ OR TIW=m§ps", [MAPS, VITAMIN]),
        ("TIW=vita? OR TIW=m#ps", [MAPS, VITAMIN]),
        # Lengths, filling, and terms that are whole values.
        ("TIW=internationally", [ATLAS]),
        ("BOX=009", [MAPS]),
        ('TIT="zoo and the sea" OR TIT=berg', [ZOO, BERG]),
        ("TIT=zoo", []),
        ("TIT=maps of?", [MAPS]),
        # Prefixes keep two indexes of one index file apart; families join them.
        ("PLA=zwolle", [ZOO, VITAMIN]),
        ("PLA=waanders OR PUB=zwolle OR PUB=house", []),
        ("IMP=waanders OR IMP=assen OR IMP=big map house", [ZOO, MAPS, ATLAS]),
        ("assen OR menagerie OR 0306406152", [ZOO, MAPS]),
        ("YEA=2010 < 2019", [ZOO, VITAMIN]),
        # Through links.
        ("PER=mueller", [ZOO, BERG]),
        ("PER=author", []),
        ("SUB=automobiles", [ZOO]),
        ("WHO=menagerie", [MAPS]),
        ("IDN=2.3", [VITAMIN]),
    ],
)
def test_searches(museum, query, found):
    assert sorted(museum.ids(query, syntax="ccl")) == found


def test_browsing_sorting_and_virtual_files(museum):
    assert [heading for heading, _ in museum.headings("box")] == ["Box 9", "Box 10", "100"]
    titles = [heading[:8] for heading, _ in museum.headings("tit")]
    assert titles == ["Der Berg", "Internat", "Maps of ", "Vitamin ", "Our zoo "]
    assert museum.ids(sort="boo_place") == [MAPS, BERG, ATLAS, ZOO, VITAMIN]
    assert sorted(museum.ids(database="new")) == [ZOO, VITAMIN]
    assert museum.ids("per:mueller", database="peo") == ["22.1"]


def test_authorities_and_relations(museum):
    assert museum.links(ZOO) == [("100", "22.1", "full"), ("650", "23.1", "full")]
    assert museum.ids("atlases", database="authorities") == ["3.1"]
    relations = museum.client().get(f"/api/v1/records/{ZOO}").json["relations"]
    assert [(each["type"], each["id"], each["volume"] or "") for each in relations] == [
        ("boo_dwn", MAPS, "2"),
        ("boo_par", ATLAS, ""),
    ]


def test_what_is_shown_printed_and_counted(museum):
    view, dictionary = museum.found(ZOO).view, museum.catalogue.dictionary()
    assert {row.profile.wording.en: row.lines for row in display_rows(view)} == {
        "Title": ["Our zoo & the sea : anti-war songs [microform] /"],
        "Written by": ["Müller, Eva 1950-"],
        "Published": ["Waanders in Zwolle"],
        "Language": ["eng"],
        "About": ["Cars / Zoos"],
        "Given on": ["17.05.2024"],
        "Kind of gift": ["Bequest"],
        "Value": ["Insured"],
        "Signed": ["(Signed by the ringmaster.)"],
        "Online": ["https://example.org/zoo"],
    }
    shown = [row.profile.wording.en for row in display_rows(museum.found(VITAMIN).view)]
    assert shown == ["Title", "Published", "Language"]
    [(_, address)] = outbound_links(dictionary, museum.found(BERG).view, "m", "opac")
    assert address == f"{ADDRESSES['RES']}?ti=Der+Berg"
    printed = print_list(
        museum.catalogue, "boo_gifts", SearchRequest(audience="staff", query="vitamin")
    )
    assert (printed.header, printed.footer) == ("Gifts to the museum", "1 in all")
    assert printed.rows == [[["2.3 00100"]]]
    series = read_statistics(museum.catalogue, "gif").series
    assert {name: each.total() for name, each in series.items()} == {"Other": 4, "Bequest": 1}
    assert dictionary.code_lists["material_types"]["MAP"].en == "Folded map"
    assert dictionary.databases["boo"].wording.fr == "Livres"
    assert dictionary.databases["boo"].rights == {"add": ("group_4",), "delete": ("group_2",)}


@pytest.mark.parametrize(
    ("record", "found"),
    [
        (book("Another", "020 __ $a0306406152"), [ZOO]),
        (book("<<Der>> Berg", "100 1_ $aMiller, E.$d1950-"), [BERG]),
        (book("Maps of the Straße ¬second copy¬ café.", "260 __ $c2009"), [MAPS]),
        (book("<<Der>> Berg", "100 1_ $aSmith, E."), []),
    ],
)
def test_doublets(museum, record, found):
    database = museum.catalogue.dictionary().databases["boo"]
    assert [each.found.id for each in find_doublets(museum.catalogue, database, record)] == found


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (["590 __ $kb"] * 3, "at most 2 times"),
        (["590 2_ $kb"], "first indicator"),
        (["590 __ $dsoon"], "is not a date"),
        (["590 __ $p12345.678"], "does not fit"),
        (["590 __ $zother"], r"has no \$z"),
        (["650 _0 $aUnheard of"], "authority"),
    ],
)
def test_the_editor_refuses_what_the_tables_do(museum, lines, words):
    with pytest.raises(InvalidRequest, match=words):
        museum.create(book("Faulty", *lines))


def test_a_save_gives_a_number_and_makes_an_authority(museum):
    # Last, as it adds to the catalogue.
    added = museum.create(book("Fresh", "100 0_ $aNewcomer"))
    assert museum.lines(added, "ACC") == ["ACC 1"]
    assert museum.links(added) == [("100", "22.2", "full")]
    assert museum.lines("22.2", "100") == ["100 0_ $a Newcomer"]


def test_edits_are_never_overwritten_silently(embedded, tmp_path):
    into = tmp_path / "result"

    def run(tables, *options):
        folder = folder_with(tmp_path / "etc", a_int=tables)
        return embedded.run("dictionary", "from-alephino", folder, "--into", into, *options)

    assert run("FILE=11,TAG=t\n(t)\nTAG=001").exit_code == 0
    assert run("FILE=12").exit_code == 0
    assert not (into / "fields_alephino_file_11.yaml").exists()
    (into / "numbers.yaml").write_text("mine: {start: 5}")
    refused = run("FILE=13")
    assert (refused.exit_code, "edited since: numbers.yaml" in refused.stderr) == (1, True)
    assert "file_12" in (into / "databases.yaml").read_text()
    assert run("FILE=13", "--force").exit_code == 0
    assert (into / "numbers.yaml.bak").read_text() == "mine: {start: 5}"
    broken = run("FILE='14")
    assert (broken.exit_code, "a.int, line 1: The quote" in broken.stderr) == (1, True)


def test_json(embedded, tmp_path):
    folder = folder_with(tmp_path / "etc", a_int="FILE=11,\n ITEMLEN=4")
    result = embedded.run_json("dictionary", "from-alephino", folder, "--into", tmp_path / "a b")
    assert result["next"][0] == f"panizzi dictionary preview '{tmp_path}/a b'"
    assert result["carried_over"] == [{"file": "a.int", "line": 1, "parameter": "FILE=11"}]
    [left] = result["not_carried_over"]
    assert (left["line"], left["parameter"], "storage" in left["reason"]) == (2, "ITEMLEN=4", True)
