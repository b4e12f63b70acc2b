"""records."""

from datetime import date
from typing import Any

import click

from app.catalogue.as_json import record_as_json, technical_data_as_json
from app.catalogue.reading import find_record
from app.catalogue.saving import delete_record, restore_record, set_technical_data
from app.cli.terminal import json_option, open_catalogue, say, say_json
from app.search.ranges import day_or_none
from mappings.display import display_rows
from mappings.selectors import ITEM_PARTS

_record_id = click.argument("record_id", metavar="ID")


@click.group()
def records() -> None:
    """Show a record, set its technical data, delete it or put it back."""


@records.command()
@_record_id
@json_option
def show(record_id: str, as_json: bool) -> None:
    """Show a record with its items and technical data."""
    found = find_record(open_catalogue(), record_id, "staff")
    if as_json:
        say_json(record_as_json(found, "staff"))
        return
    technical = found.stored.technical
    rows = [
        (row.field.wording.text(), line) for row in display_rows(found.view) for line in row.lines
    ]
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
    _say_saved(f"Saved {record_id}.", set_technical_data(open_catalogue(), record_id, changes))


@records.command()
@_record_id
def delete(record_id: str) -> None:
    """Delete a record with its items."""
    message = f"Deleted {record_id}. 'panizzi records restore {record_id}' puts it back."
    _say_saved(message, delete_record(open_catalogue(), record_id))


@records.command()
@_record_id
def restore(record_id: str) -> None:
    """Put a deleted record back, with its id."""
    _say_saved(f"Restored {record_id}.", restore_record(open_catalogue(), record_id))


def _say_saved(message: str, is_searchable: bool) -> None:
    say(message if is_searchable else f"{message} Indexing is pending.")
