"""What every reader gives: frames, cut cheaply from a file, and a parser for them."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from importers.errors import RecordError
from mappings.record import Record

MAX_RECORD_BYTES = 16 * 1024 * 1024


class Frame(NamedTuple):
    """One record's bytes, its number from 1, and its offset in the decompressed file."""

    number: int
    offset: int
    data: bytes


class Reading(NamedTuple):
    record: Record
    warnings: list[str]


@dataclass(frozen=True)
class Source:
    """An open file.

    `frames` may raise FileError after yielding all it could. `parse` can be pickled, and raises
    only RecordError.
    """

    format: str
    suffix: str
    frames: Iterator[Frame]
    parse: Callable[[bytes], Reading]
    reject_header: bytes = b""
    reject_separator: bytes = b""
    reject_footer: bytes = b""

    def reject_file(self, frames: Iterable[bytes]) -> Iterator[bytes]:
        """The chunks of a file of these frames, to be mended and imported again."""
        yield self.reject_header
        for data in frames:
            yield data if data.endswith(self.reject_separator) else data + self.reject_separator
        yield self.reject_footer


def numbered(pieces: Iterable[tuple[int, bytes]]) -> Iterator[Frame]:
    for number, (offset, data) in enumerate(pieces, 1):
        yield Frame(number, offset, data)


def refuse_oversize(data: bytes) -> None:
    if len(data) > MAX_RECORD_BYTES:
        raise RecordError(
            f"The record is larger than the limit of {MAX_RECORD_BYTES >> 20} MiB. "
            "Only its beginning is kept in the reject file."
        )
