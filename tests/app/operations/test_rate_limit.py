"""The limit on anonymous requests."""

from dataclasses import replace
from types import SimpleNamespace

import pytest
from lxml import etree

from app.operations import allowances
from app.operations.allowances import Allowances
from app.settings import Settings
from tests.support.library import Library, submit
from tests.support.records import book


@pytest.fixture(autouse=True)
def clock(monkeypatch):
    clock = SimpleNamespace(seconds=1000, monotonic_ns=lambda: clock.seconds * 10**9)
    monkeypatch.setattr(allowances, "time", clock)
    return clock


@pytest.fixture(scope="module")
def stocked(open_library):
    with open_library(requests_per_minute="3") as library:
        library.add(book("Hives"))
        yield library


@pytest.fixture
def stock(stocked):
    """With an app that has counted nothing."""
    vars(stocked).pop("_app", None)
    return stocked


@pytest.fixture(scope="module")
def spent(stocked):
    vars(stocked).pop("_app", None)
    return stocked.client()


def statuses(client, times, path="/records/2.1", **options):
    return [client.get(path, **options).status_code for _ in range(times)]


def test_the_allowance_fills_up_evenly_and_refusals_cost_none(stock, clock):
    client = stock.client()
    assert statuses(client, 9) == [200] * 3 + [429] * 6
    clock.seconds += 5
    assert client.get("/").headers["Retry-After"] == "15"
    clock.seconds += 15
    assert statuses(client, 2) == [200, 429]
    assert statuses(client, 1, environ_base={"REMOTE_ADDR": "192.0.2.1"}) == [200]
    clock.seconds += 3600
    assert statuses(client, 4) == [200] * 3 + [429]


@pytest.mark.parametrize(
    ("path", "status", "media_type"),
    [
        ("/search?q=hives", 429, "text/html"),
        ("/staff/sign-in", 429, "text/html"),
        ("/nothing", 429, "text/html"),
        ("/api/v1/search", 429, "application/problem+json"),
        ("/sru?version=1.2&operation=searchRetrieve&query=hives", 429, "text/xml"),
        ("/oai?verb=Identify", 503, "text/plain"),
    ],
)
def test_each_kind_of_caller_is_told_in_its_own_terms(spent, path, status, media_type):
    statuses(spent, 3)
    response = spent.get(path)
    assert (response.status_code, response.mimetype) == (status, media_type)
    assert response.headers["Retry-After"] == "20"
    assert "more than 3 requests a minute. Try again in 20 seconds." in response.text
    if "sru" in path:
        assert etree.fromstring(response.data).findtext(".//{*}uri") == "info:srw/diagnostic/1/2"


def test_who_and_what_is_spared(stock):
    client = stock.signed_in("viewer")
    for path in ("/staff/records/2.1", "/records/2.1"):
        assert statuses(client, 5, path) == [200] * 5
    client.delete_cookie(client.application.config["SESSION_COOKIE_NAME"])
    for path in ("/health", "/health/live", "/static/icon.svg"):
        assert client.get(path, buffered=True).status_code == 200
    assert statuses(client, 1, "/api/v1/search", headers=stock.token("viewer")) == [200]
    assert statuses(client, 1, "/api/v1/search", headers={"Authorization": "Bearer no"}) == [429]


def forwarded(addresses):
    return {"X-Forwarded-For": addresses}


def test_without_a_trusted_proxy_its_header_counts_for_nothing(stock):
    client = stock.client()
    found = [client.get("/", headers=forwarded(f"192.0.2.{n}")).status_code for n in range(4)]
    assert found == [200] * 3 + [429]


def test_behind_a_proxy_callers_are_told_apart_by_what_it_added(stock):
    library = Library(replace(stock.settings, trusted_proxies="1"))
    with library.catalogue:
        client = library.client()
        invented = [forwarded(f"198.51.100.{n}, 192.0.2.1") for n in range(4)]
        assert [client.get("/", headers=each).status_code for each in invented] == [200] * 3 + [429]
        client.environ_base |= {
            "HTTP_X_FORWARDED_FOR": "192.0.2.2",
            "HTTP_X_FORWARDED_PROTO": "https",
        }
        assert "Secure" in client.get("/?lang=nl").headers["Set-Cookie"]
        submit(client, "/staff/sign-in", name=library.user("viewer"), password="wrong")
        assert "wrong password from 192.0.2.2" in library.run("audit").stdout


@pytest.mark.parametrize(
    ("one", "other", "are_one_caller"),
    [
        ("2001:db8:0:1::1", "2001:DB8:0:1:ffff::2", True),
        ("2001:db8:0:1::1", "2001:db8:0:2::1", False),
        ("::ffff:192.0.2.1", "192.0.2.1", True),
        ("::ffff:192.0.2.1", "::ffff:192.0.2.2", False),
        ("192.0.2.1:50001", "192.0.2.1:50002", True),
        ("[2001:db8::1]:50001", "2001:db8::1", True),
        ("no:address:\udc80", "unknown", False),
    ],
)
def test_what_counts_as_one_address(one, other, are_one_caller):
    table = Allowances(Settings(requests_per_minute="1"))
    assert (table.take(one), bool(table.take(other))) == (0, are_one_caller)


def test_a_crowd_larger_than_the_table_neither_suffers_nor_frees_a_greedy_caller(monkeypatch):
    monkeypatch.setattr(allowances, "PLACES", 16)
    table = Allowances(Settings(requests_per_minute="10"))
    assert [bool(table.take("greedy")) for _ in range(11)] == [False] * 10 + [True]
    assert not any(table.take(f"10.0.{n // 256}.{n % 256}") for n in range(2000))
    assert table.take("greedy")


def test_zero_is_no_limit_and_unset_is_the_stated_one():
    unlimited, usual = Allowances(Settings(requests_per_minute="0")), Allowances(Settings())
    assert not any(unlimited.take("one") for _ in range(2000))
    assert sum(not usual.take("one") for _ in range(2000)) == allowances.REQUESTS_PER_MINUTE
