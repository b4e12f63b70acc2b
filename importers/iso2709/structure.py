"""A record's bytes as a leader, tags and field contents, mending the directory where needed."""

import re
from itertools import accumulate
from typing import NamedTuple

from importers.errors import RecordError
from importers.leader import LEADER_LENGTH

_ENTRY_LENGTH = 12
_MAX_OFFSET = 99_999
_TAG = re.compile(r"(...).{9}", re.DOTALL)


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
    if not count or len(text) != LEADER_LENGTH + _ENTRY_LENGTH * count:
        return None
    # Writing the directory out again and comparing is quicker than reading its numbers.
    tags = _TAG.findall(text, LEADER_LENGTH)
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
    if len(data) > _MAX_OFFSET and data[:6].isdigit():
        # Some programs let a length over 99,999 push the rest of the leader along.
        data = data[len(str(len(data))) - 5 :]
    head, found, body = data.removesuffix(b"\x1d").partition(b"\x1e")
    if not found or len(head) < LEADER_LENGTH:
        raise RecordError("The record has no complete leader and directory.")
    leader, directory = head[:LEADER_LENGTH].decode("latin-1"), head[LEADER_LENGTH:]
    if not directory:
        raise RecordError("The record has no fields.")
    if not directory.isascii():
        raise RecordError("The directory is damaged: it holds bytes that are not ASCII.")
    if body.rstrip().endswith(b"\x1e"):
        body = body.rstrip()
    if not terminated:
        warnings.append("The record terminator is missing.")
    elif leader[:5] != f"{len(data):05d}":
        warnings.append("The record length in the leader is wrong.")
    if leader[12:17] != f"{len(head) + 1:05d}":
        warnings.append("The base address in the leader is wrong.")
    return Structure(leader, *_fields(directory.decode("ascii"), body, warnings))


def _fields(directory: str, body: bytes, warnings: list[str]) -> tuple[list[str], list[bytes]]:
    *contents, unterminated = body.split(b"\x1e")
    if not unterminated and (tags := _tags_of_widened_directory(directory, contents)):
        return tags, contents
    if len(directory) % _ENTRY_LENGTH:
        raise RecordError("The directory is damaged: it is not made of whole entries.")
    tags = _TAG.findall(directory)
    spans = _spans(directory)
    if spans and (placed := _tiled(spans, body, warnings)):
        return tags, placed
    if unterminated:
        if not spans or len(contents) + 1 != len(tags) or len(unterminated) + 1 < spans[-1][1]:
            raise RecordError("The record is cut short, or has stray bytes after its last field.")
        warnings.append("A field terminator is missing.")
        contents.append(unterminated)
    if len(contents) == len(tags):
        warnings.append("The directory's lengths are wrong; fields were found by terminator.")
        return tags, _in_directory_order(contents, spans) if len(body) <= _MAX_OFFSET else contents
    if spans and (listed := _listed_only(spans, contents)):
        warnings.append("Data that the directory does not list was left out.")
        return tags, listed
    raise RecordError(
        f"The directory lists {len(tags)} fields, but the record holds {len(contents)}."
    )


def _tags_of_widened_directory(directory: str, contents: list[bytes]) -> list[str] | None:
    """The tags of a directory that is right, even if big numbers overflow their entries."""
    tags = []
    position = offset = 0
    for content in contents:
        numbers = f"{len(content) + 1:04d}{offset:05d}"
        if not directory.startswith(numbers, position + 3):
            return None
        tags.append(directory[position : position + 3])
        position += 3 + len(numbers)
        offset += len(content) + 1
    return tags if position == len(directory) else None


def _spans(directory: str) -> list[tuple[int, int]] | None:
    """Each entry's offset and length, if all are numbers."""
    try:
        return [
            (int(directory[at + 7 : at + 12]), int(directory[at + 3 : at + 7]))
            for at in range(0, len(directory), _ENTRY_LENGTH)
        ]
    except ValueError:
        return None


def _tiled(spans: list[tuple[int, int]], body: bytes, warnings: list[str]) -> list[bytes] | None:
    """The fields of a directory that covers the data exactly, in whatever order."""
    end = 0
    for offset, length in sorted(spans):
        if offset != end or length < 1:
            return None
        end += length
    contents = [body[offset : offset + length] for offset, length in spans]
    if end != len(body) or any(b"\x1e" in content[:-1] for content in contents):
        return None
    if not all(content.endswith(b"\x1e") for content in contents):
        warnings.append("A field terminator is missing.")
    return [content.removesuffix(b"\x1e") for content in contents]


def _in_directory_order(contents: list[bytes], spans: list[tuple[int, int]] | None) -> list[bytes]:
    """Wrong offsets may still tell the order of the data. The lengths show whether they do."""
    if spans is None:
        return contents
    entries = sorted(range(len(spans)), key=lambda entry: spans[entry][0])
    reordered = [content for _, content in sorted(zip(entries, contents, strict=True))]

    def misfit(order: list[bytes]) -> int:
        return sum(abs(len(data) + 1 - span[1]) for data, span in zip(order, spans, strict=True))

    return min(contents, reordered, key=misfit)


def _listed_only(spans: list[tuple[int, int]], contents: list[bytes]) -> list[bytes] | None:
    """The fields of a directory whose entries are all right, but which passes over some data."""
    lengths = [len(content) + 1 for content in contents]
    held = dict(
        zip(zip(accumulate(lengths, initial=0), lengths, strict=False), contents, strict=True)
    )
    if len(set(spans)) == len(spans) and all(span in held for span in spans):
        return [held[span] for span in spans]
    return None
