"""The catalogue's pages: the public's at / and /in/NAME/, and staff's at /staff/."""

from contextlib import suppress
from math import ceil
from typing import Any, cast, get_args

from flask import Blueprint, Response, g, jsonify, redirect, request
from flask.typing import ResponseReturnValue

from analyzers.phrasing import gettext, thousands
from app.accounts.saved_lists import MOST_RECORDS, lists_of_user
from app.api.access import current_account, current_audience, current_groups, open_to
from app.api.current import current_catalogue
from app.catalogue.export_forms import FILE_FORMATS, ExportForm
from app.catalogue.printing import MOST_PRINTED, print_list
from app.catalogue.reading import FoundRecord, find_record
from app.catalogue.value_lists import lists_of
from app.errors import InvalidRequest, NotFound
from app.search import restrictions
from app.search.browsing import BrowseRequest, browse, typed_start
from app.search.choices import restriction_codes
from app.search.headings import shown_headings
from app.search.limits import MOST_ROWS
from app.search.requests import Row, Selection
from app.search.service import search
from app.search.shelves import Side, Spot, read_shelf
from app.search.sorting import sort_columns
from app.search.suggestions import SuggestRequest, suggest_headings
from app.search.syntax.rows import MATCHES, OPERATORS
from app.web import downloads, links
from app.web.history_pages import remember
from app.web.record_page import around_record, labelled_view
from app.web.state import PAGE_SIZE, SearchState, current_state
from app.web.templating import page, search_form
from importers import RecordError

blueprint = Blueprint("pages", __name__)

_ROWS_AT_FIRST, _HEADINGS_BEFORE = 3, 2


@blueprint.url_value_preprocessor
def _take_partial_index(endpoint: str | None, values: dict[str, Any] | None) -> None:
    g.partial_in_path = (values or {}).pop("part", None)


@blueprint.before_request
def _check_partial_index() -> None:
    if (name := links.partial_in_path()) and not links.current_partial():
        # Where the store is down, that is the cause to report.
        search_form()
        raise NotFound(gettext("There is no collection '%(name)s'.", name=name))


@blueprint.get("/")
@open_to("anyone")
def home() -> ResponseReturnValue:
    state, error = current_state(), None
    if "q" in request.args and not (error := current_account() and _refusal_of(state)):
        return redirect(state.url())
    start = SearchState() if error else state
    result = search(current_catalogue(), start.request(limit=0, with_histograms=True))
    restricting = _restriction_form() if current_account() else {}
    shown = page("home.html", state=start, typed=state, result=result, error=error, **restricting)
    return shown, 400 if error else 200


@blueprint.get("/search")
@open_to("anyone")
def results() -> ResponseReturnValue:
    catalogue, state, account = current_catalogue(), current_state(), current_account()
    as_table = bool(account) and not state.as_list
    asked = state.request(with_correction=True, with_histograms=True, with_cells=as_table)
    result = search(catalogue, asked)
    last_page = max(1, ceil(result.total / PAGE_SIZE))
    if state.page > last_page:
        return redirect(state.changed(page=last_page).url())
    shown = shown_headings(catalogue, asked)
    return page(
        "results.html",
        state=state,
        result=result,
        last_page=last_page,
        shown_headings=shown,
        columns=sort_columns(result.scope) if as_table else None,
        search_number=remember(state, shown, result.total) if account else None,
        saved_lists=lists_of_user(catalogue, account) if account else [],
        most_in_a_list=MOST_RECORDS,
        most_printed=MOST_PRINTED[current_audience()],
    )


@blueprint.get("/advanced")
@open_to("anyone")
def advanced() -> ResponseReturnValue:
    state, error = current_state(), None
    if "go" in request.args and not (error := _refusal_of(state)):
        return redirect(state.url())
    wanted = max(_ROWS_AT_FIRST, len(request.args.getlist("row_text")) + ("more" in request.args))
    rows = [*state.rows, *[Row()] * (min(wanted, MOST_ROWS) - len(state.rows))]
    choices = {"matches": MATCHES, "operators": OPERATORS, "most_rows": MOST_ROWS}
    shown = page(
        "advanced.html", state=state, rows=rows, error=error, **choices, **_full_form(state)
    )
    return shown, 400 if error else 200


@blueprint.get("/command")
@open_to("anyone")
def command() -> ResponseReturnValue:
    state, error = current_state(), None
    if "go" in request.args and not (error := _refusal_of(state)):
        return redirect(state.url())
    return page(
        "command.html", state=state, error=error, **_full_form(state)
    ), 400 if error else 200


@blueprint.get("/browse")
@blueprint.get("/browse/<browsed>")
@open_to("anyone")
def browse_index(browsed: str | None = None) -> ResponseReturnValue:
    state = current_state().without_query()
    if not browsed:
        for name in search_form().choices.browse_indexes:
            return redirect(state.url("browse_index", browsed=name))
        raise NotFound(gettext("This catalogue has no index to browse."))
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


@blueprint.get("/shelf/<browsed>")
@open_to("anyone")
def shelf(browsed: str) -> str:
    arguments, given = request.args, current_state()
    if (side := arguments.get("side") or "around") not in get_args(Side):
        raise InvalidRequest(gettext("A side of a shelf is 'before' or 'after'."))
    spot = Spot(
        browsed, arguments.get("place"), arguments.get("from", ""), arguments.get("record") or None
    )
    state = SearchState(database=given.database, partial=given.partial)
    found = read_shelf(current_catalogue(), Selection(**state.selection()), spot, cast(Side, side))
    part = {"database": state.database, "partial": state.partial}
    return page("shelf.html", state=state, result=found, side=side, part=part)


@blueprint.get("/print/<list_name>")
@open_to("anyone")
def printed(list_name: str) -> str:
    state, account = current_state(), current_account()
    found = print_list(
        current_catalogue(), list_name, state.request(), account.name if account else ""
    )
    return page("printed.html", state=state, printed=found)


@blueprint.get("/suggestions")
@open_to("anyone")
def suggestions() -> Response:
    state = current_state()
    asked = SuggestRequest(**state.selection(), text=state.query, index=state.index)
    wordings, selection = search_form().choices.browse_indexes, state.without_query()
    return jsonify(
        [
            {
                "text": entry.full_heading,
                "about": f"{wordings[entry.index].text()} · {thousands(entry.count)}",
                "address": selection.hits_url(entry),
            }
            for entry in suggest_headings(current_catalogue(), asked)
        ]
    )


@blueprint.get("/records/<record_id>")
@open_to("anyone")
def record(record_id: str) -> str:
    found, state = _found(record_id), current_state()
    return page("record.html", **around_record(found, state), **labelled_view(found, state))


@blueprint.get("/records/<record_id>/marc")
@open_to("anyone")
def marc(record_id: str) -> str:
    found = _found(record_id)
    lists = lists_of(current_catalogue(), found.view.format) if current_account() else {}
    return page("record_marc.html", **around_record(found, current_state()), lists=lists)


@blueprint.get("/records/<record_id>/<file_format>")
@open_to("anyone")
def download(record_id: str, file_format: str) -> Response:
    found = _found(record_id)
    if file_format not in FILE_FORMATS:
        raise NotFound(gettext("Records can be had as %(names)s.", names=", ".join(FILE_FORMATS)))
    form = ExportForm(current_catalogue().dictionary(), [found.database], file_format)
    try:
        data = form.write(found.stored).data
    except RecordError as error:
        raise InvalidRequest(str(error)) from error
    return downloads.download([form.writer.header, data, form.writer.footer], form.writer, found.id)


def _found(record_id: str) -> FoundRecord:
    return find_record(current_catalogue(), record_id, current_audience(), current_groups())


def _refusal_of(state: SearchState) -> InvalidRequest | None:
    """A form tries its search first, so that it can show a fault beside what was typed."""
    try:
        search(current_catalogue(), state.request(limit=0, with_facets=False))
    except InvalidRequest as refusal:
        return refusal
    return None


def _full_form(state: SearchState) -> dict[str, Any]:
    spellings = {}
    # A search that is refused can be mended in a form, so the form must not be refused too.
    with suppress(InvalidRequest):
        spellings = shown_headings(current_catalogue(), state.request())
    return {"shown_headings": spellings, **_restriction_form()}


def _restriction_form() -> dict[str, Any]:
    selection = SearchState(partial=links.current_partial()).selection()
    return {
        "codes": restriction_codes(current_catalogue(), Selection(**selection)),
        "ranges": restrictions.RANGES,
        "date_ranges": restrictions.DATE_RANGES,
    }
