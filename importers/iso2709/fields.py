"""A field's text as indicators and subfields."""

import re

from mappings.record import Field, control_field

_find_subfields = re.compile(r"\x1f([^\x1f])([^\x1f]*)").findall
_INDICATORS = re.compile(r"[\d #|\\]{2}")


def read_fields(tags: list[str], texts: list[str], warnings: list[str]) -> list[Field]:
    return [
        Field(tag, text[:2], _find_subfields(text))
        if text.find("\x1f") == 2
        else Field(tag, "", [], text)
        if tag[:2] == "00"
        else _irregular_field(tag, text, warnings)
        for tag, text in zip(tags, texts, strict=True)
    ]


def _irregular_field(tag: str, text: str, warnings: list[str]) -> Field:
    opening, delimiter, _ = text.partition("\x1f")
    if not delimiter and not tag.isdigit():
        # Local control fields, such as Aleph's FMT.
        return control_field(tag, text)
    subfields = _find_subfields(text)
    if len(opening) == 2:
        return Field(tag, opening, subfields)
    if len(opening) < 2:
        warnings.append(f"Field {tag} lacks indicators; blanks were added.")
        return Field(tag, opening.ljust(2), subfields)
    indicators, loose = (
        (opening[:2], opening[2:]) if _INDICATORS.match(opening) else ("  ", opening)
    )
    if loose.isspace():
        warnings.append(f"Field {tag} has blanks after its indicators; they were left out.")
        return Field(tag, indicators, subfields)
    warnings.append(f"Field {tag} has text outside any subfield; it was put in $a.")
    return Field(tag, indicators, [("a", loose), *subfields])
