"""A record, its items and its technical data."""

from marshmallow import Schema, fields

from app.api.schemas.common import about, flag, list_of, number, text, texts

LABEL = "In the language of Accept-Language."


class SummarySchema(Schema):
    id = text("The database's number, a point and the record's number.", "2.195")
    title = text("The title.", "Silent spring", may_be_null=True)
    script_title = text("The title in its own script, where it has both.", may_be_null=True)
    author = text("The first author.", "Carson, Rachel, 1907-1964", may_be_null=True)
    year = number("Null unless it is known exactly.", may_be_null=True)
    year_text = text("The year, with hyphens for unknown digits.", "19--", may_be_null=True)
    imprint = text("The place and publisher.", may_be_null=True)


class DisplayRowSchema(Schema):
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


class TechnicalDataSchema(Schema):
    bibliographic_type = fields.Str(metadata=about("A code of the list bibliographic_types."))
    status = fields.Str(metadata=about("A code of the list statuses."))
    opac_visible = fields.Bool()
    opac_from = fields.Date(allow_none=True, metadata=about("The OPAC commencing date."))
    opac_until = fields.Date(allow_none=True, metadata=about("The last day in the OPAC."))


class RecordSchema(SummarySchema):
    database = fields.Int(required=True)
    format = text("The name of its format.", "marc21")
    added = fields.AwareDateTime(required=True)
    changed = fields.AwareDateTime(required=True)
    display = list_of(DisplayRowSchema)
    items = list_of(ItemSchema)
    technical_data = fields.Nested(TechnicalDataSchema, metadata=about("Only with a token."))
    record = fields.Dict(required=True, metadata=about("The record, as MARC-in-JSON."))


class SavedSchema(Schema):
    technical_data = fields.Nested(TechnicalDataSchema, required=True)
    indexed = flag("False where it is stored, but indexing is pending.")
