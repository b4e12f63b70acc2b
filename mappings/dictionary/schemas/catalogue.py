"""The catalogue's own settings, and its databases."""

from typing import Any

from marshmallow import ValidationError

from mappings.dictionary import model
from mappings.dictionary.fields import EntrySchema, Value, flag, name, number, wording_setting


def _format_version(value: Any) -> int:
    if value != str(model.FORMAT_VERSION):
        raise ValidationError(
            f"This Panizzi reads version {model.FORMAT_VERSION}, not {value}. "
            "Upgrade Panizzi, or start from 'panizzi dictionary export'."
        )
    return model.FORMAT_VERSION


class CatalogueSchema(EntrySchema):
    result = dict
    format_version = Value(_format_version, "The version of these files' format.", required=True)
    wording = wording_setting("The catalogue's name, by language: en, nl, fr.")
    default_index = Value(name, "The index for words with no index before them.", required=True)
    partial_indexes = Value(
        flag,
        "Whether partial indexes narrow; if not, each holds its whole database. Default: true.",
    )


class DatabaseSchema(EntrySchema):
    result = model.Database
    number = Value(
        number(int, 2, model.HIGHEST_DATABASE),
        "The number before the point in its records' ids. 1 is reserved.",
        required=True,
    )
    wording = wording_setting()
    format = Value(name, "The format of its records.", required=True)
    opac = Value(flag, "Whether anonymous callers see it. Default: true.")
