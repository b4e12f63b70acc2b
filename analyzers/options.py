"""The options that a mechanism takes, and how their values are checked."""

import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any, Literal

from analyzers.lists import LONGEST_TRANSLATION, Lists


class MechanismError(Exception):
    """A step that cannot work as written. The text gives the cause and the fix."""


def suggest(word: str, known: Iterable[str]) -> str:
    """The fix for an unknown name: the nearest known one, or all of them."""
    names = sorted(known)
    if close := get_close_matches(word, names, n=1):
        return f"Did you mean '{close[0]}'?"
    return f"Use one of: {', '.join(names)}." if names else "Define it first."


def is_plain(text: str) -> bool:
    """Whether `text` is free of control characters and of blanks other than the space."""
    return not any(
        c != " " and (c.isspace() or unicodedata.category(c) in ("Cc", "Cs")) for c in text
    )


@dataclass(frozen=True)
class Option(ABC):
    name: str
    help: str
    default: Any = None
    """None makes the option required."""

    @abstractmethod
    def read(self, value: object, lists: Lists) -> Any:
        """The value as the mechanism uses it; it may have been given as text."""

    def _refuse(self, value: object, fix: str) -> MechanismError:
        return MechanismError(f"'{self.name}' cannot be {value!r}. {fix}")


@dataclass(frozen=True)
class Choice(Option):
    choices: tuple[str, ...] = ()

    def read(self, value: object, lists: Lists) -> str:
        if value not in self.choices:
            raise self._refuse(value, f"Use one of: {', '.join(self.choices)}.")
        return str(value)


@dataclass(frozen=True)
class Count(Option):
    most: int = 255

    def read(self, value: object, lists: Lists) -> int:
        text = str(value)
        if not (text.isascii() and text.isdigit() and len(text) < 9 and 0 < int(text) <= self.most):
            raise self._refuse(value, f"Use a whole number from 1 to {self.most}.")
        return int(text)


@dataclass(frozen=True)
class Characters(Option):
    def read(self, value: object, lists: Lists) -> str:
        if not isinstance(value, str) or not is_plain(value):
            raise self._refuse(value, 'Write the characters in quotes, such as "-/".')
        return value


@dataclass(frozen=True)
class Marks(Option):
    """One or more signs, each a character or a short sequence."""

    def read(self, value: object, lists: Lists) -> tuple[str, ...]:
        marks = value if isinstance(value, list | tuple) else [value]
        if not (marks or self.default is not None) or not all(
            isinstance(m, str)
            and 0 < len(m) <= LONGEST_TRANSLATION
            and is_plain(m)
            and " " not in m
            for m in marks
        ):
            raise self._refuse(value, 'Write marks with no blank in quotes, such as ["[", "{{"].')
        return tuple(unicodedata.normalize("NFC", str(mark)) for mark in marks)


@dataclass(frozen=True)
class ListNames(Option):
    kind: Literal["stopword", "reference", "character"] = "stopword"

    def read(self, value: object, lists: Lists) -> list[Any]:
        names = [value] if isinstance(value, str) else value
        if not isinstance(names, list | tuple) or not names:
            raise self._refuse(value, f"Name one or more {self.kind} lists, such as [one, two].")
        known = getattr(lists, f"{self.kind}_lists")
        for name in map(str, names):
            if name not in known:
                raise MechanismError(
                    f"There is no {self.kind} list '{name}'. {suggest(name, known)}"
                )
        return [known[name] for name in names]
