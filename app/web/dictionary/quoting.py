"""How a value stands in a box, so that what cannot be seen is not lost."""

import json
import re
from collections.abc import Sequence
from contextlib import suppress

from mappings.dictionary.shapes import PlainShape, Text

_UNSEEN = re.compile(r"[\0-\x1f\x7f-\x9f\u2028\u2029]")
_CELL = re.compile(r' *+("(?:[^"\\]|\\.)*+") *(?=[=\t]|\Z)|[^=\t]*')


def as_typed(text: str, shape: PlainShape) -> str:
    """Exact text is put in quotes where its ends, or its being empty, could not be seen."""
    if not _is_exact(shape):
        return _UNSEEN.sub(" ", text)
    return text if text and _can_be_bare(text) else _quoted(text)


def as_meant(typed: str, shape: PlainShape) -> str | None:
    if not _is_exact(shape):
        return _UNSEEN.sub(" ", typed.replace("\r\n", " ")).strip() or None
    return _unquoted(typed.strip()) if _is_quoted(typed.strip()) else typed or None


def as_a_line(cells: Sequence[str]) -> str:
    """A row of a long table."""
    return " = ".join(
        cell if cell and _can_be_bare(cell) and not re.search('^"|=', cell) else _quoted(cell)
        for cell in cells
    )


def cells_of(line: str) -> list[str]:
    """The reverse of `as_a_line`. Tabs separate too, as in what a spreadsheet copies."""
    cells, position = [], 0
    while position <= len(line) and (found := _CELL.match(line, position)):
        cells.append(_unquoted(found[1]) if found[1] else found[0].strip())
        position = found.end() + 1
    return cells


def _is_exact(shape: PlainShape) -> bool:
    return isinstance(shape, Text) and shape.style == "exact"


def _can_be_bare(text: str) -> bool:
    return text == text.strip() and not _UNSEEN.search(text) and not _is_quoted(text)


def _is_quoted(text: str) -> bool:
    return len(text) > 1 and text[0] == text[-1] == '"'


def _quoted(text: str) -> str:
    quoted = json.dumps(text, ensure_ascii=False)
    return _UNSEEN.sub(lambda found: f"\\u{ord(found[0]):04x}", quoted)


def _unquoted(typed: str) -> str:
    with suppress(ValueError):
        return str(json.loads(typed)).encode("utf-8", "replace").decode()
    return typed[1:-1]
