"""The one file of records that every system loads."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from app.catalogue.deriving import content_of
from importers import WRITERS, RecordError, open_source
from mappings.dictionary.folders import default_dictionary
from mappings.record import Record
from mappings.record_view import RecordView


def read_records(file: Path) -> Iterator[Record]:
    with file.open("rb") as stream:
        source = open_source(stream)
        for frame in source.frames:
            with suppress(RecordError):
                yield source.parse(frame.data).record


def write_distinct(files: Iterable[Path], target: Path) -> int:
    """As ISO 2709 in UTF-8, since Zebra reads no MARC-8 and would keep a record that recurs."""
    marc21, seen = default_dictionary().formats["marc21"], set()
    with target.open("wb") as output:
        for record in (each for file in files for each in read_records(file)):
            view = RecordView(record, marc21)
            is_a_title = all(criterion.holds(view) for criterion in marc21.identification)
            if is_a_title and (key := content_of(view).match_key) not in seen:
                with suppress(RecordError):
                    output.write(WRITERS["iso2709"].write(record).data)
                    seen.add(key)
    return len(seen)
