"""HLD: adding, modifying and deleting a record's items."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from mappings.conversions.copies import Copy, copies_of, with_copies
from mappings.conversions.model import ELECTRONIC_NOTE, UPDATES
from mappings.dictionary.model import Dictionary, Format
from mappings.item_rules import codes_of
from mappings.items import LONGEST_CODE, Item, ItemSource, own_codes, place_of, read_items
from mappings.record import Field, Record

_REPEATABLE = ("notes", "electronic_holdings", ELECTRONIC_NOTE)
_MODIFIABLE = ("institution", "location", "sublocation", "material_type", "volume", "year")
_VOLUME_NUMBER = re.compile(r"\d|\b[IVXLCDM]+\b|\b[ivxlc]+\b")
_NO_BARCODE = re.compile(r"n[/.]? ?a\.?|n\.?v\.?t\.?|none|geen|unknown|\?+|\d[.,]\d+e\+\d+", re.I)
_ADDRESSED = re.compile(r"([a-z]+://[^\s/:]+(?::[0-9]+)?(?:/[^\s:]*)?):(.*)", re.I | re.S)


class _Refused(Exception):
    pass


@dataclass
class Holding:
    """What the HLD fields say about one item."""

    mode: str = "add_or_modify"
    parts: dict[str, str] = field(default_factory=dict)
    repeated: list[tuple[str, str]] = field(default_factory=list)


def holdings_in(fields: Sequence[Field]) -> list[Holding]:
    """A field with only notes or addresses, or with the same barcode, adds to the one before.

    One with several barcodes is as many copies.
    """
    found: list[Holding] = []
    for each in fields:
        values = [(part, " ".join(text.split())) for part, text in each.subfields if text.strip()]
        parts: dict[str, str] = {}
        for part, text in values:
            if part not in _REPEATABLE:
                parts.setdefault(part, text)
        mode = parts.pop(UPDATES, Holding.mode)
        last = found[-1] if found else None
        is_same = last and parts.keys() <= {"barcode"} and parts.items() <= last.parts.items()
        if not last or not is_same or mode not in (Holding.mode, last.mode):
            found.append(Holding(mode, parts))
        found[-1].repeated += [pair for pair in values if pair[0] in _REPEATABLE]
        barcodes = list(dict.fromkeys(text for part, text in values if part == "barcode"))
        found += [
            Holding(mode, {**parts, "barcode": b}, [*found[-1].repeated]) for b in barcodes[1:]
        ]
    return found


@dataclass
class Shelving:
    """`elsewhere` gives the id of another record that has a barcode, if there is one.

    `count_alike` notes an item with no barcode, and gives how many such have come for the record.
    """

    dictionary: Dictionary
    format: Format
    defaults: Mapping[str, str]
    elsewhere: Callable[[str], str | None]
    count_alike: Callable[[str], int]
    only_adds: bool = False
    errors: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def apply(self, record: Record, holdings: Sequence[Holding]) -> Record:
        """An item with a fault is not processed, and `errors` says why."""
        copies = copies_of(record, self.format)
        for given in holdings:
            holding = self._without_a_false_barcode(given)
            barcode = holding.parts.get("barcode", "")
            try:
                self._process(holding, copies)
            except _Refused as why:
                which = f"The item with barcode {barcode}" if barcode else "An item"
                self.errors.append(f"{which} was not processed: {why}")
        return with_copies(record, self.format, copies)

    def _without_a_false_barcode(self, holding: Holding) -> Holding:
        if not _NO_BARCODE.fullmatch(barcode := holding.parts.get("barcode", "")):
            return holding
        self.warnings.append(f"'{barcode}' is a placeholder or a rounded number, and no barcode.")
        return replace(holding, parts={**holding.parts, "barcode": ""})

    def _process(self, holding: Holding, copies: list[Copy]) -> None:
        barcode, mode = holding.parts.get("barcode", ""), holding.mode
        place = next((n for n, c in enumerate(copies) if barcode == (c.item.barcode or None)), None)
        must_exist = mode in ("modify", "delete")
        other = self.elsewhere(barcode) if barcode and place is None else None
        if other and (must_exist or self.dictionary.items.barcodes.unique):
            raise _Refused(f"it belongs to {other}.")
        if place is None and must_exist:
            raise _Refused(f"there is no such item to {mode}.")
        if place is None:
            new = self._new(holding)
            # Without a barcode, only being the same shows that it was loaded before.
            alike = sum(each.fields == new.fields for each in copies)
            if barcode or alike < self.count_alike(repr(new.fields)):
                copies.append(new)
        elif self.only_adds:
            return
        elif mode == "add":
            raise _Refused("it exists already.")
        elif mode == "delete":
            del copies[place]
        else:
            copies[place] = self._modified(copies[place], holding)

    def _new(self, holding: Holding) -> Copy:
        if not self.format.items:
            raise _Refused(f"{self.format.wording.en} has no items.")
        for fault in self.dictionary.items.barcodes.faults(holding.parts.get("barcode", "")):
            raise _Refused(fault[0].lower() + fault[1:])
        parts = _placed(holding.parts, _placed(self.defaults, {}))
        source = next(iter(self.format.items))
        needed = ["material_type", *["statistical_code"] * self.dictionary.items.statistical_codes]
        for part in needed:
            if not parts.get(part) and part not in source.defaults:
                raise _Refused(f"a new item needs a {part.replace('_', ' ')}.")
        place = place_of(parts.get("institution", ""), parts.get("location", ""))
        implied = {part: place for part in ("owner", "manager") if part in own_codes(source)}
        blank = Copy(Item(), source, [Field(source.tag, "  ", [])])
        return self._written(blank, parts | implied, holding.repeated)

    def _modified(self, copy: Copy, holding: Holding) -> Copy:
        item = copy.item
        given = _placed(holding.parts, _placed({"location": item.place}, {}))
        for part, text in holding.parts.items():
            if part not in _MODIFIABLE and text != getattr(item, part):
                self.warnings.append(
                    f"The item with barcode {item.barcode} keeps its {part.replace('_', ' ')}, "
                    "which a load does not modify."
                )
        place = place_of(given.get("institution", ""), given.get("location", ""))
        changes = {p: t for p, t in given.items() if p in _MODIFIABLE[2:] and t != getattr(item, p)}
        if place != item.place:
            changes |= {part: given.get(part, "") for part in _MODIFIABLE[:2]}
            # These follow the location for as long as they are not written out.
            codes = own_codes(copy.source)
            changes |= {p: getattr(item, p) for p in ("owner", "manager") if p in codes}
        return self._written(copy, changes, holding.repeated)

    def _written(
        self, copy: Copy, parts: dict[str, str], repeated: Sequence[tuple[str, str]]
    ) -> Copy:
        self._check(parts)
        source, parts = copy.source, dict(parts)
        fields = [Field(f.tag, f.indicators, list(f.subfields)) for f in copy.fields]
        if "institution" not in own_codes(source) and (institution := parts.pop("institution", "")):
            usual = source.defaults.get("institution")
            if usual and usual != institution:
                raise _Refused(f"field {source.tag} is only for items of {usual}.")
            parts["location"] = place_of("" if usual else institution, parts.get("location", ""))
        for part, text in parts.items():
            if text and not _write(fields, source, part, text):
                self._has_no_place(source, part)
        for part, text, replaced in _additions(copy.item, repeated):
            if not _write(fields, source, part, text, replaced):
                self._has_no_place(source, part)
        if not (read := list(read_items(fields, [source]))):
            raise _Refused(f"it has too little for field {source.tag} to count as an item.")
        return Copy(read[0][0], source, fields)

    def _check(self, parts: Mapping[str, str]) -> None:
        coded = Item(**{p: parts.get(p, "") for p in _MODIFIABLE[:4]})  # type: ignore[arg-type]
        for name, code in codes_of([coded]):
            is_listed = code in self.dictionary.code_lists[name]
            if not is_listed and (not self.dictionary.items.fill_lists or len(code) > LONGEST_CODE):
                raise _Refused(f"'{code}' is not among the {name} in items.yaml.")
        if (volume := parts.get("volume")) and not _VOLUME_NUMBER.search(volume):
            raise _Refused(f"the volume '{volume}' has no number.")

    def _has_no_place(self, source: ItemSource, part: str) -> None:
        self.warnings.append(
            f"An item's {part.replace('_', ' ')} is left out: "
            f"formats.yaml gives field {source.tag} no subfield for it."
        )


def _placed(parts: Mapping[str, str], usual: Mapping[str, str]) -> dict[str, str]:
    """Laid over `usual`. A location may be given with its institution."""
    result = {**usual, **parts}
    if "/" in parts.get("location", ""):
        result["institution"], _, result["location"] = parts["location"].rpartition("/")
    return result


def _additions(item: Item, repeated: Sequence[tuple[str, str]]) -> Iterator[tuple[str, str, str]]:
    """Each part and text to add, with the text that it replaces."""
    new = [text for part, text in repeated if part == "electronic_holdings"]
    addresses = list(dict.fromkeys([*item.electronic_holdings, *new]))
    for part, text in dict.fromkeys(repeated):
        replaced = ""
        if part == ELECTRONIC_NOTE:
            address, note = _addressed(text, addresses)
            if address not in addresses:
                addresses.append(address)
                yield "electronic_holdings", address, ""
            part, text = "notes", f"{address}: {note.strip()}"
            replaced = next((each for each in item.notes if each.startswith(f"{address}: ")), "")
        if text not in getattr(item, part):
            yield part, text, replaced


def _addressed(text: str, addresses: Sequence[str]) -> tuple[str, str]:
    for address in sorted(addresses, key=len, reverse=True):
        if text.startswith(f"{address}:"):
            return address, text[len(address) + 1 :]
    if match := _ADDRESSED.fullmatch(text):
        return match[1], match[2]
    if not addresses:
        raise _Refused("it has a note for an electronic holding, and no such holding.")
    return addresses[0], text


def _write(
    fields: list[Field], source: ItemSource, part: str, text: str, replaced: str | None = None
) -> bool:
    """In the subfield that is read first. `replaced` is given for a part that repeats."""
    for selector in source.parts.get(part, ()):
        if own := next((each for each in fields if each.tag == selector.tag), None):
            subfields = own.subfields
            places = (
                n
                for n, (code, value) in enumerate(subfields)
                if code in selector.codes and replaced in (None, value)
            )
            if (place := next(places, None)) is None:
                code = min(selector.codes)
                place = max((n + 1 for n, (c, _) in enumerate(subfields) if c <= code), default=0)
                subfields.insert(place, (code, text))
            else:
                subfields[place] = subfields[place][0], text
            return True
    return False
