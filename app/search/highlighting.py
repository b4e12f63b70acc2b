"""Marks the query's words in a record's text. It is done here, so both engines agree."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from html import escape

from analyzers.analyzer import Analyzer
from analyzers.marks import has_wildcard, wildcard_regex
from analyzers.mechanisms.text import CJK_RUN
from analyzers.memo import Memo
from analyzers.unicode_tables import is_word_character
from app.search.readings import QueryReader
from app.search.scope import Member
from app.search.tree import leaves
from mappings.layout import Layout
from mappings.selectors import Selector

Span = tuple[int, int]

_BETWEEN_BLANKS = re.compile(r"\S+")
_CONTEXT_BEFORE, _CONTEXT_LENGTH = 60, 220


@dataclass(frozen=True)
class Highlighted:
    text: str
    spans: Sequence[Span] = ()
    """In order, and apart."""

    def segments(self) -> Iterator[tuple[str, bool]]:
        """The whole text in pieces, each with whether it is marked."""
        position = 0
        for start, end in self.spans:
            yield self.text[position:start], False
            yield self.text[start:end], True
            position = end
        yield self.text[position:], False

    def __html__(self) -> str:
        return "".join(
            f"<mark>{escape(text)}</mark>" if marked else escape(text)
            for text, marked in self.segments()
        )

    def shortened(self) -> "Highlighted":
        """The part around the first mark."""
        if len(self.text) <= _CONTEXT_LENGTH or not self.spans:
            return self
        start = self.text.rfind(" ", 0, max(0, self.spans[0][0] - _CONTEXT_BEFORE)) + 1
        end = self.text.find(" ", max(start + _CONTEXT_LENGTH, self.spans[0][1]))
        end = len(self.text) if end < 0 else end
        opening, closing = "… " if start else "", " …" if end < len(self.text) else ""
        shift = len(opening) - start
        spans = [(first + shift, last + shift) for first, last in self.spans if last <= end]
        return Highlighted(opening + self.text[start:end] + closing, spans)


class _Finder:
    """Finds what one analyzer makes into the wanted terms."""

    def __init__(self, analyzer: Analyzer, terms: set[str]) -> None:
        self._analyzer = analyzer
        self._terms = terms
        patterns = [wildcard_regex(term, re.escape) for term in terms if has_wildcard(term)]
        self._patterns = re.compile("|".join(patterns)) if patterns else None
        self._in_words: dict[str, list[Span]] = {}

    def spans(self, text: str) -> Iterator[Span]:
        if not self._matches(text) and not self._analyzer.preparation:
            return
        found = False
        for word in _BETWEEN_BLANKS.finditer(text):
            if word[0] not in self._in_words:
                self._in_words[word[0]] = self._spans_in_word(word[0])
            for start, end in self._in_words[word[0]]:
                found = True
                yield word.start() + start, word.start() + end
        if not found and not self._analyzer.split and self._matches(text):
            yield 0, len(text)

    def _spans_in_word(self, word: str) -> list[Span]:
        if not self._matches(word):
            return []
        pieces = _pieces(word)
        if self._analyzer.split:
            spans = [span for span in pieces if self._matches(word[span[0] : span[1]])]
            spans = [part for span in spans for part in self._narrowed(word, *span)]
            if spans:
                return spans
        return [(pieces[0][0], pieces[-1][1])] if pieces else []

    def _narrowed(self, word: str, start: int, end: int) -> list[Span]:
        """In CJK text, only the characters that were asked for."""
        if not CJK_RUN.fullmatch(word, start, end):
            return [(start, end)]
        singles = [(i, i + 1) for i in range(start, end) if self._matches(word[i])]
        pairs = [(i, i + 2) for i in range(start, end - 1) if word[i : i + 2] in self._terms]
        return singles + pairs or [(start, end)]

    def _matches(self, text: str) -> bool:
        terms = self._analyzer.known_terms[text]
        if not self._terms.isdisjoint(terms):
            return True
        return self._patterns is not None and any(map(self._patterns.fullmatch, terms))


def _pieces(word: str) -> list[Span]:
    """The runs of letters and digits, with CJK apart from other scripts."""
    kinds = "".join("c" if CJK_RUN.match(c) else "w" if is_word_character(c) else " " for c in word)
    return [match.span() for match in re.finditer("c+|w+", kinds)]


class Highlighter:
    def __init__(self, reader: QueryReader) -> None:
        self._reader = reader
        self._leaves = list(leaves(reader.query, with_negated=False))
        self.has_words = bool(self._leaves)
        self._finders: dict[tuple[int, int, str], list[_Finder]] = {}
        self._shared: dict[tuple[int, frozenset[str]], _Finder] = {}
        self._wanted = Memo(self._terms_by_member)

    def mark(
        self, text: str, sources: Sequence[Selector], database: int, language: str | None
    ) -> Highlighted:
        """`text` came from `sources`; only indexes that read those mark anything in it."""
        finders = self._finders_for(sources, database, language)
        merged: list[Span] = []
        for start, end in sorted(s for finder in finders for s in finder.spans(text)):
            if merged and start <= merged[-1][1]:
                merged[-1] = merged[-1][0], max(end, merged[-1][1])
            else:
                merged.append((start, end))
        return Highlighted(text, merged)

    def may_mark(self, sources: Sequence[Selector], database: int, language: str | None) -> bool:
        return bool(self._finders_for(sources, database, language))

    def _finders_for(
        self, sources: Sequence[Selector], database: int, language: str | None
    ) -> list[_Finder]:
        languages = self._reader.scope.built.languages
        language = language if language and language in languages else languages[-1]
        key = id(sources), database, language
        if key not in self._finders:
            self._finders[key] = self._make_finders(sources, database, language)
        return self._finders[key]

    def _make_finders(
        self, sources: Sequence[Selector], database: int, language: str
    ) -> list[_Finder]:
        reading = _fields_reading(self._reader.scope.built, database, tuple(sources))
        wanted: dict[int, tuple[Analyzer, set[str]]] = {}
        for member, terms in self._wanted[language]:
            if member.field.name in reading:
                analyzer = member.mechanism_set.analyzer(language)
                wanted.setdefault(id(analyzer), (analyzer, set()))[1].update(terms)
        finders = []
        # One finder serves every profile that asks the same, and remembers the words it has seen.
        for analyzer, terms in wanted.values():
            if (key := (id(analyzer), frozenset(terms))) not in self._shared:
                self._shared[key] = _Finder(analyzer, terms)
            finders.append(self._shared[key])
        return finders

    def _terms_by_member(self, language: str) -> list[tuple[Member, set[str]]]:
        found: list[tuple[Member, list[str]]] = []
        for leaf in self._leaves:
            reading = self._reader.read(leaf, language)
            found += [
                (member, [*each.terms, *(t for other in each.alternatives for t in other.terms)])
                for member, each in reading.words
            ]
            found += [
                (member, [*keys.whole, *(term for each in keys.by_typed_word for term in each)])
                for member, keys in reading.keys
            ]
        return [(member, set(terms) - {""}) for member, terms in found if any(terms)]


@lru_cache(maxsize=512)
def _fields_reading(layout: Layout, database: int, sources: tuple[Selector, ...]) -> set[str]:
    return {
        name
        for name, field in layout.search_fields.items()
        if any(a.overlaps(b) for a in layout.read_by(field, database) for b in sources)
    }
