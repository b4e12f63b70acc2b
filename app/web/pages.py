"""The catalogue's pages. The public has them at /, and staff at /staff/."""

from datetime import date
from math import ceil
from typing import Any

from flask import Blueprint, Response, jsonify, redirect, request
from flask.typing import ResponseReturnValue

from app.api.access import current_account, current_audience, current_groups, open_to
from app.api.current import current_catalogue
from app.authorities.describing import control_of
from app.catalogue.export_forms import FILE_FORMATS, ExportForm
from app.catalogue.printing import print_list
from app.catalogue.reading import find_record
from app.catalogue.relations import relations_of
from app.catalogue.value_lists import lists_of
from app.errors import InvalidRequest, NotFound
from app.search import restrictions
from app.search.browsing import BrowseRequest, browse, typed_start
from app.search.choices import restriction_codes
from app.search.headings import shown_headings
from app.search.limits import MOST_ROWS
from app.search.requests import Row, Selection
from app.search.service import search
from app.search.suggestions import SuggestRequest, suggest_headings
from app.search.syntax.rows import MATCHES, OPERATORS
from app.web import downloads
from app.web.state import PAGE_SIZE, SearchState
from app.web.templating import page, search_form
from importers import RecordError
from mappings.display import display_rows, summarize
from mappings.outbound_links import outbound_links

blueprint = Blueprint("pages", __name__)

_ROWS_AT_FIRST, _HEADINGS_BEFORE = 3, 2


@blueprint.get("/")
@open_to("anyone")
def home() -> ResponseReturnValue:
    state = SearchState.from_arguments(request.args)
    if "q" in request.args:
        return redirect(state.url())
    return page(
        "home.html", state=state, result=search(current_catalogue(), state.request(limit=0))
    )


@blueprint.get("/search")
@open_to("anyone")
def results() -> ResponseReturnValue:
    state = SearchState.from_arguments(request.args)
    asked = state.request(with_correction=True)
    result = search(current_catalogue(), asked)
    last_page = max(1, ceil(result.total / PAGE_SIZE))
    if state.page > last_page:
        return redirect(state.changed(page=last_page).url())
    shown = shown_headings(current_catalogue(), asked)
    return page(
        "results.html",
        state=state,
        result=result,
        last_page=last_page,
        shown_headings=shown,
        matches=MATCHES,
    )


@blueprint.get("/advanced")
@open_to("anyone")
def advanced() -> ResponseReturnValue:
    state, error = SearchState.from_arguments(request.args), None
    if "go" in request.args:
        try:
            search(current_catalogue(), state.request(limit=0, with_facets=False))
            return redirect(state.url())
        except InvalidRequest as refusal:
            error = refusal
    wanted = max(_ROWS_AT_FIRST, len(request.args.getlist("row_text")) + ("more" in request.args))
    rows = [*state.rows, *[Row()] * (min(wanted, MOST_ROWS) - len(state.rows))]
    choices = {"matches": MATCHES, "operators": OPERATORS, "most_rows": MOST_ROWS}
    shown = page(
        "advanced.html", state=state, rows=rows, error=error, **choices, **_restriction_form()
    )
    return shown, 400 if error else 200


@blueprint.get("/browse")
@blueprint.get("/browse/<browsed>")
@open_to("anyone")
def browse_index(browsed: str | None = None) -> ResponseReturnValue:
    state = SearchState.from_arguments(request.args).without_query()
    if not browsed:
        for name in search_form().choices.browse_indexes:
            return redirect(state.url("browse_index", browsed=name))
        raise NotFound("This catalogue has no index to browse.")
    start = request.args.get("from", "")
    asked = BrowseRequest(**state.selection(), index=browsed, start=start, before=_HEADINGS_BEFORE)
    return page(
        "browse.html",
        state=state,
        browsed=browsed,
        start=start,
        typed=typed_start(start),
        result=browse(current_catalogue(), asked),
        shown_headings=shown_headings(current_catalogue(), asked),
        **(_restriction_form() if "restricting" in request.args else {}),
    )


@blueprint.get("/print/<list_name>")
@open_to("anyone")
def printed(list_name: str) -> str:
    state, account = SearchState.from_arguments(request.args), current_account()
    found = print_list(
        current_catalogue(), list_name, state.request(), account.name if account else ""
    )
    return page("printed.html", state=state, printed=found)


@blueprint.get("/suggestions")
@open_to("anyone")
def suggestions() -> Response:
    state = SearchState.from_arguments(request.args)
    asked = SuggestRequest(**state.selection(), text=state.query, index=state.index)
    wordings, selection = search_form().choices.browse_indexes, state.without_query()
    return jsonify(
        [
            {
                "text": entry.full_heading,
                "about": f"{wordings[entry.index].text()} · {entry.count:,}",
                "address": selection.hits_url(entry),
            }
            for entry in suggest_headings(current_catalogue(), asked)
        ]
    )


@blueprint.get("/records/<record_id>")
@open_to("anyone")
def record(record_id: str) -> str:
    found = find_record(current_catalogue(), record_id, current_audience(), current_groups())
    return page(
        "record.html",
        state=SearchState.from_arguments(request.args),
        found=found,
        summary=summarize(found.view),
        rows=display_rows(found.view),
        controlled=control_of(current_catalogue(), found, current_audience(), current_groups()),
        relations=relations_of(current_catalogue(), found, current_audience()),
        outbound=list(
            outbound_links(
                current_catalogue().dictionary(),
                found.view,
                found.stored.technical.bibliographic_type,
                current_audience(),
            )
        ),
        lists=lists_of(current_catalogue(), found.view.format) if current_account() else {},
        why_hidden=found.stored.technical.why_hidden(date.today()),
    )


@blueprint.get("/records/<record_id>/<file_format>")
@open_to("anyone")
def download(record_id: str, file_format: str) -> Response:
    found = find_record(current_catalogue(), record_id, current_audience(), current_groups())
    if file_format not in FILE_FORMATS:
        raise NotFound(f"Records can be had as {', '.join(FILE_FORMATS)}.")
    form = ExportForm(current_catalogue().dictionary(), [found.database], file_format)
    try:
        data = form.write(found.stored).data
    except RecordError as error:
        raise InvalidRequest(str(error)) from error
    return downloads.download([form.writer.header, data, form.writer.footer], form.writer, found.id)


def _restriction_form() -> dict[str, Any]:
    return {
        "codes": restriction_codes(
            current_catalogue(), Selection(audience=current_audience(), groups=current_groups())
        ),
        "ranges": restrictions.RANGES,
        "date_ranges": restrictions.DATE_RANGES,
    }
