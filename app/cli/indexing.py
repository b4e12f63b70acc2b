"""mapping and rebuild."""

import click

from app.cli.terminal import counted, json_option, open_catalogue, progress_bars, say, say_json
from app.context import Catalogue
from app.errors import PanizziError
from app.jobs.rebuilds import cancel_job, rebuild
from app.jobs.status import IndexStatus, index_status, job_in_words, read_job, status_as_json
from app.store.audit import COMMAND_LINE
from app.store.jobs import Kind
from mappings.elasticsearch_mapping import compile_index


@click.command()
def mapping() -> None:
    """Write the Elasticsearch settings and mappings that the dictionary compiles to."""
    say_json(compile_index(open_catalogue().layout()))


@click.command("rebuild")
@click.option("--status", is_flag=True, help="Only show what is stale and why, and any progress.")
@click.option("--cancel", is_flag=True, help="Stop the rebuild that is under way.")
@click.option("--rollback", is_flag=True, help="Bring the previous index up to date, and use it.")
@json_option
def rebuild_command(status: bool, cancel: bool, rollback: bool, as_json: bool) -> None:
    """Build a new index from the stored records, and swap it in when it is whole.

    Searches and saves go on meanwhile. One that was interrupted goes on where it stopped.
    """
    if status + cancel + rollback > 1:
        raise click.UsageError("Give only one of --status, --cancel and --rollback.")
    catalogue, outcome = open_catalogue(), None
    if cancel:
        outcome = job_in_words(read_job(catalogue, cancel_job(catalogue, COMMAND_LINE)))
    elif not status:
        outcome = run_rebuild(catalogue, "rollback" if rollback else "rebuild")
    if as_json:
        say_json(status_as_json(index_status(catalogue)))
    elif outcome:
        say(outcome)
    else:
        _say_status(index_status(catalogue))


def run_rebuild(catalogue: Catalogue, kind: Kind = "rebuild") -> str:
    try:
        with progress_bars() as progress:
            count = rebuild(catalogue, progress, kind)
    except KeyboardInterrupt:
        raise PanizziError(
            "Interrupted. The live index is untouched. A worker or this command resumes it; "
            "'panizzi rebuild --cancel' ends it."
        ) from None
    which = "new" if kind == "rebuild" else "previous"
    return f"The {which} index is live, with {counted(count, 'record')}."


def _say_status(status: IndexStatus) -> None:
    say(f"Engine: {status.engine}. The dictionary is at version {status.dictionary_version}.")
    for label, generation in (("Live", status.live), ("Previous", status.previous)):
        if generation:
            started = f"{generation.created_at:%Y-%m-%d %H:%M} UTC"
            say(f"{label} index: from version {generation.dictionary_version}, started {started}.")
    if status.pending_changes:
        say(f"Waiting to be indexed: {counted(status.pending_changes, 'change')}.")
    if status.failure:
        say(status.failure)
    if status.stale or not status.failure:
        say("Stale, until a rebuild:" if status.stale else "No rebuild is needed.")
    for each in status.stale:
        say(f"  {each}")
    for job in status.jobs[:1]:
        say(f"Last job, a {job.kind} by {job.requested_by}: {job.state}. {job_in_words(job)}")
