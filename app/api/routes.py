"""The routes under /api/v1. Callers are anonymous, and see what the public catalogue shows."""

from collections.abc import Callable
from datetime import UTC
from importlib.metadata import version
from typing import Any

from flask import Flask, Response, jsonify, request, url_for
from flask_smorest import Api, Blueprint

from app.api import problems, schemas
from app.api.current import current_catalogue, wording_language
from app.catalogue.reading import find_record
from app.search.as_json import result_as_json, summary_as_json
from app.search.choices import choices_of
from app.search.facets import parse_filter
from app.search.service import SearchRequest, current_scope, search
from importers import marc_in_json
from mappings.display import display_rows, summarize

PREFIX = "/api/v1"

blueprint = Blueprint("api", __name__, url_prefix=PREFIX, description="Search and read records.")


def _may_fail(status: int, description: str) -> Callable[[Any], Any]:
    decorator: Callable[[Any], Any] = blueprint.alt_response(
        status,
        schema=schemas.ProblemSchema,
        description=description,
        content_type=problems.MEDIA_TYPE,
    )
    return decorator


_may_be_unavailable = _may_fail(503, "The search engine or the database is down.")


@blueprint.get("/search")
@blueprint.arguments(
    schemas.SearchArgumentsSchema, location="query", unknown="raise", error_status_code=400
)
@blueprint.response(200, schemas.SearchResultSchema)
@_may_fail(400, "An argument is wrong, or past a limit.")
@_may_be_unavailable
def search_records(arguments: dict[str, Any]) -> Response:
    """Search the catalogue"""
    arguments["filters"] = list(map(parse_filter, arguments.get("filters", ())))
    language = wording_language()
    result = search(current_catalogue(), SearchRequest(**arguments, language=language))
    body = result_as_json(result, language)
    if result.cursor:
        following: dict[str, Any] = {**request.args.to_dict(flat=False), "offset": None}
        body["next"] = url_for(".search_records", **{**following, "cursor": result.cursor})
    return jsonify(body)


@blueprint.get("/records/<record_id>")
@blueprint.response(200, schemas.RecordSchema)
@_may_fail(404, "There is no such record.")
@_may_be_unavailable
def read_record(record_id: str) -> Response:
    """Read a record"""
    found = find_record(current_catalogue(), record_id, "opac")
    language = wording_language()
    return jsonify(
        id=found.id,
        **summary_as_json(summarize(found.view)),
        database=found.database.number,
        format=found.database.format,
        added=found.stored.added_at.replace(tzinfo=UTC).isoformat(),
        changed=found.stored.changed_at.replace(tzinfo=UTC).isoformat(),
        display=[
            {"label": row.field.wording.text(language), "lines": row.lines}
            for row in display_rows(found.view)
        ],
        record=marc_in_json(found.stored.record),
    )


@blueprint.get("/catalogue")
@blueprint.response(200, schemas.CatalogueSchema)
@_may_be_unavailable
def describe_catalogue() -> Response:
    """List the databases, indexes, sorts and facets that a search can name"""
    scope, language = current_scope(current_catalogue(), "opac"), wording_language()
    lists = {
        kind: [{"name": name, "label": wording.text(language)} for name, wording in each.items()]
        for kind, each in choices_of(scope)._asdict().items()
    }
    return jsonify(label=scope.dictionary.wording.text(language), **lists)


class _Api(Api):  # type: ignore[misc]
    DEFAULT_ERROR_RESPONSE_NAME = None

    def _register_error_handlers(self) -> None:
        """The application answers every error itself."""


def add_api(app: Flask) -> None:
    app.config.update(
        API_TITLE="Panizzi",
        API_VERSION=version("panizzi"),
        OPENAPI_VERSION="3.0.3",
        OPENAPI_URL_PREFIX=PREFIX,
    )
    _Api(app).register_blueprint(blueprint)
