"""Matching a faulty or unusual directory with the data."""

import re
from itertools import accumulate

from importers.errors import RecordError

ENTRY_LENGTH = 12
MAX_OFFSET = 99_999
TAG = re.compile(r"(...).{9}", re.DOTALL)

_Span = tuple[int, int]  # An entry's offset and length.
_Fields = tuple[list[str], list[bytes]]  # Tags and contents.
# A stray terminator is one that no indicators and subfield follow.
_STRAY_TERMINATOR = re.compile(rb"\x1e(?!..\x1f)")


def find_fields(directory: str, body: bytes, warnings: list[str]) -> _Fields:
    *contents, unterminated = body.split(b"\x1e")
    if not unterminated and (tags := tags_if_right(directory, contents)):
        if len(directory) > ENTRY_LENGTH * len(tags):
            warnings.append("The directory has numbers too large for ISO 2709.")
        return tags, contents
    if len(directory) % ENTRY_LENGTH:
        raise RecordError("The directory is damaged: it is not made of whole entries.")
    tags = TAG.findall(directory)
    spans = _spans(directory)
    if spans and (tiles := _tiles(spans, body) or _tiles_by_character(spans, body, warnings)):
        return _without_terminators(tags, tiles, warnings)
    if unterminated:
        if not spans or len(contents) + 1 != len(tags) or len(unterminated) + 1 < spans[-1][1]:
            raise RecordError("The record is cut short, or has stray bytes after its last field.")
        warnings.append("A field terminator is missing.")
        contents.append(unterminated)
    if len(contents) == len(tags):
        warnings.append("The directory's lengths are wrong; fields were found by terminator.")
        return tags, _in_directory_order(contents, spans) if len(body) <= MAX_OFFSET else contents
    if spans and (listed := _listed_only(spans, contents)):
        warnings.append("Data that the directory does not list was left out.")
        return tags, listed
    raise RecordError(
        f"The directory lists {len(tags)} fields, but the record holds {len(contents)}."
    )


def tags_if_right(directory: str, contents: list[bytes]) -> list[str] | None:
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


def _spans(directory: str) -> list[_Span] | None:
    """Each entry's offset and length, if all are numbers."""
    try:
        return [
            (int(directory[at + 7 : at + 12]), int(directory[at + 3 : at + 7]))
            for at in range(0, len(directory), ENTRY_LENGTH)
        ]
    except ValueError:
        return None


def _tiles(spans: list[_Span], body: bytes) -> list[bytes] | None:
    """The fields of a directory that covers the data exactly, in whatever order."""
    if not _covers(spans, len(body)):
        return None
    tiles = [body[offset : offset + length] for offset, length in spans]
    # Wrong lengths can add up to the right total, but then fields end in the wrong places.
    misplaced = any(b"\x1e" in tile[:-1] for tile in tiles)
    return None if misplaced and not all(tile.endswith(b"\x1e") for tile in tiles) else tiles


def _tiles_by_character(spans: list[_Span], body: bytes, warnings: list[str]) -> list[bytes] | None:
    """The same for a record that was converted to UTF-8 and kept its old directory."""
    text = body.decode("utf-8", "surrogateescape")
    if not _covers(spans, len(text)):
        return None
    tiles = [text[offset : offset + length] for offset, length in spans]
    if not all(tile.endswith("\x1e") for tile in tiles):
        return None
    warnings.append("The directory counts characters instead of bytes.")
    return [tile.encode("utf-8", "surrogateescape") for tile in tiles]


def _covers(spans: list[_Span], size: int) -> bool:
    end = 0
    for offset, length in sorted(spans):
        if offset != end or length < 1:
            return False
        end += length
    return end == size


def _without_terminators(tags: list[str], tiles: list[bytes], warnings: list[str]) -> _Fields:
    found_tags: list[str] = []
    contents: list[bytes] = []
    for tag, tile in zip(tags, tiles, strict=True):
        if not tile.endswith(b"\x1e"):
            warnings.append("A field terminator is missing.")
        content, strays = _STRAY_TERMINATOR.subn(b" ", tile.removesuffix(b"\x1e"))
        if strays:
            warnings.append(f"Field {tag} has a stray terminator; it was replaced by a blank.")
        parts = content.split(b"\x1e")
        if len(parts) > 1:
            warnings.append(f"Field {tag} holds several fields; each was given that tag.")
        found_tags += [tag] * len(parts)
        contents += parts
    return found_tags, contents


def _in_directory_order(contents: list[bytes], spans: list[_Span] | None) -> list[bytes]:
    """Wrong offsets may still tell the order of the data. The lengths show whether they do."""
    if spans is None:
        return contents
    entries = sorted(range(len(spans)), key=lambda entry: spans[entry][0])
    reordered = [content for _, content in sorted(zip(entries, contents, strict=True))]

    def misfit(order: list[bytes]) -> int:
        return sum(abs(len(data) + 1 - span[1]) for data, span in zip(order, spans, strict=True))

    return min(contents, reordered, key=misfit)


def _listed_only(spans: list[_Span], contents: list[bytes]) -> list[bytes] | None:
    """The fields of a directory whose entries are all right, but which passes over some data."""
    lengths = [len(content) + 1 for content in contents]
    held = dict(
        zip(zip(accumulate(lengths, initial=0), lengths, strict=False), contents, strict=True)
    )
    if len(set(spans)) == len(spans) and all(span in held for span in spans):
        return [held[span] for span in spans]
    return None
