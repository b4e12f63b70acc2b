"""Importing files: store every record that can be read, then make them searchable."""

import os
import stat
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import BinaryIO

from app.authorities.following import work_off
from app.catalogue.databases import choose_databases, named_vocabulary
from app.catalogue.dictionaries import fill_item_lists
from app.catalogue.value_lists import value_lists
from app.context import Catalogue
from app.errors import Unavailable
from app.loading.preparing import Incoming, Preparer
from app.loading.reports import LoadReport, read_report, reject_file_stem
from app.loading.storing import store_batch
from app.parallel import map_on_all_cores
from app.progress import Progress, no_progress
from app.search.generations import catch_up
from app.store import loads
from app.store.loads import Counts, Message
from importers import FileError, Frame, Source, open_source
from mappings.dictionary.schemas import ITEMS_FILE

_BATCH_RECORDS, _BATCH_BYTES = 1000, 4_000_000


def import_files(
    catalogue: Catalogue,
    paths: Sequence[Path],
    *,
    database: str | None = None,
    encoding: str | None = None,
    vocabulary: str | None = None,
    shared: bool = False,
    progress: Progress = no_progress,
) -> LoadReport:
    """Neither a bad record nor a bad file stops the rest; the report names them.

    Where the engine fails, the records are stored all the same and the report says so.
    """
    dictionary = catalogue.dictionary()
    code = named_vocabulary(
        dictionary,
        vocabulary,
        choose_databases(dictionary, "staff", database)
        if database
        else dictionary.authority_databases.values(),
    )
    placing = {name: value for name, value in (("vocabulary", code), ("shared", shared)) if value}
    load = _Load(catalogue, paths, database, encoding, placing, progress)
    for position, path in enumerate(paths):
        load.read_file(position, path)
    listed = load.finish()
    report = read_report(catalogue, load.number)
    report.listed_codes = listed
    try:
        work_off(catalogue, progress)
        catch_up(catalogue, progress)
    except Unavailable as error:
        report.indexing_error = error.in_full()
    return report


class _Load:
    def __init__(
        self,
        catalogue: Catalogue,
        paths: Sequence[Path],
        database: str | None,
        encoding: str | None,
        placing: Mapping[str, object],
        progress: Progress,
    ) -> None:
        self._placing = placing
        self._catalogue = catalogue
        self._dictionary = catalogue.dictionary()
        chosen = choose_databases(self._dictionary, "staff", database)
        self._database = chosen[0].number if database else None
        self._encoding = encoding
        self._progress = progress
        self._counts = Counts()
        self._failure: str | None = None
        self._unlisted: dict[tuple[str, str], tuple[int, int, int]] = {}
        """Each list and code, with the file, record and byte where it was first met."""
        names = [os.fsencode(path).decode(errors="replace") for path in paths]
        with catalogue.store.writing() as connection:
            self.number = loads.start_load(connection, names)
            formats = (
                self._dictionary.formats[d.format] for d in self._dictionary.databases.values()
            )
            self._lists = value_lists(connection, self._dictionary, formats)

    def read_file(self, position: int, path: Path) -> None:
        self._failure = None
        try:
            stream = path.open("rb")
        except OSError as error:
            self._failure = f"The file cannot be opened: {error.strerror}."
        else:
            with stream:
                self._read_stream(position, path.name, stream)
        if self._failure:
            message = Message(position, "unreadable", None, None, self._failure)
            with self._catalogue.store.writing() as connection:
                loads.record_batch(connection, self.number, self._counts, [message])

    def finish(self) -> dict[str, int]:
        """Gives how many codes it added to each list of items.yaml."""
        used: dict[str, list[str]] = {}
        for name, code in self._unlisted:
            used.setdefault(name, []).append(code)
        lists = fill_item_lists(self._catalogue, used).code_lists if used else {}
        added: Counter[str] = Counter()
        messages = []
        for (name, code), (file, number, offset) in self._unlisted.items():
            if code in lists[name]:
                added[name] += 1
            else:
                text = f"'{code}' is not among the {name} in {ITEMS_FILE}. The item keeps it."
                messages.append(Message(file, "warning", number, offset, text))
        self._counts.warnings += len(messages)
        with self._catalogue.store.writing() as connection:
            loads.record_batch(connection, self.number, self._counts, messages)
            loads.finish_load(connection, self.number)
        return added

    def _read_stream(self, position: int, name: str, stream: BinaryIO) -> None:
        try:
            source = open_source(stream, self._encoding)
        except FileError as error:
            self._failure = str(error)
            return
        status = os.fstat(stream.fileno())
        size = status.st_size if stat.S_ISREG(status.st_mode) else None
        rejected_before = self._counts.rejected
        make_preparer = partial(
            Preparer,
            self._dictionary.files,
            self._lists,
            source.parse,
            self._database,
            self._placing,
        )
        for batch in map_on_all_cores(make_preparer, self._batches(source)):
            with self._catalogue.store.writing() as connection:
                store_batch(
                    connection, self._dictionary, self.number, position, batch, self._counts
                )
            for each in batch:
                if isinstance(each, Incoming):
                    for code in sorted(each.unlisted_codes):
                        self._unlisted.setdefault(
                            code, (position, each.frame.number, each.frame.offset)
                        )
            self._progress(f"Reading {name}", stream.tell() if size else 0, size)
        if self._counts.rejected > rejected_before:
            self._write_reject_file(position, source)

    def _batches(self, source: Source) -> Iterator[list[Frame]]:
        batch: list[Frame] = []
        size = 0
        try:
            for frame in source.frames:
                batch.append(frame)
                size += len(frame.data)
                if len(batch) == _BATCH_RECORDS or size > _BATCH_BYTES:
                    yield batch
                    batch, size = [], 0
        except FileError as error:
            self._failure = str(error)
        if batch:
            yield batch

    def _write_reject_file(self, position: int, source: Source) -> None:
        path = reject_file_stem(self._catalogue, self.number, position).with_suffix(source.suffix)
        path.parent.mkdir(exist_ok=True)
        with self._catalogue.store.reading() as connection, path.open("wb") as file:
            rejected = loads.read_rejected_bytes(connection, self.number, position)
            file.writelines(source.reject_file(rejected))
