import gzip
import io
import tracemalloc
from pathlib import Path

import pytest

from importers import FileError, limits, open_source, open_sources
from tests.importers.builders import (
    TEXT_BOOKS,
    Pipe,
    contents,
    dc_book,
    iso_book,
    json_book,
    read,
    text_row,
    workbook_parts,
    xml_book,
    zipped,
)


def test_the_limits_are_documented():
    page = (Path(__file__).parents[2] / "docs/file-formats.md").read_text("utf-8")
    section = page.partition("## Limits")[2].partition("\n## ")[0]
    for name, value in vars(limits).items():
        if name.isupper():
            forms = f" {value:,} ", f" {value >> 20} MiB", f" {value >> 30} GiB"
            assert any(form in section for form in forms), name


@pytest.mark.parametrize("make", TEXT_BOOKS)
def test_an_oversize_record_is_refused_alone_and_not_held_whole(make):
    data = (make("A") + make("x" * (limits.MAX_RECORD_BYTES + 2_000_000)) + make("B")).encode()
    source = open_source(io.BytesIO(data))
    _, huge, after = source.frames
    assert len(huge.data) < limits.MAX_RECORD_BYTES + 1_000_000
    assert data.startswith(after.data, after.offset)
    first, error, last = contents(data)[""]
    assert (first, "16 MiB" in error, last) == ("A", True, "B")


def test_a_gzip_bomb_is_refused_early():
    bomb = gzip.compress(iso_book()) + gzip.compress(bytes(16 << 20)) * 100
    pipe = Pipe(bomb, 8_192)
    assert "250 times its size" in contents(pipe)[""][-1]
    assert pipe.given < len(bomb) / 20


def test_bombs_in_a_zip():
    found = contents(zipped({"bomb": bytes(9 << 20), "sound": iso_book()}))
    assert ("250 times" in found["bomb"][0], found["sound"]) == (True, ["Tides"])
    # Each is within the limit by itself.
    small = gzip.compress(iso_book() + bytes(3 << 20))
    assert "250 times" in contents(zipped(dict.fromkeys("abc", small)))["c"][-1]


def test_one_shared_string_cannot_stand_for_a_bomb():
    rows = '<row><c t="s"><v>1</v></c></row>' * 1_000
    found = contents(zipped(workbook_parts(rows, f"<si><t>{'x' * 900_000}</t></si>")))["Books"]
    assert (len(found) < 10, "250 times" in found[-1]) == (True, True)


def test_the_unpacked_size(monkeypatch):
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", 1_000)
    assert "GiB" in contents(zipped({"a": iso_book() * 20}))["a"][0]
    with pytest.raises(FileError, match="GiB"):
        contents(gzip.compress(iso_book() * 20))


@pytest.mark.parametrize("count", [4, 6_000])
def test_the_number_of_members(monkeypatch, count):
    monkeypatch.setattr(limits, "MAX_MEMBERS", 3)
    with pytest.raises(FileError, match="3 members"):
        contents(zipped(dict.fromkeys(map(str, range(count)), "")))


def test_layers_of_packing():
    data = zipped({"a": gzip.compress(zipped({"b": gzip.compress(iso_book())}))})
    assert contents(data) == {"a/b": ["Tides"]}
    assert "4 layers" in contents(gzip.compress(data))["a/b"][0]


@pytest.mark.parametrize("make", [xml_book, dc_book])
def test_xml_depth(make):
    def nested(depth):
        return make("<i>" * depth + "Tides" + "</i>" * depth)

    allowed, refused = contents((nested(250) + nested(257)).encode())[""]
    assert (allowed, "256 levels" in refused) == ("Tides", True)


def test_workbook_depth():
    with pytest.raises(FileError, match="256 levels"):
        read(zipped(workbook_parts("", "<i>" * 257)))


@pytest.mark.parametrize("depth", [64, 100_000])
def test_json_depth(depth):
    def nested(depth):
        return json_book().replace("}]}\n", f'}}], "x": {"[" * depth}{"]" * depth}}}\n')

    allowed, refused, after = contents((nested(63) + nested(depth) + json_book()).encode())[""]
    assert (allowed, "64 levels" in refused, after) == ("Tides", True, "Tides")


def test_columns_and_cells():
    long, wide = "x" * (limits.MAX_CELL_CHARACTERS + 1), "x," * limits.MAX_COLUMNS
    text = f"Year,Title\n1,Tides\n{wide}x\n1,{long}\n".encode()
    rows = text_row("Tides") + '<row><c r="XFE3"><v>1</v></c></row>' + text_row(long)
    for data in text, zipped(workbook_parts(rows)):
        [[sound, too_wide, too_long]] = contents(data, columns={"title", "year"}).values()
        assert (sound, "16,384 columns" in too_wide, "1,000,000" in too_long) == (
            "Tides",
            True,
            True,
        )
    with pytest.raises(FileError, match="16,384 columns"):
        read(f"{wide}x\n{wide}y\n")


def joined(make):
    return lambda names: "".join(map(make, names)).encode()


def with_shared_strings(names):
    rows = "".join(f'<row><c t="s"><v>{n + 1}</v></c></row>' for n in range(len(names)))
    return zipped(workbook_parts(rows, "".join(f"<si><t>{name}</t></si>" for name in names)), 0)


@pytest.mark.parametrize("build", [*map(joined, [*TEXT_BOOKS, xml_book]), with_shared_strings])
def test_memory_stays_well_below_the_size_of_the_file(build):
    data = build([f"{number} {'x' * 100_000}" for number in range(240)])
    stream = Pipe(data, 1 << 20)
    read(build(["Tides"]))  # The first use imports modules and compiles patterns.
    tracemalloc.start()
    try:
        count = sum(1 for source in open_sources(stream) for _ in source.frames)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert count == 240
    assert peak < len(data) / 2
