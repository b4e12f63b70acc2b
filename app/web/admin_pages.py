"""The administrator's status page, with rebuilds."""

from typing import cast

from flask import Blueprint, redirect, url_for
from flask.typing import ResponseReturnValue

from app.accounts.audit import recent_actions
from app.api.access import current_actor, open_to
from app.api.current import current_catalogue
from app.jobs.rebuilds import cancel_job, request_job
from app.jobs.status import index_status
from app.store.jobs import Kind
from app.web.templating import page

blueprint = Blueprint("admin", __name__, url_prefix="/admin")

_ACTIONS_SHOWN = 20


@blueprint.get("/")
@open_to("administrator")
def status() -> str:
    catalogue = current_catalogue()
    return page(
        "admin.html",
        status=index_status(catalogue),
        actions=recent_actions(catalogue, _ACTIONS_SHOWN),
    )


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
