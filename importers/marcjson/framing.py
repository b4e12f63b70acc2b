"""Finding the objects in a JSON file without parsing, so that a damaged one spoils no other."""

import codecs
import re
from collections.abc import Iterator
from functools import cache

from importers.errors import FileError
from importers.limits import MAX_JSON_DEPTH, MAX_RECORD_BYTES
from importers.window import Window

_NOT_PADDING = re.compile(rb"[^\s,\0\x1a\x1e]")
# Inside a string these quotes would be escaped, so this can only open a record.
_RECORD_START = re.compile(rb'\{\s{0,200}"(?:leader|fields)"\s{0,20}:')
# Records that open with some other key can still be told where each starts a line.
_UP_TO_LINE_START = re.compile(rb'(?s).*?[\r\n](?=\{"(?![0-9A-Z]{3}"))')


def split_objects(chunks: Iterator[bytes]) -> Iterator[tuple[int, bytes]]:
    """The offset and bytes of each object, and of anything else between them."""
    window = Window(chunks)
    position = open_arrays = 0
    # No record starts before `horizon`. One does start there, if it is `bounded`.
    horizon, bounded = 0, False
    skipping_oversize = False
    while (start := window.skip_to(_NOT_PADDING, position)) is not None:
        if window.read(start, start + len(codecs.BOM_UTF8)) == codecs.BOM_UTF8:
            position = start + len(codecs.BOM_UTF8)
            continue
        first = window.cut(start, start + 1)
        if first in b"[]" and not skipping_oversize:
            open_arrays += 1 if first == b"[" else -1
            position = start + 1
            continue
        limit = start + MAX_RECORD_BYTES + 1
        if not bounded or horizon <= start:
            later = window.search(_RECORD_START, max(start + 1, horizon - 256), limit)
            horizon, bounded = (later[0], True) if later else (window.end, False)
        bound = min(horizon, limit)
        end = window.match_end(balanced(), start, bound) if first == b"{" else None
        if end is None or skipping_oversize:
            end = window.match_end(_UP_TO_LINE_START, start, bound) or bound
            if window.failure and end == window.end:
                break
            data = window.cut(start, end)
            if end == window.end and end < limit:
                # The bracket that ends the file is in this piece, or the piece tells of the cut.
                open_arrays = 0
            if not skipping_oversize:
                yield start, data if end == limit else _trimmed(data)
            skipping_oversize = end == limit and horizon != limit
        else:
            yield start, window.cut(start, end)
        position = end
    if window.failure:
        raise window.failure
    if open_arrays > 0:
        raise FileError("The JSON file is cut short: records may be missing from its end.")


@cache
def balanced() -> re.Pattern[bytes]:
    """An object or array whose brackets pair off, and that is not nested too deeply."""
    flat = rb'[^"\[\]{}]++|"(?:[^"\\\r\n]++|\\.)*+"'
    pattern = rb"[\[{](?:%b)*+[\]}]" % flat
    for _ in range(MAX_JSON_DEPTH - 1):
        pattern = rb"[\[{](?:%b|%b)*+[\]}]" % (flat, pattern)
    return re.compile(pattern)


def _trimmed(damaged: bytes) -> bytes:
    return damaged.rstrip(b" \t\r\n,")
