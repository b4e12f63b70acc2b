"""schemathesis, against the running server. `--api-examples N` makes it a long run."""

import subprocess
from collections import Counter
from pathlib import Path

import pytest

from app.api.description import examples
from tests.support import api_sample
from tests.support.serving import PANIZZI, clean_environment, serving

CHECKS = (
    "not_a_server_error",
    "status_code_conformance",
    "content_type_conformance",
    "response_headers_conformance",
    "response_schema_conformance",
)
USUAL_EXAMPLES = 5


def pytest_generate_tests(metafunc):
    is_long = metafunc.config.getoption("--api-examples")
    metafunc.parametrize("engine_name", ["embedded", "elasticsearch"] if is_long else ["embedded"])


@pytest.fixture
def sample(open_library, engine_name):
    with open_library(engine_name) as library:
        yield api_sample.fill(library)


def test_every_operation_succeeds_and_none_gives_an_undescribed_answer(
    sample, tmp_path, pytestconfig
):
    most = pytestconfig.getoption("--api-examples") or USUAL_EXAMPLES
    token, log = sample.token("administrator")["Authorization"], tmp_path / "statuses"
    environment = clean_environment(**sample.settings.as_environment(), no_proxy="127.0.0.1")
    steering = {
        "SCHEMATHESIS_HOOKS": "tests.support.api_steering",
        "PYTHONPATH": str(Path(__file__).parents[3]),
        "STATUS_LOG": str(log),
    }
    with serving([PANIZZI, "serve", "--port", "0", "--no-worker"], env=environment) as address:
        command = [
            PANIZZI.with_name("schemathesis"),
            "run",
            f"{address}/api/v1/openapi.json",
            f"--header=Authorization: {token}",
            f"--checks={','.join(CHECKS)}",
            "--phases=examples,coverage,fuzzing",
            f"--max-examples={most}",
            "--seed=1",
        ]
        result = subprocess.run(
            command,
            env=environment | steering,
            cwd=tmp_path,
            capture_output=True,
            text=True,
            timeout=60 * most,
        )
    assert result.returncode == 0, result.stdout[-8000:] + result.stderr[-2000:]
    answers = Counter(tuple(line.split()) for line in log.read_text().splitlines())
    print(answers.total(), "requests:", sorted(answers.items()))
    assert {name for name, status in answers if status.startswith("2")} == examples().keys()
