"""The query tree that every syntax is parsed into."""

from collections.abc import Iterator
from dataclasses import dataclass


@dataclass(frozen=True)
class Words:
    """Every word, in any order; `*` and `?` are wildcards."""

    index: str
    text: str


@dataclass(frozen=True)
class Phrase:
    index: str
    text: str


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


Leaf = Words | Phrase
Query = Words | Phrase | And | Or | Not


def leaves(query: Query, *, with_negated: bool = True) -> Iterator[Leaf]:
    if isinstance(query, Words | Phrase):
        yield query
    elif not isinstance(query, Not):
        for part in query.parts:
            yield from leaves(part, with_negated=with_negated)
    elif with_negated:
        yield from leaves(query.part)
