"""A record's items as things that can be taken out, changed and put back."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from mappings.dictionary.model import Format
from mappings.items import Item, ItemSource, read_items
from mappings.record import Field, Record


class Copy(NamedTuple):
    item: Item
    source: ItemSource
    fields: list[Field]


def copies_of(record: Record, record_format: Format) -> list[Copy]:
    return [
        Copy(item, source, fields)
        for source in record_format.items
        for item, fields in read_items(record.fields, [source])
    ]


def without_copies(record: Record, copies: Iterable[Copy]) -> list[Field]:
    theirs = {id(field) for each in copies for field in each.fields}
    return [field for field in record.fields if id(field) not in theirs]


def in_tag_order(fields: Sequence[Field], added: Iterable[Field]) -> list[Field]:
    """Each added field goes after the last one whose tag is not higher."""
    result = list(fields)
    for each in added:
        result.insert(place_for(result, each.tag), each)
    return result


def place_for(fields: Sequence[Field], tag: str) -> int:
    return next((n + 1 for n in reversed(range(len(fields))) if fields[n].tag <= tag), 0)


def with_copies(record: Record, record_format: Format, copies: Sequence[Copy]) -> Record:
    """With these in place of its own. Where nothing changes, every field keeps its place."""
    own = copies_of(record, record_format)
    if [each.fields for each in own] == [each.fields for each in copies]:
        return record
    for keeps_links in (True, False):
        fields = without_copies(record, own)
        for source in record_format.items:
            its = [each for each in copies if each.source == source]
            place = place_for(fields, source.copy_tag or source.tag)
            fields[place:place] = _laid_out(its, source, keeps_links=keeps_links)
        result = Record(record.leader, fields)
        # Link numbers from two records may clash, and then their order alone pairs the fields.
        read = [each.fields for each in copies_of(result, record_format)]
        if len(read) == len(copies) and all(each.fields in read for each in copies):
            break
    return result


def _laid_out(copies: Sequence[Copy], source: ItemSource, *, keeps_links: bool) -> list[Field]:
    fields: list[Field] = []
    shared = None
    for each in copies:
        holding = each.fields[0] if each.fields[1:] else None
        fields += each.fields[bool(holding and holding == shared) :]
        shared = holding
    if keeps_links:
        return fields
    return [
        Field(f.tag, f.indicators, [s for s in f.subfields if s[0] != source.link_subfield])
        for f in fields
    ]
