"""A stream as chunks of bounded size, decompressed where it is gzipped. Nothing here seeks."""

import zlib
from collections.abc import Iterator
from itertools import chain
from typing import BinaryIO

from importers.errors import FileError

CHUNK_BYTES = 256 * 1024
_GZIP_MAGIC = b"\x1f\x8b"
_GZIP_WINDOW = 16 + zlib.MAX_WBITS
# zlib gives no output from a call that fails, so small steps save more of a damaged file.
_GZIP_STEP = 8 * 1024
# A download can be gzipped once by its author and once more by the server.
_GZIP_LAYERS = 2


def read_chunks(stream: BinaryIO) -> Iterator[bytes]:
    chunks = _raw_chunks(stream)
    for _ in range(_GZIP_LAYERS):
        head, chunks = peek(chunks, len(_GZIP_MAGIC))
        if not head.startswith(_GZIP_MAGIC):
            break
        chunks = _decompressed(chunks)
    return chunks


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
        chunks = _failing(error)
    return bytes(taken[:size]), chain([bytes(taken)], chunks)


def _failing(error: FileError) -> Iterator[bytes]:
    yield from ()
    raise error


def _raw_chunks(stream: BinaryIO) -> Iterator[bytes]:
    try:
        while chunk := stream.read(CHUNK_BYTES):
            yield chunk
    except OSError as error:
        raise FileError(f"The file could not be read: {error}.") from error


def _decompressed(chunks: Iterator[bytes]) -> Iterator[bytes]:
    member = zlib.decompressobj(_GZIP_WINDOW)
    steps = (
        chunk[start : start + _GZIP_STEP]
        for chunk in chunks
        for start in range(0, len(chunk), _GZIP_STEP)
    )
    try:
        for pending in steps:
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
