"""What is wrong with one value."""

import re
from collections.abc import Callable, Iterator, Mapping
from datetime import datetime

from stdnum import ean, isbn, ismn, issn

from mappings.definitions.model import Definition
from mappings.record_ids import parse_id
from mappings.wording import Wording

LANGUAGE_CODES = "languages"

ValueLists = Mapping[str, Mapping[str, Wording]]
"""Code lists and authority lists, by name."""

_MOST_NAMED = 12


def _is_moment(shape: str, form: str) -> Callable[[str], bool]:
    def test(text: str) -> bool:
        try:
            return bool(
                re.fullmatch(shape, text) and datetime.strptime(text.partition(".")[0], form)
            )
        except ValueError:
            return False

    return test


TYPES: Mapping[str, tuple[Callable[[str], object], str]] = {
    "text": (lambda text: True, ""),
    "number": (re.compile(r" *-?[0-9]+ *").fullmatch, "a whole number"),
    "decimal": (re.compile(r" *-?[0-9]+(\.[0-9]+)? *").fullmatch, "a number, such as 12.50"),
    "date": (_is_moment("[0-9]{8}", "%Y%m%d"), "a date, such as 20240517"),
    "datetime": (
        _is_moment(r"[0-9]{14}(\.[0-9])?", "%Y%m%d%H%M%S"),
        "a moment, such as 20240517093000.0",
    ),
    "url": (
        re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:\S+").fullmatch,
        "an address, such as https://example.org",
    ),
    "id": (parse_id, "a record id, such as 2.195"),
}
TESTS: Mapping[str, Callable[[str], object]] = {
    "isbn": isbn.is_valid,
    "issn": issn.is_valid,
    "ismn": ismn.is_valid,
    "ean": ean.is_valid,
    "doi": re.compile(r"10\.[0-9]{4,}(\.[0-9]+)*/\S+").fullmatch,
}


def value_faults(definition: Definition, value: str, lists: ValueLists) -> Iterator[str]:
    """Each continues a sentence that starts with the value."""
    is_of_type, kind = TYPES[definition.type]
    if not is_of_type(value):
        yield f"is not {kind}"
    length = f"has {len(value)} character{'s' * (len(value) != 1)}"
    if definition.fixed_length and len(value) != definition.fixed_length:
        yield f"{length}, not {definition.fixed_length}"
    if len(value) < (definition.minimum_length or 0):
        yield f"{length}, and needs {definition.minimum_length}"
    if len(value) > (definition.maximum_length or len(value)):
        yield f"{length}, and can have {definition.maximum_length}"
    if definition.pattern and not definition.pattern.fits(value):
        yield f"does not fit the pattern {definition.pattern.text}"
    # A qualifier may follow a number, as in 0306406152 (pbk.).
    if definition.test and not TESTS[definition.test](
        re.split(r"\s|(?<=\w)\((?=\D)", value.strip())[0].rstrip(".:;,")
    ):
        yield f"is not a valid {definition.test.upper()}"
    if definition.values and value not in definition.values:
        named = ", ".join(each.replace(" ", "_") for each in definition.values)
        yield (
            f"is not one of {named}"
            if len(definition.values) <= _MOST_NAMED
            else "is not a valid value"
        )
    if (name := definition.value_list) == LANGUAGE_CODES:
        yield from ["is not a MARC language code, such as eng"] * (
            not re.fullmatch("[a-z]{3}", value)
        )
    elif name and value not in lists.get(name, {}):
        yield f"is not in the list {name}"
