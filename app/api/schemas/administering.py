"""Jobs, the state of the index, and changes of the dictionary."""

from typing import get_args

from marshmallow import Schema, fields, validate

from app.api.schemas.common import about, flag, list_of, number, text, texts
from app.previewing.service import LARGEST_SAMPLE_ONLINE, MOST_QUERIES, USUAL_SAMPLE
from app.store.jobs import Kind, State
from mappings.dictionary.model import SYNTAXES


def _files() -> fields.Dict:
    return fields.Dict(
        fields.Str(), fields.Str(), required=True, metadata=about("YAML by file name.")
    )


class JobSchema(Schema):
    number = fields.Int(required=True)
    kind = fields.Str(required=True, validate=validate.OneOf(get_args(Kind)))
    state = fields.Str(required=True, validate=validate.OneOf(get_args(State)))
    requested_by = fields.Str(required=True)
    requested_at = fields.AwareDateTime(required=True)
    finished_at = fields.AwareDateTime(required=True, allow_none=True)
    is_cancelling = fields.Bool(required=True)
    done = fields.Int(required=True, metadata=about("Changes indexed, or records linked, so far."))
    total = fields.Int(required=True, allow_none=True)
    seconds_left = fields.Int(required=True, allow_none=True, metadata=about("An estimate."))
    message = text("Its progress or its outcome, in words.")
    report = fields.Dict(
        fields.Str(), fields.Int(), required=True, metadata=about("A link job's counts.")
    )


class GenerationSchema(Schema):
    name = fields.Str(required=True)
    dictionary_version = number("The version that it was built from.")
    created_at = fields.AwareDateTime(required=True)


class StaleSchema(Schema):
    kind = text("Such as index, browse index, sort, facet, restriction or database.")
    name = fields.Str(required=True)
    reason = text(
        "It follows the name in a sentence.", "is changed: the stopwords gain TEN for eng"
    )


class IndexStatusSchema(Schema):
    engine = text("embedded or elasticsearch.")
    dictionary_version = number("The newest.")
    live = fields.Nested(GenerationSchema, required=True, allow_none=True)
    previous = fields.Nested(GenerationSchema, required=True, allow_none=True)
    pending_changes = number("Stored, and not yet indexed.")
    stale = list_of(StaleSchema, "Empty where the live index fits the dictionary.")
    failure = text("Why the live index cannot be searched.", may_be_null=True)
    jobs = list_of(JobSchema, "The latest first.")


class DictionarySchema(Schema):
    version = fields.Int(required=True)
    files = _files()


class AppliedSchema(Schema):
    version = number("The newest.")
    stale = list_of(StaleSchema, "Empty where it is in effect already.")


class ProposalSchema(Schema):
    files = _files()
    queries = fields.List(fields.Str(), validate=validate.Length(max=MOST_QUERIES))
    syntax = fields.Str(validate=validate.OneOf(SYNTAXES))
    sample = fields.Int(
        load_default=USUAL_SAMPLE, validate=validate.Range(1, LARGEST_SAMPLE_ONLINE)
    )


class TermChangeSchema(Schema):
    term = fields.Str(required=True)
    records = fields.Int(required=True)
    example = text("The id of one of those records.")


class PartChangesSchema(Schema):
    kind = fields.Str(required=True)
    name = fields.Str(required=True)
    records = number("How many of the sample change in this part.")
    appear = list_of(TermChangeSchema, "The most frequent.")
    vanish = list_of(TermChangeSchema, "The most frequent.")
    appear_count = fields.Int(required=True)
    vanish_count = fields.Int(required=True)


class TitleSchema(Schema):
    id = fields.Str(required=True)
    title = fields.Str(required=True, allow_none=True)


class OutcomeSchema(Schema):
    total = number("Null where the search is refused.", may_be_null=True)
    refusal = fields.Str(required=True, allow_none=True)
    first = list_of(TitleSchema)


class ResultChangesSchema(Schema):
    kind = text("query, partial index or virtual file.")
    name = fields.Str(required=True)
    before = fields.Nested(OutcomeSchema, required=True)
    after = fields.Nested(OutcomeSchema, required=True)
    gained = list_of(TitleSchema, "The first few.")
    lost = list_of(TitleSchema, "The first few.")
    gained_count = fields.Int(required=True)
    lost_count = fields.Int(required=True)


class TechnicalChangeSchema(Schema):
    effect = text("In words.", "Hidden from the public")
    records = number("How many.")
    example = text("The id of one.", "2.195")


class PreviewSchema(Schema):
    changed_files = texts("Their names.")
    needs_rebuild = flag("Whether the live index would be stale.")
    stale = list_of(StaleSchema)
    records = number("In the catalogue.")
    sample = number("The records compared; 0 where no term can change.")
    terms = list_of(PartChangesSchema)
    results = list_of(ResultChangesSchema, "On the sample, or with none on the whole catalogue.")
    technical_data = list_of(TechnicalChangeSchema, "In the whole catalogue.")


class PeriodsSchema(Schema):
    since = fields.Str(metadata=about("The first period, or its beginning.", "2024-05"))
    until = fields.Str(metadata=about("The last.", "2025"))


class CountSchema(Schema):
    period = text("A year, month, day or hour.", "2024-05")
    location = text("Empty where it does not count by location.")
    key = text("Empty where it has no key.")
    total = fields.Int(required=True)


class StatisticsSchema(Schema):
    counts = list_of(CountSchema)
