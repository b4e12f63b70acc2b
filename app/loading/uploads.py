"""Files that staff have sent, kept for a week so that they can be tested and then loaded."""

import re
import secrets
import shutil
import time
from collections.abc import Callable
from datetime import timedelta
from hashlib import sha256
from pathlib import Path

from analyzers.phrasing import gettext
from app.accounts.roles import Account
from app.context import Catalogue
from app.errors import InvalidRequest, NotFound
from app.loading.sharing import files_of
from app.store import loads

LARGEST_UPLOAD = 2 * 1024**3
DAYS_KEPT = 7


def keep_upload(catalogue: Catalogue, name: str, save: Callable[[Path], None], by: Account) -> str:
    """Gives its token."""
    _forget_old(catalogue)
    token = f"{_owner(by)}-{secrets.token_hex(12)}"
    folder = _folder(catalogue) / token
    folder.mkdir(parents=True)
    plain = re.sub(r"[^\w .,()+-]", "_", re.split(r"[/\\]", name)[-1])[-60:].strip(". ")
    try:
        save(path := folder / (plain or "file"))
        files_of(catalogue).share(path)
    except OSError as error:
        shutil.rmtree(folder, ignore_errors=True)
        raise InvalidRequest(
            gettext("The file could not be kept: %(cause)s.", cause=error.strerror)
        ) from error
    return token


def uploaded(catalogue: Catalogue, token: str, by: Account) -> Path:
    is_theirs = re.fullmatch(f"{_owner(by)}-[0-9a-f]{{24}}", token)
    for path in files_of(catalogue).in_folder(_folder(catalogue) / token) if is_theirs else ():
        return path
    raise NotFound(
        gettext(
            "You have no such upload. Files are kept for %(days)s days: send it again.",
            days=DAYS_KEPT,
        )
    )


def _forget_old(catalogue: Catalogue) -> None:
    with catalogue.store.reading() as connection:
        unfinished = loads.read_loads(connection, ("queued", "running", "stopped"))
    needed = {each.options.upload for each in unfinished}
    for folder in _folder(catalogue).glob("*"):
        if folder.name not in needed and time.time() - folder.stat().st_mtime > DAYS_KEPT * 86400:
            shutil.rmtree(folder, ignore_errors=True)
    files = files_of(catalogue)
    for path in files.older_than(_folder(catalogue), timedelta(days=DAYS_KEPT)):
        if path.parent.name not in needed:
            files.remove(path)


def _folder(catalogue: Catalogue) -> Path:
    return catalogue.settings.data / "uploads"


def _owner(by: Account) -> str:
    return sha256(by.name.encode()).hexdigest()[:16]
