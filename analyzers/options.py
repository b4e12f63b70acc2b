"""The options that a mechanism takes, and how their values are checked."""

import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any, Literal

from analyzers.lists import LONGEST_TRANSLATION, Lists
from analyzers.phrasing import gettext, gettext_noop

_ABOUT_LISTS = {
    "stopword": (
        gettext_noop("Name one or more stopword lists, such as [one, two]."),
        gettext_noop("There is no stopword list '%(name)s'. %(fix)s"),
    ),
    "reference": (
        gettext_noop("Name one or more reference lists, such as [one, two]."),
        gettext_noop("There is no reference list '%(name)s'. %(fix)s"),
    ),
    "character": (
        gettext_noop("Name one or more character lists, such as [one, two]."),
        gettext_noop("There is no character list '%(name)s'. %(fix)s"),
    ),
}


class MechanismError(Exception):
    """A step that cannot work as written. The text gives the cause and the fix."""


def suggest(word: str, known: Iterable[str]) -> str:
    """The fix for an unknown name: the nearest known one, or all of them."""
    names = sorted(known)
    if close := get_close_matches(word, names, n=1):
        return gettext("Did you mean '%(name)s'?", name=close[0])
    return (
        gettext("Use one of: %(names)s.", names=", ".join(names))
        if names
        else gettext("Define it first.")
    )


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
        return MechanismError(
            gettext(
                "'%(name)s' cannot be %(value)s. %(fix)s",
                name=self.name,
                value=repr(value),
                fix=fix,
            )
        )


@dataclass(frozen=True)
class Choice(Option):
    choices: tuple[str, ...] = ()

    def read(self, value: object, lists: Lists) -> str:
        if value not in self.choices:
            raise self._refuse(
                value, gettext("Use one of: %(names)s.", names=", ".join(self.choices))
            )
        return str(value)


@dataclass(frozen=True)
class Count(Option):
    most: int = 255

    def read(self, value: object, lists: Lists) -> int:
        text = str(value)
        if not (text.isascii() and text.isdigit() and len(text) < 9 and 0 < int(text) <= self.most):
            raise self._refuse(
                value, gettext("Use a whole number from 1 to %(most)s.", most=self.most)
            )
        return int(text)


@dataclass(frozen=True)
class Characters(Option):
    def read(self, value: object, lists: Lists) -> str:
        if not isinstance(value, str) or not is_plain(value):
            raise self._refuse(value, gettext('Write the characters in quotes, such as "-/".'))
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
            raise self._refuse(
                value, gettext('Write marks with no blank in quotes, such as ["[", "{{"].')
            )
        return tuple(unicodedata.normalize("NFC", str(mark)) for mark in marks)


@dataclass(frozen=True)
class ListNames(Option):
    kind: Literal["stopword", "reference", "character"] = "stopword"

    def read(self, value: object, lists: Lists) -> list[Any]:
        names = [value] if isinstance(value, str) else value
        name_some, unknown = _ABOUT_LISTS[self.kind]
        if not isinstance(names, list | tuple) or not names:
            raise self._refuse(value, gettext(name_some))
        known = getattr(lists, f"{self.kind}_lists")
        for name in map(str, names):
            if name not in known:
                raise MechanismError(gettext(unknown, name=name, fix=suggest(name, known)))
        return [known[name] for name in names]
