"""The simple syntax: words, "a phrase", title:(two words), AND, OR, NOT and brackets.

Titles are pasted into it, so it has no syntax errors: whatever is out of place is text.
"""

import re
from collections.abc import Mapping
from typing import NamedTuple

from analyzers.phrasing import gettext
from app.errors import InvalidRequest
from app.search.limits import DEEPEST_NESTING
from app.search.tree import And, Not, Or, Phrase, Query, Words

_OPERATORS = ("AND", "OR", "NOT")
_STARTS_OPERAND = ("word", "phrase", "index", "(", "NOT")
_ENDS_OPERAND = ("word", "phrase", ")")
_PHRASE = re.compile('(?<![^\\W_])["“„]([^"“”„]*)["“”]')
_INDEX = re.compile(r"([A-Za-z][A-Za-z0-9_.]*):(\s*)(?=[^\s)])")


class _Token(NamedTuple):
    kind: str
    start: int
    end: int


class _Parsed(NamedTuple):
    query: Query
    span: tuple[int, int] | None = None
    """Where plain words stand, which join their neighbours."""


def parse_simple(text: str, indexes: Mapping[str, str], default_index: str) -> Query:
    """`indexes` gives the index for each name and alias."""
    if text.strip() in ("", "*"):
        return And(())
    tokens = _with_stray_as_words(_tokens(text, indexes))
    return _Parser(text, tokens, indexes).either(default_index).query


def _tokens(text: str, indexes: Mapping[str, str]) -> list[_Token]:
    marked = {match.start(): _Token("phrase", *match.span()) for match in _PHRASE.finditer(text)}
    marked |= _brackets(text, marked)
    tokens: list[_Token] = []
    position = 0
    while position < len(text):
        if text[position].isspace():
            position += 1
            continue
        token = marked.get(position) or _index(text, position, indexes, tokens)
        if not token:
            end = position + 1
            while end < len(text) and not text[end].isspace() and end not in marked:
                end += 1
            word = text[position:end]
            token = _Token(word if word in _OPERATORS else "word", position, end)
        tokens.append(token)
        position = token.end
    return tokens


def _brackets(text: str, phrases: dict[int, _Token]) -> dict[int, _Token]:
    """The brackets that group: pairs that are no part of a word, as those of (OCoLC)123 are."""
    found: dict[int, _Token] = {}
    opened: list[int] = []
    position = 0
    while position < len(text):
        if position in phrases:
            position = phrases[position].end
            continue
        if text[position] == "(":
            opened.append(position)
        elif text[position] == ")" and opened:
            start = opened.pop()
            before = re.split(r"[\s()]", text[:start])[-1]
            after = re.split(r"[\s()]", text[position + 1 :], maxsplit=1)[0]
            in_word = any(w.isalnum() for w in (before[-1:], after[:1]))
            is_empty = not text[start + 1 : position].strip()
            if not is_empty and (not in_word or {before, after} <= {"", *_OPERATORS}):
                found[start] = _Token("(", start, start + 1)
                found[position] = _Token(")", position, position + 1)
        position += 1
    return found


def _index(
    text: str, position: int, indexes: Mapping[str, str], before: list[_Token]
) -> _Token | None:
    match = _INDEX.match(text, position)
    previous = before[-1].kind if before else "("
    if not match or match[1].lower() not in indexes or previous == "index":
        return None
    # Aliases are short, and titles have them by chance: "Ti:sapphire lasers", "per: a life".
    if indexes[match[1].lower()] != match[1].lower() and (match[2] or match[1].istitle()):
        return None
    # "Language: its nature" is a title; "title: water" at the start of a clause is not.
    if match[2] and not (match[1].islower() and previous in ("(", *_OPERATORS)):
        return None
    return _Token("index", position, match.end())


def _with_stray_as_words(tokens: list[_Token]) -> list[_Token]:
    """An operator with nothing to work on is a word."""
    settled: list[_Token] = []
    for position, token in enumerate(tokens):
        if token.kind in _OPERATORS:
            previous = settled[-1].kind if settled else "("
            following = tokens[position + 1].kind if position + 1 < len(tokens) else ")"
            has_left = previous in _ENDS_OPERAND or (token.kind == "NOT" and previous != "index")
            if not has_left or following not in _STARTS_OPERAND:
                token = token._replace(kind="word")
        settled.append(token)
    return settled


class _Parser:
    """NOT binds tightest, then AND, written or not, then OR."""

    def __init__(self, text: str, tokens: list[_Token], indexes: Mapping[str, str]) -> None:
        self._text, self._indexes = text, indexes
        self._tokens = [_Token("end", len(text), len(text)), *reversed(tokens)]
        self._depth = 0

    def either(self, index: str) -> _Parsed:
        parts = [self._both(index)]
        while self._take("OR"):
            parts.append(self._both(index))
        return parts[0] if len(parts) == 1 else _Parsed(Or(tuple(part.query for part in parts)))

    def _both(self, index: str) -> _Parsed:
        parts = [self._operand(index)]
        while (written := self._take("AND")) or self._tokens[-1].kind in _STARTS_OPERAND:
            part = self._operand(index)
            if not written and (left := parts[-1].span) and (right := part.span):
                parts[-1] = self._words(index, left[0], right[1])
            else:
                parts.append(part)
        return parts[0] if len(parts) == 1 else _Parsed(And(tuple(part.query for part in parts)))

    def _operand(self, index: str) -> _Parsed:
        token = self._tokens.pop()
        source = self._text[token.start : token.end]
        if token.kind == "word":
            return self._words(index, token.start, token.end)
        if token.kind == "phrase":
            return _Parsed(Phrase(index, source[1:-1]))
        if token.kind == "index":
            return _Parsed(self._operand(self._indexes[source.partition(":")[0].lower()]).query)
        self._depth += 1
        if self._depth > DEEPEST_NESTING:
            raise InvalidRequest(
                gettext(
                    "Brackets and NOT can be nested at most %(most)s deep.", most=DEEPEST_NESTING
                )
            )
        if token.kind == "NOT":
            parsed = _Parsed(Not(self._operand(index).query))
        else:
            parsed = self.either(index)
            end = self._tokens.pop().end
            # Words in brackets stay one text with their neighbours: 0306406152 (pbk.)
            parsed = parsed._replace(span=parsed.span and (token.start, end))
        self._depth -= 1
        return parsed

    def _words(self, index: str, start: int, end: int) -> _Parsed:
        return _Parsed(Words(index, self._text[start:end]), (start, end))

    def _take(self, kind: str) -> bool:
        return self._tokens[-1].kind == kind and bool(self._tokens.pop())
