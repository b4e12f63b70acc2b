"""What comes of a frame before it is stored."""

from collections.abc import Mapping, Sequence, Set
from typing import Any, NamedTuple

import msgspec

from app.store.records import Content
from importers import Frame
from mappings.conversions.holdings import Holding
from mappings.record import Field
from mappings.tallies import Tally


class Wanted(msgspec.Struct):
    """Links whose targets may come later in the file."""

    headings: list[Field]
    """Fields with an LNK subfield."""
    relations: list[Field]
    """LNK fields."""
    is_reference: bool


class Incoming(NamedTuple):
    frame: Frame
    """With its bytes only where the store may yet refuse it."""
    database: int
    content: Content
    stated: Mapping[str, Any]
    """The technical data that its fields state."""
    placing: Mapping[str, Any]
    unlisted_codes: Set[tuple[str, str]]
    tallies: Sequence[Tally]
    """For the case that it is new."""
    warnings: list[str]
    violations: list[str]
    given: int
    """A digest of all that decides its description."""
    keys: Mapping[str, Set[str]]
    """By match rule."""
    holdings: Sequence[Holding] = ()
    wanted: Wanted | None = None
    numbers: Set[str] = frozenset()
    """By which other records of its file may name it."""
    unused: Sequence[str] = ()
    identifier: str = ""
    """In the repository that it was harvested from."""
    version: int = 0
    """In a global change, of the record that was read."""


class Rejected(NamedTuple):
    frame: Frame
    cause: str


class Withdrawn(NamedTuple):
    """A repository's notice that it has deleted a record."""

    frame: Frame
    identifier: str


Prepared = Incoming | Rejected | Withdrawn
