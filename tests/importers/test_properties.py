import gzip
import io
from contextlib import suppress

from hypothesis import given, settings
from hypothesis import strategies as st

from importers import WRITERS, FileError, RecordError, open_source
from mappings.record import Field, Record, control_field
from tests.importers.builders import LEADER, collection, iso_book, read, xml_book

text = st.text(
    st.characters(codec="utf-8", min_codepoint=32, exclude_characters="\ufffe\uffff")
    | st.sampled_from("\t\r\n<&\"' ]>"),
    max_size=12,
)
markers = "0a <&\"'\t"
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
]
insertions = st.binary(max_size=3) | st.sampled_from(
    [b"\x1b", b"\x1d", b"\x1e", b"\x1f", b"-1", b"<!--", b"<![CDATA[", b"<record>", b"</record>"]
)
damages = st.lists(st.tuples(st.integers(0, 1500), st.integers(0, 9), insertions), max_size=4)


@settings(derandomize=True, deadline=None)
@given(st.sampled_from(["iso2709", "marcxml"]), st.lists(records, min_size=1, max_size=3))
def test_what_is_written_is_read_back(format, written):
    writer = WRITERS[format]
    data = writer.header + b"".join(writer.write(each).data for each in written) + writer.footer
    assert [reading.record for reading in read(data)] == written


@settings(derandomize=True, deadline=None, max_examples=600)
@given(st.sampled_from(SOUND_FILES), damages, st.sampled_from([None, None, "marc-8", "cp1252"]))
def test_damage_raises_only_the_two_errors(data, damage, encoding):
    for position, removed, inserted in damage:
        position %= len(data)
        data = data[:position] + inserted + data[position + removed :]
    with suppress(FileError):
        source = open_source(io.BytesIO(data), encoding)
        for frame in source.frames:
            with suppress(RecordError):
                record = source.parse(frame.data).record
                assert len(record.leader) == 24
                assert all(writer.write(record).data for writer in WRITERS.values())
