"""A record as its format reads it."""

from collections.abc import Iterable, Iterator, Sequence, Set
from copy import copy
from functools import cached_property
from itertools import chain

from mappings.authorities.variants import Variants
from mappings.dictionary.model import Format
from mappings.items import Item, read_items
from mappings.record import Field, Record, control_field
from mappings.selectors import ITEM_PREFIX, LEADER, Selector

# Codes that name no one language, so a later source may know better.
_NO_ONE_LANGUAGE = frozenset({"und", "mul", "zxx"})


class RecordView:
    """The leader and items' parts are fields here; another script takes its partner's tag."""

    def __init__(self, record: Record, record_format: Format) -> None:
        self.record = record
        self.format = record_format
        self.fields = [control_field(LEADER, record.leader), *record.fields]
        self.script_fields: list[Field] = []
        self._by_tag = _by_tag(self.fields)
        script = record_format.alternate_script
        if script and script.tag in self._by_tag:
            self.fields = [each for each in self.fields if each.tag != script.tag]
            others = self._by_tag.pop(script.tag)
            self.script_fields = [as_partner(each, script.link_subfield) for each in others]
        self.variants: Sequence[Variants] = ()
        """Those of linked authorities, where an index reads the record."""
        self.items: list[Item] = []
        if not record_format.item_tags.isdisjoint(self._by_tag):
            self.items = [item for item, _ in read_items(self.fields, record_format.items)]
            self.add_fields([each for item in self.items for each in item.as_fields()])

    def add_fields(self, fields: list[Field]) -> None:
        """Fields that the record does not have itself, under tags that no record has."""
        self.fields += fields
        self._by_tag |= _by_tag(fields)

    def with_just(self, item: Item) -> "RecordView":
        """As if that were its only item."""
        view = copy(self)
        view.fields = [each for each in self.fields if not each.tag.startswith(ITEM_PREFIX)]
        view.items, view._by_tag = [item], _by_tag(view.fields)
        view.add_fields(item.as_fields())
        return view

    def has_any(self, tags: Set[str]) -> bool:
        return not tags.isdisjoint(self._by_tag)

    def fields_of(self, selector: Selector, *, in_other_script: bool = False) -> Sequence[Field]:
        """Those with its tag."""
        if in_other_script or selector.is_pattern:
            fields = self.script_fields if in_other_script else self.fields
            return [each for each in fields if selector.matches_tag(each.tag)]
        return self._by_tag.get(selector.tag, ())

    def texts(self, selectors: Sequence[Selector]) -> Iterator[str]:
        """One text a field, or a subfield where positions are selected. Not other scripts."""
        for selector in selectors:
            if selector.is_pattern:
                yield from _texts(selector, self.fields)
            elif selector.tag in self._by_tag:
                for each in self._by_tag[selector.tag]:
                    yield from map(" ".join, selector.groups(each))

    def script_texts(self, selectors: Sequence[Selector]) -> Iterator[str]:
        """As `texts`, for the fields in other scripts."""
        if self.script_fields:
            for selector in selectors:
                yield from _texts(selector, self.script_fields)

    def all_texts(self, selectors: Sequence[Selector]) -> Iterator[str]:
        texts = self.texts(selectors)
        return chain(texts, self.script_texts(selectors)) if self.script_fields else texts

    def first(self, selectors: Sequence[Selector]) -> str:
        for text in self.all_texts(selectors) if selectors else ():
            if text.strip():
                return text
        return ""

    def language(self) -> str | None:
        """The language whose word lists hold for the record."""
        for code in self._languages:
            if code not in _NO_ONE_LANGUAGE:
                return code
        return self.format.default_language or None

    def languages(self) -> Sequence[str]:
        """The codes of each source in turn, until one names a language."""
        return self._languages

    @cached_property
    def _languages(self) -> list[str]:
        codes: list[str] = []
        for selector in self.format.language:
            texts = [text.strip().lower() for text in self.texts([selector])]
            codes += [code for code in texts if len(code) == 3 and code.isalpha()]
            if not _NO_ONE_LANGUAGE.issuperset(codes):
                break
        return codes


def _by_tag(fields: Iterable[Field]) -> dict[str, list[Field]]:
    by_tag: dict[str, list[Field]] = {}
    for each in fields:
        if each.tag in by_tag:
            by_tag[each.tag].append(each)
        else:
            by_tag[each.tag] = [each]
    return by_tag


def _texts(selector: Selector, fields: Iterable[Field]) -> list[str]:
    found = (each for each in fields if selector.matches_tag(each.tag))
    return [" ".join(values) for each in found for values in selector.groups(each)]


def as_partner(field: Field, link_subfield: str) -> Field:
    link = next((value for code, value in field.subfields if code == link_subfield), "")
    # The link is often wrapped in direction marks.
    tag = "".join(c for c in link if c.isascii() and c.isalnum())[:3]
    subfields = [subfield for subfield in field.subfields if subfield[0] != link_subfield]
    return Field(tag if len(tag) == 3 and tag.isdigit() else field.tag, field.indicators, subfields)
