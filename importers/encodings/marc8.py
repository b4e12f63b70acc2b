"""MARC-8 to Unicode.

The tables are pymarc's. Its decoder is not used: it drops non-sort marks and joiners, turns
unknown bytes into blanks, and reads each set in only one of the two halves it may be put in.
"""

import re
import unicodedata
from functools import cache

from pymarc.marc8_mapping import CODESETS, ODD_MAP

_REPLACEMENT = "\ufffd"
_ASCII, _ANSEL, _EAST_ASIAN = b"BE1"
_ESC, _SPACE = 0x1B, 0x20
_CONTROLS = {0x88: "\x98", 0x89: "\x9c", 0x8D: "\u200d", 0x8E: "\u200c"}
# pymarc has a placeholder or a private-use character where the Library of Congress has these.
_EAST_ASIAN_UPDATES = {
    0x217559: 0x212C4,
    0x222A34: 0x2251B,
    0x223339: 0x22C4D,
    0x6F7625: 0x318D,
    0x6F773C: 0xC717,
}

ESCAPE = re.compile(
    rb"\x1b(?:(?P<short>[gbps])|(?:\$?[(,]|\$?(?P<g1>[)-])|\$(?=1))!?(?P<final>[1234BENQSgbp]))"
)
_REFERENCE = re.compile(rb"&#x([0-9A-Fa-f]{4,6});")
_NOT_PLAIN = re.compile(rb"[\x1b\x80-\xff]|&#x")

_Character = tuple[str, bool]  # The text, and whether it is a combining mark.


def decode_marc8(data: bytes, warnings: list[str], *, references: bool = True) -> str:
    """Decode one field to NFC. Each subfield starts in the default sets."""
    if not _NOT_PLAIN.search(data):
        return data.decode("ascii")
    opening, *subfields = data.split(b"\x1f")
    parts = [_decode_value(opening, warnings, references)]
    for subfield in subfields:
        # The code stays apart, or a mark could compose with it.
        code_length = 1 if b" " <= subfield[:1] <= b"~" else 0
        value = _decode_value(subfield[code_length:], warnings, references)
        parts.append(subfield[:code_length].decode("ascii") + value)
    return "\x1f".join(parts)


def _decode_value(data: bytes, warnings: list[str], references: bool) -> str:
    if not _NOT_PLAIN.search(data):
        return data.decode("ascii")
    working = [_ASCII, _ANSEL]
    text: list[str] = []
    marks: list[str] = []
    position = 0
    while position < len(data):
        if data[position] == _ESC and (escape := ESCAPE.match(data, position)):
            final = (escape["short"] or escape["final"]).replace(b"s", b"B")
            working[1 if escape["g1"] else 0] = final[0]
            position = escape.end()
            continue
        if references and working[0] == _ASCII and (referred := _reference(data, position)):
            # A referred mark is in Unicode order already, after its letter.
            character, combining, position = referred[0], False, referred[1]
        else:
            found, position = _character(data, position, working)
            if found is None:
                warnings.append("Bytes that are not MARC-8 were replaced by U+FFFD.")
            character, combining = found or (_REPLACEMENT, False)
        if combining:
            marks.append(character)
        else:
            text += character, *marks
            marks.clear()
    if marks:
        warnings.append("A MARC-8 diacritic has no letter after it; it was put on a blank.")
        text += " ", *marks
    return unicodedata.normalize("NFC", "".join(text))


def _reference(data: bytes, position: int) -> tuple[str, int] | None:
    if reference := _REFERENCE.match(data, position):
        code = int(reference[1], 16)
        if _SPACE <= code <= 0x10FFFF and not 0xD800 <= code <= 0xDFFF:
            return chr(code), reference.end()
    return None


def _character(data: bytes, position: int, working: list[int]) -> tuple[_Character | None, int]:
    byte = data[position]
    if byte == _ESC:
        return None, position + 1
    if byte <= _SPACE or (byte == 0x7F and working[0] != _EAST_ASIAN):
        return (chr(byte), False), position + 1
    if byte in _CONTROLS:
        return (_CONTROLS[byte], False), position + 1
    final = working[byte >> 7]
    if final != _EAST_ASIAN:
        return _table(final).get(byte & 0x7F), position + 1
    # A broken character must not swallow the escape sequence after it.
    code = data[position : position + 3].partition(b"\x1b")[0]
    return _table(final).get(int.from_bytes(code) & 0x7F7F7F), position + len(code)


@cache
def _table(final: int) -> dict[int, _Character]:
    """A set's characters by their seven-bit codes, which serve for either half."""
    table = {
        code & 0x7F7F7F: (chr(point), bool(combining))
        for code, (point, combining) in CODESETS[final].items()
        if code & 0x7F7F7F > _SPACE
    }
    if final == _EAST_ASIAN:
        for code, point in (ODD_MAP | _EAST_ASIAN_UPDATES).items():
            table[code] = chr(point), False
    return table
