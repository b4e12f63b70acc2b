"""Reading what an index holds, and writing over what is wrong in it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from app.search.engines.elasticsearch.connection import Connection
from app.search.engines.elasticsearch.writing import BulkWriter
from app.search.engines.interface import IndexChange, IndexWriter
from mappings.layout import DIGEST, KEY
from mappings.record_ids import format_id

# A document that another program wrote may have neither.
_NO_KEY, _NO_DIGEST = 0, -1

LAST_DIGEST = 2**63 - 1
DIGESTS: dict[str, Any] = {
    "sort": [{KEY: {"missing": _NO_KEY}}, {DIGEST: {"missing": _NO_DIGEST}}],
    "stored_fields": "_none_",
}


@contextmanager
def mender(connection: Connection, alias: str) -> Iterator[IndexWriter]:
    def remember_deletions(time: str | None) -> None:
        with connection.failures():
            indices = connection.patient_client.indices
            indices.put_settings(index=alias, settings={"index.gc_deletes": time})

    # A wrong document may have any version, and its deletion would refuse every lower one.
    remember_deletions("-1")
    try:
        yield _Mender(connection, alias)
    finally:
        remember_deletions(None)


class _Mender:
    def __init__(self, connection: Connection, alias: str) -> None:
        self._connection = connection
        self._alias = alias
        self._writer = BulkWriter(connection, alias)

    def write(self, changes: Sequence[IndexChange]) -> None:
        keys = [change.key for change in changes]
        theirs: list[dict[str, Any]] = [
            {"terms": {KEY: keys}},
            {"ids": {"values": list(map(format_id, keys))}},
        ]
        if _NO_KEY in keys:
            theirs.append({"bool": {"must_not": {"exists": {"field": KEY}}}})
        with self._connection.failures():
            self._connection.patient_client.delete_by_query(
                index=self._alias, query={"bool": {"should": theirs}}, conflicts="proceed"
            )
        self._writer.write([change for change in changes if change.encoded is not None])

    def commit(self) -> None:
        self._writer.commit()
