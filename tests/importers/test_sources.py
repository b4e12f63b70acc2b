import bz2
import gzip
import io
import pickle

import pytest

from importers import FileError, open_source
from tests.importers.builders import Pipe, book, collection, iso_book, titles, xml_book, zipped

NAMES = [f"Tides {number} é" for number in range(12_000)]
FILES = {
    "iso2709": b"".join(iso_book(name.encode()) for name in NAMES),
    "marcxml": collection(*map(xml_book, NAMES)).encode(),
}


@pytest.mark.parametrize("format", FILES)
@pytest.mark.parametrize("packed", [False, True])
def test_a_pipe_is_read_as_it_comes(format, packed):
    data = FILES[format]
    sent = gzip.compress(data, 0) if packed else data
    pipe = Pipe(sent, step=97)
    source = open_source(pipe)
    first = next(source.frames)
    assert pipe.given < len(sent) / 2
    frames = [first, *source.frames]
    assert source.format == format
    assert [frame.number for frame in frames] == list(range(1, len(NAMES) + 1))
    assert all(data.startswith(frame.data, frame.offset) for frame in frames)
    assert pickle.loads(pickle.dumps(source.parse))(frames[-1].data) == (book(NAMES[-1]), [])


def test_joined_padded_and_doubled_gzip():
    member = gzip.compress(iso_book())
    assert titles(member + member + b"\0" * 9) == ["Tides"] * 2
    assert titles(gzip.compress(member)) == ["Tides"]


@pytest.mark.parametrize("format", FILES)
@pytest.mark.parametrize("kept", [1_000, 20_000])
def test_a_cut_gzip_file_gives_its_whole_records_first(format, kept):
    source = open_source(io.BytesIO(gzip.compress(FILES[format])[:kept]))
    frames = []
    with pytest.raises(FileError, match="gzip file is cut short"):
        frames.extend(source.frames)
    assert source.parse(frames[-1].data).record == book(NAMES[len(frames) - 1])


def test_a_wrong_gzip_checksum():
    data = gzip.compress(FILES["iso2709"])
    with pytest.raises(FileError, match="gzip file is damaged"):
        list(open_source(io.BytesIO(data[:-8] + bytes(8))).frames)


@pytest.mark.parametrize(("actual", "named"), [("utf-16", None), ("cp037", "cp037")])
def test_iso2709_in_an_encoding_that_does_not_extend_ascii(actual, named):
    assert titles(iso_book("Été".encode()).decode().encode(actual), named) == ["Été"]


@pytest.mark.parametrize(
    ("data", "finding"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf\r\n", "empty"),
        (gzip.compress(b"", mtime=0), "empty"),
        (gzip.compress(iso_book(), mtime=0)[:14], "cut short"),
        (b'{"title": "Tides", "year": 1999}\n' * 3, "JSON without MARC.*ISO 2709.*CSV"),
        (zipped({}), "holds no files"),
        (zipped({"a.mrc": iso_book()})[:-30], "cut short"),
        (zipped({"mimetype": "", "content.xml": ""}), "Save a spreadsheet as .xlsx"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "save a sheet as .xlsx"),
        (bytes(range(256)) * 4, "no known format"),
        (b"Dear colleague,\nHere are the files.\nMind, they are old.\nJo", "no known format"),
        (b"<record><titleInfo><title>T</title></titleInfo><mods/></record>", "MODS"),
        (bz2.compress(iso_book()), "compressed archive"),
        (b"<!DOCTYPE html><p>Not found", "web page"),
        (b"<collection><book/></collection>", "XML without MARC"),
        (b"Dear colleague", "no known format"),
        (b'<?xml version="1.0" encoding="runes"?>' + xml_book().encode(), "'runes' is unknown"),
    ],
)
def test_a_file_that_cannot_be_read_is_named(data, finding):
    with pytest.raises(FileError, match=finding):
        open_source(io.BytesIO(data))


@pytest.mark.parametrize("name", ["runes", "base64", "", "a\0"])
def test_an_unknown_encoding(name):
    with pytest.raises(FileError, match="is unknown"):
        open_source(io.BytesIO(iso_book()), name)


@pytest.mark.parametrize(
    ("data", "suffix", "fault", "mended"),
    [
        (iso_book().replace(b"245", b"\xff45") * 2, ".mrc", b"\xff", b"2"),
        (collection(xml_book("Ti&des") * 2).encode(), ".xml", b"&", b""),
    ],
)
def test_a_reject_file_can_be_mended_and_read(data, suffix, fault, mended):
    source = open_source(io.BytesIO(data))
    rejects = b"".join(source.reject_file(frame.data for frame in source.frames))
    assert source.suffix == suffix
    assert titles(rejects) == [None] * 2
    assert titles(rejects.replace(fault, mended)) == ["Tides"] * 2
