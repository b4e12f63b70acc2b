"""One PICA record, from bytes."""

import re

from importers.encodings.text import decode_text
from importers.errors import RecordError
from importers.leader import BLANK_LEADER
from importers.lines import not_a_field
from importers.reading import Reading, reading, refuse_oversize
from mappings.record import Field, Record

TAG = r"[0-9]{3}[A-Z@](?:/[0-9]{2,3})?"

_FIELD = re.compile(rf"({TAG}) ([$\x1fƒ].*)")
_FIELD_END = re.compile(r"[\r\n\x1d\x1e]+")
_PLAIN_SUBFIELD = re.compile(r"\$([^$])((?:[^$]++|\$\$)*+)")
_RECORD_NUMBER = "003@"


def parse_record(data: bytes, encoding: str | None = None) -> Reading:
    refuse_oversize(data)
    warnings: list[str] = []
    lines = _FIELD_END.split(decode_text(data, encoding, warnings).rstrip("\0\x1a"))
    fields = [_field(line, warnings) for line in lines if line.strip()]
    if not fields:
        raise RecordError("The record has no fields.")
    if sum(field.tag == _RECORD_NUMBER for field in fields) > 1:
        raise RecordError(f"The record has {_RECORD_NUMBER} twice: two may have run together.")
    if b"\x1f" in data[:16] and not data.rstrip().endswith((b"\x1e", b"\x1d")) and data[0] > 0x20:
        warnings.append("The last field has no terminator; the record may be cut short.")
    return reading(Record(BLANK_LEADER, fields), warnings)


def _field(line: str, warnings: list[str]) -> Field:
    found = _FIELD.fullmatch(line)
    if found is None or found[2].startswith("$$"):
        raise not_a_field(line, "021A $aTitle")
    tag, content = found.groups()
    if content[0] == "$":
        pairs = _PLAIN_SUBFIELD.findall(content)
        subfields = [(code, value.replace("$$", "$")) for code, value in pairs]
        is_whole = sum(2 + len(value) for _, value in pairs) == len(content)
    else:
        parts = content.split(content[0])[1:]
        subfields = [(part[0], part[1:]) for part in parts if part]
        is_whole = all(parts)
    if not is_whole:
        warnings.append("A subfield delimiter with nothing after it was left out.")
    if odd := [code for code, _ in subfields if not code.isalnum()]:
        warnings.append(f"Field {tag} has the subfield code {odd[0]!r}; a $ in text is written $$.")
    return Field(tag, "", subfields)
