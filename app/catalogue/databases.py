"""Which databases a caller means, may see, and may change."""

from collections.abc import Iterable, Set
from typing import NamedTuple

from analyzers.options import suggest
from analyzers.phrasing import gettext, gettext_noop
from app.accounts.roles import Account, Role
from app.errors import InvalidRequest, NotAllowed
from mappings.dictionary.model import Audience, Database, Dictionary

Groups = Set[str] | None
"""Those of a user; None for a caller whom group rights do not bind."""


class _Refusals(NamedTuple):
    by_database: str
    by_role: str
    by_group: str


_REFUSALS = {
    "add": _Refusals(
        gettext_noop("Nobody may add records to %(database)s: the database does not allow it."),
        gettext_noop("Only a cataloguer may add records to %(database)s."),
        gettext_noop("You are in no group that may add records to %(database)s."),
    ),
    "update": _Refusals(
        gettext_noop("Nobody may change records in %(database)s: the database does not allow it."),
        gettext_noop("Only a cataloguer may change records in %(database)s."),
        gettext_noop("You are in no group that may change records in %(database)s."),
    ),
    "delete": _Refusals(
        gettext_noop(
            "Nobody may delete records from %(database)s: the database does not allow it."
        ),
        gettext_noop("Only a manager may delete records from %(database)s."),
        gettext_noop("You are in no group that may delete records from %(database)s."),
    ),
}


def has_right(database: Database, right: str, groups: Groups) -> bool:
    return (
        groups is None
        or right not in database.rights
        or not groups.isdisjoint(database.rights[right])
    )


def visible_databases(
    dictionary: Dictionary, audience: Audience, groups: Groups = None
) -> dict[str, Database]:
    return {
        name: each
        for name, each in dictionary.databases.items()
        if each.in_use
        and (has_right(each, "display", groups) if audience == "staff" else each.opac)
    }


def choose_databases(
    dictionary: Dictionary,
    audience: Audience,
    wanted: str | None,
    groups: Groups = None,
    other_names: Iterable[str] = (),
) -> list[Database]:
    """The one with that name or number, or else all the bibliographic ones."""
    visible = visible_databases(dictionary, audience, groups)
    if not wanted:
        return [d for d in visible.values() if dictionary.formats[d.format].kind == "bibliographic"]
    for name, database in visible.items():
        if wanted in (name, str(database.number)):
            return [database]
    if audience == "staff" and groups is None:
        if wanted in dictionary.virtual_files:
            own = dictionary.virtual_files[wanted].database
            raise InvalidRequest(
                gettext(
                    "'%(name)s' is a virtual file. Name its database, '%(own)s'.",
                    name=wanted,
                    own=own,
                )
            )
        if wanted in dictionary.databases:
            raise InvalidRequest(gettext("The database '%(name)s' is not in use.", name=wanted))
    fix = suggest(wanted, [*visible, *other_names]) if visible else ""
    raise InvalidRequest(
        gettext("There is no database '%(name)s'. %(fix)s", name=wanted, fix=fix).strip()
    )


def named_vocabulary(
    dictionary: Dictionary, wanted: str | None, databases: Iterable[Database]
) -> str:
    """The code of a vocabulary that authorities of one of those databases can join."""
    if not wanted:
        return ""
    settings = dictionary.authority_control
    vocabulary = settings.vocabularies.get(wanted) or settings.by_code.get(wanted.casefold())
    if not vocabulary:
        raise InvalidRequest(
            gettext(
                "There is no vocabulary '%(name)s'. %(fix)s",
                name=wanted,
                fix=suggest(wanted, settings.vocabularies),
            )
        )
    controls = (dictionary.formats[each.format].control for each in databases)
    if not any(
        each and each.headings and vocabulary.family in (None, each.family) for each in controls
    ):
        raise InvalidRequest(
            gettext(
                "No such database holds authorities for the vocabulary '%(name)s'.", name=wanted
            )
        )
    return vocabulary.code


def refusal(database: Database, right: str, account: Account) -> str | None:
    """Why the account may not add, update or delete there."""
    refusals, name = _REFUSALS[right], database.wording.text()
    if not (database.creation_allowed if right == "add" else database.changes_allowed):
        return gettext(refusals.by_database, database=name)
    role: Role = "manager" if right == "delete" else "cataloguer"
    if not account.may_act_as(role):
        return gettext(refusals.by_role, database=name)
    if not has_right(database, right, account.binding_groups):
        return gettext(refusals.by_group, database=name)
    return None


def require(database: Database, right: str, account: Account) -> None:
    if why := refusal(database, right, account):
        raise NotAllowed(why)
