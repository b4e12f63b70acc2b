import pytest

from tests.support.faults import Processes


@pytest.fixture
def processes(tmp_path_factory):
    with Processes(tmp_path_factory.mktemp("logs")) as running:
        yield running
