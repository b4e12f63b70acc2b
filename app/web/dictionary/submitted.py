"""From what a browser sent to the controls of the form.

A control's name is its parent's, a point, and its setting or row number. A button named `do` has
an action and the name of the rows that it is for.
"""

import json
from dataclasses import dataclass, field

from werkzeug.datastructures import FileStorage, MultiDict

from analyzers.phrasing import gettext, ngettext
from app.errors import InvalidRequest
from app.web.dictionary.controls import Box, Control, Fields, Lines, Row, Rows, settings_in_form
from app.web.dictionary.filling import as_lines, filled, fits_in_lines, map_row
from app.web.dictionary.tables import add_cells, most_cells, rows_in
from importers.errors import FileError
from importers.word_lists import LARGEST_LIST, decode_list, read_rows
from mappings.dictionary.shapes import (
    Group,
    ListOf,
    MapOf,
    Raw,
    Shape,
    Variants,
    group_of,
    unspelled,
)

ROOT = "entry"

_MOVES = {"up": -1, "down": 1}


@dataclass
class Submitted:
    form: MultiDict[str, str]
    files: MultiDict[str, FileStorage]
    notices: list[str] = field(default_factory=list)
    is_refused: bool = False

    @property
    def action(self) -> str:
        """With none, the form is only shown again."""
        return self.form.get("do", "").partition(" ")[0]

    def read(self, shape: Shape, name: str = ROOT, *, is_a_row: bool = False) -> Control:
        plain = unspelled(shape)[0]
        control: Control
        if isinstance(plain, ListOf) and fits_in_lines(plain):
            control = self._lines(shape, plain, name)
        elif isinstance(plain, ListOf | MapOf):
            control = self._rows(shape, plain, name)
        elif isinstance(plain, Group | Variants):
            control = self._fields(shape, plain, name, is_a_row)
        else:
            control = Box(shape=shape, text=self.form.get(name, ""))
        if self.action in ("save", "open"):
            for refusal in control.refusals():
                self._refuse(control, refusal)
        return control

    def _fields(self, shape: Shape, plain: Group | Variants, name: str, is_a_row: bool) -> Fields:
        chosen = {plain.key: self.form.get(name, "")} if isinstance(plain, Variants) else {}
        group, variant = group_of(plain, chosen), next(iter(chosen.values()), None)
        return Fields(
            shape=shape,
            group=group,
            variant=variant,
            controls={
                each: self.read(group.settings[each].shape, f"{name}.{each}")
                for each in settings_in_form(plain, variant, is_a_row)
            },
            elsewhere=self._carried(name) if is_a_row and group.has_own_page else None,
            has_focus=self.form.get("do") == f"show {name}",
        )

    def _carried(self, name: str) -> dict[str, Raw]:
        try:
            found = json.loads(self.form.get(name) or "{}")
        except (ValueError, RecursionError):
            found = None
        if not isinstance(found, dict) or not _is_text(found):
            raise InvalidRequest(gettext("This form is damaged. Open the page again."))
        return found

    def _lines(self, shape: Shape, plain: ListOf, name: str) -> Lines:
        lines = Lines(
            shape=shape,
            list_shape=plain,
            text=self.form.get(name, ""),
            is_none=f"{name}:none" in self.form,
        )
        try:
            if plain.pasted_as and (text := self._uploaded(name)):
                before = lines.items()
                added = Lines(shape=shape, list_shape=plain, text=text).items()
                lines.text = as_lines(plain, items := list(dict.fromkeys([*before, *added])))
                self._tell_added(len(items) - len(before))
        except FileError as error:
            self._refuse(lines, str(error))
        return lines

    def _rows(self, shape: Shape, plain: ListOf | MapOf, name: str) -> Rows:
        count = min(self.form.get(f"{name}:rows", 0, type=int), len(self.form))
        rows = Rows(shape=shape, rows=[], is_none=f"{name}:none" in self.form)
        inner = plain.value if isinstance(plain, MapOf) else plain.item
        for position in range(count):
            row = Row(self.read(inner, f"{name}.{position}", is_a_row=True))
            if isinstance(plain, MapOf):
                row.key = Box(shape=plain.key, text=self.form.get(f"{name}.{position}:key", ""))
            rows.rows.append(row)
        self._act(rows, plain, name)
        if isinstance(plain, MapOf) and plain.can_be_pasted:
            self._read_table(rows, plain, name)
            self._paste(rows, plain, name)
        return rows

    def _read_table(self, rows: Rows, plain: MapOf, name: str) -> None:
        text = self.form.get(f"{name}:table", "")
        try:
            rows.rows += rows_in(text, plain)
        except FileError as error:
            rows.unread_text = text
            self._refuse(rows, str(error))

    def _act(self, rows: Rows, plain: ListOf | MapOf, name: str) -> None:
        target = self.form.get("do", "").partition(" ")[2]
        owner, _, number = target.rpartition(".")
        if self.action == "add" and target == name:
            row = (
                map_row(plain)
                if isinstance(plain, MapOf)
                else Row(filled(plain.item, is_a_row=True))
            )
            (row.key or row.control).has_focus = True
            rows.rows.append(row)
        elif owner == name and number in map(str, range(len(rows.rows))):
            position = int(number)
            if self.action == "open":
                rows.rows[position].is_opened = True
            elif self.action == "remove":
                del rows.rows[position]
                rows.has_focus = True
            elif self.action in _MOVES:
                rows.rows.insert(
                    max(0, position + _MOVES[self.action]), row := rows.rows.pop(position)
                )
                (row.key or row.control).has_focus = True

    def _paste(self, rows: Rows, plain: MapOf, name: str) -> None:
        pasted, most = self.form.get(f"{name}:pasted", ""), most_cells(plain)
        try:
            found = [*read_rows(pasted, most), *read_rows(self._uploaded(name), most)]
        except FileError as error:
            rows.pasted = pasted
            self._refuse(rows, str(error))
            return
        if rows.unread_text is not None:
            rows.pasted = pasted
            return
        before = len(rows.rows)
        add_cells(rows, plain, found)
        if found:
            self._tell_added(added := len(rows.rows) - before)
            if replaced := len(found) - added:
                self.notices.append(
                    ngettext(
                        "%(count)s entry is replaced.", "%(count)s entries are replaced.", replaced
                    )
                )

    def _uploaded(self, name: str) -> str:
        if not (file := self.files.get(f"{name}:file")):
            return ""
        text, is_assumed = decode_list(file.read(LARGEST_LIST + 1))
        if not text.strip():
            raise FileError(gettext("The file is empty."))
        if is_assumed:
            self.notices.append(
                gettext("The file is not UTF-8, and was read as Windows-1252. Check its accents.")
            )
        return text

    def _tell_added(self, count: int) -> None:
        self.notices.append(
            ngettext("%(count)s entry is added.", "%(count)s entries are added.", count)
        )

    def _refuse(self, control: Control, message: str) -> None:
        control.errors += [message] * (message not in control.errors)
        self.is_refused = True


def _is_text(raw: Raw, depth: int = 0) -> bool:
    if isinstance(raw, dict | list):
        inner = [*raw, *raw.values()] if isinstance(raw, dict) else raw
        return depth < 10 and all(_is_text(each, depth + 1) for each in inner)
    return isinstance(raw, str) and raw == raw.encode("utf-8", "replace").decode()
