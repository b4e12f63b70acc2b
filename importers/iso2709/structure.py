"""A record's bytes as a leader, tags and field contents, mending the directory where needed."""

from typing import NamedTuple

from importers.errors import RecordError
from importers.iso2709.directory import ENTRY_LENGTH, MAX_OFFSET, TAG, find_fields, tags_if_right
from importers.leader import LEADER_LENGTH

_LEADER_SLACK = 4


class Structure(NamedTuple):
    leader: str
    tags: list[str]
    contents: list[bytes]


def read_structure(data: bytes, warnings: list[str]) -> Structure:
    return _faultless(data) or _without_added_line_breaks(data, warnings) or _mended(data, warnings)


def _faultless(data: bytes) -> Structure | None:
    """The common case: every number is right, and the fields are in the directory's order."""
    head, *contents = data.split(b"\x1e")
    if not contents or contents.pop() != b"\x1d" or not head.isascii():
        return None
    text = head.decode("ascii")
    count = len(contents)
    if not count or len(text) != LEADER_LENGTH + ENTRY_LENGTH * count:
        return None
    # Writing the directory out again and comparing is quicker than reading its numbers.
    tags = TAG.findall(text, LEADER_LENGTH)
    values: list[str | int] = [len(data), text[5:12], len(text) + 1, text[17:LEADER_LENGTH]]
    offset = 0
    for tag, content in zip(tags, contents, strict=True):
        length = len(content) + 1
        values += tag, length, offset
        offset += length
    if ("%05d%s%05d%s" + "%s%04d%05d" * count) % tuple(values) != text:
        return None
    return Structure(text[:LEADER_LENGTH], tags, contents)


def _without_added_line_breaks(data: bytes, warnings: list[str]) -> Structure | None:
    """Undo a transfer as text, where that makes every length right again."""
    if b"\n" in data or b"\r" in data:
        for restored in (data.replace(b"\r\n", b"\n"), data.translate(None, b"\r\n")):
            if structure := _faultless(restored):
                warnings.append("Line breaks that were added to the record were removed.")
                return structure
    return None


def _mended(data: bytes, warnings: list[str]) -> Structure:
    terminated = data.endswith(b"\x1d")
    if len(data) > MAX_OFFSET and data[:6].isdigit():
        # Some programs let a length over 99,999 push the rest of the leader along.
        data = data[len(str(len(data))) - 5 :]
    head, found, body = data.removesuffix(b"\x1d").partition(b"\x1e")
    if not found or len(head) < LEADER_LENGTH:
        raise RecordError("The record has no complete leader and directory.")
    if body.rstrip().endswith(b"\x1e"):
        body = body.rstrip()
    leader, directory = _leader_and_directory(head.decode("latin-1"), body)
    if not directory:
        raise RecordError("The record has no fields.")
    if not directory.isascii():
        raise RecordError("The directory is damaged: it holds bytes that are not ASCII.")
    if not terminated:
        warnings.append("The record terminator is missing.")
    elif leader[:5] != f"{len(data):05d}":
        warnings.append("The record length in the leader is wrong.")
    if leader[12:17] != f"{len(head) + 1:05d}":
        warnings.append("The base address in the leader is wrong.")
    return Structure(leader, *find_fields(directory, body, warnings))


def _leader_and_directory(head: str, body: bytes) -> tuple[str, str]:
    """A leader of the wrong length is accepted only before a directory that is right."""
    contents = body.split(b"\x1e")[:-1]
    length = len(head) - ENTRY_LENGTH * len(contents)
    if abs(length - LEADER_LENGTH) > _LEADER_SLACK or not tags_if_right(head[length:], contents):
        length = LEADER_LENGTH
    return head[:length], head[length:]
