"""Loads and their outcomes in words."""

from analyzers.phrasing import gettext, gettext_noop, ngettext, thousands
from app.store.load_outcomes import Outcome
from app.store.loads import Load
from mappings.record_ids import format_id

# A load stores its task, and the reasons for its outcomes, in English.
_READING = "Reading "
_TASKS = {
    "Harvesting": gettext_noop("Records are being harvested."),
    "Making links": gettext_noop("Links are being made."),
    "Undoing": gettext_noop("Records are being put back."),
}
_USUAL_REASONS = {
    gettext_noop("It is stored like this already."),
    gettext_noop("It was loaded like this before, and has been edited since."),
    gettext_noop("It is not in the catalogue."),
}


def load_in_words(load: Load) -> str:
    """What it is doing, or else what it has done."""
    if not load.is_at_work:
        return counts_in_words(load)
    if load.state == "queued":
        return gettext("Waiting for a worker.")
    if load.state == "undoing":
        return gettext(_TASKS["Undoing"])
    task = load.progress[0]
    if task.startswith(_READING):
        doing = gettext("Reading %(file)s.", file=task.removeprefix(_READING))
    else:
        doing = gettext(_TASKS[task]) if task in _TASKS else gettext("Under way.")
    return f"{doing} {counts_in_words(load)}"


def counts_in_words(load: Load) -> str:
    counts = load.counts
    values = {name: thousands(count) for name, count in vars(counts).items()}
    values["read"] = ngettext("%(count)s record read", "%(count)s records read", counts.read)
    values["warnings"] = ngettext("%(count)s warning", "%(count)s warnings", counts.warnings)
    if counts.deleted:
        return gettext(
            "%(read)s; %(created)s created, %(updated)s updated, %(skipped)s skipped, "
            "%(rejected)s rejected, %(deleted)s deleted; %(warnings)s.",
            **values,
        )
    return gettext(
        "%(read)s; %(created)s created, %(updated)s updated, %(skipped)s skipped, "
        "%(rejected)s rejected; %(warnings)s.",
        **values,
    )


def outcome_in_words(outcome: Outcome) -> str:
    reason = gettext(outcome.reason) if outcome.reason in _USUAL_REASONS else outcome.reason
    return f"{_verdict(outcome)} {reason}".strip()


def _verdict(outcome: Outcome) -> str:
    record_id = format_id(outcome.key) if outcome.key else ""
    rule = "" if outcome.matched_by == "id" else outcome.matched_by.replace("_", " ")
    match outcome.action:
        case "created":
            return gettext("Would be created as %(id)s.", id=record_id)
        case "updated" if rule:
            return gettext("Would update %(id)s, matched by %(rule)s.", id=record_id, rule=rule)
        case "updated":
            return gettext("Would update %(id)s.", id=record_id)
        case "deleted" if outcome.reason:
            return gettext("The repository has deleted it.")
        case "deleted":
            return gettext("The repository has deleted it. %(id)s would go too.", id=record_id)
        case "skipped" if record_id and rule:
            return gettext("Would leave %(id)s, matched by %(rule)s.", id=record_id, rule=rule)
        case "skipped" if record_id:
            return gettext("Would leave %(id)s.", id=record_id)
        case "skipped":
            return gettext("Would be skipped.")
        case "rejected":
            return gettext("Would be rejected.")
