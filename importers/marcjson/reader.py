"""One record from MARC-in-JSON."""

from typing import Any

from importers.errors import RecordError
from mappings.record import Field, Record, control_field


def record_from_json(given: Any) -> Record:
    """Raises RecordError with the place of the fault."""
    if not isinstance(given, dict) or not isinstance(given.get("fields"), list):
        raise RecordError("A record is an object with 'leader' and a list 'fields'.")
    if not isinstance(given.get("leader"), str):
        raise RecordError("The record needs a 'leader', as text.")
    return Record(
        given["leader"], [_field(f"Field {n}", each) for n, each in enumerate(given["fields"], 1)]
    )


def _field(place: str, given: Any) -> Field:
    tag, content = _only_entry(place, given, '{"245": ...}')
    if isinstance(content, str):
        return control_field(tag, content)
    if not isinstance(content, dict) or not isinstance(content.get("subfields"), list):
        raise RecordError(f"{place} is neither text nor an object with a list 'subfields'.")
    if unknown := content.keys() - {"ind1", "ind2", "subfields"}:
        raise RecordError(f"{place} has '{min(unknown)}', which is not ind1, ind2 or subfields.")
    indicators = [content.get(name, " ") for name in ("ind1", "ind2")]
    if not all(isinstance(each, str) and len(each) <= 1 for each in indicators):
        raise RecordError(f"{place} has an indicator that is not one character of text.")
    subfields = [
        _only_entry(f"A subfield of {place.lower()}", each, '{"a": "text"}')
        for each in content["subfields"]
    ]
    if not all(len(code) == 1 and isinstance(value, str) for code, value in subfields):
        raise RecordError(f"{place} has a subfield that is not a code of one character with text.")
    return Field(tag, "".join(each or " " for each in indicators), subfields)


def _only_entry(place: str, given: Any, example: str) -> tuple[str, Any]:
    if not isinstance(given, dict) or len(given) != 1:
        raise RecordError(f"{place} is not an object with one entry, like {example}.")
    return next(iter(given.items()))
