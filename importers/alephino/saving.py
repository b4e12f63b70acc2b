"""Writes the result to a folder, and knows on a later run what somebody has edited there."""

import hashlib
import json
from collections.abc import Mapping
from pathlib import Path

from importers.alephino.converting import Converted
from importers.errors import FileError

REPORT_FILE = "from-alephino.txt"
_DIGESTS = ".from-alephino.json"


def save(converted: Converted, folder: Path, *, force: bool) -> None:
    texts = {**converted.dictionary.files, REPORT_FILE: converted.report.text() + "\n"}
    contents = {name: text.encode(errors="replace") for name, text in texts.items()}
    written = _written_before(folder)
    # A dictionary is every YAML file of its folder, so the others cannot stay.
    present = [
        path
        for path in (sorted(folder.iterdir()) if folder.is_dir() else ())
        if path.name in contents
        or (path.suffix.lower() in (".yaml", ".yml") and path.name[0] != ".")
    ]
    edited = [
        path
        for path in present
        if (data := path.read_bytes()) != contents.get(path.name)
        and _digest(data) != written.get(path.name)
    ]
    if edited and not force:
        raise FileError(
            f"{folder} holds files that this command did not write, or that were edited since: "
            f"{', '.join(path.name for path in edited)}. Choose another folder with --into, or "
            "give --force, which keeps each as NAME.bak."
        )
    folder.mkdir(parents=True, exist_ok=True)
    for path in present:
        if path in edited:
            path.replace(path.with_name(f"{path.name}.bak"))
        else:
            path.unlink()
    for name, data in contents.items():
        (folder / name).write_bytes(data)
    digests = {name: _digest(data) for name, data in contents.items()}
    (folder / _DIGESTS).write_text(json.dumps(digests, indent=1))


def _written_before(folder: Path) -> Mapping[str, str]:
    try:
        return dict(json.loads((folder / _DIGESTS).read_bytes()))
    except (OSError, ValueError, TypeError):
        return {}


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
