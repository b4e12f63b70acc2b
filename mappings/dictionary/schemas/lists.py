"""Mechanism sets, and lists of words, characters and codes."""

import re
from typing import Any

from marshmallow import ValidationError

from analyzers.lists import LONGEST_TRANSLATION, CharacterList, ReferenceList, StopwordList
from analyzers.phrasing import gettext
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
from mappings.dictionary.schemas.steps import step
from mappings.dictionary.shapes import Raw, Spelled, Text, shaped


class MechanismSetSchema(EntrySchema):
    result = dict
    steps = Value(listed(step), "Mechanisms in order, each with its options.", required=True)


class StopwordListSchema(EntrySchema):
    result = StopwordList
    words = Value(
        keyed(listed(text, pasted_as="words"), language_key),
        "Words by MARC language code, or under `all`.",
        required=True,
    )


def _in_one_line(raw: Raw) -> Raw:
    return " = ".join(map(str, raw)) if isinstance(raw, list) else raw


@shaped(Spelled(Text(), _in_one_line))
def _forms(value: Any) -> tuple[str, ...]:
    if isinstance(value, str):
        value = re.split(" = " if " = " in value else "=", value)
    if not isinstance(value, list) or len(value) < 2:
        raise ValidationError(gettext("Give two or more forms, such as 'St = Saint'."))
    return listed(text)(value)


class ReferenceListSchema(EntrySchema):
    result = ReferenceList
    prefixes = Value(
        keyed(listed(text, pasted_as="words"), language_key), "Name prefixes by language, or `all`."
    )
    equivalences = Value(
        keyed(listed(_forms, pasted_as="lines"), language_key),
        "Entries such as `St = Saint` by language, or `all`. Changing them needs no rebuild.",
    )


@shaped(Text("exact"))
def _short(value: Any) -> str:
    if len(characters(value)) > LONGEST_TRANSLATION:
        raise ValidationError(gettext("Use at most %(most)s characters.", most=LONGEST_TRANSLATION))
    return str(value)


@shaped(Text("exact"))
def _source(value: Any) -> str:
    return _short(text(value))


class CharacterListSchema(EntrySchema):
    result = CharacterList
    characters = Value(characters, "Characters to replace by a blank or to remove.")
    translations = Value(
        keyed(_short, key=_source, can_be_pasted=True),
        f"Characters or sequences with what they become, up to {LONGEST_TRANSLATION} long.",
    )


class CodeListSchema(EntrySchema):
    result = dict
    codes = Value(
        keyed(wording, key=text, can_be_pasted=True), "Codes with their wordings.", required=True
    )
