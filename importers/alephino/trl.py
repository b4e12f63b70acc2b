"""A translate table: lines of source bytes and the bytes that they become, in decimal."""

import re
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

from importers.alephino.problems import Remark, TableError, quoted
from importers.alephino.tables import Parameter

_BYTES = r"[0-9]{1,3}(?: *\+ *[0-9]{1,3})*+"
_ENTRY = re.compile(rf"({_BYTES})\s+({_BYTES})(?=[\s*]|\Z)")
_LETPASS = re.compile(r"LETPASS\s*=\s*([^\s*]*)", re.IGNORECASE)
_PASSED = ("ASCII", "ALL", "UTF8")


class Code(IntEnum):
    """The destinations with a meaning of their own."""

    REMOVE = 0
    SEPARATOR = 1
    SKIP_FROM = 2
    SKIP_TO = 3
    SKIP_BETWEEN = 4
    CANCEL_STOPWORD = 5
    COMPOUND = 6
    UNEXPLAINED = 7
    WILDCARD = 8
    TRUNCATION = 9


class Entry(NamedTuple):
    source: bytes
    target: bytes
    parameter: Parameter


@dataclass
class TranslateTable:
    entries: list[Entry] = field(default_factory=list)
    letpass: Parameter | None = None
    parameters: list[Parameter] = field(default_factory=list)


def read_translate_table(file: str, lines: list[str]) -> TranslateTable:
    table, errors = TranslateTable(), []
    for number, text in enumerate(map(str.strip, lines), 1):
        if text and text[0] != "*" and (fault := _add_line(table, file, number, text)):
            errors.append(Remark(file, number, fault))
    if errors:
        raise TableError(errors)
    return table


def _add_line(table: TranslateTable, file: str, number: int, text: str) -> str | None:
    """Gives what is wrong with it."""
    if letpass := _LETPASS.match(text):
        if letpass[1].upper() not in _PASSED:
            return f"LETPASS cannot be {quoted(letpass[1])}. Use ASCII, ALL or UTF8."
        parameter = Parameter(file, number, "LETPASS", letpass[1].upper())
        if table.letpass:
            parameter.leave("The table has LETPASS= already; the first counts.")
        table.letpass = table.letpass or parameter
    elif entry := _ENTRY.match(text):
        source, target = ([int(each) for each in side.split("+")] for side in entry.groups())
        if (highest := max(*source, *target)) > 255:
            return f"{highest} is no byte. Write a character's UTF-8 bytes, like 195+132 for Ä."
        parameter = Parameter(file, number, "", f"{entry[1]} {entry[2]}")
        table.entries.append(Entry(bytes(source), bytes(target), parameter))
    else:
        return (
            f"{quoted(text)} is not an entry. Write two decimal codes with a tab between them, "
            "like 195+132 065+069, or * before a comment."
        )
    table.parameters.append(parameter)
    return None
