"""One ISO 2709 record, from bytes."""

import re

from importers.encodings.marc8_evidence import Neighbours
from importers.iso2709.decoding import decode_fields
from importers.iso2709.structure import read_structure
from importers.leader import normal_leader
from importers.reading import Reading, reading, refuse_oversize
from mappings.record import Record

_DELIMITER_WITHOUT_CODE = re.compile(rb"\x1f[\x1d-\x1f]")


def parse_record(
    data: bytes, encoding: str | None = None, neighbours: Neighbours = Neighbours.UNKNOWN
) -> Reading:
    refuse_oversize(data)
    warnings: list[str] = []
    structure = read_structure(data, warnings)
    fields = decode_fields(structure, encoding, neighbours, warnings)
    if _DELIMITER_WITHOUT_CODE.search(data):
        warnings.append("A subfield delimiter with nothing after it was left out.")
    leader = normal_leader(structure.leader, fields, warnings)
    return reading(Record(leader, fields), warnings)
