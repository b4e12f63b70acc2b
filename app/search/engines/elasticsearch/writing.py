"""Bulk writes."""

import time
from collections.abc import Sequence

import msgspec
from elasticsearch import ApiError

from app.errors import Unavailable
from app.search.engines.elasticsearch.connection import Connection
from app.search.engines.interface import IndexChange, IndexMissing
from mappings.documents import Document
from mappings.elasticsearch_mapping import document_source
from mappings.layout import Layout
from mappings.record_ids import format_id

_OVERTAKEN, _NOT_FOUND, _TOO_LARGE, _BUSY = 409, 404, 413, 429
# A shard is unavailable while a replica takes over from a node that has failed.
_PASSING = _BUSY, 503
_PAUSES_WHEN_BUSY = (0.05, 0.2, 1, 3, 10, 30)

# Someone may be waiting for a save of so few, and a worker writes what that leaves.
_FEW_CHANGES, _PAUSES_FOR_A_FEW = 20, _PAUSES_WHEN_BUSY[:4]


def encode(layout: Layout, document: Document) -> bytes:
    return msgspec.json.encode(document_source(layout, document))


class BulkWriter:
    def __init__(self, connection: Connection, alias: str) -> None:
        self._connection = connection
        self._alias = alias
        self._client = connection.client
        self._pauses: Sequence[float] = _PAUSES_FOR_A_FEW
        self._last_refusal = ""

    def write(self, changes: Sequence[IndexChange]) -> None:
        """What is refused is sent again, for as long as some of it is taken."""
        if len(changes) > _FEW_CHANGES:
            self._client, self._pauses = self._connection.patient_client, _PAUSES_WHEN_BUSY
        failures = 0
        while changes and (refused := self._send(changes)):
            failures = failures + 1 if len(refused) == len(changes) else 0
            if failures >= len(self._pauses):
                raise Unavailable(
                    "The search engine is too busy to take records.", self._last_refusal
                )
            time.sleep(self._pauses[failures])
            changes = refused

    def commit(self) -> None:
        """A refresh reaches every replica before it is answered."""
        with self._connection.failures():
            shards = self._client.indices.refresh(index=self._alias)["_shards"]
        if shards["failed"]:
            detail = f"Elasticsearch could not refresh {self._alias}: {str(shards)[:600]}"
            raise Unavailable("The search engine cannot be used.", detail)

    def _send(self, changes: Sequence[IndexChange]) -> list[IndexChange]:
        """Gives back those that the cluster could not take just now."""
        with self._connection.failures():
            try:
                response = self._client.bulk(
                    index=self._alias,
                    operations=[line for change in changes for line in _lines(change)],  # type: ignore[misc]
                    # Or a write to a deleted index would make a new one, with no analyzers.
                    require_alias=True,
                    timeout="10s",
                    filter_path="errors,items.*.status,items.*.error",
                )
            except ApiError as error:
                if error.status_code not in (_BUSY, _TOO_LARGE):
                    raise
                self._last_refusal = str(error.body)[:600]
                return self._send_in_halves(changes)
        if not response["errors"]:
            return []
        refused = []
        for change, item in zip(changes, response["items"], strict=True):
            [outcome] = item.values()
            if "error" not in outcome or outcome["status"] == _OVERTAKEN:
                continue
            if outcome["status"] == _NOT_FOUND:
                raise IndexMissing(f"Elasticsearch has no {self._alias}.")
            self._last_refusal = f"Record {format_id(change.key)}: {outcome['error']}"
            # A block, as for a full disk, has the status of a busy node but does not pass.
            if outcome["status"] not in _PASSING or "cluster_block" in self._last_refusal:
                raise Unavailable("The search engine refused a record.", self._last_refusal)
            refused.append(change)
        return refused

    def _send_in_halves(self, changes: Sequence[IndexChange]) -> list[IndexChange]:
        """A request that is more than a node has room for would be refused every time."""
        if not (half := len(changes) // 2):
            return list(changes)
        if refused := self._send(changes[:half]):
            return [*refused, *changes[half:]]
        return self._send(changes[half:])


def _lines(change: IndexChange) -> list[bytes]:
    # With its place in the change log as its version, a late write never replaces a newer one.
    meta = {"_id": format_id(change.key), "version": change.sequence, "version_type": "external"}
    if change.encoded is None:
        return [msgspec.json.encode({"delete": meta})]
    return [msgspec.json.encode({"index": meta}), change.encoded]
