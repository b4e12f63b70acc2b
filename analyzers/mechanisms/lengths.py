"""Mechanisms for the length of a term.

They are patterns in Elasticsearch, whose `length` and `truncate` filters count UTF-16 units.
"""

import re
from dataclasses import dataclass
from functools import cached_property
from typing import Self

from analyzers.java import pattern_literal, replacement_literal
from analyzers.marks import PLACEHOLDER, has_wildcard
from analyzers.mechanism import Context, Example, Options, Rewrite
from analyzers.options import Characters, Choice, Count, MechanismError
from analyzers.phrasing import gettext

# Engines refuse a whole document for one term over 32,766 bytes.
LONGEST_TERM = 255


@dataclass(frozen=True)
class MinimumLength(Rewrite):
    name = "minimum_length"
    help = "Removes terms that are shorter. Such words in a query are ignored."
    example = Example("a new era", ("new", "era"), {"length": 2}, after=("split_words",))
    options = (Count("length", "The fewest characters a term has.", most=LONGEST_TERM),)
    per_term = True

    length: int

    def apply(self, text: str) -> str:
        return text if len(text) >= self.length else ""

    def apply_to_query(self, text: str) -> str:
        return text if has_wildcard(text) else self.apply(text)

    def patterns(self) -> list[tuple[str, str]]:
        return [(rf"\A.{{0,{self.length - 1}}}\z", "")]


@dataclass(frozen=True)
class MaximumLength(Rewrite):
    name = "maximum_length"
    help = f"Cuts terms that are longer. Every term is cut at {LONGEST_TERM} characters."
    example = Example("bibliography", ("biblio",), {"length": 6})
    options = (Count("length", "The most characters a term has.", most=LONGEST_TERM),)
    per_term = True

    length: int

    def apply(self, text: str) -> str:
        return text[: self.length]

    def patterns(self) -> list[tuple[str, str]]:
        return [(rf"\A(.{{{self.length}}}).+", "$1")]


@dataclass(frozen=True)
class Pad(Rewrite):
    name = "pad"
    help = "Fills a term, or each number in it, to one width, so that 8 files before 10."
    example = Example("DVD 8 v.10", ("DVD 008 v.010",), {"width": 3, "what": "numbers"})
    options = (
        Count("width", "The width to fill to. What is longer stays as it is.", most=40),
        Characters("fill", "The character to fill with.", default="0"),
        Choice("align", "The side the text goes to.", default="right", choices=("left", "right")),
        Choice("what", "What is filled.", default="term", choices=("term", "numbers")),
    )
    per_term = True

    width: int
    fill: str = "0"
    align: str = "right"
    what: str = "term"

    @classmethod
    def build(cls, options: Options, context: Context) -> Self:
        if len(options["fill"]) != 1:
            raise MechanismError(gettext("'fill' must be one character, such as \"0\"."))
        if options["fill"] == " " and context.splits:
            raise MechanismError(gettext("A word cannot hold blanks. Choose another 'fill'."))
        return cls(**options)

    def apply(self, text: str) -> str:
        return self._short.sub(self._filled, text)

    def apply_to_query(self, text: str) -> str:
        return text if self.what == "term" and has_wildcard(text) else self.apply(text)

    def patterns(self) -> list[tuple[str, str]]:
        # A pattern cannot count, so add a whole width of filling and then cut what is too much.
        filling = replacement_literal(self.fill * self.width)
        mark, inside = pattern_literal(PLACEHOLDER), f"[^{pattern_literal(PLACEHOLDER)}]"
        kept = f"({inside}{{{self.width}}})"
        if self.align == "right":
            filled, cut = f"{filling}$1", f"{mark}{inside}*{kept}{mark}"
        else:
            filled, cut = f"$1{filling}", f"{mark}{kept}{inside}*{mark}"
        return [(self._short.pattern, PLACEHOLDER + filled + PLACEHOLDER), (cut, "$1")]

    def _filled(self, match: re.Match[str]) -> str:
        justify = match[0].rjust if self.align == "right" else match[0].ljust
        return justify(self.width, self.fill)

    @cached_property
    def _short(self) -> re.Pattern[str]:
        if self.what == "numbers":
            return re.compile(f"(?<![0-9])([0-9]{{1,{self.width}}})(?![0-9])")
        return re.compile(rf"\A(.{{1,{self.width}}})(?!.)", re.DOTALL)
