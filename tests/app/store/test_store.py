"""The store, on SQLite and on a real PostgreSQL."""

from concurrent.futures import ThreadPoolExecutor

import pytest
import sqlalchemy as sa
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext

from app.context import Catalogue
from app.errors import PanizziError, Unavailable
from app.jobs.rebuilds import rebuild
from app.settings import Settings
from app.store import records, terms
from app.store.changes import last_change, read_changes
from app.store.tables import metadata, now
from app.store.upgrading import NEWEST_REVISION
from mappings.technical_data import TechnicalData
from tests.support.programs import free_port
from tests.support.records import book, file_bytes


@pytest.fixture(params=["sqlite", "postgresql"])
def database_url(request):
    if request.param == "postgresql":
        return request.getfixturevalue("postgresql").new_database(empty=True)
    return None


@pytest.fixture
def stored(open_library, database_url):
    with open_library(database_url=database_url) as library:
        yield library


def add_one(connection):
    key = records.next_key(connection, 2)
    content = records.Content(records.encode_record(book("T")), b"digest", b"match")
    records.insert_records(connection, {key: (content, TechnicalData(now()))}, "a test")


def test_the_migrations_make_the_tables_that_the_code_uses(stored):
    with stored.catalogue.store.reading() as connection:
        context = MigrationContext.configure(connection)
        assert context.get_current_revision() == NEWEST_REVISION
        assert compare_metadata(context, metadata) == []


def test_the_main_job(stored):
    damaged = b"\x00no record\x1d"
    data = file_bytes([book("Old\x00", "001 1", "003 X")]) + damaged + file_bytes([book("Café")])
    assert stored.run_json("import", stored.write(data))["rejected"] == 1
    stored.add(book("New", "001 1", "003 X"))
    stored.apply(indexes={"title": {"weight": 3}})
    assert rebuild(stored.catalogue) == 2
    assert stored.titles("new OR cafe", sort="added") == ["New", "Café"]
    assert stored.headings("title") == [("Café", 1), ("New", 1)]
    rebuild(stored.catalogue)
    assert stored.run("records", "delete", "2.2").exit_code == 0
    assert stored.headings("title") == [("New", 1)]
    assert stored.run("records", "restore", "2.2").exit_code == 0
    token = stored.token("viewer")
    assert stored.client().get("/api/v1/explain?id=2.2&q=cafe", headers=token).json["matches"]
    assert stored.run("export").stdout_bytes.count(b"\x1d") == 2


def test_a_record_and_its_change_commit_together(stored):
    with pytest.raises(RuntimeError), stored.catalogue.store.writing() as connection:
        add_one(connection)
        raise RuntimeError
    with stored.catalogue.store.reading() as connection:
        assert (records.count_records(connection), last_change(connection)) == (0, 0)


def test_a_lock_has_one_holder_at_a_time(stored):
    store = stored.catalogue.store
    with (
        store.exclusively("a") as first,
        store.exclusively("a") as second,
        store.exclusively("b") as other,
    ):
        assert (first, second, other) == (True, False, True)
    with store.exclusively("a") as later:
        assert later


def test_terms_are_in_the_order_of_their_code_points_and_go_in_pieces(stored, monkeypatch):
    monkeypatch.setattr(terms, "_MOST_REMOVED_AT_ONCE", 2)
    wanted = ["A", "A B", "A.B", "AB", "a", "Ö", "中", "\U00020000"]
    with stored.catalogue.store.writing() as connection:
        for generation in (1, 1, 2):
            terms.add_terms(connection, generation, [("f", term) for term in reversed(wanted)])
        assert terms.read_terms(connection, 1, "f") == wanted
        assert terms.read_terms(connection, 1, "f", "AB", 2, backwards=True) == ["A.B", "A B"]
        assert [terms.remove_some_terms(connection, 1) for _ in range(5)] == [True] * 4 + [False]
        assert terms.read_terms(connection, 2, "f") == wanted


def test_a_reader_sees_one_state(stored):
    store = stored.catalogue.store
    with store.reading() as reader:
        assert last_change(reader) == 0
        with store.writing() as writer:
            add_one(writer)
        assert records.count_records(reader) == 0


def test_writers_at_once_start_one_catalogue_and_leave_no_gap(tmp_path, database_url):
    settings = Settings(tmp_path, database_url)

    def write(_):
        with Catalogue(settings) as catalogue:
            for _ in range(10):
                with catalogue.store.writing() as connection:
                    add_one(connection)
            return catalogue.is_new

    with ThreadPoolExecutor(6) as pool:
        assert sum(pool.map(write, range(6))) == 1
    with Catalogue(settings) as catalogue, catalogue.store.reading() as connection:
        changes = read_changes(connection, 0, 100, 100)
    assert [change.sequence for change in changes] == [change.key % 100 for change in changes]
    assert len(changes) == 60


def test_a_store_from_a_newer_release_is_refused(stored):
    with stored.catalogue.store.writing() as connection:
        connection.execute(sa.text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(PanizziError, match="newer Panizzi"):
        Catalogue(stored.settings)


def test_a_database_that_is_down_is_named_without_its_password(tmp_path):
    url = f"postgresql://someone:s3cret@127.0.0.1:{free_port()}/none"
    with pytest.raises(Unavailable) as error:
        Catalogue(Settings(tmp_path, url))
    assert "someone" in error.value.in_full()
    assert "s3cret" not in error.value.in_full()


def test_a_file_that_is_no_database_is_named(tmp_path):
    (tmp_path / "panizzi.sqlite").write_text("Something else entirely. " * 20)
    with pytest.raises(Unavailable) as error:
        Catalogue(Settings(tmp_path))
    assert "panizzi.sqlite: file is not a database" in error.value.in_full()


def test_a_save_is_acknowledged_where_no_lock_can_be_made_to_index_it(in_sqlite):
    (in_sqlite.settings.data / "locks").write_text("As on a full disk, no file fits in here.")
    assert in_sqlite.found(in_sqlite.create(book("Kept"))).stored.version == 1
    assert "No lock can be made" in in_sqlite.run("rebuild").stderr
