"""The administrator's pages for users: their roles, groups, passwords, sessions and tokens."""

from collections import Counter
from typing import Any

from flask import Blueprint, flash, redirect, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.wrappers import Response

from analyzers.phrasing import gettext
from app.accounts import credentials, users
from app.accounts.passwords import SHORTEST_PASSWORD, new_password, require_the_same
from app.accounts.roles import ROLES
from app.api.access import STAFF_PAGES, current_actor, open_to, signed_in
from app.api.current import current_catalogue
from app.errors import InvalidRequest
from app.web import sessions
from app.web.errors import status_of
from app.web.templating import page

blueprint = Blueprint("users", __name__, url_prefix="/admin/users")


@blueprint.get("")
@open_to("administrator")
def listing(**shown: Any) -> str:
    catalogue = current_catalogue()
    return _page(
        "users.html",
        users=users.list_users(catalogue),
        sessions=Counter(each.user_name for each in credentials.list_sessions(catalogue)),
        tokens=Counter(each.user_name for each in credentials.list_tokens(catalogue)),
        **shown,
    )


@blueprint.post("")
@open_to("administrator")
def add() -> ResponseReturnValue:
    form = request.form
    try:
        password = _password()
        name = users.add_user(
            current_catalogue(),
            form.get("name", ""),
            form.get("role", ""),
            password,
            form.getlist("group"),
            actor=current_actor(),
        )
    except InvalidRequest as error:
        return listing(refused=error), status_of(error)
    return _with_password(name, password, gettext("The user %(name)s is added.", name=name))


@blueprint.get("/<name>")
@open_to("administrator")
def user(name: str, **shown: Any) -> str:
    catalogue = current_catalogue()
    found = users.find_account(catalogue, name)
    return _page(
        "user.html",
        user=found,
        is_last=users.is_only_administrator(catalogue, found.name),
        sessions=credentials.list_sessions(catalogue, found.name),
        tokens=credentials.list_tokens(catalogue, found.name),
        **shown,
    )


@blueprint.post("/<name>")
@open_to("administrator")
def change(name: str) -> ResponseReturnValue:
    role, groups = request.form.get("role", ""), request.form.getlist("group")
    try:
        users.set_role_and_groups(current_catalogue(), name, role, groups, actor=current_actor())
    except InvalidRequest as error:
        return user(name, error=error), status_of(error)
    if _is_own(name) and role != "administrator":
        flash(gettext("You are no longer an administrator."))
        return redirect(url_for(f"{STAFF_PAGES}.home"), 303)
    return _back_to(name, gettext("Saved."))


@blueprint.post("/<name>/password")
@open_to("administrator")
def set_password(name: str) -> ResponseReturnValue:
    try:
        password = _password()
        users.set_password(current_catalogue(), name, password, actor=current_actor())
    except InvalidRequest as error:
        return user(name, error=error), status_of(error)
    if _is_own(name):
        sessions.sign_in(signed_in())
    return _with_password(name, password, gettext("The password is set."))


@blueprint.post("/<name>/sessions/end")
@open_to("administrator")
def end_sessions(name: str) -> ResponseReturnValue:
    credentials.end_sessions(current_catalogue(), name, actor=current_actor())
    return _back_to(name, gettext("The sessions have ended."))


@blueprint.post("/<name>/tokens/<int:number>/revoke")
@open_to("administrator")
def revoke_token(name: str, number: int) -> ResponseReturnValue:
    catalogue = current_catalogue()
    owner = users.find_account(catalogue, name).name
    credentials.revoke_token(catalogue, number, owner=owner, actor=current_actor())
    return _back_to(name, gettext("The token is revoked."))


@blueprint.route("/<name>/remove", methods=["GET", "POST"])
@open_to("administrator")
def remove(name: str) -> ResponseReturnValue:
    catalogue = current_catalogue()
    found = users.find_account(catalogue, name)
    if request.method != "POST":
        return page(
            "remove_user.html",
            user=found,
            is_last=users.is_only_administrator(catalogue, found.name),
            tokens=credentials.list_tokens(catalogue, found.name),
        )
    try:
        users.remove_user(catalogue, name, actor=current_actor())
    except InvalidRequest as error:
        return user(name, error=error), status_of(error)
    flash(gettext("The user %(name)s is removed.", name=found.name))
    return redirect(url_for(".listing"), 303)


def _page(template: str, **shown: Any) -> str:
    groups = users.named_groups(current_catalogue().dictionary())
    return page(template, roles=ROLES, groups=groups, shortest_password=SHORTEST_PASSWORD, **shown)


def _is_own(name: str) -> bool:
    return users.plain_name(name) == current_actor()


def _password() -> str:
    """The one that was typed twice, or else a new one."""
    typed = request.form.get("password", "")
    require_the_same(typed, request.form.get("again", ""))
    return typed or new_password()


def _with_password(name: str, password: str, message: str) -> ResponseReturnValue:
    if request.form.get("password"):
        return _back_to(name, message)
    # No redirect, which would have to carry the password in the cookie.
    flash(message)
    return user(name, new_password=password)


def _back_to(name: str, message: str) -> Response:
    flash(message)
    return redirect(url_for(".user", name=name), 303)
