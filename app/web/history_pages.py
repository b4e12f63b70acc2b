"""A member of staff's earlier searches."""

from collections.abc import Mapping

from flask import Blueprint, flash, redirect, request, url_for
from flask.typing import ResponseReturnValue

from analyzers.phrasing import gettext
from app.accounts import search_history
from app.api.access import current_actor, open_to
from app.api.current import current_catalogue
from app.errors import InvalidRequest
from app.search.combining import too_many_combined
from app.search.requests import Pair
from app.search.service import search
from app.web.describing import search_in_words
from app.web.state import SearchState
from app.web.templating import page, search_form

blueprint = Blueprint("history", __name__, url_prefix="/staff/history")

# The server takes request lines of 8,190 bytes, and a result's links add to its address.
_LONGEST_ADDRESS = 6000


def remember(state: SearchState, spellings: Mapping[Pair, str], total: int) -> int | None:
    stored = {"=".join(pair): text for pair, text in spellings.items()}
    return search_history.remember_search(
        current_catalogue(), current_actor(), state.as_text(), stored, total
    )


@blueprint.get("")
@open_to("viewer")
def searches() -> ResponseReturnValue:
    error, rows, scope = None, [], search_form().scope
    if "combine" in request.args:
        try:
            return redirect(_combination(request.args["combine"]).url())
        except InvalidRequest as refusal:
            error = refusal
    for past in search_history.past_searches(current_catalogue(), current_actor()):
        state = SearchState.from_text(past.arguments)
        spellings = {
            p: past.spellings[k] for p in state.headings if (k := "=".join(p)) in past.spellings
        }
        rows.append((past, state, search_in_words(scope, state, spellings)))
    shown = page("history.html", rows=rows, most=search_history.MOST_SEARCHES, error=error)
    return shown, 400 if error else 200


@blueprint.post("/<int:number>/forget")
@open_to("viewer")
def forget(number: int) -> ResponseReturnValue:
    search_history.forget_search(current_catalogue(), current_actor(), number)
    return redirect(url_for(".searches"), 303)


@blueprint.post("/clear")
@open_to("viewer")
def clear() -> ResponseReturnValue:
    search_history.clear_history(current_catalogue(), current_actor())
    flash(gettext("Your search history is cleared."))
    return redirect(url_for(".searches"), 303)


def _combination(text: str) -> SearchState:
    """It holds the searches themselves, so its address outlasts the history and can be shared."""
    named = search_history.searches_named(current_catalogue(), current_actor(), text)
    parts = tuple((operator, SearchState.from_text(past.arguments)) for operator, past in named)
    databases = {each.database for _, each in parts}
    state = SearchState(combined=parts, database=databases.pop() if len(databases) == 1 else None)
    if len(state.url()) > _LONGEST_ADDRESS:
        raise too_many_combined()
    search(current_catalogue(), state.request(limit=0, with_facets=False))
    return state
