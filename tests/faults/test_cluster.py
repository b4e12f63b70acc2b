"""Three real nodes with TLS. They take long to start, so all that needs them is in this file."""

import io
import random
import re
import signal
import socket
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from copy import deepcopy
from dataclasses import replace
from http.cookies import SimpleCookie
from itertools import cycle
from typing import NamedTuple

import pytest
from elasticsearch import ApiError, TransportError
from werkzeug.datastructures import FileStorage
from werkzeug.test import encode_multipart

from app.errors import Unavailable
from app.jobs.worker import heartbeat_file
from app.loading.reports import list_loads
from app.search.engines.elasticsearch import connection
from tests.support.cataloguers import Cataloguers
from tests.support.certificates import Authority
from tests.support.elasticsearch_node import ElasticsearchCluster
from tests.support.faults import Processes, assert_sound, shelves, wait_for_the_index
from tests.support.library import PASSWORD, Library, edited
from tests.support.programs import free_port, wait_until
from tests.support.records import book, file_bytes
from tests.support.serving import call
from tests.support.skipping import or_skip

pytestmark = pytest.mark.slow_fault

WORDS = ["ant", "bee", "cricket", "drone", "earwig", "fly", "gnat", "hornet"]


def insects():
    """With far more subjects than a shard reports at first, none of them much the commonest."""
    chance = random.Random(1)
    return [
        book(
            " ".join(chance.choices(WORDS, range(1, 9), k=chance.randint(1, 6))),
            f"001 {n}",
            *(f"650 _0 $aTopic s{topic}" for topic in chance.sample(range(2000), 5)),
            year=str(chance.randint(1990, 2000)),
        )
        for n in range(450)
    ]


@pytest.fixture(scope="module")
def cluster(tmp_path_factory, announce):
    with or_skip(ElasticsearchCluster, tmp_path_factory.mktemp("authority"), announce) as started:
        yield started


@pytest.fixture(autouse=True)
def whole(cluster):
    cluster.make_whole()


@pytest.fixture(scope="module")
def spread(open_library, cluster):
    with open_library(cluster, store="postgresql", search_shards="3", search_replicas="1") as made:
        made.add(*insects())
        yield made


@pytest.fixture(scope="module")
def unreplicated(open_library, cluster):
    """It has shards on every node, and more of them than a node's write queue has places."""
    with open_library(cluster, search_shards="12", search_replicas="0") as made:
        made.add(book("First"))
        yield made


@contextmanager
def with_settings(library, **changes):
    changed = Library(replace(library.settings, **changes))
    with changed.catalogue:
        yield changed


def index_of(library):
    return library.catalogue.engine.live_alias


# Shards and replicas


def test_shards_and_replicas_are_as_set(spread, cluster):
    shards = cluster.client.cat.shards(index=index_of(spread), format="json")
    assert sorted((each["shard"], each["prirep"], each["state"]) for each in shards) == [
        (number, kind, "STARTED") for number in "012" for kind in "pr"
    ]


def pages(library, query, sort):
    ids, cursor = [], None
    while True:
        result = library.search(query, sort=sort, limit=60, cursor=cursor, with_facets=False)
        ids += [hit.id for hit in result.hits]
        if not (cursor := result.cursor):
            return ids


def test_results_are_those_of_one_shard_and_of_the_embedded_engine(open_library, cluster, spread):
    with (
        open_library() as embedded,
        open_library(cluster, search_replicas="0") as single,
        # What counts is how the index was made.
        with_settings(spread, search_shards=None) as split,
    ):
        for each in (embedded, single):
            each.add(*insects())
        for query in ("", "hornet", "ant OR fly", '"gnat hornet"', "dr* NOT bee"):
            ours, theirs = split.search(query), embedded.search(query)
            assert (ours.total, ours.facets) == (theirs.total, theirs.facets)
            assert pages(split, query, "-year") == embedded.ids(query, sort="-year")
            assert pages(split, query, "relevance") == single.ids(query)
        assert split.ids(sort="title", offset=400) == embedded.ids(sort="title", offset=400)
        assert split.headings("subject") == embedded.headings("subject")


def test_a_save_is_at_once_on_every_copy(spread, cluster):
    for n in range(3):
        record_id = spread.create(book(f"Copied c{n}"))
        shard = cluster.client.search_shards(index=index_of(spread), routing=record_id)["shards"][0]
        found = [
            cluster.client.count(
                index=index_of(spread),
                query={"ids": {"values": [record_id]}},
                preference=f"_shards:{copy['shard']}|_only_nodes:{copy['node']}",
            )["count"]
            for copy in shard
        ]
        assert found == [1, 1]


# Getting in


def api_key(cluster, *privileges):
    rights = {"indices": [{"names": ["panizzi-*"], "privileges": privileges}]}
    return cluster.client.security.create_api_key(name="a test", role_descriptors={"r": rights})


def by_key(library, key):
    return with_settings(library, search_user=None, search_password=None, search_api_key=key)


def test_an_api_key_with_the_documented_rights_is_enough(open_library, cluster):
    key = api_key(cluster, "manage", "read", "write")
    with open_library(cluster, search_shards="2", search_replicas="0") as library:
        with by_key(library, key["encoded"]) as keyed:
            keyed.add(book("One"))
            assert keyed.run("rebuild").exit_code == keyed.run("verify", "--repair").exit_code == 0
        with by_key(library, f"{key['id']}:{key['api_key']}") as keyed:
            assert keyed.titles("one") == ["One"]


def test_what_keeps_a_caller_out_is_named_and_no_secret_shown(spread, cluster, tmp_path):
    password, url = spread.settings.search_password, spread.settings.search_url
    weak, revoked = api_key(cluster, "monitor"), api_key(cluster, "all")
    cluster.client.security.invalidate_api_key(ids=[revoked["id"]])
    for library, cause in [
        (with_settings(spread, search_password="wr0ng"), "(401). Check PANIZZI_SEARCH_USER"),
        (by_key(spread, None), "(401). Check PANIZZI_SEARCH_USER"),
        (by_key(spread, revoked["encoded"]), "(401). Check PANIZZI_SEARCH_API_KEY"),
        (by_key(spread, weak["encoded"]), "too few rights (403)"),
        (with_settings(spread, search_ca_file=None), "is not trusted"),
        (with_settings(spread, search_ca_file=str(Authority(tmp_path).file)), "is not trusted"),
        (with_settings(spread, search_url=url.replace("127.0.0.1", "localhost")), "mismatch"),
        (
            with_settings(spread, search_url=url.replace("https", "http"), search_ca_file=None),
            "If it has TLS",
        ),
    ]:
        with library as refused:
            result, page = refused.run("search"), refused.client().get("/api/v1/search")
        assert (result.exit_code, cause in result.stderr) == (1, True), result.stderr
        assert (page.status_code, "127.0.0.1" in page.text) == (503, False)
        for secret in (password, "wr0ng", weak["encoded"], revoked["encoded"]):
            assert secret not in result.output + page.text


def test_nodes_that_are_dead_or_silent_are_passed_over(spread, cluster, monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        ports = free_port(), silent.getsockname()[1], cluster.nodes[0].port
        monkeypatch.setattr(connection, "_SEARCH_SECONDS", 2)
        url = ",".join(f"https://127.0.0.1:{port}" for port in ports)
        with with_settings(spread, search_url=url) as library:
            assert [library.client().get("/health").status_code for _ in range(3)] == [200] * 3
            totals = {library.search("ant", with_facets=False).total for _ in range(4)}
    assert totals == {spread.search("ant").total}


# Refused writes


def refusals(cluster):
    """Of a shard's part of a bulk request, and of whole requests."""
    nodes = cluster.client.nodes.stats(metric="thread_pool,indexing_pressure")["nodes"].values()
    return (
        sum(each["thread_pool"]["write"]["rejected"] for each in nodes),
        sum(e["indexing_pressure"]["memory"]["total"]["coordinating_rejections"] for e in nodes),
    )


def test_what_a_node_refuses_of_a_bulk_request_is_sent_again(unreplicated, cluster, chance):
    word, before = f"b{chance.getrandbits(32)}", refusals(cluster)
    # Together, these are more than a node takes in one request.
    notes = [f"500 __ $a{letter * 200 + ' ':.<9000}" for letter in "xyz"]
    books = [book(f"{word} {n}", *notes) for n in range(chance.randint(90, 120))]
    assert unreplicated.add(*books).is_indexed
    assert refusals(cluster)[1] > before[1]
    # Whether a queue overflows is a matter of timing.
    for _ in range(20):
        more = [book(f"{word} {len(books) + n}") for n in range(200)]
        assert unreplicated.add(*more).is_indexed
        books += more
        if refusals(cluster)[0] > before[0]:
            break
    assert refusals(cluster)[0] > before[0]
    assert unreplicated.search(word).total == len(books)
    assert_sound(unreplicated)


def test_an_index_that_is_blocked_as_for_a_full_disk_catches_up_later(unreplicated, cluster):
    def block(value):
        setting = {"index.blocks.read_only_allow_delete": value}
        cluster.client.indices.put_settings(index=index_of(unreplicated), settings=setting)

    block(True)
    result = unreplicated.run("import", unreplicated.write(file_bytes([book("Blocked")])))
    block(None)
    assert (result.exit_code, "disk usage exceeded" in result.stderr) == (1, True), result.stderr
    assert unreplicated.run_json("search", "blocked")["total"] == 1
    assert_sound(unreplicated)


# Two hosts


class Host(NamedTuple):
    library: Library
    address: str


@pytest.fixture(scope="module")
def hosts(spread, tmp_path_factory):
    """Each has an app, a worker and a data folder of its own."""
    with ExitStack() as stack:
        processes = stack.enter_context(Processes(tmp_path_factory.mktemp("logs")))
        libraries = [
            stack.enter_context(with_settings(spread, data=tmp_path_factory.mktemp("host")))
            for _ in range(2)
        ]
        spread.user("administrator")
        servers = [processes.serve(each.settings) for each in libraries]
        yield [
            Host(*each) for each in zip(libraries, map(processes.address_of, servers), strict=True)
        ]


class Visitor:
    """A browser behind a load balancer."""

    def __init__(self):
        self._cookies = SimpleCookie()

    def open(self, address, method="GET", body=None, **headers):
        cookies = "; ".join(f"{name}={each.value}" for name, each in self._cookies.items())
        answer = call(address, method, body, {"Cookie": cookies, **headers})
        self._cookies.load(answer.headers.get("Set-Cookie", ""))
        return answer

    def submit(self, form_host, address, file=None, **form):
        page = self.open(f"{form_host.address}/staff/sign-in").text
        form["csrf_token"] = re.search(r'name="csrf_token" value="([^"]+)"', page)[1]
        if file:
            form["file"] = FileStorage(io.BytesIO(file), "sent.mrc")
        boundary, body = encode_multipart(form)
        kind = {"Content-Type": f"multipart/form-data; boundary={boundary}"}
        return self.open(address, "POST", body, **kind)


def signed_in(one, other):
    visitor, name = Visitor(), one.library.user("cataloguer")
    answer = visitor.submit(one, f"{other.address}/staff/sign-in", name=name, password=PASSWORD)
    assert answer.status == 303
    return visitor


def test_a_session_starts_and_ends_on_both_hosts(hosts):
    one, other = hosts
    visitor = signed_in(one, other)
    assert [visitor.open(f"{each.address}/staff/account").status for each in hosts] == [200, 200]
    copy = deepcopy(visitor)
    visitor.submit(other, f"{one.address}/staff/sign-out")
    assert [copy.open(f"{each.address}/staff/account").status for each in hosts] == [302, 302]


def test_an_upload_to_one_host_is_started_at_the_other_and_loaded_once(hosts):
    one, other = hosts
    visitor = signed_in(one, other)
    file = file_bytes(next(shelves(30)))
    upload = visitor.submit(one, f"{one.address}/staff/loads/uploads", file).headers["Location"]
    assert visitor.submit(one, other.address + upload).status == 303
    wait_until(lambda: not list_loads(one.library.catalogue)[-1].is_at_work, "the load")
    load = list_loads(one.library.catalogue)[-1]
    assert (load.state, load.counts.read) == ("finished", 30)
    assert [call(f"{e.address}/api/v1/search?q=loaded").json["total"] for e in hosts] == [30, 30]


def test_a_new_dictionary_and_one_rebuild_reach_both_hosts(hosts, cluster, chance):
    one, other = hosts
    token, name = one.library.token("administrator"), f"index_{chance.getrandbits(32)}"

    def totals():
        return [
            call(f"{each.address}/api/v1/search?q={name}:7").json.get("total") for each in hosts
        ]

    def indexes():
        return set(cluster.client.indices.get_alias(index=f"{index_of(one.library)}-*"))

    assert 1 not in totals()
    before, now = indexes(), call(f"{one.address}/api/v1/dictionary", headers=token).json
    index = {"wording": name, "mechanism_set": "code", "sources": {"marc21": ["001"]}}
    files = edited(one.library.catalogue.dictionary(), indexes={name: index})
    change = {"version": now["version"], "files": files}
    assert call(f"{one.address}/api/v1/dictionary", "PATCH", change, token).status == 200
    assert call(f"{other.address}/api/v1/indexes", headers=token).json["stale"]
    with Cataloguers(one.library, [each.address for each in hosts], chance) as cataloguers:
        job = call(f"{other.address}/api/v1/rebuild", "POST", headers=token).headers["Location"]
        assert call(f"{one.address}/api/v1/rebuild", "POST", headers=token).status == 409
        wait_until(lambda: call(one.address + job, headers=token).json["finished_at"], "it", 180)
        cataloguers.wait_for("searchable", 5)
    assert call(one.address + job, headers=token).json["state"] == "done"
    assert (totals(), len(indexes() - before)) == ([1, 1], 1)
    wait_for_the_index(one.library)
    assert_sound(other.library)
    cataloguers.check()


def test_each_worker_has_a_heartbeat_on_its_own_host(hosts):
    files, start = [heartbeat_file(each.library.catalogue) for each in hosts], time.time()
    wait_until(lambda: all(e.exists() and e.stat().st_mtime > start for e in files), "heartbeats")


# A node is lost. This comes last, so that a quick run need not start it again.


def test_no_search_is_partial_while_a_node_hangs(hosts, cluster):
    """Until the cluster drops it, the others wait for it too, and searches may give up."""
    search_and_save_while_a_node_is_lost(hosts, cluster, random.Random(1), signal.SIGSTOP)


def test_no_search_fails_or_is_partial_while_a_node_is_killed(hosts, unreplicated, cluster, chance):
    assert search_and_save_while_a_node_is_lost(hosts, cluster, chance, signal.SIGKILL) == 0
    with pytest.raises(Unavailable) as error:
        unreplicated.search()
    assert "missing shards" in error.value.detail


def search_and_save_while_a_node_is_lost(hosts, cluster, chance, sent):
    """Gives how many searches and checks of health failed."""
    library, addresses, is_over = hosts[0].library, [e.address for e in hosts], threading.Event()

    def ask(address, word):
        answer = call(f"{address}/api/v1/search?q={word}&limit=500")
        if answer.status == 503 or call(f"{address}/health").status == 503:
            return None
        found = answer.json
        return found["total"], sorted(hit["id"] for hit in found["hits"]), found["facets"]

    def search(address):
        failures, words = 0, cycle(wanted)
        while not is_over.is_set():
            found = ask(address, word := next(words))
            assert found in (wanted[word], None)
            failures += not found
        return failures

    def is_dropped():
        survivor = next(each for each in cluster.nodes if each is not lost).client
        try:
            return survivor.options(request_timeout=3).cluster.health()["number_of_nodes"] == 2
        except (ApiError, TransportError):
            return False

    wanted, lost = (
        {word: ask(addresses[0], word) for word in WORDS[:3]},
        chance.choice(cluster.nodes),
    )
    assert all(wanted.values())
    cluster.settle()
    with ThreadPoolExecutor() as pool, Cataloguers(library, addresses, chance, 1) as cataloguers:
        searchers = [pool.submit(search, address) for address in addresses * 2]
        try:
            cataloguers.wait_for("searchable")
            time.sleep(chance.uniform(0, 0.5))
            lost.signal(sent)
            wait_until(is_dropped, "the cluster to drop the node", 180)
            cataloguers.wait_for("searchable", 3, seconds=400)
        finally:
            is_over.set()
            lost.kill()
    assert cataloguers.outcomes["refused"] == cataloguers.outcomes["unanswered"] == 0
    wait_for_the_index(library)
    assert_sound(library)
    cataloguers.check()
    assert all(ask(each, word) == wanted[word] for each in addresses for word in wanted)
    return sum(each.result() for each in searchers)
