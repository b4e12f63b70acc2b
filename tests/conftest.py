"""Real engines and databases for the tests. A test whose program is missing is skipped."""

import sys
from contextlib import contextmanager
from pathlib import Path

import pytest
from argon2 import PasswordHasher

from app.accounts import passwords
from app.settings import Settings
from tests.support.elasticsearch_node import ElasticsearchNode
from tests.support.library import Library
from tests.support.postgresql import PostgreSQLServer
from tests.support.programs import MissingProgram

SHARED_DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
ENGINES = ["embedded", "elasticsearch"]


def pytest_addoption(parser):
    parser.addoption("--fail-on-skip", action="store_true", help="Fail if any test is skipped.")
    parser.addoption("--whole-corpus", action="store_true", help="Use all of it, not a tenth.")
    parser.addoption("--api-examples", type=int, help="schemathesis's, for each operation.")


def pytest_collection_modifyitems(items):
    """The longest files go first, so that no process is left with one at the end."""
    items.sort(key=lambda item: item.path.parent.name != "project")


def pytest_sessionfinish(session):
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if session.config.getoption("--fail-on-skip") and reporter and reporter.stats.get("skipped"):
        reporter.write_line("\nTests were skipped, which --fail-on-skip does not allow.", red=True)
        session.exitstatus = session.exitstatus or pytest.ExitCode.TESTS_FAILED


@pytest.fixture(scope="session", autouse=True)
def quick_passwords():
    """A hash names its own cost, so a server checks these quickly too."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(passwords, "_HASHER", PasswordHasher(1, 64, 1))
        yield


@pytest.fixture(scope="session")
def shared_data():
    if not SHARED_DATA.is_dir():
        pytest.skip("The public test records in ../shared/data are absent.")
    return SHARED_DATA


@pytest.fixture(scope="session")
def node(pytestconfig):
    def announce(text):
        with pytestconfig.pluginmanager.get_plugin("capturemanager").global_and_fixture_disabled():
            print(f"\n{text}", file=sys.stderr)

    try:
        unstarted = ElasticsearchNode(announce)
    except MissingProgram as missing:
        pytest.skip(str(missing))
    with unstarted as started:
        yield started


@pytest.fixture(scope="session")
def postgresql():
    try:
        unstarted = PostgreSQLServer()
    except MissingProgram as missing:
        pytest.skip(str(missing))
    with unstarted as started:
        yield started


@pytest.fixture(scope="session")
def open_library(request, tmp_path_factory):
    """Opens a new catalogue on that engine, and removes its indexes afterwards."""

    @contextmanager
    def open_one(engine="embedded", family=None, **settings):
        settings.setdefault("data", tmp_path_factory.mktemp("catalogue"))
        if engine == "elasticsearch":
            node = request.getfixturevalue("node")
            access = {"search_url": node.url, "search_user": node.user}
            settings = {**access, "search_password": node.password, **settings}
        library = Library(Settings(**settings), family)
        with library.catalogue as catalogue:
            yield library
            if engine == "elasticsearch":
                for index in node.client.indices.get_alias(
                    index=f"{catalogue.engine.live_alias}-*"
                ):
                    node.client.indices.delete(index=index)

    return open_one


@pytest.fixture(scope="module", params=ENGINES)
def engine(request):
    return request.param


@pytest.fixture
def library(open_library, engine):
    """An empty catalogue, on each engine."""
    with open_library(engine) as opened:
        yield opened


@pytest.fixture
def embedded(open_library):
    """An empty catalogue, for what no engine has a part in."""
    with open_library() as opened:
        yield opened


@pytest.fixture(params=["sqlite", "postgresql"])
def stored(request, open_library):
    """An empty catalogue, in each kind of store."""
    server = request.getfixturevalue("postgresql") if request.param == "postgresql" else None
    with open_library(database_url=server and server.new_database()) as opened:
        yield opened
