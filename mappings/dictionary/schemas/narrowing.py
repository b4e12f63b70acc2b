"""Restrictions, partial indexes and virtual files."""

from collections.abc import Callable
from typing import Any

from marshmallow import ValidationError

from analyzers.phrasing import gettext
from mappings.dictionary import model
from mappings.dictionary.fields import (
    Value,
    characters,
    entry_of,
    flag,
    listed,
    one_of,
    sources_setting,
    text,
)
from mappings.dictionary.schemas.indexes import OfferedSchema
from mappings.dictionary.shapes import ListOf, Text, shaped


class RestrictionSchema(OfferedSchema):
    result = model.Restriction
    in_use = Value(flag, "Whether it can be used at all. Default: true.")
    sources = sources_setting(
        "The first that gives a value is used. Only for language, published_from, published_to, "
        "pages, price and calendar_date; a format's `items` and `technical_data` serve the others.",
        required=False,
    )


def _patterns(code_list: str) -> Callable[[Any], tuple[str, ...]]:
    @shaped(ListOf(Text("code", suggested_from=code_list)))
    def read(value: Any) -> tuple[str, ...]:
        if not (patterns := listed(lambda each: characters(text(each)))(value)):
            raise ValidationError(gettext('Give at least one pattern, or "*" for all.'))
        return patterns

    return read


class PartialIndexSchema(OfferedSchema):
    result = model.PartialIndex
    database = Value(entry_of("databases"), "The database that it is a part of.", required=True)
    locations = Value(_patterns("locations"), "Patterns such as `BIB/A` and `BIB/*`. Default: all.")
    material_types = Value(
        _patterns("material_types"), "Patterns such as `YF` and `Y*`. Default: all."
    )


class VirtualFileSchema(OfferedSchema):
    result = model.VirtualFile
    database = Value(entry_of("databases"), "The database that it is a part of.", required=True)
    query = Value(text, "The query that its records match.", required=True)
    syntax = Value(one_of(*model.SYNTAXES), "One of simple, ccl and cql. Default: ccl.")
