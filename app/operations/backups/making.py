"""Making a backup: one reading transaction, which holds up no writer."""

import os
from collections.abc import Generator
from contextlib import closing
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import IO

import sqlalchemy as sa

from app.context import Catalogue
from app.errors import Conflict, InvalidRequest, NotFound, PanizziError
from app.loading.sharing import files_of
from app.operations.backups.file_format import (
    FORMAT,
    Frame,
    Header,
    Piece,
    Rows,
    Table,
    write_backup,
)
from app.progress import Progress, no_progress
from app.settings import Settings
from app.store import copying
from app.store.connection import Store
from app.store.load_tables import shared_files
from app.store.records import count_records
from app.store.tables import generations, index_terms, records
from app.store.upgrading import NEWEST_REVISION, revision_of

REJECTS = "rejects"

# The index is built anew, and of the files only the rejects go along.
_LEFT_OUT = generations, index_terms, shared_files
_PIECE_BYTES = 1024**2


def back_up(settings: Settings, file: IO[bytes], progress: Progress = no_progress) -> Header:
    _require_a_catalogue(settings)
    with Catalogue(settings) as catalogue, catalogue.store.reading() as connection:
        made_at, total = datetime.now(UTC).replace(microsecond=0), count_records(connection)
        header = Header(FORMAT, NEWEST_REVISION, version("panizzi"), made_at, total)
        with closing(_frames(catalogue, connection, total, progress)) as frames:
            write_backup(file, header, frames)
    return header


def back_up_to_file(
    settings: Settings, path: Path, progress: Progress = no_progress, *, overwrite: bool = False
) -> Header:
    """Only its owner can read the file, and it has its name only once it is whole and on disk."""
    _require_free(path, overwrite=overwrite)
    target = path.resolve()
    try:
        with NamedTemporaryFile(dir=target.parent, prefix=".panizzi-backup-", delete=False) as file:
            try:
                header = back_up(settings, file, progress)
                file.flush()
                os.fsync(file.fileno())
                _require_free(path, overwrite=overwrite)
                Path(file.name).replace(target)
            finally:
                Path(file.name).unlink(missing_ok=True)
        _sync(target.parent)
    except OSError as error:
        raise PanizziError(f"The backup cannot be written to {path}: {error.strerror}.") from error
    return header


def _require_a_catalogue(settings: Settings) -> None:
    """Or a wrong setting would put the backup of a new, empty one in place of a good one."""
    if settings.database_url or (settings.data / "panizzi.sqlite").exists():
        with closing(Store(settings)) as store, store.reading() as connection:
            if revision_of(connection):
                return
    place = "PANIZZI_DATABASE_URL" if settings.database_url else settings.data
    raise NotFound(f"There is no catalogue in {place} to back up.")


def _require_free(path: Path, *, overwrite: bool) -> None:
    if path.exists() and not path.is_file():
        raise InvalidRequest(f"{path} is no ordinary file. Name one, or '-' for standard output.")
    if path.exists() and not overwrite:
        raise Conflict(f"{path} exists. Choose another name, or add --overwrite.")


def _sync(folder: Path) -> None:
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def _frames(
    catalogue: Catalogue, connection: sa.Connection, total: int, progress: Progress
) -> Generator[Frame, None, None]:
    done = 0
    for table in copying.all_tables():
        if table not in _LEFT_OUT:
            name, *columns = map(str, (table.name, *table.columns.keys()))
            yield Table(name, columns, copying.last_number(connection, table))
            for rows in copying.read_rows(connection, table):
                yield Rows(rows)
                if table is records:
                    progress("Backing up", done := done + len(rows), total)
    for path in files_of(catalogue).in_folder(catalogue.settings.data / REJECTS, "load-"):
        with path.open("rb") as file:
            while data := file.read(_PIECE_BYTES):
                yield Piece(path.name, data)
