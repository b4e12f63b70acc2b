"""Mechanisms that rewrite a value by pattern."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Self

from analyzers.java import pattern_literal
from analyzers.lists import entries_for
from analyzers.marks import ANY_RUN, PLACEHOLDER
from analyzers.mechanism import Context, Example, Options, Rewrite
from analyzers.options import ListNames


@dataclass(frozen=True)
class TrimBlanks(Rewrite):
    name = "trim_blanks"
    help = "Removes leading, trailing and double blanks."
    example = Example("  two   words ", ("two words",))

    def apply(self, text: str) -> str:
        return " ".join(text.split())

    def patterns(self) -> list[tuple[str, str]]:
        return [(r"\A +| +\z|(?<= ) +", "")]


@dataclass(frozen=True)
class RemoveArticles(Rewrite):
    name = "remove_articles"
    help = "Removes one leading article of the record's language, unless nothing follows it."
    example = Example("the zoo", ("zoo",), {"lists": ["articles"]})
    options = (ListNames("lists", "The stopword lists that hold the articles."),)

    articles: tuple[str, ...]

    @classmethod
    def build(cls, options: Options, context: Context) -> Self:
        articles = {
            " ".join(context.words_of(entry))
            for stopwords in options["lists"]
            for entry in entries_for(stopwords.words, context.language)
        }
        return cls(tuple(sorted(articles - {""}, key=lambda article: (-len(article), article))))

    def apply(self, text: str) -> str:
        return self._leading.sub("", text, count=1) if self.articles else text

    def patterns(self) -> list[tuple[str, str]]:
        return [(self._pattern(pattern_literal), "")] if self.articles else []

    @cached_property
    def _leading(self) -> re.Pattern[str]:
        return re.compile(self._pattern(re.escape))

    def _pattern(self, literal: Callable[[str], str]) -> str:
        def one(article: str) -> str:
            # An elided article such as l' needs no blank after it, but an earlier step may
            # have kept its apostrophe for a compound.
            ending = "(?: +|['’-] *)" if article[-1].isalnum() else " *"
            return " +".join(map(literal, article.split(" "))) + ending

        return rf"\A *(?:{'|'.join(map(one, self.articles))})(?=[^ ])"


# Spelled out, because Python and Java know different versions of Unicode.
_CJK_RANGES = (
    (0x1100, 0x11FF),  # Hangul jamo
    (0x3005, 0x3007),
    (0x3041, 0x3096),  # hiragana
    (0x309D, 0x309F),
    (0x30A1, 0x30FA),  # katakana
    (0x30FC, 0x30FF),
    (0x3400, 0x4DBF),
    (0x4E00, 0x9FFF),
    (0xAC00, 0xD7A3),  # Hangul syllables
    (0xF900, 0xFAFF),
    (0x20000, 0x323AF),
)
_CJK = "[" + "".join(f"{chr(first)}-{chr(last)}" for first, last in _CJK_RANGES) + "]"
_CJK_AND_NEXT = f"({_CJK})(?=({_CJK}?))"
_BIGRAM = re.compile(_CJK_AND_NEXT)
CJK_RUN = re.compile(f"{_CJK}+")


@dataclass(frozen=True)
class CjkBigrams(Rewrite):
    name = "cjk_bigrams"
    help = (
        "Makes a word of each Chinese, Japanese or Korean character with the next, "
        "and of the last one alone, so that any part of the text can be found."
    )
    example = Example("文学史", ("文学", "学史", "史"), after=("split_words",))

    def apply(self, text: str) -> str:
        return text if text.isascii() else _BIGRAM.sub(r" \1\2 ", text)

    def apply_to_query(self, text: str) -> str:
        return CJK_RUN.sub(_query_bigrams, text)

    def patterns(self) -> list[tuple[str, str]]:
        return [(_CJK_AND_NEXT, " $1$2 ")]


def _query_bigrams(match: re.Match[str]) -> str:
    # In the record the text may go on, so the last character is the start of an unknown pair.
    run = match[0]
    if len(run) == 1:
        return f" {run}{ANY_RUN} "
    return f" {' '.join(run[i : i + 2] for i in range(len(run) - 1))} {PLACEHOLDER} "
