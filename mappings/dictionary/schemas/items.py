"""Where items come from, their lists of codes, and the barcode rule."""

from typing import Any

from marshmallow import ValidationError, validates_schema

from analyzers.phrasing import gettext
from mappings.dictionary.fields import (
    EntrySchema,
    Value,
    characters,
    flag,
    keyed,
    listed,
    number,
    one_of,
    selectors,
    text,
    wording,
)
from mappings.dictionary.shapes import MapOf, Text, shape_of, shaped
from mappings.item_rules import BarcodeRule
from mappings.items import LONGEST_CODE, ItemSource
from mappings.selectors import ITEM_PARTS
from mappings.wording import Wording


def _item_source(**settings: Any) -> ItemSource:
    parts = {part: settings.pop(part) for part in ITEM_PARTS if part in settings}
    return ItemSource(parts=parts, **settings)


def _code(value: Any) -> str:
    if len(characters(text(value))) > 2 * LONGEST_CODE + 1:
        raise ValidationError(gettext("A code has at most %(most)s characters.", most=LONGEST_CODE))
    return str(value)


_WITH_DEFAULTS = [part for part in ITEM_PARTS if part not in ("notes", "electronic_holdings")]


class ItemSourceSchema(EntrySchema):
    result = _item_source
    main = ("barcode", "location", "shelfmark")
    tag = Value(text, "The tag of the fields that are items.", required=True)
    only_with = Value(selectors, "Selectors; a field in which none finds text is no item.")
    copy_tag = Value(text, "The tag of fields that each describe one copy of such a field.")
    link_subfield = Value(text, "The subfield that pairs those two.")
    barcode = Value(
        selectors,
        "Selectors, of which the first with text is used. Another tag means a field of the record.",
    )
    institution = Value(selectors, "The same for the institution's code.")
    location = Value(selectors, "The same for the location's code, without the institution.")
    sublocation = Value(selectors, "The same for the sublocation's code.")
    material_type = Value(selectors, "The same for the material type's code.")
    shelfmark = Value(selectors, "The same for the shelfmark.")
    volume = Value(selectors, "The same for the volume.")
    year = Value(selectors, "The same for the volume's year.")
    owner = Value(selectors, "The same for the owner. Default: the location.")
    manager = Value(selectors, "The same for the manager. Default: the location.")
    statistical_code = Value(selectors, "The same for the statistical code.")
    notes = Value(selectors, "Selectors for public notes; all are used.")
    electronic_holdings = Value(selectors, "Selectors for web addresses; all are used.")
    defaults = Value(
        keyed(_code, key=one_of(*_WITH_DEFAULTS)),
        "Values for parts that an item lacks, such as `BIB` for `institution`.",
    )

    @validates_schema
    def _reads_its_field(self, data: dict[str, Any], **kwargs: Any) -> None:
        if not any(s.matches_tag(data["tag"]) for part in ITEM_PARTS for s in data.get(part, ())):
            raise ValidationError(
                gettext("Add a part that reads it, such as 'barcode: %(tag)sp'.", tag=data["tag"])
            )


class BarcodeRuleSchema(EntrySchema):
    result = BarcodeRule
    required = Value(flag, "Whether every item needs one. Default: false.")
    unique = Value(flag, "Whether two items may not share one. Default: true.")
    prefixes = Value(listed(text), "What a barcode starts with. Default: anything.")
    shortest = Value(number(int, 1, LONGEST_CODE), "The fewest characters.")
    longest = Value(number(int, 1, LONGEST_CODE), "The most characters.")
    characters = Value(
        one_of("any", "digits", "letters_and_digits"),
        "One of any, digits and letters_and_digits. Default: any.",
    )
    check_digit = Value(
        one_of("none", "luhn", "ean"),
        "One of none, luhn (as on 14-digit Codabar labels) and ean. Default: none.",
    )

    @validates_schema
    def _lengths_in_order(self, data: dict[str, Any], **kwargs: Any) -> None:
        if data.get("shortest", 1) > data.get("longest", LONGEST_CODE):
            raise ValidationError(gettext("This is more than 'longest'. Swap them."), "shortest")


@shaped(MapOf(Text("code"), shape_of(wording), can_be_pasted=True))
def _codes(value: Any) -> dict[str, Wording]:
    return keyed(wording, key=_code)(value or {})


class ItemsSchema(EntrySchema):
    result = dict
    fill_lists = Value(
        flag,
        "Whether codes that items use are added to the lists. If not, an import warns of them. "
        "Default: true.",
    )
    barcodes = Value(BarcodeRuleSchema().load, "The rule by which an import warns of barcodes.")
    statistical_codes = Value(
        flag, "Whether they are in use: a new HLD item then needs one. Default: false."
    )
    institutions = Value(_codes, "Codes with their wordings.")
    locations = Value(_codes, "The same, written as `BIB/A`, or as `A` with no institution.")
    sublocations = Value(_codes, "Codes with their wordings.")
    material_types = Value(_codes, "Codes with their wordings.")
