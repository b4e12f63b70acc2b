"""One element, from the bytes of a frame."""

import re

from lxml import etree
from lxml.etree import _Element as Element

from importers.encodings.guessing import unknown_encoding
from importers.encodings.marc8 import decode_marc8
from importers.encodings.names import ISO5426, MARC8, UTF8
from importers.encodings.text import decode_as
from importers.encodings.utf8 import decode_if_utf8
from importers.errors import RecordError
from importers.limits import MAX_XML_DEPTH
from importers.reading import refuse_oversize

_PREFIX_IN_USE = re.compile(r"[<\s]([A-Za-z_][\w.-]{0,63}):(?=[\w.-]{1,64}[\s/>=])", re.ASCII)
_POSITION = re.compile(r",? line \d+(?:, column \d+)?")
# Bytes 0x88, 0x89, 0x98 and 0x9C are left out: they may be non-sort marks.
_WINDOWS_PUNCTUATION = re.compile(rb"[\x80\x85\x91-\x97]")


def parse_frame(data: bytes, encoding: str, overridden: bool, warnings: list[str]) -> Element:
    refuse_oversize(data)
    if not overridden:
        encoding = _actual_encoding(data, encoding, warnings)
    element = _parse_element(_decode(data, encoding, overridden, warnings))
    # SRU can send a record as escaped text.
    if len(element) and (packed := element.findtext("{*}recordData", "").strip()):
        return _parse_element(re.sub(r"\A<\?xml.*?\?>", "", packed))
    return element


def local_name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def refuse_diagnostic(element: Element) -> None:
    if message := element.findtext(".//{*}diagnostic/{*}message"):
        raise RecordError(f"The server sent an error in place of the record: {message}")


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
    if overridden or encoding == ISO5426:
        return decode_as(encoding, data, warnings)
    if encoding == UTF8 and (text := decode_if_utf8(data, warnings)):
        return text
    try:
        return data.decode(encoding)
    except UnicodeError as error:
        cause = f"The record is not valid {encoding}. {unknown_encoding(data)}"
        raise RecordError(cause) from error


def _parse_element(text: str) -> Element:
    try:
        try:
            wrapper = _parse_wrapped(text, text.partition(">")[0] + ">")
        except etree.XMLSyntaxError:
            wrapper = _parse_wrapped(text, text)
    except (etree.XMLSyntaxError, UnicodeError) as error:
        if "Excessive depth" in str(error):
            cause = f"The record is nested deeper than the limit of {MAX_XML_DEPTH} levels."
            raise RecordError(cause) from error
        raise RecordError(f"The record is not well-formed XML: {_cause(text, error)}.") from error
    if len(wrapper) != 1:
        raise RecordError("The text is not one record element.")
    return wrapper[0]


def _parse_wrapped(text: str, prefixed: str) -> Element:
    """Parse inside a root that declares the prefixes in `prefixed`, and that rules out a DTD."""
    prefixes = set(_PREFIX_IN_USE.findall(prefixed)) - {"xml", "xmlns"}
    declarations = "".join(f' xmlns:{prefix}="urn:{prefix}"' for prefix in prefixes)
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
    )
    return etree.fromstring(f"<file{declarations}>{text}</file>".encode(), parser)


def _cause(text: str, error: Exception) -> str:
    opening = re.match(r"\s*<([\w.:-]+)", text)
    closing = re.search(r"</([\w.:-]+)\s*>\Z", text[-200:].rstrip())
    if not (opening and closing and opening[1] == closing[1]):
        return "it lacks its start tag or its end tag"
    message = error.msg if isinstance(error, etree.XMLSyntaxError) else str(error)
    # Lines are counted from the start of the record, which would mislead.
    return " ".join(_POSITION.sub("", message).split())
