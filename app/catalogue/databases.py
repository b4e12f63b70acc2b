"""Which databases a caller means, may see, and may change."""

from collections.abc import Iterable, Set

from analyzers.options import suggest
from app.accounts.roles import Account, Role
from app.errors import InvalidRequest, NotAllowed
from mappings.dictionary.model import Audience, Database, Dictionary

Groups = Set[str] | None
"""Those of a user; None for a caller whom group rights do not bind."""

_DOING = {"add": "add records to", "update": "change records in", "delete": "delete records from"}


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
            raise InvalidRequest(f"'{wanted}' is a virtual file. Name its database, '{own}'.")
        if wanted in dictionary.databases:
            raise InvalidRequest(f"The database '{wanted}' is not in use.")
    fix = suggest(wanted, [*visible, *other_names]) if visible else ""
    raise InvalidRequest(f"There is no database '{wanted}'. {fix}".strip())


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
            f"There is no vocabulary '{wanted}'. {suggest(wanted, settings.vocabularies)}"
        )
    controls = (dictionary.formats[each.format].control for each in databases)
    if not any(
        each and each.headings and vocabulary.family in (None, each.family) for each in controls
    ):
        raise InvalidRequest(f"No such database holds authorities for the vocabulary '{wanted}'.")
    return vocabulary.code


def refusal(database: Database, right: str, account: Account) -> str | None:
    """Why the account may not add, update or delete there."""
    doing = f"{_DOING[right]} {database.wording.en}"
    if not (database.creation_allowed if right == "add" else database.changes_allowed):
        return f"Nobody may {doing}: the database does not allow it."
    role: Role = "manager" if right == "delete" else "cataloguer"
    if not account.may_act_as(role):
        return f"Only a {role} may {doing}."
    if not has_right(database, right, account.binding_groups):
        return f"You are in no group that may {doing}."
    return None


def require(database: Database, right: str, account: Account) -> None:
    if why := refusal(database, right, account):
        raise NotAllowed(why)
