"""Element and group profiles."""

from typing import Any

from marshmallow import ValidationError, validates_schema

from analyzers.phrasing import gettext
from mappings.dictionary.fields import (
    EntrySchema,
    Value,
    character,
    characters,
    code_list_name,
    criterion,
    entry_of,
    flag,
    keyed,
    language_key,
    listed,
    number,
    one_of,
    selector,
    wording,
    wording_setting,
)
from mappings.dictionary.shapes import or_just, shaped
from mappings.profiles.model import DATE_FORMATS, Part, Profile

_OF_A_GROUP = {"wording", "criterion", "search", "browse", "address", "elements", "separator"}


class PartSchema(EntrySchema):
    result = Part
    source = Value(selector, "A selector. A part may be just that.", required=True)
    repeats = Value(flag, "Whether a repeated subfield is shown more than once. Default: true.")
    languages = Value(listed(language_key), "Only language-dependent fields in these languages.")
    criterion = Value(criterion, "Only where this holds; of its own tag, for that field.", key="if")
    before = Value(characters, "Punctuation before a subfield. Default: a blank.")
    before_first = Value(characters, "In its place, where the field has not had that code yet.")
    before_first_in_presentation = Value(characters, "Before the subfield that opens a line.")
    after = Value(characters, "Punctuation after a subfield.")
    after_last = Value(characters, "In its place, where that code does not come again.")
    after_last_in_presentation = Value(characters, "After the subfield that closes a line.")
    invert = Value(flag, "Whether `Geel, van` becomes `van Geel`. Default: false.")
    trim = Value(flag, "Whether a subfield's trailing punctuation goes. Default: false.")
    text = Value(wording, "What is shown in place of the data.")
    lookup = Value(
        code_list_name, "A code list, or `languages`, whose wording is shown in place of a code."
    )
    articles = Value(
        entry_of("stopword_lists"), "A stopword list; such an article at the start does not file."
    )
    date_format = Value(one_of(*DATE_FORMATS), f"How a date is shown: {', '.join(DATE_FORMATS)}.")
    length = Value(number(int, 1, 9999), "The most characters shown.")
    fill = Value(character, "The character that pads a value to that length.")
    right_justified = Value(flag, "Whether it is padded on the left. Default: false.")

    @validates_schema
    def _has_a_width(self, data: dict[str, Any], **kwargs: Any) -> None:
        if (data.get("fill") or data.get("right_justified")) and "length" not in data:
            raise ValidationError(gettext("Add a length to pad it to."))


_load_part = PartSchema().load


@shaped(lambda: or_just("source", PartSchema().shape))
def _part(value: Any) -> Any:
    return Part(selector(value)) if isinstance(value, str) else _load_part(value)


class ProfileSchema(EntrySchema):
    result = Profile
    main = ("parts", "elements")
    wording = wording_setting()
    criterion = Value(criterion, "Only for records for which this holds.", key="if")
    search = Value(entry_of("indexes"), "Links each line to a search for it in this index.")
    browse = Value(entry_of("browse_indexes"), "Links each line to its place in this browse index.")
    address = Value(flag, "Whether a line that is a web address is a link. Default: false.")
    parts = Value(
        listed(_part, may_be_empty=True),
        "Makes it an element. Each field with any of them is an occurrence.",
    )
    most_repeats = Value(number(int, 0, 9999), "The most occurrences shown. Default: 0, for all.")
    first_data_only = Value(flag, "Whether it stops at the first subfield found. Default: false.")
    before_total = Value(characters, "Punctuation that opens the first occurrence.")
    after_total = Value(characters, "Punctuation that closes the last occurrence.")
    between = Value(characters, "Punctuation that joins the occurrences. Default: a line each.")
    record_order = Value(
        flag, "Whether subfields keep the record's order, not the parts'. Default: true."
    )
    trim = Value(flag, "Whether each occurrence's trailing punctuation goes. Default: false.")
    sort = Value(
        one_of("ascending", "descending"), "Sorts the occurrences: ascending or descending."
    )
    elements = Value(listed(entry_of("profiles")), "Makes it a group of these element profiles.")
    separator = Value(
        characters, "Punctuation that joins a group's lines. Default: none, a line each."
    )

    @validates_schema
    def _element_or_group(self, data: dict[str, Any], **kwargs: Any) -> None:
        if data.get("elements"):
            for key in sorted(data.keys() - _OF_A_GROUP):
                raise ValidationError(gettext("A group has none. Set it on its elements."), key)
        elif "separator" in data:
            raise ValidationError(gettext("An element has none. Use 'between'."), "separator")
        elif "parts" not in data:
            raise ValidationError(
                gettext("Add 'parts', or make this a group by adding 'elements'.")
            )


read_profiles = keyed(keyed(ProfileSchema().load))
