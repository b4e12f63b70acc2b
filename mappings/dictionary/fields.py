"""The kinds of value in dictionary files. Every message gives the fix."""

import math
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any, ClassVar

from marshmallow import Schema, ValidationError, fields, post_load, pre_load

from analyzers.lists import ALL_LANGUAGES
from analyzers.options import is_plain, suggest
from analyzers.phrasing import gettext, gettext_noop
from mappings.criteria import Criterion, parse_criterion
from mappings.definitions.patterns import Pattern, parse_pattern
from mappings.definitions.values import LANGUAGE_CODES
from mappings.dictionary.model import WORDING_LANGUAGES
from mappings.dictionary.shapes import (
    Choice,
    Flag,
    Group,
    ListOf,
    MapOf,
    Mention,
    Reference,
    Setting,
    Shape,
    Text,
    or_just,
    shape_of,
    shaped,
)
from mappings.selectors import PROFILE_PREFIX, Selector, SelectorError, parse_selector
from mappings.wording import Wording

_NAME = re.compile("[a-z][a-z0-9_]{0,39}")
_FLAGS = {"true": True, "yes": True, "false": False, "no": False}
_USUAL_LANGUAGES = ("eng", "dut", "fre", "ger", "spa", "ita")
_NO_WHOLE_NUMBER = gettext_noop(
    "'%(value)s' will not do. Use a whole number from %(least)s to %(most)s."
)
_NO_NUMBER = gettext_noop(
    "'%(value)s' will not do. Use a number, with a decimal point, from %(least)s to %(most)s."
)

WORDING = Group({language: Setting(Text()) for language in WORDING_LANGUAGES})


class Value(fields.Field[Any]):
    """A value read by a function, with the help that the reference shows."""

    def __init__(
        self,
        read: Callable[[Any], Any],
        help: str,
        *,
        required: bool = False,
        key: str | None = None,
        attribute: str | None = None,
    ) -> None:
        """`key` and `attribute` are its names in the file and the model, where those differ."""
        super().__init__(
            required=required,
            data_key=key,
            attribute=attribute,
            metadata={"help": help},
        )
        self._read = read

    @property
    def setting(self) -> Setting:
        return Setting(shape_of(self._read), self.metadata["help"], self.required)

    def make_error(self, key: str, **kwargs: Any) -> ValidationError:
        if key != "required":
            return super().make_error(key, **kwargs)
        help = gettext(self.metadata["help"])
        return ValidationError(
            gettext("This is missing. Add it: %(help)s", help=help[0].lower() + help[1:])
        )

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> Any:
        return self._read(value)


class EntrySchema(Schema):
    """Loads an entry into `result`."""

    result: ClassVar[Callable[..., Any]]
    main: ClassVar[tuple[str, ...]] = ()
    """The settings that a form shows first, besides the required ones."""
    has_own_page: ClassVar[bool] = False
    """Whether it is too large to stand in the form of the entry that holds it."""

    @cached_property
    def shape(self) -> Group:
        settings = {name: field.setting for name, field in self.settings.items()}
        return Group(settings, self.main, self.has_own_page)

    @cached_property
    def settings(self) -> dict[str, Any]:
        """By their names in a file."""
        return {field.data_key or name: field for name, field in self.fields.items()}

    @pre_load
    def _refuse_unknown(self, data: Any, **kwargs: Any) -> Any:
        if not isinstance(data, dict):
            known = ", ".join(self.settings)
            raise ValidationError(
                gettext("Write 'name: value' lines here, indented, from: %(known)s.", known=known)
            )
        unknown = [key for key in data if key not in self.settings]
        if unknown:
            fixes = {
                key: [gettext("There is no such setting. %(fix)s", fix=suggest(key, self.settings))]
                for key in unknown
            }
            raise ValidationError(fixes)
        return data

    @post_load
    def _make(self, data: dict[str, Any], **kwargs: Any) -> Any:
        return type(self).result(**data)


def text(value: Any) -> str:
    if not isinstance(value, str):
        raise ValidationError(
            gettext("Write one piece of text here, in double quotes if it holds a colon.")
        )
    if not value:
        raise ValidationError(gettext("This is empty. Fill it in, or remove it."))
    return value


@shaped(Text("exact"))
def exact_text(value: Any) -> str:
    return text(value)


def shown_as(shape: Shape, read: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """The reader, with that shape in place of its own."""
    return shaped(shape)(lambda value: read(value))


def entry_of(*sections: str, also: tuple[str, ...] = ()) -> Callable[[Any], str]:
    """The name of an entry in one of those sections. The checks across entries look it up."""
    return shown_as(Reference(sections, also), name)


@shaped(Text("exact"))
def characters(value: Any) -> str:
    if not isinstance(value, str) or not is_plain(value):
        raise ValidationError(
            gettext(
                "Write plain text here. Control characters and special "
                "blanks become blanks in every set, so leave them out."
            )
        )
    return value


def is_a_name(text: str) -> bool:
    return bool(_NAME.fullmatch(text))


@shaped(Text("code"))
def name(value: Any) -> str:
    if not is_a_name(text(value)):
        raise ValidationError(
            gettext(
                "Use a name of at most 40 lower-case letters, digits and _, starting with a letter."
            )
        )
    return str(value)


@shaped(Text("code", (ALL_LANGUAGES, *_USUAL_LANGUAGES)))
def language_key(value: str) -> str:
    if not re.fullmatch("[a-z]{3}", text(value)):
        raise ValidationError(
            gettext(
                "Use a MARC language code such as eng, dut or fre, or '%(all)s'.", all=ALL_LANGUAGES
            )
        )
    return value


@shaped(Flag())
def flag(value: Any) -> bool:
    if text(value).lower() not in _FLAGS:
        raise ValidationError(
            gettext("'%(value)s' is neither true nor false. Use one of those.", value=value)
        )
    return _FLAGS[value.lower()]


def number(kind: type[int] | type[float], least: float, most: float) -> Callable[[Any], float]:
    @shaped(Text("number"))
    def read(value: Any) -> float:
        try:
            result = kind(text(value))
        except ValueError:
            result = math.nan
        if not least <= result <= most:
            message = _NO_WHOLE_NUMBER if kind is int else _NO_NUMBER
            raise ValidationError(gettext(message, value=value, least=least, most=most))
        return result

    return read


def one_of(*choices: str) -> Callable[[Any], str]:
    @shaped(Choice(choices))
    def read(value: Any) -> str:
        if text(value) not in choices:
            raise ValidationError(
                gettext(
                    "'%(value)s' will not do. %(fix)s", value=value, fix=suggest(value, choices)
                )
            )
        return str(value)

    return read


@shaped(or_just("en", WORDING))
def wording(value: Any) -> Wording:
    if isinstance(value, str):
        return Wording(text(value))
    texts = keyed(text, key=one_of(*WORDING_LANGUAGES))(value)
    if "en" not in texts:
        raise ValidationError(gettext("Add the English wording, under en."))
    return Wording(**texts)


def _mentions(text: str) -> Iterator[Mention]:
    """Of a selector or a criterion."""
    found: list[Selector] = []
    with suppress(SelectorError):
        found += parse_criterion(text).selectors
    with suppress(SelectorError):
        found = [parse_selector(text)]
    for each in found:
        if each.relation:
            yield "relation_types", each.relation
        elif each.tag.startswith(PROFILE_PREFIX):
            yield "profiles", each.tag.removeprefix(PROFILE_PREFIX)
        else:
            yield "fields", each.tag


SELECTOR = Text("code", mentions=_mentions)


@shaped(SELECTOR)
def selector(value: Any) -> Selector:
    try:
        return parse_selector(text(value))
    except SelectorError as error:
        raise ValidationError(str(error)) from None


@shaped(SELECTOR)
def criterion(value: Any) -> Criterion:
    try:
        return parse_criterion(text(value))
    except SelectorError as error:
        raise ValidationError(str(error)) from None


@shaped(Text("code"))
def pattern(value: Any) -> Pattern:
    try:
        return parse_pattern(text(value))
    except ValueError as error:
        raise ValidationError(str(error)) from None


@shaped(Text("exact"))
def character(value: Any) -> str:
    if len(characters(value)) != 1:
        raise ValidationError(gettext("Write one character here."))
    return str(value)


def listed(read: Callable[[Any], Any], **form: Any) -> Callable[[Any], tuple[Any, ...]]:
    """A list; a single value counts as a list of one. `form` is for its ListOf."""

    @shaped(lambda: ListOf(shape_of(read), **form))
    def read_all(value: Any) -> tuple[Any, ...]:
        if isinstance(value, dict):
            raise ValidationError(
                gettext("Write a list here: [one, two], or lines that start with '- '.")
            )
        items = value if isinstance(value, list) else [value]
        return tuple(_each(dict(enumerate(items)), int, read).values())

    return read_all


def keyed(
    read: Callable[[Any], Any], key: Callable[[str], Any] = name, *, can_be_pasted: bool = False
) -> Callable[[Any], dict[Any, Any]]:
    def shape() -> Shape:
        key_shape = shape_of(key)
        assert isinstance(key_shape, Text | Choice | Reference)
        return MapOf(key_shape, shape_of(read), can_be_pasted)

    @shaped(shape)
    def read_all(value: Any) -> dict[Any, Any]:
        if not isinstance(value, dict):
            raise ValidationError(
                gettext("Write 'name: value' lines here, with a blank after the colon.")
            )
        return _each(value, key, read)

    return read_all


def _each(
    values: Mapping[Any, Any], key: Callable[[Any], Any], read: Callable[[Any], Any]
) -> dict[Any, Any]:
    results, errors = {}, {}
    for each, value in values.items():
        try:
            results[key(each)] = read(value)
        except ValidationError as error:
            errors[each] = error.messages
    if errors:
        raise ValidationError(errors)
    return results


selectors = listed(selector)
format_name = entry_of("formats")
code_list_name = entry_of("code_lists", also=(LANGUAGE_CODES,))


def wording_setting(help: str = "The name that people see, by language: en, nl, fr.") -> Value:
    return Value(wording, help, required=True)


def sources_setting(help: str, *, required: bool = True) -> Value:
    return Value(keyed(selectors, format_name), f"Selectors by format. {help}", required=required)
