"""The public catalogue: the search, results and record pages."""

from dataclasses import dataclass
from math import ceil

from flask import Blueprint, Response, redirect, render_template, request
from werkzeug.wrappers import Response as AnyResponse

from app.api.current import current_catalogue
from app.catalogue.reading import find_record
from app.errors import InvalidRequest, NotFound
from app.search.choices import Choices, choices_of
from app.search.facets import value_label
from app.search.service import SearchRequest, current_scope, search
from app.web import links
from app.web.links import PAGE_SIZE, SearchState
from importers import WRITERS, RecordError
from mappings.dictionary.model import Dictionary
from mappings.display import display_rows, summarize

blueprint = Blueprint("pages", __name__)
blueprint.add_app_template_global(links.heading_url)
blueprint.add_app_template_global(links.page_numbers)
blueprint.add_app_template_global(value_label)
blueprint.add_app_template_test(links.is_web_address, "web_address")
blueprint.add_app_template_filter("{:,}".format, "thousands")


@dataclass(frozen=True)
class SearchForm:
    dictionary: Dictionary
    choices: Choices


def search_form() -> SearchForm:
    scope = current_scope(current_catalogue(), "opac")
    return SearchForm(scope.dictionary, choices_of(scope))


@blueprint.get("/")
def home() -> AnyResponse | str:
    if "q" in request.args:
        return redirect(SearchState.from_arguments(request.args).url())
    result = search(current_catalogue(), SearchRequest(limit=0))
    return render_template("home.html", form=search_form(), state=SearchState(), result=result)


@blueprint.get("/search")
def results() -> AnyResponse | str:
    state = SearchState.from_arguments(request.args)
    result = search(current_catalogue(), state.request())
    last_page = max(1, ceil(result.total / PAGE_SIZE))
    if state.page > last_page:
        return redirect(state.url(page=last_page))
    return render_template(
        "results.html", form=search_form(), state=state, result=result, last_page=last_page
    )


@blueprint.get("/records/<record_id>")
def record(record_id: str) -> str:
    found = find_record(current_catalogue(), record_id, "opac")
    return render_template(
        "record.html",
        form=search_form(),
        state=SearchState.from_arguments(request.args),
        found=found,
        summary=summarize(found.view),
        rows=display_rows(found.view),
    )


@blueprint.get("/records/<record_id>/<file_format>")
def download(record_id: str, file_format: str) -> Response:
    found = find_record(current_catalogue(), record_id, "opac")
    if not (writer := WRITERS.get(file_format)):
        raise NotFound(f"Records can be had as {', '.join(WRITERS)}.")
    try:
        data = writer.header + writer.write(found.stored.record).data + writer.footer
    except RecordError as error:
        raise InvalidRequest(str(error)) from error
    response = Response(data, mimetype=writer.media_type)
    response.headers.set("Content-Disposition", "attachment", filename=found.id + writer.suffix)
    return response
