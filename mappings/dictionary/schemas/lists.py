"""Mechanism sets, and lists of words, characters and codes."""

import re
from typing import Any

from marshmallow import ValidationError

from analyzers.lists import LONGEST_TRANSLATION, CharacterList, ReferenceList, StopwordList
from analyzers.mechanism_set import Step
from mappings.dictionary.fields import (
    EntrySchema,
    Value,
    characters,
    keyed,
    language_key,
    listed,
    text,
    wording,
)


def _step(value: Any) -> Step:
    if isinstance(value, str):
        return Step(value)
    if isinstance(value, dict) and len(value) == 1:
        [(mechanism, options)] = value.items()
        if isinstance(options, dict) or options == "":
            return Step(mechanism, options or {})
    raise ValidationError("Write a step as '- uppercase' or '- pad: {width: 6}'.")


class MechanismSetSchema(EntrySchema):
    result = dict
    steps = Value(listed(_step), "Mechanisms in order, each with its options.", required=True)


class StopwordListSchema(EntrySchema):
    result = StopwordList
    words = Value(
        keyed(listed(text), language_key),
        "Words by MARC language code, or under `all`.",
        required=True,
    )


def _forms(value: Any) -> tuple[str, ...]:
    if isinstance(value, str):
        value = re.split(" = " if " = " in value else "=", value)
    if not isinstance(value, list) or len(value) < 2:
        raise ValidationError("Give two or more forms, such as 'St = Saint' or [St, Saint].")
    return listed(text)(value)


class ReferenceListSchema(EntrySchema):
    result = ReferenceList
    prefixes = Value(keyed(listed(text), language_key), "Name prefixes by language, or `all`.")
    equivalences = Value(
        keyed(listed(_forms), language_key),
        "Entries such as `St = Saint` by language, or `all`. Changing them needs no rebuild.",
    )


def _short(value: Any) -> str:
    if len(characters(value)) > LONGEST_TRANSLATION:
        raise ValidationError(f"Use at most {LONGEST_TRANSLATION} characters.")
    return str(value)


class CharacterListSchema(EntrySchema):
    result = CharacterList
    characters = Value(characters, "Characters to replace by a blank or to remove, in quotes.")
    translations = Value(
        keyed(_short, key=lambda source: _short(text(source))),
        f"Characters or sequences with what they become, up to {LONGEST_TRANSLATION} long.",
    )


class CodeListSchema(EntrySchema):
    result = dict
    codes = Value(keyed(wording, key=text), "Codes with their wordings.", required=True)
