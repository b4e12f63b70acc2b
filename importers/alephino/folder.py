"""The files of a folder of tables, as lines of text. Nothing outside it is read."""

import codecs
import os
import re
from pathlib import Path, PurePosixPath
from unicodedata import normalize

from importers.alephino.problems import Remark, TableError

LARGEST_FILE = 5_000_000
TABLE_ENDINGS = (".int", ".ext")
_DEEPEST = 3

# UTF-32's mark starts with UTF-16's, so it comes first.
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ufeff\ufffe\uffff]")
_NOT_UTF8 = re.compile("[\udc80-\udcff]")
_COMMENT = re.compile(r"(?:\A|\s)\*.*")


class Folder:
    def __init__(self, root: Path) -> None:
        self._root = root.resolve()
        self._names = sorted(self._walk(), key=lambda name: (name.count("/"), name.lower()))
        tables = [name for name in self._names if name.lower().endswith(TABLE_ENDINGS)]
        if not tables:
            fix = "It has no file that ends in .int or .ext. Name Alephino's folder etc."
            raise TableError([Remark(str(root), None, fix)])
        # Other folders with tables are copies, or those of another installation.
        homes = [PurePosixPath(name).parent for name in tables]
        self._home = next((h for h in homes if h.name.lower() in ("", "etc")), homes[0])
        self.notices = [
            Remark(name, None, "It is not beside the other tables, and was not read.")
            for name, home in zip(tables, homes, strict=True)
            if home != self._home
        ]

    def _walk(self) -> list[str]:
        names = []
        for parent, folders, files in os.walk(self._root):
            inside = Path(parent).relative_to(self._root)
            folders[:] = [f for f in folders if f[0] != "." and len(inside.parts) < _DEEPEST]
            names += [(inside / name).as_posix() for name in files if name[0] != "."]
        return names

    def ending_in(self, *endings: str) -> list[str]:
        """The files beside the tables. Those with the manual's names come first."""
        paths = (p for p in map(PurePosixPath, self._names) if p.parent == self._home)
        found = [path for path in paths if path.name.lower().endswith(endings)]
        return [str(p) for p in sorted(found, key=lambda p: not p.name.lower().startswith("marc"))]

    def find(self, path: str) -> str | None:
        """The file that a path such as ../etc/x.trl meant on the machine that it came from."""
        *folders, wanted = re.split(r"[/\\]", path.lower())
        found = [p for p in map(PurePosixPath, self._names) if p.name.lower() == wanted]
        found.sort(key=lambda p: ([p.parent.name.lower()] != folders[-1:], p.parent != self._home))
        return str(found[0]) if found else None

    def lines(self, name: str) -> list[str]:
        path = (self._root / name).resolve()
        if not path.is_relative_to(self._root) or not path.is_file():
            fix = "It is no file inside the folder, and links out are not followed. Copy it here."
        elif path.stat().st_size > LARGEST_FILE:
            fix = f"A table has at most {LARGEST_FILE:,} bytes. Move this file out of the folder."
        else:
            return self._lines_of(name, path.read_bytes())
        raise TableError([Remark(name, None, fix)])

    def _lines_of(self, name: str, data: bytes) -> list[str]:
        if encoding := _wide_encoding(data):
            text = data.decode(encoding, "replace")
        else:
            text = data.removeprefix(codecs.BOM_UTF8).decode(errors="surrogateescape")
        lines = re.split("\r\n|\r|\n", text)
        if not text.strip():
            self.notices.append(Remark(name, None, "It is empty."))
        guessed = (n for n, line in enumerate(lines, 1) if _NOT_UTF8.search(_COMMENT.sub("", line)))
        if number := next(guessed, None):
            fix = "This is not UTF-8, and was read as Windows-1252. If wrongly, save it as UTF-8."
            self.notices.append(Remark(name, number, fix))
        return [normalize("NFC", _CONTROLS.sub("", _as_western(line))) for line in lines]


def decoded(data: bytes) -> str:
    return _as_western(data.decode(errors="surrogateescape"))


def _as_western(text: str) -> str:
    """Byte by byte, as editors have left Latin-1 comments in UTF-8 files."""

    def character(found: re.Match[str]) -> str:
        byte = found[0].encode(errors="surrogateescape")
        return byte.decode("cp1252", "ignore") or byte.decode("latin-1")

    return _NOT_UTF8.sub(character, text)


def _wide_encoding(data: bytes) -> str | None:
    for marks, encoding in _MARKS:
        if data.startswith(marks):
            return encoding
    # A table is mostly ASCII, which shows UTF-16 by its zero bytes.
    if data.count(0) * 3 < len(data):
        return None
    return "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
