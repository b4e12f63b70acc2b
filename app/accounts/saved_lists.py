"""A member of staff's own named lists of records. Another user's list does not exist for them."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import sqlalchemy as sa

from analyzers.options import is_plain
from analyzers.phrasing import gettext, thousands
from app.accounts.roles import Account
from app.catalogue.databases import visible_databases
from app.catalogue.reading import key_of, view_of
from app.context import Catalogue
from app.errors import Conflict, InvalidRequest, NotFound
from app.search.requests import SearchRequest
from app.search.service import ordered_keys
from app.store import saved_lists
from app.store.records import read_records, read_technical_data
from app.store.saved_lists import SavedList
from mappings.dictionary.model import Dictionary
from mappings.display import Summary, summarize
from mappings.record_ids import database_of, format_id

MOST_LISTS, MOST_RECORDS, LONGEST_NAME = 100, 5000, 100

Absence = Literal["deleted", "not_permitted"]


class Listed(NamedTuple):
    id: str
    absence: Absence | None
    summary: Summary | None = None
    shelfmarks: Sequence[str] = ()


@dataclass(frozen=True)
class OpenList:
    about: SavedList
    entries: Sequence[Listed]
    """Those on the page that was asked for."""
    available: Sequence[int]
    """The keys of all its records that exist, and that its owner may see."""


class Added(NamedTuple):
    to: SavedList
    new: int
    there_already: int


def lists_of_user(catalogue: Catalogue, account: Account) -> list[SavedList]:
    with catalogue.store.reading() as connection:
        return saved_lists.read_lists(connection, account.name)


def open_list(
    catalogue: Catalogue, account: Account, number: int, offset: int = 0, limit: int = 0
) -> OpenList:
    dictionary = catalogue.dictionary()
    with catalogue.store.reading() as connection:
        about, keys = _own(connection, account, number), saved_lists.read_keys(connection, number)
        absences = _absences(connection, dictionary, account, keys)
        shown = keys[offset : offset + limit]
        records = read_records(connection, [key for key in shown if key not in absences])
    entries = {key: Listed(format_id(key), absences.get(key)) for key in shown}
    for each in records:
        view = view_of(dictionary, each)
        shelfmarks = list(dict.fromkeys(item.shelfmark for item in view.items if item.shelfmark))
        entries[each.key] = Listed(format_id(each.key), None, summarize(view), shelfmarks)
    return OpenList(about, list(entries.values()), [key for key in keys if key not in absences])


def create_list(catalogue: Catalogue, account: Account, name: str) -> SavedList:
    with catalogue.store.writing() as connection:
        return _create(connection, account, name)


def rename_list(catalogue: Catalogue, account: Account, number: int, name: str) -> None:
    with catalogue.store.writing() as connection:
        own = _own(connection, account, number)
        others = [e for e in saved_lists.read_lists(connection, account.name) if e != own]
        saved_lists.update_list(connection, number, name=_unused_name(name, others))


def delete_list(catalogue: Catalogue, account: Account, number: int) -> SavedList:
    with catalogue.store.writing() as connection:
        own = _own(connection, account, number)
        saved_lists.remove_list(connection, number)
    return own


def add_records(
    catalogue: Catalogue, account: Account, target: int | str, record_ids: Sequence[str]
) -> Added:
    """`target` is the number of a list, or the name of a new one."""
    if not record_ids:
        raise InvalidRequest(gettext("Tick the records that you want in the list."))
    return _add(catalogue, account, target, list(dict.fromkeys(map(key_of, record_ids))))


def add_result(
    catalogue: Catalogue, account: Account, target: int | str, request: SearchRequest
) -> Added:
    """All of it, in its order, or else nothing."""
    total, keys = ordered_keys(catalogue, replace(request, offset=0, limit=MOST_RECORDS))
    _check_room(total)
    return _add(catalogue, account, target, keys)


def remove_records(
    catalogue: Catalogue, account: Account, number: int, record_ids: Sequence[str]
) -> int:
    with catalogue.store.writing() as connection:
        _own(connection, account, number)
        if not record_ids:
            raise InvalidRequest(gettext("Tick the records that you want out of the list."))
        return saved_lists.remove_keys(connection, number, map(key_of, record_ids))


def _add(catalogue: Catalogue, account: Account, target: int | str, keys: Sequence[int]) -> Added:
    _check_room(len(keys))
    dictionary = catalogue.dictionary()
    with catalogue.store.writing() as connection:
        if isinstance(target, str):
            chosen = _create(connection, account, target)
        else:
            chosen = _own(connection, account, target)
        for key in _absences(connection, dictionary, account, keys):
            raise InvalidRequest(gettext("There is no record %(id)s.", id=format_id(key)))
        there = set(saved_lists.read_keys(connection, chosen.number))
        new = [key for key in keys if key not in there]
        _check_room(len(there) + len(new))
        saved_lists.add_keys(connection, chosen.number, new)
    return Added(chosen, len(new), len(keys) - len(new))


def _absences(
    connection: sa.Connection, dictionary: Dictionary, account: Account, keys: Sequence[int]
) -> dict[int, Absence]:
    """Whether a record still exists is not told to one who may not see its database."""
    databases = visible_databases(dictionary, "staff", account.binding_groups).values()
    permitted, existing = {each.number for each in databases}, read_technical_data(connection, keys)
    return {
        key: "deleted" if database_of(key) in permitted else "not_permitted"
        for key in keys
        if key not in existing or database_of(key) not in permitted
    }


def _own(connection: sa.Connection, account: Account, number: int) -> SavedList:
    for each in saved_lists.read_lists(connection, account.name):
        if each.number == number:
            return each
    raise NotFound(gettext("You have no list %(number)s.", number=number))


def _create(connection: sa.Connection, account: Account, name: str) -> SavedList:
    others = saved_lists.read_lists(connection, account.name)
    if len(others) >= MOST_LISTS:
        raise InvalidRequest(
            gettext("You can have at most %(most)s lists. Delete one first.", most=MOST_LISTS)
        )
    return saved_lists.add_list(connection, account.name, _unused_name(name, others))


def _unused_name(typed: str, others: Sequence[SavedList]) -> str:
    name = " ".join(unicodedata.normalize("NFC", typed).split())
    if not 0 < len(name) <= LONGEST_NAME or not is_plain(name):
        raise InvalidRequest(
            gettext(
                "Give the list a name: plain text of up to %(most)s characters.", most=LONGEST_NAME
            )
        )
    if any(each.name.casefold() == name.casefold() for each in others):
        raise Conflict(gettext("You have a list '%(name)s' already.", name=name))
    return name


def _check_room(size: int) -> None:
    if size > MOST_RECORDS:
        raise InvalidRequest(
            gettext(
                "A list holds at most %(most)s records, and this would make %(size)s. "
                "Nothing was added.",
                most=thousands(MOST_RECORDS),
                size=thousands(size),
            )
        )
