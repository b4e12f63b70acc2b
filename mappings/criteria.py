"""Criteria: one line that holds for a record, or for one of its fields.

100 or 110            either field has text
LDR[7] = s, i         one of these values; * stands for anything, and _ for a blank
245 and not 245k      `and` binds tighter than `or`
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from typing import Protocol

from analyzers.phrasing import gettext
from mappings.record import Field
from mappings.selectors import Selector, SelectorError, parse_selector


class HasFields(Protocol):
    def fields_of(self, selector: Selector) -> Sequence[Field]: ...


@dataclass(frozen=True)
class Clause:
    selector: Selector
    values: tuple[str, ...]
    is_negated: bool

    def holds(self, record: HasFields, within: Field | None) -> bool:
        selector = self.selector
        fields = (
            [within] if within and selector.matches_tag(within.tag) else record.fields_of(selector)
        )
        if not fields:
            return self.is_negated
        # For a bare tag any subfield will do, such as a lone $0.
        if selector.text == selector.tag and not self.values and any(f.subfields for f in fields):
            return not self.is_negated
        texts = (text.strip().casefold() for each in fields for text in selector.values(each))
        return any(map(self._fits, texts) if self.values else texts) != self.is_negated

    def _fits(self, text: str) -> bool:
        return text in self.values or any("*" in v and fnmatchcase(text, v) for v in self.values)


@dataclass(frozen=True)
class Criterion:
    text: str = field(compare=False)
    options: tuple[tuple[Clause, ...], ...]

    def holds(self, record: HasFields, within: Field | None = None) -> bool:
        """Clauses about the tag of `within` look at that one field."""
        for option in self.options:
            for clause in option:
                if not clause.holds(record, within):
                    break
            else:
                return True
        return False

    @property
    def selectors(self) -> list[Selector]:
        return [clause.selector for option in self.options for clause in option]


def parse_criterion(text: str) -> Criterion:
    options = (re.split(r"\s+and\s+", option) for option in re.split(r"\s+or\s+", text.strip()))
    return Criterion(text, tuple(tuple(map(_clause, option)) for option in options))


def _clause(text: str) -> Clause:
    source, equals, listed = text.removeprefix("not ").partition("=")
    values = [value.strip().casefold() for value in listed.split(",")] if equals else []
    if not all(values):
        raise SelectorError(
            gettext("In '%(text)s' a value is missing. Write it like LDR[7] = s, i.", text=text)
        )
    blanked = tuple("" if value == "_" else value for value in values)
    return Clause(parse_selector(source.strip()), blanked, text.startswith("not "))
