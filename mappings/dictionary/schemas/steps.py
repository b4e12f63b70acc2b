"""A step of a mechanism set."""

from typing import Any

from marshmallow import ValidationError

from analyzers import options
from analyzers.mechanism_set import Step
from analyzers.mechanisms import MECHANISMS
from analyzers.phrasing import gettext
from mappings.dictionary import shapes
from mappings.dictionary.shapes import Raw, Shape

_KEY = "mechanism"


def _option_shape(option: options.Option) -> Shape:
    default = str(option.default or "")
    match option:
        case options.Choice():
            return shapes.Choice(option.choices, default)
        case options.Count():
            return shapes.Text("number", default=default)
        case options.Marks():
            return shapes.ListOf(shapes.Text("code"), may_be_empty=bool(option.default))
        case options.ListNames():
            return shapes.ListOf(shapes.Reference((f"{option.kind}_lists",)))
    return shapes.Text("exact", default=default)


def _in_full(raw: Raw) -> Raw:
    if not isinstance(raw, dict):
        return {_KEY: raw}
    mechanism, given = next(iter(raw.items()))
    return {_KEY: mechanism, **(given if isinstance(given, dict) else {})}


def _in_short(raw: Raw) -> Raw:
    given = {name: value for name, value in raw.items() if name != _KEY}
    return {raw.get(_KEY, ""): given} if given else raw.get(_KEY, "")


def _shape() -> Shape:
    groups = {
        name: shapes.Group(
            {
                option.name: shapes.Setting(
                    _option_shape(option), option.help, option.default is None
                )
                for option in mechanism.options
            },
            help=mechanism.help,
        )
        for name, mechanism in MECHANISMS.items()
    }
    return shapes.Spelled(shapes.Variants(_KEY, groups), _in_full, _in_short)


@shapes.shaped(_shape)
def step(value: Any) -> Step:
    if isinstance(value, str):
        return Step(value)
    if isinstance(value, dict) and len(value) == 1:
        [(mechanism, given)] = value.items()
        if isinstance(given, dict) or given == "":
            return Step(mechanism, given or {})
    raise ValidationError(gettext("Write a step as '- uppercase' or '- pad: {width: 6}'."))
