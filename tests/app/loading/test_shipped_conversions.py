"""The shipped conversions between record formats, on model-written records."""

import pytest

from importers import RecordError
from importers.conversions import Chain
from mappings.dictionary import parsing
from mappings.dictionary.folders import default_dictionary
from mappings.field_text import line_of
from mappings.record import Field, Record
from tests.support.records import BOOK, book, field, record_of


def convert(name, *lines, leader=BOOK):
    """A tag may be longer than three characters, as in PICA."""
    fields = []
    for tag, _, rest in (each.partition(" ") for each in lines):
        is_bare = rest.startswith("$")
        own = field(f"999 __ {rest}" if is_bare else f"{tag} {rest}")
        fields.append(Field(tag, "  ", own.subfields) if is_bare else own)
    return Chain(default_dictionary(), name.split()).convert(Record(leader, fields)).record


def made(name, given):
    """Without the fields that every record gets."""
    always = {"marc21": ("008", "042"), "unimarc": ("100",), "smart": ("101",), "core": ("TYP",)}
    record = convert(name, *given.split("\n"))
    skipped = always.get(name.rpartition("_")[2], ())
    return "\n".join(line_of(each) for each in record.fields if each.tag not in skipped)


CASES = {
    "unimarc_to_marc21": [
        (
            "200 1_ $a\x98Le \x9cmiel$bTexte$eessai$dHoney$fAnn Lee$gtrad. Jo Roe",
            "245 03 $a Le miel $h [Texte] : $b essai = Honey / $c Ann Lee ; trad. Jo Roe.",
        ),
        ("210 __ $aParis$aLyon$cSeuil$d1999", "264 _1 $a Paris ; $a Lyon : $b Seuil, $c 1999"),
        ("010 __ $a0-306-40615-2$bbr.$d9 F", "020 __ $a 0306406152 $q (br.) : $c 9 F"),
        (
            "700 _1 $3123$aVerne$f1828-1905$bJules$4070\n710 02 $aClub$cParis$bSection$4340",
            "100 1_ $a Verne, Jules, $d 1828-1905. $4 aut\n"
            "710 2_ $a Club (Paris). $b Section. $4 edt",
        ),
        ("710 12 $aCongrès$d3$f1900$eParis", "111 2_ $a Congrès $n (3 : $d 1900 : $c Paris)"),
        ("606 __ $aMiel$yPérou$z1900$2rameau", "650 _7 $a Miel $z Pérou $y 1900. $2 ram"),
        ("601 12 $aCongrès$xHistory$2lc", "611 20 $a Congrès $x History."),
        ("434 _1 $aAbeille$xISSN 0028-0836", "780 05 $t Abeille $x 0028-0836"),
        ("461 _1 $100177$12001 $aRuches$v2$1700 1$aLee", "773 0_ $w 77 $t Ruches $g 2"),
        ("995 __ $bA$cB$f31$kX 1$rBK", "952 __ $a A $b B $o X 1 $p 31 $y BK"),
    ],
    "marc21_to_unimarc": [
        (
            "245 14 $aThe hive.$nPart 2,$pWax =$bLa ruche /$cAnn Lee ; ill. Jo Roe.",
            "200 1_ $a \x98The \x9chive $h Part 2 $i Wax $d La ruche $f Ann Lee $g ill. Jo Roe",
        ),
        (
            "245 00 $6880-01$aMi feng\n880 00 $6245-01$a蜜蜂",
            "200 1_ $a Mi feng\n510 1_ $a 蜜蜂",
        ),
        (
            "100 1_ $aLee, A. B.$q(Ann),$d1950-$eauthor.\n700 1_ $aRoe, Jo,$etranslator.",
            "700 _1 $a Lee $b A. B. $g Ann $f 1950- $4 070\n702 _1 $a Roe $b Jo $4 730",
        ),
        ("651 _0 $aPeru$y1900$vMaps.", "607 __ $a Peru $z 1900 $j Maps $2 lc"),
        ("785 04 $tBee world$w(X)9", "444 _1 $t Bee world $0 (X)9"),
        ("001 7\n003 X\n541 0_ $aA private gift", "001 7\n035 __ $a (X)7"),
        ("852 __ $aBIB$bA$hX 1\n876 __ $p31", "995 __ $b BIB/A $c BIB/A $f 31 $k X 1"),
    ],
    "marc21_to_smart": [
        (
            "245 14 $aThe hive.$pWax :$ba tale /$cAnn Lee.",
            "200 __ $a \x98The \x9chive. Wax $e a tale $f Ann Lee",
        ),
        ("600 10 $aLee, Ann,$d1950-$zPeru.", "630 __ $a Lee, Ann, 1950- $y Peru"),
        (
            "490 1_ $aHives ;$v2\n830 _0 $aHive books ;$v2.$w77",
            "900 __ $0 77 $2 1 $t Hive books $v 2",
        ),
        ("780 00 $tBee world", "900 __ $2 6 $t Bee world"),
        ("952 __ $bA$yBK\n952 __ $bA$yBK", "995 __ $b A $r BK $o A\n995 __ $b A $r BK $o A"),
    ],
    "smart_to_marc21": [
        (
            "200 __ $aThe hive$ea tale\n700 __ $aLee$bAnn$4editor\n700 __ $aHomer$4aut",
            "100 1_ $a Lee, Ann, $e editor.\n"
            "245 14 $a The hive : $b a tale.\n700 0_ $a Homer. $4 aut",
        ),
        (
            "900 __ $0Bib:2:55$21$tHives$v2",
            "490 1_ $a Hives ; $v 2\n830 _0 $a Hives ; $v 2 $w 2.55",
        ),
        ("900 __ $218$tBee world", "785 04 $t Bee world"),
    ],
    "marc21_to_dublin_core": [
        ("245 10 $aHive$h[map] :$ba tale /$cAnn Lee.", "TIT __ $a Hive : a tale"),
        ("100 1_ $aLee, Ann,$eauthor.\n700 1_ $aRoe, Jo.", "CRE __ $a Lee, Ann\nCON __ $a Roe, Jo"),
        ("650 _0 $aBees$zPeru.\n650 _7 $aBees$zPeru$2fast", "SUB __ $a Bees--Peru"),
        ("020 __ $a0-306-40615-2 (pbk.)\n583 0_ $aPrivate", "IDE __ $a urn:isbn:0306406152"),
    ],
    "dublin_core_to_marc21": [
        (
            "TIT $aRuche$qalternative\nTIT $aThe hive : a tale\nTIT $aKorf\nCRE $aAnn Lee",
            "100 1_ $a Lee, Ann\n245 14 $a The hive : $b a tale\n246 3_ $a Korf\n246 3_ $a Ruche",
        ),
        ("TIT $aRuche$qalternative", "245 00 $a Ruche"),
        ("IDE $aurn:isbn:0-306-40615-2", "020 __ $a 0306406152"),
        ("IDE $a9780306406157", "020 __ $a 9780306406157"),
        ("IDE $a1234567890", "024 8_ $a 1234567890"),
        ("IDE $adoi:10.1000/1", "024 7_ $a 10.1000/1 $2 doi"),
        ("LAN $aen-GB\nLAN $aElvish", "041 __ $a eng\n546 __ $a Elvish"),
        ("DAT $a1999$qissued\nDAT $a2020-01-01$qavailable", "264 _1 $c 1999"),
        ("REL $aHives$qisPartOf", "773 0_ $t Hives"),
    ],
    "pica_to_marc21": [
        (
            "003@ $077\n021A $aDie @Biene$dein Leben$hAnn Lee\n028A $dAnn$cvon$aLee$4aut",
            "001 77\n"
            "100 1_ $a Lee, Ann von $4 aut\n245 14 $a Die Biene : $b ein Leben / $c Ann Lee.",
        ),
        ("044K $91$VTgv$APeru\n044K $aHonig", "650 _7 $a Honig $2 gnd\n651 _7 $a Peru $2 gnd"),
        (
            "101@ $a20$bDE-1\n203@/01 $01\n209A/01 $aX 1$x00\n209A/01 $aold$x09\n209G/01 $a30001\n"
            "203@/02 $02\n101@ $a21\n203@/01 $03\n209A/01 $fLS$aX 2$x00",
            "952 __ $b DE-1 $o X 1 $p 30001\n952 __ $b DE-1\n952 __ $b 21 $c LS $o X 2",
        ),
    ],
    "marc21_authority_to_smart_authorities": [
        (
            "100 1_ $aLu, Xun,$d1881-1936\n"
            "400 1_ $aLu, Hsün\n510 2_ $aLeague\n880 1_ $6100-00$a鲁迅",
            "200 __ $a Lu $b Xun $f 1881-1936\n"
            "400 __ $a Lu $b Hsün\n400 __ $a 鲁迅\n510 __ $a League",
        ),
        (
            "150 __ $aBees$zPeru$zLima$xHistory\n550 __ $wg$aInsects",
            "220 __ $a Bees $b History $d Peru -- Lima\n520 __ $a Insects",
        ),
        ("100 0_ $aHomer.$tIliad.$lEnglish", "240 __ $a Homer. Iliad $c English"),
    ],
}


@pytest.mark.parametrize(
    ("name", "given", "expected"), [(name, *case) for name in CASES for case in CASES[name]]
)
def test_fields(name, given, expected):
    assert made(name, given) == expected


@pytest.mark.parametrize(
    ("leader", "fixed", "coded"),
    [
        (
            "00000ctm a22000008i 4500",
            "990102r19991850gw ab  j|bd  f101|pbger d",
            ["100 __ $a 19990102e19991850a  a0undy50        ", "105 __ $a ab  ae  101gb"],
        ),
        (
            "00000nas a2200000 i 4500",
            "010203c19uu9999xxumr|p||||||i||||||eng d",
            ["100 __ $a 20010203a19  9999u  f0undy50        ", "110 __ $a afa    |uu|"],
        ),
    ],
)
def test_coded_data_goes_to_unimarc_and_back(leader, fixed, coded):
    there = convert("marc21_to_unimarc", f"008 {fixed}", leader=leader)
    subfields = [f"{f.tag} __ $a {f.subfields[0][1]}" for f in there.fields]
    assert [each for each in subfields if each[:3] in ("100", "105", "110")] == coded
    back = convert("marc21_to_unimarc unimarc_to_marc21", f"008 {fixed}", leader=leader)
    assert (back.leader, back.fields[0].data) == (leader, fixed)


@pytest.mark.parametrize(
    ("name", "line", "cause"),
    [
        ("pica_to_marc21", "002@ $0Tp1", "PICA authority"),
        ("marc21_authority_to_smart_authorities", "001 1", "no heading"),
    ],
)
def test_what_a_conversion_cannot_use_is_rejected(name, line, cause):
    with pytest.raises(RecordError, match=cause):
        convert(name, line)


def test_the_global_changes():
    kept = "856 40 $uhttps://a.example/?to=http://b$zhttp: it says", "942 __ $n1", "952 __ $p1"
    record = book("Bees", "590 __ $aOurs", "856 40 $uhttp://a.example", *kept, "999 __ $c1")
    chain = Chain(default_dictionary(), ["secure_addresses", "drop_local_fields"])
    assert chain.convert(record).record == book("Bees", "856 40 $uhttps://a.example", *kept)


def test_marc_is_converted_only_when_asked(embedded):
    record = record_of("001 1", "200 1_ $aMiel")
    embedded.add(record)
    embedded.add(record_of("001 2", "200 1_ $aCire"), profile="unimarc_to_marc21")
    assert embedded.lines("2.1", "200", "245") == ["200 1_ $a Miel"]
    assert embedded.lines("2.2", "200", "245") == ["245 00 $a Cire."]


def test_work_that_needs_no_conversion_reads_none(open_library, monkeypatch):
    read, reader = [], parsing._read
    monkeypatch.setattr(
        parsing, "_read", lambda name, text: read.append(name) or reader(name, text)
    )
    with open_library() as library:
        library.add(book("Bees"))
        assert library.titles("bees") == ["Bees"]
    assert read
    assert [name for name in read if name.startswith("conversion_")] == []
