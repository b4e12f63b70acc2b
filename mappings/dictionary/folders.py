"""A dictionary as a folder of YAML files."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from importlib.resources import files
from pathlib import Path

from analyzers.phrasing import gettext, thousands
from mappings.dictionary.model import Dictionary
from mappings.dictionary.parsing import checked_dictionary, parse_dictionary
from mappings.dictionary.problems import DictionaryError, Problem

FAMILIES = ("marc21", "unimarc", "smart")
LARGEST_FILE = 5_000_000

# UTF-32 comes first, because its text would also pass as UTF-16.
_WIDE_ENCODINGS = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
# A file that was converted for Windows twice has two carriage returns.
_LINE_END = re.compile(r"\r{0,2}\n|\r")


@cache
def default_dictionary(family: str = "marc21") -> Dictionary:
    """The dictionary that a new catalogue starts with. Its family decides only its databases."""
    folder = files("mappings.dictionary") / "defaults"
    texts = {each.name: each.read_text("utf-8") for each in folder.iterdir() if each.is_file()}
    databases = (folder / "databases" / f"{family}.yaml").read_text("utf-8")
    return checked_dictionary({**texts, "databases.yaml": databases})


def read_dictionary(folder: Path) -> Dictionary:
    """Reads and checks every YAML file in `folder`, but for hidden ones."""
    texts, problems = {}, []
    for path in sorted(folder.iterdir()):
        if path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith("."):
            # Some programs write the extension in capitals.
            name = path.stem + path.suffix.lower()
            if name in texts:
                problems.append(
                    Problem(name, gettext("The folder has this file twice. Remove one."), (), None)
                )
            try:
                texts[name] = _read_text(path)
            except DictionaryError as error:
                problems += error.problems
    if problems:
        raise DictionaryError(problems)
    return parse_dictionary(texts)


def write_dictionary(texts: Mapping[str, str], folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in texts.items():
        (folder / name).write_text(text, encoding="utf-8")


def edited_files(folder: Path, versions: Sequence[Mapping[str, str]]) -> list[str]:
    """The dictionary files in `folder` whose text is in none of `versions`."""
    edited = []
    for name in dict.fromkeys(name for each in versions for name in each):
        try:
            if (folder / name).exists():
                text = _read_text(folder / name)
                edited += [name] if all(each.get(name) != text for each in versions) else []
        except DictionaryError:
            edited.append(name)
    return edited


def _read_text(path: Path) -> str:
    def refuse(message: str, line: int | None = None) -> DictionaryError:
        return DictionaryError([Problem(path.name, message, (), line)])

    if path.stat().st_size > LARGEST_FILE:
        raise refuse(
            gettext(
                "A file has at most %(most)s bytes. Shorten its lists.",
                most=thousands(LARGEST_FILE),
            )
        )
    data = path.read_bytes()
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = len(_LINE_END.split(data[: error.start].decode(encoding)))
        raise refuse(
            gettext("This is neither UTF-8 nor UTF-16. Save the file as UTF-8."), line
        ) from None
    return _LINE_END.sub("\n", text.lstrip("\ufeff").rstrip("\x1a"))


def _encoding(data: bytes) -> str:
    # A YAML file opens with a byte-order mark or an ASCII character, whose zero bytes show width.
    for encoding in _WIDE_ENCODINGS:
        first = data[:4].decode(encoding, "replace")[:1]
        if first == "\ufeff" or "\0" < first < "\x80":
            return encoding
    return "utf-8"
