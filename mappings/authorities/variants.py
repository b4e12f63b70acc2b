"""The forms of linked authorities that a record's document holds."""

import re
from typing import NamedTuple

from mappings.record import Field

AUTHORITY_HEADING = "authority"
"""In place of a browse index, it narrows a search to the records linked to an authority."""

_SEE = re.compile(r"(.*) !([0-9]+\.[0-9]+)", re.DOTALL)
_LONGEST_VARIANT_KEY = 50


class Variants(NamedTuple):
    authority: str
    """Its id."""
    fields: tuple[Field, ...]
    """Its forms under the tag of the linked field, the preferred one first."""
    is_full: bool
    revision: int
    """Changes with the fields."""


def see_key(variant_key: str, authority: str) -> str:
    """It files just after the variant. As a term of the record, it counts only within a scope."""
    return (
        f"{variant_key.encode()[: 4 * _LONGEST_VARIANT_KEY].decode(errors='ignore')} !{authority}"
    )


def split_see_key(key: str) -> tuple[str, str | None]:
    match = _SEE.fullmatch(key)
    return (match[1], match[2]) if match else (key, None)
