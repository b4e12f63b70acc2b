"""A conversion profile: units of rules of actions. Positions count from 1."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from mappings.conversions.conditions import Condition, Element, Expression, Occurrence
from mappings.conversions.routines import Call
from mappings.selectors import LEADER
from mappings.wording import Wording

SHEET, PICA = "sheet", "pica"
"""What a conversion can read, although no database holds it."""

LINK, DATABASE, REFERENCE, HOLDING = "LNK", "DBS", "000", "HLD"
VIRTUAL_TAGS = (LINK, DATABASE, REFERENCE, HOLDING)

SAME, NOTHING, OTHERS = "same", "none", "*"
INDICATORS, TAG = ("ind1", "ind2"), "tag"
DESIGNATORS = (*INDICATORS, TAG)
"""What a rule can read and write besides subfields."""

UPDATES, ELECTRONIC_NOTE = "allowed_updates", "electronic_note"
ITEM_FIELDS = (
    "barcode",
    "institution",
    "location",
    "sublocation",
    "material_type",
    "shelfmark",
    "volume",
    "year",
    "statistical_code",
    "notes",
    "electronic_holdings",
    ELECTRONIC_NOTE,
)
ItemMode = Literal["add", "modify", "add_or_modify", "delete"]

Guard = Element | Expression
"""What `if` holds: an element of its own, or an expression of the profile's conditions."""


@dataclass(frozen=True)
class Action:
    call: Call
    prefix: str = ""
    postfix: str = ""
    apply_to_output: bool = False
    modify_input: bool = False
    guard: Guard | None = None


@dataclass(frozen=True)
class Rule:
    source: tuple[str, ...] = ()
    """Subfield codes, an indicator or the tag; none for the whole field."""
    occurrence: Occurrence | None = None
    target: str | None = None
    item: str | None = None
    allowed_updates: ItemMode | None = None
    at: int | None = None
    new_field: bool | None = None
    new_subfield: bool = True
    after_previous: str = ""
    guard: Guard | None = None
    action_condition: Call | None = None
    prepare: Sequence[Call] = ()
    actions: Sequence[Action] = ()

    @cached_property
    def reads_subfields(self) -> bool:
        return bool(self.source) and self.source[0] not in DESIGNATORS

    @cached_property
    def steps(self) -> tuple[Action, ...]:
        prepared = (Action(call, modify_input=True) for call in self.prepare)
        return *prepared, *(self.actions or [Action(Call("copy"))])


@dataclass(frozen=True)
class Unit:
    source: tuple[str, ...] = ()
    """Tags, ranges of tags, or columns."""
    occurrence: Occurrence | None = None
    target: str | None = None
    indicators: str | None = None
    ending: str = ""
    keep_source_order: bool | None = None
    keep_source: bool | None = None
    rules_from: str | None = None
    for_each: Sequence[Call] = ()
    guard: Guard | None = None
    action_condition: Call | None = None
    rules: Sequence[Rule] = ()

    @property
    def takes_its_source(self) -> bool:
        """Whether `copy_all` leaves the source field out."""
        if self.keep_source is not None:
            return not self.keep_source
        return self.target is not None and self.target not in VIRTUAL_TAGS


@dataclass(frozen=True)
class Conversion:
    wording: Wording
    source_format: str
    target_format: str
    description: str = ""
    automatic: bool = False
    copy_all: bool = False
    occurrence: Occurrence = 1
    keep_source_order: bool = False
    other_scripts: bool = False
    sort_fields: bool = False
    drop_repeats: bool = False
    number_from_content: bool = False
    brief: bool = False
    vague_headers: Sequence[str] = ()
    leader: str | None = None
    columns: Mapping[str, Sequence[str]] = field(default_factory=dict)
    item_defaults: Mapping[str, str] = field(default_factory=dict)
    conditions: Mapping[str, Condition] = field(default_factory=dict)
    rejects: Mapping[str, str] = field(default_factory=dict)
    tables: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    units: Mapping[str, Unit] = field(default_factory=dict)

    def rules_of(self, unit: Unit) -> Sequence[Rule]:
        return self.units[unit.rules_from].rules if unit.rules_from else unit.rules

    @property
    def is_a_change(self) -> bool:
        """Whether it can run over stored records, and leave them the rest of their fields."""
        return self.copy_all and self.source_format == self.target_format

    @cached_property
    def targets(self) -> list[str]:
        named = (unit.target for unit in self.units.values())
        return list(dict.fromkeys(t for t in named if t and t not in (SAME, NOTHING)))

    @cached_property
    def makes_links(self) -> bool:
        rules = (rule for unit in self.units.values() for rule in unit.rules)
        return LINK in self.targets or any(rule.target == LINK for rule in rules)


def is_control_tag(tag: str) -> bool:
    return tag in (LEADER, DATABASE) or (len(tag) == 3 and tag.startswith("00"))


class Conversions(Mapping[str, Conversion]):
    """By name. Each is read when it is first used, as most commands need none."""

    def __init__(self, readers: Mapping[str, Callable[[], Conversion]]) -> None:
        self._readers = readers

    def __getitem__(self, name: str) -> Conversion:
        return self._readers[name]()

    def __contains__(self, name: object) -> bool:
        return name in self._readers

    def __iter__(self) -> Iterator[str]:
        return iter(self._readers)

    def __len__(self) -> int:
        return len(self._readers)
