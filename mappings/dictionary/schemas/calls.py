"""A routine with its options, as a conversion profile writes it."""

import re
from collections.abc import Callable
from typing import Any

from marshmallow import ValidationError

from analyzers.options import suggest
from mappings.conversions.routines import ROUTINES, Call, Option, compiled, date_codes
from mappings.dictionary.fields import (
    keyed,
    listed,
    name,
    number,
    one_of,
    text,
)

_LONGEST_TEXT = 1000
count = number(int, 1, 9999)


def any_text(value: Any) -> str:
    if value != "" and len(text(value)) > _LONGEST_TEXT:
        raise ValidationError(f"A text has at most {_LONGEST_TEXT:,} characters.")
    if re.search("[\x1d-\x1f\ud800-\udfff]", value):
        raise ValidationError("A record cannot hold one of these characters. Leave it out.")
    return str(value)


def _pattern(value: Any) -> str:
    try:
        compiled(any_text(text(value)))
    except ValueError as error:
        raise ValidationError(
            f"This is no pattern in RE2 syntax: {error}. RE2 has no look-ahead or back-reference."
        ) from None
    return str(value)


def _date_form(value: Any) -> str:
    codes = re.findall("%[Yymd]", date_codes(text(value)).replace("%%", "").lower())
    if not codes or len(codes) != len(set(codes)):
        raise ValidationError("Write a form with each of YYYY (or YY), MM and DD at most once.")
    return str(value)


def _option_reader(option: Option) -> Callable[[Any], Any]:
    if isinstance(option.kind, tuple):
        return one_of(*option.kind)
    readers: dict[str, Callable[[Any], Any]] = {
        "texts": listed(lambda value: any_text(text(value))),
        "number": count,
        "name": name,
        "pattern": _pattern,
        "date": _date_form,
        "dates": listed(_date_form),
    }
    return readers.get(option.kind, any_text)


def routine_call(value: Any) -> Call:
    """`length`, `{append: x}`, or `{routine: append, text: x}`."""
    given = dict(value) if isinstance(value, dict) else {"routine": text(value)}
    if "routine" in given or not given:
        routine = one_of(*ROUTINES)(given.pop("routine", "copy"))
    else:
        routine = one_of(*ROUTINES)(next(iter(given)))
        main, first = given.pop(routine), next(iter(ROUTINES[routine].options), None)
        if first is None and main:
            raise ValidationError(f"'{routine}' takes no value. Write just its name.")
        given |= {first: main} if first else {}
    known, options = ROUTINES[routine].options, dict[str, Any]()
    for key, each in given.items():
        if key not in known:
            fix = suggest(key, known) if known else "It takes none."
            raise ValidationError({key: [f"'{routine}' has no such option. {fix}"]})
        options |= keyed(_option_reader(known[key]), key=text)({key: each})
    if missing := [key for key, each in known.items() if each.is_required and key not in options]:
        raise ValidationError(f"'{routine}' needs '{missing[0]}'. Add it.")
    groups = re.findall(r"\\([0-9])", options.get("by", "")) if "pattern" in options else []
    if groups and int(max(groups)) > compiled(options["pattern"]).groups:
        raise ValidationError({"by": [f"The pattern has no group {max(groups)}."]})
    return Call(routine, options)
