"""Choosing a record's encoding by its bytes, and saying so where its label disagrees."""

from importers import unimarc
from importers.encodings.guessing import unknown_encoding
from importers.encodings.iso5426_evidence import could_be_iso5426, looks_like_iso5426
from importers.encodings.marc8 import ESCAPE
from importers.encodings.marc8_evidence import Neighbours, could_be_marc8, looks_like_marc8
from importers.encodings.names import ISO5426, MARC8
from importers.encodings.text import decode_as
from importers.encodings.utf8 import decode_if_utf8
from importers.iso2709.fields import read_fields
from importers.iso2709.structure import Structure
from mappings.record import Field


def decode_fields(
    structure: Structure, encoding: str | None, neighbours: Neighbours, warnings: list[str]
) -> list[Field]:
    data = b"\x1e".join(structure.contents)
    if encoding is not None:
        return _decode_as(encoding, structure, warnings)
    if data.isascii():
        if _is_seven_bit_marc8(data, structure):
            return _as_detected_marc8(structure, warnings)
        return read_fields(structure.tags, data.decode("ascii").split("\x1e"), warnings)
    text = decode_if_utf8(data, warnings)
    if text is not None:
        fields = read_fields(structure.tags, text.split("\x1e"), warnings)
        _check_utf8_label(structure.leader, fields, warnings)
        return fields
    claims_iso_5426 = unimarc.ISO_5426 in (_unimarc_character_sets(structure) or ())
    if not claims_iso_5426 and looks_like_marc8(data, neighbours):
        return _as_detected_marc8(structure, warnings)
    if neighbours is Neighbours.MARC8 and structure.leader[9] == " " and could_be_marc8(data):
        warnings.append("The encoding is in doubt; it was read as MARC-8, like the other records.")
        return _decode_as(MARC8, structure, warnings)
    if looks_like_iso5426(data):
        if not claims_iso_5426:
            warnings.append("The record does not say so, but its text is ISO 5426.")
        return _decode_as(ISO5426, structure, warnings)
    if neighbours is Neighbours.ISO5426 and could_be_iso5426(data):
        warnings.append(
            "The encoding is in doubt; it was read as ISO 5426, like the other records."
        )
        return _decode_as(ISO5426, structure, warnings)
    raise unknown_encoding(data, claims_iso_5426=claims_iso_5426)


def _decode_as(encoding: str, structure: Structure, warnings: list[str]) -> list[Field]:
    texts = [
        decode_as(encoding, content, warnings, f"Field {tag}")
        for tag, content in zip(structure.tags, structure.contents, strict=True)
    ]
    return read_fields(structure.tags, texts, warnings)


def _is_seven_bit_marc8(data: bytes, structure: Structure) -> bool:
    if structure.leader[9] == "a":
        return b"\x1b" in data and len(ESCAPE.findall(data)) == data.count(b"\x1b")
    return (b"\x1b" in data or b"&#x" in data) and _unimarc_character_sets(structure) is None


def _as_detected_marc8(structure: Structure, warnings: list[str]) -> list[Field]:
    fields = _decode_as(MARC8, structure, warnings)
    if unimarc.is_unimarc(structure.leader, fields):
        warnings.append("The record is UNIMARC, but its text is MARC-8 and was read as such.")
    elif structure.leader[9] == "a":
        warnings.append("The leader says UTF-8, but the text is MARC-8 and was read as such.")
    return fields


def _check_utf8_label(leader: str, fields: list[Field], warnings: list[str]) -> None:
    if not unimarc.is_unimarc(leader, fields):
        if leader[9] != "a":
            warnings.append("The leader says MARC-8, but the text is UTF-8 and was read as such.")
        return
    declared = unimarc.declared_character_sets(fields)
    if declared and unimarc.UNICODE not in declared:
        claim = "ISO 5426" if unimarc.ISO_5426 in declared else "another character set"
        warnings.append(f"Field 100 says {claim}, but the text is UTF-8 and was read as such.")


def _unimarc_character_sets(structure: Structure) -> list[str] | None:
    """What a UNIMARC record declares, or None for any other record."""
    if "008" in structure.tags:
        return None
    texts = [content.decode("latin-1") for content in structure.contents]
    fields = read_fields(structure.tags, texts, [])
    if unimarc.is_unimarc(structure.leader, fields):
        return unimarc.declared_character_sets(fields)
    return None
