"""What is wrong with the tables, or worth knowing about them, and where."""

from collections.abc import Sequence
from typing import NamedTuple

from importers.errors import FileError

_MOST_SHOWN = 30


class Remark(NamedTuple):
    file: str
    line: int | None
    text: str

    def __str__(self) -> str:
        return f"{self.file}{f', line {self.line}' if self.line else ''}: {self.text}"


class TableError(FileError):
    """Each problem gives its cause and the fix."""

    def __init__(self, problems: Sequence[Remark]) -> None:
        self.problems = list(problems)
        lines = list(map(str, problems[:_MOST_SHOWN]))
        if more := len(problems) - len(lines):
            lines.append(f"There are {more:,} more problems.")
        super().__init__("\n".join(lines))


def quoted(text: str) -> str:
    return f"'{text[:40]}{'…' * (len(text) > 40)}'"
