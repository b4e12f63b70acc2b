"""Exporting a database, a search result or chosen records."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from app.catalogue.databases import choose_databases, visible_databases
from app.catalogue.export_forms import ExportForm
from app.catalogue.reading import as_seen_by, records_of_database, records_with_keys
from app.context import Catalogue
from app.search.requests import SearchRequest
from app.search.service import matching_keys
from app.store.records import count_records
from importers import RecordError
from mappings.dictionary.model import Dictionary
from mappings.record_ids import database_of, format_id

_MOST_NAMED = 20


class LeftOut(NamedTuple):
    id: str
    cause: str


def needs_the_index(dictionary: Dictionary, request: SearchRequest) -> bool:
    """Whole databases are read from the store alone."""
    asks = (
        request.query.strip() or request.combined or any(row.text.strip() for row in request.rows)
    )
    narrows = request.partial or request.restrictions or request.filters or request.headings
    return bool(asks or narrows) or request.database in dictionary.virtual_files


class Export:
    """All that can be refused is refused here, before the first byte."""

    def __init__(
        self,
        catalogue: Catalogue,
        request: SearchRequest,
        file_format: str,
        conversion: str | None = None,
        keys: Sequence[int] | None = None,
    ) -> None:
        """`keys` take the place of what the request finds; it then says only who is asking."""
        self._catalogue, self._request = catalogue, request
        self._dictionary = dictionary = catalogue.dictionary()
        self._keys: Iterable[int] | None = None
        if keys is not None:
            visible = visible_databases(dictionary, request.audience, request.groups).values()
            held = set(map(database_of, keys)) & {each.number for each in visible}
            self._databases = [each for each in visible if each.number in held]
            self._keys = [key for key in keys if database_of(key) in held]
        else:
            if needs_the_index(dictionary, request):
                self._keys = matching_keys(catalogue, request)
            named = dictionary.virtual_files.get(request.database or "")
            wanted = named.database if named else request.database
            self._databases = choose_databases(dictionary, request.audience, wanted, request.groups)
        self._form = ExportForm(dictionary, self._databases, file_format, conversion)
        self.writer = self._form.writer
        self.written = 0
        self.left_out = 0
        """Records that the format cannot hold."""
        self.first_left_out: list[LeftOut] = []

    def chunks(self, warn: Callable[[str], None] = lambda text: None) -> Iterator[bytes]:
        """In the order of the keys that were given, or else of ids."""
        with self._catalogue.store.reading() as connection:
            every = (records_of_database(connection, each.number) for each in self._databases)
            is_whole = self._keys is None
            records = chain(*every) if is_whole else records_with_keys(connection, self._keys or ())
            yield self.writer.header
            for stored in as_seen_by(connection, self._request.audience, self._dictionary, records):
                try:
                    data, warnings = self._form.write(stored)
                except RecordError as error:
                    self.left_out += 1
                    if self.left_out <= _MOST_NAMED:
                        self.first_left_out.append(LeftOut(format_id(stored.key), str(error)))
                    warn(f"{format_id(stored.key)} is left out: {error}")
                    continue
                yield data
                self.written += 1
                for warning in warnings:
                    warn(f"{format_id(stored.key)}: {warning}")
            yield self.writer.footer

    def other_databases(self) -> dict[str, int]:
        """By name, how many records a whole export did not cover."""
        if self._keys is not None or self._request.database:
            return {}
        others = {
            n: d
            for n, d in self._dictionary.databases.items()
            if d.in_use and d not in self._databases
        }
        with self._catalogue.store.reading() as connection:
            counts = {name: count_records(connection, each.number) for name, each in others.items()}
        return {name: count for name, count in counts.items() if count}
