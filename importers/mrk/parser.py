"""One record of MarcEdit text, from bytes."""

import re

from importers.encodings.marc8 import ESCAPE
from importers.encodings.marc8_evidence import Neighbours, could_be_marc8, looks_like_marc8
from importers.encodings.names import MARC8
from importers.encodings.text import decode_text
from importers.encodings.utf8 import decode_if_utf8
from importers.iso2709.fields import read_fields
from importers.leader import marc_record
from importers.lines import not_a_field, text_lines
from importers.mrk.mnemonics import expand_in_marc8, expand_in_unicode
from importers.reading import Reading, reading, refuse_oversize

LEADER_TAGS = ("LDR", "000")

_LINE = re.compile(r"=([0-9A-Za-z@/]{3,8})(?: {1,2}(.*))?")
_SAYS_UTF8 = re.compile(rb"=(?:LDR|000) {1,2}+.{9}a")
_ESCAPE_MNEMONIC = re.compile(rb"\{(?:esc|1B)\}")


def parse_record(
    data: bytes, encoding: str | None = None, neighbours: Neighbours = Neighbours.UNKNOWN
) -> Reading:
    refuse_oversize(data)
    warnings: list[str] = []
    if encoding == MARC8 or (encoding is None and _is_marc8(data, neighbours, warnings)):
        # Mnemonics stand for bytes here, so the text is decoded only after they are expanded.
        text, expand = data.decode("latin-1"), expand_in_marc8
    else:
        text, expand = decode_text(data, encoding, warnings), expand_in_unicode
    leaders, tags, texts = [], [], []
    for tag, content in _unwrapped(text_lines(text), warnings):
        # A backslash is a blank only before the first subfield.
        opening, delimiter, rest = content.replace("$", "\x1f").partition("\x1f")
        if tag in LEADER_TAGS and not delimiter:
            leaders.append(expand(opening.replace("\\", " "), warnings))
        else:
            tags.append(tag)
            texts.append(expand(opening.replace("\\", " ") + delimiter + rest, warnings))
    return reading(marc_record(leaders, read_fields(tags, texts, warnings), warnings), warnings)


def _is_marc8(data: bytes, neighbours: Neighbours, warnings: list[str]) -> bool:
    says_utf8 = _SAYS_UTF8.search(data)
    if data.isascii():
        escaped = _ESCAPE_MNEMONIC.sub(b"\x1b", data).replace(b"{dollar}", b"$")
        found = bool(ESCAPE.search(escaped)) or (not says_utf8 and _needs_marc8(data))
    elif decode_if_utf8(data, []) is not None:
        return False
    else:
        found = looks_like_marc8(data, neighbours)
        if not (found or says_utf8) and neighbours is Neighbours.MARC8 and could_be_marc8(data):
            warnings.append("The encoding is in doubt; it was read as MARC-8, like the others.")
            return True
    if found and says_utf8:
        warnings.append("The leader says UTF-8, but the text is MARC-8 and was read as such.")
    return found


def _needs_marc8(data: bytes) -> bool:
    # Without an 008 the record may be UNIMARC, whose leader names no encoding.
    return b"{esc}" in data or (b"&#x" in data and b"=008 " in data)


def _unwrapped(lines: list[str], warnings: list[str]) -> list[tuple[str, str]]:
    """Tags and contents. MARCMaker lets a long field run on over several lines."""
    fields: list[tuple[str, list[str]]] = []
    for line in lines:
        if found := _LINE.fullmatch(line):
            fields.append((found[1], [found[2] or ""]))
        elif not line.strip():
            warnings.append("A blank line inside the record was passed over.")
        elif not fields or line.startswith("=") or "$" not in fields[-1][1][0]:
            raise not_a_field(line, "=245  10$aTitle")
        else:
            tag, parts = fields[-1]
            warnings.append(f"Field {tag} runs over several lines; they were joined.")
            is_spaced = parts[-1].endswith(" ") or line.startswith((" ", "$"))
            parts.append(line if is_spaced else f" {line}")
    return [(tag, "".join(parts)) for tag, parts in fields]
