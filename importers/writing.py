"""What every writer offers."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from importers.errors import RecordError
from mappings.record import Record


class Written(NamedTuple):
    data: bytes
    warnings: list[str]


@dataclass(frozen=True)
class Writer:
    """A file is `header`, the data of each written record, and `footer`."""

    media_type: str
    suffix: str
    serialise: Callable[[Record], Written]
    header: bytes = b""
    footer: bytes = b""

    def write(self, record: Record) -> Written:
        """Raises RecordError if the format cannot hold the record."""
        try:
            return self.serialise(record)
        except UnicodeEncodeError as error:
            raise RecordError("The record holds half of a Unicode surrogate pair.") from error
