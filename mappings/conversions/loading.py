"""Load profiles and match rules."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import time
from typing import Literal

from mappings.selectors import Selector
from mappings.wording import Wording

CONTROL_NUMBER = "control_number"
"""The match rule that every format has, by its `matching`."""


@dataclass(frozen=True)
class MatchRule:
    wording: Wording
    sources: Mapping[str, Sequence[Selector]]
    mechanism_set: str | None = None
    agree: Mapping[str, Sequence[Selector]] = field(default_factory=dict)


@dataclass(frozen=True)
class Harvest:
    address: str
    metadata_prefix: str
    set: str = ""
    every: float = 0
    """In hours; 0 for only on request."""


@dataclass(frozen=True)
class LoadProfile:
    wording: Wording = field(
        default_factory=lambda: Wording("As it comes", "Zoals aangeleverd", "Tel quel")
    )
    conversion: str | None = None
    database: str | None = None
    encoding: str | None = None
    vocabulary: str | None = None
    shared: bool = False
    match: Sequence[str] = (CONTROL_NUMBER,)
    when_matched: Literal["replace", "merge", "skip"] = "replace"
    when_new: Literal["add", "skip"] = "add"
    protected: Sequence[Selector] = ()
    combined: Sequence[Selector] = ()
    replaced: Sequence[Selector] = ()
    items: Literal["replace", "combine", "add", "keep"] | None = None
    location: str = ""
    first: int = 1
    last: int | None = None
    skip_indexing: bool = False
    flip_headings: bool = False
    stop_at: time | None = None
    harvest: Harvest | None = None
