"""The definition of a field, a subfield or a position."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from mappings.criteria import Criterion, HasFields
from mappings.definitions.patterns import Pattern
from mappings.record import Field
from mappings.wording import Wording

ANY = "*"
NUMBER_PREFIX = "number "

Values = Mapping[str, Wording | None]


@dataclass(frozen=True)
class Rule:
    criterion: Criterion
    changes: Mapping[str, Any]


@dataclass(frozen=True)
class Definition:
    wording: Wording
    definition: Wording | None = None
    examples: Sequence[str] = ()
    comments: str = ""
    in_use: bool = True
    mandatory: bool = False
    minimum: int = 0
    maximum: int | None = None
    unique: bool = False
    modifiable: bool = True
    rules: Sequence[Rule] = ()

    type: str = "text"
    fixed_length: int | None = None
    minimum_length: int | None = None
    maximum_length: int | None = None
    pattern: Pattern | None = None
    test: str | None = None
    values: Values | None = None
    value_list: str | None = None

    default: str = ""
    generated: str | None = None
    fill: str = ""
    right_justified: bool = False
    punctuation_before: str = ""
    punctuation_after: str = ""

    ind1: Values = field(default_factory=lambda: {" ": None})
    ind2: Values = field(default_factory=lambda: {" ": None})
    subfields: Mapping[str, "Definition"] | None = None
    """None for a control field."""
    subfield_order: str = ""
    positions: Mapping[tuple[int, int], "Definition"] = field(default_factory=dict)
    language_dependent: bool = False

    def as_ruled(self, record: HasFields, within: Field | None = None) -> "Definition":
        """With the changes of the rules that hold."""
        if not self.rules:
            return self
        holding = tuple([rule.criterion.holds(record, within) for rule in self.rules])
        if holding not in self._ruled:
            rules = (rule for rule, holds in zip(self.rules, holding, strict=True) if holds)
            self._ruled[holding] = replace(
                self, **{k: v for r in rules for k, v in r.changes.items()}
            )
        return self._ruled[holding]

    @cached_property
    def _ruled(self) -> dict[tuple[bool, ...], "Definition"]:
        return {(False,) * len(self.rules): self}

    @cached_property
    def may_be_required(self) -> bool:
        return bool(self.least) or any(
            rule.changes.keys() & {"mandatory", "minimum"} or rule.changes.get("in_use")
            for rule in self.rules
        )

    @cached_property
    def limited_positions(self) -> list[tuple[int, int, "Definition"]]:
        return [(*span, each) for span, each in self.positions.items() if each.limits_its_value]

    @cached_property
    def sound_shapes(self) -> set[tuple[object, ...]]:
        """The indicators and codes with which a field was sound, whatever its text."""
        return set()

    def subfield(self, code: str) -> "Definition | None":
        return (self.subfields or {}).get(code) or (self.subfields or {}).get(ANY)

    def unpunctuated(self, value: str) -> str:
        return value.removeprefix(self.punctuation_before).removesuffix(self.punctuation_after)

    @property
    def least(self) -> int:
        return max(self.minimum, self.mandatory) if self.in_use else 0

    @cached_property
    def limits_its_value(self) -> bool:
        lengths = self.fixed_length, self.minimum_length, self.maximum_length
        return self.type != "text" or any(
            (*lengths, self.pattern, self.test, self.values, self.value_list)
        )

    def surely_allows(self, value: str) -> bool:
        return value in self._only_limit

    @cached_property
    def _only_limit(self) -> Values:
        """Its valid values, where nothing else limits it."""
        return {} if replace(self, values=None).limits_its_value else self.values or {}

    @cached_property
    def plain_codes(self) -> frozenset[str]:
        """The subfields that can have any text, once."""
        return frozenset(
            code
            for code, each in (self.subfields or {}).items()
            if each.in_use
            and each.least < 2
            and not (each.rules or each.limits_its_value or each.positions)
        )

    @cached_property
    def required_subfields(self) -> dict[str, "Definition"]:
        return {c: each for c, each in (self.subfields or {}).items() if each.may_be_required}

    def parts(self) -> Iterator[tuple[str, "Definition"]]:
        """Itself and its subfields, each after its code; its own is empty."""
        yield "", self
        yield from (self.subfields or {}).items()


class Definitions:
    """A format's, by tag. They are read when first needed, as most commands need none."""

    def __init__(
        self, texts: tuple[str, ...] = (), read: Callable[[], Mapping[str, Definition]] = dict
    ) -> None:
        self.texts = texts
        self._read = read

    @cached_property
    def by_tag(self) -> Mapping[str, Definition]:
        return self._read()

    @cached_property
    def required(self) -> dict[str, Definition]:
        return {tag: each for tag, each in self.by_tag.items() if each.may_be_required}

    @cached_property
    def unique(self) -> list[tuple[str, str]]:
        return [(tag, code) for tag, code, each in self.every() if each.unique]

    @cached_property
    def value_lists(self) -> set[str]:
        every = (p for _, _, each in self.every() for p in (each, *each.positions.values()))
        return {
            name
            for each in every
            for name in (each.value_list, *(rule.changes.get("value_list") for rule in each.rules))
            if name
        }

    def every(self) -> Iterator[tuple[str, str, Definition]]:
        """Each field and subfield, after its tag and code."""
        return ((tag, *part) for tag, each in self.by_tag.items() for part in each.parts())
