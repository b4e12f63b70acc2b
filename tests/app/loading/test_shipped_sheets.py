"""Spreadsheets in and out, through the shipped conversions. The rows are model-written."""

import codecs
import csv
import io

import pytest
from openpyxl import Workbook

from app.loading.service import import_files
from importers import RecordError
from importers.conversions import Converter
from mappings.dictionary.folders import default_dictionary
from mappings.field_text import line_of
from mappings.record import Field, Record
from tests.support.records import authority, book

ROWS = [
    ["Title", "Author", "ISBN", "Year", "Language", "Barcode", "Location"],
    ["The zoo", "Zoë Müller", "0306406152", "1999", "English", "31", "Main"],
    ["The zoo", "Zoë Müller", "0306406152", "1999", "English", "32", "Annex"],
    ["L'océan, la nuit", "Verne, Jules", "9780140449136", "2001", "Français", "", ""],
]


def made(cells, *tags):
    row = Record(" " * 24, [Field(name, "", [("a", text)]) for name, text in cells.items()])
    converted = Converter(default_dictionary(), "sheet_to_marc21").convert(row)
    return [line_of(each.field) for each in converted.made if each.field.tag in tags]


def delimited(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def workbook(rows):
    made, data = Workbook(), io.BytesIO()
    for row in rows:
        made.active.append([int(cell) if cell.isdigit() else cell for cell in row])
    made.save(data)
    return data.getvalue()


def load(library, data):
    return import_files(library.catalogue, [library.write(data)])


def exported(library, *options):
    text = library.run("export", "--as", "csv", *options).stdout_bytes.decode("utf-8-sig")
    return list(csv.DictReader(io.StringIO(text, newline="")))


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("Jan van den Broek", ["100 1_ $a van den Broek, Jan"]),
        ("Tolkien J.R.R.", ["100 1_ $a Tolkien, J.R.R."]),
        ("García Márquez, Gabriel José", ["100 1_ $a García Márquez, Gabriel José"]),
        ("Jules Verne (1828-1905)", ["100 1_ $a Verne, Jules, $d 1828-1905"]),
        ("Ann Lee et al.", ["100 1_ $a Lee, Ann"]),
        ("Ann Lee & Bo Chen", ["100 1_ $a Lee, Ann", "700 1_ $a Chen, Bo"]),
        ("Lee, Ann and Chen, Bo", ["100 1_ $a Lee, Ann", "700 1_ $a Chen, Bo"]),
        (
            "Ann Lee, Bo Chen en Jo Roe",
            ["100 1_ $a Lee, Ann", "700 1_ $a Chen, Bo", "700 1_ $a Roe, Jo"],
        ),
        (
            "Department of Health and Human Services; Bureau, Marie",
            ["110 2_ $a Department of Health and Human Services", "700 1_ $a Bureau, Marie"],
        ),
    ],
)
def test_authors(cell, expected):
    assert made({"Title": "Bees", "Author": cell}, "100", "110", "700", "710") == expected


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({"ISBN-13": "ISBN 978-0-306-40615-7 (pbk.)"}, ["020 __ $a 9780306406157"]),
        ({"ISBN": "0 8044 2957 x"}, ["020 __ $a 080442957X"]),
        ({"ISBN": "0306406152 9780306406157"}, ["020 __ $a 0306406152", "020 __ $a 9780306406157"]),
        ({"ISBN": "n/a"}, []),
        ({"Taal": "Nederlands, Duits en fr"}, ["041 __ $a dut $a ger $a fre"]),
        ({"Nachname": "Böll", "Vorname": "Heinrich"}, ["100 1_ $a Böll, Heinrich"]),
        ({"Traducteur": "Jo Roe"}, ["700 1_ $a Roe, Jo $4 trl"]),
        (
            {"Année": "04/03/2001", "Éditeur": "Seuil", "Lieu": "Paris"},
            ["264 _1 $a Paris : $b Seuil, $c 2001"],
        ),
        *(
            ({"Year": each}, ["264 _1 $c 2001"])
            for each in ("4 Mar 2001", "March 4, 2001", "2001-3-4")
        ),
        ({"Year": "[ca. 2001]"}, ["264 _1 $c [ca. 2001]"]),
        ({"Pages": "212.0"}, ["300 __ $a 212 p."]),
        ({"Reeks": "Salamander", "Deel": "12"}, ["490 0_ $a Salamander ; $v 12"]),
        ({"Subject 1": "Bees -- Peru; Wax"}, ["650 _4 $a Bees $x Peru", "650 _4 $a Wax"]),
        ({"Tags": "bees, wax"}, ["653 __ $a bees", "653 __ $a wax"]),
        (
            {"homebranch": "CPL", "location": "FIC", "itemcallnumber": "F 1", "itype": "DVD"},
            ["HLD $location CPL $sublocation FIC $material_type DVD $shelfmark F 1"],
        ),
        (
            {"Barcode": "1, 2", "Standort": "A"},
            ["HLD $barcode 1 $location A", "HLD $barcode 2 $location A"],
        ),
        (
            {"Barcode": "1", "Cote": "– | B"},
            ["HLD $barcode 1", "HLD $shelfmark B"],
        ),
    ],
)
def test_cells(cells, expected):
    tags = "020", "041", "100", "264", "300", "490", "650", "653", "700", "HLD"
    lines = made({"Titel": "Bees", **cells}, *tags)
    assert [each.replace("HLD __", "HLD") for each in lines] == expected


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({"Title": "De avond", "Language": "nl"}, "245 03 $a De avond"),
        ({"Title": "De profundis", "Language": "Latin"}, "245 00 $a De profundis"),
        (
            {"Title": "The end", "Subtitle": "a tale", "Surname": "Lee"},
            "245 14 $a The end : $b a tale",
        ),
    ],
)
def test_titles(cells, expected):
    assert made(cells, "245") == [expected]


def test_a_rows_number_does_not_depend_on_how_its_characters_are_stored():
    titles = "L'été bleu", "L’e\u0301te\u0301\xa0bleu", "L'été vert"
    first, same, other = (made({"Title": each}, "001") for each in titles)
    assert first == same != other


def test_a_row_without_a_title_is_rejected_with_the_fix():
    with pytest.raises(RecordError, match="head that column Title"):
        made({"Naam van het boek": "Bees", "Barcode": "1"})


def test_goodreads_and_librarything_exports(embedded):
    goodreads = [
        ["Book Id", "Title", "Author", "Author l-f", "Additional Authors", "ISBN", "ISBN13"],
        [
            "7",
            "Hive (Bees, #2)",
            "Ann Le Roy",
            "Le Roy, Ann",
            "Bo Chen, Jo Roe",
            '="0306406152"',
            '=""',
        ],
    ]
    librarything = [
        ["Title", "Primary Author", "Publication", "Date", "Summary", "ISBN", "ISBNs", "Work id"],
        ["Wax", "Lee, Ann", "Faber (2003), 48 pages", "2003", "Wax by Ann Lee", "[0306406152]",
         "0306406152, 9780306406157", "5"],
    ]  # fmt: skip
    load(embedded, delimited(goodreads).encode())
    load(embedded, delimited(librarything, "\t").encode())
    tags = "020", "100", "245", "264", "490", "520", "700", "952"
    assert embedded.lines("2.1", *tags) == [
        "020 __ $a 0306406152",
        "100 1_ $a Le Roy, Ann",
        "245 10 $a Hive",
        "490 0_ $a Bees ; $v 2",
        "700 1_ $a Chen, Bo",
        "700 1_ $a Roe, Jo",
    ]
    assert embedded.lines("2.2", *tags) == [
        "020 __ $a 0306406152",
        "020 __ $a 9780306406157",
        "100 1_ $a Lee, Ann",
        "245 10 $a Wax",
        "264 _1 $b Faber, $c 2003",
    ]


def test_untidy_sheets_give_the_same_records_as_the_clean_one(embedded):
    assert load(embedded, delimited(ROWS).encode()).load.counts.created == 2
    clean = embedded.run("export", "--as", "mrk").stdout
    untidy = {
        "title row": delimited([["Our books"], [], *ROWS]).encode(),
        "blank rows": delimited([ROWS[0], [], ROWS[1], [""] * 7, *ROWS[2:]]).encode(),
        "semicolons": delimited(ROWS, ";").encode(),
        "byte-order mark": codecs.BOM_UTF8 + delimited(ROWS).encode(),
        "UTF-16": delimited(ROWS, "\t").encode("utf-16"),
        "Windows-1252": delimited(ROWS).encode("cp1252"),
        "numbers": delimited(ROWS).replace("0306406152", "306406152.0").encode(),
        "workbook with numbers": workbook(ROWS),
    }
    for name, data in untidy.items():
        report = load(embedded, data)
        assert (name, report.load.counts.read, report.load.counts.skipped) == (name, 3, 3)
    assert embedded.run("export", "--as", "mrk").stdout == clean


@pytest.mark.parametrize("family", ["marc21", "unimarc", "smart"])
def test_a_sheet_loads_into_any_family_and_its_export_reads_back(open_library, family):
    with open_library(family=family) as library:
        report = load(library, delimited(ROWS).encode())
        assert (report.load.counts.created, report.messages) == (2, [])
        for query in "title:zoo", "author:muller", "isbn:978-0-306-40615-7", "barcode:32":
            assert library.ids(query) == ["2.1"]
        assert library.ids(restrictions=[("language", "fre")]) == ["2.2"]
        first, second = exported(library)
        assert (first["Author"], first["Barcode"]) == ("Müller, Zoë", "31 | 32")
        assert (second["Title"], second["Year"], second["Barcode"]) == (ROWS[3][0], "2001", "")
        again = load(library, library.run("export", "--as", "csv").stdout_bytes)
        assert (again.load.counts.created, exported(library)) == (0, [first, second])
        assert "<dc:title>The zoo</dc:title>" in library.run("export", "--as", "dc").stdout


def test_an_export_keeps_formulas_as_text_and_each_item_with_its_parts(open_library):
    titles = ["=1+1", "+plus", "-minus", "@home"]
    items = "952 __ $p1$bA$oX 1$yBK", "952 __ $p2$yDVD", "952 __ $bB$oX 2$yBK"
    with open_library() as library, open_library() as other:
        library.add(
            book(titles[0], "100 0_ $aIbn Sina,$d980-1037.", *items), *map(book, titles[1:])
        )
        rows = exported(library)
        assert [each["Title"] for each in rows] == [f"'{each}" for each in titles]
        load(other, library.run("export", "--as", "csv").stdout_bytes)
        assert other.lines("2.1", "100", "245", "952") == [
            "100 1_ $a Ibn Sina, $d 980-1037",
            "245 10 $a =1+1",
            "952 __ $a A $b A $o X 1 $p 1 $y BK",
            "952 __ $p 2 $y DVD",
            "952 __ $a B $b B $o X 2 $y BK",
        ]
        assert exported(other) == rows


def test_authorities_as_a_sheet(embedded):
    embedded.add(authority("Lu, Xun", "400 1_ $aLu, Hsün", "400 1_ $a鲁迅", "510 2_ $aLeague"))
    (row,) = exported(embedded, "--database", "authorities")
    assert {name: cell for name, cell in row.items() if cell} == {
        "Id": "3.1",
        "Heading": "Lu, Xun",
        "Kind": "Person",
        "Used for": "Lu, Hsün | 鲁迅",
        "See also": "League",
    }
