"""Stopword, reference and character lists."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

ALL_LANGUAGES = "all"
LONGEST_TRANSLATION = 32

_Entry = TypeVar("_Entry")


def entries_for(by_language: Mapping[str, Sequence[_Entry]], language: str | None) -> list[_Entry]:
    return [*by_language.get(ALL_LANGUAGES, ()), *by_language.get(language or "", ())]


@dataclass(frozen=True)
class StopwordList:
    """Words by MARC language code, or under `all`."""

    words: Mapping[str, Sequence[str]]

    @property
    def languages(self) -> set[str]:
        return set(self.words) - {ALL_LANGUAGES}


@dataclass(frozen=True)
class ReferenceList:
    """Name prefixes, and groups of forms that find each other, by language."""

    prefixes: Mapping[str, Sequence[str]] = field(default_factory=dict)
    equivalences: Mapping[str, Sequence[Sequence[str]]] = field(default_factory=dict)

    @property
    def languages(self) -> set[str]:
        return {*self.prefixes, *self.equivalences} - {ALL_LANGUAGES}


@dataclass(frozen=True)
class CharacterList:
    """Characters, and characters or short sequences with what each becomes."""

    characters: str = ""
    translations: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Lists:
    """Every list that a mechanism set can name."""

    stopword_lists: Mapping[str, StopwordList] = field(default_factory=dict)
    reference_lists: Mapping[str, ReferenceList] = field(default_factory=dict)
    character_lists: Mapping[str, CharacterList] = field(default_factory=dict)
