"""One `record` element, from bytes."""

import re

from lxml import etree

from importers.encodings.guessing import unknown_encoding
from importers.encodings.marc8 import decode_marc8
from importers.encodings.names import MARC8, UTF8
from importers.encodings.utf8 import decode_if_utf8
from importers.errors import RecordError
from importers.marcxml.elements import local_name, read_record
from importers.reading import Reading, refuse_oversize

_PREFIX_IN_USE = re.compile(r"[<\s]([A-Za-z_][\w.-]{0,63}):(?=[\w.-]{1,64}[\s/>=])", re.ASCII)
_POSITION = re.compile(r",? line \d+(?:, column \d+)?")
# Bytes 0x88, 0x89, 0x98 and 0x9C are left out: they may be non-sort marks.
_WINDOWS_PUNCTUATION = re.compile(rb"[\x80\x85\x91-\x97]")


def parse_record(data: bytes, encoding: str = UTF8, overridden: bool = False) -> Reading:
    refuse_oversize(data)
    warnings: list[str] = []
    if not overridden:
        encoding = _actual_encoding(data, encoding, warnings)
    element = _parse_element(_decode(data, encoding, overridden, warnings))
    # SRU can send a record as escaped text.
    if len(element) and (packed := element.findtext("{*}recordData", "").strip()):
        element = _parse_element(re.sub(r"\A<\?xml.*?\?>", "", packed))
    record = read_record(element, warnings)
    return Reading(record, list(dict.fromkeys(warnings)))


def _actual_encoding(data: bytes, declared: str, warnings: list[str]) -> str:
    if declared == UTF8 or data.isascii():
        return declared
    try:
        data.decode(UTF8)
    except UnicodeDecodeError:
        if declared == "iso8859-1" and _WINDOWS_PUNCTUATION.search(data):
            warnings.append("The file says Latin-1, but the text is cp1252 and was read as such.")
            return "cp1252"
        return declared
    warnings.append("The file names another encoding, but the text is UTF-8 and was read as such.")
    return UTF8


def _decode(data: bytes, encoding: str, overridden: bool, warnings: list[str]) -> str:
    if encoding == MARC8:
        return decode_marc8(data, warnings, references=False)
    if encoding == UTF8 and not overridden and (text := decode_if_utf8(data, warnings)):
        return text
    try:
        return data.decode(encoding)
    except UnicodeError as error:
        invalid = f"The record is not valid {encoding}."
        if overridden:
            raise RecordError(f"{invalid} Name another encoding with --encoding.") from error
        raise RecordError(f"{invalid} {unknown_encoding(data)}") from error


def _parse_element(text: str) -> etree._Element:
    try:
        try:
            wrapper = _parse_wrapped(text, text.partition(">")[0] + ">")
        except etree.XMLSyntaxError:
            wrapper = _parse_wrapped(text, text)
    except (etree.XMLSyntaxError, UnicodeError) as error:
        raise RecordError(f"The record is not well-formed XML: {_cause(text, error)}.") from error
    if len(wrapper) != 1 or local_name(wrapper[0]) != "record":
        raise RecordError("The text is not one record element.")
    return wrapper[0]


def _parse_wrapped(text: str, prefixed: str) -> etree._Element:
    """Parse inside a root that declares the prefixes in `prefixed`, and that rules out a DTD."""
    prefixes = set(_PREFIX_IN_USE.findall(prefixed)) - {"xml", "xmlns"}
    declarations = "".join(f' xmlns:{prefix}="urn:{prefix}"' for prefix in prefixes)
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
    )
    return etree.fromstring(f"<file{declarations}>{text}</file>".encode(), parser)


def _cause(text: str, error: Exception) -> str:
    if not re.search(r"record\s*>\Z", text[-80:].rstrip()):
        return "it has no end tag"
    if not re.match(r"\s*<(?:[\w.-]+:)?record", text):
        return "it has no start tag"
    message = error.msg if isinstance(error, etree.XMLSyntaxError) else str(error)
    # Lines are counted from the start of the record, which would mislead.
    return " ".join(_POSITION.sub("", message).split())
