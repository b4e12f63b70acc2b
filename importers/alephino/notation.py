"""A field as the tables name it: Tag[.order][/indicators][$code[.order]]."""

import re
from typing import NamedTuple

from importers.alephino.tables import Definition
from mappings.selectors import LEADER, parse_selector

_NOTATION = re.compile(
    r"(?P<tag>[0-9A-Za-z]{3})(?:\.(?P<order>[0-9]{1,3}))?(?:/(?P<indicators>[0-9a-z_]{1,2}))?"
    r"(?:\$(?P<code>[0-9A-Za-z])(?:\.(?P<code_order>[0-9]{1,3}))?)?"
)
# This subfield pairs a field with its other script, and is never text.
SCRIPT_LINK = "6"
NO_FIELD = "It names no text of a field. Write it like 245, 245$a, 700.1$a or 246/1_$a."
NO_OCCURRENCE = "Panizzi cannot single out this occurrence, and takes them all."


class FieldName(NamedTuple):
    tag: str
    indicators: str = "**"
    codes: str = ""
    order: int | None = None
    code_order: int | None = None

    @property
    def selector(self) -> str:
        indicators = "" if self.indicators == "**" else f"|{self.indicators}|"
        codes = "".join(code if code.islower() else f"${code}" for code in self.codes)
        return f"{self.tag}{indicators}{codes}"

    @property
    def has_order(self) -> bool:
        return self.order is not None or self.code_order is not None

    def is_within(self, selector: str) -> bool:
        """Whether the selector has all of this field's text."""
        own, other = parse_selector(self.selector), parse_selector(selector)
        return (
            (own.tag, None) == (other.tag, other.positions)
            and own.codes <= other.codes
            and other.indicators in ("**", own.indicators)
        )


def parse_field(text: str) -> FieldName | None:
    if not (match := _NOTATION.fullmatch(text)):
        return None
    tag = match["tag"].upper()
    if match["code"] == SCRIPT_LINK:
        return None
    if (tag == LEADER and (match["code"] or match["indicators"])) or parse_selector(tag).is_pattern:
        return None
    return FieldName(
        tag,
        (match["indicators"] or "").ljust(2, "*"),
        match["code"] or "",
        int(match["order"]) if match["order"] else None,
        int(match["code_order"]) if match["code_order"] else None,
    )


def field_in(definition: Definition, key: str, *, with_order: bool = False) -> FieldName | None:
    """Marks the parameter where it is wrong, or has an order that the caller cannot use."""
    if not (field := parse_field(definition.text(key))):
        definition.leave(key, NO_FIELD)
    elif field.has_order and not with_order:
        definition.leave(key, NO_OCCURRENCE)
    return field
