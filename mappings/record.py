"""The record model. It knows no format: any tag, indicator and subfield code fits."""

import msgspec


class Field(msgspec.Struct, array_like=True, omit_defaults=True, gc=False):
    """A data field, or a control field where `data` is not None."""

    tag: str
    indicators: str = ""
    subfields: list[tuple[str, str]] = []
    data: str | None = None


class Record(msgspec.Struct, array_like=True, gc=False):
    """A leader and fields, in the order in which they were given."""

    leader: str
    fields: list[Field]


def control_field(tag: str, data: str) -> Field:
    return Field(tag, data=data)
