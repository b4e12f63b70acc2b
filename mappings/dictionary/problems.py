"""What is wrong with a dictionary, and where."""

from collections.abc import Iterable
from dataclasses import dataclass

from analyzers.phrasing import gettext

Path = tuple[str | int, ...]
"""The keys and list positions that lead to a value in a file."""


@dataclass(frozen=True)
class Problem:
    file: str
    message: str
    """The cause and the fix."""
    path: Path = ()
    line: int | None = None

    def __str__(self) -> str:
        place = self.file
        if self.line:
            place = gettext("%(file)s, line %(line)s", file=self.file, line=self.line)
        entry = " > ".join(str(key + 1 if isinstance(key, int) else key) for key in self.path)
        return f"{place}: {entry}: {self.message}" if entry else f"{place}: {self.message}"


class DictionaryError(Exception):
    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(problems)
        super().__init__("\n".join(map(str, self.problems)))
