"""What an engine is asked to match: ready-made terms, with nothing left to parse or analyse."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Term:
    field: str
    text: str
    weight: float = 1.0


@dataclass(frozen=True, slots=True)
class Pattern:
    """A term with the wildcard marks of `analyzers.marks`. Every match scores `weight`."""

    field: str
    text: str
    weight: float = 1.0


@dataclass(frozen=True, slots=True)
class Sequence:
    """Terms at consecutive positions; an empty one, never first or last, stands for any word."""

    field: str
    terms: tuple[str, ...]
    weight: float = 1.0


@dataclass(frozen=True, slots=True)
class OneOf:
    """The field has one of these terms; the key is one of these numbers."""

    field: str
    values: tuple[str, ...] | tuple[int, ...]


@dataclass(frozen=True, slots=True)
class Between:
    """A number of the field is in this range, ends included. None leaves an end open."""

    field: str
    low: int | None
    high: int | None


@dataclass(frozen=True, slots=True)
class Similar:
    """A term that is at most `distance` edits away; swapping two neighbours is one edit."""

    field: str
    text: str
    distance: int


@dataclass(frozen=True, slots=True)
class AllOf:
    """With nothing required and no filter, it starts from every record."""

    required: tuple["Condition", ...] = ()
    optional: tuple["Condition", ...] = ()
    """These only add to the score."""
    excluded: tuple["Condition", ...] = ()
    filters: tuple["Condition", ...] = ()
    """Required, and add nothing to the score."""


@dataclass(frozen=True, slots=True)
class AnyOf:
    """Scores as its best option, and TIE_BREAKER of the others."""

    options: tuple["Condition", ...]


@dataclass(frozen=True, slots=True)
class FixedScore:
    condition: "Condition"
    score: float


@dataclass(frozen=True, slots=True)
class InLanguages:
    """Only records in these of the layout's languages."""

    languages: tuple[str, ...]
    condition: "Condition"


Condition = (
    Term | Pattern | Sequence | OneOf | Between | Similar | AllOf | AnyOf | FixedScore | InLanguages
)

EVERYTHING = AllOf()
NOTHING = AnyOf(())
TIE_BREAKER = 0.1

LONGEST_GAP = 8
"""The most empty terms in a row that a Sequence has. Engines keep values further apart."""


def any_of(options: Iterable[Condition]) -> Condition:
    flat: dict[Condition, None] = {}
    for option in options:
        flat.update(dict.fromkeys(option.options if isinstance(option, AnyOf) else [option]))
    return next(iter(flat)) if len(flat) == 1 else AnyOf(tuple(flat))


def one_of(field: str, values: Iterable[str]) -> Condition:
    return OneOf(field, distinct) if (distinct := tuple(dict.fromkeys(values))) else NOTHING


def all_of(
    required: Iterable[Condition],
    optional: Iterable[Condition] = (),
    excluded: Iterable[Condition] = (),
) -> Condition:
    must = tuple(dict.fromkeys(required))
    if NOTHING in must:
        return NOTHING
    may = tuple(each for each in dict.fromkeys(optional) if each != NOTHING)
    must_not = tuple(each for each in excluded if each != NOTHING)
    return must[0] if len(must) == 1 and not may and not must_not else AllOf(must, may, must_not)
