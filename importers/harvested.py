"""The pages of an OAI-PMH harvest, and the file in which their records wait to be loaded."""

import io
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple

from lxml import etree

from importers.errors import FileError, RecordError
from importers.reading import Reading, Source, numbered
from importers.sources import open_source

_START, _END = b"<OAI-PMH><ListRecords>\n", b"</ListRecords></OAI-PMH>\n"
_LENGTH_BYTES = 4


class Page(NamedTuple):
    date: str
    records: list[bytes]
    token: str
    total: int | None
    granularity: str


def read_page(data: bytes) -> Page:
    """Raises FileError for an error of the protocol, but not where no records match."""
    try:
        root = etree.fromstring(data.lstrip(), _parser())
    except etree.XMLSyntaxError as error:
        raise FileError(f"The answer is not well-formed XML: {error.msg}.") from error
    if etree.QName(root).localname != "OAI-PMH":
        raise FileError("The answer is not OAI-PMH. Check the address.")
    errors = root.findall("{*}error")
    for each in errors:
        if each.get("code") != "noRecordsMatch":
            raise FileError(f"The repository says {each.get('code')}: {(each.text or '')[:300]}")
    if not errors and root.find("{*}ListRecords") is None and root.find("{*}Identify") is None:
        raise FileError("The answer holds neither records nor an error.")
    token = root.find("{*}ListRecords/{*}resumptionToken")
    size = "" if token is None else token.get("completeListSize", "")
    return Page(
        root.findtext("{*}responseDate", "").strip(),
        [
            etree.tostring(each, encoding="utf-8", with_tail=False)
            for each in root.iterfind("{*}ListRecords/{*}record")
        ],
        "" if token is None else (token.text or "").strip(),
        int(size) if size.isdecimal() and len(size) < 12 else None,
        root.findtext("{*}Identify/{*}granularity", "").strip(),
    )


def spooled(record: bytes) -> bytes:
    return len(record).to_bytes(_LENGTH_BYTES) + record


def header_of(record: bytes) -> tuple[str, bool]:
    """Its identifier, and whether it is deleted."""
    try:
        header = etree.fromstring(record, _parser()).find("{*}header")
    except etree.XMLSyntaxError:
        header = None
    if header is None:
        return "", False
    return header.findtext("{*}identifier", "").strip(), header.get("status") == "deleted"


def open_harvest(stream: BinaryIO) -> Source:
    """Its format is that of the first record that can be read."""
    found = "marcxml"
    for _, record in _records(stream):
        try:
            if not header_of(record)[1]:
                found = _opened(record).format
                break
        except FileError:
            continue
    stream.seek(0)
    return Source(found, ".xml", numbered(_records(stream)), _parse, _START, b"\n", _END)


def _records(stream: BinaryIO) -> Iterator[tuple[int, bytes]]:
    while length := stream.read(_LENGTH_BYTES):
        yield stream.tell(), stream.read(int.from_bytes(length))


def _opened(record: bytes) -> Source:
    return open_source(io.BytesIO(_START + record + _END))


def _parse(record: bytes) -> Reading:
    try:
        source = _opened(record)
        frame = next(source.frames, None)
    except FileError as error:
        raise RecordError(
            "It is neither MARCXML nor Dublin Core. Check metadata_prefix."
        ) from error
    if not frame:
        raise RecordError("It has no metadata.")
    return source.parse(frame.data)


def _parser() -> etree.XMLParser:
    return etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False)
