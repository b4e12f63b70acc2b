"""Recognising and opening a sheet of delimited text."""

import re
from collections.abc import Collection, Iterator
from functools import partial
from itertools import islice
from typing import NamedTuple

from importers.encodings.text import decode_as, unmarked
from importers.encodings.western import WESTERN, Verdict
from importers.errors import FileError, RecordError
from importers.reading import Reading, Source, numbered, reading, refuse_oversize
from importers.sheets.decoding import decode_row, judge_file
from importers.sheets.delimited import split_cells, split_rows
from importers.sheets.headers import SAMPLE_ROWS, find_header, known_count
from importers.sheets.rows import Column, columns_of, read_row

# Where two fit equally well, the one that is rarer in text is the delimiter.
_DELIMITERS = "\t;,|"
_DECLARATION = re.compile(rb'"?sep=([\t!#-/:-@|~^])"?[\t,; ]*[\r\n]', re.IGNORECASE)
_BINARY = re.compile(rb"[\0-\x08\x0e-\x19\x1c-\x1f]")
_BYTES_PER_STRAY_CONTROL = 50
_LETTER_OR_DIGIT = re.compile(rb"[A-Za-z0-9]")


class _Table(NamedTuple):
    """How well a delimiter fits. The fields that rank it come first."""

    known: int
    is_table: bool
    agreement: float
    width: int
    delimiter: str
    header_offset: int
    header: bytes


def open_delimited(
    head: bytes, chunks: Iterator[bytes], encoding: str | None, columns: Collection[str]
) -> Source | None:
    """None if the file is not a table."""
    table = _best_table(head, encoding, columns)
    if table is None:
        return None
    verdict = judge_file(head) if encoding is None else Verdict.OPEN
    try:
        names = _cells(table.header, table.delimiter, encoding, verdict, [])
    except RecordError as error:
        raise FileError(f"The header row cannot be read. {error}") from error
    rows = (
        (offset, data)
        for offset, data in split_rows(chunks, table.delimiter)
        # Files that were joined repeat the header.
        if offset > table.header_offset
        and data != table.header
        and _has_text(data, table.delimiter, encoding)
    )
    return Source(
        format="sheet",
        suffix=".tsv" if table.delimiter == "\t" else ".csv",
        frames=numbered(rows),
        parse=partial(_parse, columns_of(names), table.delimiter, encoding, verdict),
        reject_header=b"sep=%b\r\n%b\r\n" % (table.delimiter.encode(), table.header),
        reject_separator=b"\r\n",
    )


def _parse(
    columns: tuple[Column, ...], delimiter: str, encoding: str | None, file: Verdict, data: bytes
) -> Reading:
    refuse_oversize(data)
    warnings: list[str] = []
    cells = _cells(data, delimiter, encoding, file, warnings)
    return reading(read_row(columns, cells, warnings), warnings)


def _cells(
    data: bytes, delimiter: str, encoding: str | None, file: Verdict, warnings: list[str]
) -> list[str]:
    text = decode_row(data.rstrip(b"\0\x1a"), encoding, file, warnings)
    cells, is_sound = split_cells(text, delimiter)
    if not is_sound:
        raise RecordError("A cell opens with a quote that is not closed at the end of the cell.")
    return cells


def _best_table(head: bytes, encoding: str | None, columns: Collection[str]) -> _Table | None:
    text = head.rstrip(b"\0")
    if len(_BINARY.findall(text)) * _BYTES_PER_STRAY_CONTROL > len(text):
        return None
    declared = _DECLARATION.match(unmarked(head))
    tables = [
        table
        for delimiter in (declared[1].decode() if declared else _DELIMITERS)
        if (table := _table(head, delimiter, encoding, columns, skipped=int(bool(declared))))
    ]
    best = max(tables, key=lambda table: table[:4], default=None)
    return best if best and (declared or best.known or best.is_table) else None


def _table(
    head: bytes, delimiter: str, encoding: str | None, columns: Collection[str], skipped: int
) -> _Table | None:
    rows = (
        row for row in split_rows(iter([head]), delimiter) if _has_text(row[1], delimiter, encoding)
    )
    sample = list(islice(rows, skipped, SAMPLE_ROWS))
    cells = [_rough_cells(data, delimiter, encoding) for _, data in sample]
    if not any(map(any, cells)):
        return None
    at = find_header(cells, columns)
    header, widths = cells[at], [len(row) for row in cells[at + 1 :]]
    agreement = widths.count(len(header)) / len(widths) if widths else 0
    is_regular = agreement >= 0.6 or min(widths, default=0) > 1
    is_table = is_regular and sum(map(bool, header)) > 1 and at <= len(widths) + 5
    known = known_count(header, columns)
    return _Table(known, is_table, agreement, len(header), delimiter, *sample[at])


def _has_text(data: bytes, delimiter: str, encoding: str | None) -> bool:
    return bool(_LETTER_OR_DIGIT.search(data)) or any(_rough_cells(data, delimiter, encoding))


def _rough_cells(data: bytes, delimiter: str, encoding: str | None) -> list[str]:
    """Cells in whatever encoding, which is good enough to see the shape of a table."""
    try:
        text = decode_as(encoding or "utf-8", data, [])
    except RecordError:
        text = data.decode(WESTERN, "replace")
    return split_cells(text, delimiter)[0]
