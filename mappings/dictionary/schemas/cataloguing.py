"""Relations, doublet checks, templates, automatic numbers, counters, print lists and links out."""

import re
from collections.abc import Iterator
from typing import Any

from marshmallow import ValidationError, validates_schema

from analyzers.phrasing import gettext
from mappings.dictionary import cataloguing as model
from mappings.dictionary import fields as read
from mappings.dictionary.fields import (
    EntrySchema,
    Value,
    characters,
    code_list_name,
    criterion,
    entry_of,
    flag,
    format_name,
    keyed,
    listed,
    name,
    number,
    one_of,
    selector,
    selectors,
    shown_as,
    text,
    wording,
    wording_setting,
)
from mappings.dictionary.shapes import Mention, Text, or_just, shaped


def _id_form(value: Any) -> str:
    if not re.fullmatch(r"(?:(?!NUMBER|DATABASE).)*DATABASE\W+NUMBER\W*", text(value)):
        raise ValidationError(
            gettext("Write it with DATABASE and NUMBER, like Bib:DATABASE:NUMBER.")
        )
    return str(value)


class LinkSettingsSchema(EntrySchema):
    result = model.LinkSettings
    numbers = Value(selectors, "Selectors for the numbers that a record answers to.", required=True)
    agency_numbers = Value(
        keyed(selector, key=text), "More of those, by the agency that links name."
    )
    standard_numbers = Value(selectors, "Selectors for the ISSNs and ISBNs that it answers to.")
    target = Value(text, "The code of a link's subfield that holds such a number.", required=True)
    id_form = Value(_id_form, "How that subfield holds a record id instead.", required=True)
    embedded = Value(text, "The code of a subfield that holds it as an embedded 001.")
    standard_number = Value(text, "The codes of the subfields that hold an ISSN or ISBN.")
    title = Value(text, "The codes of the target's title; the editor writes the first it can.")
    description = Value(text, "More codes to show, for a target that is not in the catalogue.")
    volume = Value(text, "The codes of the volume number; the first that is there is used.")
    form_indication = Value(text, "The same for a form indication of the link's own.")


class RelationTypeSchema(EntrySchema):
    result = model.RelationType
    wording = wording_setting()
    reciprocal = Value(
        shown_as(Text("code", mentions=lambda each: [("relation_types", each)]), name),
        "The type that the other record sees.",
        required=True,
    )
    selected_by = Value(
        keyed(criterion, format_name), "By format, which fields state it: `780|*0|` or `900$2 = 6`."
    )
    but_last = Value(flag, "Whether the last such field is left to a later type. Default: false.")
    in_use = Value(flag, "Whether it is shown and can be catalogued. Default: true.")
    opac = Value(flag, "Whether the public sees it. Default: true.")
    leads_up = Value(flag, "Whether it leads to a whole, in the tree of parts. Default: false.")
    show_shelfmarks = Value(
        flag, "Whether the other record's shelfmarks are shown. Default: false."
    )
    form_indication = Value(read.wording, "The word before a volume number, such as `vol.`")
    show_form_indication = Value(flag, "Whether that word is shown. Default: true.")
    volume_mandatory = Value(flag, "Whether a link needs a volume number. Default: false.")
    show_volume = Value(flag, "Whether the volume number is shown. Default: true.")


class DoubletCheckSchema(EntrySchema):
    result = model.DoubletCheck
    main = ("index",)
    source = Value(selector, "The text that is checked.", required=True)
    index = Value(
        entry_of("indexes"), "The index in which it is looked up. Without one it is only compared."
    )
    found = Value(
        one_of("doublet", "compare"),
        "`doublet` (the default), or `compare` if the checks with no index must agree too.",
    )
    not_found = Value(
        one_of("continue", "stop"), "With no doublet: `continue` (the default) or `stop`."
    )
    indicators = Value(flag, "Whether the indicators must agree too. Default: false.")

    @validates_schema
    def _looks_up(self, data: dict[str, Any], **kwargs: Any) -> None:
        if "index" not in data and data.keys() & {"found", "not_found"}:
            raise ValidationError(gettext("Add the index in which it is looked up."))


@shaped(Text("exact"))
def leader(value: Any) -> str:
    if not re.fullmatch("[ -~]{24}", text(value)):
        raise ValidationError(gettext("A leader has 24 characters. Put it in double quotes."))
    return str(value)


class TemplateSchema(EntrySchema):
    result = model.Template
    has_own_page = True
    wording = wording_setting()
    leader = Value(leader, "The leader of a new record.", required=True)
    fields_ = Value(
        listed(characters),
        "Its fields, such as `245 10 $a $c`. YYMMDD in a control field becomes the date.",
        key="fields",
        attribute="fields",
    )


class AutomaticNumberSchema(EntrySchema):
    result = model.AutomaticNumber
    prefix = Value(characters, "What stands before the number.")
    start = Value(number(int, 0, 10**15), "The lowest number still to be given. Default: 1.")
    width = Value(number(int, 1, 30), "The digits that it is padded to with zeros.")
    check_digit = Value(one_of("none", "luhn", "ean"), "One of none, luhn and ean. Default: none.")

    @validates_schema
    def _is_a_number(self, data: dict[str, Any], **kwargs: Any) -> None:
        if data.get("check_digit", "none") != "none" and not re.fullmatch(
            "[0-9]*", data.get("prefix", "")
        ):
            raise ValidationError(
                gettext("With a check digit, a prefix has only digits."), "prefix"
            )


class CounterSchema(EntrySchema):
    result = model.StatisticsCounter
    wording = wording_setting()
    action = Value(one_of(*model.ACTIONS), f"One of {', '.join(model.ACTIONS)}.", required=True)
    period = Value(one_of(*model.PERIODS), f"One of {', '.join(model.PERIODS)}. Default: month.")
    databases = Value(
        listed(entry_of("databases")), "The databases that it counts in. Default: all."
    )
    counts = Value(
        one_of("records", "items"), "`records` (the default), or the `items` that come and go."
    )
    by_location = Value(flag, "Whether it counts for each location of the items. Default: false.")
    key = Value(selector, "A selector for a further value to count by.")
    code_list = Value(code_list_name, "The list with those values' wordings.")


class ColumnSchema(EntrySchema):
    result = model.Column
    profile = Value(
        entry_of("profiles"), "The profile that fills it. A column may be just that.", required=True
    )
    wording = Value(wording, "Its heading. Default: the profile's wording.")
    width = Value(number(int, 1, 100), "Its share of the page, in percent.")


@shaped(lambda: or_just("profile", ColumnSchema().shape))
def _column(value: Any) -> Any:
    return model.Column(name(value)) if isinstance(value, str) else ColumnSchema().load(value)


def _sort_in(order: str) -> Iterator[Mention]:
    yield "sorts", order.removeprefix("-")


class PrintListSchema(EntrySchema):
    result = model.PrintList
    wording = wording_setting()
    columns = Value(listed(_column), "Its columns.", required=True)
    header = Value(
        read.wording, "Text above it; {query}, {total}, {date}, {time} and {user} are filled in."
    )
    footer = Value(read.wording, "The same, below it.")
    sort = Value(
        shown_as(Text("code", mentions=_sort_in), text), "Its order, where the search names none."
    )
    per = Value(one_of("record", "item"), "A row for each `record` (the default) or `item`.")
    opac = Value(flag, "Whether the public can print it. Default: true.")


def _address(value: Any) -> str:
    if not re.fullmatch(r"https?://[^\s#]+", text(value)):
        raise ValidationError(gettext("Write an address that starts with https:// or http://."))
    return str(value)


class OutboundLinkSchema(EntrySchema):
    result = model.OutboundLink
    wording = wording_setting()
    address = Value(_address, "The address that the parameters are added to.", required=True)
    openurl = Value(flag, "Whether it gets the record as an OpenURL 1.0. Default: false.")
    parameters = Value(
        keyed(entry_of("profiles"), key=text), "Parameters, each with the profile that fills it."
    )
    constants = Value(keyed(text, key=text), "Parameters with a fixed value.")
    criterion = Value(criterion, "Only for records for which this holds.", key="if")
    opac = Value(flag, "Whether the public sees it. Default: true.")

    @validates_schema
    def _passes_something(self, data: dict[str, Any], **kwargs: Any) -> None:
        if not data.get("openurl") and not data.get("parameters"):
            raise ValidationError(gettext("Add 'parameters', or 'openurl: true'."))
