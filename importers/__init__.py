"""Bytes to records and back: readers, writers and encodings."""

from importers.errors import FileError, RecordError
from importers.formats import WRITERS, open_source
from importers.marcjson.reader import record_from_json
from importers.marcjson.writer import marc_in_json
from importers.reading import Frame, Reading, Source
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
    "marc_in_json",
    "open_source",
    "record_from_json",
]
