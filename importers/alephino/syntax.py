"""The lines of a control table: labels, definitions, continuations and comments."""

import re

from importers.alephino.problems import Remark, quoted
from importers.alephino.tables import Definition, Parameter, Tables

LONGEST_LINE = 99
KINDS = frozenset(
    {"POOL", "FILE", "TAG", "VIRT", "INDEX", "TERM", "TRANSL", "LINK", "LINKTAG", "DOUBLE"}
    | {"AUTONUM", "FORM", "COLUMN", "INDIC", "SCRIPT", "LOCATE", "NAMI", "LAYOUT", "COUNT"}
)

_LABEL = re.compile(r"\(([^\s()]+)\)(?:\s|\Z)")
_KEY = re.compile(r"([A-Za-z][A-Za-z0-9_]*)=")
# A quote inside quotes is doubled. LAYOUT=3; 2 has a blank that starts no comment.
_VALUE = re.compile(r"'((?:[^']|'')*+)'|((?:; +(?=[0-9])|[^\s,'])*+)")
_COMMA = re.compile(r",[\s,]*")
_LIKE_PARAMETERS = re.compile(r"\s*,?\s*[A-Z][A-Z0-9]*=")


class _Fault(Exception):
    pass


class TableReader:
    """Adds the definitions of one file to the tables."""

    def __init__(self, file: str, tables: Tables) -> None:
        self.errors: list[Remark] = []
        self.notices: list[Remark] = []
        self._file, self._tables, self._line = file, tables, 0
        self._table: list[Definition] = []
        self._unfinished: Definition | None = None
        self._repeated_label = ""

    def read(self, lines: list[str]) -> None:
        for self._line, text in enumerate(lines, 1):
            if text.strip() and not text.lstrip().startswith("*"):
                try:
                    self._read_line(text.rstrip())
                except _Fault as fault:
                    self.errors.append(Remark(self._file, self._line, str(fault)))
                    self._unfinished = None

    def _read_line(self, text: str) -> None:
        if len(text) > LONGEST_LINE:
            self._notice(f"Alephino allows {LONGEST_LINE} characters a line. All of it was read.")
        unfinished, self._unfinished = self._unfinished, None
        if label := _LABEL.match(text):
            self._start_table(label[1])
            self._comment(text[label.end() :])
        elif not text[0].isspace():
            first = _KEY.match(text)
            # A key that starts no definition can only be the rest of the line before.
            is_rest = first and first[1].upper() not in KINDS
            if unfinished and not is_rest:
                self._notice("The line before ends in a comma, but this one starts a definition.")
            self._parameters(text, unfinished if is_rest else None)
        elif unfinished:
            self._parameters(text.lstrip(), unfinished)
        else:
            self._comment(
                text, "Start a definition in the first column, or continue after a comma."
            )

    def _start_table(self, label: str) -> None:
        self._table = []
        is_new = self._tables.labels.setdefault(label.lower(), self._table) is self._table
        self._repeated_label = "" if is_new else label

    def _parameters(self, text: str, definition: Definition | None) -> None:
        position = 0
        while True:
            parameter, position = self._parameter(text, position)
            definition = definition or self._new_definition()
            if definition.get(parameter.key):
                parameter.leave(f"The definition has {parameter.key}= already; the first counts.")
            definition.parameters.append(parameter)
            if not (comma := _COMMA.match(text, position)):
                break
            position = comma.end()
            if text[position : position + 1] in ("", "*"):
                self._unfinished = definition
                return
        if text[position:] and not text[position].isspace():
            raise _Fault(
                f"{quoted(text[position:])} follows the value of {parameter.key}=. "
                "Put the whole value in single quotes, and a comma before the next parameter."
            )
        self._comment(text[position:], "Put a comma straight after the value before it.")

    def _parameter(self, text: str, position: int) -> tuple[Parameter, int]:
        if not (key := _KEY.match(text, position)):
            raise _Fault(
                f"{quoted(text[position:])} is not a parameter. Write NAME=value with no blank, "
                "a label as (name), or * before a comment."
            )
        value = _VALUE.match(text, key.end())
        assert value
        is_quoted = value[1] is not None
        if not is_quoted and text.startswith("'", key.end()):
            raise _Fault(f"The quote after {key[0]} is not closed. Close it on this line.")
        content = value[1].replace("''", "'") if is_quoted else value[2]
        return Parameter(self._file, self._line, key[1].upper(), content, is_quoted), value.end()

    def _new_definition(self) -> Definition:
        definition = Definition([])
        if self._repeated_label:
            definition.skip(f"An earlier table has the label ({self._repeated_label}) too.")
        self._tables.definitions.append(definition)
        self._table.append(definition)
        return definition

    def _comment(self, text: str, fix: str = "Put it on a line of its own.") -> None:
        if _LIKE_PARAMETERS.match(text):
            self._notice(f"{quoted(text.strip())} follows a blank, and so is a comment. {fix}")

    def _notice(self, text: str) -> None:
        self.notices.append(Remark(self._file, self._line, text))
