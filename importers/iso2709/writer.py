"""Records as ISO 2709 in UTF-8."""

from importers.errors import RecordError
from importers.leader import LEADER_LENGTH, normal_leader
from importers.writing import Writer, Written
from mappings.record import Field, Record

_MAX_RECORD_BYTES = 99_999
_MAX_FIELD_BYTES = 9_999
_ADVICE = "Export it as MARCXML or JSON."


def _serialise(record: Record) -> Written:
    if not record.fields:
        raise RecordError("The record has no fields.")
    warnings: list[str] = []
    leader = normal_leader(record.leader, record.fields, warnings)
    entries, contents = [], []
    offset = 0
    for field in record.fields:
        content = _content(field, warnings)
        entries.append(f"{field.tag}{len(content):04d}{offset:05d}")
        contents.append(content)
        offset += len(content)
    base = LEADER_LENGTH + 12 * len(entries) + 1
    length = base + offset + 1
    if length > _MAX_RECORD_BYTES:
        raise RecordError(f"The record has {length:,} bytes; ISO 2709 allows 99,999. {_ADVICE}")
    head = f"{length:05d}{leader[5:12]}{base:05d}{leader[17:]}{''.join(entries)}\x1e"
    return Written(b"".join([head.encode(), *contents, b"\x1d"]), list(dict.fromkeys(warnings)))


def _content(field: Field, warnings: list[str]) -> bytes:
    tag = field.tag
    if len(tag) != 3 or not (tag.isascii() and tag.isprintable()):
        raise RecordError(f"The tag {tag!r} is not three ASCII characters. {_ADVICE}")
    text = _data_field(field, warnings) if field.data is None else field.data
    stray_delimiter = field.data is None and text.count("\x1f") != len(field.subfields)
    if stray_delimiter or "\x1e" in text or "\x1d" in text:
        raise RecordError(f"Field {tag} holds a character that ISO 2709 uses as a separator.")
    content = text.encode() + b"\x1e"
    if len(content) > _MAX_FIELD_BYTES:
        raise RecordError(
            f"Field {tag} has {len(content):,} bytes; ISO 2709 allows 9,999. {_ADVICE}"
        )
    return content


def _data_field(field: Field, warnings: list[str]) -> str:
    text = markers = field.indicators.ljust(2)
    if len(markers) > 2:
        raise RecordError(f"Field {field.tag} has more than two indicators.")
    for code, value in field.subfields:
        if len(code) != 1:
            raise RecordError(
                f"Field {field.tag} has a subfield code that is not one character. {_ADVICE}"
            )
        markers += code
        text += f"\x1f{code}{value}"
    if not markers.isascii():
        warnings.append(f"Field {field.tag} has an indicator or subfield code that is not ASCII.")
    return text


ISO2709_WRITER = Writer("application/marc", ".mrc", _serialise)
