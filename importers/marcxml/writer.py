"""Records as MARCXML in UTF-8."""

import re

from importers.errors import RecordError
from importers.leader import normal_leader
from importers.writing import Writer, Written
from mappings.record import Field, Record

NAMESPACE = "http://www.loc.gov/MARC21/slim"

_FORBIDDEN = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# A parser would turn a literal tab or line break in an attribute into a blank.
_ATTRIBUTE_ESCAPES = {ord(character): f"&#{ord(character)};" for character in '&<>"\t\n\r'}


def _serialise(record: Record) -> Written:
    warnings: list[str] = []
    leader = normal_leader(record.leader, record.fields, warnings)
    # Each record declares the namespace, so that it can stand alone in SRU or OAI-PMH.
    parts = [f'<record xmlns="{NAMESPACE}">\n  <leader>{_text(leader)}</leader>\n']
    for field in record.fields:
        element, removed = _FORBIDDEN.subn("", _element(field))
        if removed:
            warnings.append(f"Field {field.tag} has a character XML cannot hold; it was left out.")
        parts.append(element)
    parts.append("</record>\n")
    return Written("".join(parts).encode(), list(dict.fromkeys(warnings)))


def _element(field: Field) -> str:
    tag = _attribute(field.tag)
    if field.data is not None:
        return f'  <controlfield tag="{tag}">{_text(field.data)}</controlfield>\n'
    if len(field.indicators) > 2:
        raise RecordError(f"Field {field.tag} has more than two indicators.")
    first, second = map(_attribute, field.indicators.ljust(2))
    subfields = "".join(
        f'    <subfield code="{_attribute(code)}">{_text(value)}</subfield>\n'
        for code, value in field.subfields
    )
    return f'  <datafield tag="{tag}" ind1="{first}" ind2="{second}">\n{subfields}  </datafield>\n'


def _text(value: str) -> str:
    value = value.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return value.replace("\r", "&#13;")


def _attribute(value: str) -> str:
    return value if value.isalnum() else value.translate(_ATTRIBUTE_ESCAPES)


MARCXML_WRITER = Writer(
    "application/marcxml+xml",
    ".xml",
    _serialise,
    header=f'<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="{NAMESPACE}">\n'.encode(),
    footer=b"</collection>\n",
)
