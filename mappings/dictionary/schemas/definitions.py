"""The fields of a format."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from typing import Any

from marshmallow import ValidationError, validates_schema

from analyzers.phrasing import gettext
from mappings.definitions.model import ANY, NUMBER_PREFIX, Definition, Rule, Values
from mappings.definitions.values import LANGUAGE_CODES, TESTS, TYPES
from mappings.dictionary import fields as read
from mappings.dictionary.fields import (
    EntrySchema,
    Value,
    character,
    characters,
    criterion,
    entry_of,
    flag,
    keyed,
    listed,
    name,
    number,
    one_of,
    pattern,
    text,
    wording,
    wording_setting,
)
from mappings.dictionary.shapes import MapOf, Mention, Raw, Spelled, Text, or_just, shape_of, shaped
from mappings.wording import Wording

_NOT_REPEATABLE = " (NR)"
_GENERATORS = ("now", "today", "id", "user")
_ON_A_VALUE = ("generated", "fill", "right_justified")

_count = number(int, 0, 9999)
_length = number(int, 1, 99_999)


def _with_wordings(raw: Raw) -> Raw:
    codes = raw if isinstance(raw, list) else [raw]
    return raw if isinstance(raw, dict) else dict.fromkeys(map(str, codes), "")


def _just_codes(raw: Raw) -> Raw:
    return {code: each or code for code, each in raw.items()} if any(raw.values()) else list(raw)


_VALUES = Spelled(MapOf(Text("code"), shape_of(wording)), _with_wordings, _just_codes)


@shaped(_VALUES)
def _values(value: Any) -> Values:
    given = (
        keyed(wording, key=text)(value)
        if isinstance(value, dict)
        else dict.fromkeys(listed(text)(value))
    )
    return {
        code.replace("_", " ") if not code.strip("_|") else code: each
        for code, each in given.items()
    }


@shaped(Spelled(_VALUES, lambda raw: list(raw) if isinstance(raw, str) else raw))
def _indicator(value: Any) -> Values:
    values = _values(list(text(value)) if isinstance(value, str) else value)
    if not values or any(len(each) != 1 for each in values):
        raise ValidationError(
            gettext("Give single characters, such as 0, 1 and _, with or without wordings.")
        )
    return values


def _number_in(generated: str) -> Iterator[Mention]:
    if generated.startswith(NUMBER_PREFIX):
        yield "numbers", generated.removeprefix(NUMBER_PREFIX)


@shaped(Text("code", _GENERATORS, mentions=_number_in))
def _generated(value: Any) -> str:
    if text(value).startswith(NUMBER_PREFIX):
        return NUMBER_PREFIX + name(value.removeprefix(NUMBER_PREFIX))
    return one_of(*_GENERATORS, f"{NUMBER_PREFIX}NAME")(value)


class _ValueSchema(EntrySchema):
    type = Value(one_of(*TYPES), f"One of {', '.join(TYPES)}. Default: text.")
    pattern = Value(pattern, "Counts and classes that the value must fit, such as `3L`.")
    values = Value(_values, "The valid values, or those with their wordings; `_` is a blank.")
    value_list = Value(
        entry_of("code_lists", "databases", also=(LANGUAGE_CODES,)),
        "A code list, `languages`, or a database that is an authority list.",
    )


class _RuledSchema(_ValueSchema):
    in_use = Value(flag, "Whether it may occur. Default: true.")
    mandatory = Value(flag, "Whether it must occur. Default: false.")
    minimum = Value(_count, "How often it must occur.")
    maximum = Value(
        number(int, 1, 9999), "How often it may occur. A wording that ends in `(NR)` means 1."
    )
    fixed_length = Value(_length, "The number of characters.")
    minimum_length = Value(_length, "The fewest characters.")
    maximum_length = Value(_length, "The most characters.")
    test = Value(one_of(*TESTS), f"A test of its first word: one of {', '.join(TESTS)}.")


def _rule(criterion: Any, **changes: Any) -> Rule:
    if not changes:
        raise ValidationError(gettext("Add what then holds, such as 'mandatory: true'."))
    return Rule(criterion, changes)


class RuleSchema(_RuledSchema):
    result = _rule
    criterion = Value(criterion, "Where the rule's settings hold.", required=True, key="if")


def _definition(**settings: Any) -> Definition:
    if (label := settings["wording"]).en.endswith(_NOT_REPEATABLE):
        settings = {
            "maximum": 1,
            **settings,
            "wording": Wording(label.en.removesuffix(_NOT_REPEATABLE), label.nl, label.fr),
        }
    return Definition(**settings)


def _short_or(schema: type[EntrySchema]) -> Any:
    """A definition may be just its wording."""
    made = cache(schema)

    @shaped(lambda: or_just("wording", made().shape))
    def read_one(value: Any) -> Any:
        if isinstance(value, str):
            return _definition(wording=wording(value))
        # Most have nothing else, and a schema takes long. It is still what words a fault.
        if isinstance(value, dict) and value.keys() == {"wording"}:
            with suppress(ValidationError):
                return _definition(wording=wording(value["wording"]))
        return made().load(value)

    return read_one


def _span(value: str) -> tuple[int, int]:
    match = re.fullmatch("([0-9]{1,4})(?:-([0-9]{1,4}))?", value)
    if not match or int(match[1]) > int(match[2] or match[1]):
        raise ValidationError(gettext("Write positions like 6 or 35-37, counted from 0."))
    return int(match[1]), int(match[2] or match[1])


class PositionSchema(_ValueSchema):
    result = _definition
    has_own_page = True
    wording = wording_setting()
    definition = Value(read.wording, "What it means, as help in the editor.")
    examples = Value(listed(text), "Examples, as help in the editor.")


class SubfieldSchema(PositionSchema, _RuledSchema):
    comments = Value(text, "The library's own notes, shown with the help.")
    unique = Value(flag, "Whether no two records of a database may share a value. Default: false.")
    modifiable = Value(flag, "Whether a saved value can be changed or removed. Default: true.")
    default = Value(characters, "What a save fills in where it is absent.")
    generated = Value(
        _generated,
        "What a save fills in: `id`, `today` or `number NAME` where it is absent; "
        "`now` or `user` always.",
    )
    fill = Value(
        character, "The character with which a save pads it to its fixed or minimum length."
    )
    right_justified = Value(flag, "Whether it is padded on the left. Default: false.")
    punctuation_before = Value(characters, "What a save puts before it, where that is not there.")
    punctuation_after = Value(characters, "What a save puts after it, where that is not there.")
    rules = Value(listed(RuleSchema().load), "Settings that hold only `if` a criterion does.")
    positions = Value(
        keyed(_short_or(PositionSchema), key=_span), "Definitions by position, such as 35-37."
    )

    @validates_schema
    def _has_a_width(self, data: dict[str, Any], **kwargs: Any) -> None:
        if (data.get("fill") or data.get("right_justified")) and not data.keys() & {
            "fixed_length",
            "minimum_length",
        }:
            raise ValidationError(gettext("Add a fixed_length or minimum_length to pad it to."))


class FieldSchema(SubfieldSchema):
    main = ("ind1", "ind2", "subfields")
    ind1 = Value(
        _indicator,
        f"Its values, or those with their wordings; `_` is a blank and `{ANY}` anything.",
    )
    ind2 = Value(_indicator, "The same for the second indicator.")
    subfields = Value(
        keyed(_short_or(SubfieldSchema), key=character),
        f"Definitions by code; `{ANY}` stands for any other. "
        "A field without them is a control field.",
    )
    subfield_order = Value(text, "The order in which a save puts the subfields, such as `abnpc`.")
    language_dependent = Value(flag, "Whether it occurs once for each language. Default: false.")

    @validates_schema
    def _fits_its_kind(self, data: dict[str, Any], **kwargs: Any) -> None:
        if "subfields" in data:
            misplaced, fix = (
                data.keys() & {*_ON_A_VALUE, "positions"},
                gettext("Set this on a subfield."),
            )
        else:
            misplaced = data.keys() & {"ind1", "ind2", "subfield_order", "language_dependent"}
            fix = gettext("A control field has none. Add 'subfields', or remove this.")
        if misplaced:
            raise ValidationError(fix, min(misplaced))


read_definition = _short_or(FieldSchema)
read_definitions = keyed(read_definition, key=text)
