"""A sliding window over a file, searched by offsets in the whole file."""

import re
from collections.abc import Iterator

from importers.errors import FileError

# No pattern that is searched for is longer, so none is missed at the edge of a chunk.
_OVERLAP = 256


class Window:
    def __init__(self, chunks: Iterator[bytes]) -> None:
        self._chunks = chunks
        self._buffer = bytearray()
        self._start = 0
        self.failure: FileError | None = None

    @property
    def end(self) -> int:
        return self._start + len(self._buffer)

    def search(
        self, pattern: re.Pattern[bytes], start: int, limit: int
    ) -> tuple[int, bytes] | None:
        """The offset and bytes of the next match, reading no further than needed past `limit`."""
        while True:
            if found := pattern.search(self._buffer, start - self._start):
                return self._start + found.start(), bytes(found[0])
            start = max(start, self.end - _OVERLAP)
            if start > limit or not self._extend():
                return None

    def cut(self, start: int, end: int) -> bytes:
        return bytes(self._buffer[max(0, start - self._start) : end - self._start])

    def forget_before(self, offset: int) -> None:
        if offset > self._start:
            del self._buffer[: offset - self._start]
            self._start = offset

    def _extend(self) -> bool:
        try:
            chunk = next(self._chunks, None)
        except FileError as error:
            # What has been read is framed first.
            self.failure = error
            return False
        self._buffer += chunk or b""
        return chunk is not None
