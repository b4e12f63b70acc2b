"""What the formats with a field or a record on each line share. Any line end will do."""

import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from importers.errors import RecordError
from importers.limits import MAX_RECORD_BYTES

# A file that was converted for Windows twice has two carriage returns.
LINE_END = rb"\r{0,2}\n|\r"
_TEXT_LINE_END = re.compile(LINE_END.decode())
_BLANKS = b" \t\r\n\0\x1a\x1d"
_SAMPLE_LINES = 20

Piece = tuple[int, bytes]  # An offset, and the bytes there.


def split_lines(chunks: Iterator[bytes], end: bytes = LINE_END) -> Iterator[Piece]:
    """Lines with their ends, but not their byte-order marks. An oversize line is cut off."""
    split = re.compile(b"(%b)" % end).split
    line = bytearray()
    start = position = 0
    undecided = b""
    for chunk in chunks:
        # What follows a carriage return decides what it is.
        data = undecided + chunk
        decided = max(len(data.rstrip(b"\r")), len(data) - 2)
        data, undecided = data[:decided], data[decided:]
        *parts, rest = split(data)
        for text, ending in zip(parts[::2], parts[1::2], strict=True):
            position += len(text) + len(ending)
            if line:
                text = bytes(line) + text
                line.clear()
            yield _without_mark(start, text + ending)
            start = position
        position += len(rest)
        if len(line) <= MAX_RECORD_BYTES:
            line += rest
    if line or undecided:
        yield _without_mark(start, bytes(line) + undecided)


def group_lines(
    lines: Iterable[Piece], opens_record: Callable[[bytes, bool], bool]
) -> Iterator[Piece]:
    """`opens_record` is asked of each line that has text, and told whether a blank one precedes."""
    record = bytearray()
    start = 0
    gap = b""
    for offset, line in lines:
        if not line.strip(_BLANKS):
            gap = line[-3:]
            continue
        if opens_record(line, bool(gap)) or not record:
            if record:
                yield start, bytes(record)
            start, record = offset, bytearray(line)
        elif len(record) <= MAX_RECORD_BYTES:
            record += gap + line
        gap = b""
    if record:
        yield start, bytes(record)


def text_lines(text: str) -> list[str]:
    return _TEXT_LINE_END.split(text.rstrip("\r\n\0\x1a"))


def mostly_match(head: bytes, pattern: re.Pattern[bytes]) -> bool:
    """Whether a file opens with such a line, or at least has mostly such lines at its beginning."""
    lines = (line for _, line in split_lines(iter([head[:16_384]])) if line.strip(_BLANKS))
    matches = [bool(pattern.match(line)) for line in islice(lines, _SAMPLE_LINES)]
    return any(matches[:1]) or 2 * sum(matches) > len(matches)


def not_a_field(line: str, example: str) -> RecordError:
    return RecordError(f"The line {line[:40]!r} is not a field, like '{example}'.")


def _without_mark(offset: int, line: bytes) -> Piece:
    # Files that were joined have a mark at each joint.
    if line.startswith(codecs.BOM_UTF8):
        bare = line.removeprefix(codecs.BOM_UTF8).removeprefix(codecs.BOM_UTF8)
        return offset + len(line) - len(bare), bare
    return offset, line
