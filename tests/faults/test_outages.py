"""The engine or the database goes away while records are saved, and comes back."""

import time

import pytest

from tests.support.cataloguers import Cataloguers
from tests.support.elasticsearch_node import QUICK_TO_START, ElasticsearchNode
from tests.support.faults import assert_sound, wait_for_the_index
from tests.support.relay import Relay
from tests.support.skipping import or_skip

pytestmark = pytest.mark.slow_fault


@pytest.fixture(scope="module")
def own_node(announce):
    with or_skip(ElasticsearchNode, announce, QUICK_TO_START) as started:
        yield started


def save_through_an_outage(library, processes, chance, stop, start):
    address = processes.address_of(processes.serve(library.settings))
    with Cataloguers(library, [address], chance) as cataloguers:
        cataloguers.wait_for("searchable", chance.randint(2, 8))
        time.sleep(chance.uniform(0, 0.2))
        stop()
        cataloguers.wait_for("pending", chance.randint(3, 8))
        live = library.run_json("rebuild", "--status")["live"]
        start()
        cataloguers.wait_for("searchable", 3, seconds=400)
    wait_for_the_index(library)
    assert_sound(library)
    cataloguers.check()
    assert cataloguers.outcomes["refused"] == cataloguers.outcomes["unanswered"] == 0
    assert library.run_json("rebuild", "--status")["live"] == live


def test_the_way_to_the_engine_is_cut(open_library, node, processes, chance):
    relay = Relay(node.port)
    relay.start()
    try:
        with open_library("elasticsearch", search_url=relay.url) as library:
            save_through_an_outage(library, processes, chance, relay.stop, relay.start)
    finally:
        relay.stop()


def test_the_engine_is_killed_and_started_again(open_library, own_node, processes, chance):
    with open_library(own_node) as library:
        save_through_an_outage(library, processes, chance, own_node.kill, own_node.start)


def test_postgresql_ends_every_connection(open_library, postgresql, processes, chance):
    with open_library(store="postgresql") as library:
        address = processes.address_of(processes.serve(library.settings))
        with Cataloguers(library, [address], chance, 4) as cataloguers:
            for _ in range(5):
                cataloguers.wait_for("searchable", chance.randint(2, 8))
                time.sleep(chance.uniform(0, 0.2))
                postgresql.cut_connections(library.settings.database_url)
            cataloguers.wait_for("searchable", 3)
        wait_for_the_index(library)
        assert_sound(library)
        cataloguers.check()
