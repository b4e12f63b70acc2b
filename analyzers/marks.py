"""Control characters with a meaning inside the analyzers.

`collect` turns every control character into a blank, and lists may hold none, so a mark never
comes from a record or a list.
"""

from collections.abc import Callable

PLACEHOLDER = "\x01"
ANY_RUN = "\x02"
ANY_CHARACTER = "\x03"
WILDCARDS = ANY_RUN + ANY_CHARACTER

# MARC's own marks around text that does not file.
NON_FILING_START = "\x98"
NON_FILING_END = "\x9c"


def has_wildcard(term: str) -> bool:
    return ANY_RUN in term or ANY_CHARACTER in term


def wildcard_regex(term: str, literal: Callable[[str], str]) -> str:
    """`term` as a regular expression, with `literal` escaping its other characters."""
    return "".join({ANY_RUN: ".*", ANY_CHARACTER: "."}.get(c) or literal(c) for c in term)
