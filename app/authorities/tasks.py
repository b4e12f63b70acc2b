"""The task list, and resolving a task in one step."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import sqlalchemy as sa

from analyzers.options import is_plain, suggest
from analyzers.phrasing import gettext, gettext_noop
from app.accounts.roles import OPERATOR, Account
from app.authorities.checking import matched_uses
from app.authorities.choosing import chosen_field
from app.authorities.finding import as_authority, digest, read_authorities
from app.authorities.task_details import translated_detail
from app.catalogue.databases import choose_databases, require, visible_databases
from app.catalogue.reading import find_in
from app.catalogue.saving import Saved, settled, to_change
from app.catalogue.writing import rewrite
from app.context import Catalogue
from app.errors import Conflict, InvalidRequest, NotFound
from app.store import tasks
from app.store.audit import log_action
from app.store.tasks import Task
from mappings.record import Record
from mappings.record_ids import database_of, format_id

KINDS: Mapping[str, str] = {
    "ambiguous": gettext_noop("Ambiguous match"),
    "several_preferred": gettext_noop("Several preferred terms"),
    "no_preferred": gettext_noop("No preferred term in its language"),
    "deleted_authority": gettext_noop("Deleted authority"),
    "changed_id": gettext_noop("Changed id"),
    "unmatched": gettext_noop("No authority"),
    "near_match": gettext_noop("Near match"),
}


class Option(NamedTuple):
    authority: str
    form: int
    heading: str


@dataclass(frozen=True)
class OpenTask:
    number: int
    kind: str
    record: str
    field: str
    detail: str
    options: Sequence[Option]


@dataclass(frozen=True)
class TaskList:
    counts: Mapping[str, int]
    """By kind, whichever kind was asked for."""
    total: int
    tasks: Sequence[OpenTask]


def list_tasks(
    catalogue: Catalogue,
    kind: str | None = None,
    database: str | None = None,
    text: str = "",
    offset: int = 0,
    limit: int = 50,
    *,
    by: Account = OPERATOR,
) -> TaskList:
    dictionary = catalogue.dictionary()
    if kind and kind not in KINDS:
        raise InvalidRequest(
            gettext(
                "There is no kind of task '%(kind)s'. %(fix)s", kind=kind, fix=suggest(kind, KINDS)
            )
        )
    if not is_plain(text) or len(text) > 200:
        raise InvalidRequest(gettext("Filter by at most 200 characters of plain text."))
    visible = [d.number for d in visible_databases(dictionary, "staff", by.binding_groups).values()]
    chosen = (
        [d.number for d in choose_databases(dictionary, "staff", database, by.binding_groups)]
        if database
        else visible
    )
    with catalogue.store.reading() as connection:
        counts, found = tasks.open_tasks(connection, chosen, text, kind, offset, limit)
        keys = {key for each in found for key in each.authorities if database_of(key) in visible}
        known = read_authorities(connection, dictionary, keys)

    def described(task: Task) -> OpenTask:
        options = [
            Option(known[key].id, number, known[key].shown(form))
            for key in task.authorities
            if key in known
            for number, form in enumerate(known[key].preferred)
        ]
        return OpenTask(
            task.number,
            task.kind,
            format_id(task.record_key),
            task.heading,
            translated_detail(task.detail),
            options,
        )

    return TaskList(
        counts, counts.get(kind, 0) if kind else sum(counts.values()), list(map(described, found))
    )


def tasks_as_json(found: TaskList) -> dict[str, Any]:
    described = [
        vars(each) | {"options": [o._asdict() for o in each.options]} for each in found.tasks
    ]
    return {"total": found.total, "counts": found.counts, "tasks": described}


def resolve_task(
    catalogue: Catalogue,
    number: int,
    authority_id: str,
    form: int | None = None,
    *,
    by: Account = OPERATOR,
) -> Saved:
    """The field gets that authority's preferred heading and id."""
    dictionary = catalogue.dictionary()
    with catalogue.store.writing() as connection:
        task = _open(connection, number)
        found = to_change(connection, dictionary, format_id(task.record_key), "update", None, by)
        stored, fields = found.stored, list(found.stored.record.fields)
        for use, _ in matched_uses(
            connection, dictionary, stored.key, stored.record, as_authority(dictionary, stored)
        ):
            if digest(use.fingerprint) == task.fingerprint:
                fields[use.place] = chosen_field(
                    connection, dictionary, stored.key, use, authority_id, form, by
                )
        if fields == stored.record.fields:
            raise Conflict(
                gettext("That changes nothing in record %(id)s. Dismiss the task.", id=found.id)
            )
        rewrite(connection, dictionary, stored, Record(stored.record.leader, fields), by.name)
        log_action(connection, by.name, f"linked a heading of record {found.id} to {authority_id}")
    return settled(catalogue, found.id)


def dismiss_task(catalogue: Catalogue, number: int, *, by: Account = OPERATOR) -> None:
    """It does not come back while its field and its cause stay the same."""
    dictionary = catalogue.dictionary()
    with catalogue.store.writing() as connection:
        record_id = format_id(_open(connection, number).record_key)
        require(
            find_in(connection, dictionary, record_id, "staff", by.binding_groups).database,
            "update",
            by,
        )
        tasks.dismiss(connection, number)
        log_action(connection, by.name, f"dismissed a task of record {record_id}")


def _open(connection: sa.Connection, number: int) -> Task:
    if not 0 < number < 2**31 or not (task := tasks.open_task(connection, number)):
        raise NotFound(gettext("There is no open task %(number)s.", number=number))
    return task
