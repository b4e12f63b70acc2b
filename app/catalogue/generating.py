"""Values that a save fills in: dates, ids and automatic numbers."""

from datetime import datetime
from itertools import count

import sqlalchemy as sa
from stdnum import ean, luhn

from app.catalogue.deriving import unique_name
from app.store.counting import last_number, use_number
from app.store.items import barcode_holders
from app.store.links import holders, name_digest
from mappings.definitions.model import NUMBER_PREFIX
from mappings.definitions.validation import values_at
from mappings.dictionary.model import Dictionary
from mappings.record import Record
from mappings.record_ids import database_of, format_id

_TRIED_AT_ONCE = 200


def generated(
    connection: sa.Connection,
    dictionary: Dictionary,
    key: int,
    actor: str,
    typed: Record,
    kind: str,
) -> str:
    if kind.startswith(NUMBER_PREFIX):
        return _free_number(
            connection, dictionary, database_of(key), typed, kind.removeprefix(NUMBER_PREFIX)
        )
    moment = datetime.now()
    return {
        "now": f"{moment:%Y%m%d%H%M%S}.0",
        "today": f"{moment:%Y%m%d}",
        "id": format_id(key),
        "user": actor,
    }[kind]


def _free_number(
    connection: sa.Connection, dictionary: Dictionary, database: int, typed: Record, name: str
) -> str:
    """Imports and cataloguers bring numbers too, and a taken one would refuse every later save."""
    rule, last = dictionary.numbers[name], last_number(connection, name)
    method = {"luhn": luhn, "ean": ean}.get(rule.check_digit)
    places = [
        (tag, code)
        for tag, code, each in dictionary.format_of(database).definitions.every()
        if each.generated == NUMBER_PREFIX + name
    ]
    own = {value for tag, code in places for _, value in values_at(typed, tag, code)}
    starts = count(rule.start if last is None else max(last + 1, rule.start), _TRIED_AT_ONCE)
    while True:
        first, numbers = next(starts), {}
        for number in range(first, first + _TRIED_AT_ONCE):
            text = f"{rule.prefix}{number:0{rule.width}}"
            numbers[text + (method.calc_check_digit(text) if method else "")] = number
        digests = {
            name_digest(database, unique_name(*place, text)): text
            for place in places
            for text in numbers
        }
        taken = own | barcode_holders(connection, numbers.keys()).keys()
        taken |= {digests[digest] for digest in holders(connection, digests)}
        for text, number in numbers.items():
            if text not in taken:
                use_number(connection, name, number)
                return text
