"""Mechanisms that find the words of a value, and remove some."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Self

from analyzers.java import pattern_filter, pattern_literal, rule_list, rule_literal
from analyzers.lists import entries_for
from analyzers.marks import PLACEHOLDER
from analyzers.mechanism import Context, Example, Filter, Mechanism, Options, TermMechanism, Terms
from analyzers.options import Characters, ListNames, MechanismError
from analyzers.phrasing import gettext
from analyzers.unicode_tables import is_word_character


@dataclass(frozen=True)
class SplitWords(Mechanism):
    name = "split_words"
    help = "Splits the text into words at blanks. Without it, the whole value is one term."
    example = Example("two words", ("two", "words"))

    joiners: str = ""

    @classmethod
    def build(cls, options: Options, context: Context) -> Self:
        return cls("".join(step["joiners"] for step in context.later("compounds")))

    def split(self, text: str) -> list[str]:
        for joiner in self.joiners:
            if joiner in text:
                return self._word.findall(text)
        return text.split()

    def tokenizer(self) -> Filter:
        # Not `whitespace`: it chops long words in pieces, and a dash standing alone would be
        # a word whose removal leaves a gap in phrases.
        return {"type": "simple_pattern", "pattern": self._pattern("(")}

    @cached_property
    def _word(self) -> re.Pattern[str]:
        return re.compile(self._pattern("(?:"))

    def _pattern(self, group: str) -> str:
        joiners = "".join(f"\\{joiner}" for joiner in self.joiners)
        part = f"[^ {joiners}]+"
        return f"{part}{group}[{joiners}]+{part})*" if joiners else part


@dataclass(frozen=True)
class Compounds(TermMechanism):
    name = "compounds"
    help = "Indexes a word with a hyphen or apostrophe under its parts and as one word."
    example = Example("anti-war", ("anti", "antiwar", "war"), after=("split_words",))
    options = (Characters("joiners", "The characters that join parts.", default="-‐‑'’‘"),)

    joiners: str

    @classmethod
    def build(cls, options: Options, context: Context) -> Self:
        joiners = options["joiners"]
        if not joiners or any(c == " " or c > "\uffff" or is_word_character(c) for c in joiners):
            raise MechanismError(gettext("'joiners' must be punctuation marks, such as \"-'\"."))
        return cls(joiners)

    def parts(self, word: str) -> list[str]:
        return self._joiner.split(word)

    def apply(self, terms: Terms) -> Terms:
        if not self._joiner.search("".join(terms.words)):
            return terms
        words: list[str] = []
        extras = []
        for word in terms.words:
            if word.isalnum() or len(parts := self.parts(word)) == 1:
                words.append(word)
            else:
                extras.append((len(words), "".join(parts)))
                words += parts
        return Terms(words, extras)

    def token_filters(self) -> list[Filter]:
        return self.token_filters_after({})

    def token_filters_after(self, substituted: Mapping[str, str]) -> list[Filter]:
        """The filter, shorter for not naming what the last substitution leaves none of."""
        absent = substituted.keys() - set("".join(substituted.values()))
        # The stock filter splits at everything but letters and digits unless told otherwise.
        letters = (c for c in _not_word_characters() if c not in self.joiners and c not in absent)
        types = [f"{rule_literal(c)} => ALPHA" for c in letters]
        types += [f"{rule_literal(c)} => SUBWORD_DELIM" for c in self.joiners]
        return [
            {
                "type": "word_delimiter_graph",
                "catenate_all": True,
                "split_on_case_change": False,
                "split_on_numerics": False,
                "stem_english_possessive": False,
                "adjust_offsets": False,
                "type_table": rule_list(types),
            }
        ]

    @cached_property
    def _joiner(self) -> re.Pattern[str]:
        return re.compile(f"[{re.escape(self.joiners)}]+")


@cache
def _not_word_characters() -> list[str]:
    codes = (code for code in range(0x21, 0x10000) if not 0xD800 <= code <= 0xDFFF)
    # Below U+0100 the filter counts only letters and decimal digits as parts of words.
    return [
        c
        for c in map(chr, codes)
        if not (c.isalpha() or c.isdecimal() or (c > "\xff" and is_word_character(c)))
    ]


@dataclass(frozen=True)
class RemoveStopwords(TermMechanism):
    name = "remove_stopwords"
    help = (
        "Removes the stopwords of the record's language, but for the name prefixes of a later "
        "`make_references`. Every word of an entry counts."
    )
    example = Example("the wind", ("wind",), {"lists": ["stopwords"]}, after=("split_words",))
    options = (ListNames("lists", "The stopword lists to use."),)

    words: frozenset[str]

    @classmethod
    def build(cls, options: Options, context: Context) -> Self:
        def terms(by_language: Iterable[Mapping[str, Sequence[str]]]) -> set[str]:
            entries = (e for each in by_language for e in entries_for(each, context.language))
            return {term for entry in entries for term in context.terms_of(entry)}

        references = [each for step in context.later("make_references") for each in step["lists"]]
        stopwords = terms(each.words for each in options["lists"])
        return cls(frozenset(stopwords - terms(each.prefixes for each in references)))

    def apply(self, terms: Terms) -> Terms:
        stopwords = self.words
        if stopwords.isdisjoint(terms.words) and not terms.extras:
            return terms
        words = ["" if word in stopwords else word for word in terms.words]
        return Terms(words, terms.extras and [e for e in terms.extras if e[1] not in stopwords])

    def token_filters(self) -> list[Filter]:
        # A word such as _english_ would load a built-in list, so it is removed under a stand-in.
        reserved = sorted(w for w in self.words if w.startswith("_") and w.endswith("_"))
        words = sorted(self.words - set(reserved))
        if not reserved:
            return [{"type": "stop", "stopwords": words}] if words else []
        any_reserved = "|".join(map(pattern_literal, reserved))
        return [
            pattern_filter(rf"\A(?:{any_reserved})\z", PLACEHOLDER * 2),
            {"type": "stop", "stopwords": [PLACEHOLDER * 2, *words]},
        ]
