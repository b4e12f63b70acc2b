"""What a load did."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from app.context import Catalogue
from app.errors import NotFound
from app.store import loads
from app.store.loads import Load, Message

MOST_MESSAGES = 1000

_PARTICULARS = re.compile(
    r"(?<=\s)[0-9][0-9,.]*|(?<=barcode )\S+|^'.*'(?= is not among)|(?<=: )'.*'"
)
_VALUES = re.compile(r"'.*'|[0-9]+\.[0-9]+|[0-9]+ (?=more|characters)")


@dataclass
class MessageGroup:
    """Messages that differ only in their numbers, barcodes and codes."""

    first: Message
    count: int


@dataclass
class LoadReport:
    load: Load
    messages: list[Message]
    """Every unreadable file, and the first MOST_MESSAGES of each other kind."""
    groups: list[MessageGroup]
    """Unreadable files, rejections, warnings and then violations; the most frequent first."""
    reject_files: list[Path]
    indexing_error: str | None = None
    listed_codes: Mapping[str, int] = field(default_factory=dict)
    """How many codes the import added to each list of items.yaml."""

    @property
    def is_complete(self) -> bool:
        """Whether every file was read to its end, and what was stored is searchable."""
        return not self.indexing_error and all(g.first.kind != "unreadable" for g in self.groups)


def reject_file_stem(catalogue: Catalogue, load: int, file: int) -> Path:
    return catalogue.settings.data / "rejects" / f"load-{load}-file-{file + 1}"


def list_loads(catalogue: Catalogue) -> list[Load]:
    with catalogue.store.reading() as connection:
        return loads.read_loads(connection)


def all_messages(catalogue: Catalogue, number: int) -> Iterator[Message]:
    with catalogue.store.reading() as connection:
        yield from loads.read_messages(connection, number)


def read_report(catalogue: Catalogue, number: int) -> LoadReport:
    load = next((each for each in list_loads(catalogue) if each.number == number), None)
    if not load:
        raise NotFound(f"There is no load {number}. 'panizzi loads list' shows them.")
    kept: dict[str, list[Message]] = {
        "unreadable": [],
        "rejected": [],
        "warning": [],
        "violation": [],
    }
    groups: dict[object, MessageGroup] = {}
    for message in all_messages(catalogue, number):
        is_about_file = message.kind == "unreadable"
        if is_about_file or len(kept[message.kind]) < MOST_MESSAGES:
            kept[message.kind].append(message)
        particulars = _VALUES if message.kind == "violation" else _PARTICULARS
        alike = message if is_about_file else (message.kind, particulars.sub("", message.text))
        groups.setdefault(alike, MessageGroup(message, 0)).count += 1
    stems = (reject_file_stem(catalogue, number, file) for file in range(len(load.files)))
    return LoadReport(
        load,
        [message for each in kept.values() for message in each],
        sorted(groups.values(), key=lambda g: (list(kept).index(g.first.kind), -g.count)),
        [path for stem in stems for path in stem.parent.glob(f"{stem.name}.*")],
    )
