"""All that the store keeps about a record besides its fields, and can look it up by."""

import unicodedata
from collections.abc import Iterator

import msgspec

from app.store.items import ItemCodes
from app.store.records import Content, digest_of, encode_record
from mappings.conversions.keys import comparable
from mappings.definitions.validation import values_at
from mappings.dictionary.model import Format
from mappings.record_view import RecordView
from mappings.relations import names_of, stated_links


def content_of(view: RecordView) -> Content:
    data = encode_record(view.record)
    digest = digest_of(data)
    return Content(
        data,
        digest,
        match_key=_match_key(view) or digest,
        items=list(map(ItemCodes.of, view.items)),
        names=names_of(view) | {name for _, _, name in unique_values(view)},
        links=[link for link in stated_links(view) if link.names],
    )


def deciding_content(record_format: Format) -> tuple[object, ...]:
    """Where two formats agree in this, a record has the same content in both."""
    names = (
        "matching",
        "items",
        "technical_data",
        "relations",
        "relation_types",
        "relations_but_last",
    )
    return *(getattr(record_format, name) for name in names), record_format.definitions.unique


def unique_values(view: RecordView) -> Iterator[tuple[int, str, str]]:
    """Each with its field's place, in words, and as a name that only this record may have."""
    for tag, code in view.format.definitions.unique:
        for place, value in values_at(view.record, tag, code):
            plain = unicodedata.normalize("NFC", value.strip())
            yield (
                place,
                f"{tag}{f' ${code}' if code else ''} '{plain}'",
                unique_name(tag, code, plain),
            )


def unique_name(tag: str, code: str, value: str) -> str:
    return f"unique {tag}{code} {value}"


def _match_key(view: RecordView) -> bytes | None:
    """What an import matches: agency and number; with no agency, number and title."""
    sources = view.format.matching
    if not (number := view.first(sources.number).strip()):
        return None
    agency = view.first(sources.agency).strip()
    title = "" if agency else comparable(view.first(sources.title))
    return digest_of(msgspec.json.encode([agency, number, title]))
