"""schemathesis, against the running server."""

import subprocess

from tests.support.records import book
from tests.support.serving import PANIZZI, clean_environment, serving

CHECKS = (
    "not_a_server_error",
    "status_code_conformance",
    "content_type_conformance",
    "response_schema_conformance",
)


def test_no_request_gets_a_server_error_or_an_undescribed_answer(embedded, tmp_path):
    embedded.add(book("Bees", "100 1_ $aLee, Ann"))
    token = embedded.token("administrator")["Authorization"]
    environment = clean_environment(**embedded.settings.as_environment(), no_proxy="127.0.0.1")
    with serving([PANIZZI, "serve", "--port", "0", "--no-worker"], env=environment) as address:
        command = [
            PANIZZI.with_name("schemathesis"),
            "run",
            f"{address}/api/v1/openapi.json",
            f"--header=Authorization: {token}",
            f"--checks={','.join(CHECKS)}",
            "--phases=examples,coverage,fuzzing",
            "--max-examples=10",
            "--seed=1",
        ]
        result = subprocess.run(
            command, env=environment, cwd=tmp_path, capture_output=True, text=True, timeout=300
        )
    assert result.returncode == 0, result.stdout[-4000:]
    assert "generated" in result.stdout
