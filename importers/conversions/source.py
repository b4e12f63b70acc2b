"""The record that a conversion reads, by the names that its profile uses."""

import re
from collections.abc import Iterator, Mapping, Sequence

from importers import column_key
from mappings.conversions.model import HOLDING, PICA, SHEET, Conversion
from mappings.dictionary.model import Format
from mappings.items import read_items
from mappings.record import Field, Record, control_field
from mappings.record_view import as_partner
from mappings.selectors import ITEM_PARTS, LEADER

_ITEM_COLUMNS = {column_key(f"item {part}"): part for part in ITEM_PARTS}
_NO_VALUE = ("", "-", "–")


def column_names(conversion: Conversion) -> dict[str, str]:
    """By the key of each header that the profile knows, the key of its column."""
    if conversion.source_format != SHEET:
        return {}
    names = {column_key(s): column_key(s) for u in conversion.units.values() for s in u.source}
    for column, headers in conversion.columns.items():
        names |= dict.fromkeys(map(column_key, (column, *headers)), column_key(column))
    return names


class SourceRecord:
    """`fields` are the leader, the record's own, and then one for each item."""

    def __init__(
        self,
        record: Record,
        conversion: Conversion,
        record_format: Format | None,
        columns: Mapping[str, str],
    ) -> None:
        self._kind, self._columns = conversion.source_format, columns
        own, items = record.fields, []
        vague = set(map(column_key, conversion.vague_headers))
        exact = (
            {self._column(f.tag) for f in own if column_key(f.tag) not in vague} if vague else set()
        )
        self._outranked = {
            f.tag
            for f in own
            if exact and column_key(f.tag) in vague and self._column(f.tag) in exact
        }
        script = record_format and conversion.other_scripts and record_format.alternate_script
        if script:
            own = [as_partner(f, script.link_subfield) if f.tag == script.tag else f for f in own]
        self.parts_of: dict[int, list[int]] = {}
        """For an item, the places of the fields that it was read from."""
        for item, group in read_items(own, record_format.items) if record_format else ():
            values = ((part, getattr(item, part)) for part in ITEM_PARTS)
            texts = [(p, t) for p, v in values for t in (v if isinstance(v, tuple) else [v]) if t]
            items.append(Field(HOLDING, "", texts))
            self.parts_of[len(own) + len(items)] = [
                n for n, each in enumerate(own, 1) if any(each is part for part in group)
            ]
        if self._kind == SHEET:
            for subfields, places in self._items_of_row(own):
                items.append(Field(HOLDING, "", subfields))
                self.parts_of[len(own) + len(items)] = places
        self.fields = [control_field(LEADER, record.leader), *own, *items]
        self.own_places = range(1, len(own) + 1)
        self._by_name: dict[str, list[int]] = {}
        for place, each in enumerate(self.fields):
            for name in self._names(each.tag) if place else [LEADER]:
                self._by_name.setdefault(name, []).append(place)

    def places(self, source: str) -> list[list[int]]:
        """For each tag that a tag, range or column stands for, the places of its fields."""
        if self._kind == SHEET and source != LEADER:
            return [self._by_name.get(self._column(source), [])]
        first, dash, last = source.partition("-")
        if not dash:
            return [self._by_name.get(source, [])]
        return [
            places
            for tag, places in self._by_name.items()
            if first <= tag <= last and len(tag) == len(first)
        ]

    def _items_of_row(
        self, cells: Sequence[Field]
    ) -> Iterator[tuple[list[tuple[str, str]], list[int]]]:
        """A cell has a value for each item, or one for all. A barcode is only ever for one."""
        values: dict[str, list[str]] = {}
        places = []
        for place, cell in enumerate(cells, 1):
            part = (
                _ITEM_COLUMNS.get(self._column(cell.tag))
                if cell.tag not in self._outranked
                else None
            )
            if part and (part == "barcode" or part not in values):
                between = r"[|;,\n]" if part == "barcode" else r" \| "
                texts = (each for _, text in cell.subfields for each in re.split(between, text))
                values.setdefault(part, []).extend(map(str.strip, texts))
                places.append(place)
        for n in range(max(map(len, values.values()), default=0)):
            own = (
                (part, text)
                for part, texts in values.items()
                for text in (texts if len(texts) == 1 and part != "barcode" else texts[n : n + 1])
            )
            if subfields := [each for each in own if each[1] not in _NO_VALUE]:
                yield subfields, places

    def _names(self, tag: str) -> list[str]:
        if self._kind == SHEET:
            return [] if tag in self._outranked else [self._column(tag)]
        return [tag, tag.partition("/")[0]] if self._kind == PICA and "/" in tag else [tag]

    def _column(self, header: str) -> str:
        """'Author 2' is one more author, unless the profile knows it as it is."""
        key = column_key(header)
        return self._columns.get(key) or self._columns.get(key.rstrip("0123456789"), key)
