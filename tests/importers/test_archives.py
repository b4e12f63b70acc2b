import gzip
import zipfile

import pytest

from importers import FileError
from tests.importers.builders import Pipe, contents, iso_book, json_book, read, sheet_book, zipped

MEMBERS = {
    "in/": "",
    "in/a.txt": iso_book(b"A"),
    "__MACOSX/in/._a.txt": b"\0\5",
    "in/.DS_Store": b"\0\0",
    "read me": "Dear colleague",
    "./b.gz": gzip.compress(json_book("B").encode("utf-16")),
    "c.zip": zipped({"d.csv": sheet_book("D")}),
}


@pytest.mark.parametrize("send", [bytes, gzip.compress, lambda data: Pipe(data, 7)])
@pytest.mark.parametrize("method", [zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED])
def test_each_member_is_a_source(send, method):
    found = contents(send(zipped(MEMBERS, method)))
    assert "no known format" in found.pop("read me")[0]
    assert found == {"in/a.txt": ["A"], "./b.gz": ["B"], "c.zip/d.csv": ["D"]}


def test_a_member_that_cannot_be_unpacked_spoils_no_other():
    data = zipped({"a": iso_book(b"Sound"), "b": iso_book()}, zipfile.ZIP_STORED)
    flags = data.index(b"PK\x01\x02") + 8
    for spoiled, cause in [
        (data.replace(b"Sound", b"Wrong"), "damaged"),
        (data[:flags] + b"\x01" + data[flags + 1 :], "password"),
        (data[: flags + 2] + b"\x0c" + data[flags + 3 :], "Deflate"),
    ]:
        found = contents(spoiled)
        assert (cause in found["a"][0], found["b"]) == (True, ["Tides"])


def test_a_single_source_does_not_hide_further_members():
    assert len(read(zipped({"a": iso_book()}))) == 1
    with pytest.raises(FileError, match="also holds b"):
        read(zipped({"a": iso_book(), "b": iso_book()}))
