"""A record, its items and its technical data."""

from typing import Any

from marshmallow import Schema, fields, pre_load

from app.api.schemas.common import about, flag, list_of, number, text, texts

_INDEXED = "False where it is stored, but indexing is pending."
LABEL = "In the language of Accept-Language."


def _marc(description: str) -> fields.Dict:
    """Only described here. The reader of MARC-in-JSON checks it, and names the faulty field."""

    def one_entry(what: str, value: dict[str, Any]) -> dict[str, Any]:
        one = {"minProperties": 1, "maxProperties": 1, "additionalProperties": value}
        return {"type": "array", "items": {"type": "object", "description": what, **one}}

    string = {"type": "string"}
    subfields = one_entry("A subfield's code, and its text.", string)
    data_field = {
        "type": "object",
        "required": ["subfields"],
        "properties": {"ind1": string, "ind2": string, "subfields": subfields},
    }
    of_fields = one_entry("A tag, and a control or data field.", {"oneOf": [string, data_field]})
    shape = {
        "required": ["leader", "fields"],
        "properties": {"leader": string, "fields": of_fields},
    }
    return fields.Dict(required=True, metadata=about(description) | {"x-shape": shape})


class SummarySchema(Schema):
    id = text("The database's number, a point and the record's number.", "2.195")
    title = text("The title.", "Silent spring", may_be_null=True)
    script_title = text("The title in its own script, where it has both.", may_be_null=True)
    author = text("The first author.", "Carson, Rachel, 1907-1964", may_be_null=True)
    year = number("Null unless it is known exactly.", may_be_null=True)
    year_text = text("The year, with hyphens for unknown digits.", "19--", may_be_null=True)
    imprint = text("The place and publisher.", may_be_null=True)


class DisplayRowSchema(Schema):
    profile = text("Its name.", "subjects")
    label = text(LABEL, "Subjects")
    lines = texts("One for each field.")


class ItemSchema(Schema):
    barcode = text("Like the other parts, empty where the item has none.")
    institution = text("A code.", "BIB")
    location = text("A code, after its institution's.", "BIB/A")
    sublocation = text("A code.")
    material_type = text("A code.", "YF")
    shelfmark = text("The shelfmark.")
    volume = text("The volume.")
    year = text("The volume's year.")
    notes = texts("Public notes.")
    owner = text("The location that owns it.")
    manager = text("The location that manages it.")
    statistical_code = text("A code.")
    electronic_holdings = texts("Web addresses.")


class RelationSchema(Schema):
    type = text("The name of its type.", "series")
    label = text(LABEL)
    id = text("The other record; null where the catalogue does not have it.", may_be_null=True)
    title = fields.Str(required=True)
    volume = text("With its form indication.", "vol. 2")
    shelfmarks = texts("The other record's, for a type that shows them.")
    is_stated_here = flag("If not, it is the reciprocal of a field of the other record.")


class LinkSchema(Schema):
    label = text(LABEL)
    address = fields.Str(required=True)


class TechnicalDataSchema(Schema):
    bibliographic_type = fields.Str(metadata=about("A code of the list bibliographic_types."))
    status = fields.Str(metadata=about("A code of the list statuses."))
    opac_visible = fields.Bool()
    opac_from = fields.Date(allow_none=True, metadata=about("The OPAC commencing date."))
    opac_until = fields.Date(allow_none=True, metadata=about("The last day in the OPAC."))


class AuthorityLinkSchema(Schema):
    tag = fields.Str(required=True)
    link = text("full or partial.")
    id = text("Of the authority.", "3.12")
    heading = fields.Str(required=True)


class AuthorityReferenceSchema(Schema):
    kind = text("see, see_from, see_also, broader or narrower.")
    id = text("Of the other authority.", "3.12")
    heading = fields.Str(required=True)


class AuthoritySchema(Schema):
    vocabulary = text("Its code.", "lcsh")
    shared = flag("Whether it is read-only.")
    references = list_of(AuthorityReferenceSchema, "With those that other authorities state.")


class RecordSchema(SummarySchema):
    database = fields.Int(required=True)
    format = text("The name of its format.", "marc21")
    version = number("It goes up with every change, and opens the ETag.")
    added = fields.AwareDateTime(required=True)
    changed = fields.AwareDateTime(required=True)
    display = list_of(DisplayRowSchema)
    items = list_of(ItemSchema)
    relations = list_of(RelationSchema)
    more_relations = number("How many are not listed.")
    authority_links = list_of(AuthorityLinkSchema, "To the authorities that the caller may see.")
    authority = fields.Nested(AuthoritySchema, metadata=about("Only for an authority."))
    links = list_of(LinkSchema, "To other services.")
    technical_data = fields.Nested(TechnicalDataSchema, metadata=about("Only with a token."))
    record = _marc("The record, as MARC-in-JSON.")


class DoubletSchema(Schema):
    id = fields.Str(required=True)
    title = fields.Str(required=True, allow_none=True)
    reason = text("What it shares with the record.", "the same 020a")


class SavedSchema(RecordSchema):
    linked = flag("False while many records wait for a worker to follow the change.")
    also_changed = texts("The ids of related records whose link fields followed.")
    indexed = flag(_INDEXED)
    doublets = fields.List(
        fields.Nested(DoubletSchema),
        required=True,
        allow_none=True,
        metadata=about("Null while the engine is down."),
    )


class DeletedSchema(Schema):
    id = fields.Str(required=True)
    indexed = flag(_INDEXED)


class GivenRecordSchema(Schema):
    record = _marc("As MARC-in-JSON. The body may also be just that.")

    @pre_load
    def _only_the_record(self, data: Any, **kwargs: Any) -> Any:
        """What a GET gave can be sent back as it is."""
        if not isinstance(data, dict):
            return data
        if "record" not in data and data.keys() & {"leader", "fields"}:
            data = {
                "record": {key: data.pop(key) for key in ("leader", "fields") if key in data},
                **data,
            }
        derived = SavedSchema().fields.keys() - self.fields.keys()
        kept = {key: value for key, value in data.items() if key not in derived}
        return kept | (
            {"database": str(kept["database"])} if isinstance(kept.get("database"), int) else {}
        )


class NewRecordSchema(GivenRecordSchema):
    database = fields.Str(metadata=about("A name or number. Default: the first bibliographic one."))
    vocabulary = fields.Str(metadata=about("For an authority. Default: as the record shows."))
    hidden = fields.Bool(metadata=about("Whether it is kept from the OPAC from the start."))


class DifferenceSchema(Schema):
    tag = text("Or the name of a part of the technical data.")
    before = text("The field as a line; null where it is new.", may_be_null=True)
    after = text("The same; null where it is gone.", may_be_null=True)


class VersionSchema(Schema):
    version = fields.Int(required=True)
    changed = fields.AwareDateTime(required=True)
    changed_by = fields.Str(required=True)
    changes = fields.List(
        fields.Nested(DifferenceSchema),
        required=True,
        allow_none=True,
        metadata=about("Null where the version before is not kept."),
    )
    record = _marc("As it was, as MARC-in-JSON.")


class VersionsSchema(Schema):
    versions = list_of(VersionSchema, "The present one first.")
