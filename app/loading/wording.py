"""Loads and their outcomes in words."""

from app.store.load_outcomes import Outcome
from app.store.loads import Load
from mappings.record_ids import format_id


def counts_in_words(load: Load) -> str:
    counts = load.counts
    deleted = f", {counts.deleted:,} deleted" if counts.deleted else ""
    return (
        f"{counts.read:,} record{'s' * (counts.read != 1)} read; {counts.created:,} created, "
        f"{counts.updated:,} updated, {counts.skipped:,} skipped, {counts.rejected:,} rejected"
        f"{deleted}; {counts.warnings:,} warning{'s' * (counts.warnings != 1)}."
    )


def outcome_in_words(outcome: Outcome) -> str:
    record_id = format_id(outcome.key) if outcome.key else ""
    rule = outcome.matched_by.replace("_", " ")
    matched = f"{record_id}{f', matched by {rule}' * (rule not in ('', 'id'))}"
    if outcome.action == "created":
        return f"Would be created as {record_id}."
    if outcome.action == "updated":
        return f"Would update {matched}. {outcome.reason}".strip()
    if outcome.action == "deleted":
        return f"The repository has deleted it. {outcome.reason or f'{record_id} would go too.'}"
    if outcome.action == "skipped" and record_id:
        return f"Would leave {matched}. {outcome.reason}"
    return f"Would be {outcome.action}. {outcome.reason}"
