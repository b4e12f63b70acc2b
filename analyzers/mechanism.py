"""What a mechanism is, and the kinds there are.

A mechanism is one class: its name, help, example, options, Python function and Elasticsearch
form. Its kind says where it runs. Elasticsearch fixes the order of the kinds: preparations (here,
beforehand), text mechanisms (char filters), the split into words (the tokenizer), then term
mechanisms (token filters).
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar, Protocol, Self

import msgspec

from analyzers.options import Option

Filter = dict[str, Any]
Options = Mapping[str, Any]


class Terms(msgspec.Struct, frozen=True, gc=False):
    """What one value is indexed under."""

    words: list[str]
    """One a position; empty where a word was removed."""
    extras: list[tuple[int, str]]
    """Further terms, each with the position it shares."""

    def positioned(self) -> list[tuple[int, str]]:
        pairs = [pair for pair in enumerate(self.words) if pair[1]]
        return sorted(pairs + self.extras, key=lambda pair: pair[0]) if self.extras else pairs

    def flat(self) -> list[str]:
        if not self.extras:
            return [*filter(None, self.words)]
        return [term for _, term in self.positioned()]


@dataclass(frozen=True)
class Example:
    """What a set of `collect`, the steps `after` and this mechanism makes of `text`."""

    text: str
    terms: tuple[str, ...]
    options: Options = field(default_factory=dict)
    after: tuple[str, ...] = ()


class Context(Protocol):
    """What a step may know of its set while it is built."""

    language: str | None

    @property
    def splits(self) -> bool:
        """Whether an earlier step split the text into words."""

    def terms_of(self, entry: str) -> list[str]:
        """A list entry after all earlier steps."""

    def words_of(self, entry: str) -> tuple[str, ...]:
        """The words of a list entry, spelled as earlier steps spell them."""

    def later(self, mechanism: str) -> list[Options]:
        """The options of each later step of that mechanism."""


class Mechanism:
    name: ClassVar[str]
    help: ClassVar[str]
    example: ClassVar[Example]
    options: ClassVar[tuple[Option, ...]] = ()
    makes_wildcards: ClassVar[bool] = False

    @classmethod
    def build(cls, options: Options, context: Context) -> Self:
        return cls(**options)


class Preparation(Mechanism, ABC):
    """Work that no stock filter can do. Documents carry its result."""

    @abstractmethod
    def prepare(self, text: str) -> list[str]: ...

    def prepare_query(self, text: str) -> list[str]:
        return self.prepare(text)


class TextMechanism(Mechanism, ABC):
    """Rewrites a whole value."""

    @abstractmethod
    def apply(self, text: str) -> str: ...

    def apply_to_query(self, text: str) -> str:
        """As `apply`, for text that may hold wildcard marks."""
        return self.apply(text)


class Substitution(TextMechanism):
    """Substitutes characters or sequences wherever they stand: a `mapping` char filter."""

    @abstractmethod
    def table(self) -> Mapping[str, str]:
        """Everything that `apply` changes, with what it becomes."""

    @property
    def by_character(self) -> bool:
        """Whether every key of the table is one character."""
        return True


class Rewrite(TextMechanism):
    """Rewrites by pattern: `pattern_replace` filters."""

    per_term: ClassVar[bool] = False
    """Whether it works on each term once there are several, and not on the text."""

    @abstractmethod
    def patterns(self) -> list[tuple[str, str]]:
        """Java patterns with their replacements, which together do what `apply` does."""


class TermMechanism(Mechanism, ABC):
    """Adds or removes terms."""

    @abstractmethod
    def apply(self, terms: Terms) -> Terms: ...

    @abstractmethod
    def token_filters(self) -> list[Filter]: ...
