"""A record's bytes as text: in the encoding that was named, or else in UTF-8."""

import codecs

from importers.encodings.guessing import unknown_encoding
from importers.encodings.iso5426 import decode_iso5426
from importers.encodings.marc8 import decode_marc8
from importers.encodings.names import ISO5426, MARC8
from importers.encodings.utf8 import decode_if_utf8
from importers.errors import RecordError


def decode_text(data: bytes, encoding: str | None, warnings: list[str]) -> str:
    if encoding is not None:
        return decode_as(encoding, data, warnings)
    text = decode_if_utf8(data, warnings)
    if text is None:
        raise unknown_encoding(data)
    return text


def decode_as(encoding: str, data: bytes, warnings: list[str], what: str = "The record") -> str:
    if encoding == MARC8:
        return decode_marc8(data, warnings)
    if encoding == ISO5426:
        return decode_iso5426(data, warnings)
    try:
        return data.decode(encoding)
    except UnicodeError as error:
        raise RecordError(
            f"{what} is not valid {encoding}. Name another encoding with --encoding."
        ) from error


def unmarked(head: bytes) -> bytes:
    """The beginning of a file, from its first visible character."""
    return head.removeprefix(codecs.BOM_UTF8).removeprefix(codecs.BOM_UTF8).lstrip()
