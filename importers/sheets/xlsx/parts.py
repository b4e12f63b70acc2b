"""A workbook's XML parts as a stream of elements, in bounded memory and with no DTD."""

from collections.abc import Iterator
from typing import NamedTuple
from xml.parsers import expat

from importers.archives import Archive
from importers.errors import FileError
from importers.limits import MAX_CELL_CHARACTERS, MAX_RECORD_BYTES, MAX_XML_DEPTH


class Element(NamedTuple):
    """Names are without prefixes. Text past the limit for a cell is cut off."""

    name: str
    parent: str
    attributes: dict[str, str]
    text: str


def elements(archive: Archive, path: str) -> Iterator[Element]:
    """Each element as it ends, and so after its children."""
    member = archive.find(path)
    if member is None:
        raise FileError(f"The workbook is damaged: it lacks its part {path}.")
    stream = _Stream()
    try:
        for chunk in archive.chunks(member):
            stream.feed(chunk)
            yield from stream.take()
        stream.parser.Parse(b"", True)
    except (expat.ExpatError, LookupError, ValueError) as error:
        # The last two come from an encoding that expat does not know.
        yield from stream.take()
        raise FileError(f"The workbook is damaged: {path} is not well-formed XML.") from error
    yield from stream.take()


class _Stream:
    def __init__(self) -> None:
        self._open: list[tuple[str, dict[str, str]]] = [("", {})]
        self._ended: list[Element] = []
        self._text = ""
        self._fed = 0
        self.parser = expat.ParserCreate(intern=None)
        self.parser.buffer_text = True
        self.parser.StartDoctypeDeclHandler = self._refuse_dtd
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self._add_text

    def feed(self, chunk: bytes) -> None:
        self.parser.Parse(chunk)
        self._fed += len(chunk)
        # expat holds a tag or comment until it ends.
        if self._fed - self.parser.CurrentByteIndex > MAX_RECORD_BYTES:
            raise FileError(f"The workbook has a tag of more than {MAX_RECORD_BYTES >> 20} MiB.")

    def take(self) -> list[Element]:
        ended, self._ended = self._ended, []
        return ended

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        if len(self._open) > MAX_XML_DEPTH:
            raise FileError(
                f"The workbook is nested deeper than the limit of {MAX_XML_DEPTH} levels."
            )
        self._open.append((name.rpartition(":")[2], attributes))
        self._text = ""

    def _end(self, _: str) -> None:
        name, attributes = self._open.pop()
        self._ended.append(Element(name, self._open[-1][0], attributes, self._text))
        self._text = ""

    def _add_text(self, text: str) -> None:
        if len(self._text) <= MAX_CELL_CHARACTERS:
            self._text += text

    def _refuse_dtd(self, *_: object) -> None:
        raise FileError("The workbook declares a DTD, which no spreadsheet program writes.")
