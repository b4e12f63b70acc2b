"""Records as MARC-in-JSON, one a line."""

from typing import Any

import msgspec

from importers.leader import normal_leader
from importers.writing import Writer, Written
from mappings.record import Field, Record

# JSON allows these in a string, but some programs end a line at them.
_LINE_SEPARATORS = {
    character.encode(): b"\\u%04x" % ord(character) for character in "\x85\u2028\u2029"
}


def marc_in_json(record: Record) -> dict[str, Any]:
    return {
        "leader": normal_leader(record.leader, record.fields, []),
        "fields": [{field.tag: _content(field)} for field in record.fields],
    }


def _content(field: Field) -> str | dict[str, Any]:
    if field.data is not None:
        return field.data
    return {
        "ind1": field.indicators[:1] or " ",
        "ind2": field.indicators[1:] or " ",
        "subfields": [{code: value} for code, value in field.subfields],
    }


def _serialise(record: Record) -> Written:
    line = msgspec.json.encode(marc_in_json(record))
    for separator, escape in _LINE_SEPARATORS.items():
        line = line.replace(separator, escape)
    return Written(line + b"\n", [])


JSON_WRITER = Writer("application/x-ndjson", ".ndjson", _serialise)
