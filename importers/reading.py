"""What every reader gives: frames, cut cheaply from a file, and a parser for them."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from importers.chunks import failing
from importers.errors import FileError, RecordError
from importers.limits import MAX_RECORD_BYTES
from mappings.record import Record


class Frame(NamedTuple):
    """One record's bytes, its number from 1, and its offset in the decompressed file.

    In a workbook the offset is the number of the row.
    """

    number: int
    offset: int
    data: bytes


class Reading(NamedTuple):
    record: Record
    warnings: list[str]


@dataclass(frozen=True)
class Source:
    """An open file, a member of an archive or a sheet of a workbook. The last two have a `name`.

    `frames` may raise FileError after yielding all it could. `parse` can be pickled, and raises
    only RecordError. A member that cannot be opened has no `format`.
    """

    format: str
    suffix: str
    frames: Iterator[Frame]
    parse: Callable[[bytes], Reading]
    reject_header: bytes = b""
    reject_separator: bytes = b""
    reject_footer: bytes = b""
    reject_form: Callable[[bytes], bytes] = bytes
    name: str = ""

    def reject_file(self, frames: Iterable[bytes]) -> Iterator[bytes]:
        """The chunks of a file of these frames, to be mended and imported again."""
        yield self.reject_header
        for data in map(self.reject_form, frames):
            yield data if data.endswith(self.reject_separator) else data + self.reject_separator
        yield self.reject_footer


def numbered(pieces: Iterable[tuple[int, bytes]]) -> Iterator[Frame]:
    for number, (offset, data) in enumerate(pieces, 1):
        yield Frame(number, offset, data)


def reading(record: Record, warnings: list[str]) -> Reading:
    return Reading(record, list(dict.fromkeys(warnings)))


def refuse_oversize(data: bytes) -> None:
    if len(data) > MAX_RECORD_BYTES:
        raise RecordError(
            f"The record is larger than the limit of {MAX_RECORD_BYTES >> 20} MiB. "
            "Only its beginning is kept in the reject file."
        )


def unreadable(name: str, error: FileError) -> Source:
    """A member or sheet that cannot be opened, which must not stop the others."""
    return Source("", "", failing(error), _refuse, name=name)


def _refuse(data: bytes) -> Reading:
    raise RecordError("The file that held the record cannot be read.")
