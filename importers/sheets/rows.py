"""A row's cells as a record."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from importers.errors import FileError, RecordError
from importers.leader import BLANK_LEADER
from importers.limits import MAX_CELL_CHARACTERS, MAX_COLUMNS
from importers.sheets.cells import cell_text, unguarded
from importers.sheets.headers import column_key
from mappings.record import Field, Record

TOO_WIDE = f"more than the limit of {MAX_COLUMNS:,} columns"
TOO_LONG = f"longer than the limit of {MAX_CELL_CHARACTERS:,} characters"
_TOTAL = re.compile(r"(?:grand |sub)?(?:totaa?l|sum|summe|gesamt):?", re.IGNORECASE)


class Column(NamedTuple):
    name: str
    key: str


def columns_of(header: Sequence[str]) -> tuple[Column, ...]:
    if len(header) > MAX_COLUMNS:
        raise FileError(f"The sheet has {TOO_WIDE}.")
    return tuple(Column(unguarded(name), column_key(name)) for name in header)


def trimmed(cell: str) -> str:
    """Without the blanks around it, and with one kind of line end."""
    if "\r" in cell:
        cell = cell.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return cell.strip().strip("\ufeff\0\x1a")


def read_row(columns: Sequence[Column], cells: Sequence[str], warnings: list[str]) -> Record:
    if len(cells) > MAX_COLUMNS:
        raise RecordError(f"The row has {TOO_WIDE}.")
    if any(cells[len(columns) :]):
        warnings.append("The row has more cells than the header; its text may have shifted.")
    fields = []
    for at, cell in enumerate(cells):
        if cell:
            name, key = columns[at] if at < len(columns) else ("", "")
            tag = name or f"column {at + 1}"
            if len(cell) > MAX_CELL_CHARACTERS:
                raise RecordError(f"The cell under {tag} is {TOO_LONG}.")
            if text := cell_text(cell, tag, key, warnings):
                fields.append(Field(tag, "", [("a", text)]))
    texts = [field.subfields[0][1] for field in fields]
    # A rule drawn with dashes, or a row of units, is no record.
    if not any(any(map(str.isalnum, text)) for text in texts):
        raise RecordError(" ".join(["The row has no letter or digit.", *warnings]))
    if _TOTAL.fullmatch(texts[0]):
        warnings.append("The row seems to hold totals. If it does, delete its record.")
    return Record(BLANK_LEADER, fields)
