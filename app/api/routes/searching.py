"""Searching, browsing, suggesting and explaining."""

from dataclasses import asdict
from typing import Any

from flask import Response, jsonify, request, url_for

from app.api.access import current_audience, current_groups
from app.api.current import current_catalogue, wording_language
from app.api.documenting import may_fail, route
from app.api.schemas import arguments as takes
from app.api.schemas import results as gives
from app.search.as_json import browse_as_json, entry_as_json, result_as_json
from app.search.browsing import BrowseRequest, browse
from app.search.choices import choices_of, restriction_codes
from app.search.explaining.service import explain
from app.search.headings import Entry, Reference
from app.search.live import current_scope
from app.search.requests import SearchRequest, Selection
from app.search.service import search
from app.search.suggestions import SuggestRequest, suggest_headings

_SELECTION = takes.SelectionSchema().fields


def _for_this_caller(arguments: dict[str, Any]) -> dict[str, Any]:
    audience = "opac" if arguments.pop("public", False) else current_audience()
    return {
        **arguments,
        "audience": audience,
        "groups": current_groups(),
        "language": wording_language(),
    }


def _this_address(**changes: Any) -> str:
    arguments = {**request.args.to_dict(flat=False), **(request.view_args or {}), **changes}
    return url_for(str(request.endpoint), **arguments)


def _hits_address(entry: Entry | Reference) -> str:
    arguments: dict[str, Any] = {
        (key := field.data_key or name): request.args.getlist(key)
        for name, field in _SELECTION.items()
    }
    arguments["heading"].append("=".join(entry.narrowing))
    return url_for(".search_records", **arguments)


@route("GET", "/search", gives.SearchResultSchema, takes=takes.SearchArgumentsSchema)
@may_fail(
    400,
    "The query, the cursor or another argument is wrong, or past a limit.",
    "At position 7 of the query: There is no relation 'near'. "
    "Use one of: = == <> < > <= >= adj all any within.",
    position=7,
)
@may_fail(
    409,
    "The cursor is from before a rebuild with another dictionary.",
    "The index has been rebuilt with other rules. Start without a cursor.",
)
def search_records(arguments: dict[str, Any]) -> Response:
    """Search the catalogue"""
    asked = SearchRequest(**_for_this_caller(arguments), with_correction=True)
    result = search(current_catalogue(), asked)
    following = result.cursor and _this_address(offset=None, cursor=result.cursor)
    return jsonify(result_as_json(result) | {"next": following})


@route("GET", "/browse/<index>", gives.BrowseResultSchema, takes=takes.BrowseArgumentsSchema)
@may_fail(
    404,
    "The index's name is empty or has a slash.",
    "There is nothing at this address. It may be mistyped, or out of date.",
)
def browse_index(arguments: dict[str, Any], index: str) -> Response:
    """Browse the headings of an index"""
    result = browse(current_catalogue(), BrowseRequest(**_for_this_caller(arguments), index=index))
    body = browse_as_json(result)
    for entry, described in zip(result.entries, body["entries"], strict=True):
        described["search"] = _hits_address(entry)
        for reference, each in zip(entry.references, described["references"], strict=True):
            each["search"] = _hits_address(reference)
    for way in ("previous", "next"):
        body[f"{way}_from"] = body[way]
        body[way] = body[way] and _this_address(**{"from": body[way], "before": None})
    return jsonify(body)


@route("GET", "/suggest", gives.SuggestionsSchema, takes=takes.SuggestArgumentsSchema)
def suggest(arguments: dict[str, Any]) -> Response:
    """Suggest headings for what has been typed so far"""
    entries = suggest_headings(current_catalogue(), SuggestRequest(**_for_this_caller(arguments)))
    described = [entry_as_json(each) | {"search": _hits_address(each)} for each in entries]
    return jsonify(suggestions=described)


@route(
    "GET", "/explain", gives.ExplanationSchema, takes=takes.ExplainArgumentsSchema, role="viewer"
)
@may_fail(404, "There is no such record.", "There is no record 2.99.")
def explain_search(arguments: dict[str, Any]) -> Response:
    """Say why a record matches a search, or does not"""
    record_id = arguments.pop("id")
    asked = SearchRequest(**_for_this_caller(arguments))
    return jsonify(asdict(explain(current_catalogue(), asked, record_id)))


@route("GET", "/catalogue", gives.CatalogueSchema)
def describe_catalogue() -> Response:
    """List the databases, indexes, restrictions, sorts and facets that a search can name"""
    scope, language = (
        current_scope(current_catalogue(), current_audience(), current_groups()),
        wording_language(),
    )
    lists = {
        kind: [{"name": name, "label": wording.text(language)} for name, wording in each.items()]
        for kind, each in choices_of(scope)._asdict().items()
    }
    return jsonify(label=scope.dictionary.wording.text(language), **lists)


@route("GET", "/codes", gives.CodesSchema, takes=takes.SelectionSchema)
def list_codes(arguments: dict[str, Any]) -> Response:
    """List the codes that records have, for each restriction that takes codes"""
    found = restriction_codes(current_catalogue(), Selection(**_for_this_caller(arguments)))
    return jsonify(
        codes={
            name: [{"name": code, "label": label} for code, label in codes.items()]
            for name, codes in found.items()
        }
    )
