"""Signing in and out, and a user's own password and tokens."""

import re
from typing import Any

from flask import Blueprint, flash, g, redirect, request, url_for
from flask.typing import ResponseReturnValue

from analyzers.phrasing import gettext
from app.accounts import credentials
from app.accounts.passwords import SHORTEST_PASSWORD, require_the_same
from app.accounts.users import set_password
from app.api.access import STAFF_PAGES, current_actor, open_to
from app.api.current import current_catalogue
from app.errors import InvalidRequest, TooManyAttempts
from app.web import interrupted, sessions
from app.web.templating import page

blueprint = Blueprint("account", __name__, url_prefix="/staff")

_OWN_PAGE = re.compile(r"/(?:staff|admin)/[^\x00-\x20\x7f\\]*")


@blueprint.route("/sign-in", methods=["GET", "POST"])
@open_to("anyone")
def sign_in() -> ResponseReturnValue:
    if request.method != "POST":
        return page("sign_in.html")
    try:
        account = credentials.check_password(
            current_catalogue(),
            request.form["name"],
            request.form["password"],
            sessions.caller_address(),
        )
    except TooManyAttempts as error:
        return page("sign_in.html", refused=error), 429
    if not account:
        return page("sign_in.html", refused=gettext("The name or the password is wrong.")), 400
    sessions.sign_in(account)
    if _OWN_PAGE.fullmatch(following := request.args.get("next", "")):
        if typed := request.form.get("typed"):
            return interrupted.resume(request.script_root + following, typed)
        return redirect(request.script_root + following, 303)
    return redirect(url_for(f"{STAFF_PAGES}.home"), 303)


@blueprint.post("/sign-out")
@open_to("viewer")
def sign_out() -> ResponseReturnValue:
    sessions.sign_out()
    return redirect(url_for("pages.home"), 303)


@blueprint.get("/account")
@open_to("viewer")
def own_account(**shown: Any) -> str:
    tokens = credentials.list_tokens(current_catalogue(), current_actor())
    return page("account.html", tokens=tokens, shortest_password=SHORTEST_PASSWORD, **shown)


@blueprint.post("/account/password")
@open_to("viewer")
def change_password() -> ResponseReturnValue:
    catalogue, name = current_catalogue(), current_actor()
    try:
        if not credentials.check_password(
            catalogue, name, request.form["old"], sessions.caller_address()
        ):
            raise InvalidRequest(gettext("Your present password is wrong."))
        require_the_same(request.form["new"], request.form["again"])
        set_password(catalogue, name, request.form["new"], actor=name)
    except InvalidRequest as error:
        return own_account(error=error), 400
    sessions.sign_in(g.account)
    flash(gettext("Your password is changed, and your other sessions have ended."))
    return redirect(url_for(".own_account"), 303)


@blueprint.post("/account/tokens")
@open_to("viewer")
def create_token() -> ResponseReturnValue:
    name, label = current_actor(), request.form["label"].strip()
    try:
        secret = credentials.create_token(current_catalogue(), name, label, actor=name)
    except InvalidRequest as error:
        return own_account(error=error, label=label), 400
    return own_account(secret=secret)


@blueprint.post("/account/tokens/<int:number>/revoke")
@open_to("viewer")
def revoke_token(number: int) -> ResponseReturnValue:
    name = current_actor()
    credentials.revoke_token(current_catalogue(), number, owner=name, actor=name)
    flash(gettext("The token is revoked."))
    return redirect(url_for(".own_account"), 303)
