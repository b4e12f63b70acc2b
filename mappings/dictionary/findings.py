"""What a check across entries finds."""

from collections.abc import Collection, Iterator

from analyzers.options import suggest
from mappings.dictionary.problems import Path

Finding = tuple[str, Path, str]
"""The file, the place in it, and the cause with its fix."""


def known(file: str, path: Path, name: str, what: str, names: Collection[str]) -> Iterator[Finding]:
    if name not in names:
        yield file, path, f"There is no {what} '{name}'. {suggest(name, names)}"
