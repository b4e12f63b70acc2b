"""Bytes to records and back: readers, writers and encodings."""

from importers.errors import FileError, RecordError
from importers.formats import WRITERS
from importers.marcjson.reader import record_from_json
from importers.marcjson.writer import marc_in_json
from importers.reading import Frame, Reading, Source
from importers.sheets.headers import column_key
from importers.sheets.writer import sheet_writer
from importers.sources import open_source, open_sources
from importers.writing import Writer, Written

__all__ = [
    "WRITERS",
    "FileError",
    "Frame",
    "Reading",
    "RecordError",
    "Source",
    "Writer",
    "Written",
    "column_key",
    "marc_in_json",
    "open_source",
    "open_sources",
    "record_from_json",
    "sheet_writer",
]
