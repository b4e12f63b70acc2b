"""Items: the copies of a title, read from the record's own fields."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from analyzers.mechanisms.collecting import plain_text
from mappings.record import Field, control_field
from mappings.selectors import ITEM_PARTS, ITEM_PREFIX, Selector

LONGEST_CODE = 100

CODE_LISTS = {
    "institutions": "institution",
    "locations": "location",
    "sublocations": "sublocation",
    "material_types": "material_type",
}
"""The lists of items.yaml, each with the part of an item that it holds the codes of."""

_REPEATABLE = ("notes", "electronic_holdings")


@dataclass(frozen=True)
class ItemSource:
    """Each field with `tag` is an item, or one for each of its `copy_tag` fields."""

    tag: str
    parts: Mapping[str, Sequence[Selector]]
    only_with: Sequence[Selector] = ()
    copy_tag: str | None = None
    link_subfield: str | None = None
    defaults: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Item:
    barcode: str = ""
    institution: str = ""
    location: str = ""
    """Without its institution."""
    sublocation: str = ""
    material_type: str = ""
    shelfmark: str = ""
    volume: str = ""
    year: str = ""
    notes: tuple[str, ...] = ()
    owner: str = ""
    manager: str = ""
    statistical_code: str = ""
    electronic_holdings: tuple[str, ...] = ()

    @property
    def place(self) -> str:
        return place_of(self.institution, self.location)

    def texts(self, part: str) -> tuple[str, ...]:
        """A part as selectors and lists have it: a location with its institution."""
        value = self.place if part == "location" else getattr(self, part)
        return value if isinstance(value, tuple) else (value,) * bool(value)

    def as_fields(self) -> list[Field]:
        return [control_field(ITEM_PREFIX + p, text) for p in ITEM_PARTS for text in self.texts(p)]


def own_codes(source: ItemSource) -> dict[str, str]:
    """For each part that the source's own field can hold, the subfield in which it is written."""
    own = {
        part: [s for s in selectors if s.tag == source.tag]
        for part, selectors in source.parts.items()
    }
    return {part: min(selectors[0].codes) for part, selectors in own.items() if selectors}


def item_field(source: ItemSource, values: Mapping[str, str]) -> Field:
    """A location may be given with its institution."""
    codes, values = own_codes(source), {part: text.strip() for part, text in values.items()}
    if "institution" in codes and "/" in values.get("location", ""):
        values["institution"], _, values["location"] = values["location"].rpartition("/")
    return Field(
        source.tag,
        "  ",
        sorted((codes[p], text) for p, text in values.items() if text and p in codes),
    )


def place_of(institution: str, location: str) -> str:
    """Such as BIB/A; either part may be absent."""
    return "/".join(filter(None, (institution, location)))


def read_items(
    fields: Sequence[Field], sources: Sequence[ItemSource]
) -> Iterator[tuple[Item, list[Field]]]:
    """Each item, with the fields that it came from."""
    for source in sources:
        own = [each for each in fields if each.tag in (source.tag, source.copy_tag)]
        if not own:
            continue
        others = [each for each in fields if each.tag not in (source.tag, source.copy_tag)]
        for group in _groups(own, source):
            if source.only_with and not _texts(source.only_with, group):
                continue
            # Only the item's own fields make it one; the record's may fill it in.
            if any(_texts(selectors, group) for selectors in source.parts.values()):
                yield _item(source, [*group, *others]), group


def _groups(fields: list[Field], source: ItemSource) -> Iterator[list[Field]]:
    holdings = [each for each in fields if each.tag == source.tag]
    copies: list[list[Field]] = [[] for _ in holdings]
    by_link = {_link(each, source): position for position, each in enumerate(holdings)}
    is_interleaved = any(each.tag != source.tag for each in fields[: len(holdings)])
    strays: list[Field] = []
    owner: int | None
    last, number = None, 0
    for each in fields:
        if each.tag == source.tag:
            last = 0 if last is None else last + 1
            continue
        link = _link(each, source)
        if link and link in by_link:
            owner = by_link[link]
        elif len(holdings) == 1:
            owner = 0
        elif is_interleaved:
            owner = last
        else:
            # Sorted by tag and not linked: only equal numbers of both tell which is whose.
            owner = number if len(fields) == 2 * len(holdings) else None
        (strays if owner is None else copies[owner]).append(each)
        number += 1
    for holding, its_copies in zip(holdings, copies, strict=True):
        yield from [[holding, copy] for copy in its_copies] or [[holding]]
    yield from ([stray] for stray in strays)


def _link(each: Field, source: ItemSource) -> str:
    # A sequence number and a link type may follow the link number, as in 1.2\a.
    link = next((value for code, value in each.subfields if code == source.link_subfield), "")
    return link.replace("\\", ".").partition(".")[0].strip()


def _item(source: ItemSource, fields: list[Field]) -> Item:
    single = dict(source.defaults)
    repeated = {}
    for part, selectors in source.parts.items():
        if part in _REPEATABLE:
            repeated[part] = tuple(dict.fromkeys(_texts(selectors, fields, each_subfield=True)))
        elif texts := _texts(selectors, fields):
            single[part] = texts[0]
    for part in ("barcode", *CODE_LISTS.values()):
        single[part] = single.get(part, "")[:LONGEST_CODE].rstrip()
    place = place_of(single["institution"], single["location"])
    return Item(**{"owner": place, "manager": place, **single, **repeated})  # type: ignore[arg-type]


def _texts(
    selectors: Sequence[Selector], fields: Sequence[Field], *, each_subfield: bool = False
) -> list[str]:
    found = [s.values(each) for s in selectors for each in fields if s.matches_tag(each.tag)]
    texts = (t for values in found for t in (values if each_subfield else [" ".join(values)]))
    return [clean for text in texts if (clean := " ".join(plain_text(text).split()))]
