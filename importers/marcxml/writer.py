"""Records as MARCXML in UTF-8."""

from importers.errors import RecordError
from importers.leader import normal_leader
from importers.markup.escaping import without_forbidden, xml_attribute, xml_text
from importers.writing import Writer, Written
from mappings.record import Field, Record

NAMESPACE = "http://www.loc.gov/MARC21/slim"


def _serialise(record: Record) -> Written:
    warnings: list[str] = []
    leader = normal_leader(record.leader, record.fields, warnings)
    # Each record declares the namespace, so that it can stand alone in SRU or OAI-PMH.
    opening = f'<record xmlns="{NAMESPACE}">\n  <leader>{xml_text(leader)}</leader>\n'
    text = f"{opening}{field_elements(record.fields, warnings)}</record>\n"
    return Written(text.encode(), list(dict.fromkeys(warnings)))


def field_elements(fields: list[Field], warnings: list[str]) -> str:
    return "".join(without_forbidden(_element(each), each.tag, warnings) for each in fields)


def _element(field: Field) -> str:
    tag = xml_attribute(field.tag)
    if field.data is not None:
        return f'  <controlfield tag="{tag}">{xml_text(field.data)}</controlfield>\n'
    if len(field.indicators) > 2:
        raise RecordError(f"Field {field.tag} has more than two indicators.")
    first, second = map(xml_attribute, field.indicators.ljust(2))
    subfields = "".join(
        f'    <subfield code="{xml_attribute(code)}">{xml_text(value)}</subfield>\n'
        for code, value in field.subfields
    )
    return f'  <datafield tag="{tag}" ind1="{first}" ind2="{second}">\n{subfields}  </datafield>\n'


MARCXML_WRITER = Writer(
    "application/marcxml+xml",
    ".xml",
    _serialise,
    header=f'<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="{NAMESPACE}">\n'.encode(),
    footer=b"</collection>\n",
)
