"""Records with a field for each cell, as CSV that a spreadsheet opens safely."""

import codecs
from collections.abc import Iterable, Sequence
from functools import partial

from importers.errors import RecordError
from importers.sheets.cells import guarded
from importers.sheets.delimited import join_cells
from importers.writing import Writer, Written
from mappings.record import Record


def sheet_writer(columns: Sequence[str]) -> Writer:
    """A field goes under the column that its tag names. Other fields are ignored."""
    # Without the mark, Excel reads the file in the computer's code page.
    header = codecs.BOM_UTF8 + csv_row(columns)
    return Writer("text/csv; charset=utf-8", ".csv", partial(_serialise, tuple(columns)), header)


def csv_row(cells: Iterable[str]) -> bytes:
    return f"{join_cells(map(guarded, cells))}\r\n".encode()


def _serialise(columns: tuple[str, ...], record: Record) -> Written:
    values: dict[str, list[str]] = {column: [] for column in columns}
    for field in record.fields:
        if field.tag in values:
            values[field.tag] += filter(None, [field.data, *(text for _, text in field.subfields)])
    if not any(values.values()):
        raise RecordError("The record has nothing for any of the columns.")
    unclear = [column for column, texts in values.items() if any(" | " in each for each in texts)]
    cells = (" | ".join(each.replace(" | ", "|") for each in values[column]) for column in columns)
    warnings = [
        f"A | in {column} lost its blanks, so as not to read as a repeat." for column in unclear
    ]
    return Written(csv_row(cells), warnings)
