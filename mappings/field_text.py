"""A field as one line of text, as cataloguers type it: $a Silent spring / $c Rachel Carson."""

import re

from mappings.record import Field, control_field

DOLLAR = "{dollar}"

_BRACED_DOLLAR = "{lcub}dollar}"
_SPACED_CODE = re.compile(r"(?<![^\s:;/=,.])\$(\S(?!\S)|[a-z]|[0-9](?=[A-Za-z(]))")
_ANY_CODE = re.compile(r"\$(\S)")
_BLANK_MARKS = str.maketrans("_#\\", "   ")


def text_of(field: Field) -> str:
    if field.data is not None:
        return field.data
    return " ".join(f"${code} {_escaped(value)}".rstrip() for code, value in field.subfields)


def line_of(field: Field) -> str:
    indicators = "" if field.data is not None else f"{shown_indicators(field)} "
    return f"{field.tag} {indicators}{text_of(field)}"


def shown_indicators(field: Field) -> str:
    return "" if field.data is not None else field.indicators.ljust(2).replace(" ", "_")


def subfields_of(text: str) -> list[tuple[str, str]]:
    """A code has a blank or an ISBD mark before it, and $12.50 is a price. Text with no code is $a.

    Where the line starts like $aTitle, every $ starts a subfield, as in MarcEdit.
    """
    text = text.strip()
    is_compact = re.match(r"\$(?:[a-z]\S|[0-9][A-Za-z(]|6[0-9]{3}-)", text)
    first, *rest = (_ANY_CODE if is_compact else _SPACED_CODE).split(text)
    pairs = [*([("a", first)] if first.strip() else []), *zip(rest[::2], rest[1::2], strict=True)]
    return [(code, _unescaped(value.strip())) for code, value in pairs]


def field_of(tag: str, indicators: str, text: str, *, is_control: bool) -> Field:
    if is_control:
        return control_field(tag, text)
    return Field(tag, indicators.translate(_BLANK_MARKS).ljust(2), subfields_of(text))


def _escaped(value: str) -> str:
    return _SPACED_CODE.sub(lambda match: DOLLAR + match[1], value.replace(DOLLAR, _BRACED_DOLLAR))


def _unescaped(text: str) -> str:
    return text.replace(DOLLAR, "$").replace(_BRACED_DOLLAR, DOLLAR)
