"""Adding, changing and removing users."""

import re
from collections.abc import Collection, Sequence

import sqlalchemy as sa

from analyzers.options import suggest
from analyzers.phrasing import gettext
from app.accounts.passwords import hash_password, new_password
from app.accounts.roles import ROLES, Account
from app.context import Catalogue
from app.errors import Conflict, InvalidRequest, NotFound
from app.store import accounts
from app.store.accounts import User
from app.store.audit import COMMAND_LINE, log_action
from mappings.dictionary.model import Database, Dictionary

FIRST_ADMINISTRATOR = "admin"

_NAME = re.compile(r"[a-z0-9][a-z0-9._@-]{0,63}")


def plain_name(name: str) -> str | None:
    """Names have no case. None where no user can have this one."""
    return name if _NAME.fullmatch(name := name.strip().lower()) else None


def list_users(catalogue: Catalogue) -> list[Account]:
    with catalogue.store.reading() as connection:
        return [Account.of(user) for user in accounts.read_users(connection)]


def find_account(catalogue: Catalogue, name: str) -> Account:
    with catalogue.store.reading() as connection:
        return Account.of(existing_user(connection, name))


def is_only_administrator(catalogue: Catalogue, name: str) -> bool:
    with catalogue.store.reading() as connection:
        return _administrators(connection) == [name]


def named_groups(dictionary: Dictionary) -> dict[str, list[Database]]:
    """The groups that there are, each with the databases whose rights name it."""
    found: dict[str, list[Database]] = {}
    for database in dictionary.databases.values():
        for group in {group for named in database.rights.values() for group in named}:
            found.setdefault(group, []).append(database)
    return dict(sorted(found.items()))


def add_user(
    catalogue: Catalogue,
    name: str,
    role: str,
    password: str,
    groups: Sequence[str] = (),
    *,
    actor: str = COMMAND_LINE,
) -> str:
    """Gives the name as it is stored."""
    if not (plain := plain_name(name)):
        raise InvalidRequest(
            gettext(
                "A user's name has up to 64 letters from a to z, digits and . _ @ -, "
                "and starts with a letter or a digit."
            )
        )
    user = User(plain, _known_role(role), hash_password(password))
    known = named_groups(catalogue.dictionary()) if groups else {}
    with catalogue.store.writing() as connection:
        if accounts.find_user(connection, plain):
            raise Conflict(gettext("There is a user '%(name)s' already.", name=plain))
        accounts.add_user(connection, user)
        log_action(connection, actor, f"added the user {plain} as {role}")
        _change_groups(connection, user, groups, known, actor)
    return plain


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
        _change_role(connection, existing_user(connection, name), role, actor)


def set_groups(
    catalogue: Catalogue, name: str, groups: Sequence[str], *, actor: str = COMMAND_LINE
) -> None:
    known = named_groups(catalogue.dictionary())
    with catalogue.store.writing() as connection:
        _change_groups(connection, existing_user(connection, name), groups, known, actor)


def set_role_and_groups(
    catalogue: Catalogue, name: str, role: str, groups: Sequence[str], *, actor: str
) -> None:
    """Both, or neither."""
    known = named_groups(catalogue.dictionary())
    with catalogue.store.writing() as connection:
        user = existing_user(connection, name)
        _change_role(connection, user, role, actor)
        _change_groups(connection, user, groups, known, actor)


def remove_user(catalogue: Catalogue, name: str, *, actor: str = COMMAND_LINE) -> None:
    with catalogue.store.writing() as connection:
        user = existing_user(connection, name)
        _keep_an_administrator(connection, user)
        accounts.remove_user(connection, user.name)
        log_action(connection, actor, f"removed the user {user.name}")


def existing_user(connection: sa.Connection, name: str) -> User:
    if not (user := accounts.find_user(connection, plain_name(name) or "")):
        raise NotFound(
            gettext("There is no user '%(name)s'. 'panizzi users list' shows them.", name=name)
        )
    return user


def _change_role(connection: sa.Connection, user: User, role: str, actor: str) -> None:
    if _known_role(role) != user.role:
        _keep_an_administrator(connection, user)
        accounts.update_user(connection, user.name, role=role)
        log_action(connection, actor, f"made {user.name} {role}")


def _change_groups(
    connection: sa.Connection, user: User, groups: Sequence[str], known: Collection[str], actor: str
) -> None:
    """A user may stay in a group that the dictionary has ceased to name."""
    for group in groups:
        if group not in known and group not in user.groups:
            cause = gettext("No database's rights name a group '%(group)s'.", group=group)
            raise InvalidRequest(f"{cause} {suggest(group, known) if known else ''}".strip())
    if (wanted := sorted(set(groups))) != list(user.groups):
        accounts.update_user(connection, user.name, groups=wanted)
        named = ", ".join(wanted) or "none"
        log_action(connection, actor, f"put {user.name} in the groups: {named}")


def _known_role(role: str) -> str:
    if role not in ROLES:
        cause = gettext("There is no role '%(role)s'.", role=role)
        raise InvalidRequest(f"{cause} {suggest(role, ROLES)}")
    return role


def _administrators(connection: sa.Connection) -> list[str]:
    return [each.name for each in accounts.read_users(connection) if each.role == "administrator"]


def _keep_an_administrator(connection: sa.Connection, leaving: User) -> None:
    if _administrators(connection) == [leaving.name]:
        raise Conflict(
            gettext(
                "%(name)s is the only administrator. Make another one first.", name=leaving.name
            )
        )
