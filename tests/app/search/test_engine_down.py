"""An engine that fails gives a clear message and a 503, and loses nothing."""

from dataclasses import replace

import pytest

from tests.support.library import PASSWORD, Library
from tests.support.programs import wait_until
from tests.support.records import book, file_bytes
from tests.support.relay import Relay
from tests.support.serving import PANIZZI, clean_environment, get, serving


@pytest.fixture
def relay(node):
    relay = Relay(node.port)
    relay.start()
    yield relay
    relay.stop()


@pytest.fixture
def cut_off(open_library, relay):
    with open_library("elasticsearch", search_url=relay.url) as library:
        library.add(book("One"))
        relay.stop()
        yield library


@pytest.mark.parametrize("path", ["/", "/search?q=one", "/api/v1/search?q=one", "/health"])
def test_searches_answer_503(cut_off, path):
    response = cut_off.client().get(path)
    assert response.status_code == 503
    assert response.headers["Retry-After"] == "10"
    assert "The search engine cannot be reached." in response.text
    assert "127.0.0.1" not in response.text


def test_records_can_still_be_read_and_exported(cut_off):
    assert cut_off.client().get("/records/2.1").status_code == 200
    assert cut_off.client().get("/api/v1/records/2.1").json["title"] == "One"
    assert cut_off.run("export").exit_code == 0


@pytest.mark.parametrize("command", [["search", "one"], ["export", "one"], ["rebuild"]])
def test_commands_name_the_engine_and_the_fix(cut_off, relay, command):
    result = cut_off.run(*command)
    assert result.exit_code == 1
    assert f"Elasticsearch at {relay.url} did not answer" in result.stderr
    assert "PANIZZI_SEARCH_URL" in result.stderr


def test_an_import_is_stored_and_the_worker_indexes_it_later(cut_off, relay):
    result = cut_off.run("import", cut_off.write(file_bytes([book("Two")])))
    assert result.exit_code == 1
    assert "stored, but indexing is pending" in result.stderr
    environment = clean_environment(**cut_off.settings.as_environment())
    with serving([PANIZZI, "serve", "--port", "0"], env=environment) as address:
        assert get(f"{address}/health")[0] == 503
        relay.start()
        wait_until(lambda: '"total":1' in get(f"{address}/api/v1/search?q=two")[1], "the worker")


def test_a_wrong_password_is_named_but_never_shown(cut_off, node):
    url = node.url.replace("//", "//panizzi:wr0ng@")
    settings = replace(cut_off.settings, search_url=url, search_user=None, search_password=None)
    library = Library(settings)
    with library.catalogue:
        message = library.run("search").stderr
    assert "refused the credentials (401)" in message
    assert "wr0ng" not in message


def test_a_damaged_embedded_index_is_reported_and_rebuilt(embedded):
    embedded.add(book("One"))
    next(embedded.settings.data.glob("indexes/*/meta.json")).write_text("damaged")
    assert embedded.client().get("/api/v1/search").status_code == 503
    assert "'panizzi rebuild' replaces it" in embedded.run("search").stderr
    assert embedded.run("rebuild").exit_code == 0
    assert embedded.titles() == ["One"]


@pytest.mark.parametrize("suffix", ["idx", "term", "pos", "fast", "store"])
def test_the_status_tells_of_an_index_that_cannot_be_read(embedded, suffix):
    embedded.add(book("One"))
    embedded.catalogue.engine.close()
    damaged = next(embedded.settings.data.glob(f"indexes/*/*.{suffix}"))
    damaged.write_bytes(damaged.read_bytes()[:20])
    status = embedded.run("rebuild", "--status").stdout
    assert "'panizzi rebuild' replaces it" in status
    assert "No rebuild is needed" not in status
    assert "The index cannot be searched" in embedded.signed_in("administrator").get("/admin/").text
    assert embedded.run_json("rebuild")["failure"] is None


def test_the_status_tells_of_an_engine_that_is_down(cut_off):
    assert "cannot be reached" in cut_off.run_json("rebuild", "--status")["failure"]


def test_the_status_page_opens_and_says_so(cut_off, relay):
    response = cut_off.signed_in("administrator").get("/admin/")
    assert response.status_code == 200
    assert f"Elasticsearch at {relay.url} did not answer" in response.text
    assert "Does not answer" in response.text
    assert ">unknown<" in response.text


def test_an_engine_that_keeps_its_health_to_itself_is_not_down(open_library, node):
    own_indexes = [{"names": ["panizzi-*"], "privileges": ["all"]}]
    node.client.security.put_role(name="no_monitor", indices=own_indexes)
    node.client.security.put_user(username="modest", password=PASSWORD, roles=["no_monitor"])
    with open_library("elasticsearch", search_user="modest", search_password=PASSWORD) as library:
        library.add(book("One"))
        page = library.signed_in("administrator").get("/admin/").text
    assert "No rebuild is needed" in page
    assert "It tells more to a user with the privilege" in page
