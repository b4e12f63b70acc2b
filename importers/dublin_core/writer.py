"""Records of the `dublin_core` format as oai_dc in UTF-8."""

import re

from importers.dublin_core.terms import ELEMENT_OF_TAG
from importers.errors import RecordError
from importers.markup.escaping import without_forbidden, xml_text
from importers.writing import Writer, Written
from mappings.record import Field, Record

ROOT = "dcCollection"

_LANGUAGE = re.compile("[A-Za-z]{1,8}(?:-[A-Za-z0-9]{1,8})*")
"""What the schema takes as xml:lang."""
_OAI_DC = "http://www.openarchives.org/OAI/2.0/oai_dc"
# Each record declares its namespaces, so that it can stand alone in SRU or OAI-PMH.
_OPENING = (
    f'<oai_dc:dc xmlns:oai_dc="{_OAI_DC}/" xmlns:dc="http://purl.org/dc/elements/1.1/"'
    ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
    f' xsi:schemaLocation="{_OAI_DC}/ {_OAI_DC}.xsd">\n'
)


def _serialise(record: Record) -> Written:
    warnings: list[str] = []
    elements = "".join(
        without_forbidden(_elements(field), field.tag, warnings)
        for field in record.fields
        if field.tag in ELEMENT_OF_TAG
    )
    if not elements:
        raise RecordError("The record has no Dublin Core elements.")
    return Written(f"{_OPENING}{elements}</oai_dc:dc>\n".encode(), list(dict.fromkeys(warnings)))


def _elements(field: Field) -> str:
    name = f"dc:{ELEMENT_OF_TAG[field.tag]}"
    language = dict(field.subfields).get("l", "").strip().replace("_", "-")
    attribute = f' xml:lang="{language}"' if _LANGUAGE.fullmatch(language) else ""
    return "".join(
        f"  <{name}{attribute}>{xml_text(value)}</{name}>\n"
        for code, value in field.subfields
        if code == "a" and value.strip()
    )


DC_WRITER = Writer(
    "application/xml",
    ".xml",
    _serialise,
    header=f'<?xml version="1.0" encoding="UTF-8"?>\n<{ROOT}>\n'.encode(),
    footer=f"</{ROOT}>\n".encode(),
)
