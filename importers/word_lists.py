"""Lists of words and pairs, as people paste them or save them from an editor or a spreadsheet."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from analyzers.phrasing import gettext, thousands
from importers.encodings.recoding import encoding_to_recode
from importers.encodings.western import WESTERN, Verdict, judge_words
from importers.errors import FileError

LARGEST_LIST = 1_000_000

_LINE_END = re.compile(r"\r*\n|[\r\x85\u2028\u2029]")
_DECLARATION = re.compile(r'"?sep=(.)"?[\t,; ]*', re.IGNORECASE)
_UNSEEN = re.compile("[\ufeff\u200b\x1a]")
_CONTROL = re.compile(r"[\0-\x08\x0e-\x19\x1b-\x1f]")
_WORD_SEPARATORS = "\t,;"
# Where several stand in every line, the one that is rarest in text separates.
_PAIR_SEPARATORS = "\t=;,|"


def decode_list(data: bytes) -> tuple[str, bool]:
    """The text, and whether Windows-1252 had to be assumed."""
    if len(data) > LARGEST_LIST:
        raise FileError(gettext("A list has at most %(most)s bytes.", most=thousands(LARGEST_LIST)))
    try:
        text, is_assumed = data.decode(encoding_to_recode(data, None) or "utf-8"), False
    except UnicodeDecodeError:
        text, is_assumed = data.decode(WESTERN, "replace"), True
    if _CONTROL.search(text) or text.startswith(("{\\rtf", "%PDF")):
        raise FileError(
            gettext("This is no text file. Save it as text or CSV, or copy and paste its cells.")
        )
    is_mixed = is_assumed and max(data.decode("utf-8", "ignore"), default="") > "\x7f"
    if is_assumed and (is_mixed or "\ufffd" in text or judge_words(data) is Verdict.FOREIGN):
        raise FileError(gettext("The file's encoding cannot be told. Save it as UTF-8."))
    return text, is_assumed


def read_words(text: str) -> list[str]:
    """Entries between line ends, commas, semicolons or tabs; `#` and `|` start comments."""
    words = (
        word
        for _, line in _lines(text)
        if not line.startswith("#")
        for word in _cells(line, _WORD_SEPARATORS, comment="|")
    )
    return list(dict.fromkeys(filter(None, map(str.strip, words))))


def written_words(words: Iterable[str]) -> str:
    return ", ".join(_quoted(word) if re.search(r'[\t,;|]|^["#]', word) else word for word in words)


def read_equivalences(text: str) -> list[str]:
    """Each as `St = Saint`, also where the forms are the cells of a row."""
    found = []
    for number, line in _lines(text):
        if "=>" in line:
            cause = gettext("Forms find each other both ways. Write = in place of =>.")
            raise FileError(on_line(number, cause))
        if not line.startswith("#"):
            is_whole = "=" in line and not line.startswith('"') and "\t" not in line
            forms = [line.rstrip(",;")] if is_whole else _cells(line, _separator([line], "\t;,"))
            found.append(" = ".join(filter(None, map(str.strip, forms))))
    return list(dict.fromkeys(filter(None, found)))


def read_rows(text: str, most_cells: int) -> list[list[str]]:
    """Each has a key and one or more values."""
    lines = [
        (number, line)
        for number, line in _lines(text)
        if not (line.startswith("#") and not re.match(r"#\S* *[\t=;,|]", line))
    ]
    separator, rows = _separator([line for _, line in lines], _PAIR_SEPARATORS), []
    for number, line in lines:
        cells = _cells(line, separator)
        while len(cells) > 2 and not cells[-1]:
            cells.pop()
        if _is_left_open(line, separator):
            cause = gettext("A cell's quotes are not closed. Take the line break out of that cell.")
            raise FileError(on_line(number, cause))
        if len(cells) > most_cells:
            cause = gettext(
                "A line has at most %(most)s cells. Remove the other columns, "
                "and put text that holds a separator in double quotes.",
                most=most_cells,
            )
            raise FileError(on_line(number, cause))
        if not cells[0] or len(cells) < 2:
            cause = gettext(
                "Write a key and then its value, with a tab, =, ; or a comma between them. "
                "Put text that holds one of those in double quotes."
            )
            raise FileError(on_line(number, cause))
        rows.append(cells)
    return rows


def _lines(text: str) -> Iterator[tuple[int, str]]:
    text = unicodedata.normalize("NFC", _UNSEEN.sub("", text))
    for number, line in enumerate(_LINE_END.split(text), 1):
        if re.search(r"[^\s,;]", line) and not _DECLARATION.fullmatch(line):
            yield number, line.strip(" \xa0")


def _separator(lines: list[str], among: str) -> str:
    bare = [re.sub(r'"(?:[^"]|"")*"', "", line) for line in lines]
    return max(among, key=lambda each: sum(each in line for line in bare))


def _cells(line: str, separators: str, comment: str = "") -> list[str]:
    ends = re.escape(separators + comment)
    cell = re.compile(rf' *+"((?:[^"]|"")*+)" *(?=[{ends}]|\Z)|[^{ends}]*')
    cells, position = [], 0
    while position <= len(line) and (found := cell.match(line, position)):
        cells.append(found[0].strip() if found[1] is None else found[1].replace('""', '"'))
        if comment and line.startswith(comment, found.end()):
            break
        position = found.end() + 1
    return cells


def _is_left_open(line: str, separator: str) -> bool:
    """A quote on its own is a character like any other."""
    mark = re.escape(separator)
    opened = re.search(rf'(?:^|{mark}) *"[^\s"{mark}]', line)
    return bool(opened) and '"' in re.sub(r'"[^"]*"', "", line)


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def on_line(number: int, cause: str) -> str:
    return gettext("Line %(number)s: %(cause)s", number=number, cause=cause)
