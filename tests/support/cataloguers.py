"""Cataloguers who save through the API all the while, and remember what they were told."""

import random
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPException

from app.errors import NotFound
from importers import marc_in_json
from mappings.display import summarize
from tests.support.programs import wait_until
from tests.support.records import book
from tests.support.serving import call

GONE = None


class Cataloguers:
    """Each save goes to one of `addresses`, and is then searched for at one of them."""

    def __init__(self, library, addresses, chance, count=2):
        self._library, self._addresses = library, addresses
        self._token = library.token("manager")
        self._chances = [random.Random(chance.random()) for _ in range(count)]
        self._is_over = threading.Event()
        self.titles = {}
        """By id, what a record may be now: two things, where a save got no answer."""
        self.outcomes = Counter()
        self.refusals = set()

    def __enter__(self):
        self._pool = ThreadPoolExecutor(len(self._chances))
        self._running = [self._pool.submit(self._work, each) for each in self._chances]
        return self

    def __exit__(self, *_):
        self._is_over.set()
        self._pool.shutdown()
        self._raise_failures()

    def wait_for(self, outcome, more=1, seconds=120):
        """Until that many more saves are `searchable`, `pending`, `refused` or `unanswered`."""
        goal = self.outcomes[outcome] + more

        def is_reached():
            self._raise_failures()
            return self.outcomes[outcome] >= goal

        wait_until(is_reached, f"saves that are {outcome}", seconds, pause=0.01)

    def check(self):
        """Every acknowledged save is in the store, and in the index."""
        assert self.titles
        found = {hit.id for hit in self._all_hits()}
        for record_id, allowed in self.titles.items():
            try:
                title = summarize(self._library.found(record_id).view).title
            except NotFound:
                title = GONE
            assert title in allowed, record_id
            assert (record_id in found) == (title is not GONE), record_id

    def _all_hits(self):
        offset = 0
        while hits := self._library.search("saved", sort="added", limit=1000, offset=offset).hits:
            yield from hits
            offset += len(hits)

    def _raise_failures(self):
        for each in self._running:
            if each.done():
                each.result()

    def _work(self, chance):
        versions = {}
        while not self._is_over.is_set():
            method = chance.choice(["POST", "POST", "PUT", "PUT", "DELETE"]) if versions else "POST"
            record_id = None if method == "POST" else chance.choice(sorted(versions))
            title = GONE if method == "DELETE" else f"Saved w{chance.getrandbits(48):x}"
            outcome = self._save(chance, versions, method, record_id, title)
            self.outcomes[outcome] += 1
            time.sleep(chance.uniform(0, 0.02 if outcome == "searchable" else 0.2))

    def _save(self, chance, versions, method, record_id, title):
        address, headers = f"{chance.choice(self._addresses)}/api/v1/records", self._token
        if record_id:
            address, headers = (
                f"{address}/{record_id}",
                headers | {"If-Match": versions.pop(record_id)},
            )
            self.titles[record_id].add(title)
        try:
            answer = call(address, method, title and {"record": marc_in_json(book(title))}, headers)
        except (OSError, HTTPException):
            return "unanswered"
        if answer.status == 503:
            self.refusals.add(answer.json["detail"])
            return "refused"
        assert answer.status in (200, 201), answer.text
        record_id = answer.json["id"]
        assert method != "POST" or record_id not in self.titles, "An id was given twice."
        self.titles[record_id] = {title}
        if title:
            versions[record_id] = answer.headers["ETag"]
        if title and answer.json["indexed"]:
            self._search(chance, title, record_id)
        return "searchable" if answer.json["indexed"] else "pending"

    def _search(self, chance, title, record_id):
        try:
            answer = call(f"{chance.choice(self._addresses)}/api/v1/search?q={title.split()[1]}")
        except (OSError, HTTPException):
            return
        if answer.status != 503:
            assert [hit["id"] for hit in answer.json["hits"]] == [record_id], answer.text
