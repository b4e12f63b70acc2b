"""Restrictions, partial indexes and virtual files."""

from typing import Any

from marshmallow import ValidationError

from mappings.dictionary import model
from mappings.dictionary.fields import (
    Value,
    characters,
    flag,
    listed,
    name,
    one_of,
    sources_setting,
    text,
)
from mappings.dictionary.schemas.indexes import OfferedSchema


class RestrictionSchema(OfferedSchema):
    result = model.Restriction
    in_use = Value(flag, "Whether it can be used at all. Default: true.")
    sources = sources_setting(
        "The first that gives a value is used. Only for language, published_from, published_to, "
        "pages, price and calendar_date; a format's `items` and `technical_data` serve the others.",
        required=False,
    )


def _patterns(value: Any) -> tuple[str, ...]:
    if not (patterns := listed(lambda each: characters(text(each)))(value)):
        raise ValidationError('Give at least one pattern, or "*" for all.')
    return patterns


class PartialIndexSchema(OfferedSchema):
    result = model.PartialIndex
    database = Value(name, "The database that it is a part of.", required=True)
    locations = Value(_patterns, "Patterns such as `BIB/A` and `BIB/*`. Default: all.")
    material_types = Value(_patterns, "Patterns such as `YF` and `Y*`. Default: all.")


class VirtualFileSchema(OfferedSchema):
    result = model.VirtualFile
    database = Value(name, "The database that it is a part of.", required=True)
    query = Value(text, "The query that its records match.", required=True)
    syntax = Value(one_of(*model.SYNTAXES), "One of simple, ccl and cql. Default: ccl.")
