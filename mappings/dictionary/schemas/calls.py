"""A routine with its options, as a conversion profile writes it."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from marshmallow import ValidationError

from analyzers.options import suggest
from analyzers.phrasing import gettext, thousands
from mappings.conversions.routines import ROUTINES, Call, Option, compiled, date_codes
from mappings.dictionary.fields import (
    entry_of,
    keyed,
    listed,
    name,
    number,
    one_of,
    text,
)
from mappings.dictionary.shapes import (
    Group,
    Raw,
    Setting,
    Shape,
    Spelled,
    Text,
    Variants,
    shape_of,
    shaped,
)

_LONGEST_TEXT = 1000
count = number(int, 1, 9999)


@shaped(Text("exact"))
def any_text(value: Any) -> str:
    if value != "" and len(text(value)) > _LONGEST_TEXT:
        raise ValidationError(
            gettext("A text has at most %(most)s characters.", most=thousands(_LONGEST_TEXT))
        )
    if re.search("[\x1d-\x1f\ud800-\udfff]", value):
        raise ValidationError(
            gettext("A record cannot hold one of these characters. Leave it out.")
        )
    return str(value)


@shaped(Text("exact"))
def _pattern(value: Any) -> str:
    try:
        compiled(any_text(text(value)))
    except ValueError as error:
        raise ValidationError(
            gettext(
                "This is no pattern in RE2 syntax: %(error)s. RE2 has no look-ahead or "
                "back-reference.",
                error=error,
            )
        ) from None
    return str(value)


def _date_form(value: Any) -> str:
    codes = re.findall("%[Yymd]", date_codes(text(value)).replace("%%", "").lower())
    if not codes or len(codes) != len(set(codes)):
        raise ValidationError(
            gettext("Write a form with each of YYYY (or YY), MM and DD at most once.")
        )
    return str(value)


@shaped(Text("exact"))
def _some_text(value: Any) -> str:
    return any_text(text(value))


def _option_reader(option: Option) -> Callable[[Any], Any]:
    if isinstance(option.kind, tuple):
        return one_of(*option.kind)
    readers: dict[str, Callable[[Any], Any]] = {
        "texts": listed(_some_text),
        "number": count,
        "name": name,
        "pattern": _pattern,
        "date": _date_form,
        "dates": listed(_date_form),
    }
    return readers.get(option.kind, any_text)


def call_shape(own: Mapping[str, Setting]) -> Shape:
    """`own` are the settings that may stand beside the routine's options."""

    def setting(key: str, option: Option) -> Setting:
        read = entry_of("tables") if key == "table" else _option_reader(option)
        return Setting(shape_of(read), is_required=option.is_required)

    def in_full(raw: Raw) -> Raw:
        if not isinstance(raw, dict):
            return {"routine": raw}
        routine = next((key for key in raw if key not in own), None)
        if "routine" in raw or routine not in ROUTINES:
            return {"routine": "copy", **raw}
        first = dict.fromkeys(list(ROUTINES[routine].options)[:1], raw[routine])
        return {"routine": routine, **first, **{k: v for k, v in raw.items() if k != routine}}

    def in_short(raw: Raw) -> Raw:
        given = dict(raw)
        routine = given.pop("routine", "copy")
        first = next(iter(ROUTINES[routine].options), None) if routine in ROUTINES else None
        if first in given:
            return {routine: given.pop(first), **given}
        return {"routine": routine, **given} if given else routine

    groups = {
        name: Group(
            {**{key: setting(key, option) for key, option in routine.options.items()}, **own},
            main=tuple(routine.options),
            help=routine.help,
        )
        for name, routine in ROUTINES.items()
    }
    return Spelled(Variants("routine", groups), in_full, in_short)


@shaped(lambda: call_shape({}))
def routine_call(value: Any) -> Call:
    """`length`, `{append: x}`, or `{routine: append, text: x}`."""
    given = dict(value) if isinstance(value, dict) else {"routine": text(value)}
    if "routine" in given or not given:
        routine = one_of(*ROUTINES)(given.pop("routine", "copy"))
    else:
        routine = one_of(*ROUTINES)(next(iter(given)))
        main, first = given.pop(routine), next(iter(ROUTINES[routine].options), None)
        if first is None and main:
            raise ValidationError(
                gettext("'%(routine)s' takes no value. Write just its name.", routine=routine)
            )
        given |= {first: main} if first else {}
    known, options = ROUTINES[routine].options, dict[str, Any]()
    for key, each in given.items():
        if key not in known:
            fix = suggest(key, known) if known else gettext("It takes none.")
            raise ValidationError(
                {
                    key: [
                        gettext(
                            "'%(routine)s' has no such option. %(fix)s", routine=routine, fix=fix
                        )
                    ]
                }
            )
        options |= keyed(_option_reader(known[key]), key=text)({key: each})
    if missing := [key for key, each in known.items() if each.is_required and key not in options]:
        raise ValidationError(
            gettext("'%(routine)s' needs '%(option)s'. Add it.", routine=routine, option=missing[0])
        )
    groups = re.findall(r"\\([0-9])", options.get("by", "")) if "pattern" in options else []
    if groups and int(max(groups)) > compiled(options["pattern"]).groups:
        raise ValidationError(
            {"by": [gettext("The pattern has no group %(number)s.", number=max(groups))]}
        )
    return Call(routine, options)
