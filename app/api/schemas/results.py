"""What searching, browsing and explaining give."""

from marshmallow import Schema, fields

from app.api.schemas.common import about, flag, list_of, number, text, texts
from app.api.schemas.records import LABEL, DisplayRowSchema, SummarySchema

_UP_TO_DATE = "False while indexing is pending."


class HighlightsSchema(Schema):
    title = fields.Str(metadata=about("Escaped HTML with `mark` elements, as are the next three."))
    script_title = fields.Str()
    author = fields.Str()
    context = fields.Str(metadata=about("Another line that matches, where none above does."))
    context_label = fields.Str(metadata=about("The wording for that line, as plain text."))


class HitSchema(SummarySchema):
    highlights = fields.Nested(HighlightsSchema, required=True)
    description = fields.List(
        fields.Nested(DisplayRowSchema),
        metadata=about("With a token: the database's display mapping."),
    )


class FacetValueSchema(Schema):
    value = text("The value to filter by.", "eng")
    label = text(LABEL, "English")
    count = fields.Int(required=True)


class SearchResultSchema(Schema):
    total = number("The exact number of hits.")
    offset = number("The hits before this page; with a cursor, as they were when they were given.")
    hits = list_of(HitSchema)
    facets = fields.Dict(fields.Str(), fields.List(fields.Nested(FacetValueSchema)), required=True)
    next = text("The address of the next page; null on the last.", may_be_null=True)
    cursor = text("The cursor in that address.", may_be_null=True)
    did_you_mean = text("With no hits: the query in a spelling that has some.", may_be_null=True)
    up_to_date = flag(_UP_TO_DATE)


class HeadingSchema(Schema):
    index = text("Its browse index.", "author")
    heading = text("As it files.", "Broek, Jan")
    full_heading = text("With its prefix, where it files under a tail.", "van den Broek, Jan")
    key = text("Its filing key.", "BROEK JAN")
    count = number("The number of records.")
    search = text("The address that gives those records.")


class ReferenceSchema(Schema):
    kind = text("see, see_also, broader or narrower.")
    heading = fields.Str(required=True)
    authority = text("Its id.", "3.12")
    records = number("The number of records linked to it.")
    search = text("The address that gives those records.")


class EntrySchema(HeadingSchema):
    see = texts("For a variant, the preferred heading.")
    see_also = texts("Related headings that have records.")
    references = list_of(ReferenceSchema, "Both, in full.")


class BrowseResultSchema(Schema):
    entries = list_of(EntrySchema)
    position = number("How many entries come before the heading asked for.", may_be_null=True)
    found = flag("Whether the entry at that position is that heading.")
    previous = text("The address of the page before; null on the first.", may_be_null=True)
    next = text("The address of the next page; null on the last.", may_be_null=True)
    previous_from = text("The `from` of the page before.", may_be_null=True)
    next_from = text("The `from` of the next page.", may_be_null=True)
    up_to_date = flag(_UP_TO_DATE)


class SuggestionsSchema(Schema):
    suggestions = list_of(HeadingSchema)


class FindingSchema(Schema):
    holds = fields.Bool(required=True, allow_none=True, metadata=about("Null: counts neither way."))
    text = text("In English.")
    details = list_of(lambda: FindingSchema())


class ExplanationSchema(Schema):
    id = text("The record.", "2.195")
    title = text("Its title.", may_be_null=True)
    matches = flag("Worked out from the stored record.")
    found_by_engine = flag("It differs from `matches` only while indexing is pending.")
    findings = list_of(FindingSchema, "The record matches where none of these fails.")
    notes = texts("About the state of the index.")


class ChoiceSchema(Schema):
    name = fields.Str(required=True)
    label = text(LABEL)


class CatalogueSchema(Schema):
    label = text("The catalogue's name.")
    databases = list_of(ChoiceSchema, "With the virtual files.")
    partial_indexes = list_of(ChoiceSchema)
    indexes = list_of(ChoiceSchema)
    browse_indexes = list_of(ChoiceSchema)
    restrictions = list_of(ChoiceSchema, "Those in use.")
    sorts = list_of(ChoiceSchema)
    facets = list_of(ChoiceSchema)


class CodesSchema(Schema):
    codes = fields.Dict(fields.Str(), fields.List(fields.Nested(ChoiceSchema)), required=True)
