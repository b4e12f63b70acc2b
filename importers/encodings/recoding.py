"""UTF-16, UTF-32 and EBCDIC files become UTF-8 on the way in, so that framing works on ASCII."""

import codecs
from collections import deque
from collections.abc import Iterator

from importers.chunks import CHUNK_BYTES
from importers.encodings.names import extends_ascii
from importers.errors import FileError
from importers.limits import MAX_RECORD_BYTES
from importers.reading import Frame

# UTF-32 comes first because its little-endian mark begins like that of UTF-16.
_WIDE_ENCODINGS = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
# A lone surrogate passes through, to spoil only the record that holds it.
_ERRORS = "surrogatepass"
# A framer may hold one record and look as far again for the end of a comment.
_REMEMBERED_BYTES = 2 * MAX_RECORD_BYTES + 16 * CHUNK_BYTES


def encoding_to_recode(head: bytes, named: str | None) -> str | None:
    for encoding in _WIDE_ENCODINGS:
        opening = head[:16].decode(encoding, "replace")
        unmarked = len(opening) >= 4 and max(opening) <= "\xff" and "\0" not in opening
        if opening.startswith("\ufeff") or unmarked:
            return encoding
    return named if named and not extends_ascii(named) else None


class Recoder:
    """Recodes chunks, and remembers enough of them to give offsets in the original file."""

    def __init__(self, encoding: str) -> None:
        self._encoding = encoding
        self._remembered: deque[memoryview] = deque()
        self._utf8_offset = 0
        self._file_offset = 0

    def to_utf8(self, chunks: Iterator[bytes]) -> Iterator[bytes]:
        decoder = codecs.getincrementaldecoder(self._encoding)(_ERRORS)
        length = 0
        try:
            for chunk in chunks:
                recoded = decoder.decode(chunk).encode("utf-8", _ERRORS)
                length += len(recoded)
                if recoded:
                    self._remembered.append(memoryview(recoded))
                while length - self._utf8_offset > _REMEMBERED_BYTES:
                    self._advance(self._utf8_offset + len(self._remembered[0]))
                yield recoded
            decoder.decode(b"", final=True)
        except UnicodeError as error:
            raise FileError(f"The file is cut short or is not valid {self._encoding}.") from error

    def with_file_offsets(self, frames: Iterator[Frame]) -> Iterator[Frame]:
        for frame in frames:
            self._advance(frame.offset)
            yield frame._replace(offset=self._file_offset)

    def _advance(self, utf8_offset: int) -> None:
        while (distance := utf8_offset - self._utf8_offset) > 0:
            chunk = self._remembered.popleft()
            # A frame of damaged bytes may begin inside a character.
            while distance < len(chunk) and chunk[distance] & 0xC0 == 0x80:
                distance += 1
            if len(chunk) > distance:
                self._remembered.appendleft(chunk[distance:])
            passed = chunk[:distance]
            self._utf8_offset += len(passed)
            self._file_offset += len(str(passed, "utf-8", _ERRORS).encode(self._encoding, _ERRORS))
