import gzip
import re
import unicodedata

import pymarc
import pytest

from importers import WRITERS, RecordError, marc_in_json, open_source
from importers.encodings.marc8 import decode_marc8
from tests.importers.builders import read

# The files in a code page, which give no record until it is named.
CODE_PAGES = {
    "formats/encoding/cp1251.mrc": "cp1251",
    "unimarc/cp866.mrc": "cp866",
    "unimarc/rusmarc-8bit.mrc": "koi8-r",
}
# The numbers of the records that are rejected, and a word of their cause.
REJECTED = {
    "formats/encoding/pride-and-prejudice-mixed.mrc": dict.fromkeys(
        [93, 184, 268, 275, 340, 356, 374], "--encoding"
    ),
    "formats/structure/bad-records.mrc": {4: "directory", 5: "directory", 7: "no fields"},
    "unimarc/bnf-sru.xml": {46: "The server sent an error"},
}
# The README does not count the server's error as a record.
NOT_COUNTED = {"unimarc/bnf-sru.xml": 1}


def listed_counts(shared_data):
    rows = re.findall(
        r"^\| `(.+?)` \| ([\d,]+) \|", (shared_data / "README.md").read_text("utf-8"), re.M
    )
    return {path: int(count.replace(",", "")) for path, count in rows}


def records_in(shared_data, path):
    return [reading.record for reading in read((shared_data / "formats" / path).read_bytes())]


@pytest.mark.parametrize("folder", ["authorities", "corpus", "formats", "holdings", "unimarc"])
def test_every_file_gives_its_count(shared_data, folder):
    counts = listed_counts(shared_data)
    files = [each for each in (shared_data / folder).rglob("*.*") if each.suffix != ".txt"]
    assert files
    for file in files:
        path = file.relative_to(shared_data).as_posix()
        causes, offsets = {}, []
        with file.open("rb") as stream:
            source = open_source(stream, CODE_PAGES.get(path))
            for frame in source.frames:
                offsets.append(frame.offset)
                try:
                    source.parse(frame.data)
                except RecordError as error:
                    causes[frame.number] = str(error)
        assert len(offsets) == counts[path] + NOT_COUNTED.get(path, 0), path
        assert offsets == sorted(set(offsets)), path
        expected = REJECTED.get(path, {})
        assert causes.keys() == expected.keys(), path
        assert all(expected[number] in cause for number, cause in causes.items()), path


@pytest.mark.parametrize(("path", "encoding"), CODE_PAGES.items())
def test_every_record_in_a_code_page_is_refused_with_its_name(shared_data, path, encoding):
    results = read((shared_data / path).read_bytes())
    assert len(results) == listed_counts(shared_data)[path]
    assert all(isinstance(each, RecordError) and encoding in str(each) for each in results)


def test_iso_5426_among_other_encodings(shared_data):
    results = read((shared_data / "formats/encoding/pride-and-prejudice-mixed.mrc").read_bytes())
    values = [value for field in results[296].record.fields for _, value in field.subfields]
    assert "(72-La Flèche :" in values


@pytest.mark.parametrize(
    ("one", "other", "differing"),
    [
        ("scripts/loc-880.mrc", "scripts/loc-880.xml", []),
        ("scripts/loc-880.mrc", "json/loc-880.ndjson", []),
        ("mrk/camel.mrk", "mrk/camel.mrc", []),
        ("mrk/brkrtest.mrk", "marc8/brkrtest-marc8.mrc", []),
        ("encoding/utf8-labelled-marc8.mrc", "encoding/utf8-labelled-utf8.mrc", []),
        # The publisher left a faulty MARC-8 escape undecoded in the UTF-8 file.
        ("marc8/gpo-nist-marc8.mrc", "marc8/gpo-nist-utf8.mrc", [(109, "245")]),
        # The XML has dropped form feeds and an undefined character, which are in the MARC-8.
        ("marc8/chinese-880.mrc", "marc8/chinese-880.xml", [(1, "880"), (1, "880")]),
    ],
)
def test_pairs_give_equal_records(shared_data, one, other, differing):
    pairs = list(zip(records_in(shared_data, one), records_in(shared_data, other), strict=True))
    assert all(left.leader == right.leader for left, right in pairs)
    assert differing == [
        (number, ours.tag)
        for number, (left, right) in enumerate(pairs, 1)
        for ours, theirs in zip(left.fields, right.fields, strict=True)
        if ours != theirs
    ]


def test_dublin_core_with_and_without_namespaces(shared_data):
    def without_rights(path):
        # Without its namespace, Europeana's `rights` cannot be told from Dublin Core's.
        records = records_in(shared_data, path)
        return [[field for field in each.fields if field.tag != "RIG"] for each in records]

    assert without_rights("dc/oai-dc.xml") == without_rights("dc/oai-dc-no-namespace.xml")


@pytest.mark.parametrize("name", ["evergreen-marc8", "loc-books", "rero"])
def test_clean_records_agree_with_pymarc_and_survive_a_round_trip(shared_data, name):
    data = gzip.decompress((shared_data / f"corpus/{name}.mrc.gz").read_bytes())
    readings = read(data)
    for ours, theirs in zip(readings, pymarc.MARCReader(data), strict=True):
        assert ours.warnings or marc_in_json(ours.record)["fields"] == theirs.as_dict()["fields"]
    records = [reading.record for reading in readings]
    for format in "iso2709", "marcxml", "json", "mrk":
        written = b"".join(WRITERS[format].write(record).data for record in records)
        assert [reading.record for reading in read(written)] == records


def test_marc8_strings(shared_data):
    folder = shared_data / "formats/marc8"
    lines = (folder / "strings-marc8.txt").read_bytes().splitlines()
    expected = (folder / "strings-utf8.txt").read_bytes().splitlines()
    assert len(lines) == 1_515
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
