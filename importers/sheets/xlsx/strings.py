"""A workbook's shared strings, kept in temporary files since there can be millions."""

import re
import struct
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from tempfile import SpooledTemporaryFile
from typing import IO

from importers.errors import FileError
from importers.limits import MAX_CELL_CHARACTERS
from importers.sheets.xlsx.parts import Element

_IN_MEMORY_BYTES = 4 * 1024 * 1024
_PLACE = struct.Struct("<QI")  # A string's offset and length.
# Excel writes a control character this way, and an underscore that would look like one.
_ESCAPED = re.compile(r"_x(00[01][0-9A-Fa-f]|005[Ff])_")


class SharedStrings:
    def __init__(self, texts: IO[bytes], places: IO[bytes]) -> None:
        self._texts, self._places, self._count = texts, places, 0

    def add(self, text: str) -> None:
        data = text.encode()
        self._places.write(_PLACE.pack(self._texts.tell(), len(data)))
        self._texts.write(data)
        self._count += 1

    def get(self, index: int) -> str | None:
        if not 0 <= index < self._count:
            return None
        self._places.seek(index * _PLACE.size)
        offset, length = _PLACE.unpack(self._places.read(_PLACE.size))
        self._texts.seek(offset)
        return self._texts.read(length).decode()


@contextmanager
def shared_strings(part: Iterable[Element]) -> Iterator[SharedStrings]:
    with (
        SpooledTemporaryFile(_IN_MEMORY_BYTES) as texts,
        SpooledTemporaryFile(_IN_MEMORY_BYTES) as places,
    ):
        strings, text = SharedStrings(texts, places), ""
        try:
            for element in part:
                if element.name == "si":
                    strings.add(text)
                    text = ""
                elif element.name == "t":
                    text = with_run(text, element)
        except OSError as error:
            raise FileError(
                f"The workbook's text does not fit a temporary file: {error}."
            ) from error
        yield strings


def with_run(text: str, run: Element) -> str:
    """A cell's text with a further piece. A phonetic guide is no part of it."""
    if run.parent == "rPh" or len(text) > MAX_CELL_CHARACTERS:
        return text
    return text + _ESCAPED.sub(lambda code: chr(int(code[1], 16)), run.text)
