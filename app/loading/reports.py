"""Loads as they stand, and what they did."""

import os
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from analyzers.phrasing import gettext
from app.accounts.roles import OPERATOR, Account
from app.catalogue.databases import has_right
from app.context import Catalogue
from app.errors import Conflict, NotFound
from app.loading.sharing import SharedFiles, files_of
from app.store import load_outcomes, loads
from app.store.load_outcomes import Outcome
from app.store.loads import Load, Message
from mappings.record_ids import format_id

MOST_MESSAGES = 1000

_PARTICULARS = re.compile(
    r"(?<=\s)[0-9][0-9,.]*|(?<=barcode )\S+|^'.*'(?= is not among)|(?<=: )'.*'|^[0-9.]+"
)
_VALUES = re.compile(r"'.*'|[0-9]+\.[0-9]+|[0-9]+ (?=more|characters)")
_KINDS = "unreadable", "kept", "rejected", "warning", "violation"
# A page that asks whether a load is running holds its lock for a moment.
_PATIENCE = 1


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
    is_indexed: bool = False
    indexing_error: str | None = None
    listed_codes: Mapping[str, int] = field(default_factory=dict)
    """How many codes the import added to each list of items.yaml."""

    @property
    def is_complete(self) -> bool:
        """Whether no file failed, and what was stored is searchable."""
        return not self.indexing_error and all(g.first.kind != "unreadable" for g in self.groups)

    @property
    def kept(self) -> int:
        """The records that undoing it left alone."""
        return sum(each.count for each in self.groups if each.first.kind == "kept")


def reject_file_stem(catalogue: Catalogue, load: int, file: int) -> Path:
    return catalogue.settings.data / "rejects" / f"load-{load}-file-{file + 1}"


def reject_files(catalogue: Catalogue, load: Load) -> list[Path]:
    if not load.counts.rejected:
        return []
    stems = (reject_file_stem(catalogue, load.number, file) for file in range(len(load.files)))
    files = files_of(catalogue)
    return [path for stem in stems for path in files.in_folder(stem.parent, f"{stem.name}.")]


def spool_file(data: Path, load: int) -> Path:
    """With the records of a harvest, or the keys of a global change, until it has ended."""
    return data / "loads" / str(load)


def input_paths(files: SharedFiles, load: Load) -> list[Path]:
    """On this host, which need not be the one that took the order."""
    options = load.options
    if options.kind == "change":
        files.has(path := spool_file(files.data, load.number))
        return [path]
    if options.upload and (here := files.in_folder(files.data / "uploads" / options.upload)):
        return here
    return [Path(os.fsdecode(each)) for each in options.paths]


def lock_of(number: int) -> str:
    return f"load-{number}"


@contextmanager
def holding(catalogue: Catalogue, number: int, by: Account = OPERATOR) -> Iterator[Load]:
    """The load, while no other process can work on it."""
    _stored(catalogue, number, by)
    with catalogue.store.exclusively(lock_of(number), _PATIENCE) as ours:
        if not ours:
            raise Conflict(
                gettext(
                    "Load %(number)s is running. Wait for it to end, or stop it.", number=number
                )
            )
        yield _stored(catalogue, number, by)


def find_load(catalogue: Catalogue, number: int, by: Account = OPERATOR) -> Load:
    return _as_it_stands(catalogue, _stored(catalogue, number, by))


def list_loads(catalogue: Catalogue, by: Account = OPERATOR) -> list[Load]:
    with catalogue.store.reading() as connection:
        found = loads.read_loads(connection)
    sees_all = _sees_all(catalogue, by)
    return [_as_it_stands(catalogue, e) for e in found if sees_all or e.options.actor == by.name]


def all_messages(catalogue: Catalogue, number: int) -> Iterator[Message]:
    with catalogue.store.reading() as connection:
        yield from loads.read_messages(connection, number)


def outcomes_of(
    catalogue: Catalogue, number: int, offset: int = 0, limit: int | None = None, action: str = ""
) -> Iterator[Outcome]:
    with catalogue.store.reading() as connection:
        yield from load_outcomes.read_outcomes(connection, number, offset, limit, action)


def read_report(catalogue: Catalogue, number: int, by: Account = OPERATOR) -> LoadReport:
    load = find_load(catalogue, number, by)
    kept: dict[str, list[Message]] = {kind: [] for kind in _KINDS}
    groups: dict[object, MessageGroup] = {}
    for message in all_messages(catalogue, number):
        is_about_file = message.kind == "unreadable"
        if is_about_file or len(kept[message.kind]) < MOST_MESSAGES:
            kept[message.kind].append(message)
        particulars = _VALUES if message.kind == "violation" else _PARTICULARS
        alike = message if is_about_file else (message.kind, particulars.sub("", message.text))
        groups.setdefault(alike, MessageGroup(message, 0)).count += 1
    return LoadReport(
        load,
        [message for each in kept.values() for message in each],
        sorted(groups.values(), key=lambda g: (_KINDS.index(g.first.kind), -g.count)),
        reject_files(catalogue, load),
    )


def place_of(load: Load, about: Message | Outcome) -> str:
    """Where in the load's files a record was."""
    if load.options.kind == "change":
        return format_id(about.byte_offset) if about.byte_offset else load.files[0]
    if load.options.kind == "harvest":
        return (
            gettext("record %(number)s", number=about.record_number)
            if about.record_number
            else load.files[0]
        )
    place = ", ".join(filter(None, (Path(load.files[about.file]).name, about.part)))
    if about.record_number:
        return gettext(
            "%(file)s, record %(number)s at byte %(byte)s",
            file=place,
            number=about.record_number,
            byte=about.byte_offset,
        )
    return place


def _stored(catalogue: Catalogue, number: int, by: Account) -> Load:
    with catalogue.store.reading() as connection:
        load = loads.find_load(connection, number)
    if not load or not (load.options.actor == by.name or _sees_all(catalogue, by)):
        raise NotFound(
            gettext("There is no load %(number)s.", number=number)
            + " 'panizzi loads list' shows them." * (by is OPERATOR)
        )
    return load


def _sees_all(catalogue: Catalogue, by: Account) -> bool:
    """A report quotes records, of any database."""
    databases = catalogue.dictionary().databases.values()
    return by.may_act_as("manager") and all(
        has_right(d, "display", by.binding_groups) for d in databases
    )


def _as_it_stands(catalogue: Catalogue, load: Load) -> Load:
    if load.state not in ("queued", "running") or load.in_background:
        return load
    with catalogue.store.exclusively(lock_of(load.number)) as is_free:
        load = _stored(catalogue, load.number, OPERATOR)
        is_open = load.state in ("queued", "running")
        return load._replace(state="interrupted") if is_free and is_open else load
