"""Conditions: elements that compare a part of the source record, and a Boolean expression."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, TypeVar

from lark import Lark, LarkError, Token, Tree

from analyzers.phrasing import gettext
from mappings.record import Field

Occurrence = int | Literal["all", "rest"]
Value = TypeVar("Value")

OPERATORS = ("=", "!=", ">", "<", "contains")

_LONGEST_EXPRESSION = 500
_NUMBER = re.compile(r"\s*-?[0-9]+(?:\.[0-9]+)?\s*")
_GRAMMAR = r"""
?any: all (_OR all)*
?all: term (_AND term)*
?term: NAME | _NOT term -> none | "(" any ")"
_OR.2: /or\b/i
_AND.2: /and\b/i
_NOT.2: /not\b/i
NAME: /\w+/
%ignore /\s+/
"""
_parser: Lark | None = None


def chosen(values: Sequence[Value], occurrence: Occurrence) -> Sequence[Value]:
    if isinstance(occurrence, int):
        return values[occurrence - 1 : occurrence]
    return values if occurrence == "all" else values[1:]


def is_chosen(count: int, occurrence: Occurrence) -> bool:
    return count > 1 if occurrence == "rest" else occurrence in ("all", count)


def texts_of(field: Field, code: str | None) -> list[str]:
    """Of a subfield, an indicator or the tag; with no code, the whole field's text."""
    if code is None:
        return [" ".join(v for _, v in field.subfields) if field.data is None else field.data]
    if code == "tag":
        return [field.tag]
    if code in ("ind1", "ind2"):
        return [field.indicators.ljust(2)[code == "ind2"]]
    return [value for own, value in field.subfields if own == code]


@dataclass(frozen=True)
class Element:
    field: str | None = None
    """None for the field that is being converted."""
    occurrence: Occurrence = 1
    subfield: str | None = None
    subfield_occurrence: Occurrence = 1
    position: int | None = None
    length: int | None = None
    operator: str = "="
    text: Sequence[str] = ("",)

    def holds(self, fields: Sequence[Field]) -> bool:
        """For any of the occurrences and texts. What is absent counts as empty."""
        values = [
            value
            for each in (chosen(fields, self.occurrence) if self.field else fields)
            for value in chosen(texts_of(each, self.subfield), self.subfield_occurrence)
        ]
        fits = any(self._fits(value, text) for value in values or [""] for text in self.text)
        return fits != (self.operator == "!=")

    def _fits(self, value: str, text: str) -> bool:
        takes_as_many = self.position and self.operator != "contains"
        length = self.length or (len(text) if takes_as_many else 0)
        value = value[(self.position or 1) - 1 :][: length or None]
        if self.operator == "contains":
            return text.casefold() in value.casefold()
        if self.operator in ("=", "!="):
            return value == text
        if _NUMBER.fullmatch(value) and _NUMBER.fullmatch(text):
            order = Decimal(value).compare(Decimal(text))
            return order > 0 if self.operator == ">" else order < 0
        return value > text if self.operator == ">" else value < text


@dataclass(frozen=True)
class Expression:
    text: str
    tree: Tree[Token] | Token

    def holds(self, test: Callable[[str], bool]) -> bool:
        return _holds(self.tree, test)

    @property
    def names(self) -> list[str]:
        return list(_names(self.tree))


@dataclass(frozen=True)
class Condition:
    elements: Sequence[Element]
    expression: Expression | None = None
    """Of the elements' numbers; without one, all must hold."""

    def holds(self, test: Callable[[Element], bool]) -> bool:
        if not self.expression:
            return all(map(test, self.elements))
        return self.expression.holds(lambda number: test(self.elements[int(number) - 1]))


def parse_expression(text: str) -> Expression:
    """Raises ValueError with the fix."""
    global _parser
    if len(text) > _LONGEST_EXPRESSION:
        raise ValueError(
            gettext("An expression has at most %(most)s characters.", most=_LONGEST_EXPRESSION)
        )
    _parser = _parser or Lark(_GRAMMAR, start="any", parser="lalr")
    try:
        return Expression(text, _parser.parse(text))
    except LarkError:
        raise ValueError(
            gettext(
                "'%(text)s' is not a Boolean expression. Write it like 1 AND (2 OR NOT 3).",
                text=text,
            )
        ) from None


def _holds(node: Tree[Token] | Token, test: Callable[[str], bool]) -> bool:
    if isinstance(node, Token):
        return test(str(node))
    results = (_holds(each, test) for each in node.children)
    return all(results) if node.data == "all" else any(results) != (node.data == "none")


def _names(node: Tree[Token] | Token) -> Iterator[str]:
    if isinstance(node, Token):
        yield str(node)
    else:
        for each in node.children:
            yield from _names(each)
