"""On a full disk work is refused with its cause, and goes on once there is room."""

import shutil

import pytest

from app.loading.reports import list_loads
from tests.support.cataloguers import Cataloguers
from tests.support.faults import assert_sound, shelves, wait_for_the_index
from tests.support.records import book, file_bytes
from tests.support.serving import get
from tests.support.small_disk import small_disk

pytestmark = pytest.mark.mounts


def assert_names_the_disk(result):
    assert (result.exit_code, "is full" in result.stderr) == (1, True), result.stderr
    assert "Make room" in result.stderr
    assert "damaged" not in result.stderr


@pytest.fixture
def disk(tmp_path):
    with small_disk(tmp_path / "data") as mounted:
        yield mounted


@pytest.fixture
def library(open_library, disk):
    with open_library(store="sqlite", data=disk.folder) as opened:
        opened.add(book("Before"))
        yield opened


@pytest.mark.slow_fault
def test_saves(library, disk, processes, chance):
    server = processes.serve(library.settings)
    address = processes.address_of(server)
    with Cataloguers(library, [address], chance) as cataloguers:
        cataloguers.wait_for("searchable", chance.randint(2, 6))
        disk.fill(leaving=chance.randrange(500_000))
        cataloguers.wait_for("refused", 3)
        assert '"total":1' in get(f"{address}/api/v1/search?q=before")[1]
        disk.make_room()
        cataloguers.wait_for("searchable", 3)
    wait_for_the_index(library)
    assert_sound(library)
    cataloguers.check()
    assert all("database cannot be used" in each for each in cataloguers.refusals)
    assert "is full" in processes.output(server)


@pytest.mark.slow_fault
def test_an_import(library, disk, tmp_path, chance):
    (file := tmp_path / "books.mrc").write_bytes(file_bytes(next(shelves(3000))))
    disk.fill(leaving=chance.randrange(300_000, 2_500_000))
    assert_names_the_disk(library.run("import", file))
    disk.make_room()
    if list_loads(library.catalogue)[-1].state == "interrupted":
        assert library.run_json("loads", "resume", 2)["created"] == 3000
    assert library.run_json("search", "loaded")["total"] == 3000
    assert_sound(library, 3001)


def test_starting_on_a_disk_that_is_full_already(library, disk):
    library.catalogue.close()
    disk.fill()
    assert_names_the_disk(library.run("records", "delete", "2.1"))
    disk.make_room()
    assert_sound(library, 1)


def test_the_embedded_index_alone(open_library, tmp_path, chance):
    with small_disk(tmp_path / "indexes") as disk, open_library(data=tmp_path) as library:
        books = shelves(300)
        library.add(*next(books))
        disk.fill(leaving=chance.randrange(shutil.disk_usage(disk.folder).used // 2))
        assert_names_the_disk(library.run("rebuild"))
        assert_names_the_disk(library.run("import", library.write(file_bytes(next(books)))))
        saved = library.replace("2.1", book("Meanwhile"))
        behind = library.search("loaded")
        assert (saved.is_searchable, behind.up_to_date, behind.total) == (False, False, 300)
        disk.make_room()
        assert library.replace("2.2", book("Afterwards")).is_searchable
        assert_sound(library, 600)
        assert library.ids("meanwhile OR afterwards", sort="added") == ["2.1", "2.2"]
        assert library.run("rebuild").exit_code == 0
        assert_sound(library, 600)
