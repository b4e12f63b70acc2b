"""users, tokens and audit."""

import sys

import click

from app.accounts import credentials
from app.accounts import users as service
from app.accounts.audit import recent_actions
from app.accounts.passwords import new_password
from app.accounts.roles import ROLES
from app.cli.terminal import open_catalogue, say, warn
from app.context import Catalogue

_ROLE = click.Choice(ROLES)
_ask = click.option(
    "--ask", is_flag=True, help="Read the password from the terminal or standard input."
)


def announce_first_administrator(catalogue: Catalogue) -> None:
    if password := service.ensure_administrator(catalogue):
        name = service.FIRST_ADMINISTRATOR
        say(f"Sign in at /admin/ as {name}, with the password {password}")
        say(f"It is shown only now. 'panizzi users password {name}' makes a new one.")


def _asked_password() -> str:
    if sys.stdin.isatty():
        return str(click.prompt("Password", hide_input=True, confirmation_prompt=True))
    return sys.stdin.readline().rstrip("\r\n")


def _say_password(password: str, was_asked: bool) -> None:
    if not was_asked:
        say(f"The password, shown only now: {password}")


@click.group()
def users() -> None:
    """Manage who can sign in."""


@users.command("list")
def list_users() -> None:
    """List the users with their roles."""
    found = service.list_users(open_catalogue())
    say(
        "\n".join(
            f"{each.name}  {each.role}  {', '.join(sorted(each.groups))}".strip() for each in found
        )
        or "There are no users yet."
    )


@users.command()
@click.argument("name")
@click.option("--role", type=_ROLE, default="viewer", show_default=True)
@_ask
def add(name: str, role: str, ask: bool) -> None:
    """Add a user, with a generated password."""
    password = _asked_password() if ask else new_password()
    service.add_user(open_catalogue(), name, role, password)
    say(f"Added {name} as {role}.")
    _say_password(password, ask)


@users.command("password")
@click.argument("name")
@_ask
def reset_password(name: str, ask: bool) -> None:
    """Give a user a new password, and end their sessions."""
    password = _asked_password() if ask else new_password()
    service.set_password(open_catalogue(), name, password)
    say(f"{name} has a new password.")
    _say_password(password, ask)


@users.command("role")
@click.argument("name")
@click.argument("role", type=_ROLE)
def change_role(name: str, role: str) -> None:
    """Change a user's role."""
    service.set_role(open_catalogue(), name, role)
    say(f"{name} is now {role}.")


@users.command("groups")
@click.argument("name")
@click.argument("groups", nargs=-1)
def change_groups(name: str, groups: tuple[str, ...]) -> None:
    """Put a user in just these GROUPS, which the rights of databases name."""
    service.set_groups(open_catalogue(), name, groups)
    say(f"{name} is in: {', '.join(groups) or 'no group'}.")


@users.command()
@click.argument("name")
def remove(name: str) -> None:
    """Remove a user, with their sessions and tokens."""
    service.remove_user(open_catalogue(), name)
    say(f"Removed {name}.")


@click.group()
def tokens() -> None:
    """Manage API tokens. A token acts with its user's role."""


@tokens.command()
@click.argument("user")
@click.option("--label", default="", help="What it is for.")
@click.option("--days", type=click.IntRange(1, 36_500), help="Default: until it is revoked.")
def create(user: str, label: str, days: int | None) -> None:
    """Write a new token for USER to standard output."""
    say(credentials.create_token(open_catalogue(), user, label, days))
    warn("It is shown only now. Send it as 'Authorization: Bearer TOKEN'.")


@tokens.command("list")
def list_tokens() -> None:
    """List the tokens, without their secrets."""
    lines = [
        f"{each.number:>3}  {each.user_name}  made {each.created_at:%Y-%m-%d}"
        f"{f', ends {each.expires_at:%Y-%m-%d}' if each.expires_at else ''}  {each.label}"
        for each in credentials.list_tokens(open_catalogue())
    ]
    say("\n".join(lines) or "There are no tokens.")


@tokens.command()
@click.argument("number", type=int)
def revoke(number: int) -> None:
    """End the token with this number."""
    credentials.revoke_token(open_catalogue(), number)
    say(f"Revoked token {number}.")


@click.command()
@click.option("--limit", type=click.IntRange(1, 1_000_000), default=50, show_default=True)
def audit(limit: int) -> None:
    """Show who did what, the latest last."""
    for entry in reversed(recent_actions(open_catalogue(), limit)):
        say(f"{entry.done_at:%Y-%m-%d %H:%M:%S} UTC  {entry.actor} {entry.action}")
