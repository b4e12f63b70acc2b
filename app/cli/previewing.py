"""A preview as text."""

from collections.abc import Sequence

from app.cli.terminal import counted, say
from app.previewing.results import Outcome, ResultChanges, Title
from app.previewing.service import Preview
from app.previewing.terms import TermChange


def say_preview(preview: Preview) -> None:
    say(f"Changed files: {', '.join(preview.changed_files) or 'none'}.")
    say("It needs a rebuild:" if preview.needs_rebuild else "It needs no rebuild.")
    for each in preview.stale:
        say(f"  {each}")
    for change in preview.technical_data:
        say(f"{change.effect}: {counted(change.records, 'record')}, such as {change.example}.")
    if preview.sample:
        say(f"\nOn a sample of {preview.sample:,} of {counted(preview.records, 'record')}:")
        if not preview.terms:
            say("No term or heading changes.")
    for part in preview.terms:
        say(f"\n{part.kind} {part.name}, in {counted(part.records, 'record')}")
        _say_terms("appear", part.appear, part.appear_count)
        _say_terms("vanish", part.vanish, part.vanish_count)
    for result in preview.results:
        _say_result(result)
    say("\nNothing has been changed.")


def _say_terms(verb: str, terms: Sequence[TermChange], count: int) -> None:
    if terms:
        more = f"; and {count - len(terms):,} more" if count > len(terms) else ""
        say(f"  {verb}: {'; '.join(f'{each.term} ({each.records:,})' for each in terms)}{more}")


def _say_result(result: ResultChanges) -> None:
    say(f"\n{result.kind} {result.name}")
    say(f"  now:  {_total(result.before)}\n  then: {_total(result.after)}")
    if result.gained:
        _say_titles(f"gains {result.gained_count:,}", result.gained)
    if result.lost:
        _say_titles(f"loses {result.lost_count:,}", result.lost)
    if result.is_reordered and not result.gained and not result.lost:
        _say_titles("first now", result.before.first)
        _say_titles("first then", result.after.first)


def _total(outcome: Outcome) -> str:
    return outcome.refusal or counted(outcome.total or 0, "record")


def _say_titles(label: str, titles: Sequence[Title]) -> None:
    say(f"  {label}:")
    for each in titles:
        say(f"    {each.id}  {each.title or '[No title]'}")
