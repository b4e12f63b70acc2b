"""The Common Command Language of ISO 8777: TIT=water AND YEA=2000 < 2005."""

import re
from collections.abc import Sequence, Set
from functools import cache
from itertools import groupby
from typing import Any

from lark import Lark, Token

from analyzers.marks import ANY_CHARACTER, ANY_RUN
from analyzers.phrasing import gettext, gettext_noop
from app.errors import QueryError
from app.search.scope import Scope
from app.search.syntax.clauses import Access, access_named, access_to, fact, ranged
from app.search.syntax.strict import at, check_nesting, joined_at, parse_strictly, position_of
from app.search.tree import And, Not, Or, Phrase, Query, Words

_GRAMMAR = r"""
start: _clause (BOOLEAN _clause)*
_clause: group | terms
group: [QUALIFIERS RELATION] OPEN start _CLOSE
terms: [QUALIFIERS RELATION] text [(RELATION | ARROW) text]
text: (WORD | QUOTED)+

BOOLEAN.3: /(and\s+not|and|or|not|~)(?![^\s()"])|\|/i
QUALIFIERS.2: /[a-z][a-z0-9_.]*(,\s*[a-z][a-z0-9_.]*)*(?=\s*[=<>])/i
RELATION: /<>|[<>]=?|=/
ARROW: "->"
WORD: /((?!->)[^\s()"=<>|])+/
QUOTED: /"[^"]*"/
OPEN: "("
_CLOSE: ")"
%ignore /\s+/
"""
_COMMAND = re.compile(r"\A\s*find(?=[\s(])(?!\s*(?:[=<>|~]|(?:and|or|not)\b|\Z))", re.IGNORECASE)
_NO_PROXIMITY = gettext_noop('There is no search by proximity. For adjacent words, use "quotes".')
# In lower case, near is a word of many titles.
_PROXIMITY_WORD = re.compile(r"NEAR|(?i:adj|prox|(?:adj|near|prox)/?[0-9]+)")
_REFUSED_SIGNS = {
    "WORD": {
        # The signs of 100% and Help! are punctuation.
        r"\A[!%]\Z|[!%](?=\w)|(?<=[^\W\d])%": _NO_PROXIMITY,
        "~": gettext_noop("For NOT, put blanks around '~'. There is no search for similar words."),
    },
    "QUOTED": {
        r"(?<=\w)[?*]|[?*#](?=[^\W\d])": (
            gettext_noop(
                "Words in quotes cannot be truncated or masked. Leave out the quotes, or this sign."
            )
        ),
    },
}


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", lexer="basic")


def parse_ccl(scope: Scope, text: str, index: str) -> Query:
    # Blanks keep the positions.
    text = _COMMAND.sub(lambda command: " " * len(command[0]), text)
    return _query(scope, parse_strictly(_parser(), text, _advice), [access_to(scope, index)], 0)


def _advice(expected: Set[str]) -> str:
    if "BOOLEAN" in expected:
        return gettext('Join clauses with AND, OR or NOT, and put text with signs in "quotes".')
    return gettext("A word to search for is needed here.")


def _query(scope: Scope, node: Any, accesses: Sequence[Access], level: int) -> Query:
    first, *others = node.children
    query = _clause(scope, first, accesses, level)
    for operator, clause in zip(others[::2], others[1::2], strict=True):
        query = joined_at(query, operator, _clause(scope, clause, accesses, level))
    return query


def _clause(scope: Scope, node: Any, accesses: Sequence[Access], level: int) -> Query:
    qualifiers, relation, *rest = node.children
    if qualifiers:
        with at(qualifiers):
            accesses = [access_named(scope, name.strip()) for name in qualifiers.split(",")]
    if node.data == "group":
        check_nesting(level + 1, rest[0])
        if relation not in (None, "=", "<>"):
            raise QueryError(gettext("Brackets can follow only = and <>."), position_of(relation))
        query = _query(scope, rest[1], accesses, level + 1)
    else:
        options = [_terms(scope, access, relation, *rest) for access in accesses]
        query = Or(tuple(options)) if options[1:] else options[0]
    return Not(query) if relation == "<>" else query


def _terms(
    scope: Scope, access: Access, relation: Token | None, text: Any, sign: Token | None, end: Any
) -> Query:
    is_comparison = relation not in (None, "=", "<>")
    if sign and (is_comparison or sign not in ("<", "->")):
        cause = gettext(
            "'%(sign)s' is out of place. Write a range like YEA=2000 < 2005.", sign=sign
        )
        raise QueryError(cause, position_of(sign))
    with at(text.children[0]):
        if sign:
            return ranged(scope, access, f"{_marked(text.children)}..{_marked(end.children)}")
        if is_comparison:
            return ranged(scope, access, f"{relation}{_marked(text.children)}")
        if found := fact(scope, access, _marked(text.children)):
            return found
    _check_words(text.children)
    parts: list[Query] = []
    for kind, tokens in groupby(text.children, key=lambda token: token.type):
        if kind == "QUOTED":
            parts += [Phrase(access.name, token[1:-1]) for token in tokens]
        else:
            parts.append(Words(access.name, _marked(list(tokens)), is_marked=True))
    return And(tuple(parts)) if parts[1:] else parts[0]


def _check_words(tokens: Sequence[Token]) -> None:
    """Refuses what is meant as an operator, and would be taken for a word or for punctuation."""
    for number, token in enumerate(tokens):
        if 0 < number < len(tokens) - 1 and _PROXIMITY_WORD.fullmatch(token):
            raise QueryError(gettext(_NO_PROXIMITY), position_of(token))
        for sign, cause in _REFUSED_SIGNS[token.type].items():
            if found := re.search(sign, token):
                raise QueryError(gettext(cause), position_of(token) + found.start())


def _marked(tokens: Sequence[Token]) -> str:
    """`?` and `*` stand for any run of characters, and `#` for one."""
    return " ".join(
        token[1:-1]
        if token.type == "QUOTED"
        else re.sub(r"[?*]+", ANY_RUN, token).replace("#", ANY_CHARACTER)
        for token in tokens
    )
