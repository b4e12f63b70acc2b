"""A stream as chunks of bounded size, and gzipped chunks decompressed. Nothing here seeks."""

import zlib
from collections.abc import Callable, Iterator
from itertools import chain
from typing import IO, Never

from importers.errors import FileError

CHUNK_BYTES = 256 * 1024
# The beginning of a file, by which its format and encoding are told.
HEAD_BYTES = 256 * 1024
GZIP_MAGIC = b"\x1f\x8b"
_GZIP_WINDOW = 16 + zlib.MAX_WBITS
# zlib gives no output from a call that fails, so small steps save more of a damaged file.
_GZIP_STEP = 8 * 1024


def peek(chunks: Iterator[bytes], size: int) -> tuple[bytes, Iterator[bytes]]:
    """The first `size` bytes or fewer, and all the chunks again.

    A failure after some bytes is put off until those bytes have been used.
    """
    taken = bytearray()
    try:
        while len(taken) < size and (chunk := next(chunks, None)) is not None:
            taken += chunk
    except FileError as error:
        if not taken:
            raise
        chunks = failing(error)
    return bytes(taken[:size]), chain([bytes(taken)], chunks)


def failing(error: FileError) -> Iterator[Never]:
    yield from ()
    raise error


def read_chunks(stream: IO[bytes]) -> Iterator[bytes]:
    try:
        while chunk := stream.read(CHUNK_BYTES):
            yield chunk
    except OSError as error:
        raise FileError(f"The file could not be read: {error}.") from error


def gunzipped(chunks: Iterator[bytes], count_packed: Callable[[int], None]) -> Iterator[bytes]:
    member = zlib.decompressobj(_GZIP_WINDOW)
    steps = (
        chunk[start : start + _GZIP_STEP]
        for chunk in chunks
        for start in range(0, len(chunk), _GZIP_STEP)
    )
    try:
        for pending in steps:
            count_packed(len(pending))
            while pending:
                if member.eof:
                    if not (pending := pending.lstrip(b"\0")):
                        break
                    member = zlib.decompressobj(_GZIP_WINDOW)
                yield member.decompress(pending, CHUNK_BYTES)
                pending = member.unused_data if member.eof else member.unconsumed_tail
        yield member.flush()
    except zlib.error as error:
        raise FileError("The gzip file is damaged, and the rest of it cannot be read.") from error
    if not member.eof:
        raise FileError("The gzip file is cut short, and the rest of it is missing.")
