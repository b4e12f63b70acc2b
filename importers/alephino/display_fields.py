"""A table of display fields as element profiles."""

import re
from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

from importers.alephino.code_tables import code_list
from importers.alephino.conditions import clauses_of, negated
from importers.alephino.draft import settings
from importers.alephino.fields import takes_subfields
from importers.alephino.notation import SCRIPT_LINK, FieldName, parse_field
from importers.alephino.tables import Definition
from importers.alephino.texts import Wording, english
from importers.alephino.work import MasterFile, Work
from mappings.selectors import LEADER

Part = dict[str, Any]

_TEXT_ONLY, _RECORD_ID = "000", "SYSID"
_DEEPEST = 3
_DATE_FORMATS = {"A": "american", "G": "german", "S": "sort", "Y": "age"}
_JUSTIFIED = {"VAR": "", "FXL": "left", "FXR": "right"}


class DisplayFields:
    def __init__(self, work: Work, file: MasterFile) -> None:
        self._work, self._file = work, file
        self._made: dict[tuple[Definition, bool], str] = {}

    def elements(self, owner: Definition, key: str, *, is_page: bool = False) -> list[str]:
        """The profiles for the table that the parameter points to. Only a page has links."""
        names = []
        for definition, parts in self._table(owner, key, None, 0):
            if (definition, is_page) not in self._made:
                profile = self._profile(definition, parts, is_page=is_page)
                wanted = f"{owner.text(key)} {definition.head.value}"
                self._made[definition, is_page] = self._work.add_profile(
                    self._file, wanted, profile
                )
            names.append(self._made[definition, is_page])
        return names

    def of_source(self, column: Definition) -> list[str]:
        """The profile for a column that names its field itself."""
        field = self._field(column, "SOURCE", None)
        if not field:
            return []
        column.carry("SOURCE")
        profile = {
            "wording": self._usual_wording(field.tag),
            "parts": [
                {"source": field.selector, "repeats": False} if field.code_order else field.selector
            ],
            "most_repeats": field.order,
        }
        return [self._work.add_profile(self._file, f"column {field.selector}", profile)]

    def _table(
        self, owner: Definition, key: str, parent: FieldName | None, depth: int
    ) -> Iterator[tuple[Definition, list[Part]]]:
        previous: list[str] | None = None
        table = self._work.formats.under(owner, key, "TAG")
        for each, following in zip_longest(table, table[1:]):
            field = self._field(each, "TAG", parent)
            own = clauses_of(each, field) if field else None
            joined = _joined(each, previous)
            previous = None if not field or own is None else own or [field.selector]
            if not field or own is None or joined is None:
                continue
            if each.flag("EXIST"):
                previous = [*joined, *(previous or ())]
                each.carry_if(following and following.text("LOG").upper() in ("A", "X"), "TAG")
            elif parts := self._parts(each, field, [*joined, *own], depth):
                each.head.carry()
                owner.carry(key)
                yield each, parts

    def _field(
        self, definition: Definition, key: str, parent: FieldName | None
    ) -> FieldName | None:
        text = definition.text(key)
        if (
            parent
            and parent.tag not in (_TEXT_ONLY, LEADER)
            and re.fullmatch(r"\$?\w(\.\d+)?", text)
        ):
            text = f"{parent.tag}${text.removeprefix('$')}"
        field = FieldName("record.id") if text.upper() == _RECORD_ID else parse_field(text)
        if not field:
            definition.skip("A profile shows the record's own fields and its id.")
        elif not {field.order, field.code_order} <= {None, 1} or (parent and field.order):
            definition.skip("A profile shows the first occurrence or all of them, and no other.")
            return None
        elif heading := self._file.heading_at(field):
            definition.needless("LINK")
            return field._replace(codes=heading.codes)
        return field

    def _parts(
        self, definition: Definition, field: FieldName, clauses: list[str], depth: int
    ) -> list[Part]:
        inner = next(filter(definition.get, ("SUB", "FORM")), None)
        if inner and depth < _DEEPEST:
            parts = []
            for each, its in self._table(definition, inner, field, depth + 1):
                its[0] |= self._punctuation(each, its[0])
                parts += its
            if not parts:
                definition.skip("None of its subfields can be carried over.")
        elif inner:
            definition.skip(f"Tables are followed {_DEEPEST} deep at most.")
            parts = []
        else:
            parts = self._part(definition, field)
        for part in parts if clauses else ():
            part["if"] = " and ".join([*clauses, *filter(None, [part.get("if")])])
        return parts

    def _part(self, definition: Definition, field: FieldName) -> list[Part]:
        text, given = None, definition.text("TEXT")
        if field.tag == _TEXT_ONLY:
            if given.upper() not in ("SKIP", "SUBLIBRARY"):
                text = self._work.texts.wording(definition, "TEXT")
            if not text:
                definition.skip("It has no text of its own. Each field starts a line anyway.")
            # Every record has a leader to hang the text on.
            return [{"source": LEADER, "text": text}] if text else []
        has_subfields = field.tag.isalnum() and takes_subfields(self._work, self._file, field.tag)
        if has_subfields and not field.codes and re.fullmatch("[0-9a-z]+", given):
            field = field._replace(codes=given.replace(SCRIPT_LINK, ""))
            definition.carry("TEXT")
        else:
            text = self._work.texts.wording(definition, "TEXT")
        part = {
            "source": field.selector + _positions(definition, field),
            "repeats": False if field.code_order or text else None,
            "text": text,
            "lookup": code_list(self._work, definition) if definition.get("TAB") else None,
            "date_format": definition.choice("DFORM", _DATE_FORMATS),
            **_length(definition),
        }
        definition.carry("DFORM")
        definition.only_off("NOEX", "A field that is absent gives no line.")
        return [settings(part)]

    def _punctuation(self, subfield: Definition, part: Part) -> Part:
        delimiter, before, after = (
            self._work.texts.plain(subfield, key) for key in ("DELIM", "BEFORE", "AFTER")
        )
        found = {
            "before": delimiter + before,
            "before_first_in_presentation": before,
            "after": after,
            "after_last_in_presentation": after,
        }
        return {setting: text + part.get(setting, "") for setting, text in found.items() if text}

    def _profile(self, definition: Definition, parts: list[Part], *, is_page: bool) -> Part:
        texts, field = self._work.texts, parse_field(definition.head.value)
        before, after = texts.plain(definition, "BEFORE"), texts.plain(definition, "AFTER")
        for part in parts:
            opening, closing = "before_first_in_presentation", "after_last_in_presentation"
            part |= {opening: before + part.get(opening, "")} if before else {}
            part |= {closing: part.get(closing, "") + after} if after else {}
        order = definition.choice("SORT", {"ASC": "ascending", "DESC": "descending"})
        definition.carry("SORT")
        return {
            "wording": texts.wording(definition, "NAME")
            or self._usual_wording(parts[0]["source"][:3]),
            "parts": [part if len(part) > 1 else part["source"] for part in parts],
            "most_repeats": field.order if field else None,
            "between": texts.plain(definition, "DELIM") or None,
            "record_order": False if len(parts) > 1 else None,
            "sort": order,
            **(self._link(definition) if is_page else {}),
        }

    def _usual_wording(self, tag: str) -> Wording:
        if tag in (LEADER, "rec"):
            return "Note" if tag == LEADER else "Id"
        wording = self._work.field_definition(self._file, tag).get("wording", tag)
        return english(wording).removesuffix(" (NR)") or tag

    def _link(self, definition: Definition) -> Part:
        kind, first, *_ = [*re.split("[,:]", definition.text("INFO").upper()), ""]
        if kind in ("ACC_LINK", "ALI_LINK", "IDX_LINK"):
            if browse := self._file.browse_indexes.get(first):
                definition.carry("INFO")
                return {"browse": browse}
            definition.leave("INFO", "It names no aspect with SCAN=Y that is carried over.")
        elif kind == "EXTERNAL_LINK" and first in ("HTM", "ANY"):
            definition.carry("INFO")
            return {"address": True}
        return {}


def _joined(definition: Definition, previous: list[str] | None) -> list[str] | None:
    """What LOG= asks of the field before; None where that cannot be said."""
    operator = definition.text("LOG").upper() or "O"
    if operator == "O":
        definition.needless("LOG")
        return []
    opposite = negated(previous or [])
    clauses = {"A": previous, "X": [opposite] if opposite else None}.get(operator)
    if clauses:
        definition.carry("LOG")
    else:
        definition.skip("It depends on a line before it that cannot be a criterion.")
    return clauses or None


def _positions(definition: Definition, field: FieldName) -> str:
    start = definition.number("START", 1, 9999) or 1
    if start == 1 or not field.tag.isalnum():
        definition.needless(*["START"] * (start == 1))
        return ""
    definition.carry("START")
    return f"[{start - 1}-{min(start - 2 + (definition.number('LENG', 1, 9999) or 9999), 9999)}]"


def _length(definition: Definition) -> Part:
    justified = definition.choice("TYPE", _JUSTIFIED)
    if not justified:
        definition.needless("TYPE")
    if not (length := definition.number("LENG", 1, 9999)):
        return {}
    definition.carry("LENG")
    if not justified:
        return {"length": length}
    fill = re.sub(r"\s", " ", definition.text("FILL"))
    definition.carry("TYPE", *["FILL"] * (len(fill) == 1))
    return {
        "length": length,
        "fill": fill if len(fill) == 1 else " ",
        "right_justified": justified == "right" or None,
    }
