"""The rows of one worksheet, with each cell as text."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import msgspec

from importers.allowance import Allowance
from importers.limits import MAX_COLUMNS, MAX_RECORD_BYTES
from importers.sheets.rows import TOO_WIDE, trimmed
from importers.sheets.xlsx.numbers import number_text
from importers.sheets.xlsx.parts import Element
from importers.sheets.xlsx.strings import SharedStrings, with_run

_LETTERS = re.compile(r"[A-Z]{1,7}")
_INDEX = re.compile(r"[0-9]{1,10}")


class Row(msgspec.Struct, array_like=True):
    """A frame's data is this in JSON."""

    number: int
    cells: list[str]
    warnings: list[str]
    fault: str = ""


@dataclass(frozen=True)
class Worksheets:
    """What the sheets of a workbook share."""

    strings: SharedStrings
    formats: dict[str, str]
    from_1904: bool
    allowance: Allowance

    def rows(self, part: Iterable[Element]) -> Iterator[Row]:
        """Those that have something in them."""
        row, column, size = Row(1, [], []), 0, 0
        stored: str | None = None
        is_formula = False
        for element in part:
            name = element.name
            if name == "v":
                stored = element.text
            elif name == "t":
                stored = with_run(stored or "", element)
            elif name == "f" and element.parent == "c":
                is_formula = True
            elif name == "c":
                column = _column_number(element.attributes.get("r", "")) or column + 1
                if column > MAX_COLUMNS:
                    row.fault = f"The row has {TOO_WIDE}."
                elif not row.fault:
                    text = self._text(element.attributes, stored, is_formula, row.warnings)
                    size += len(text)
                    _put(row, column, text, size)
                stored, is_formula = None, False
            elif name == "row":
                given = element.attributes.get("r", "")
                row.number = int(given) if _INDEX.fullmatch(given) else row.number
                # One shared string, or one far column, can stand for a great deal of text.
                self.allowance.spend(size + len(row.cells))
                if row.cells or row.warnings or row.fault:
                    yield row
                row, column, size = Row(row.number + 1, [], []), 0, 0

    def _text(
        self, cell: dict[str, str], stored: str | None, is_formula: bool, warnings: list[str]
    ) -> str:
        kind = cell.get("t", "n")
        text, problem = stored or "", ""
        if is_formula and (stored is None or not (stored or kind == "str")):
            problem = "a formula that was never calculated"
        elif not text:
            return ""
        elif kind == "e":
            problem = f"the error {text:.20}"
        elif kind == "s":
            shared = self.strings.get(int(text)) if _INDEX.fullmatch(text) else None
            text, problem = shared or "", "text that the workbook lacks" if shared is None else ""
        elif kind == "b":
            text = "FALSE" if text == "0" else "TRUE"
        elif kind == "d":
            text = re.sub(r"T00:00:00(?:\.0+)?Z?$", "", text)
        elif kind == "n":
            text = number_text(text, self.formats.get(cell.get("s", "0"), ""), self.from_1904)
        if problem and len(warnings) < MAX_COLUMNS:
            place = f"Cell {cell['r']:.12}" if "r" in cell else "A cell"
            warnings.append(f"{place} holds {problem}; it was left out.")
        return "" if problem else trimmed(text)


def _put(row: Row, column: int, text: str, size: int) -> None:
    if size > MAX_RECORD_BYTES:
        row.fault = f"The row is larger than the limit of {MAX_RECORD_BYTES >> 20} MiB."
    elif text:
        row.cells += [""] * (column - len(row.cells))
        row.cells[column - 1] = text


def _column_number(reference: str) -> int:
    """From 1, or 0 where a cell does not say."""
    number = 0
    if letters := _LETTERS.match(reference):
        for letter in letters[0]:
            number = 26 * number + ord(letter) - ord("A") + 1
    return number
