"""The administrator's status page, with rebuilds, and the audit log."""

from typing import cast

from flask import Blueprint, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

from app.accounts.audit import recent_actions
from app.api.access import current_actor, open_to
from app.api.current import current_catalogue
from app.errors import InvalidRequest
from app.jobs.overview import read_overview
from app.jobs.rebuilds import cancel_job, request_job
from app.jobs.work import read_work
from app.store.jobs import Kind
from app.web.staff_templating import asked_offset, given_filters
from app.web.templating import page

blueprint = Blueprint("admin", __name__, url_prefix="/admin")

_ACTIONS_SHOWN, _ACTIONS_A_PAGE = 8, 50


@blueprint.get("/")
@open_to("administrator")
def status() -> str:
    catalogue = current_catalogue()
    # Read first: if a job ends in between, the page's script sees that and asks again.
    work = read_work(catalogue)
    return page(
        "admin.html",
        work=work,
        overview=read_overview(catalogue),
        actions=recent_actions(catalogue, _ACTIONS_SHOWN),
    )


@blueprint.get("/work")
@open_to("administrator")
def work_under_way() -> str:
    """The part of the status page that its script keeps up to date."""
    return render_template("work.html", work=read_work(current_catalogue()))


@blueprint.post("/<any(rebuild, rollback):kind>")
@open_to("administrator")
def start(kind: str) -> ResponseReturnValue:
    request_job(current_catalogue(), cast(Kind, kind), current_actor())
    return redirect(url_for(".status"), 303)


@blueprint.post("/cancel")
@open_to("administrator")
def cancel() -> ResponseReturnValue:
    cancel_job(current_catalogue(), current_actor())
    return redirect(url_for(".status"), 303)


@blueprint.get("/audit")
@open_to("administrator")
def audit() -> ResponseReturnValue:
    filters, offset = given_filters("actor", "text"), asked_offset()
    shown = {"filters": filters, "offset": offset, "size": _ACTIONS_A_PAGE}
    try:
        actions = recent_actions(current_catalogue(), _ACTIONS_A_PAGE + 1, offset, **filters)
    except InvalidRequest as error:
        return page("audit.html", actions=[], error=error, **shown), 400
    return page("audit.html", actions=actions, **shown)
