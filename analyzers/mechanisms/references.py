"""The display form of a term, and the references made to it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Self

from analyzers.java import pattern_literal
from analyzers.lists import entries_for
from analyzers.mechanism import Context, Example, Filter, Mechanism, Options, TermMechanism, Terms
from analyzers.mechanisms.collecting import plain_text
from analyzers.options import Choice, ListNames

Form = tuple[str, ...]

# Right-to-left text has its own comma and semicolon, and often direction marks around them.
_DIRECTION_MARKS = "\u200e\u200f\u202a\u202b\u202c\u202d\u202e"
_CLOSING = " ,;:/=\u060c\u061b" + _DIRECTION_MARKS

# A full stop stays after an initial, an ellipsis and the abbreviations that end headings.
_KEEPS_FULL_STOP = re.compile(
    r"(?:(?<![^\W_])(?<!['’])[^\W\d_]|\b(?:Jr|Sr|Inc|Co|Corp|Ltd|Dept|etc|ed|ill|cm)|\.\.)\.\Z"
)


def without_closing_punctuation(text: str) -> str:
    """`text` without the mark that cataloguing rules put before the next element."""
    text = text.rstrip(_CLOSING).lstrip(" " + _DIRECTION_MARKS)
    if text.endswith(".") and not _KEEPS_FULL_STOP.search(text, max(0, len(text) - 6)):
        return text[:-1].rstrip(_CLOSING)
    return text


@dataclass(frozen=True)
class DisplayForm(Mechanism):
    name = "display_form"
    help = (
        "Decides how a value is shown, as in a facet; the terms stay as they are. "
        "Without this step the terms themselves are shown."
    )
    example = Example("Bees.", ("Bees.",))
    options = (
        Choice(
            "form",
            "The source text without its closing punctuation, or as it was catalogued.",
            default="trimmed",
            choices=("trimmed", "source"),
        ),
    )

    form: str = "trimmed"

    def show(self, source: str) -> str:
        text = " ".join(plain_text(source).split())
        return without_closing_punctuation(text) if self.form == "trimmed" else text


@dataclass(frozen=True)
class MakeReferences(TermMechanism):
    """Equivalences widen the query and are not indexed; docs/architecture.md says why."""

    name = "make_references"
    help = (
        "Files a whole name under each tail of its prefix; among words, keeps prefixes "
        "searchable although they are stopwords. Makes equivalent forms find each other."
    )
    example = Example(
        "van den Broek", ("van den Broek", "den Broek", "Broek"), {"lists": ["name_prefixes"]}
    )
    options = (ListNames("lists", "The reference lists to use.", kind="reference"),)

    prefixes: frozenset[Form]
    equivalences: tuple[tuple[Form, ...], ...] = field(compare=False)

    @classmethod
    def build(cls, options: Options, context: Context) -> Self:
        prefixes: set[Form] = set()
        groups = []
        for references in options["lists"]:
            if not context.splits:
                entries = entries_for(references.prefixes, context.language)
                prefixes.update(filter(None, map(context.words_of, entries)))
            for forms in entries_for(references.equivalences, context.language):
                groups.append(tuple(dict.fromkeys(filter(None, map(context.words_of, forms)))))
        return cls(frozenset(prefixes), tuple(groups))

    def apply(self, terms: Terms) -> Terms:
        if not self.prefixes or terms.words[0].partition(" ")[0] not in self._first_words:
            return terms
        words = tuple(terms.words[0].split(" ", self._longest_prefix))
        length = max((n for n in range(len(words)) if words[:n] in self.prefixes), default=0)
        tails = (" ".join(words[start:]) for start in range(1, length + 1))
        return Terms(terms.words, [(0, tail) for tail in tails if tail])

    def token_filters(self) -> list[Filter]:
        patterns = []
        for skipped in range(1, self._longest_prefix + 1):
            prefixes = sorted(" ".join(p) for p in self.prefixes if len(p) >= skipped)
            any_prefix = "|".join(map(pattern_literal, prefixes))
            patterns.append(rf"(?s)\A(?=(?:{any_prefix}) )(?:[^ ]+ ){{{skipped}}}(.+)")
        if not patterns:
            return []
        return [{"type": "pattern_capture", "preserve_original": True, "patterns": patterns}]

    def equivalents(self, words: Sequence[str]) -> Iterator[tuple[int, int, Form]]:
        """Each other form of `words[start:end]`, as (start, end, form)."""
        for start, word in enumerate(words):
            for form, others in self._by_first_word.get(word, {}).items():
                if tuple(words[start : start + len(form)]) == form:
                    yield from ((start, start + len(form), other) for other in others)

    @cached_property
    def _first_words(self) -> set[str]:
        return {prefix[0] for prefix in self.prefixes}

    @cached_property
    def _longest_prefix(self) -> int:
        return max(map(len, self.prefixes), default=0)

    @cached_property
    def _by_first_word(self) -> dict[str, dict[Form, list[Form]]]:
        found: dict[str, dict[Form, list[Form]]] = {}
        for group in self.equivalences:
            for form in group:
                others = found.setdefault(form[0], {}).setdefault(form, [])
                others += [other for other in group if other != form and other not in others]
        return found
