"""A load's files on every host: uploads, fetched harvests, and rejected records.

Any worker may run a load, and any app may show it. So where the store is one that hosts share, it
keeps these files, and those in a data folder are copies.
"""

import os
import time
from collections.abc import Callable
from contextlib import suppress
from datetime import timedelta
from pathlib import Path
from tempfile import NamedTemporaryFile

import sqlalchemy as sa

from app.context import Catalogue
from app.loading.inputs import fingerprint
from app.store import shared_files
from app.store.connection import HeldTransaction, Store
from app.store.tables import now

_PIECE_BYTES = 4 * 1024**2
_SECONDS_A_COPY_IS_KEPT = 86400


class SharedFiles:
    def __init__(self, store: Store, data: Path) -> None:
        self._store, self.data = store, data

    def share(
        self, path: Path, source: Path | None = None, connection: sa.Connection | None = None
    ) -> None:
        """`source` is where the file is until it is moved to `path`."""
        if not self._store.is_shared:
            return
        store = HeldTransaction(connection) if connection else self._store
        name, source, piece = self._name(path), source or path, 0
        with store.writing() as writer:
            shared_files.remove_file(writer, name)
        with source.open("rb") as file:
            # A transaction for each piece, so that saves go on meanwhile.
            while data := file.read(_PIECE_BYTES):
                with store.writing() as writer:
                    shared_files.add_piece(writer, name, piece, data)
                piece += 1
        with store.writing() as writer:
            shared_files.add_piece(writer, name, piece, b"", fingerprint(source))

    def in_folder(self, folder: Path, start: str = "") -> list[Path]:
        """Those whose names have that start, fetched where this host lacks them."""
        if not self._store.is_shared:
            return sorted(folder.glob(f"{start}*"))
        return self._fetch(f"{self._name(folder)}/{start}", lambda path: True)

    def has(self, path: Path) -> bool:
        """If so, it is on this host afterwards."""
        if not self._store.is_shared:
            return path.exists()
        return bool(self._fetch(self._name(path), path.__eq__))

    def remove(self, path: Path) -> None:
        path.unlink(missing_ok=True)
        if self._store.is_shared:
            with self._store.writing() as connection:
                shared_files.remove_file(connection, self._name(path))

    def older_than(self, folder: Path, age: timedelta) -> list[Path]:
        """Of those that the store keeps."""
        if not self._store.is_shared:
            return []
        with self._store.reading() as connection:
            names = shared_files.names_from_before(
                connection, f"{self._name(folder)}/", now() - age
            )
        return [self.data / name for name in names]

    def _fetch(self, prefix: str, is_wanted: Callable[[Path], bool]) -> list[Path]:
        with self._store.reading() as connection:
            kept = shared_files.whole_files(connection, prefix)
            paths = sorted(filter(is_wanted, (self.data / name for name in kept)))
            for path in paths:
                pieces, known = kept[self._name(path)]
                if fingerprint(path) != known:
                    self._copy(connection, path, pieces)
                os.utime(path)
        self._drop_unused_copies()
        return paths

    def _copy(self, connection: sa.Connection, path: Path, pieces: int) -> None:
        path.parent.mkdir(parents=True, exist_ok=True)
        with NamedTemporaryFile(dir=path.parent, prefix=".", delete=False) as file:
            try:
                for piece in range(pieces):
                    file.write(shared_files.read_piece(connection, self._name(path), piece))
                file.flush()
                Path(file.name).replace(path)
            finally:
                Path(file.name).unlink(missing_ok=True)

    def _drop_unused_copies(self) -> None:
        for path in (*self.data.glob("uploads/*/*"), *self.data.glob("loads/*")):
            with suppress(OSError):
                if time.time() - path.stat().st_mtime > _SECONDS_A_COPY_IS_KEPT:
                    path.unlink()

    def _name(self, path: Path) -> str:
        return path.relative_to(self.data).as_posix()


def files_of(catalogue: Catalogue) -> SharedFiles:
    return SharedFiles(catalogue.store, catalogue.settings.data)
