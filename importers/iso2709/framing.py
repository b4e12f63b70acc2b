"""Cutting a file into records at their terminators, since stated lengths are often wrong."""

import re
from collections.abc import Iterator
from itertools import pairwise

from importers.limits import MAX_RECORD_BYTES

_TERMINATOR = b"\x1d"
_PADDING = re.compile(rb"(?:[\s\0\x1a\x1d]+|\xef\xbb\xbf)*+")
_BLANK_LENGTH = b"     "
_LEADER = re.compile(rb"\d{5}[a-zA-Z ][ -~]{4}(?:22|  )(\d{5})[ -~]{7}(?=\w{3}\d{9})")


def split_records(chunks: Iterator[bytes]) -> Iterator[tuple[int, bytes]]:
    """Each record's offset and bytes. Only padding between records is left out."""
    pending = bytearray()
    offset = 0
    skipping_oversize = False
    for chunk in chunks:
        *ended, rest = chunk.split(_TERMINATOR)
        for piece in ended:
            data = piece + _TERMINATOR
            if pending:
                data = bytes(pending) + data
                pending.clear()
            if not skipping_oversize:
                yield from _records_in(data, offset)
            skipping_oversize = False
            offset += len(data)
        if skipping_oversize:
            offset += len(rest)
            continue
        pending += rest
        if len(pending) > MAX_RECORD_BYTES:
            records = list(_records_in(bytes(pending), offset))
            offset += len(pending)
            pending.clear()
            if records and len(records[-1][1]) <= MAX_RECORD_BYTES:
                offset, unfinished = records.pop()
                pending += unfinished
            else:
                skipping_oversize = bool(records)
            yield from records
    yield from _records_in(bytes(pending).rstrip(b"\r\n\0\x1a"), offset)


def _records_in(data: bytes, offset: int) -> Iterator[tuple[int, bytes]]:
    """The records in a run of bytes: several where terminators are missing."""
    if data[:5] == b"%05d" % len(data):
        yield offset, data
        return
    first = _padding_end(data)
    if first == len(data):
        return
    # Starting a little way in passes over this record's own leader, even with a longer length.
    later = (found.start() for found in _LEADER.finditer(data, first + 2) if _has_directory(found))
    for start, end in pairwise([first, *later, len(data)]):
        yield offset + start, data[start:end]


def _padding_end(data: bytes) -> int:
    padding = _PADDING.match(data)
    end = padding.end() if padding else 0
    if data.endswith(_BLANK_LENGTH, 0, end) and data[end : end + 1].isalpha():
        return end - len(_BLANK_LENGTH)
    return end


def _has_directory(leader: re.Match[bytes]) -> bool:
    directory_end = leader.start() + int(leader[1]) - 1
    return leader.string.find(b"\x1e", leader.end(), directory_end + 1) == directory_end
