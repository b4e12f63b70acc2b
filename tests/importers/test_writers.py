import io
import json

import pymarc
import pytest

from importers import WRITERS, RecordError, marc_in_json
from mappings.record import Field, Record, control_field
from tests.importers.builders import LEADER, book, iso_book, titles


def whole_file(format: str, record: Record) -> bytes:
    writer = WRITERS[format]
    return writer.header + writer.write(record).data + writer.footer


def note(length: int) -> Field:
    """A field that takes `length` bytes in ISO 2709."""
    return Field("500", "  ", [("a", "x" * (length - 5))])


def test_iso2709_counts_bytes_and_says_utf8():
    record = Record("12345nam  0054321 a 4500", book("Été").fields)
    assert WRITERS["iso2709"].write(record) == (iso_book("Été".encode()), [])


def test_the_largest_iso2709_record():
    record = Record(LEADER, [note(9_999)] * 9 + [note(9_862)])
    assert len(WRITERS["iso2709"].write(record).data) == 99_999


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ([note(10_000)], "allows 9,999"),
        ([note(9_999)] * 9 + [note(9_863)], "allows 99,999"),
        ([Field("021A", "  ", [("a", "x")])], "three ASCII"),
        ([Field("500", "  ", [("ab", "x")])], "subfield code"),
        ([Field("500", "123", [("a", "x")])], "indicators"),
        ([Field("500", "  ", [("a", "x\x1fy")])], "separator"),
        ([control_field("001", "x\x1d")], "separator"),
        ([control_field("001", "\ud800")], "surrogate"),
        ([], "no fields"),
    ],
)
def test_what_iso2709_cannot_hold(fields, cause):
    with pytest.raises(RecordError, match=cause):
        WRITERS["iso2709"].write(Record(LEADER, fields))


def test_xml_leaves_out_forbidden_characters_with_a_warning():
    written = WRITERS["marcxml"].write(book("a\x1bb\uffff"))
    assert titles(written.data) == ["ab"]
    assert written.warnings == ["Field 245 has a character XML cannot hold; it was left out."]


@pytest.mark.parametrize(
    ("format", "load"),
    [
        ("iso2709", lambda data: pymarc.MARCReader(data)),
        ("marcxml", lambda data: pymarc.parse_xml_to_array(io.BytesIO(data), strict=True)),
        ("json", lambda data: pymarc.JSONReader(data.decode())),
    ],
)
def test_pymarc_reads_what_is_written(format, load):
    record = book('<É> & "té"')
    [theirs] = load(whole_file(format, record))
    assert theirs.as_dict()["fields"] == marc_in_json(record)["fields"]


def test_json_is_one_line():
    record = book("a\nb\u2028c\x85")
    [line] = whole_file("json", record).decode().splitlines()
    assert json.loads(line) == marc_in_json(record)


def test_mrk():
    fields = [control_field("008", "a  b"), Field("020", " 1", [("c", "$5 {a\\b}"), ("q", "é\nf")])]
    written = WRITERS["mrk"].write(Record(LEADER, fields))
    assert written.data.decode().split("\n") == [
        f"=LDR  {LEADER}",
        r"=008  a\\b",
        r"=020  \1$c{dollar}5 {lcub}a{bsol}b{rcub}$qé f",
        "",
        "",
    ]
    assert written.warnings == ["Field 020 has a line break; it was replaced by a blank."]
