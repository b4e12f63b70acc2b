"""What only staff's pages have: explanations, and a record's technical data."""

from flask import Blueprint, flash, redirect, request
from flask.typing import ResponseReturnValue

from app.api.access import current_actor, open_to
from app.api.current import current_catalogue
from app.catalogue.saving import set_technical_data
from app.errors import InvalidRequest, NotFound
from app.search.explaining.service import explain
from app.search.ranges import day_or_none
from app.web.links import page_url
from app.web.state import SearchState
from app.web.templating import page

blueprint = Blueprint("tools", __name__, url_prefix="/staff")


@blueprint.get("/explain")
@open_to("viewer")
def explanation() -> ResponseReturnValue:
    state, found, error = SearchState.from_arguments(request.args), None, None
    if record_id := request.args.get("id", "").strip():
        asked = state.request(audience="opac" if request.args.get("public") else "staff")
        try:
            found = explain(current_catalogue(), asked, record_id)
        except (InvalidRequest, NotFound) as refusal:
            error = refusal
    return page("explain.html", state=state, explanation=found, error=error), 400 if error else 200


@blueprint.post("/technical-data/<record_id>")
@open_to("cataloguer")
def save_technical_data(record_id: str) -> ResponseReturnValue:
    changes = {
        **{name: request.form[name] for name in ("bibliographic_type", "status")},
        **{name: day_or_none(request.form[name]) for name in ("opac_from", "opac_until")},
        "opac_visible": "opac_visible" in request.form,
    }
    is_searchable = set_technical_data(
        current_catalogue(), record_id, changes, actor=current_actor()
    )
    flash("Saved." if is_searchable else "Saved. Indexing is pending.")
    return redirect(page_url("record", record_id=record_id), 303)
