"""/health, /metrics and the logs, in one process. test_processes.py has the real server."""

import json
import logging
from dataclasses import replace
from datetime import timedelta
from urllib.parse import urlsplit

import pytest
import sqlalchemy as sa
from prometheus_client.parser import text_string_to_metric_families

from app.jobs.presence import rounds
from app.jobs.rebuilds import request_job
from app.operations import shared_metrics
from app.operations.logs import Lines
from app.store.records import log_again
from app.store.tables import changes, now
from mappings.record_ids import parse_id
from tests.support.library import PASSWORD, run, submit
from tests.support.records import book
from tests.support.relay import Relay


@pytest.fixture(scope="module")
def stocked(open_library):
    with open_library() as library:
        library.add(book("Hives"), book("Combs"))
        library.viewer = library.token("viewer")
        yield library


@pytest.fixture
def stock(stocked):
    """With an app that has counted nothing."""
    vars(stocked).pop("_app", None)
    return stocked


def samples(text):
    families = text_string_to_metric_families(text)
    return {
        (s.name, *(s.labels[name] for name in sorted(s.labels))): s.value
        for family in families
        for s in family.samples
    }


def test_health_follows_the_worker_and_the_lag(embedded):
    embedded.add(book("Hives"))
    client = embedded.client()
    sound = {"store": "up", "engine": "up", "lag": {"changes": 0, "seconds": 0}}
    assert client.get("/health").json == {**sound, "status": "degraded", "worker": "down"}
    working = rounds(embedded.catalogue, lambda: True)
    next(working)
    assert client.get("/health").json == {**sound, "status": "ok", "worker": "up"}
    with embedded.catalogue.store.writing() as connection:
        log_again(connection, [parse_id("2.1")])
        connection.execute(sa.update(changes).values(logged_at=now() - timedelta(minutes=5)))
    response = client.get("/health")
    assert (response.status_code, response.json["status"]) == (200, "degraded")
    assert response.json["lag"] == {"changes": 1, "seconds": pytest.approx(300, abs=30)}
    gauges = samples(client.get("/metrics", headers=embedded.token("viewer")).text)
    assert (gauges["panizzi_indexing_lag_changes",], gauges["panizzi_worker_up",]) == (1, 1)
    assert gauges["panizzi_indexing_lag_seconds",] == pytest.approx(300, abs=30)


def test_a_broken_index_is_503_and_names_no_path(embedded):
    embedded.add(book("Hives"))
    next(embedded.settings.data.glob("indexes/*/meta.json")).write_text("damaged")
    client = embedded.client()
    response = client.get("/health")
    assert (response.status_code, response.json["store"], response.json["engine"]) == (
        503,
        "up",
        "down",
    )
    assert str(embedded.settings.data) not in response.text
    assert client.get("/health/live").status_code == 200
    gauges = samples(client.get("/metrics", headers=embedded.token("viewer")).text)
    assert gauges["panizzi_engine_up",] == 0


def test_a_store_that_is_down_is_503(open_library, postgresql):
    url = sa.make_url(postgresql.new_database())
    (relay := Relay(url.port)).start()
    with open_library(database_url=str(url.set(port=urlsplit(relay.url).port))) as library:
        client = library.client()
        relay.stop()
        response = client.get("/health")
    assert (response.status_code, response.json["store"]) == (503, "down")
    assert "127.0.0.1" not in response.text


def test_metrics_count_by_pattern_so_callers_add_no_labels(stock):
    client = stock.client()
    request_job(stock.catalogue, "rebuild", "somebody")
    for number in (1, 2, 99):
        client.get(f"/api/v1/records/2.{number}")
        client.open(f"/nothing-{number}", method=f"METHOD{number}")
    client.get("/api/v1/search?q=hives")
    assert client.get("/metrics").status_code == 401
    found = samples(client.get("/metrics", headers=stock.viewer).text)
    record, search = "/api/v1/records/<record_id>", "/api/v1/search"
    assert {k[1:]: v for k, v in found.items() if k[0] == "panizzi_requests_total"} == {
        ("GET", record, "200"): 2,
        ("GET", record, "404"): 1,
        ("other", "(none)", "404"): 3,
        ("GET", search, "200"): 1,
        ("GET", "/metrics", "401"): 1,
    }
    in_engine = found["panizzi_engine_seconds_sum", search]
    assert 0 < in_engine < found["panizzi_request_seconds_sum", search]
    assert ("panizzi_engine_seconds_sum", record) not in found
    assert found["panizzi_records",] == 2
    assert (
        found["panizzi_jobs", "rebuild", "queued"] == found["panizzi_jobs", "load", "finished"] == 1
    )


@pytest.fixture
def logged(caplog):
    caplog.set_level(logging.INFO, "app")
    caplog.handler.setFormatter(Lines("web", is_json=True))
    return caplog


def lines(logged):
    return [json.loads(line) for line in logged.text.splitlines()]


@pytest.mark.parametrize(("given", "is_kept"), [("from-a-proxy.1", True), ("<b>bold</b>", False)])
def test_a_request_has_one_id_in_its_answer_and_its_line(stock, logged, given, is_kept):
    response = stock.client().get("/api/v1/search", headers={"X-Request-ID": given, **stock.viewer})
    [line] = lines(logged)
    assert line["request_id"] == response.headers["X-Request-ID"]
    assert (line["request_id"] == given) == is_kept
    assert (line["route"], line["status"], line["user"]) == ("/api/v1/search", 200, "viewer")


def test_no_secret_and_no_query_is_logged_even_by_a_fault(stock, logged, monkeypatch):
    def fail(scope, request):
        raise ValueError(request.query)

    client = stock.client()
    submit(client, "/staff/sign-in", name="viewer", password=PASSWORD)
    client.get("/api/v1/search?q=divorce", headers=stock.viewer)
    client.get("/records/2.1")
    client.get("/divorce")
    monkeypatch.setattr("app.search.service.parse_request", fail)
    failed = client.get("/in/divorce/search?q=divorce"), client.get("/search?q=divorce")
    [*_, fault] = (line for line in lines(logged) if line["level"] == "error")
    assert (failed[1].status_code, fault["request_id"]) == (500, failed[1].headers["X-Request-ID"])
    assert "in fail\n" in fault["exception"] and fault["exception"].endswith("ValueError\n")
    for private in (
        "divorce",
        PASSWORD,
        stock.viewer["Authorization"][7:],
        "records/2.1",
        "127.0.",
    ):
        assert private not in logged.text


@pytest.mark.parametrize("is_json", [True, False])
def test_text_of_users_stays_on_its_line_and_steers_no_terminal(is_json):
    text = 'a\n{"level": "error"}\x1b[2J\x9b\u2028\udc80 é'
    record = logging.makeLogRecord({"name": "app", "levelname": "INFO", "msg": text})
    record.fields = {"user": text}
    line = Lines("web", is_json=is_json).format(record)
    assert line.isprintable() and "é" in line
    assert not is_json or json.loads(line)["message"] == json.loads(line)["user"] == text


@pytest.mark.parametrize(
    "name", ["log_format", "log_level", "requests_per_minute", "trusted_proxies"]
)
def test_a_wrong_setting_is_named(stock, name):
    result = run(replace(stock.settings, **{name: "-1"}), "serve", "--port", "0")
    assert f"PANIZZI_{name.upper()} must be" in result.stderr


def test_the_counts_of_a_killed_server_are_cleared_but_not_a_running_ones(tmp_path, monkeypatch):
    monkeypatch.setattr(shared_metrics, "_IN_MEMORY", tmp_path)
    monkeypatch.setattr(shared_metrics, "_SECONDS_TO_START", -1)
    with shared_metrics.sharing_metrics():
        running = set(tmp_path.iterdir())
        (tmp_path / "panizzi-metrics-killed").mkdir()
        shared_metrics._remove_those_of_killed_servers(tmp_path)
        assert set(tmp_path.iterdir()) == running != set()
    assert list(tmp_path.iterdir()) == []
