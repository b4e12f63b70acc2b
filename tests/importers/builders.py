"""Files built without the writers under test, and a way to read them whole."""

import io

from importers import Reading, RecordError, open_source
from mappings.record import Field, Record, control_field

LEADER = "00000nam a2200000 a 4500"


def iso(*fields: tuple[str, bytes], coding: str = "a", kind: str = "a") -> bytes:
    directory, body = b"", b""
    for tag, content in fields:
        directory += b"%b%04d%05d" % (tag.encode(), len(content) + 1, len(body))
        body += content + b"\x1e"
    base = 24 + len(directory) + 1
    leader = f"{base + len(body) + 1:05d}n{kind}m {coding}22{base:05d} a 4500"
    return leader.encode() + directory + b"\x1e" + body + b"\x1d"


def iso_book(title: bytes = b"Tides", coding: str = "a") -> bytes:
    return iso(("001", b"b1"), ("245", b"10\x1fa" + title), coding=coding)


def xml_book(title: str = "Tides") -> str:
    return (
        f'<record><leader>{LEADER}</leader><controlfield tag="001">b1</controlfield>'
        f'<datafield tag="245" ind1="1" ind2="0"><subfield code="a">{title}</subfield></datafield>'
        "</record>"
    )


def collection(*records: str) -> str:
    return f'<collection xmlns="http://www.loc.gov/MARC21/slim">{"".join(records)}</collection>'


def book(title: str = "Tides") -> Record:
    return Record(LEADER, [control_field("001", "b1"), Field("245", "10", [("a", title)])])


def read(data: bytes | str, encoding: str | None = None) -> list[Reading | RecordError]:
    source = open_source(io.BytesIO(data.encode() if isinstance(data, str) else data), encoding)
    results: list[Reading | RecordError] = []
    for frame in source.frames:
        try:
            results.append(source.parse(frame.data))
        except RecordError as error:
            results.append(error)
    return results


def titles(data: bytes | str, encoding: str | None = None) -> list[str | None]:
    """The first subfield of each record's last field, or None for a rejected record."""
    return [
        result.record.fields[-1].subfields[0][1] if isinstance(result, Reading) else None
        for result in read(data, encoding)
    ]


class Pipe(io.RawIOBase):
    """A stream that cannot seek and gives a few bytes at a time."""

    def __init__(self, data: bytes, step: int) -> None:
        self._data, self._step, self.given = data, step, 0

    def read(self, size: int = -1) -> bytes:
        piece = self._data[self.given : self.given + min(size, self._step)]
        self.given += len(piece)
        return piece
