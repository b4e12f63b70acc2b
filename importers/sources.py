"""Opening a file: through its layers of gzip and zip, to the files and sheets that hold records."""

from collections.abc import Collection, Iterator
from contextlib import nullcontext
from dataclasses import dataclass, field, replace
from typing import IO, BinaryIO

from importers import limits
from importers.allowance import Allowance
from importers.archives import ZIP_MAGICS, Archive, size_of, spooled
from importers.chunks import GZIP_MAGIC, gunzipped, peek, read_chunks
from importers.encodings.names import canonical_encoding
from importers.errors import FileError
from importers.formats import open_plain
from importers.reading import Frame, Source, unreadable
from importers.sheets.xlsx.workbook import is_office_file, open_sheets


def open_sources(
    stream: BinaryIO, encoding: str | None = None, *, columns: Collection[str] = ()
) -> Iterator[Source]:
    """A source for a plain file, or one for each member of an archive and sheet of a workbook.

    `encoding` overrides what the file claims. `columns` are the `column_key`s of known headers.
    A source can be read only until the next is asked for. Raises FileError before the first source
    if the file as a whole cannot be read; a member that cannot be raises it from its `frames`.
    """
    opener = _Opener(None if encoding is None else canonical_encoding(encoding), columns)
    return opener.open(read_chunks(stream), 0, stream if stream.seekable() else None)


def open_source(
    stream: BinaryIO, encoding: str | None = None, *, columns: Collection[str] = ()
) -> Source:
    """The one source of a file. If there are more, its `frames` end with a FileError."""
    sources = open_sources(stream, encoding, columns=columns)
    first = next(sources)

    def frames() -> Iterator[Frame]:
        yield from first.frames
        if (second := next(sources, None)) is not None:
            raise FileError(f"Only {first.name} was read, but the file also holds {second.name}.")

    return replace(first, frames=frames())


@dataclass(frozen=True)
class _Opener:
    encoding: str | None
    columns: Collection[str]
    allowance: Allowance = field(default_factory=Allowance)

    def open(
        self, chunks: Iterator[bytes], layers: int, file: IO[bytes] | None = None
    ) -> Iterator[Source]:
        """`layers` of packing lie around the chunks. `file` holds the same bytes, and can seek."""
        magic, chunks = peek(chunks, len(ZIP_MAGICS[0]))
        # Only the bytes of the file itself add to what it may unpack to.
        earn = self.allowance.earn if layers == 0 else lambda _: None
        if magic.startswith(GZIP_MAGIC):
            _refuse_depth(layers)
            yield from self.open(self.allowance.spending(gunzipped(chunks, earn)), layers + 1)
        elif magic in ZIP_MAGICS:
            _refuse_depth(layers)
            with nullcontext(file) if file else spooled(chunks) as whole:
                earn(size_of(whole))
                archive = Archive(whole, self.allowance)
                if is_office_file(archive):
                    yield from open_sheets(archive, self.columns)
                else:
                    yield from self._open_members(archive, layers + 1)
        else:
            yield open_plain(chunks, self.encoding, self.columns)

    def _open_members(self, archive: Archive, layers: int) -> Iterator[Source]:
        members = archive.members()
        if not members:
            raise FileError("The zip archive holds no files.")
        for member in members:
            try:
                for source in self.open(archive.chunks(member), layers):
                    name = f"{member.filename}/{source.name}" if source.name else member.filename
                    yield replace(source, name=name)
            except FileError as error:
                yield unreadable(member.filename, error)


def _refuse_depth(layers: int) -> None:
    if layers >= limits.MAX_PACKING_LAYERS:
        raise FileError(
            f"The file is packed in more than the limit of {limits.MAX_PACKING_LAYERS} layers."
        )
