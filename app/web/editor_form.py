"""A record as the editor's form holds it: a row for each field."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Self

from werkzeug.datastructures import MultiDict

from mappings.definitions.validation import Fault
from mappings.dictionary.cataloguing import Template
from mappings.dictionary.model import Format
from mappings.field_text import field_of, shown_indicators, text_of
from mappings.record import Field, Record
from mappings.selectors import LEADER

_LINE_BREAKS = re.compile(r"[\r\n]+")
_ONLY_CODES = re.compile(r"(?:\s*\$\S(?:\s|\Z))*\s*")


@dataclass
class Row:
    tag: str = ""
    indicators: str = ""
    text: str = ""
    origin: str = ""
    """The place of its field in the version that is edited."""
    submitted_as: int | None = None
    """Its place among the rows of the page that was sent."""
    faults: list[str] = field(default_factory=list)
    link: str = ""
    """For a controlled field: full, partial, ambiguous or unlinked."""
    authority: str = ""

    @classmethod
    def of(cls, source: Field, origin: int | None = None) -> Self:
        text = _LINE_BREAKS.sub(" ", text_of(source))
        return cls(
            source.tag, shown_indicators(source), text, "" if origin is None else str(origin)
        )

    @property
    def is_empty(self) -> bool:
        return bool(_ONLY_CODES.fullmatch(self.text))


@dataclass
class EditorForm:
    leader: str
    rows: list[Row]
    faults: list[str] = field(default_factory=list)
    """Those of no one row."""

    @classmethod
    def of(cls, record: Record, *, is_stored: bool = True) -> Self:
        return cls(
            record.leader,
            [Row.of(f, n if is_stored else None) for n, f in enumerate(record.fields)],
        )

    @classmethod
    def of_template(cls, template: Template, record_format: Format) -> Self:
        rows = []
        for line in template.fields:
            tag, _, rest = line.partition(" ")
            if is_control(record_format, tag):
                rows.append(Row(tag, "", rest.replace("YYMMDD", f"{date.today():%y%m%d}")))
            else:
                rows.append(Row(tag, rest[:2], re.sub(r"(\$\S)(?= \$|\Z)", r"\1 ", rest[3:])))
        return cls(template.leader, rows)

    @classmethod
    def of_copy(cls, record: Record, record_format: Format) -> Self:
        """Without its items, and without the numbers that identify it."""
        identifying = {
            s.tag for s in (*record_format.matching.number, *record_format.matching.agency)
        }
        if record_format.relations:
            settings = record_format.relations
            identifying |= {s.tag for s in (*settings.numbers, *settings.agency_numbers.values())}
        own = {
            (tag, code)
            for tag, code, each in record_format.definitions.every()
            if each.generated or each.unique
        }
        fields = [
            Field(f.tag, f.indicators, [s for s in f.subfields if (f.tag, s[0]) not in own], f.data)
            for f in record.fields
            if f.tag not in identifying | record_format.item_tags and (f.tag, "") not in own
        ]
        return cls.of(Record(record.leader, fields), is_stored=False)

    @classmethod
    def submitted(cls, form: MultiDict[str, str]) -> Self:
        columns = (form.getlist(name) for name in ("tag", "indicators", "text", "origin"))
        rows = [
            Row(tag.strip(), indicators, _LINE_BREAKS.sub(" ", text), origin, number)
            for number, (tag, indicators, text, origin) in enumerate(zip(*columns, strict=False))
        ]
        return cls(
            form.get("leader", "").ljust(24), [row for row in rows if row.tag or row.text.strip()]
        )

    def filled_rows(self) -> list[Row]:
        return [row for row in self.rows if not row.is_empty]

    def record(self, record_format: Format, edited: Sequence[Field]) -> Record:
        """What was not touched stays exactly, with its blanks and line breaks."""
        originals = {str(place): each for place, each in enumerate(edited)}
        fields = []
        for row in self.filled_rows():
            typed = field_of(
                row.tag, row.indicators, row.text, is_control=is_control(record_format, row.tag)
            )
            original = originals.get(row.origin)
            fields.append(_as_before(row, typed, original) if original else typed)
        return Record(self.leader, fields)

    def show(self, faults: Iterable[Fault]) -> None:
        """Puts each beside its field, and adds a row for a field that is missing."""
        filled = self.filled_rows()
        for fault in faults:
            if fault.field is not None:
                filled[fault.field].faults.append(fault.text)
            elif fault.tag in ("", LEADER):
                self.faults.append(fault.text)
            else:
                if not (row := next((each for each in self.rows if each.tag == fault.tag), None)):
                    self.rows.append(row := Row(fault.tag))
                row.faults.append(fault.text)


def _as_before(row: Row, typed: Field, original: Field) -> Field:
    shown = Row.of(original)
    if (shown.tag, shown.indicators, shown.text) == (row.tag, row.indicators, row.text):
        return original
    exact = {(c, _LINE_BREAKS.sub(" ", v).strip()): (c, v) for c, v in original.subfields}
    # Where only blanks were edited, that was meant.
    if row.text != shown.text and list(exact) == typed.subfields:
        return typed
    return Field(
        typed.tag, typed.indicators, [exact.get(s, s) for s in typed.subfields], typed.data
    )


def is_control(record_format: Format, tag: str) -> bool:
    definition = record_format.definitions.by_tag.get(tag)
    return definition.subfields is None if definition else tag.startswith("00")
