import io
import json

import pytest

from importers import open_source
from tests.support.records import authority, book, file_bytes

RECORDS = [
    book("Cafe\u0301 <&> ", "001 1 ", "500 __ $a$bafter an empty subfield", "CAT __ $alocal"),
    book("Second", "880 __ $6260-00$bНаука"),
]


def read_back(data):
    source = open_source(io.BytesIO(data))
    return [source.parse(frame.data).record for frame in source.frames]


@pytest.mark.parametrize("file_format", ["iso2709", "marcxml"])
def test_an_export_gives_back_what_was_loaded(embedded, file_format):
    embedded.add(*RECORDS)
    assert read_back(embedded.run("export", "--as", file_format).stdout_bytes) == RECORDS


def test_json_has_one_record_a_line(embedded):
    embedded.add(*RECORDS)
    lines = embedded.run("export", "--as", "json").stdout.splitlines()
    assert [json.loads(line)["fields"][0] for line in lines] == [
        {"001": "1 "},
        {"008": RECORDS[1].fields[0].data},
    ]


def test_a_query_or_filter_chooses_the_records(library):
    library.add(*RECORDS, book("Third", language="fre"))
    assert read_back(library.run("export", "cafe OR second").stdout_bytes) == RECORDS
    assert read_back(library.run("export", "--filter", "language=eng").stdout_bytes) == RECORDS
    assert library.run("export", "nothing").stdout_bytes == b""


def test_other_databases_are_pointed_out(embedded):
    embedded.add(book("Title"), name := authority("Name"))
    assert "For the 1 record in 'authorities', add --database" in embedded.run("export").stderr
    assert read_back(embedded.run("export", "--database", "3").stdout_bytes) == [name]


def test_a_record_too_large_for_iso_2709_is_kept_and_reported(library):
    large = book("Large " + "é" * 40_000, "650 _0 $a" + "é " * 20_000, "952 __ $o" + "1 " * 20_000)
    library.run("import", library.write(file_bytes([large, book("Small")], "marcxml")))
    assert library.ids("large") == ["2.1"]
    assert read_back(library.run("export", "--as", "marcxml").stdout_bytes)[0] == large
    result = library.run("export")
    assert (result.exit_code, read_back(result.stdout_bytes)) == (1, [book("Small")])
    assert "2.1 is left out" in result.stderr
