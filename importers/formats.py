"""The formats that are read and written, and the choice of a reader by a file's content."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from types import MappingProxyType
from typing import Protocol

from importers import lookalikes
from importers.aleph import source as aleph_source
from importers.chunks import HEAD_BYTES, peek
from importers.citations import BIBTEX_WRITER, RIS_WRITER
from importers.dublin_core import source as dc_source
from importers.dublin_core.writer import DC_WRITER
from importers.encodings.names import UTF8, hides_ascii
from importers.encodings.recoding import Recoder, encoding_to_recode
from importers.errors import FileError
from importers.iso2709 import source as iso2709_source
from importers.iso2709.writer import ISO2709_WRITER
from importers.marcjson import source as json_source
from importers.marcjson.writer import JSON_WRITER
from importers.marcxml import source as marcxml_source
from importers.marcxml.writer import MARCXML_WRITER
from importers.mrk import source as mrk_source
from importers.mrk.writer import MRK_WRITER
from importers.pica import source as pica_source
from importers.reading import Source
from importers.sheets.source import open_delimited
from importers.writing import Writer


class Reader(Protocol):
    """A module that reads one format. `head` is the beginning of the file, also in `chunks`."""

    TITLE: str

    def recognises(self, head: bytes) -> bool: ...

    def open_chunks(self, head: bytes, chunks: Iterator[bytes], encoding: str | None) -> Source: ...


# The last two search the whole head, and would find a record that another format only quotes.
_READERS: tuple[Reader, ...] = (
    mrk_source,
    aleph_source,
    pica_source,
    json_source,
    dc_source,
    marcxml_source,
    iso2709_source,
)

WRITERS: Mapping[str, Writer] = MappingProxyType(
    {
        "iso2709": ISO2709_WRITER,
        "marcxml": MARCXML_WRITER,
        "json": JSON_WRITER,
        "mrk": MRK_WRITER,
        "dc": DC_WRITER,
        "ris": RIS_WRITER,
        "bibtex": BIBTEX_WRITER,
    }
)


def open_plain(chunks: Iterator[bytes], encoding: str | None, columns: Collection[str]) -> Source:
    """Start reading a file that is not packed."""
    head, chunks = peek(chunks, HEAD_BYTES)
    recoded = encoding_to_recode(head, encoding)
    # JSON is cut at quotes, and a byte that looks like a backslash would hide one.
    if not recoded and encoding and hides_ascii(encoding) and json_source.recognises(head):
        recoded = encoding
    if recoded:
        recoder = Recoder(recoded)
        source = _open(*peek(recoder.to_utf8(chunks), HEAD_BYTES), UTF8, columns)
        return replace(source, frames=recoder.with_file_offsets(source.frames))
    return _open(head, chunks, encoding, columns)


def _open(
    head: bytes, chunks: Iterator[bytes], encoding: str | None, columns: Collection[str]
) -> Source:
    # An archive can hold records uncompressed, which a reader would take for a damaged file.
    kind = lookalikes.container_kind(head)
    if kind is None:
        for reader in _READERS:
            if reader.recognises(head):
                return reader.open_chunks(head, chunks, encoding)
        kind = lookalikes.text_kind(head)
    if kind is None and (sheet := open_delimited(head, chunks, encoding, columns)):
        return sheet
    if len(head) < HEAD_BYTES:
        # A short file may be unrecognisable because it is cut short: that is the better message.
        for _ in chunks:
            pass
        if not head.strip(b"\xef\xbb\xbf \t\r\n\0\x1a"):
            raise FileError("The file is empty.")
    finding = f"The file looks like {kind}" if kind else "The file is in no known format"
    titles = ", ".join(sorted(reader.TITLE for reader in _READERS))
    raise FileError(
        f"{finding}. The formats that can be read are {titles}, and CSV or xlsx with a header "
        "row; each plain, gzipped or zipped."
    )
