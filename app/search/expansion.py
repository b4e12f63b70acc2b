"""How far wildcards may reach.

No engine says cheaply how many terms a pattern has, so the limits are on its form. One that starts
with `*` is tried on every term of an index, and a short one then matches most of them.
"""

import re
from collections.abc import Iterable

from analyzers.marks import ANY_CHARACTER, ANY_RUN, WILDCARDS
from analyzers.phrasing import gettext
from analyzers.queries import Reading
from app.errors import InvalidRequest
from app.search.limits import LONGEST_AFTER_A_STAR, MOST_OPEN_WORDS, SHORTEST_IN_AN_OPEN_WORD

_OPEN = re.compile(f"{ANY_CHARACTER}*{ANY_RUN}")
_ENOUGH = re.compile(f"[^{WILDCARDS}]{{{SHORTEST_IN_AN_OPEN_WORD}}}")

Patterns = list[tuple[int, str]]
"""Each after the place of the word that was typed for it."""


def patterns_of(reading: Reading) -> Patterns:
    others = ((e.start, term) for e in reading.alternatives for term in e.terms)
    placed = (*enumerate(reading.terms), *others)
    return [(reading.typed_as[place], term) for place, term in placed if ANY_RUN in term]


def is_open(pattern: str) -> bool:
    return bool(_OPEN.match(pattern) and pattern.strip(WILDCARDS))


def is_too_short(pattern: str) -> bool:
    # Few terms have punctuation, and a title may swear in it.
    return is_open(pattern) and any(map(str.isalnum, pattern)) and not _ENOUGH.search(pattern)


def has_a_long_tail(pattern: str) -> bool:
    """Compiling it takes time that grows with the square of that length."""
    return len(pattern.partition(ANY_RUN)[2]) > LONGEST_AFTER_A_STAR


def check_expansion(patterns: Iterable[str], open_words: int) -> None:
    if open_words > MOST_OPEN_WORDS:
        raise InvalidRequest(
            gettext("At most %(most)s words of a query can start with *.", most=MOST_OPEN_WORDS),
            fault="masks",
        )
    for pattern in patterns:
        if is_too_short(pattern):
            raise InvalidRequest(
                gettext(
                    "A word that starts with * needs %(least)s letters or digits in a row. "
                    'To search for * as punctuation, put the word in "quotes".',
                    least=SHORTEST_IN_AN_OPEN_WORD,
                ),
                fault="short_mask",
            )
        if has_a_long_tail(pattern):
            raise InvalidRequest(
                gettext("At most %(most)s characters can follow a *.", most=LONGEST_AFTER_A_STAR)
            )
