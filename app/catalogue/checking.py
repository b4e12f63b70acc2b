"""What stops a cataloguer's record from being saved."""

import re
from collections.abc import Iterator

import sqlalchemy as sa

from analyzers.phrasing import gettext, gettext_noop, thousands
from app.authorities.checking import heading_faults
from app.catalogue.databases import Groups, visible_databases
from app.catalogue.deriving import content_of, unique_values
from app.catalogue.value_lists import value_lists
from app.errors import InvalidRequest
from app.store.items import barcode_holders
from app.store.links import holders, name_digest
from app.store.records import find_matches
from mappings.authorities.records import authority_of
from mappings.authorities.rules import authority_faults, repeatable_tags
from mappings.definitions.validation import Fault, format_faults, modification_faults
from mappings.dictionary.model import Database, Dictionary
from mappings.item_rules import codes_of
from mappings.items import read_items
from mappings.record import Record
from mappings.record_ids import database_of, format_id
from mappings.record_view import RecordView
from mappings.relations import stated_links
from mappings.selectors import LEADER
from mappings.technical_data import TechnicalData

MOST_FIELDS, MOST_CHARACTERS = 5000, 1_000_000

# MARC's own separators, and what is no character at all.
_UNSTORABLE = re.compile("[\x00\x1d-\x1f\ud800-\udfff]")
_NOT_LISTED = {
    "institutions": gettext_noop("'%(code)s' is not among the institutions."),
    "locations": gettext_noop("'%(code)s' is not among the locations."),
    "sublocations": gettext_noop("'%(code)s' is not among the sublocations."),
    "material_types": gettext_noop("'%(code)s' is not among the material_types."),
}


class RecordRefused(InvalidRequest):
    def __init__(self, faults: list[Fault]) -> None:
        super().__init__(
            " ".join([gettext("The record was not saved."), *(fault.text for fault in faults[:20])])
        )
        self.faults = faults


def structure_faults(record: Record) -> Iterator[Fault]:
    """What no format allows."""
    texts = [[f.tag, f.indicators, f.data or "", *map("".join, f.subfields)] for f in record.fields]
    if (
        len(texts) > MOST_FIELDS
        or sum(len(text) for each in texts for text in each) > MOST_CHARACTERS
    ):
        yield Fault(
            None,
            "",
            gettext(
                "A record has at most %(fields)s fields and %(characters)s characters.",
                fields=thousands(MOST_FIELDS),
                characters=thousands(MOST_CHARACTERS),
            ),
        )
        return
    if not re.fullmatch("[ -~]{24}", record.leader):
        yield Fault(None, LEADER, gettext("The leader must have 24 characters, of plain ASCII."))
    for place, (field, each) in enumerate(zip(record.fields, texts, strict=True)):
        if not re.fullmatch("[0-9A-Za-z@]{3,4}", field.tag) or field.tag == LEADER:
            yield Fault(
                place,
                "",
                gettext(
                    "Field %(number)s needs a tag of three letters or digits.", number=place + 1
                ),
            )
        elif _UNSTORABLE.search("".join(each)):
            yield Fault(
                place, field.tag, gettext("%(tag)s holds a control character.", tag=field.tag)
            )
        elif len(field.indicators) > 2:
            yield Fault(
                place, field.tag, gettext("%(tag)s can have two indicators.", tag=field.tag)
            )


def record_faults(
    connection: sa.Connection,
    dictionary: Dictionary,
    database: Database,
    view: RecordView,
    key: int,
    technical: TechnicalData,
    groups: Groups = None,
) -> list[Fault]:
    own = authority_of(dictionary, key, view.record, technical)
    return [
        *format_faults(
            view, value_lists(connection, dictionary, [view.format]), repeatable_tags(own)
        ),
        *(authority_faults(own) if own else ()),
        *heading_faults(connection, dictionary, key, view.record, own),
        *_item_faults(connection, dictionary, database, view, key, groups),
        *unique_faults(connection, database, view, key),
        *link_faults(dictionary, view),
    ]


def restoring_faults(database: Database, present: Record, earlier: RecordView) -> list[Fault]:
    """An earlier version may have faults, but may not undo what is now forbidden."""
    faults = list(modification_faults(present, earlier.record, earlier.format))
    if earlier.items and not database.items_allowed:
        faults.append(Fault(None, "", _no_items(database)))
    return faults


def _no_items(database: Database) -> str:
    return gettext("The database %(database)s takes no items.", database=database.wording.text())


def unique_faults(
    connection: sa.Connection, database: Database, view: RecordView, key: int
) -> Iterator[Fault]:
    for place, value, name in unique_values(view):
        digest = name_digest(database.number, name)
        if others := set(holders(connection, [digest]).get(digest, ())) - {key}:
            text = gettext(
                "%(value)s must be unique, and %(other)s has it too.",
                value=value,
                other=format_id(min(others)),
            )
            yield Fault(place, view.record.fields[place].tag, text)


def clashes(
    connection: sa.Connection, dictionary: Dictionary, view: RecordView, key: int
) -> dict[int, str]:
    """Other records that have what only this one should, each with what that is."""
    database, found = database_of(key), dict[int, str]()
    barcodes = {item.barcode for item in view.items if dictionary.items.barcodes.unique} - {""}
    for barcode, keys in barcode_holders(connection, barcodes).items():
        found |= dict.fromkeys(keys, gettext("barcode %(barcode)s", barcode=barcode))
    for _, value, name in unique_values(view):
        for keys in holders(connection, [name_digest(database, name)]).values():
            found |= dict.fromkeys(keys, value)
    for match in find_matches(connection, database, [content_of(view).match_key]).values():
        found[match.key] = gettext("control number or content")
    return {other: shared for other, shared in found.items() if other != key}


def link_faults(dictionary: Dictionary, view: RecordView) -> Iterator[Fault]:
    types = dictionary.relation_types.values()
    if all(kind.in_use and not kind.volume_mandatory for kind in types):
        return
    for link in stated_links(view):
        kind, tag = dictionary.relation_types[link.type], view.record.fields[link.field].tag
        if not kind.in_use:
            yield Fault(
                link.field,
                tag,
                gettext(
                    "%(tag)s: the relation '%(relation)s' is not in use.",
                    tag=tag,
                    relation=kind.wording.text(),
                ),
            )
        elif kind.volume_mandatory and not link.volume:
            yield Fault(
                link.field,
                tag,
                gettext(
                    "%(tag)s: the relation '%(relation)s' needs a volume number.",
                    tag=tag,
                    relation=kind.wording.text(),
                ),
            )


def _item_faults(
    connection: sa.Connection,
    dictionary: Dictionary,
    database: Database,
    view: RecordView,
    key: int,
    groups: Groups,
) -> Iterator[Fault]:
    visible = {d.number for d in visible_databases(dictionary, "staff", groups).values()}
    places = {id(field): place for place, field in enumerate(view.record.fields)}
    rule, seen = dictionary.items.barcodes, set()
    held = barcode_holders(connection, {item.barcode for item in view.items} - {""})
    for item, fields in read_items(view.record.fields, view.format.items):
        texts = list(rule.faults(item.barcode))
        if not database.items_allowed:
            texts = [_no_items(database)]
        others = set(held.get(item.barcode, ())) - {key}
        if rule.unique and item.barcode and (others or item.barcode in seen):
            named = (format_id(each) for each in sorted(others) if database_of(each) in visible)
            texts.append(_barcode_taken(item.barcode, next(named, None), is_elsewhere=bool(others)))
        seen.add(item.barcode)
        for name, code in codes_of([item]) if not dictionary.items.fill_lists else ():
            if code not in dictionary.code_lists[name]:
                texts.append(gettext(_NOT_LISTED[name], code=code))
        yield from (Fault(places[id(fields[-1])], fields[-1].tag, text) for text in texts)


def _barcode_taken(barcode: str, owner: str | None, *, is_elsewhere: bool) -> str:
    """`owner` is the other record, if the caller may see it."""
    if owner:
        return gettext(
            "Another item, of %(id)s, has the barcode %(barcode)s too.", id=owner, barcode=barcode
        )
    if is_elsewhere:
        return gettext(
            "Another item, of another record, has the barcode %(barcode)s too.", barcode=barcode
        )
    return gettext(
        "Another item, of this record, has the barcode %(barcode)s too.", barcode=barcode
    )
