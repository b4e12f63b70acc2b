"""What can be searched, browsed, sorted and counted."""

import re
from typing import Any

from marshmallow import ValidationError, validates_schema

from analyzers.phrasing import gettext
from mappings.dictionary import fields, model
from mappings.dictionary.fields import (
    EntrySchema,
    Value,
    code_list_name,
    entry_of,
    flag,
    listed,
    number,
    sources_setting,
    text,
    wording_setting,
)
from mappings.dictionary.shapes import Text, shaped

_OF_A_FAMILY = {"wording", "staff", "opac", "aliases", "simple_form", "advanced_form", "members"}


class OfferedSchema(EntrySchema):
    wording = wording_setting()
    staff = Value(flag, "Whether staff can use it. Default: true.")
    opac = Value(flag, "Whether anonymous callers can use it. Default: true.")


@shaped(Text("code"))
def _alias(value: Any) -> str:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*(\.[A-Za-z][A-Za-z0-9_]*)?", text(value)):
        raise ValidationError(gettext("Write an alias like TIT or dc.title."))
    return str(value).lower()


class IndexSchema(OfferedSchema):
    result = model.Index
    main = ("mechanism_set", "sources")
    aliases = Value(listed(_alias), "Its other names in CCL and CQL, such as TIT and dc.title.")
    simple_form = Value(flag, "Whether the search box offers it. Default: true.")
    advanced_form = Value(flag, "Whether the advanced search form offers it. Default: true.")
    members = Value(
        listed(entry_of("indexes")),
        "Makes it a family that searches these indexes; it takes no setting below.",
    )
    mechanism_set = Value(entry_of("mechanism_sets"), "The set that makes its terms.")
    sources = sources_setting("Each field found is indexed.", required=False)
    databases = Value(
        listed(entry_of("databases")), "The databases whose records it holds. Default: all."
    )
    combine_subfields = Value(
        flag, "Whether a field's subfields are one text, which a phrase can span. Default: true."
    )
    first_only = Value(
        flag, "Whether only the first source that gives a value is indexed. Default: false."
    )
    whole_headings = Value(
        flag,
        "Whether a query that equals a whole field, or its first subfield, ranks first and "
        "matches even if all its words are stopwords. Default: false.",
    )
    weight = Value(number(float, 0.1, 1000), "How much a match counts in a family. Default: 1.")

    @validates_schema
    def _family_or_index(self, data: dict[str, Any], **kwargs: Any) -> None:
        if "members" in data:
            if not data["members"]:
                raise ValidationError(gettext("Name at least one index."), "members")
            for key in data.keys() - _OF_A_FAMILY:
                raise ValidationError(gettext("A family has none. Set it on the members."), key)
            return
        for key in ("mechanism_set", "sources"):
            if not data.get(key):
                raise ValidationError(
                    gettext("Add it, or make this a family by adding 'members'."), key
                )


class BrowseIndexSchema(OfferedSchema):
    result = model.BrowseIndex
    mechanism_set = Value(
        entry_of("mechanism_sets"),
        "The set that makes its keys and shows its headings.",
        required=True,
    )
    sources = sources_setting("Each field found is a heading.")
    databases = Value(
        listed(entry_of("databases")), "The databases whose records it holds. Default: all."
    )
    suggest_in = Value(
        listed(entry_of("indexes")), "The indexes whose search box suggests its headings."
    )
    shelf = Value(flag, "Whether it gives records their shelf neighbours. Default: false.")


class SortSchema(EntrySchema):
    result = model.Sort
    wording = wording_setting("The name of the ascending order, by language.")
    reverse_wording = wording_setting("The name of the descending order, by language.")
    mechanism_set = Value(entry_of("mechanism_sets"), "The set that makes the key.", required=True)
    sources = sources_setting("The first that gives a key is used; records with none come last.")
    column = Value(
        fields.wording, "The heading of its column in staff's table of hits. Default: none."
    )


class FacetSchema(EntrySchema):
    result = model.Facet
    wording = wording_setting()
    mechanism_set = Value(
        entry_of("mechanism_sets"), "The set whose display form is counted.", required=True
    )
    sources = sources_setting("Each field found is a value.")
    first_only = Value(flag, "Whether only the first value counts. Default: false.")
    code_list = Value(
        code_list_name,
        "The list with the values' wordings: one of code_lists.yaml or items.yaml, or `languages`.",
    )
    histogram = Value(
        flag, "Whether its values are years, which are shown as bars. Default: false."
    )
