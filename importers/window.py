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

    def skip_to(self, pattern: re.Pattern[bytes], start: int) -> int | None:
        """The offset of the next byte that matches, however far. What lies before is forgotten."""
        while not (found := pattern.search(self._buffer, start - self._start)):
            start = self.end
            self.forget_before(start)
            if not self._extend():
                return None
        offset = self._start + found.start()
        self.forget_before(offset)
        return offset

    def cut(self, start: int, end: int) -> bytes:
        return bytes(self._buffer[max(0, start - self._start) : end - self._start])

    def read(self, start: int, end: int) -> bytes:
        """As `cut`, but reading on as far as `end`."""
        while self.end < end and self._extend():
            pass
        return self.cut(start, end)

    def match_end(self, pattern: re.Pattern[bytes], start: int, end: int) -> int | None:
        """Where a match at `start` ends, within what has been read up to `end`."""
        found = pattern.match(self._buffer, start - self._start, end - self._start)
        return self._start + found.end() if found else None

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
