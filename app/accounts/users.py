"""Adding, changing and removing users."""

import re
from collections.abc import Sequence

import sqlalchemy as sa

from analyzers.options import suggest
from app.accounts.passwords import hash_password, new_password
from app.accounts.roles import ROLES, Account
from app.context import Catalogue
from app.errors import Conflict, InvalidRequest, NotFound
from app.store import accounts
from app.store.accounts import User
from app.store.audit import COMMAND_LINE, log_action

FIRST_ADMINISTRATOR = "admin"

_NAME = re.compile(r"[a-z0-9][a-z0-9._@-]{0,63}")


def plain_name(name: str) -> str | None:
    """Names have no case. None where no user can have this one."""
    return name if _NAME.fullmatch(name := name.strip().lower()) else None


def list_users(catalogue: Catalogue) -> list[Account]:
    with catalogue.store.reading() as connection:
        return [Account.of(user) for user in accounts.read_users(connection)]


def add_user(
    catalogue: Catalogue, name: str, role: str, password: str, *, actor: str = COMMAND_LINE
) -> None:
    if not (plain := plain_name(name)):
        raise InvalidRequest("A user's name has up to 64 letters from a to z, digits and . _ @ -")
    user = User(plain, _known_role(role), hash_password(password))
    with catalogue.store.writing() as connection:
        if accounts.find_user(connection, plain):
            raise Conflict(f"There is a user '{plain}' already.")
        accounts.add_user(connection, user)
        log_action(connection, actor, f"added the user {plain} as {role}")


def ensure_administrator(catalogue: Catalogue) -> str | None:
    """Adds the first administrator where there is no user, and gives its password, once."""
    if list_users(catalogue):
        return None
    try:
        add_user(catalogue, FIRST_ADMINISTRATOR, "administrator", password := new_password())
    except Conflict:
        return None
    return password


def set_password(
    catalogue: Catalogue, name: str, password: str, *, actor: str = COMMAND_LINE
) -> None:
    """It ends the user's sessions, and any wait after failed sign-ins. Tokens stay."""
    password_hash = hash_password(password)
    with catalogue.store.writing() as connection:
        name = existing_user(connection, name).name
        accounts.update_user(connection, name, password_hash=password_hash)
        accounts.remove_credentials(connection, user_name=name, kind="session")
        accounts.forget_attempts(connection, user_name=name)
        log_action(connection, actor, f"set the password of {name}")


def set_role(catalogue: Catalogue, name: str, role: str, *, actor: str = COMMAND_LINE) -> None:
    with catalogue.store.writing() as connection:
        user = existing_user(connection, name)
        if _known_role(role) != "administrator":
            _keep_an_administrator(connection, user)
        accounts.update_user(connection, user.name, role=role)
        log_action(connection, actor, f"made {user.name} {role}")


def set_groups(
    catalogue: Catalogue, name: str, groups: Sequence[str], *, actor: str = COMMAND_LINE
) -> None:
    """A group is one that the rights of a database name."""
    databases = catalogue.dictionary().databases.values()
    known = {group for each in databases for named in each.rights.values() for group in named}
    for group in groups:
        if group not in known:
            raise InvalidRequest(
                f"No database's rights name a group '{group}'. {suggest(group, known)}"
            )
    with catalogue.store.writing() as connection:
        name = existing_user(connection, name).name
        accounts.update_user(connection, name, groups=sorted(set(groups)))
        log_action(connection, actor, f"put {name} in the groups: {', '.join(groups) or 'none'}")


def remove_user(catalogue: Catalogue, name: str, *, actor: str = COMMAND_LINE) -> None:
    with catalogue.store.writing() as connection:
        user = existing_user(connection, name)
        _keep_an_administrator(connection, user)
        accounts.remove_user(connection, user.name)
        log_action(connection, actor, f"removed the user {user.name}")


def existing_user(connection: sa.Connection, name: str) -> User:
    if not (user := accounts.find_user(connection, plain_name(name) or "")):
        raise NotFound(f"There is no user '{name}'. 'panizzi users list' shows them.")
    return user


def _known_role(role: str) -> str:
    if role not in ROLES:
        raise InvalidRequest(f"There is no role '{role}'. {suggest(role, ROLES)}")
    return role


def _keep_an_administrator(connection: sa.Connection, leaving: User) -> None:
    if [u.name for u in accounts.read_users(connection) if u.role == "administrator"] == [
        leaving.name
    ]:
        raise Conflict(f"{leaving.name} is the only administrator. Make another one first.")
