"""Tables as they are written, and what has become of each parameter.

A parameter counts as not carried over until some code says otherwise, so none can get lost.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeVar

Choice = TypeVar("Choice")
Outcome = Literal["carried", "needless", "left"]

_FLAGS = {"Y": True, "YES": True, "N": False, "NO": False}


@dataclass(eq=False)
class Parameter:
    file: str
    line: int
    key: str
    value: str
    is_quoted: bool = False
    outcome: Outcome | None = None
    reason: str = ""

    def __str__(self) -> str:
        if not self.key:
            return self.value
        return f"{self.key}='{self.value}'" if self.is_quoted else f"{self.key}={self.value}"

    def carry(self) -> None:
        """It has shaped the dictionary."""
        if self.outcome != "left":
            self.outcome = "carried"

    def needless(self) -> None:
        """Panizzi does what it asks for with no setting."""
        self.outcome = self.outcome or "needless"

    def leave(self, reason: str) -> None:
        """This holds even where another use of the same table could carry it over."""
        if self.outcome != "left":
            self.outcome, self.reason = "left", reason


@dataclass(eq=False)
class Definition:
    """One line with its continuations. Its first parameter says what it defines."""

    parameters: list[Parameter]
    reason: str = ""
    """Why it is not carried over as a whole."""

    @property
    def head(self) -> Parameter:
        return self.parameters[0]

    def get(self, key: str) -> Parameter | None:
        return next((each for each in self.parameters if each.key == key), None)

    def text(self, key: str) -> str:
        return found.value if (found := self.get(key)) else ""

    def carry(self, *keys: str) -> None:
        for found in filter(None, map(self.get, keys)):
            found.carry()

    def needless(self, *keys: str) -> None:
        for found in filter(None, map(self.get, keys)):
            found.needless()

    def carry_if(self, has_effect: object, *keys: str) -> None:
        """Carried over, or else needless."""
        (self.carry if has_effect else self.needless)(*keys)

    def leave(self, key: str, reason: str) -> None:
        if found := self.get(key):
            found.leave(reason)

    def skip(self, reason: str) -> None:
        self.reason = self.reason or reason

    def number(self, key: str, least: int = 0, most: int = 99_999) -> int | None:
        value = whole_number(self.text(key))
        if value is not None and least <= value <= most:
            return value
        self.leave(key, f"It takes a whole number from {least} to {most:,}.")
        return None

    def choice(self, key: str, choices: Mapping[str, Choice]) -> Choice | None:
        if (value := self.text(key).upper()) not in choices:
            self.leave(key, f"Only these can be carried over: {', '.join(choices)}.")
        return choices.get(value)

    def flag(self, key: str, *, default: bool = False) -> bool:
        """Marks it: as carried over where it differs from the default."""
        value = self.choice(key, _FLAGS)
        if value is None or value == default:
            self.needless(key)
            return default
        self.carry(key)
        return value

    def only_off(self, key: str, reason: str) -> None:
        """For a switch that Panizzi does not have."""
        if self.choice(key, _FLAGS):
            self.leave(key, reason)
        self.needless(key)


@dataclass
class Tables:
    """Those of the data structure (.int), or those of the formats (.ext)."""

    definitions: list[Definition] = field(default_factory=list)
    labels: dict[str, list[Definition]] = field(default_factory=dict)

    def of_kind(self, kind: str) -> Iterator[Definition]:
        return (each for each in self.definitions if each.head.key == kind)

    def under(self, owner: Definition, key: str, kind: str) -> list[Definition]:
        """The definitions of that kind under the label that the owner's parameter names."""
        if not (address := owner.get(key)):
            return []
        table = self.labels.get(address.value.lower())
        found = [each for each in table or () if each.head.key == kind]
        if table is None:
            address.leave(f"No table has the label ({address.value}). Add the file that has it.")
        elif not found:
            address.leave(f"There is no {kind}= under the label ({address.value}).")
        return found


def whole_number(text: str) -> int | None:
    return int(text) if text.isascii() and text.isdigit() and len(text) < 10 else None
