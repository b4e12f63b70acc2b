import csv
import io

import pytest

from importers import FileError, RecordError, column_key, open_source, sheet_writer
from mappings.record import Field, Record
from tests.importers.builders import read, titles

KNOWN = {"title", "isbn"}
CLEAN = 'Title,Author,ISBN\nÉté,"Müller, Jo",9780306406157\n"A ""B""\nC",,0306406152\n'
SEMICOLONS = 'Title;Author;ISBN\nÉté;Müller, Jo;9780306406157\n"A ""B""\nC";;0306406152\n'
ROWS = [
    [("Title", "Été"), ("Author", "Müller, Jo"), ("ISBN", "9780306406157")],
    [("Title", 'A "B"\nC'), ("ISBN", "0306406152")],
]


def cells(data, columns=()):
    return [
        [(field.tag, field.subfields[0][1]) for field in reading.record.fields]
        for reading in read(data, columns=columns)
    ]


def test_a_row_is_a_field_for_each_cell():
    fields = [Field(tag, "", [("a", text)]) for tag, text in ROWS[1]]
    assert read(CLEAN)[1] == (Record(" " * 24, fields), [])


@pytest.mark.parametrize("known", [(), KNOWN])
@pytest.mark.parametrize(
    "data",
    [
        "Our books\n" + CLEAN,
        "Our books, spring 2024\n\n" + SEMICOLONS,
        "Our books,,\nOwner:,Jo,\nPrinted,2024-02-01,\n,,\n" + CLEAN,
        "# Books, new, and old\n" + CLEAN,
        CLEAN.replace("7\n", '7\n\n , ,\n"",""\n\xa0\n') + ",,\n" * 99,
        SEMICOLONS,
        "sep=;\n" + SEMICOLONS,
        '"sep=;"\r\n' + SEMICOLONS,
        SEMICOLONS.replace(";", "\t"),
        SEMICOLONS.replace(";", " | "),
        CLEAN.replace(",", ", ").replace(",  ", ", "),
        CLEAN.replace("\n", "\r\n").encode("utf-8-sig"),
        CLEAN.replace("\n", "\r").rstrip(),
        SEMICOLONS.replace(";", "\t").encode("utf-16"),
        SEMICOLONS.encode("cp1252"),
        CLEAN.replace("157", "157.0").replace(",0306406152", ",306406152"),
        CLEAN.replace("9780306406157", "9.780306406157E+12").replace("0306406152", "306406152.0"),
        CLEAN.replace("9780306406157", '"9,780,306,406,157"').replace(
            "0306406152", '="0306406152"'
        ),
    ],
)
def test_the_same_records_as_the_clean_sheet(data, known):
    assert cells(data, known) == ROWS


def test_known_names_find_a_header_that_its_shape_does_not():
    assert cells("Town,Library\nIsbn,Title\n1,Tides\n", KNOWN) == [
        [("Isbn", "1"), ("Title", "Tides")]
    ]
    assert cells("Wanted\nTITLE\nWar, and peace\n", KNOWN) == [[("TITLE", "War, and peace")]]
    with pytest.raises(FileError, match="header row"):
        read("Wanted\nTITLE\nWar\n")


def test_a_value_that_is_a_known_name_is_not_the_header():
    assert titles("Nr,Naam,Soort\n1,A,x\n2,Title,y\n") == ["x", "y"]
    assert len(cells("Nr,Naam,Soort\n1,A,x\n2,Title,y\n", KNOWN)) == 2


def test_cells_under_no_header():
    text = ", Title ,245,Title\n1,A,B,C,D\n"
    assert cells(text) == [
        [("column 1", "1"), ("Title", "A"), ("245", "B"), ("Title", "C"), ("column 5", "D")]
    ]
    assert "more cells" in read(text)[0].warnings[0]


@pytest.mark.parametrize(
    ("header", "key"),
    [
        (" Année d’édition ", "anneededition"),
        ("ISBN-13", "isbn13"),
        ("Tytuł", "tytul"),
        ("书名:", "书名"),
    ],
)
def test_column_key(header, key):
    assert column_key(header) == key


@pytest.mark.parametrize(
    ("column", "given", "text", "warning"),
    [
        ("ISBN", "306406153", "306406153", None),
        ("e-ISSN", "280836", "00280836", None),
        ("Number", "306406152", "306406152", None),
        ("Dewey", "510.0", "510.0", None),
        ("Year", "1999.0", "1999", None),
        ("Barcode", "31 234 000 012", "31234000012", None),
        ("ISBN", "9.78031E+12", None, "lost digits"),
        ("ISBN", "9,78030640615E+12", None, "lost digits"),
        ("ISBN", "9780310000000", "9780310000000", "rounded"),
        ("Barcode", "3.1234E+13", "3.1234E+13", "lost digits"),
        ("Note", "'=1+1", "=1+1", None),
        ("Note", "'t Hof", "'t Hof", None),
        ("Note", '"Hi" she said', '"Hi" she said', None),
        ("Note", '12" disc', '12" disc', None),
    ],
)
def test_cells(column, given, text, warning):
    [reading] = read(f"Title\t{column}\nTides\t{given}\n")
    assert reading.record.fields[1:] == ([Field(column, "", [("a", text)])] if text else [])
    assert [warning in each for each in reading.warnings] == ([True] if warning else [])


def test_rules_and_totals_are_reported():
    rule, _, total = read("Title,Price\n---,$\nTides,5\nTotal,5\n")
    assert "no letter or digit" in str(rule)
    assert "totals" in total.warnings[0]


def test_a_stray_quote_spoils_only_its_row():
    text = 'Year,Title\n1,"Tides\n2,Water\n3,"Salt, sea"\n4,"Sand\n5,Foam'
    assert titles(text) == [None, "Water", "Salt, sea", None, "Foam"]


@pytest.mark.parametrize("title", ["Été", "L’œuvre", "São João", "Søren Å", "España", "Straße ©"])
def test_windows_1252_is_read_with_a_warning(title):
    [reading] = read(f"Year,Title\n1,{title}\n".encode("cp1252"))
    assert reading.record.fields[1].subfields == [("a", title)]
    assert "Windows-1252" in reading.warnings[0]


@pytest.mark.parametrize(
    ("title", "encoding"),
    [
        ("Dvořák", "cp1250"),
        ("Łódź", "cp1250"),
        ("Erdős", "cp1250"),
        ("Yılmaz", "cp1254"),
        ("мир", "cp1251"),
        ("Müller", "cp850"),
        ("Müller", "mac-roman"),
        ("García", "mac-roman"),
        ("中国", "gbk"),
    ],
)
def test_another_code_page_is_refused_and_casts_doubt_on_the_other_rows(title, encoding):
    data = f"Year,Title\n1,{title}\n2,Tides\n".encode(encoding)
    assert "--encoding" in str(read(data)[0])
    assert titles(data + b"3,Caf\xe9\n") == [None, "Tides", None]
    assert titles(data, encoding) == [title, "Tides"]


def test_a_header_in_another_code_page_refuses_the_file():
    with pytest.raises(FileError, match=r"header row.*cp1251"):
        read("Год,Название\n1,Tides\n".encode("cp1251"))


def test_a_rejected_row_has_its_offset_and_can_be_mended():
    data = b'List\n\nYear;Title\n1;Water\n2;"Tides\n'
    source = open_source(io.BytesIO(data))
    _, bad = source.frames
    assert bad == (2, data.index(b"2;"), b'2;"Tides')
    rejects = b"".join(source.reject_file([bad.data]))
    assert cells(rejects.replace(b'"', b"")) == [[("Year", "2"), ("Title", "Tides")]]


@pytest.mark.parametrize("title", ["=1+1", "+1", "-1", "@x", "\tx", "\rx", "'=1"])
def test_an_exported_cell_stays_text(title):
    writer = sheet_writer(["Title", "Author"])
    values = ("Author", "A, B"), ("Title", title), ("Other", "x"), ("Author", "C")
    record = Record("", [Field(tag, "", [("a", text)]) for tag, text in values])
    data = writer.header + writer.write(record).data
    rows = list(csv.reader(io.StringIO(data.decode(), newline="")))
    assert rows == [["\ufeffTitle", "Author"], [f"'{title}", "A, B | C"]]
    assert cells(data)[0][0][1].strip() == title.strip()


def test_a_record_with_nothing_to_export_is_reported():
    with pytest.raises(RecordError, match="nothing"):
        sheet_writer(["Title"]).write(Record("", [Field("Other", "", [("a", "x")])]))
