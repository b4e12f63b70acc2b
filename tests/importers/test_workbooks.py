import gzip
import io
import pickle
from datetime import date, datetime

import openpyxl
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from importers import FileError, open_source
from tests.importers.builders import Pipe, contents, read, text_row, workbook_parts, zipped


def workbook(**sheets) -> openpyxl.Workbook:
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def saved(book: openpyxl.Workbook) -> bytes:
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def test_the_same_records_as_the_clean_sheet():
    rows = [
        ["Books"],
        [],
        ["Title ", None, "ISBN"],
        ["Été", None, 9780306406157.0],
        [],
        [1984, "x", 306406152],
    ]
    source = open_source(io.BytesIO(saved(workbook(Books=rows))))
    frames = list(source.frames)
    parse = pickle.loads(pickle.dumps(source.parse))
    clean = read("Title,,ISBN\nÉté,,9780306406157\n1984,x,0306406152\n")
    assert (source.format, source.name) == ("sheet", "Books")
    assert [frame[:2] for frame in frames] == [(1, 4), (2, 6)]
    assert [parse(frame.data) for frame in frames] == clean
    assert read(b"".join(source.reject_file(frame.data for frame in frames))) == clean


def test_each_sheet_with_data_is_a_source():
    table = [["Title"], ["Tides"]]
    data = saved(
        workbook(Notes=[["Made by Jo"], ["in May"]], A=table, Empty=[], Head=table[:1], B=table)
    )
    expected = {"A": ["Tides"], "B": ["Tides"]}
    assert contents(data, columns={"title"}) == expected
    assert contents(Pipe(gzip.compress(data), 99), columns={"title"}) == expected
    assert list(contents(zipped({"w.xlsx": data}), columns={"title"})) == ["w.xlsx/A", "w.xlsx/B"]
    with pytest.raises(FileError, match="no table"):
        contents(saved(workbook(Empty=[])))


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (date(2024, 2, 1), "dd/mm/yyyy", "2024-02-01"),
        (datetime(2024, 2, 1, 9, 30), "d mmm h:mm", "2024-02-01T09:30:00"),
        (0.1 + 0.2, "General", "0.3"),
        (12345, "00000000", "00012345"),
        (5.1, "000.00", "005.10"),
        (5.133, "0.0", "5.133"),
        (1e12, "yyyy", "1000000000000"),
        (True, "General", "TRUE"),
    ],
)
@pytest.mark.parametrize("mac", [False, True])
def test_values(value, number_format, text, mac):
    book = workbook(A=[["Title", "Value"], ["Tides", value]])
    book["A"]["B2"].number_format = number_format
    if mac:
        book.epoch = CALENDAR_MAC_1904
    assert contents(saved(book)) == {"A": [text]}


@pytest.mark.parametrize(
    ("cell", "text", "warning"),
    [
        ('<c t="s"><v>1</v></c>', "Ti\ndes", None),
        ("<c><f>1+1</f><v>2</v></c>", "2", None),
        ('<c t="str"><f>A2</f><v>Sea</v></c>', "Sea", None),
        ('<c t="str"><f>""</f><v></v></c>', "Before", None),
        ('<c t="d"><v>2024-02-01T00:00:00</v></c>', "2024-02-01", None),
        ('<c r="B7"><f>1+1</f><v/></c>', "Before", "Cell B7 holds a formula"),
        ('<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', "Before", "the error #DIV/0!"),
        ('<c t="s"><v>9</v></c>', "Before", "lacks"),
        ("<c><v>1.23456789012345E+17</v></c>", "1.23456789012345E+17", "lost digits"),
    ],
)
def test_cells(cell, text, warning):
    strings = "<si><r><t>Ti_x000D_</t></r><r><t>des</t></r><rPh><t>taidz</t></rPh></si>"
    row = text_row("Before").replace("</row>", f"{cell}</row>").replace("<row", '<row r="7"')
    [reading] = read(zipped(workbook_parts(row, strings)), columns={"title"})
    warnings = [each for each in reading.warnings if "more cells" not in each]
    assert reading.record.fields[-1].subfields == [("a", text)]
    assert [each.startswith("Row 7: ") and warning in each for each in warnings] == (
        [True] if warning else []
    )


def test_a_damaged_sheet_gives_its_rows_first():
    first, error = contents(zipped(workbook_parts(text_row("Tides") + "<row><c></row>")))["Books"]
    assert (first, "not well-formed" in error) == ("Tides", True)


@pytest.mark.parametrize("part", ["xl/sheet.xml", "xl/text.xml", "xl/book.xml", "_rels/.rels"])
def test_entities_are_never_expanded(part):
    parts = workbook_parts(text_row("Tides"))
    parts[part] = '<!DOCTYPE c [<!ENTITY w "word">]>' + parts[part]
    with pytest.raises(FileError, match="DTD"):
        read(zipped(parts))
