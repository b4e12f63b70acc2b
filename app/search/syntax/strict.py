"""What CCL and CQL share: faults are errors, and an error has a position."""

import re
from collections.abc import Callable, Iterator, Set
from contextlib import contextmanager

from lark import Lark, Token, Tree, UnexpectedCharacters, UnexpectedToken

from analyzers.phrasing import gettext
from app.errors import InvalidRequest, QueryError
from app.search.limits import DEEPEST_NESTING
from app.search.tree import Query, depth, joined

Node = Tree[Token]

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff]")
_SIGNS = {"|": "or", "~": "not"}
_TYPOGRAPHIC_QUOTES = re.compile('[“„]([^"“”„]*)[“”]')


def parse_strictly(parser: Lark, text: str, advice: Callable[[Set[str]], str]) -> Node:
    """`advice` says what is needed, given the terminals that would have done."""
    text = _CONTROL.sub(" ", text)
    if '"' not in text:
        text = _TYPOGRAPHIC_QUOTES.sub(r'"\1"', text)
    try:
        tree = parser.parse(text)
    except UnexpectedCharacters as error:
        position = (error.pos_in_stream or 0) + 1
        raise QueryError(gettext("This quotation mark is never closed."), position) from None
    except UnexpectedToken as error:
        expected, token = error.accepts or error.expected, error.token
        if token.type != "$END":
            cause = gettext(
                "'%(token)s' is out of place. %(advice)s", token=token, advice=advice(expected)
            )
            raise QueryError(cause, position_of(token)) from None
        cause = gettext("A bracket is not closed.") if "_CLOSE" in expected else advice(expected)
        raise QueryError(
            gettext("The query ends too soon. %(cause)s", cause=cause), len(text.rstrip()) + 1
        ) from None
    return tree


def position_of(token: Token) -> int:
    return (token.start_pos or 0) + 1


@contextmanager
def at(token: Token, fault: str = "") -> Iterator[None]:
    """Gives errors the token's position, and `fault` where they name none."""
    try:
        yield
    except QueryError:
        raise
    except InvalidRequest as error:
        raise QueryError(str(error), position_of(token), error.fault or fault) from None


def check_nesting(levels: int, token: Token) -> None:
    if levels > DEEPEST_NESTING:
        cause = gettext(
            "Brackets and operators can be nested at most %(most)s deep.", most=DEEPEST_NESTING
        )
        raise QueryError(cause, position_of(token))


def joined_at(left: Query, operator: Token, right: Query) -> Query:
    """Operators work from left to right."""
    name = operator.split()[-1].lower()
    query = joined(left, _SIGNS.get(name, name), right)
    check_nesting(depth(query), operator)
    return query
