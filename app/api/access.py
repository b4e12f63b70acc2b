"""Who may use a route. One that states no rule is closed to everybody."""

from collections.abc import Callable
from typing import Literal, TypeVar

from flask import current_app, g, request
from werkzeug.exceptions import Forbidden, Unauthorized

from analyzers.phrasing import gettext
from app.accounts.roles import Account, Role
from mappings.dictionary.model import Audience

Rule = Role | Literal["anyone"]
View = TypeVar("View", bound=Callable[..., object])

STAFF_PAGES = "staff"
"""The catalogue's pages are registered a second time under this name, for those signed in."""

_OF_LIBRARIES: dict[str, Rule] = {"static": "anyone", "api-docs.openapi_json": "anyone"}


def open_to(rule: Rule) -> Callable[[View], View]:
    def stating(view: View) -> View:
        view.access_rule = rule  # type: ignore[attr-defined]
        return view

    return stating


def rule_of(endpoint: str) -> Rule | None:
    rule = getattr(current_app.view_functions[endpoint], "access_rule", _OF_LIBRARIES.get(endpoint))
    return "viewer" if rule == "anyone" and endpoint.startswith(f"{STAFF_PAGES}.") else rule


def enforce_rule() -> None:
    if not request.endpoint or (rule := rule_of(request.endpoint)) == "anyone":
        return
    if rule is None:
        raise Forbidden(gettext("This route states no rule, so it is closed."))
    if not (account := current_account()):
        raise Unauthorized("This needs a token. Send it as 'Authorization: Bearer TOKEN'.")
    if not account.may_act_as(rule):
        raise Forbidden(f"This needs the role {rule}, and {account.name} is a {account.role}.")


def current_account() -> Account | None:
    """By token in the API, and by session in the staff's pages. The public's pages have none."""
    account: Account | None = g.get("account")
    return account


def signed_in() -> Account:
    """For routes whose rule names a role."""
    account: Account = g.account
    return account


def current_actor() -> str:
    return signed_in().name


def current_audience() -> Audience:
    return "staff" if current_account() else "opac"


def current_groups() -> frozenset[str] | None:
    return account.binding_groups if (account := current_account()) else None
