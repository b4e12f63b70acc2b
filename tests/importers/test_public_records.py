import gzip
import unicodedata

import pymarc
import pytest

from importers import WRITERS, RecordError, marc_in_json
from importers.encodings.marc8 import decode_marc8
from tests.importers.builders import read


@pytest.mark.parametrize(
    ("path", "encoding", "loaded", "rejected"),
    [
        ("corpus/evergreen-marc8.mrc.gz", None, 1600, 0),
        ("holdings/boston-alma.mrc", None, 100, 0),
        ("holdings/serials-bibs.xml", None, 7, 0),
        ("holdings/sierra-945.mrc", None, 246, 0),
        ("formats/encoding/cp1251.mrc", None, 0, 6),
        ("formats/encoding/cp1251.mrc", "cp1251", 6, 0),
        ("formats/encoding/pride-and-prejudice-mixed.mrc", None, 369, 14),
        ("formats/structure/bad-records.mrc", None, 5, 3),
        ("formats/structure/too-long-then-two-good.mrc", None, 3, 0),
        ("formats/xml/oai-pmh-bibsys.xml", None, 89, 0),
        ("formats/xml/sru-zdb.xml", None, 8, 0),
        ("unimarc/bnf-sru.xml", None, 49, 1),
        ("unimarc/cp866.mrc", "cp866", 1, 0),
        ("unimarc/rusmarc-8bit.mrc", None, 0, 72),
        ("unimarc/rusmarc-8bit.mrc", "koi8-r", 72, 0),
    ],
)
def test_counts(shared_data, path, encoding, loaded, rejected):
    results = read((shared_data / path).read_bytes(), encoding)
    errors = sum(isinstance(result, RecordError) for result in results)
    assert (len(results) - errors, errors) == (loaded, rejected)


def test_both_readers_give_equal_records(shared_data):
    folder = shared_data / "formats/scripts"
    assert read((folder / "loc-880.mrc").read_bytes()) == read(
        (folder / "loc-880.xml").read_bytes()
    )


@pytest.mark.parametrize("name", ["evergreen-marc8", "loc-books", "rero"])
def test_clean_records_agree_with_pymarc_and_survive_a_round_trip(shared_data, name):
    data = gzip.decompress((shared_data / f"corpus/{name}.mrc.gz").read_bytes())
    readings = read(data)
    for ours, theirs in zip(readings, pymarc.MARCReader(data), strict=True):
        assert ours.warnings or marc_in_json(ours.record)["fields"] == theirs.as_dict()["fields"]
    records = [reading.record for reading in readings]
    for format in "iso2709", "marcxml":
        written = b"".join(WRITERS[format].write(record).data for record in records)
        assert [reading.record for reading in read(written)] == records


def test_marc8_strings(shared_data):
    folder = shared_data / "formats/marc8"
    lines = (folder / "strings-marc8.txt").read_bytes().splitlines()
    expected = (folder / "strings-utf8.txt").read_bytes().splitlines()
    assert [decode_marc8(line, []).encode() for line in lines] == expected


def test_marc8_character_set_records(shared_data):
    # The UTF-8 file has one wide mark where the MARC-8 tables give two halves.
    halves = str.maketrans("\ufe20\ufe22", "\u0361\u0360", "\ufe21\ufe23")

    def values(name):
        return [
            unicodedata.normalize("NFC", value.translate(halves))
            for reading in read((shared_data / "formats/marc8" / name).read_bytes())
            for field in reading.record.fields
            for _, value in field.subfields
        ]

    assert values("brkrtest-marc8.mrc") == values("brkrtest-utf8.mrc")
