"""A query's words as the terms to look for. Both engines are given these terms ready-made."""

import re
from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from analyzers.analyzer import Analyzer
from analyzers.marks import ANY_CHARACTER, ANY_RUN, PLACEHOLDER, WILDCARDS, has_wildcard
from analyzers.mechanism import Rewrite
from analyzers.mechanisms.collecting import plain_text
from analyzers.mechanisms.lengths import LONGEST_TERM
from analyzers.mechanisms.text import RemoveArticles
from analyzers.mechanisms.words import Compounds, RemoveStopwords

MOST_ALTERNATIVES = 64

# A question mark that ends a word is punctuation: titles are pasted with it.
_QUESTION_MARKS = re.compile(r"\?+(?=[^\W_]|\*)")
_MARKS = re.compile(f"([{WILDCARDS}])")
_STARS = re.compile(r"\*+")
_INNER_WILDCARD = re.compile(f"[{WILDCARDS}][^\\W_]")
_AS_TYPED = str.maketrans({ANY_RUN: "*", ANY_CHARACTER: "?"})


class Alternative(NamedTuple):
    """Terms that will do in place of those from `start` up to `end`."""

    start: int
    end: int
    terms: tuple[str, ...]


class Reading(NamedTuple):
    """How a set that splits words reads a query; the first three run in parallel."""

    words: tuple[str, ...]
    terms: tuple[str, ...]
    """Empty where the set does not index the word."""
    typed_as: tuple[int, ...]
    """Which of the typed words each came from."""
    alternatives: tuple[Alternative, ...]


def typed_words(text: str, *, wildcards: bool) -> list[str]:
    """`text` split at blanks, with marks for `*` and `?` where `wildcards` is set."""
    text = plain_text(text)
    if wildcards:
        text = _QUESTION_MARKS.sub(lambda match: ANY_CHARACTER * len(match[0]), text)
        text = _STARS.sub(ANY_RUN, text)
    return text.split()


def marked_words(text: str) -> list[str]:
    """As `typed_words`, for text whose wildcards are marks already."""
    pieces = _MARKS.split(text)
    pieces[::2] = map(plain_text, pieces[::2])
    return "".join(pieces).split()


def as_typed(text: str) -> str:
    return text.translate(_AS_TYPED)


def read_words(analyzer: Analyzer, typed: Sequence[str]) -> Reading:
    words: list[str] = []
    typed_as: list[int] = []
    others: list[tuple[int, int, Sequence[str]]] = []
    for number, text in enumerate(typed):
        first = len(words)
        for parts in _parts_of_words(analyzer, text):
            kept = [part for part in parts if part.strip(WILDCARDS)]
            if kept and len(parts) > 1:
                others.append((len(words), len(words) + len(kept), ["".join(parts)]))
            words += kept
        typed_as += [number] * (len(words) - first)
        if _INNER_WILDCARD.search(text):
            # M*A*S*H may be meant as it is written.
            others.append((first, len(words), spelled_words(analyzer, as_typed(text))))
    if analyzer.references:
        others += islice(analyzer.references.equivalents(words), MOST_ALTERNATIVES)
    alternatives = (
        Alternative(start, end, tuple(_term(analyzer, word) for word in form))
        for start, end, form in others
    )
    return Reading(
        tuple(words),
        tuple(_term(analyzer, word) for word in words),
        tuple(typed_as),
        tuple(each for each in alternatives if any(each.terms)),
    )


def read_keys(analyzer: Analyzer, text: str) -> tuple[str, ...]:
    """The terms that a set which keeps values whole looks for; any of them will do."""
    values = analyzer.preparation.prepare_query(text) if analyzer.preparation else [text]
    keys = []
    for value in values:
        for step in analyzer.text_steps:
            value = step.apply_to_query(value)
        keys.append(value)
        if analyzer.references:
            words = value.split(" ")
            equivalents = islice(analyzer.references.equivalents(words), MOST_ALTERNATIVES)
            keys += [" ".join([*words[:a], *form, *words[b:]]) for a, b, form in equivalents]
    terms = (_term(analyzer, key) for key in keys if key.strip(WILDCARDS + " "))
    return tuple(dict.fromkeys(filter(None, terms)))


def spelled_words(analyzer: Analyzer, text: str) -> list[str]:
    """The words of `text` before any is removed, with compounds in parts."""
    return [part for parts in _parts_of_words(analyzer, text) for part in parts]


def _parts_of_words(analyzer: Analyzer, text: str) -> list[list[str]]:
    for step in analyzer.text_steps:
        if type(step) is not RemoveArticles:
            text = step.apply_to_query(text)
    words = analyzer.split.split(text) if analyzer.split else text.split()
    for compounds in analyzer.term_steps:
        if type(compounds) is Compounds:
            return [compounds.parts(word) for word in words]
    return [[word] for word in words]


def _term(analyzer: Analyzer, word: str) -> str:
    if word == PLACEHOLDER or (analyzer.split and _is_article(analyzer, word)):
        return ""
    for step in analyzer.term_steps:
        if isinstance(step, Rewrite):
            word = word and step.apply_to_query(word)
        elif isinstance(step, RemoveStopwords) and word in step.words and not has_wildcard(word):
            return ""
    return word[:LONGEST_TERM]


def _is_article(analyzer: Analyzer, word: str) -> bool:
    # A query's words have no order, so an article may have been the leading one anywhere.
    return any(
        word in article.split(" ")
        for step in analyzer.text_steps
        if type(step) is RemoveArticles
        for article in step.articles
    )
