"""A worksheet's rows as a source, whose reject file is CSV."""

import codecs
from collections.abc import Collection, Iterator
from functools import partial
from itertools import chain

import msgspec

from importers.chunks import failing
from importers.errors import FileError, RecordError
from importers.limits import MAX_RECORD_BYTES
from importers.reading import Reading, Source, numbered, reading
from importers.sheets.cells import unguarded
from importers.sheets.headers import SAMPLE_ROWS, find_header, known_count
from importers.sheets.rows import Column, columns_of, read_row
from importers.sheets.writer import csv_row
from importers.sheets.xlsx.worksheet import Row


def open_sheet(name: str, rows: Iterator[Row], columns: Collection[str]) -> Source | None:
    """None if the sheet has no row below a header, or is only notes."""
    sample, rows = _sample(rows)
    with_text = [at for at, row in enumerate(sample) if row.cells]
    if not with_text:
        return None
    at = with_text[find_header([sample[at].cells for at in with_text], columns)]
    header = sample[at]
    if header.fault:
        raise FileError(f"The header, row {header.number}, cannot be read. {header.fault}")
    if columns and sum(map(bool, header.cells)) == 1 and not known_count(header.cells, columns):
        return None
    below = chain(sample[at + 1 :], rows)
    if (first := next(below, None)) is None:
        return None
    return Source(
        format="sheet",
        suffix=".csv",
        frames=numbered(
            (row.number, msgspec.json.encode(row))
            for row in chain([first], below)
            if row.cells != header.cells
        ),
        parse=partial(_parse, columns_of(header.cells)),
        reject_header=codecs.BOM_UTF8 + b"sep=,\r\n" + csv_row(map(unguarded, header.cells)),
        reject_separator=b"\r\n",
        reject_form=partial(_as_csv, len(header.cells)),
        name=name,
    )


def _sample(rows: Iterator[Row]) -> tuple[list[Row], Iterator[Row]]:
    """The first rows, and the rest. A failure is put off until the first have been used."""
    sample: list[Row] = []
    size = 0
    try:
        for row in rows:
            sample.append(row)
            size += sum(map(len, row.cells))
            if len(sample) == SAMPLE_ROWS or size > MAX_RECORD_BYTES:
                break
    except FileError as error:
        if not any(row.cells for row in sample):
            raise
        return sample, failing(error)
    return sample, rows


def _parse(columns: tuple[Column, ...], data: bytes) -> Reading:
    row = msgspec.json.decode(data, type=Row)
    try:
        if row.fault:
            raise RecordError(row.fault)
        record = read_row(columns, row.cells, row.warnings)
    except RecordError as error:
        raise RecordError(f"Row {row.number}: {error}") from None
    return reading(record, [f"Row {row.number}: {warning}" for warning in row.warnings])


def _as_csv(width: int, data: bytes) -> bytes:
    cells = msgspec.json.decode(data, type=Row).cells
    return csv_row([*map(unguarded, cells), *[""] * (width - len(cells))])
