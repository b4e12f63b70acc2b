"""What is wrong with one value."""

import re
from collections.abc import Callable, Iterator, Mapping
from datetime import datetime

from stdnum import ean, isbn, ismn, issn

from analyzers.phrasing import gettext, gettext_noop, ngettext
from mappings.definitions.model import Definition
from mappings.record_ids import parse_id
from mappings.wording import Wording

LANGUAGE_CODES = "languages"

ValueLists = Mapping[str, Mapping[str, Wording]]
"""Code lists and authority lists, by name."""

_DATE = "([0-9]{4})([0-9]{2})([0-9]{2})"
_MOST_NAMED, _LONGEST_QUOTE = 12, 40


def _is_moment(shape: str) -> Callable[[str], bool]:
    fits = re.compile(shape).fullmatch

    def test(text: str) -> bool:
        try:
            return bool((parts := fits(text)) and datetime(*map(int, parts.groups())))  # type: ignore[arg-type]
        except ValueError:
            return False

    return test


TYPES: Mapping[str, tuple[Callable[[str], object], str]] = {
    "text": (lambda text: True, ""),
    "number": (
        re.compile(r" *-?[0-9]+ *").fullmatch,
        gettext_noop("'%(value)s' is not a whole number."),
    ),
    "decimal": (
        re.compile(r" *-?[0-9]+(\.[0-9]+)? *").fullmatch,
        gettext_noop("'%(value)s' is not a number, such as 12.50."),
    ),
    "date": (
        _is_moment(_DATE),
        gettext_noop("'%(value)s' is not a date, such as 20240517."),
    ),
    "datetime": (
        _is_moment(_DATE + "([0-9]{2})" * 3 + r"(?:\.[0-9])?"),
        gettext_noop("'%(value)s' is not a moment, such as 20240517093000.0."),
    ),
    "url": (
        re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:\S+").fullmatch,
        gettext_noop("'%(value)s' is not an address, such as https://example.org."),
    ),
    "id": (parse_id, gettext_noop("'%(value)s' is not a record id, such as 2.195.")),
}
TESTS: Mapping[str, Callable[[str], object]] = {
    "isbn": isbn.is_valid,
    "issn": issn.is_valid,
    "ismn": ismn.is_valid,
    "ean": ean.is_valid,
    "doi": re.compile(r"10\.[0-9]{4,}(\.[0-9]+)*/\S+").fullmatch,
}


def value_faults(definition: Definition, value: str, lists: ValueLists) -> Iterator[str]:
    """A sentence for each."""
    is_of_type, not_of_type = TYPES[definition.type]
    shown = shortened(value)
    if not is_of_type(value):
        yield gettext(not_of_type, value=shown)
    yield from _length_faults(definition, len(value), shown)
    if definition.pattern and not definition.pattern.fits(value):
        yield gettext(
            "'%(value)s' does not fit the pattern %(pattern)s.",
            value=shown,
            pattern=definition.pattern.text,
        )
    # A qualifier may follow a number, as in 0306406152 (pbk.).
    if definition.test and not TESTS[definition.test](
        re.split(r"\s|(?<=\w)\((?=\D)", value.strip())[0].rstrip(".:;,")
    ):
        yield gettext(
            "'%(value)s' is not a valid %(kind)s.", value=shown, kind=definition.test.upper()
        )
    if definition.values and value not in definition.values:
        named = ", ".join(each.replace(" ", "_") for each in definition.values)
        yield (
            gettext("'%(value)s' is not one of %(values)s.", value=shown, values=named)
            if len(definition.values) <= _MOST_NAMED
            else gettext("'%(value)s' is not a valid value.", value=shown)
        )
    if (name := definition.value_list) == LANGUAGE_CODES:
        if not re.fullmatch("[a-z]{3}", value):
            yield gettext("'%(value)s' is not a MARC language code, such as eng.", value=shown)
    elif name and value not in lists.get(name, {}):
        yield gettext("'%(value)s' is not in the list %(name)s.", value=shown, name=name)


def shortened(value: str) -> str:
    """As a message quotes it."""
    return value if len(value) <= _LONGEST_QUOTE else value[:_LONGEST_QUOTE] + "…"


def _length_faults(definition: Definition, length: int, shown: str) -> Iterator[str]:
    if definition.fixed_length and length != definition.fixed_length:
        yield ngettext(
            "'%(value)s' has %(count)s character, not %(length)s.",
            "'%(value)s' has %(count)s characters, not %(length)s.",
            length,
            value=shown,
            length=definition.fixed_length,
        )
    if length < (definition.minimum_length or 0):
        yield ngettext(
            "'%(value)s' has %(count)s character, and needs %(least)s.",
            "'%(value)s' has %(count)s characters, and needs %(least)s.",
            length,
            value=shown,
            least=definition.minimum_length,
        )
    if length > (definition.maximum_length or length):
        yield ngettext(
            "'%(value)s' has %(count)s character, and can have %(most)s.",
            "'%(value)s' has %(count)s characters, and can have %(most)s.",
            length,
            value=shown,
            most=definition.maximum_length,
        )
