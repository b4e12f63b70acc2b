"""Files built without the writers under test, and a way to read them whole."""

import io
import json
import zipfile

from importers import FileError, Reading, RecordError, open_source, open_sources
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


def read(data: bytes | str, encoding: str | None = None, columns=()) -> list[Reading | RecordError]:
    stream = io.BytesIO(data.encode() if isinstance(data, str) else data)
    source = open_source(stream, encoding, columns=columns)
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


def json_book(title: str = "Tides", indent: int | None = None) -> str:
    field = {"ind1": "1", "ind2": "0", "subfields": [{"a": title}]}
    record = {"leader": LEADER, "fields": [{"001": "b1"}, {"245": field}]}
    return json.dumps(record, ensure_ascii=False, indent=indent) + "\n"


def mrk_book(title: str = "Tides", leader: str = LEADER) -> str:
    return f"=LDR  {leader}\n=001  b1\n=245  10$a{title}\n\n"


def aleph_book(title: str = "Tides") -> str:
    lines = f"LDR   L {LEADER.replace(' ', '^')}", "001   L b1", f"24510 L $$a{title}"
    return "".join(f"000000001 {line}\n" for line in lines)


def pica_book(title: str = "Tides") -> str:
    return f"003@ $0b1\n021A $a{title}\n\n"


def normalised_pica_book(title: str = "Tides") -> str:
    return f"003@ \x1f0b1\x1e021A \x1fa{title}\x1e\n"


def dc_book(title: str = "Tides") -> str:
    return f"<oai_dc:dc>\n<dc:title>{title}</dc:title>\n</oai_dc:dc>\n"


def sheet_book(title: str = "Tides") -> str:
    return f"Number,Title\nb1,{title}\n"


# Each gives a file of one record. Such files can be joined.
TEXT_BOOKS = {
    json_book: "json",
    mrk_book: "mrk",
    aleph_book: "aleph",
    pica_book: "pica",
    normalised_pica_book: "pica",
    dc_book: "dc",
    sheet_book: "sheet",
}


def zipped(members: dict[str, bytes | str], method: int = zipfile.ZIP_DEFLATED) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in members.items():
            archive.writestr(zipfile.ZipInfo(name), data, method)
    return buffer.getvalue()


def workbook_parts(rows: str, strings: str = "") -> dict[str, str]:
    """The parts of a workbook with one sheet, from the XML of its rows and its shared strings."""

    def links(**targets: str) -> str:
        each = (f'<Relationship Id="{k}" Type="t/{k}" Target="{v}"/>' for k, v in targets.items())
        return f"<Relationships>{''.join(each)}</Relationships>"

    return {
        "[Content_Types].xml": "<Types/>",
        "_rels/.rels": links(officeDocument="xl/book.xml"),
        "xl/book.xml": '<workbook xmlns:r="r"><sheet name="Books" r:id="worksheet"/></workbook>',
        "xl/_rels/book.xml.rels": links(worksheet="sheet.xml", sharedStrings="/xl/text.xml"),
        "xl/text.xml": f"<sst><si><t>Title</t></si>{strings}</sst>",
        "xl/sheet.xml": f'<worksheet><row><c t="s"><v>0</v></c></row>{rows}</worksheet>',
    }


def text_row(text: str) -> str:
    return f'<row><c t="inlineStr"><is><t>{text}</t></is></c></row>'


def contents(stream, **options) -> dict[str, list[str]]:
    """By each source's name: the last value of each record, and the text of each error."""
    found = {}
    for source in open_sources(
        io.BytesIO(stream) if isinstance(stream, bytes) else stream, **options
    ):
        found[source.name] = values = []
        try:
            for frame in source.frames:
                try:
                    values.append(source.parse(frame.data).record.fields[-1].subfields[0][1])
                except RecordError as error:
                    values.append(str(error))
        except FileError as error:
            values.append(str(error))
    return found
