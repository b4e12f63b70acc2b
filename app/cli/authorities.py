"""authorities."""

from dataclasses import asdict
from typing import Any

import click

from app.authorities.dry_run import planned_corrections
from app.authorities.merging import copy_to_local, merge_authorities
from app.authorities.tasks import KINDS, dismiss_task, list_tasks, resolve_task, tasks_as_json
from app.cli.records import say_saved
from app.cli.searching import catch_up_visibly
from app.cli.terminal import (
    counted,
    json_option,
    open_catalogue,
    progress_bars,
    say,
    say_json,
    warn,
)
from app.errors import PanizziError
from app.jobs.linking import REPORTED, cancel_linking, failed_records, run_linking
from app.store.audit import COMMAND_LINE
from app.store.authorities import count_by_vocabulary
from app.store.jobs import Kind


@click.group()
def authorities() -> None:
    """Link headings to authorities, correct them, and work through the task list."""


@authorities.command()
@json_option
def link(as_json: bool) -> None:
    """Link every record's headings, and retry the records that failed."""
    _run("link", as_json)


@authorities.command()
@click.option("--dry-run", is_flag=True, help="Only show what would change.")
@json_option
def correct(dry_run: bool, as_json: bool) -> None:
    """Give every linked field its preferred heading. Each change is a version."""
    if not dry_run:
        _run("correct", as_json)
        return
    planned = planned_corrections(open_catalogue())
    if as_json:
        say_json({"corrections": list(map(asdict, planned))})
        return
    count = 0
    for each in planned:
        count += not each.obstacle
        outcome = (
            f"! {each.obstacle}"
            if each.obstacle
            else f"+ {each.after or '(it goes, as a duplicate)'}"
        )
        say(f"{each.record}\n  - {each.before}\n  {outcome}")
    say(f"{counted(count, 'field')} would be corrected. Nothing has been changed.")


@authorities.command()
def cancel() -> None:
    """End the link or correct job that is under way."""
    say(f"Job {cancel_linking(open_catalogue(), COMMAND_LINE)} is cancelled.")


@authorities.command()
@click.option("--kind", type=click.Choice(list(KINDS)))
@click.option("--database", help="Only for records of this database.")
@click.option("--text", default="", help="Only for fields with this text.")
@click.option("--offset", type=click.IntRange(0, 10**9), default=0)
@click.option("--limit", type=click.IntRange(1, 1_000_000), default=50, show_default=True)
@json_option
def tasks(as_json: bool, **options: Any) -> None:
    """List what needs a person, the oldest first."""
    found = list_tasks(open_catalogue(), **options)
    if as_json:
        say_json(tasks_as_json(found))
        return
    say(f"{counted(found.total, 'task')}.")
    for each in found.tasks:
        say(f"\n{each.number}  {KINDS[each.kind]}, in {each.record}: {each.field}\n  {each.detail}")
        for option in each.options:
            say(
                f"  resolve {each.number} {option.authority} --form {option.form}  "
                f"({option.heading})"
            )


@authorities.command()
@click.argument("number", type=int)
@click.argument("authority_id", metavar="ID")
@click.option("--form", type=int, help="Which of its preferred headings, from 0.")
def resolve(number: int, authority_id: str, form: int | None) -> None:
    """Give the field of task NUMBER the heading and id of the authority ID."""
    say_saved("Resolved.", resolve_task(open_catalogue(), number, authority_id, form))


@authorities.command()
@click.argument("number", type=int)
def dismiss(number: int) -> None:
    """Close task NUMBER, and leave its field as it is."""
    dismiss_task(open_catalogue(), number)
    say("Dismissed.")


@authorities.command()
@click.argument("gone", metavar="ID")
@click.argument("kept", metavar="INTO")
def merge(gone: str, kept: str) -> None:
    """Delete the authority ID, and give its headings and records to INTO."""
    say_saved(f"Merged {gone} into {kept}.", merge_authorities(open_catalogue(), gone, kept))


@authorities.command()
@click.argument("record_id", metavar="ID")
def copy(record_id: str) -> None:
    """Make a local copy of a shared authority, which takes over its records."""
    saved = copy_to_local(open_catalogue(), record_id)
    say_saved(f"The local copy is {saved.id}.", saved)


@authorities.command()
def vocabularies() -> None:
    """List the vocabularies that have records."""
    catalogue = open_catalogue()
    settings = catalogue.dictionary().authority_control
    with catalogue.store.reading() as connection:
        counts = count_by_vocabulary(connection)
    lines = (
        f"{n:>9,}  {code:<10} {settings.vocabulary(code).wording.text()}"
        for code, n in sorted(counts.items())
    )
    say("\n".join(lines) or "There are no authorities.")


def _run(kind: Kind, as_json: bool) -> None:
    catalogue = open_catalogue()
    try:
        with progress_bars() as progress:
            job = run_linking(catalogue, kind, progress)
    except KeyboardInterrupt:
        raise PanizziError(
            "Interrupted. A worker or this command resumes it; "
            "'panizzi authorities cancel' ends it."
        ) from None
    if as_json:
        say_json({name: job.report.get(name, 0) for name in REPORTED})
    else:
        say(job.message)
    for record_id, why in list(failed_records(catalogue).items())[:20]:
        warn(f"{record_id} waits for the next job: {why}")
    catch_up_visibly(catalogue, patience=0)
