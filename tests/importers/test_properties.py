import gzip
import io
import zipfile
from contextlib import suppress
from unittest.mock import patch

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from importers import WRITERS, FileError, RecordError, open_sources, sheet_writer
from mappings.record import Field, Record, control_field
from tests.importers.builders import (
    LEADER,
    TEXT_BOOKS,
    Pipe,
    collection,
    iso_book,
    json_book,
    mrk_book,
    read,
    text_row,
    workbook_parts,
    xml_book,
    zipped,
)

text = st.text(
    st.characters(codec="utf-8", min_codepoint=32, exclude_characters="\ufffe\uffff")
    | st.sampled_from("\t\r\n<&\"' ]>{}$\\=,;|"),
    max_size=12,
)
markers = "0a <&\"'\t$\\{"
fields = st.builds(control_field, st.sampled_from(["001", "008", "FMT"]), text) | st.builds(
    Field,
    st.sampled_from(["100", "245", "999"]),
    st.text(markers, min_size=2, max_size=2),
    st.lists(st.tuples(st.sampled_from(markers), text), max_size=3),
)
records = st.builds(Record, st.just(LEADER), st.lists(fields, min_size=1, max_size=4))

SOUND_FILES = [
    iso_book("Été".encode()) * 3,
    iso_book(b"\xe2e \x1b$1!0d\x1b(B &#x0100;", " ") * 3,
    collection(xml_book("Été") * 3).encode(),
    collection(xml_book("Été") * 3).encode("utf-16"),
    gzip.compress(iso_book() * 3, mtime=0),
    iso_book(b"pr\xc2eface \xddi\xdea") * 3,
    *((make("Été") * 3).encode() for make in TEXT_BOOKS),
    f"[{json_book(indent=1)},{json_book()}]".encode(),
    mrk_book("{acute}e{esc}(NMIR{U+0100}", " " * 24).encode() * 2,
    'List\n\nISBN;Title\n306406152;"É\n""x"""\n9.78E+12;b\n'.encode("cp1252"),
    zipped({"a": iso_book(), "b": zipped({"c": json_book()}, zipfile.ZIP_STORED)}),
]
PLAIN_FILES = [each for each in SOUND_FILES if each[:2] not in (b"PK", b"\x1f\x8b", b"\xff\xfe")]
insertions = (
    st.binary(max_size=3)
    | st.sampled_from(
        [
            b"\x1b",
            b"\x1d",
            b"\x1e",
            b"\x1f",
            b"-1",
            b"<!--",
            b"<![CDATA[",
            b"<record>",
            b"</record>",
        ]
    )
    | st.sampled_from([bytes([each]) for each in b'\r\n"{}[]$=,;\\\0 9'])
)
damages = st.lists(st.tuples(st.integers(0, 1500), st.integers(0, 9), insertions), max_size=4)


ENCODINGS = st.sampled_from([None, None, None, "marc-8", "iso5426", "cp1252", "shift_jis"])
quick = settings(derandomize=True, deadline=None)

# Dublin Core and sheets are read without the blanks around a value.
values = text.map(lambda each: f"{each}x".strip().lstrip("\ufeff"))
dc_fields = st.builds(
    lambda tag, value, language: Field(tag, "  ", [("a", value), *language]),
    st.sampled_from(["TIT", "IDE", "RIG"]),
    values,
    st.sampled_from([[], [("l", "nl")]]),
)
COLUMNS = ["Title", "Author; editor", "=Note"]
rows = st.dictionaries(
    st.sampled_from(COLUMNS), values.map(lambda each: each.replace("\r", "")), min_size=1
).map(lambda row: [Field(name, "", [("a", row[name])]) for name in COLUMNS if name in row])


def read_back(writer, written, **options):
    data = writer.header + b"".join(writer.write(each).data for each in written) + writer.footer
    return [reading.record for reading in read(data, **options)]


def damaged(data, damage):
    for position, removed, inserted in damage:
        position %= len(data) + 1
        data = data[:position] + inserted + data[position + removed :]
    return data


def read_through(stream, encoding=None):
    """The frames of a file, failing on any error but the two that a reader may raise."""
    frames = []
    with suppress(FileError):
        for source in open_sources(stream, encoding, columns={"title"}):
            with suppress(FileError):
                for frame in source.frames:
                    frames.append(frame)
                    assert b"".join(source.reject_file([frame.data]))
                    with suppress(RecordError):
                        record = source.parse(frame.data).record
                        assert len(record.leader) == 24
                        assert all(writer.write(record).data for writer in WRITERS.values())
    return frames


@pytest.mark.parametrize("format", ["iso2709", "marcxml", "json"])
@settings(quick, max_examples=50)
@given(st.lists(records, min_size=1, max_size=3))
def test_what_is_written_is_read_back(format, written):
    assert read_back(WRITERS[format], written) == written


@quick
@given(st.lists(records, min_size=1, max_size=3))
def test_marcedit_text_is_read_back_but_for_line_breaks(written):
    def on_one_line(value):
        return value and value.replace("\r\n", " ").replace("\r", " ").replace("\n", " ")

    def expected(field):
        subfields = [(code, on_one_line(value)) for code, value in field.subfields]
        return Field(field.tag, field.indicators, subfields, on_one_line(field.data))

    back = read_back(WRITERS["mrk"], written)
    assert back == [Record(LEADER, list(map(expected, each.fields))) for each in written]


@settings(quick, max_examples=50)
@given(st.lists(st.lists(dc_fields, min_size=1, max_size=3), max_size=3))
def test_dublin_core_is_read_back(written):
    back = read_back(WRITERS["dc"], [Record("", each) for each in written])
    assert [record.fields for record in back] == written


@quick
@given(st.lists(rows, min_size=1, max_size=4), st.sampled_from([(), {"title"}]))
def test_a_sheet_is_read_back(written, known):
    back = read_back(sheet_writer(COLUMNS), [Record("", each) for each in written], columns=known)
    assert [record.fields for record in back] == written


@settings(quick, max_examples=1_000)
@given(st.sampled_from(SOUND_FILES), damages, ENCODINGS)
def test_damage_raises_only_the_two_errors(data, damage, encoding):
    read_through(io.BytesIO(damaged(data, damage)), encoding)


WORKBOOK = workbook_parts(
    text_row("Été")
    + '<row r="4"><c r="A4" t="s"><v>1</v></c><c s="1"><f>1</f><v>1.5</v></c></row>',
    "<si><r><t>Tides</t></r></si>",
)


@settings(quick, max_examples=200)
@given(st.sampled_from(list(WORKBOOK)), damages)
def test_damage_inside_a_workbook_raises_only_the_two_errors(part, damage):
    read_through(io.BytesIO(zipped({**WORKBOOK, part: damaged(WORKBOOK[part].encode(), damage)})))


@settings(quick, max_examples=300)
@given(st.sampled_from(PLAIN_FILES), damages, st.integers(1, 9))
def test_frames_do_not_depend_on_how_the_bytes_arrive(data, damage, step):
    data = damaged(data, damage)
    whole = read_through(io.BytesIO(data))
    # The head is otherwise gathered into one piece, and these files are no longer than a head.
    with patch("importers.formats.peek", lambda chunks, size: (data, chunks)):
        assert read_through(Pipe(data, step)) == whole
