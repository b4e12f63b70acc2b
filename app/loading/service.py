"""Asking for loads: imports, harvests and global changes, each for real or as a test."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from analyzers.options import suggest
from analyzers.phrasing import gettext, pgettext
from app.accounts.roles import OPERATOR, Account
from app.catalogue.conversions import conversion_named
from app.context import Catalogue
from app.errors import Conflict, InvalidRequest, NotAllowed
from app.loading.finishing import require_the_same_files, run_load, scratch_catalogue
from app.loading.harvesting import described
from app.loading.inputs import fingerprint, keys_file
from app.loading.plan import options_of, plan_of, takes
from app.loading.reports import LoadReport, find_load, holding, outcomes_of, spool_file
from app.loading.sharing import files_of
from app.loading.uploads import uploaded
from app.progress import Progress, no_progress
from app.search.requests import SearchRequest
from app.search.service import matching_keys
from app.store import loads
from app.store.audit import log_action
from app.store.loads import Load, Options
from mappings.record_ids import database_of


@dataclass(frozen=True)
class Order:
    """A load that has been checked, and has no number yet."""

    names: list[str]
    options: Options
    keys: bytes | None = None
    """Of the records of a global change."""

    def as_a_test(self) -> "Order":
        return replace(self, options=replace(self.options, is_test=True))


def import_order(
    catalogue: Catalogue,
    paths: Sequence[Path],
    *,
    profile: str | None = None,
    by: Account = OPERATOR,
    upload: str = "",
    **settings: Any,
) -> Order:
    """`settings` are a load profile's, and go before those of `profile`."""
    options = replace(
        options_of("import", by, profile, settings),
        paths=[os.fsencode(each.absolute()) for each in paths],
        fingerprints=list(map(fingerprint, paths)),
        upload=upload,
    )
    plan_of(catalogue.dictionary(), options)
    names = (each.name if upload else each for each in paths)
    return Order([os.fsencode(each).decode(errors="replace") for each in names], options)


def harvest_order(
    catalogue: Catalogue, profile: str, *, by: Account = OPERATOR, from_the_start: bool = False
) -> Order:
    dictionary = catalogue.dictionary()
    harvests = {n: p.harvest for n, p in dictionary.load_profiles.items() if p.harvest}
    if profile not in harvests:
        raise InvalidRequest(
            gettext(
                "No load profile '%(profile)s' has a harvest. %(fix)s",
                profile=profile,
                fix=suggest(profile, harvests),
            )
        )
    options = replace(options_of("harvest", by, profile, {}), from_the_start=from_the_start)
    plan_of(dictionary, options)
    return Order([described(harvests[profile])], options)


def change_order(
    catalogue: Catalogue, request: SearchRequest, conversion: str, *, by: Account = OPERATOR
) -> Order:
    """For the records that the search finds now."""
    dictionary = catalogue.dictionary()
    profile = conversion_named(dictionary, conversion)
    options = options_of("change", by, None, {"conversion": conversion})
    if not profile.is_a_change:
        raise InvalidRequest(
            gettext(
                "'%(conversion)s' is no global change: that has 'copy_all: true', "
                "and the same format in 'from' and 'to'.",
                conversion=conversion,
            )
        )
    keys = list(matching_keys(catalogue, request))
    for number in sorted({database_of(key) for key in keys}):
        database = dictionary.database_numbered(number)
        if database and not takes(dictionary, database, profile.source_format):
            raise InvalidRequest(
                gettext(
                    "'%(conversion)s' is for %(source)s, "
                    "and the search finds records in %(database)s, which is in %(format)s. "
                    "Name one database.",
                    conversion=conversion,
                    source=profile.source_format,
                    database=database.wording.text(),
                    format=database.format,
                )
            )
    name = f"{conversion} over '{request.query}'" if request.query.strip() else conversion
    return Order([name], options, keys_file(keys))


def order_as_tested(catalogue: Catalogue, number: int, by: Account) -> Order:
    """The real load for a test that `by` has run: the same file or records, and settings."""
    load = find_load(catalogue, number, by)
    tested = load.options
    if not tested.is_test or load.state != "finished" or tested.actor != by.name:
        raise Conflict(gettext("Load %(number)s is no finished test of yours.", number=number))
    if tested.kind != "import" and not by.may_act_as("manager"):
        raise NotAllowed(gettext("Only a manager may harvest, or make a global change."))
    if tested.kind == "harvest":
        return harvest_order(catalogue, tested.profile or "", by=by)
    if tested.kind == "import":
        path, settings = uploaded(catalogue, tested.upload, by), tested.settings
        return import_order(
            catalogue, [path], profile=tested.profile, by=by, upload=tested.upload, **settings
        )
    changed = (each.key for each in outcomes_of(catalogue, number, action="updated"))
    options = options_of("change", by, None, tested.settings)
    return Order(load.files, options, keys_file(filter(None, changed)))


def place_order(catalogue: Catalogue, order: Order, *, in_background: bool = False) -> int:
    options = order.options
    with catalogue.store.writing() as connection:
        if options.kind == "harvest" and not options.is_test:
            for other in loads.harvests_of(connection, options.profile or ""):
                if not other.finished_at and not other.options.is_test:
                    raise Conflict(
                        gettext(
                            "Load %(number)s of this harvest is not finished. Wait for it, "
                            "resume it or undo it.",
                            number=other.number,
                        )
                    )
        number = loads.add_load(connection, order.names, options, in_background=in_background)
        path = spool_file(catalogue.settings.data, number)
        path.unlink(missing_ok=True)
        if order.keys is not None:
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(order.keys)
            files_of(catalogue).share(path, connection=connection)
            options = replace(options, paths=[os.fsencode(path)], fingerprints=[fingerprint(path)])
            loads.update_load(connection, number, options=options)
        if not options.is_test:
            log_action(connection, options.actor, f"started load {number}")
    return number


def carry_out(catalogue: Catalogue, order: Order, progress: Progress = no_progress) -> LoadReport:
    """In this process. Neither a bad record nor a bad file stops the rest; the report names them.

    Where the engine fails, the records are stored all the same and the report says so.
    """
    with holding(catalogue, place_order(catalogue, order)) as load:
        return run_load(catalogue, load, progress)


@contextmanager
def tried(
    catalogue: Catalogue, order: Order, progress: Progress = no_progress
) -> Iterator[tuple[Catalogue, LoadReport]]:
    """A test load that leaves no trace. Its outcomes are in the catalogue that this gives."""
    with scratch_catalogue() as scratch:
        load = find_load(scratch, place_order(scratch, order.as_a_test()))
        yield scratch, run_load(catalogue, load, progress, scratch)


def import_files(
    catalogue: Catalogue, paths: Sequence[Path], *, progress: Progress = no_progress, **options: Any
) -> LoadReport:
    return carry_out(catalogue, import_order(catalogue, paths, **options), progress)


def resume_load(catalogue: Catalogue, number: int, progress: Progress = no_progress) -> LoadReport:
    """In this process."""
    with holding(catalogue, number) as load:
        _require_resumable(catalogue, load)
        with catalogue.store.writing() as connection:
            loads.update_load(connection, number, in_background=False, is_stopping=False)
        return run_load(catalogue, load._replace(in_background=False), progress)


def request_resuming(catalogue: Catalogue, number: int, by: Account) -> None:
    with holding(catalogue, number, by) as load, catalogue.store.writing() as connection:
        _require_resumable(catalogue, load)
        changes = {"state": "queued", "in_background": True, "is_stopping": False, "message": ""}
        loads.update_load(connection, number, **changes)


def stop_load(catalogue: Catalogue, number: int, by: Account = OPERATOR) -> None:
    """After the batch that it is at."""
    state = find_load(catalogue, number, by).state
    if state not in ("queued", "running"):
        raise Conflict(
            gettext(
                "Load %(number)s is not running: it is %(state)s.",
                number=number,
                state=_state_in_words(state),
            )
        )
    with catalogue.store.writing() as connection:
        loads.update_load(connection, number, is_stopping=True)


def _require_resumable(catalogue: Catalogue, load: Load) -> None:
    if load.state not in ("queued", "running", "stopped"):
        raise Conflict(
            gettext(
                "Load %(number)s is %(state)s, so there is nothing to resume.",
                number=load.number,
                state=_state_in_words(load.state),
            )
        )
    require_the_same_files(catalogue, load)
    plan_of(catalogue.dictionary(), load.options)


def _state_in_words(state: loads.State) -> str:
    return {
        "queued": pgettext("the load is", "queued"),
        "running": pgettext("the load is", "running"),
        "interrupted": pgettext("the load is", "interrupted"),
        "stopped": pgettext("the load is", "stopped"),
        "finished": pgettext("the load is", "finished"),
        "undoing": pgettext("the load is", "undoing"),
        "undone": pgettext("the load is", "undone"),
    }[state]
