"""What a load reads: files, a harvest, or the stored records of a global change."""

import hashlib
import os
import stat
from array import array
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from app.catalogue.reading import records_with_keys
from app.loading.plan import Plan
from app.store.connection import Store
from app.store.records import decode_record, encode_record
from app.store.tables import in_chunks
from importers import FileError, Frame, Reading, Source, open_sources
from importers.conversions.source import column_names
from importers.harvested import open_harvest
from mappings.conversions.model import Conversions
from mappings.dictionary.model import Dictionary

_FINGERPRINTED_BYTES = 1024 * 1024


class Part(NamedTuple):
    source: Source
    position: Callable[[], int]
    size: int | None


def fingerprint(path: Path) -> str:
    """Empty for a pipe, or a file that is not there."""
    try:
        if not stat.S_ISREG((status := path.stat()).st_mode):
            return ""
        with path.open("rb") as file:
            start = file.read(_FINGERPRINTED_BYTES)
            file.seek(max(0, status.st_size - _FINGERPRINTED_BYTES))
            return f"{status.st_size} {hashlib.sha256(start + file.read()).hexdigest()}"
    except OSError:
        return ""


def parts_of(
    dictionary: Dictionary, plan: Plan, path: Path, store: Store | None = None
) -> Iterator[Part]:
    """Raises FileError."""
    try:
        stream = path.open("rb")
    except OSError as error:
        raise FileError(f"The file cannot be opened: {error.strerror}.") from error
    with stream:
        status = os.fstat(stream.fileno())
        size = status.st_size if stat.S_ISREG(status.st_mode) else None
        if plan.options.kind == "change" and store:
            keys = array("q", stream.read())
            done = [0]
            yield Part(_stored(store, keys, done), lambda: done[0], len(keys))
            return
        if plan.options.kind == "harvest":
            sources: Iterable[Source] = [open_harvest(stream)]
        else:
            columns = _KnownColumns(dictionary.conversions, plan.profile.conversion)
            sources = open_sources(stream, plan.profile.encoding, columns=columns)
        for source in sources:
            yield Part(source, stream.tell if size else lambda: 0, size)


def keys_file(keys: Iterable[int]) -> bytes:
    return array("q", keys).tobytes()


class _KnownColumns(Collection[str]):
    """Reading every conversion takes a while, and only a sheet needs it."""

    def __init__(self, conversions: Conversions, named: str | None) -> None:
        self._conversions, self._named = conversions, named

    @cached_property
    def _keys(self) -> set[str]:
        every = self._conversions
        used = [every[self._named]] if self._named else [e for e in every.values() if e.automatic]
        return {key for each in used for key in column_names(each)}

    def __contains__(self, key: object) -> bool:
        return key in self._keys

    def __iter__(self) -> Iterator[str]:
        return iter(self._keys)

    def __len__(self) -> int:
        return len(self._keys)


def _stored(store: Store, keys: Iterable[int], done: list[int]) -> Source:
    def frames() -> Iterator[Frame]:
        for chunk in in_chunks(enumerate(keys, 1), 500):
            numbers = {key: number for number, key in chunk}
            with store.reading() as connection:
                found = list(records_with_keys(connection, numbers))
            for each in found:
                done[0] = numbers[each.key]
                yield Frame(
                    done[0], each.key, b"%d\n%b" % (each.version, encode_record(each.record))
                )

    return Source("stored", "", frames(), _parse_stored)


def _parse_stored(data: bytes) -> Reading:
    return Reading(decode_record(data.partition(b"\n")[2]), [])
