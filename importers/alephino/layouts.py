"""Display, list, print and sort formats: the record page, print lists and sorts."""

from collections.abc import Iterator
from typing import Any

from importers.alephino.code_tables import carry_table_format
from importers.alephino.display_fields import DisplayFields
from importers.alephino.draft import free_name, settings
from importers.alephino.tables import Definition, whole_number
from importers.alephino.terms import Terms
from importers.alephino.texts import Wording, english
from importers.alephino.work import MasterFile, Work
from mappings.dictionary.model import ADDED, DISPLAY_MAPPING_SIZE, RELEVANCE

_FACTS = {"SYSDATE": "{date}", "SYSTIME": "{time}", "USER": "{user}", "RECALL": "{total}"}


def carry_formats(work: Work, terms: Terms) -> dict[MasterFile, DisplayFields]:
    fields = {file: DisplayFields(work, file) for file in work.files}
    for form in work.formats.of_kind("FORM"):
        kind, name = form.head.value.upper(), form.text("FILE").upper()
        file = next((each for each in work.files if name in each.names), None)
        if kind == "TABLE":
            carry_table_format(work, form)
        elif kind not in ("DISPLAY", "LIST", "PRINT", "SORT"):
            form.skip("The manual has no such type of format.")
        elif not file:
            form.skip("FILE= names no master file that is carried over.")
        elif form.get("LINK"):
            form.skip("A print list has the records of a result, and not those linked to them.")
        elif _Layout(work, file, fields[file], form).add(kind, terms):
            form.carry("FORM", "FILE")
        else:
            form.skip("None of its fields can be carried over.")
    return fields


class _Layout:
    def __init__(
        self, work: Work, file: MasterFile, fields: DisplayFields, form: Definition
    ) -> None:
        self._work, self._file, self._fields, self._form = work, file, fields, form
        self._name = f"{file.database} {form.text('NAME') or form.head.value}"

    def add(self, kind: str, terms: Terms) -> bool:
        if kind == "DISPLAY":
            return self._display()
        return self._sort(terms) if kind == "SORT" else self._print_list(is_brief=kind == "LIST")

    def _wording(self) -> Wording:
        """With it goes the name."""
        self._form.carry("NAME")
        found = self._work.texts.wording(self._form, "LONG")
        return found or self._form.text("NAME").strip() or self._name

    def _columns(self, *, is_page: bool = False) -> Iterator[tuple[Definition | None, list[str]]]:
        """Each with its profiles. A format with a table of its own is one column."""
        form = self._form
        if names := self._fields.elements(form, "TAG", is_page=is_page):
            form.leave("COLUMN", "The fields in TAG= are shown, each after its name.")
            yield None, names
            return
        columns = self._work.formats.under(form, "COLUMN", "COLUMN")
        for column in sorted(columns, key=lambda each: whole_number(each.head.value) or 0):
            if column.get("TAG") or not column.get("SOURCE"):
                names = self._fields.elements(column, "TAG", is_page=is_page)
            else:
                names = self._fields.of_source(column)
            if names:
                column.carry_if(columns[1:], "COLUMN")
                form.carry("COLUMN")
                yield column, names
            else:
                column.skip("None of its fields can be carried over.")

    def _group(self, names: list[str], wording: Wording, separator: str | None = None) -> str:
        group = {"wording": wording, "elements": names, "separator": separator}
        return self._work.add_profile(self._file, self._name, group)

    def _display(self) -> bool:
        own = self._work.draft["formats"][self._file.format]
        is_page = "display" not in own
        names = [name for _, each in self._columns(is_page=is_page) for name in each]
        if names and is_page:
            own["display"] = names
            if not self._file.base:
                own["summary"] = {"title": names[0]}
            if self._form.text("RECFORM").upper() == "FIELD":
                self._form.needless("RECFORM")
            for key in ("NAME", "LONG"):
                self._form.leave(key, "It is the record page, which has no name.")
        elif names:
            name = self._group(names, self._wording())
            self._work.notice(
                self._form.head,
                f"The first display format is the record page. This is the profile '{name}'.",
            )
        return bool(names)

    def _sort(self, terms: Terms) -> bool:
        if not (names := [name for _, each in self._columns() for name in each]):
            return False
        sorts, wording = self._work.draft["sorts"], self._wording()
        sorts[free_name(self._name, {*sorts, RELEVANCE, ADDED})] = {
            "wording": wording,
            "reverse_wording": f"{english(wording)}, reversed",
            "mechanism_set": terms.for_sorting() or "heading",
            "sources": {self._file.format: [f"profile.{self._group(names, wording, ' ')}"]},
        }
        return True

    def _print_list(self, *, is_brief: bool) -> bool:
        if not (columns := [self._column(*each) for each in self._columns()]):
            return False
        entry = {
            "wording": self._wording(),
            "header": self._running_text("PAGEHEAD"),
            "footer": self._running_text("PAGEFOOT"),
            "opac": None if self._file.kind == "titles" else False,
            "columns": columns,
        }
        self._work.draft.add("print_lists", self._name, entry)
        if self._form.text("HEAD").upper() in ("Y", "YES"):
            self._form.needless("HEAD")
        if is_brief:
            profiles = [each["profile"] for each in columns[:DISPLAY_MAPPING_SIZE]]
            self._work.draft["databases"][self._file.database].setdefault(
                "display_mapping", profiles
            )
        return True

    def _column(self, column: Definition | None, names: list[str]) -> dict[str, Any]:
        heading = self._work.texts.wording(column, "HEAD") if column else None
        width = column.number("WIDTH", 1, 100) if column else None
        if column:
            column.carry("WIDTH")
        first = self._work.draft["profiles"][self._file.format][names[0]]["wording"]
        profile = self._group(names, heading or first, " ") if names[1:] else names[0]
        return settings({"profile": profile, "wording": heading, "width": width})

    def _running_text(self, key: str) -> str | None:
        """A header or footer is a table of columns, or of fields."""
        tables, texts = self._work.formats, self._work.texts
        own = tables.labels.get(self._form.text(key).lower(), ())
        pieces: list[str] = []
        if not any(each.head.key == "COLUMN" for each in own):
            pieces += self._facts(self._form, key)
        for column in (each for each in own if each.head.key == "COLUMN"):
            if found := [*filter(None, [texts.plain(column, "HEAD")]), *self._facts(column, "TAG")]:
                column.head.needless()
                self._form.carry(key)
                pieces += found
        return " ".join(" ".join(pieces).split()) or None

    def _facts(self, owner: Definition, key: str) -> Iterator[str]:
        texts = self._work.texts
        for each in self._work.formats.under(owner, key, "TAG"):
            tag = each.head.value.upper()
            is_text = tag == "000" and each.text("TEXT").upper() not in ("SKIP", "SUBLIBRARY")
            if fact := texts.plain(each, "TEXT") if is_text else _FACTS.get(tag):
                each.head.carry()
                owner.carry(key)
                yield texts.plain(each, "BEFORE") + fact + texts.plain(each, "AFTER")
            else:
                each.skip("A header or footer has texts, the date, time, user and total.")
