"""Rows and cells of delimited text.

The csv module gives no offsets, and lets one stray quote swallow the rest of a file. Here a quote
opens a cell only if the quote that answers it ends one.
"""

import codecs
import re
from collections.abc import Iterable, Iterator
from functools import cache

from importers.limits import MAX_COLUMNS, MAX_RECORD_BYTES
from importers.sheets.rows import trimmed
from importers.window import Window

_ROW_START = re.compile(rb"[^\r\n]")
_ROW_END = re.compile(rb"[\r\n]")
_QUOTE = re.compile(rb'"')
_QUOTE_OR_ROW_END = re.compile(rb'["\r\n]')
_SPECIAL = re.compile(r'[",;|\t\r\n]')
# Of blanks between a quote and a delimiter.
_PADDING = 64


def split_rows(chunks: Iterator[bytes], delimiter: str) -> Iterator[tuple[int, bytes]]:
    """Each row's offset and bytes, without its line end."""
    window = Window(chunks)
    start = window.skip_to(_ROW_START, 0)
    while start is not None:
        while window.read(start, start + len(codecs.BOM_UTF8)) == codecs.BOM_UTF8:
            start += len(codecs.BOM_UTF8)
        end = min(_row_end(window, start, delimiter.encode()), start + MAX_RECORD_BYTES + 1)
        if window.failure and end == window.end:
            break
        yield start, window.cut(start, end)
        # This passes over the rest of an oversize row.
        line_end = window.skip_to(_ROW_END, end)
        start = None if line_end is None else window.skip_to(_ROW_START, line_end)
    if window.failure:
        raise window.failure


def split_cells(row: str, delimiter: str) -> tuple[list[str], bool]:
    """The cells, trimmed, and whether every quote that opens one is closed."""
    if '"' not in row:
        return [trimmed(cell) for cell in row.split(delimiter, MAX_COLUMNS)], True
    match_cell = _cell_pattern(delimiter).match
    cells: list[str] = []
    position, is_sound = 0, True
    while (
        len(cells) <= MAX_COLUMNS and position <= len(row) and (cell := match_cell(row, position))
    ):
        if cell[1] is None:
            cells.append(trimmed(cell[0]))
            is_sound &= not (cells[-1].startswith('"') and cell[0].count('"') % 2)
        else:
            cells.append(trimmed(cell[1].replace('""', '"')))
        position = cell.end() + 1
    return cells, is_sound


def join_cells(cells: Iterable[str]) -> str:
    """With commas. Other delimiters are quoted too, as Excel's depends on the user's country."""
    quoted = (
        '"' + cell.replace('"', '""') + '"' if _SPECIAL.search(cell) else cell for cell in cells
    )
    return ",".join(quoted)


@cache
def _cell_pattern(delimiter: str) -> re.Pattern[str]:
    mark, blanks = re.escape(delimiter), f" {{0,{_PADDING}}}"
    return re.compile(rf'{blanks}"((?:[^"]++|"")*+)"{blanks}(?={mark}|\Z)|[^{mark}]*')


def _row_end(window: Window, start: int, delimiter: bytes) -> int:
    """Past the limit for a record, this is just some place beyond the limit."""
    position, limit = start, start + MAX_RECORD_BYTES
    while position <= limit and (found := window.search(_QUOTE_OR_ROW_END, position, limit)):
        at, token = found
        if token != b'"':
            return at
        before = window.cut(max(start, at - _PADDING - 1), at).rstrip(b" ")
        opens = before.endswith(delimiter) or (not before and at - start <= _PADDING)
        position = (opens and _cell_end(window, at + 1, delimiter, limit)) or at + 1
    return window.end


def _cell_end(window: Window, position: int, delimiter: bytes, limit: int) -> int | None:
    while position <= limit and (found := window.search(_QUOTE, position, limit)):
        position = found[0] + 1
        after = window.read(position, position + _PADDING + 1)
        if not after.startswith(b'"'):
            ends = after.lstrip(b" ")[:1] in (delimiter, b"\r", b"\n", b"\x1a", b"")
            return position if ends else None
        position += 1
    return None
