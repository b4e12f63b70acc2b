"""records."""

from datetime import date
from typing import Any

import click

from app.authorities.describing import control_of
from app.catalogue.as_json import record_as_json, technical_data_as_json, version_as_json
from app.catalogue.checking import record_faults
from app.catalogue.deleting import delete_record, deleted_records, restore_record
from app.catalogue.doublets import find_doublets
from app.catalogue.history import history_of
from app.catalogue.reading import find_record
from app.catalogue.relations import relations_of
from app.catalogue.saving import Saved, restore_version, set_technical_data
from app.cli.searching import searchable_catalogue
from app.cli.terminal import json_option, open_catalogue, say, say_json
from app.search.ranges import day_or_none
from mappings.display import display_rows, summarize
from mappings.selectors import ITEM_PARTS

_record_id = click.argument("record_id", metavar="ID")


@click.group()
def records() -> None:
    """Show and check a record, see its versions, delete it or put it back."""


@records.command()
@_record_id
@json_option
def show(record_id: str, as_json: bool) -> None:
    """Show a record with its relations, items and technical data."""
    catalogue = open_catalogue()
    found = find_record(catalogue, record_id, "staff")
    if as_json:
        say_json(record_as_json(catalogue, found, "staff"))
        return
    technical, types = found.stored.technical, catalogue.dictionary().relation_types
    rows = [
        (row.profile.wording.text(), line) for row in display_rows(found.view) for line in row.lines
    ]
    for each in relations_of(catalogue, found, "staff").listed:
        rows.append(
            (
                types[each.type].wording.text(),
                " ; ".join(filter(None, [each.title, each.volume, each.id])),
            )
        )
    controlled = control_of(catalogue, found, "staff")
    rows += [
        (f"{e.tag}, {'full' if e.is_full else 'partial'} link", f"{a.heading} ; {a.id}")
        for e, a in controlled.links
    ]
    rows += [(kind.replace("_", " "), f"{a.heading} ; {a.id}") for kind, a in controlled.references]
    if own := controlled.own:
        rows.append(("vocabulary", own.vocabulary.code + ", shared" * own.technical.shared))
    for item in found.view.items:
        parts = (f"{part} {', '.join(texts)}" for part in ITEM_PARTS if (texts := item.texts(part)))
        rows.append(("Item", "; ".join(parts)))
    rows.append(("added", f"{technical.added_at:%Y-%m-%d %H:%M} UTC"))
    for name, value in technical_data_as_json(technical).items():
        rows.append((name, {True: "yes", False: "no"}.get(value, value) or "-"))
    width = max(len(label) for label, _ in rows)
    for label, text in rows:
        say(f"{label:<{width}}  {text}")
    if why := technical.why_hidden(date.today()):
        say(f"The public does not see it: {why}.")


@records.command()
@_record_id
def check(record_id: str) -> None:
    """Name what the editor would refuse in a record, and its doublets."""
    catalogue = searchable_catalogue()
    found, dictionary = find_record(catalogue, record_id, "staff"), catalogue.dictionary()
    with catalogue.store.reading() as connection:
        faults = record_faults(
            connection,
            dictionary,
            found.database,
            found.view,
            found.stored.key,
            found.stored.technical,
        )
    doublets = find_doublets(catalogue, found.database, found.stored.record, found.id)
    lines = [
        *(each.text for each in faults),
        *(f"{d.found.id} may be a doublet: it has {d.reason}." for d in doublets),
    ]
    say("\n".join(lines) or "It meets its format, and has no doublet.")


@records.command()
@_record_id
@json_option
def versions(record_id: str, as_json: bool) -> None:
    """Show a record's versions, each with its changes."""
    catalogue = open_catalogue()
    history = history_of(catalogue, find_record(catalogue, record_id, "staff"))
    if as_json:
        say_json({"versions": list(map(version_as_json, history))})
        return
    for each in history:
        stored = each.stored
        say(
            f"Version {stored.version}, {stored.changed_at:%Y-%m-%d %H:%M} UTC, {stored.changed_by}"
        )
        for change in each.changes or ():
            say(
                "\n".join(
                    f"  {sign} {line}"
                    for sign, line in (("-", change.before), ("+", change.after))
                    if line
                )
            )


@records.command("set")
@_record_id
@click.option("--bibliographic-type", help="A code of the list bibliographic_types.")
@click.option("--status", help="A code of the list statuses.")
@click.option("--opac-visible", type=bool, metavar="yes|no")
@click.option("--opac-from", metavar="DATE", help="The OPAC commencing date; '' for none.")
@click.option("--opac-until", metavar="DATE", help="The last day in the OPAC; '' for none.")
def set_command(record_id: str, **options: Any) -> None:
    """Change a record's technical data."""
    changes = {name: value for name, value in options.items() if value is not None}
    if not changes:
        raise click.UsageError("Name what to change, such as --opac-visible no.")
    for name in changes.keys() & {"opac_from", "opac_until"}:
        changes[name] = day_or_none(changes[name])
    say_saved(f"Saved {record_id}.", set_technical_data(open_catalogue(), record_id, changes))


@records.command()
@_record_id
@click.option("--for-good", is_flag=True, help="Needed where its database keeps no archive.")
def delete(record_id: str, for_good: bool) -> None:
    """Delete a record with its items."""
    catalogue = open_catalogue()
    is_archived = find_record(catalogue, record_id, "staff").database.archive
    if not is_archived and not for_good:
        raise click.UsageError(
            "Its database keeps no archive. To delete it all the same, add --for-good."
        )
    undoing = f" 'panizzi records restore {record_id}' puts it back." if is_archived else ""
    say_saved(f"Deleted {record_id}.{undoing}", delete_record(catalogue, record_id))


@records.command()
@click.option("--limit", type=click.IntRange(1, 1_000_000), default=50, show_default=True)
def deleted(limit: int) -> None:
    """List the archive, the latest first."""
    lines = [
        f"{each.id}  {each.stored.changed_at:%Y-%m-%d %H:%M} UTC, "
        f"{each.stored.changed_by}  {summarize(each.view).title or ''}"
        for each in deleted_records(open_catalogue(), limit)
    ]
    say("\n".join(lines) or "The archive is empty.")


@records.command()
@_record_id
@click.option("--version", type=int, help="An earlier version of a record that is not deleted.")
def restore(record_id: str, version: int | None) -> None:
    """Put a deleted record back, with its id; or go back to an earlier version."""
    catalogue = open_catalogue()
    saved = (
        restore_record(catalogue, record_id)
        if version is None
        else restore_version(catalogue, record_id, version)
    )
    say_saved(f"Restored {record_id}.", saved)


def say_saved(message: str, saved: Saved) -> None:
    say(message if saved.is_searchable else f"{message} Indexing is pending.")
    if not saved.is_linked:
        say("Many records wait to follow. A worker does that, or 'panizzi authorities link'.")
    if saved.also_changed:
        say(f"The link fields of {', '.join(saved.also_changed)} have followed.")
