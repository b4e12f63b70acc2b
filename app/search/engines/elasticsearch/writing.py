"""Bulk writes."""

import time
from collections.abc import Sequence

import msgspec

from app.errors import Unavailable
from app.search.engines.elasticsearch.connection import Connection
from app.search.engines.interface import IndexChange, IndexMissing
from mappings.documents import Document
from mappings.elasticsearch_mapping import document_source
from mappings.layout import Layout
from mappings.record_ids import format_id

_OVERTAKEN, _BUSY, _NOT_FOUND = 409, 429, 404
_PAUSES_WHEN_BUSY = (0.2, 1, 3, 10, 30)


def encode(layout: Layout, document: Document) -> bytes:
    return msgspec.json.encode(document_source(layout, document))


class BulkWriter:
    def __init__(self, connection: Connection, alias: str) -> None:
        self._connection = connection
        self._alias = alias

    def write(self, changes: Sequence[IndexChange]) -> None:
        for pause in (0, *_PAUSES_WHEN_BUSY):
            time.sleep(pause)
            if not changes or not (changes := self._send(changes)):
                return
        raise Unavailable("The search engine is too busy to take records.")

    def commit(self) -> None:
        with self._connection.failures():
            self._connection.patient_client.indices.refresh(index=self._alias)

    def _send(self, changes: Sequence[IndexChange]) -> list[IndexChange]:
        """Gives back those that the node was too busy for."""
        with self._connection.failures():
            response = self._connection.patient_client.bulk(
                index=self._alias,
                operations=[line for change in changes for line in _lines(change)],  # type: ignore[misc]
                # Or a write to a deleted index would make a new one, with no analyzers.
                require_alias=True,
                filter_path="errors,items.*.status,items.*.error",
            )
        if not response["errors"]:
            return []
        refused = []
        for change, item in zip(changes, response["items"], strict=True):
            [outcome] = item.values()
            if outcome["status"] == _BUSY:
                refused.append(change)
            elif "error" in outcome and outcome["status"] == _NOT_FOUND:
                raise IndexMissing(f"Elasticsearch has no {self._alias}.")
            elif "error" in outcome and outcome["status"] != _OVERTAKEN:
                detail = f"Record {format_id(change.key)}: {outcome['error']}"
                raise Unavailable("The search engine refused a record.", detail)
        return refused


def _lines(change: IndexChange) -> list[bytes]:
    # With its place in the change log as its version, a late write never replaces a newer one.
    meta = {"_id": format_id(change.key), "version": change.sequence, "version_type": "external"}
    if change.encoded is None:
        return [msgspec.json.encode({"delete": meta})]
    return [msgspec.json.encode({"index": meta}), change.encoded]
