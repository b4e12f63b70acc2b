import io

import pytest

from importers import RecordError, open_source
from importers.limits import MAX_RECORD_BYTES
from mappings.record import Field, control_field
from tests.importers.builders import book, iso, iso_book, read, titles

GOOD = iso_book()
BEFORE, AFTER = iso_book(b"Before"), iso_book(b"After")


@pytest.mark.parametrize(
    ("data", "warning"),
    [
        (b"00040" + GOOD[5:], "record length"),
        (b"09999" + GOOD[5:], "record length"),
        (b"     " + GOOD[5:], "record length"),
        (GOOD.replace(b"2200049", b"2200031"), "base address"),
        (GOOD.replace(b"2450010", b"2450007"), "found by terminator"),
        (GOOD.replace(b"2450010", b"245????"), "found by terminator"),
        (GOOD[:-1], "record terminator"),
        (GOOD[:-2] + b"\x1d", "field terminator"),
        (GOOD[:40] + b"\r\n" + GOOD[40:], "Line breaks"),
        (GOOD.replace(b" a 4500", b" a 45\x920"), "Unprintable"),
        (iso(("001", b"b1"), ("245", b"10\x1faTides\x1f")), "nothing after it"),
        (iso(("001", b"b1"), ("245", b"10 \x1faTides")), "blanks after"),
        (iso(("001", b"b1"), ("245", b"10Tides")), "outside any subfield"),
    ],
)
def test_a_fault_is_repaired_with_a_warning_on_that_record_alone(data, warning):
    before, mended, after = read(BEFORE + data + AFTER)
    assert (before, after) == ((book("Before"), []), (book("After"), []))
    assert mended.record == book()
    assert warning in " ".join(mended.warnings)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"rubbish\x1d", "no complete leader"),
        (GOOD[:30], "no complete leader"),
        (GOOD[:-5], "cut short"),
        (GOOD.replace(b"2450010", b"24500"), "whole entries"),
        (GOOD.replace(b"245", b"2\xff5"), "not ASCII"),
        (GOOD.replace(b"b1\x1e", b""), "lists 2 fields, but the record holds 1"),
        (iso(), "no fields"),
    ],
)
def test_a_record_beyond_repair_is_rejected_alone(data, cause):
    before, error, after = read(BEFORE + data + AFTER)
    assert (before.record, after.record) == (book("Before"), book("After"))
    assert cause in str(error)


@pytest.mark.parametrize(
    ("opening", "between", "ending"),
    [
        (b"", b"\n", b"\n"),
        (b"\r\n", b"\r\n", b"\r\n\x1a"),
        (b"\xef\xbb\xbf", b"\xef\xbb\xbf", b""),
        (b"", b"\0\0", b"\0" * 900),
        (b"", b"\x1d", b" " * 900),
    ],
)
def test_padding_is_passed_over_and_offsets_stay_true(opening, between, ending):
    data = opening + BEFORE + between + AFTER + ending
    frames = list(open_source(io.BytesIO(data)).frames)
    assert frames == [(1, len(opening), BEFORE), (2, data.index(AFTER), AFTER)]


def test_text_around_the_records_is_reported():
    assert titles(b"Export of Monday\n" + GOOD + b"1 record\n") == [None, "Tides", None]


def test_a_transfer_as_text_is_undone():
    assert titles(iso_book(b"one\ntwo").replace(b"\n", b"\r\n")) == ["one\ntwo"]


def test_the_directory_gives_the_order():
    swapped = GOOD[:24] + GOOD[36:48] + GOOD[24:36] + GOOD[48:]
    for data, warned in (swapped, False), (swapped.replace(b"Tides", b"Tides!"), True):
        [reading] = read(data)
        assert [(field.tag, field.data) for field in reading.record.fields] == [
            ("245", None),
            ("001", "b1"),
        ]
        assert bool(reading.warnings) == warned


def test_unlisted_data_is_left_out_with_a_warning():
    [reading] = read(GOOD[:-1] + b"  \x1faold\x1e\x1d")
    assert reading.record == book()
    assert "does not list" in reading.warnings[-1]


def test_a_leader_one_character_short():
    [reading] = read(GOOD.replace(b" a 4500", b" a 450"))
    assert reading.record.fields == book().fields
    assert "not 24 characters" in reading.warnings[-1]


def test_a_directory_in_characters_and_terminators_inside_a_field():
    data = iso(("245", b"10\x1faCaf?\x1enoir"), ("999", b"  \x1fax\x1e  \x1fay"))
    [reading] = read(data.replace(b"?", "é".encode()))
    assert reading.record.fields == [
        Field("245", "10", [("a", "Café noir")]),
        Field("999", "  ", [("a", "x")]),
        Field("999", "  ", [("a", "y")]),
    ]
    assert len(reading.warnings) == 4


@pytest.mark.parametrize(
    ("tag", "content", "expected"),
    [
        (
            "245",
            b"1 \x1fb x \x1fa\x1fb$",
            Field("245", "1 ", [("b", " x "), ("a", ""), ("b", "$")]),
        ),
        ("500", "  \x1fae\u0301é".encode(), Field("500", "  ", [("a", "e\u0301é")])),
        ("500", b"  \x1fa&#x00E9;", Field("500", "  ", [("a", "&#x00E9;")])),
        ("500", b"  ", Field("500", "  ", [])),
        ("CAT", b"  \x1fax", Field("CAT", "  ", [("a", "x")])),
        ("FMT", b"BK", control_field("FMT", "BK")),
        ("001", b"00\x1fa7", Field("001", "00", [("a", "7")])),
        ("008", b"  x  ", control_field("008", "  x  ")),
    ],
)
def test_fields_are_kept_as_given(tag, content, expected):
    [reading] = read(iso((tag, content)))
    assert (reading.record.fields, reading.warnings) == ([expected], [])


@pytest.mark.parametrize("lengths", [[12_000], [9_000] * 13])
def test_numbers_that_overflow_their_places(lengths):
    data = iso(*(("500", b"  \x1fa" + b"x" * length) for length in lengths))
    big, after = read(data + AFTER)
    assert [len(field.subfields[0][1]) for field in big.record.fields] == lengths
    assert (big.record.leader, after.record) == (book().leader, book("After"))
    assert big.warnings


def test_a_record_over_the_limit_is_refused_and_not_held_whole():
    data = BEFORE + GOOD[:-2] + b"x" * (MAX_RECORD_BYTES + 2_000_000) + b"\x1e\x1d" + AFTER
    source = open_source(io.BytesIO(data))
    _, huge, after = source.frames
    assert len(huge.data) < MAX_RECORD_BYTES + 1_000_000
    assert after == (3, len(data) - len(AFTER), AFTER)
    with pytest.raises(RecordError, match="16 MiB"):
        source.parse(huge.data)


def test_a_long_file_without_any_record_terminator():
    record = iso_book(b"x" * 9_000)[:-1]
    count = MAX_RECORD_BYTES // len(record) + 100
    frames = open_source(io.BytesIO(record * count)).frames
    assert [frame.offset for frame in frames] == [n * len(record) for n in range(count)]
