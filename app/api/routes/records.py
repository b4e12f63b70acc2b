"""Reading a record, and changing its technical data."""

from typing import Any

from flask import Response, jsonify

from app.api.access import current_actor, current_audience
from app.api.current import current_catalogue, wording_language
from app.api.documenting import may_fail, route
from app.api.schemas import records as schemas
from app.catalogue.as_json import record_as_json, technical_data_as_json
from app.catalogue.reading import find_record
from app.catalogue.saving import set_technical_data

_may_be_absent = may_fail(404, "There is no such record.")


@route("GET", "/records/<record_id>", schemas.RecordSchema)
@_may_be_absent
def read_record(record_id: str) -> Response:
    """Read a record"""
    audience = current_audience()
    found = find_record(current_catalogue(), record_id, audience)
    return jsonify(record_as_json(found, audience, wording_language()))


@route(
    "PATCH",
    "/records/<record_id>/technical-data",
    schemas.SavedSchema,
    takes=schemas.TechnicalDataSchema,
    role="cataloguer",
)
@_may_be_absent
def change_technical_data(changes: dict[str, Any], record_id: str) -> Response:
    """Change a record's type, status or visibility"""
    catalogue = current_catalogue()
    is_searchable = set_technical_data(catalogue, record_id, changes, actor=current_actor())
    technical = find_record(catalogue, record_id, "staff").stored.technical
    return jsonify(technical_data=technical_data_as_json(technical), indexed=is_searchable)
