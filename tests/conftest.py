"""Real engines and databases for the tests. A test whose program is missing is skipped."""

import random
import sys
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest
from argon2 import PasswordHasher

from app.accounts import passwords
from app.settings import Settings
from tests.support.elasticsearch_node import ElasticsearchNode
from tests.support.library import Library
from tests.support.postgresql import PostgreSQLServer
from tests.support.skipping import or_skip
from tests.support.small_disk import may_mount

SHARED_DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
ENGINES = ["embedded", "elasticsearch"]


def pytest_addoption(parser):
    parser.addoption("--fail-on-skip", action="store_true", help="Fail if any test is skipped.")
    parser.addoption("--whole-corpus", action="store_true", help="Use all of it, not a tenth.")
    parser.addoption(
        "--store",
        choices=["sqlite", "postgresql"],
        default="sqlite",
        help="For every catalogue whose test names no store.",
    )
    parser.addoption("--all-faults", action="store_true", help="Run the slow fault tests too.")
    parser.addoption("--rounds", type=int, default=1, help="How often each fault test runs.")
    parser.addoption("--first-seed", type=int, default=1, help="Each round takes the next.")
    parser.addoption("--api-examples", type=int, help="schemathesis's, for each operation.")


def pytest_configure(config):
    config.addinivalue_line("markers", "slow_fault: runs only with --all-faults")
    config.addinivalue_line("markers", "mounts: runs only where a tmpfs may be mounted")


def pytest_generate_tests(metafunc):
    if "chance" in metafunc.fixturenames:
        first, rounds = map(metafunc.config.getoption, ("--first-seed", "--rounds"))
        metafunc.parametrize("seed", range(first, first + rounds), ids="seed{}".format)


def pytest_collection_modifyitems(config, items):
    """The longest files go first, so that no process is left with one at the end."""

    def is_wanted(item):
        if item.get_closest_marker("slow_fault") and not config.getoption("--all-faults"):
            return False
        return not item.get_closest_marker("mounts") or may_mount()

    config.hook.pytest_deselected(items=[item for item in items if not is_wanted(item)])
    items[:] = sorted(
        filter(is_wanted, items),
        key=lambda item: item.path.parent.name not in ("project", "faults"),
    )


def pytest_report_header():
    return [] if may_mount() else ["No tmpfs can be mounted, so the full-disk tests are left out."]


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


@pytest.fixture
def chance(request, seed):
    """A test that takes this runs once for each round."""
    return random.Random(f"{request.node.name} {seed}")


@pytest.fixture(scope="session")
def announce(pytestconfig):
    def say(text):
        with pytestconfig.pluginmanager.get_plugin("capturemanager").global_and_fixture_disabled():
            print(f"\n{text}", file=sys.stderr)

    return say


@pytest.fixture(scope="session")
def node(announce):
    with or_skip(ElasticsearchNode, announce) as started:
        yield started


@pytest.fixture(scope="session")
def postgresql():
    with or_skip(PostgreSQLServer) as started:
        yield started


@pytest.fixture(scope="session")
def open_library(request, tmp_path_factory):
    """Opens a new catalogue on that engine, and removes its indexes afterwards.

    `engine` may be a node or cluster of the test's own.
    """

    @contextmanager
    def open_one(engine="embedded", family=None, store=None, **settings):
        with ExitStack() as stack:
            settings.setdefault("data", tmp_path_factory.mktemp("catalogue"))
            settings.setdefault("requests_per_minute", "0")
            store = store or request.config.getoption("--store")
            if store == "postgresql" and "database_url" not in settings:
                server = request.getfixturevalue("postgresql")
                settings["database_url"] = server.new_database()
                stack.callback(server.drop_database, settings["database_url"])
            node = request.getfixturevalue("node") if engine == "elasticsearch" else engine
            access = {} if engine == "embedded" else node.access
            library = Library(Settings(**access | settings), family)
            catalogue = stack.enter_context(library.catalogue)
            yield library
            if access:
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


@pytest.fixture
def in_sqlite(open_library):
    """An empty catalogue, for what is about SQLite itself."""
    with open_library(store="sqlite") as opened:
        yield opened


@pytest.fixture(params=["sqlite", "postgresql"])
def stored(request, open_library):
    """An empty catalogue, in each kind of store."""
    with open_library(store=request.param) as opened:
        yield opened
