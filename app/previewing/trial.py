"""A sample of the records, and throw-away catalogues that hold it."""

import random
import re
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from app.catalogue.deriving import content_of
from app.catalogue.reading import key_of, view_of
from app.context import Catalogue
from app.errors import InvalidRequest
from app.search.generations import catch_up
from app.search.requests import Row, SearchRequest
from app.search.service import search
from app.settings import Settings
from app.store import dictionaries, records
from app.store.records import StoredRecord
from mappings.dictionary.model import Dictionary

_HITS_ADDED = 100


def sample_of(
    catalogue: Catalogue, size: int, searches: Sequence[SearchRequest]
) -> list[StoredRecord]:
    """The same random records each time, and those that the searches find or nearly find."""
    with catalogue.store.reading() as connection:
        every = records.all_keys(connection)
    keys = set(random.Random(0).sample(every, min(size, len(every))))
    for request in searches if size < len(every) else ():
        words = " ".join(re.findall(r"\w+(?![\w.]*[:=])", request.query))
        nearly = replace(request, query="", rows=[Row(words, match="any")])
        for each in (request, nearly):
            # A query may name an index that only the proposed dictionary has.
            with suppress(InvalidRequest):
                hits = search(catalogue, replace(each, limit=_HITS_ADDED)).hits
                keys.update(key_of(hit.id) for hit in hits)
    with catalogue.store.reading() as connection:
        return records.read_records(connection, sorted(keys))


@contextmanager
def trial_catalogue(dictionary: Dictionary, sample: Sequence[StoredRecord]) -> Iterator[Catalogue]:
    """On the embedded engine, which finds the same records as Elasticsearch."""
    with (
        tempfile.TemporaryDirectory(prefix="panizzi-") as folder,
        Catalogue(Settings(Path(folder))) as trial,
    ):
        copies = {
            each.key: (content_of(view_of(dictionary, each)), each.technical) for each in sample
        }
        with trial.store.writing() as connection:
            dictionaries.add_version(connection, dictionary.files)
            records.insert_records(connection, copies, "")
        catch_up(trial)
        yield trial
