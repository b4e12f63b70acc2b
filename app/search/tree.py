"""The query tree that every syntax is parsed into."""

from collections.abc import Iterator
from dataclasses import dataclass

from app.search.conditions import Condition


@dataclass(frozen=True)
class Words:
    """Every word, in any order."""

    index: str
    text: str
    is_marked: bool = False
    """Whether its wildcards are the marks of `analyzers.marks`, and not `*` and `?`."""


@dataclass(frozen=True)
class Phrase:
    index: str
    text: str


@dataclass(frozen=True)
class Exact:
    """A whole title, heading or number. Its wildcards are marks."""

    index: str
    text: str


@dataclass(frozen=True)
class Fact:
    """What is no matter of words: a range of years, a restriction or an id."""

    wording: str
    condition: Condition
    field: str = ""
    """Where an explanation finds what the record has instead."""


@dataclass(frozen=True)
class And:
    """With no parts, it matches everything."""

    parts: tuple["Query", ...]


@dataclass(frozen=True)
class Or:
    parts: tuple["Query", ...]


@dataclass(frozen=True)
class Not:
    part: "Query"


Leaf = Words | Phrase | Exact
Query = Leaf | Fact | And | Or | Not


def leaves(query: Query, *, with_negated: bool = True) -> Iterator[Leaf]:
    if isinstance(query, Leaf):
        yield query
    elif isinstance(query, And | Or):
        for part in query.parts:
            yield from leaves(part, with_negated=with_negated)
    elif isinstance(query, Not) and with_negated:
        yield from leaves(query.part)


def depth(query: Query) -> int:
    if isinstance(query, And | Or):
        return 1 + max(map(depth, query.parts), default=0)
    return 1 + depth(query.part) if isinstance(query, Not) else 0


def joined(left: Query, operator: str, right: Query) -> Query:
    """`operator` is and, or or not. A run of one operator stays flat."""
    kind = Or if operator == "or" else And
    parts = left.parts if isinstance(left, kind) else (left,)
    return kind((*parts, Not(right) if operator == "not" else right))


def count_facts(query: Query) -> int:
    if isinstance(query, And | Or):
        return sum(map(count_facts, query.parts))
    return count_facts(query.part) if isinstance(query, Not) else isinstance(query, Fact)
