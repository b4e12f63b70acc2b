"""What holds for every text format."""

import gzip
import io
import pickle

import pytest

from importers import FileError, open_source
from tests.importers import builders
from tests.importers.builders import TEXT_BOOKS, book, read, titles

each_format = pytest.mark.parametrize("make", TEXT_BOOKS)


@each_format
@pytest.mark.parametrize(
    ("encoding", "line_end"),
    [
        ("utf-8", "\n"),
        ("utf-8", "\r\r\n"),
        ("utf-8-sig", "\r\n"),
        ("utf-16", "\r\n"),
        ("utf-16-be", "\r"),
        ("utf-32", "\n"),
    ],
)
def test_files_as_people_save_them(make, encoding, line_end):
    text = "\n" + make("Été") + make("中国") + "\n\x1a"
    data = text.replace("\n", line_end).encode(encoding)
    source = open_source(io.BytesIO(data))
    first, second = source.frames
    assert source.format == TEXT_BOOKS[make]
    assert pickle.loads(pickle.dumps(source.parse))(first.data) == read(make("Été"))[0]
    assert source.parse(second.data) == read(make("中国"))[0]
    unmarked = {"utf-8-sig": "utf-8", "utf-16": "utf-16-le", "utf-32": "utf-32-le"}
    assert (
        data[second.offset :]
        .decode(unmarked.get(encoding, encoding))
        .startswith(second.data.decode())
    )


@each_format
def test_joined_files_with_byte_order_marks(make):
    assert titles(make("Été").encode("utf-8-sig") * 2) == ["Été"] * 2


@each_format
def test_a_code_page_is_suggested_and_the_reject_file_can_be_read(make):
    data = (make("Война и мир") + make() + make("Анна")).encode("cp1251")
    assert titles(data) == [None, "Tides", None]
    assert "cp1251" in str(read(data)[0])
    source = open_source(io.BytesIO(data))
    first, _, last = source.frames
    rejects = b"".join(source.reject_file([first.data, last.data]))
    assert titles(rejects, "cp1251") == ["Война и мир", "Анна"]


@each_format
@pytest.mark.parametrize(
    ("encoding", "data", "title"),
    [("shift_jis", b"\x95\x5c", "表"), ("marc-8", b"\xe2e", "é"), ("iso5426", b"\xc2e", "é")],
)
def test_a_named_encoding(make, encoding, data, title):
    assert titles(make("?").encode().replace(b"?", data) * 2, encoding) == [title] * 2


@each_format
def test_a_cut_gzip_file_gives_only_whole_records(make):
    names = [f"Tides {number}" for number in range(3_000)]
    source = open_source(io.BytesIO(gzip.compress("".join(map(make, names)).encode())[:3_000]))
    frames = []
    with pytest.raises(FileError, match="cut short"):
        frames.extend(source.frames)
    assert source.parse(frames[-1].data) == read(make(names[len(frames) - 1]))[0]


@pytest.mark.parametrize("make", [builders.json_book, builders.mrk_book, builders.aleph_book])
def test_a_record_that_quotes_marcxml(make):
    assert read(make("A <leader> B")) == [(book("A <leader> B"), [])]


@pytest.mark.parametrize(
    ("make", "old", "new", "cause"),
    [
        (builders.json_book, '"}]', "", "not valid JSON"),
        (builders.json_book, "}]}\n", "\n", "not valid JSON"),
        (builders.json_book, '"a"', '"ab"', "a subfield"),
        (builders.mrk_book, "=001  ", "001 ", "not a field"),
        (builders.aleph_book, "1 001   L", "1 001", "not a field"),
        (builders.pica_book, "021A ", "21A ", "not a field"),
        (builders.pica_book, "021A", "003@", "run together"),
        (builders.normalised_pica_book, "021A ", "", "not a field"),
        (builders.dc_book, "Tides", "Q & A", "not well-formed"),
        (builders.dc_book, "</oai_dc:dc>", "", "not well-formed"),
        (builders.dc_book, "Tides", "", "no Dublin Core"),
        (builders.sheet_book, "Tides", '"Tides', "quote"),
    ],
)
def test_a_bad_record_is_rejected_alone(make, old, new, cause):
    bad = make().replace(old, new)
    assert titles(make("A") + bad + make("B")) == ["A", None, "B"]
    assert titles(bad + make("A") + make("B")) == [None, "A", "B"]
    assert cause in str(read(make() + bad)[1])
