"""Formats."""

from mappings.dictionary import model
from mappings.dictionary.fields import (
    EntrySchema,
    Value,
    character,
    criterion,
    entry_of,
    flag,
    format_name,
    keyed,
    language_key,
    listed,
    number,
    one_of,
    pattern,
    selector,
    selectors,
    text,
    wording_setting,
)
from mappings.dictionary.schemas.cataloguing import (
    DoubletCheckSchema,
    LinkSettingsSchema,
    TemplateSchema,
)
from mappings.dictionary.schemas.items import ItemSourceSchema


class AlternateScriptSchema(EntrySchema):
    result = model.AlternateScript
    tag = Value(text, "The tag of fields in another script.", required=True)
    link_subfield = Value(text, "The subfield that starts with the partner's tag.", required=True)


class SummarySchema(EntrySchema):
    result = model.SummaryProfiles
    title = Value(entry_of("profiles"), "The profile whose first line is the title of a hit.")
    author = Value(entry_of("profiles"), "The same for its author.")
    year = Value(entry_of("profiles"), "The same for its year.")
    imprint = Value(entry_of("profiles"), "The same for its place and publisher.")


class MatchingSchema(EntrySchema):
    result = model.MatchingSources
    number = Value(selectors, "Selectors for the record's control number.")
    agency = Value(selectors, "Selectors for the agency that gave that number.")
    title = Value(selectors, "Selectors for the title, compared where there is no agency.")


class TechnicalDataSchema(EntrySchema):
    result = model.TechnicalSources
    added = Value(selectors, "Selectors for the date added. Default: the day of the import.")
    bibliographic_type = Value(selectors, "Selectors for a code of the list bibliographic_types.")
    status = Value(selectors, "Selectors for a code of the list statuses.")
    hidden = Value(criterion, "A criterion for records that are hidden from the OPAC.")
    opac_from = Value(selectors, "Selectors for the OPAC commencing date.")
    opac_until = Value(selectors, "Selectors for the OPAC expiry date.")


class ListSourcesSchema(EntrySchema):
    result = model.ListSources
    code = Value(selector, "A selector for a record's code.", required=True)
    wording = Value(selector, "A selector for its wording.", required=True)


class FormatSchema(EntrySchema):
    result = model.Format
    main = ("based_on",)
    wording = wording_setting()
    based_on = Value(
        format_name,
        "A format above it, whose settings, fields, profiles and index sources it starts from.",
    )
    in_use = Value(flag, "Whether a database can have it. Default: true.")
    kind = Value(
        one_of("bibliographic", "authority", "community", "holdings"),
        "One of bibliographic, authority, community and holdings. A search that names no database "
        "covers the bibliographic ones.",
        required=True,
    )
    identification = Value(
        listed(criterion), "Criteria that all hold for its records.", required=True
    )
    matching = Value(MatchingSchema().load, "How an import tells that a record is stored already.")
    alternate_script = Value(AlternateScriptSchema().load, "Fields that repeat one in its script.")
    summary = Value(SummarySchema().load, "What a hit shows.")
    display = Value(listed(entry_of("profiles")), "The profiles of a record page, in order.")
    items = Value(
        listed(ItemSourceSchema().load), "The fields that are items; the editor makes the first."
    )
    technical_data = Value(TechnicalDataSchema().load, "Where an import finds technical data.")
    staff_only = Value(selectors, "Selectors for subfields that the public's record leaves out.")
    relations = Value(LinkSettingsSchema().load, "How its link fields name another record.")
    doublet_checks = Value(
        listed(DoubletCheckSchema().load), "What the editor looks for, in order."
    )
    templates = Value(keyed(TemplateSchema().load), "What a new record starts from, by name.")
    authority_list = Value(ListSourcesSchema().load, "Makes its databases lists of valid values.")
    list_view = Value(
        one_of("code", "code_and_wording"),
        "How a value from a list is shown: `code`, or `code_and_wording` (the default).",
    )
    default_language = Value(language_key, "The language of a record or field that names none.")
    languages = Value(listed(language_key), "Those that a language-dependent field can have.")
    language_subfield = Value(character, "The subfield that holds such a field's language.")
    tag_pattern = Value(pattern, "What a tag must fit, such as `3N`.")
    subfield_pattern = Value(pattern, "What a subfield code must fit, such as `1AN`.")
    number_pattern = Value(pattern, "What a new record's number must fit; `1.4N` allows 9,999.")
    local_tags = Value(selectors, "Tags such as `9XX` that need no definition.")
    local_code = Value(character, "A subfield code and indicator value that any field can have.")
    field_order = Value(selectors, "The order in which a save puts the tags; `5XX` keeps its own.")
    old_faults = Value(
        one_of("refuse", "allow"),
        "Whether a save may keep faults that the record had: `refuse` (the default) or `allow`.",
    )
    most_repeats = Value(number(int, 1, 99_999), "The limit of what has no maximum. Default: 999.")
