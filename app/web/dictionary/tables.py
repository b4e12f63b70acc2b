"""A map of texts or wordings as rows of cells: pasted, uploaded, or too long for a box each."""

from analyzers.phrasing import gettext
from app.web.dictionary.controls import Row, Rows
from app.web.dictionary.filling import map_row
from app.web.dictionary.quoting import cells_of
from importers.errors import FileError
from importers.word_lists import on_line
from mappings.dictionary.fields import WORDING
from mappings.dictionary.shapes import MapOf, Raw, unspelled


def most_cells(shape: MapOf) -> int:
    return 1 + (len(WORDING.settings) if _has_wordings(shape) else 1)


def rows_in(text: str, shape: MapOf) -> list[Row]:
    """The reverse of `Rows.as_text`."""
    rows, most = [], most_cells(shape)
    for number, line in enumerate(text.split("\n"), 1):
        if not line.strip():
            continue
        key, *values = cells_of(line.rstrip("\r"))
        if not key or not values or any(values[most - 1 :]):
            cause = gettext(
                "Write a key and then its value, with = between them. "
                "Put text that holds = in double quotes."
            )
            raise FileError(on_line(number, cause))
        rows.append(map_row(shape, key, _value(shape, values)))
    return rows


def add_cells(rows: Rows, shape: MapOf, table: list[list[str]]) -> None:
    """A key that is there gets the new value, and keeps its wordings in other languages."""
    by_key = dict(rows.kept())
    for key, *values in table:
        if known := by_key.get(key):
            raw = _value(shape, values, known.control.value())
            known.control = map_row(shape, key, raw).control
        else:
            rows.rows.append(by_key.setdefault(key, map_row(shape, key, _value(shape, values))))


def _value(shape: MapOf, cells: list[str], before: Raw = None) -> Raw:
    if not _has_wordings(shape):
        return cells[0]
    given = zip(WORDING.settings, cells, strict=False)
    return (before or {}) | {language: text for language, text in given if text}


def _has_wordings(shape: MapOf) -> bool:
    return unspelled(shape.value)[0] is WORDING
