"""A form as a tree of controls, one for each value. It holds all that was typed, right or not."""

import json
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar

from analyzers.phrasing import gettext
from app.web.dictionary.quoting import as_a_line, as_meant
from importers.errors import FileError
from importers.word_lists import read_equivalences, read_words
from mappings.dictionary.fields import WORDING
from mappings.dictionary.problems import Path
from mappings.dictionary.shapes import (
    Group,
    ListOf,
    MapOf,
    PlainShape,
    Raw,
    Shape,
    Text,
    Variants,
    group_of,
    respelled,
    unspelled,
)

_FEW_SETTINGS, _FEW_NESTED_SETTINGS = 13, 4
_MOST_ROWS = 100


@dataclass(kw_only=True)
class Control(ABC):
    kind: ClassVar[str]
    shape: Shape
    errors: list[str] = field(default_factory=list)
    has_focus: bool = False

    @cached_property
    def plain(self) -> PlainShape:
        return unspelled(self.shape)[0]

    def content(self) -> Raw:
        """As a file would have it; None where it is empty."""
        value = self.value()
        return None if value is None else respelled(self.shape, value)

    @abstractmethod
    def value(self) -> Raw:
        """In full, but with its parts as a file would have them."""

    def parts(self) -> Iterator[tuple[str | int, "Control"]]:
        """Under the keys and positions that they have in `value`."""
        yield from ()

    def walk(self, path: Path = ()) -> Iterator[tuple[Path, "Control"]]:
        yield path, self
        for key, part in () if self.is_one_box else self.parts():
            yield from part.walk((*path, key))

    def refusals(self) -> Iterator[str]:
        """What was typed that no file can hold."""
        yield from ()

    @property
    def is_one_box(self) -> bool:
        """Whether its parts have no place of their own on the page."""
        return False

    @property
    def is_wide(self) -> bool:
        """Whether it needs the whole width of the form."""
        return False

    @property
    def needs_attention(self) -> bool:
        return any(each.errors or each.has_focus for _, each in self.walk())


@dataclass(kw_only=True)
class Box(Control):
    """One value, typed or chosen."""

    kind = "box"
    text: str = ""

    def value(self) -> Raw:
        return as_meant(self.text, self.plain)


@dataclass(kw_only=True)
class Lines(Control):
    """A list of texts in one box."""

    kind = "lines"
    list_shape: ListOf
    text: str = ""
    is_none: bool = False

    def value(self) -> Raw:
        with suppress(FileError):
            return self.items() or ([] if self.is_none else None)
        return None

    def items(self) -> list[str]:
        if self.list_shape.pasted_as:
            is_words = self.list_shape.pasted_as == "words"
            return read_words(self.text) if is_words else read_equivalences(self.text)
        item = unspelled(self.list_shape.item)[0]
        lines = (line.rstrip("\r") for line in self.text.split("\n"))
        return [
            each for line in lines if line.strip() and (each := as_meant(line, item)) is not None
        ]

    def item_at(self, position: str | int) -> str | None:
        return next((each for n, each in enumerate(self.value() or ()) if n == position), None)

    def refusals(self) -> Iterator[str]:
        try:
            self.items()
        except FileError as error:
            yield str(error)


@dataclass
class Row:
    control: Control
    key: Box | None = None
    is_opened: bool = False


@dataclass(kw_only=True)
class Rows(Control):
    """A list or a map whose values each have controls of their own."""

    kind = "rows"
    rows: list[Row]
    is_none: bool = False
    pasted: str = ""
    """What could not be made into rows."""
    unread_text: str | None = None
    """The same, of a long table."""

    @property
    def is_one_box(self) -> bool:
        """A long table is shown as text: thousands of boxes take a browser many seconds."""
        plain = self.plain
        is_long = len(self.rows) > _MOST_ROWS or self.unread_text is not None
        return is_long and isinstance(plain, MapOf) and plain.can_be_pasted

    def as_text(self) -> str:
        if self.unread_text is not None:
            return self.unread_text
        return "\n".join(as_a_line([str(key), *_cells(each)]) for key, each in self.parts())

    @property
    def is_a_map(self) -> bool:
        return isinstance(self.plain, MapOf)

    @property
    def inner(self) -> PlainShape:
        plain = self.plain
        assert isinstance(plain, ListOf | MapOf)
        return unspelled(plain.value if isinstance(plain, MapOf) else plain.item)[0]

    @property
    def has_groups(self) -> bool:
        return isinstance(self.inner, Group | Variants) and self.inner is not WORDING

    @property
    def is_wide(self) -> bool:
        return self.is_one_box or (bool(self.rows) and (self.has_groups or self.is_a_map))

    @property
    def is_ordered(self) -> bool:
        return not self.is_a_map or self.has_groups

    def shown_rows(self) -> list[Row]:
        """A list of single values always has an empty box for one more."""
        if self.is_a_map or self.has_groups or (self.rows and not self.rows[-1].control.value()):
            return self.rows
        return [*self.rows, Row(Box(shape=self.inner))]

    def value(self) -> Raw:
        values = {key: _or_empty(control) for key, control in self.parts()}
        if self.is_a_map:
            return values or None
        return list(values.values()) or ([] if self.is_none else None)

    def parts(self) -> Iterator[tuple[str | int, Control]]:
        yield from ((key, row.control) for key, row in self.kept())

    def kept(self) -> Iterator[tuple[str | int, Row]]:
        if self.is_a_map:
            keyed = ((row.key.value(), row) for row in self.rows if row.key)
            yield from ((key, row) for key, row in keyed if key is not None)
        else:
            # A conversion's rule with no settings is a rule: it copies.
            yield from enumerate(
                row
                for row in self.rows
                if row.control.content() is not None or _is_on_its_own_page(row.control)
            )

    def refusals(self) -> Iterator[str]:
        seen = set()
        for row in self.rows if self.is_a_map else ():
            key = row.key and row.key.value()
            if key is None and (row.control.content() is not None or row.is_opened):
                yield gettext(
                    "A row has nothing in its first box. Fill that in, or remove the row."
                )
            elif key is not None and key in seen:
                yield gettext("'%(key)s' is here twice. Remove or rename one.", key=key)
            seen.add(key)


@dataclass(kw_only=True)
class Fields(Control):
    """The settings of a group."""

    kind = "fields"
    group: Group
    controls: dict[str, Control]
    variant: str | None = None
    elsewhere: dict[str, Raw] | None = None
    """Where it has a page of its own, the settings that are only there."""

    @property
    def is_a_wording(self) -> bool:
        return self.group is WORDING

    @property
    def carried(self) -> str:
        return json.dumps(self.elsewhere)

    def value(self) -> Raw:
        plain = self.plain
        values = {plain.key: self.variant} if isinstance(plain, Variants) and self.variant else {}
        values |= {name: each.content() for name, each in self.controls.items()}
        values |= self.elsewhere or {}
        return {name: value for name, value in values.items() if value is not None} or None

    def parts(self) -> Iterator[tuple[str | int, Control]]:
        yield from self.controls.items()

    def first_and_folded(self, is_nested: bool) -> tuple[list[str], list[str]]:
        """The names of the settings that are shown at once, and of the rest."""
        settings = self.group.settings
        is_few = len(self.controls) <= (_FEW_NESTED_SETTINGS if is_nested else _FEW_SETTINGS)
        is_few = is_few and not self.group.main
        first = [
            name
            for name, each in self.controls.items()
            if is_few
            or settings[name].is_required
            or name in self.group.main
            or each.content() is not None
            or each.needs_attention
        ]
        first.sort(key=lambda name: name != "wording")
        return first, [name for name in self.controls if name not in first]


def settings_in_form(shape: Group | Variants, variant: str | None, is_a_row: bool) -> list[str]:
    """A row that leads to a page of its own shows just its main values."""
    group = group_of(shape, {shape.key: variant} if isinstance(shape, Variants) else {})
    return [
        name
        for name, setting in group.settings.items()
        if not (is_a_row and group.has_own_page)
        or ((setting.is_required or name in group.main) and _is_small(setting.shape))
    ]


def _is_small(shape: Shape) -> bool:
    plain = unspelled(shape)[0]
    if isinstance(plain, ListOf):
        return isinstance(unspelled(plain.item)[0], Text)
    return plain is WORDING or not isinstance(plain, MapOf | Group | Variants)


def _cells(control: Control) -> list[str]:
    cells = [each.value() or "" for _, each in control.parts()] or [control.value() or ""]
    while cells[1:] and not cells[-1]:
        cells.pop()
    return cells


def _is_on_its_own_page(control: Control) -> bool:
    return isinstance(control, Fields) and control.elsewhere is not None


def _or_empty(control: Control) -> Raw:
    if (content := control.content()) is not None:
        return content
    if isinstance(control, Fields) and not control.is_a_wording:
        return {}
    return (
        {} if isinstance(control.plain, MapOf) else [] if isinstance(control.plain, ListOf) else ""
    )
