"""A load's report, for a terminal or as JSON."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

import click

from app.authorities.tasks import list_tasks
from app.cli.terminal import say, say_json, warn
from app.context import Catalogue
from app.loading.reports import LoadReport, outcomes_of, place_of
from app.loading.wording import counts_in_words, outcome_in_words
from app.store.load_outcomes import Outcome
from app.store.loads import Load, Message
from importers import marc_in_json
from mappings.differences import differences
from mappings.field_text import line_of
from mappings.record_ids import format_id

_MOST_GROUPS = 15


def say_report(catalogue: Catalogue, report: LoadReport, *, as_json: bool) -> None:
    load = report.load
    if as_json:
        say_json(as_json_of(report, report.messages) | {"indexed": report.is_indexed})
    else:
        _say_summary(report)
        if total := list_tasks(catalogue, limit=0).total:
            say(f"Open in the task list: {total:,}. See 'panizzi authorities tasks'.")
        if load.state == "stopped":
            say(f"{load.message} To go on: panizzi loads resume {load.number}")
    _warn_of_failures(report)


def say_outcomes(
    catalogue: Catalogue, report: LoadReport, *, in_full: bool, as_json: bool, number: int | None
) -> None:
    """Of a test load. `number` is None for one that is not kept."""
    load = report.load
    if as_json:
        # A record at a time, as there may be a million.
        head = json.dumps(
            as_json_of(report, report.messages) | {"load": number}, ensure_ascii=False
        )
        click.echo(f'{head[:-1]}, "records": ['.encode(errors="replace"), nl=False)
        for count, each in enumerate(outcomes_of(catalogue, load.number)):
            text = json.dumps(_outcome_as_json(load, each), ensure_ascii=False)
            click.echo(f"{',' * bool(count)}\n{text}".encode(errors="replace"), nl=False)
        click.echo("]}")
    else:
        for each in outcomes_of(catalogue, load.number):
            _say_outcome(load, each, in_full=in_full)
        for message in report.messages:
            if message.kind == "warning" and not message.record_number:
                say(line_of_message(load, message))
        say(f"Test load: {counts_in_words(load)} Nothing was written. {load.message}".strip())
    _warn_of_failures(report)


def headline(load: Load) -> str:
    state = "" if load.state == "finished" else f" ({load.state})"
    return f"{load.title}{state}: {counts_in_words(load)}"


def line_of_message(load: Load, message: Message) -> str:
    return message.text if message.kind == "kept" else f"{place_of(load, message)}: {message.text}"


def say_reject_files(report: LoadReport) -> None:
    for path in report.reject_files:
        say(f"Rejected records are kept in {path}")


def as_json_of(report: LoadReport, messages: Sequence[Message]) -> dict[str, Any]:
    load = report.load
    return {
        "load": load.number,
        "state": load.state,
        "read": load.counts.read,
        **asdict(load.counts),
        "messages": [{"kind": m.kind, **_place_as_json(load, m), "text": m.text} for m in messages],
        "reject_files": list(map(str, report.reject_files)),
    }


def _place_as_json(load: Load, about: Message | Outcome) -> dict[str, Any]:
    is_of_a_file = load.options.kind == "import"
    changed = load.options.kind == "change" and about.byte_offset
    return {
        "file": load.files[about.file],
        **({"part": about.part} if about.part else {}),
        "record": about.record_number,
        "offset": about.byte_offset if is_of_a_file else None,
        **({"id": format_id(changed)} if changed else {}),
    }


def _outcome_as_json(load: Load, outcome: Outcome) -> dict[str, Any]:
    return {
        **_place_as_json(load, outcome),
        "action": outcome.action,
        "matched": format_id(outcome.key) if outcome.key and outcome.before else None,
        "matched_by": outcome.matched_by or None,
        "reason": outcome.reason or None,
        "warnings": outcome.warnings,
        "violations": outcome.violations,
        "result": outcome.after and marc_in_json(outcome.after),
    }


def _say_outcome(load: Load, outcome: Outcome, *, in_full: bool) -> None:
    is_unremarkable = load.options.kind == "change" and outcome.action == "skipped"
    if is_unremarkable and not outcome.warnings:
        return
    say(f"{place_of(load, outcome)}: {outcome_in_words(outcome)}")
    for text in (*outcome.warnings, *outcome.violations):
        say(f"  ! {text}")
    if outcome.after and in_full:
        say(
            "\n".join(
                f"    {line}"
                for line in (f"LDR {outcome.after.leader}", *map(line_of, outcome.after.fields))
            )
        )
    elif outcome.after and outcome.before:
        for each in differences(outcome.before, outcome.after):
            lines = ((sign, line) for sign, line in (("-", each.before), ("+", each.after)) if line)
            say("\n".join(f"  {sign} {line}" for sign, line in lines))


def _say_summary(report: LoadReport) -> None:
    say(headline(report.load))
    groups = [group for group in report.groups if group.first.kind != "unreadable"]
    for group in groups[:_MOST_GROUPS]:
        more = f" (and {group.count - 1:,} like it)" if group.count > 1 else ""
        say(f"  {group.first.kind}: {line_of_message(report.load, group.first)}{more}")
    if len(groups) > _MOST_GROUPS or any(group.count > 1 for group in groups):
        say(f"For every message: panizzi loads report {report.load.number}")
    if added := [f"{name} {count:,}" for name, count in report.listed_codes.items()]:
        say(f"Codes added to the dictionary's items.yaml: {', '.join(added)}.")
    say_reject_files(report)


def _warn_of_failures(report: LoadReport) -> None:
    for message in report.messages:
        if message.kind == "unreadable":
            warn(f"Error: {line_of_message(report.load, message)}")
    if report.indexing_error:
        warn(f"Error: the records are stored, but indexing is pending. {report.indexing_error}")
