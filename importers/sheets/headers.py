"""Finding a sheet's header row, below any title rows."""

import re
import unicodedata
from collections.abc import Collection, Sequence

SAMPLE_ROWS = 50

# Letters whose stroke Unicode does not treat as a diacritic.
_STROKED = str.maketrans("øłđħı", "oldhi")
# Three digits may be a MARC tag that names a column.
_NUMBER_OR_DATE = re.compile(r"(?!\d{3}$)\W*\d[\d\W]*(?:T[\d\W]+Z?)?")
_LONGEST_NAME = 100


def column_key(header: str) -> str:
    """What is left of a header without case, diacritics, blanks and punctuation."""
    folded = unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", header).casefold())
    return "".join(filter(str.isalnum, folded.translate(_STROKED)))


def known_count(row: Sequence[str], columns: Collection[str]) -> int:
    if not columns:
        return 0
    keys = {column_key(cell) for cell in row if 0 < len(cell) <= _LONGEST_NAME}
    return sum(key in columns for key in keys if key)


def find_header(rows: Sequence[Sequence[str]], columns: Collection[str]) -> int:
    """Its position among the first rows that have text."""
    widths = [sum(map(bool, row)) for row in rows]
    # A title, or a label with its value, fills fewer cells than the table is wide.
    usual = sorted(widths)[len(widths) * 3 // 4]
    wide = [at for at, width in enumerate(widths) if 2 * width > usual]
    guess = next((at for at in wide[:3] if _is_names(rows[at])), wide[0])
    known = [known_count(row, columns) for row in rows]
    best = max(range(len(rows)), key=lambda at: (known[at], at in wide, -at))
    # One known name in a long row, or far down, may be a value that happens to be one.
    is_short = widths[best] <= 2 and best <= guess + 3 and _is_names(rows[best])
    return best if known[best] > 1 or (known[best] and is_short) else guess


def _is_names(row: Sequence[str]) -> bool:
    cells = [cell for cell in row if cell]
    if cells[0].startswith("#") and cells[0][1:2] == " ":
        return False
    if cells[0].endswith(":") and not cells[-1].endswith(":"):
        return False
    numbers = sum(bool(_NUMBER_OR_DATE.fullmatch(cell[:_LONGEST_NAME])) for cell in cells)
    return 2 * numbers < len(cells)
