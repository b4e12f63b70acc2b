"""MARCXML that its schema accepts. A harvester that validates refuses a page for one record."""

import re

from importers.errors import RecordError
from importers.leader import normal_leader
from importers.marcxml.writer import MARCXML_WRITER, NAMESPACE, field_elements
from importers.writing import Writer, Written
from mappings.record import Field, Record

SCHEMA = "http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd"

_OPENING = (
    f'<record xmlns="{NAMESPACE}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
    f' xsi:schemaLocation="{NAMESPACE} {SCHEMA}">\n'
)
_CONTROL_TAG = re.compile("00[1-9A-Za-z]")
_DATA_TAG = re.compile("(?!00)(?:[0-9A-Z]{3}|[0-9a-z]{3})")
_CODE = re.compile("(?![@|])[!-~]")
_NO_LETTER_OR_DIGIT = re.compile("[^0-9A-Za-z]")
_TEXT = "a"


def _serialise(record: Record) -> Written:
    warnings: list[str] = []
    leader = _NO_LETTER_OR_DIGIT.sub(" ", normal_leader(record.leader, record.fields, warnings))
    leader = f"{leader[:6]}{leader[6].strip() or _TEXT}{leader[7:20]}4500"
    fields = [f for f in record.fields if f.data is not None and _CONTROL_TAG.fullmatch(f.tag)]
    fields += filter(None, map(_data_field, record.fields))
    if not fields:
        raise RecordError("The record has no field that MARCXML can hold.")
    text = f"{_OPENING}  <leader>{leader}</leader>\n{field_elements(fields, warnings)}</record>\n"
    return Written(text.encode(), warnings)


def _data_field(field: Field) -> Field | None:
    subfields = [each for each in field.subfields if _CODE.fullmatch(each[0])]
    if not subfields or not _DATA_TAG.fullmatch(field.tag):
        return None
    return Field(field.tag, _NO_LETTER_OR_DIGIT.sub(" ", field.indicators).lower(), subfields)


CONFORMING_WRITER = Writer(MARCXML_WRITER.media_type, MARCXML_WRITER.suffix, _serialise)
