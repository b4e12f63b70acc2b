"""What the API takes and gives. The OpenAPI description is made from these."""

from typing import Any

from marshmallow import Schema, fields, validate

from app.search.limits import LARGEST_PAGE, LONGEST_QUERY, MOST_FILTERS
from app.search.paging import LARGEST_OFFSET


def _about(description: str, example: object = None) -> dict[str, Any]:
    return {"description": description, **({} if example is None else {"example": example})}


def _text(description: str, example: str | None = None, *, may_be_null: bool = False) -> fields.Str:
    return fields.Str(required=True, allow_none=may_be_null, metadata=_about(description, example))


class SearchArgumentsSchema(Schema):
    query = fields.Str(
        data_key="q",
        validate=validate.Length(max=LONGEST_QUERY),
        metadata=_about("In the simple syntax. Empty matches everything.", "title:(water quality)"),
    )
    index = fields.Str(metadata=_about("The index for words that name none."))
    database = fields.Str(metadata=_about("A name or number. Default: every bibliographic one."))
    filters = fields.List(
        fields.Str(),
        data_key="filter",
        validate=validate.Length(max=MOST_FILTERS),
        metadata=_about("facet=value; all of them must hold.", ["language=eng"]),
    )
    sort = fields.Str(metadata=_about("A sort's name; a leading - reverses it.", "-year"))
    limit = fields.Int(
        load_default=20,
        validate=validate.Range(0, LARGEST_PAGE),
        metadata=_about("The most hits on the page."),
    )
    offset = fields.Int(
        validate=validate.Range(0, LARGEST_OFFSET), metadata=_about("Hits to skip.")
    )
    cursor = fields.Str(metadata=_about("The `cursor` of the page before, in place of an offset."))
    with_facets = fields.Bool(
        data_key="facets", load_default=True, metadata=_about("Whether to count facets.")
    )


class SummarySchema(Schema):
    id = _text("The database's number, a point and the record's number.", "2.195")
    title = _text("The title.", "Silent spring", may_be_null=True)
    script_title = _text("The title in its own script, where it has both.", may_be_null=True)
    author = _text("The first author.", "Carson, Rachel, 1907-1964", may_be_null=True)
    year = fields.Int(
        required=True, allow_none=True, metadata=_about("Null unless it is known exactly.", 1962)
    )
    year_text = _text("The year, with hyphens for unknown digits.", "19--", may_be_null=True)
    imprint = _text("The place and publisher.", may_be_null=True)


class HighlightsSchema(Schema):
    title = fields.Str(metadata=_about("Escaped HTML with `mark` elements, as are the next three."))
    script_title = fields.Str()
    author = fields.Str()
    context = fields.Str(metadata=_about("Another line that matches, where none above does."))
    context_label = fields.Str(metadata=_about("The wording for that line, as plain text."))


class HitSchema(SummarySchema):
    highlights = fields.Nested(HighlightsSchema, required=True)


class FacetValueSchema(Schema):
    value = _text("The value to filter by.", "eng")
    label = _text("The value for people, in the language of Accept-Language.", "English")
    count = fields.Int(required=True)


class SearchResultSchema(Schema):
    total = fields.Int(required=True, metadata=_about("The exact number of hits."))
    offset = fields.Int(required=True, metadata=_about("The hits before this page."))
    hits = fields.List(fields.Nested(HitSchema), required=True)
    facets = fields.Dict(fields.Str(), fields.List(fields.Nested(FacetValueSchema)), required=True)
    next = _text("The address of the next page; null on the last.", may_be_null=True)
    cursor = _text("The cursor in that address.", may_be_null=True)
    up_to_date = fields.Bool(required=True, metadata=_about("False while indexing is pending."))


class DisplayRowSchema(Schema):
    label = _text("In the language of Accept-Language.", "Subjects")
    lines = fields.List(fields.Str(), required=True)


class RecordSchema(SummarySchema):
    database = fields.Int(required=True)
    format = _text("The name of its format.", "marc21")
    added = fields.AwareDateTime(required=True)
    changed = fields.AwareDateTime(required=True)
    display = fields.List(fields.Nested(DisplayRowSchema), required=True)
    record = fields.Dict(required=True, metadata=_about("The whole record, as MARC-in-JSON."))


class ChoiceSchema(Schema):
    name = fields.Str(required=True)
    label = _text("In the language of Accept-Language.")


class CatalogueSchema(Schema):
    label = _text("The catalogue's name.")
    databases = fields.List(fields.Nested(ChoiceSchema), required=True)
    indexes = fields.List(fields.Nested(ChoiceSchema), required=True)
    sorts = fields.List(fields.Nested(ChoiceSchema), required=True)
    facets = fields.List(fields.Nested(ChoiceSchema), required=True)


class ProblemSchema(Schema):
    type = fields.Str(required=True)
    title = fields.Str(required=True)
    status = fields.Int(required=True)
    detail = _text("The cause, and the fix where there is one.")
