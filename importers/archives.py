"""Zip archives, which are read from their end and so need a file that can seek."""

import io
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

from importers import limits
from importers.allowance import Allowance, refuse_bomb, too_many_members
from importers.chunks import CHUNK_BYTES
from importers.errors import FileError

ZIP_MAGICS = (b"PK\x03\x04", b"PK\x05\x06")

# zipfile reports damage in all these ways.
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    EOFError,
    NotImplementedError,
    OSError,
    OverflowError,
    ValueError,
)
_ENCRYPTED = 0x1
_DIRECTORY_BYTES_PER_MEMBER = 320
_CLUTTER = ("__MACOSX", "Thumbs.db", "desktop.ini")


class Archive:
    def __init__(self, file: IO[bytes], allowance: Allowance) -> None:
        try:
            self._zip = zipfile.ZipFile(_ShortReads(file))
        except _DAMAGE as error:
            raise FileError("The zip archive or workbook is damaged or cut short.") from error
        self.allowance = allowance
        allowance.count_members(len(self._zip.infolist()))

    def members(self) -> list[zipfile.ZipInfo]:
        """All but folders and what an operating system adds."""
        return [each for each in self._zip.infolist() if not _is_clutter(each.filename)]

    def find(self, name: str) -> zipfile.ZipInfo | None:
        return self._zip.NameToInfo.get(name)

    def chunks(self, member: zipfile.ZipInfo) -> Iterator[bytes]:
        if member.flag_bits & _ENCRYPTED:
            raise FileError("The file is protected by a password. Unpack it first.")
        # zipfile cannot unpack other methods a little at a time.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise FileError("The file is not packed with Deflate. Unpack it first.")
        refuse_bomb(member.compress_size, member.file_size)
        try:
            with self._zip.open(member) as file:
                yield from self.allowance.spending(iter(lambda: file.read(CHUNK_BYTES), b""))
        except _DAMAGE as error:
            raise FileError("The zip archive or workbook is damaged at this place.") from error


@contextmanager
def spooled(chunks: Iterator[bytes]) -> Iterator[IO[bytes]]:
    with tempfile.SpooledTemporaryFile(CHUNK_BYTES) as file:
        try:
            for chunk in chunks:
                file.write(chunk)
        except OSError as error:
            raise FileError(
                f"The archive could not be put in a temporary file: {error}."
            ) from error
        yield file


class _ShortReads:
    """zipfile reads the list of members at one go, before they can be counted."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self.seek, self.tell, self.seekable = file.seek, file.tell, file.seekable

    def read(self, size: int = -1, /) -> bytes:
        if size > max(CHUNK_BYTES, limits.MAX_MEMBERS * _DIRECTORY_BYTES_PER_MEMBER):
            raise too_many_members()
        return self._file.read(size)


def size_of(file: IO[bytes]) -> int:
    return file.seek(0, io.SEEK_END)


def _is_clutter(name: str) -> bool:
    *folders, last = name.replace("\\", "/").split("/")
    parts = [part for part in folders if part not in (".", "..")] + [last]
    # Office keeps a lock file, named with ~$, beside an open workbook.
    return not last or any(part in _CLUTTER or part.startswith((".", "~$")) for part in parts)
