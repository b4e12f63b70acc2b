"""The ids by which a field names an authority, in one form however they are written."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from mappings.authorities.model import OWN, PREFIXED, RECORD, AuthorityControl, Control
from mappings.record import Field
from mappings.record_ids import parse_id

_ADDRESS = re.compile(r"(?:\(uri\))?https?://(?:www\.)?(.+?)(?:\.html|/)?")
# FAST pads its numbers, but not in addresses; an LCCN may have a revision after a slash.
_NOT_PART_OF_IT = re.compile(r"(?<=\)fst)0+|(?<=[0-9])//.*|\.\Z")


class Identifier(NamedTuple):
    code: str
    value: str
    name: str
    is_local: bool
    """Whether it links whatever the vocabulary."""


def id_name(text: str, control: Control, settings: AuthorityControl) -> str:
    text = "".join(text.split()).casefold()
    if match := _id_form(control.id_form).fullmatch(text):
        record_id = ".".join(match.groups())
        return RECORD + record_id if parse_id(record_id) else ""
    if address := _ADDRESS.fullmatch(text):
        prefixes = (prefix for start, prefix in settings.addresses if address[1].startswith(start))
        if (prefix := next(prefixes, None)) is None:
            return PREFIXED + address[1]
        text = prefix.casefold() + address[1].rpartition("/")[2]
    return text and (PREFIXED if text.startswith("(") else OWN) + _NOT_PART_OF_IT.sub("", text)


def written_id(control: Control, record_id: str) -> str:
    database, _, number = record_id.partition(".")
    return control.id_form.replace("DATABASE", database).replace("NUMBER", number)


def identifiers_in(
    field: Field, control: Control, settings: AuthorityControl
) -> Iterator[Identifier]:
    for code, value in field.subfields:
        if code == control.id_subfield and (name := id_name(value, control, settings)):
            is_local = name.startswith(RECORD) or (control.local_ids and name.startswith(OWN))
            yield Identifier(code, value, name, is_local)
        elif code == control.number_subfield and re.fullmatch("[0-9]+", value.strip()):
            yield Identifier(code, value, OWN + value.strip(), True)


@lru_cache(maxsize=32)
def _id_form(form: str) -> re.Pattern[str]:
    return re.compile(re.sub("database|number", "([0-9]+)", re.escape(form.casefold())))
