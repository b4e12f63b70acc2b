"""The formats that are read and written, and the choice of a reader by a file's content."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from types import MappingProxyType
from typing import BinaryIO, Protocol

from importers import lookalikes
from importers.chunks import peek, read_chunks
from importers.encodings.names import UTF8, canonical_encoding
from importers.encodings.recoding import Recoder, encoding_to_recode
from importers.errors import FileError
from importers.iso2709 import source as iso2709_source
from importers.iso2709.writer import ISO2709_WRITER
from importers.marcjson.writer import JSON_WRITER
from importers.marcxml import source as marcxml_source
from importers.marcxml.writer import MARCXML_WRITER
from importers.mrk.writer import MRK_WRITER
from importers.reading import Source
from importers.writing import Writer

_HEAD_BYTES = 256 * 1024


class Reader(Protocol):
    """A module that reads one format. `head` is the beginning of the file, also in `chunks`."""

    TITLE: str

    def recognises(self, head: bytes) -> bool: ...

    def open_chunks(self, head: bytes, chunks: Iterator[bytes], encoding: str | None) -> Source: ...


_READERS: tuple[Reader, ...] = (marcxml_source, iso2709_source)

WRITERS: Mapping[str, Writer] = MappingProxyType(
    {"iso2709": ISO2709_WRITER, "marcxml": MARCXML_WRITER, "json": JSON_WRITER, "mrk": MRK_WRITER}
)


def open_source(stream: BinaryIO, encoding: str | None = None) -> Source:
    """Start reading a file. `encoding` overrides what the file claims."""
    if encoding is not None:
        encoding = canonical_encoding(encoding)
    head, chunks = peek(read_chunks(stream), _HEAD_BYTES)
    if wide_encoding := encoding_to_recode(head, encoding):
        recoder = Recoder(wide_encoding)
        source = _open(*peek(recoder.to_utf8(chunks), _HEAD_BYTES), UTF8)
        return replace(source, frames=recoder.with_file_offsets(source.frames))
    return _open(head, chunks, encoding)


def _open(head: bytes, chunks: Iterator[bytes], encoding: str | None) -> Source:
    # An archive can hold records uncompressed, which a reader would take for a damaged file.
    kind = lookalikes.container_kind(head)
    if kind is None:
        for reader in _READERS:
            if reader.recognises(head):
                return reader.open_chunks(head, chunks, encoding)
        kind = lookalikes.text_kind(head)
    if len(head) < _HEAD_BYTES:
        # A short file may be unrecognisable because it is cut short: that is the better message.
        for _ in chunks:
            pass
        if not head.strip(b"\xef\xbb\xbf \t\r\n\0\x1a"):
            raise FileError("The file is empty.")
    finding = f"The file looks like {kind}" if kind else "The file is in no known format"
    titles = " and ".join(sorted(reader.TITLE for reader in _READERS))
    raise FileError(f"{finding}. The formats that can be read are {titles}, plain or gzipped.")
