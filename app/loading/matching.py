"""When an incoming record is one that is stored already."""

import re
import unicodedata

import msgspec

from app.store.items import ItemCodes
from app.store.records import Content, digest_of, encode_record
from mappings.record_view import RecordView

_NOT_A_LETTER = re.compile(r"[\W_]+")


def content_of(view: RecordView) -> Content:
    data = encode_record(view.record)
    digest = digest_of(data)
    return Content(data, digest, _match_key(view) or digest, list(map(ItemCodes.of, view.items)))


def _match_key(view: RecordView) -> bytes | None:
    """Agency and number; with no agency, number and title; with no number, none."""
    sources = view.format.matching
    if not (number := view.first(sources.number).strip()):
        return None
    agency = view.first(sources.agency).strip()
    title = "" if agency else _comparable(view.first(sources.title))
    return digest_of(msgspec.json.encode([agency, number, title]))


def _comparable(title: str) -> str:
    return _NOT_A_LETTER.sub("", unicodedata.normalize("NFC", title)).casefold()
