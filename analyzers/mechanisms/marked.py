"""Mechanisms for signs that cataloguers and searchers put in their text."""

import re
from abc import abstractmethod
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Self

from analyzers.java import pattern_literal
from analyzers.marks import ANY_CHARACTER, ANY_RUN, WILDCARDS
from analyzers.mechanism import Context, Example, Options, Rewrite
from analyzers.options import Characters, Marks, MechanismError
from analyzers.phrasing import gettext

# The limits of a search count * and ? before any set has read the query.
_MOST_WILDCARDS = 4


def _one_of(marks: Iterable[str], literal: Callable[[str], str]) -> str:
    return "|".join(map(literal, sorted(marks, key=len, reverse=True)))


class _Removal(Rewrite):
    """Removes what one pattern finds."""

    @abstractmethod
    def _pattern(self, literal: Callable[[str], str]) -> str: ...

    def apply(self, text: str) -> str:
        return self._found.sub("", text)

    def patterns(self) -> list[tuple[str, str]]:
        return [(self._pattern(pattern_literal), "")]

    @cached_property
    def _found(self) -> re.Pattern[str]:
        return re.compile(self._pattern(re.escape), re.DOTALL)


@dataclass(frozen=True)
class SkipBetween(_Removal):
    name = "skip_between"
    help = "Removes the text from a start mark to the next end mark, or else to the end."
    example = Example("Maps [microform] 2", ("Maps  2",), {"start": "[", "end": "]"})
    options = (
        Marks("start", "The marks that start such text."),
        Marks("end", "The marks that end it.", default=()),
    )

    start: tuple[str, ...]
    end: tuple[str, ...]

    @classmethod
    def build(cls, options: Options, context: Context) -> Self:
        if context.splits:
            raise MechanismError(
                gettext("It reaches across words. Move this step before split_words.")
            )
        return cls(**options)

    def _pattern(self, literal: Callable[[str], str]) -> str:
        end = "|".join(filter(None, [_one_of(self.end, literal), "(?!.)"]))
        return f"(?:{_one_of(self.start, literal)}).*?(?:{end})"


@dataclass(frozen=True)
class RemoveMarks(_Removal):
    name = "remove_marks"
    help = (
        "Removes marks from each term. After `remove_stopwords`, a stopword that has such a "
        "mark is indexed, and is searched for where the query has the mark too."
    )
    example = Example("vitamin ^a", ("vitamin", "a"), {"marks": "^"}, after=("split_words",))
    options = (Marks("marks", "The marks."),)
    per_term = True

    marks: tuple[str, ...]

    def _pattern(self, literal: Callable[[str], str]) -> str:
        return _one_of(self.marks, literal)


@dataclass(frozen=True)
class QueryMarks(_Removal):
    name = "query_marks"
    makes_wildcards = True
    help = (
        "Makes further characters wildcards in a query, as `*` and `?` are, up to "
        f"{_MOST_WILDCARDS} in a word. In a record's text they are removed."
    )
    example = Example("US$ 5", ("US 5",), {"any": "$"})
    options = (
        Characters("any", "The characters that stand for any run of characters.", default=""),
        Characters("one", "Those that stand for one character.", default=""),
    )

    any: str = ""
    one: str = ""

    @classmethod
    def build(cls, options: Options, context: Context) -> Self:
        marks = options["any"] + options["one"]
        if not marks or " " in marks:
            raise MechanismError(
                gettext("Give 'any' or 'one' characters other than a blank, such as \"$\".")
            )
        return cls(**options)

    def apply_to_query(self, text: str) -> str:
        def wildcard(found: re.Match[str]) -> str:
            return ANY_RUN if found[0] in self.any else ANY_CHARACTER

        if (left := _MOST_WILDCARDS - sum(map(text.count, WILDCARDS))) > 0:
            text = self._found.sub(wildcard, text, count=left)
        return self.apply(text)

    def _pattern(self, literal: Callable[[str], str]) -> str:
        return _one_of(self.any + self.one, literal)
