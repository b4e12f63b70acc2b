"""Telling UNIMARC from MARC 21, which matters because they declare an encoding differently."""

import re

from mappings.record import Field

UNICODE = "50"
ISO_5426 = "03"

# UNIMARC's 100 $a opens with the date of entry, where MARC 21 has a personal name.
_CODED_DATA = re.compile(r"\d{8}.{8}|[\d ]{8}.{14}[a-z]{3}")
_AUTHORITY_TYPES = ("x", "y", "z")
_AUTHORITY_DATA_LENGTH = 24


def is_unimarc(leader: str, fields: list[Field]) -> bool:
    tags = {field.tag for field in fields}
    if "008" in tags:
        return False
    if _CODED_DATA.match(_general_processing_data(fields)):
        return True
    if leader[6:7] in _AUTHORITY_TYPES:
        return any(tag.startswith("2") for tag in tags)
    return "200" in tags and "245" not in tags


def declared_character_sets(fields: list[Field]) -> list[str]:
    """The codes in 100 $a/26-29, or in 100 $a/13-16 of an authority record."""
    data = _general_processing_data(fields)
    start = 13 if len(data) <= _AUTHORITY_DATA_LENGTH else 26
    codes = data[start : start + 2], data[start + 2 : start + 4]
    return [code for code in codes if code.isdigit()]


def _general_processing_data(fields: list[Field]) -> str:
    for field in fields:
        if field.tag == "100":
            return next((value for code, value in field.subfields if code == "a"), "")
    return ""
