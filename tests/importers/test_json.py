import io
import json

import pytest

from importers import FileError, open_source
from tests.importers.builders import LEADER, book, json_book, read, titles

TITLE = 'a {"leader": [ \\'
ONE = json_book(TITLE)


@pytest.mark.parametrize(
    "text",
    [
        ONE * 2,
        ONE.strip() * 2,
        json_book(TITLE, indent=2) * 2,
        f"[{ONE},{ONE}]",
        f"[{ONE}][{ONE},]",
        f"\x1e{ONE}\x1e{ONE}",
        json.dumps([json.loads(ONE)] * 2, indent=0, sort_keys=True),
        ONE.replace("{", '{"_id": {"id": 1}, ', 1) * 2,
    ],
)
def test_every_arrangement_gives_the_same_records(text):
    assert read(text) == [(book(TITLE), [])] * 2


def test_an_empty_array():
    assert read("[ ]\n") == []


def test_damage_in_an_array_or_among_records_with_other_keys():
    indented = json_book(indent=2)
    assert titles(f"[{indented[:90]},{indented},7,{indented}]") == [None, "Tides", None, "Tides"]
    keyed = json_book().replace("{", '{"_id": 1, ', 1)
    assert titles(f"{keyed}{keyed[:60]}\n{keyed}") == ["Tides", None, "Tides"]


def test_a_stray_character_that_begins_like_a_byte_order_mark():
    assert titles(f"{ONE}\uff61{ONE}".encode("utf-16")) == [TITLE, None, TITLE]


def test_a_missing_leader_is_added():
    [reading] = read(json_book().replace(f'"leader": "{LEADER}", ', ""))
    assert reading.record.fields == book().fields
    assert "no leader" in reading.warnings[0]


def test_an_array_cut_between_records_says_so():
    frames = open_source(io.BytesIO(f"[{ONE},".encode())).frames
    assert next(frames).offset == 1
    with pytest.raises(FileError, match="cut short"):
        next(frames)
