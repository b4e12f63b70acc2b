"""Errors by their numbers in the protocol's list, info:srw/diagnostic/1."""

import re
from typing import Self

from app.errors import InvalidRequest, QueryError

_BY_FAULT = {
    "length": 12,
    "context_set": 15,
    "index": 16,
    "relation": 19,
    "relation_modifier": 20,
    "relation_for_index": 22,
    "empty_term": 27,
    "short_mask": 29,
    "masks": 30,
    "anchor": 31,
    "masked_phrase": 33,
    "term": 36,
    "proximity": 39,
    "boolean_modifier": 46,
    "sort_keys": 84,
    "sort": 88,
    "sort_modifier": 90,
}
_BY_SORT_MODIFIER = {"respectcase": 91, "missing": 92, "locale": 82, "unicode": 82, "respect": 82}
_SYNTAX, _NOT_SUPPORTED = 10, 48
_NAMING_THEIR_CAUSE = {15, 16, 19, 20, 46, 88, 90}
_TOKEN = re.compile(r'"([^"]*)"|[^\s()=<>"/]+')


class Diagnostic(Exception):
    def __init__(self, number: int, message: str, details: str = "") -> None:
        super().__init__(message)
        self.number, self.details = number, details

    @classmethod
    def of(cls, error: InvalidRequest, query: str) -> Self:
        if not isinstance(error, QueryError):
            return cls(_BY_FAULT.get(error.fault, _NOT_SUPPORTED), str(error))
        number, token = _BY_FAULT.get(error.fault, _SYNTAX), _TOKEN.match(query, error.position - 1)
        cause = (token[1] or token[0]) if token and number in _NAMING_THEIR_CAUSE else ""
        if error.fault == "sort_modifier":
            name = cause.lower().removeprefix("sort.")
            number = next((n for each, n in _BY_SORT_MODIFIER.items() if each in name), number)
        return cls(number, str(error), cause)
