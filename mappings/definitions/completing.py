"""What a format does to a record when a cataloguer saves it. Imports keep what they are given."""

from collections.abc import Callable

from mappings.definitions.model import ANY, Definition
from mappings.dictionary.model import Format
from mappings.field_text import subfields_of
from mappings.record import Field, Record, control_field
from mappings.selectors import LEADER

Generate = Callable[[str], str]
"""Gives the value for a definition's `generated`."""

_AT_EVERY_SAVE = ("now", "user")


def completed(
    record: Record, record_format: Format, generate: Generate
) -> tuple[Record, list[int | None]]:
    """The record to store, and for each of its fields the place that it had in `record`."""
    definitions = record_format.definitions.by_tag
    fields: list[tuple[int | None, Field]] = [
        (place, kept)
        for place, field in enumerate(record.fields)
        if (kept := _without_empties(field))
    ]
    present = {field.tag for _, field in fields}
    for tag, definition in definitions.items():
        if (
            tag not in (*present, LEADER)
            and definition.in_use
            and (definition.default or definition.generated)
        ):
            before = sum(field.tag < tag for _, field in fields)
            fields.insert(before, (None, _new_field(tag, definition)))
    fields = [
        (
            place,
            _completed(field, definitions[field.tag], record_format, generate)
            if field.tag in definitions
            else field,
        )
        for place, field in fields
    ]
    order = record_format.field_order

    def rank(each: tuple[int | None, Field]) -> int:
        return next((n for n, s in enumerate(order) if s.matches_tag(each[1].tag)), len(order))

    fields.sort(key=rank)
    return Record(record.leader, [field for _, field in fields]), [place for place, _ in fields]


def _without_empties(field: Field) -> Field | None:
    if field.data is not None:
        return field if field.data.strip() else None
    subfields = [(code, value) for code, value in field.subfields if value.strip()]
    return Field(field.tag, field.indicators, subfields) if subfields else None


def _new_field(tag: str, definition: Definition) -> Field:
    if definition.subfields is None:
        return control_field(tag, "")
    indicators = "".join(next(iter(each)) for each in (definition.ind1, definition.ind2))
    return Field(tag, indicators.replace(ANY, " "), subfields_of(definition.default))


def _completed(
    field: Field, definition: Definition, record_format: Format, generate: Generate
) -> Field:
    if field.data is not None:
        return control_field(field.tag, _value(field.data, definition, generate))
    subfields, codes = list(field.subfields), {code for code, _ in field.subfields}
    for code, its in (definition.subfields or {}).items():
        if code not in (*codes, ANY) and its.in_use and (its.default or its.generated):
            subfields.append((code, ""))
    if definition.language_dependent and record_format.language_subfield not in codes:
        subfields.append((record_format.language_subfield, record_format.default_language))
    subfields = [
        (code, _value(value, known, generate) if (known := definition.subfield(code)) else value)
        for code, value in subfields
    ]
    if order := definition.subfield_order:
        subfields.sort(key=lambda each: order.index(each[0]) if each[0] in order else len(order))
    # A full stop would spoil a date or a code.
    strict = {code for code, its in (definition.subfields or {}).items() if its.limits_its_value}
    if lettered := [n for n, (c, _) in enumerate(subfields) if c.isalpha() and c not in strict]:
        for n, before, after in (
            (lettered[0], definition.punctuation_before, ""),
            (lettered[-1], "", definition.punctuation_after),
        ):
            subfields[n] = subfields[n][0], _punctuated(subfields[n][1], before, after)
    return Field(field.tag, field.indicators, subfields)


def _value(value: str, definition: Definition, generate: Generate) -> str:
    if definition.generated and (not value or definition.generated in _AT_EVERY_SAVE):
        value = generate(definition.generated)
    value = definition.unpunctuated(value or definition.default)
    if definition.fill or definition.right_justified:
        width = definition.fixed_length or definition.minimum_length or 0
        value = (value.rjust if definition.right_justified else value.ljust)(
            width, definition.fill or " "
        )
    return _punctuated(value, definition.punctuation_before, definition.punctuation_after)


def _punctuated(value: str, before: str, after: str) -> str:
    value = value if value.startswith(before) else before + value
    return value if value.endswith(after) else value + after
