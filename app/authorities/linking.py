"""Linking a batch of records, and correcting them, in the caller's transaction."""

import logging
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

import sqlalchemy as sa

from app.authorities import task_details
from app.authorities.creating import create_authority
from app.authorities.finding import as_authority, digest, known_for, redirects_in, uses_of
from app.authorities.planning import Plan, matches_of
from app.catalogue.writing import rewrite_all
from app.store import authorities, heading_links, load_journal, tasks
from app.store.heading_links import HeadingLink
from app.store.records import StoredRecord, log_again, read_records
from app.store.tasks import Task
from mappings.authorities.matching import Match, Matcher
from mappings.authorities.uses import Use
from mappings.dictionary.model import Dictionary
from mappings.record import Record
from mappings.record_ids import database_of

ACTOR = "(authority control)"

_UNTIL_DISMISSED = ("changed_id", "near_match")

log = logging.getLogger(__name__)


class Linking:
    """`correct` is by record: True, False, or None for as the dictionary says."""

    def __init__(
        self, connection: sa.Connection, dictionary: Dictionary, correct: Mapping[int, bool | None]
    ) -> None:
        self._connection, self._dictionary, self._correct = connection, dictionary, correct
        self._databases = {each.number: each for each in dictionary.databases.values()}
        self._records = [
            e
            for e in read_records(connection, list(correct))
            if database_of(e.key) in self._databases
        ]
        self._uses = {each.key: self._uses_of(each, each.record) for each in self._records}
        self._had = heading_links.links_from(connection, correct)
        names = {name for uses in self._uses.values() for use in uses for name in use.names}
        linked = {link.authority_key for links in self._had.values() for link in links}
        self._known = known_for(connection, dictionary, names, linked)
        self._created: dict[int, int] = {}
        """New authorities, each with the record that it was made for."""
        self.counts: Counter[str] = Counter()
        self.failures: dict[int, str] = {}

    def plans(self, *, creating: bool = False) -> Iterator[tuple[StoredRecord, Plan]]:
        for stored in self._records:
            try:
                plan = self._plan(stored, creating=creating)
            except sa.exc.SQLAlchemyError:
                raise
            except Exception as error:
                # One odd record must not hold up all that are queued behind it.
                log.exception("Linking a record failed.")
                self.failures[stored.key] = repr(error)
            else:
                yield stored, plan

    def run(self) -> set[int]:
        """Gives the authorities whose dependents are to be queued."""
        connection, plans = self._connection, list(self.plans(creating=True))
        revisions = authorities.read_states(connection, self._known.by_key)
        links: dict[int, list[HeadingLink]] = {
            key: [] for key in self._correct if key not in self._uses
        }
        wants: dict[int, set[int]] = {key: set() for key in links}
        raised: dict[int, list[Task]] = {key: [] for key in links}
        corrected: list[tuple[StoredRecord, Record]] = []
        for stored, plan in plans:
            uses = {use.place: use for use in self._uses[stored.key]}
            if plan.changes:
                record, places = plan.corrected_record()
                corrected.append((stored, record))
                self.counts["corrected"] += len(plan.changes)
                after = {use.place: use for use in self._uses_of(stored, record)}
                uses = {old: after[places[old]] for old in uses if places.get(old) in after}
            links[stored.key] = [
                _link(stored.key, use, match, revisions.get(match.authority.key, (0, 0))[1])
                for place, use in uses.items()
                if (match := plan.matches[place]).authority
            ]
            self.counts.update(plan.matches[place].state(use) for place, use in uses.items())
            wants[stored.key] = {digest(name) for use in uses.values() for name in use.stems}
            raised[stored.key] = plan.tasks(uses)
            self._uses[stored.key] = list(uses.values())
        changed = {key: new for key, new in links.items() if new != self._had.get(key, [])}
        heading_links.replace_links(connection, changed)
        heading_links.keep_wants(connection, wants)
        self._keep_tasks(raised, links)
        self._rewrite(corrected, links)
        log_again(
            connection,
            {
                k
                for k, new in changed.items()
                if k in self._uses and _indexed(new) != _indexed(self._had.get(k, []))
            }
            - {s.key for s, _ in corrected},
        )
        self.counts["records"] += len(plans)
        self.counts["changed"] += len(changed.keys() | {stored.key for stored, _ in corrected})
        redirects = (
            set(redirects_in(link for key in changed for link in each.get(key, [])))
            for each in (self._had, links)
        )
        return {key for pair in next(redirects) ^ next(redirects) for key in pair}

    def _rewrite(
        self,
        corrected: Sequence[tuple[StoredRecord, Record]],
        links: Mapping[int, Sequence[HeadingLink]],
    ) -> None:
        """What a load has caused is noted as its own, so that undoing it undoes this too."""
        causes = {key: [source] for key, source in self._created.items()}
        for stored, _ in corrected:
            linked = [e.authority_key for e in (*self._had.get(stored.key, ()), *links[stored.key])]
            referring = (source for source, to in self._known.redirects.items() if to in linked)
            causes[stored.key] = [stored.key, *linked, *referring]
        open_loads = load_journal.open_loads_of(
            self._connection, {k for e in causes.values() for k in e}
        )
        by_load = {
            key: max(found)
            for key, each in causes.items()
            if (found := [open_loads[cause] for cause in each if cause in open_loads])
        }
        before = load_journal.snapshots(self._connection, by_load.keys() - self._created.keys())
        rewrite_all(self._connection, self._dictionary, corrected, ACTOR)
        load_journal.note_written(self._connection, by_load, before)

    def _plan(self, stored: StoredRecord, *, creating: bool) -> Plan:
        key, dictionary, uses = stored.key, self._dictionary, self._uses[stored.key]
        had, correct = self._had.get(key, []), self._correct[key]
        correct = (dictionary.authority_control.correction or None) if correct is None else correct
        plan = Plan(dictionary, key, stored.record, False if stored.technical.shared else correct)
        linked = {each.fingerprint: each.authority_key for each in had}
        for use, match in zip(
            uses, matches_of(dictionary, self._known, key, uses, had), strict=True
        ):
            gone = linked.get(digest(use.fingerprint)) if linked and not match.authority else None
            if still := self._known.by_key.get(gone or 0):
                gone = None if Matcher(dictionary, self._known, key, use).fits(still.kind) else gone
            if (
                creating
                and use.rule.unmatched == "create"
                and not (match.authority or match.candidates or gone)
            ):
                match = self._created_for(plan, use)
            plan.add(use, match, gone)
        plan.drop_twins()
        database = self._databases[database_of(key)]
        if plan.changes and not database.changes_allowed:
            self.failures[key] = f"The database {database.wording.en} allows no changes."
            self._correct = {**self._correct, key: False}
            return self._plan(stored, creating=False)
        return plan

    def _created_for(self, plan: Plan, use: Use) -> Match:
        # An earlier field of the record may have made it.
        [match] = matches_of(self._dictionary, self._known, plan.key, [use], [])
        is_dismissed = any(
            t.kind == "deleted_authority" and t.fingerprint == digest(use.fingerprint)
            for t in tasks.tasks_of(self._connection, [plan.key]).get(plan.key, ())
        )
        if match.authority or match.candidates or is_dismissed:
            return match
        made = create_authority(self._connection, self._dictionary, plan.key, use, ACTOR)
        if not made:
            plan.raised.append(
                (
                    use.place,
                    "unmatched",
                    task_details.NONE_MADE,
                    [],
                )
            )
            return match
        authority, near = made
        self.counts["created"] += 1
        self._created[authority.key] = plan.key
        self._known.by_key[authority.key] = authority
        self._known.by_name.setdefault(use.heading.name(0), []).append(authority)
        if near:
            plan.raised.append(
                (
                    use.place,
                    "near_match",
                    task_details.MADE_A_NEAR_MATCH % {"id": authority.id},
                    near,
                )
            )
        return Match(authority, 0, "preferred", authority.forms[0])

    def _keep_tasks(
        self, raised: Mapping[int, list[Task]], links: Mapping[int, Sequence[HeadingLink]]
    ) -> None:
        ended, new = list[Task](), list[Task]()
        stored = tasks.tasks_of(self._connection, raised)
        for key in stored.keys() | {key for key, each in raised.items() if each}:
            wanted = {each[:3]: each for each in raised[key]}
            present = {digest(use.fingerprint) for use in self._uses.get(key, ())}
            linked = {link.fingerprint: link for link in links[key]}
            for task in stored.get(key, ()):
                link = linked.get(task.fingerprint)
                # These causes show only once, or only to a correction.
                outlasts = task.fingerprint in present and (
                    task.kind in _UNTIL_DISMISSED
                    or (task.kind == "deleted_authority" and not link)
                    or (
                        task.kind.endswith("_preferred")
                        and link
                        and link in self._had.get(key, ())
                        and not self._correct[key]
                    )
                )
                if (again := wanted.get(task[:3])) and again[:-1] == task[:-1]:
                    del wanted[task[:3]]
                elif again or not outlasts:
                    ended.append(task)
            new += wanted.values()
        tasks.change_tasks(self._connection, ended, sorted(new))

    def _uses_of(self, stored: StoredRecord, record: Record) -> list[Use]:
        return uses_of(self._dictionary, stored.key, record, as_authority(self._dictionary, stored))


def _link(key: int, use: Use, match: Match, revision: int) -> HeadingLink:
    assert match.authority
    is_full = match.state(use) == "full"
    return HeadingLink(
        key,
        use.place,
        use.field.tag,
        digest(use.fingerprint),
        match.authority.key,
        revision,
        match.depth,
        is_full,
        match.how,
        use.rule.reference,
    )


def _indexed(links: Sequence[HeadingLink]) -> set[object]:
    return {(e.tag, e.authority_key, e.revision, e.is_full) for e in links if not e.reference}
