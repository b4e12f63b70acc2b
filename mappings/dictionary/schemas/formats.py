"""Formats."""

from mappings.dictionary import model
from mappings.dictionary.fields import (
    EntrySchema,
    Value,
    flag,
    listed,
    name,
    one_of,
    selector,
    selectors,
    text,
    wording_setting,
)
from mappings.dictionary.schemas.items import ItemSourceSchema


class IdentificationSchema(EntrySchema):
    result = model.Identification
    source = Value(selector, "A selector, such as LDR[6].", required=True)
    values = Value(listed(text), "The values for which it holds.", required=True)


class AlternateScriptSchema(EntrySchema):
    result = model.AlternateScript
    tag = Value(text, "The tag of fields in another script.", required=True)
    link_subfield = Value(text, "The subfield that starts with the partner's tag.", required=True)


class SummarySchema(EntrySchema):
    result = model.SummarySources
    title = Value(selectors, "Selectors for the title of a hit; the first with text is used.")
    author = Value(selectors, "The same for its author.")
    year = Value(selectors, "The same for its year.")
    imprint = Value(selectors, "The same for its place and publisher.")


class DisplayFieldSchema(EntrySchema):
    result = model.DisplayField
    wording = wording_setting()
    sources = Value(selectors, "Selectors; each field found is a line.", required=True)
    search = Value(name, "Links each line to a search for it in this index.")
    address = Value(flag, "Whether a line that is a web address is a link. Default: false.")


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
    hidden = Value(
        IdentificationSchema().load, "A `source` and the `values` that hide a record from the OPAC."
    )
    opac_from = Value(selectors, "Selectors for the OPAC commencing date.")
    opac_until = Value(selectors, "Selectors for the OPAC expiry date.")


class FormatSchema(EntrySchema):
    result = model.Format
    wording = wording_setting()
    kind = Value(
        one_of("bibliographic", "authority", "holdings"),
        "One of bibliographic, authority and holdings. A search that names no database "
        "covers the bibliographic ones.",
        required=True,
    )
    identification = Value(
        IdentificationSchema().load, "How an import tells a record in this format.", required=True
    )
    matching = Value(MatchingSchema().load, "How an import tells that a record is stored already.")
    alternate_script = Value(AlternateScriptSchema().load, "Fields that repeat one in its script.")
    summary = Value(SummarySchema().load, "What a hit shows.")
    display = Value(listed(DisplayFieldSchema().load), "What a record page shows, in order.")
    items = Value(listed(ItemSourceSchema().load), "The fields that are items.")
    technical_data = Value(TechnicalDataSchema().load, "Where an import finds technical data.")
    staff_only = Value(selectors, "Selectors for subfields that the public's record leaves out.")
