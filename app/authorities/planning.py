"""What linking does to one record. It changes nothing itself."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from app.authorities import task_details
from app.authorities.finding import digest
from app.store.heading_links import HeadingLink
from app.store.tasks import Kind, Task
from mappings.authorities import correcting
from mappings.authorities.headings import normalised
from mappings.authorities.matching import Known, Match, Matcher, Previous
from mappings.authorities.model import ONLY_ITS_START
from mappings.authorities.records import Authority
from mappings.authorities.uses import Use
from mappings.dictionary.model import Dictionary
from mappings.field_text import line_of
from mappings.record import Field, Record
from mappings.record_ids import database_of, format_id

_NO_MATCH = Match()


def matches_of(
    dictionary: Dictionary,
    known: Known,
    key: int,
    uses: Sequence[Use],
    links: Sequence[HeadingLink],
) -> list[Match]:
    """`links` are those that the record had."""
    had = {each.fingerprint: Previous(each.authority_key, each.depth, each.how) for each in links}
    matches = []
    for use in uses:
        previous = had.get(digest(use.fingerprint)) if had else None
        is_possible = previous or not known.by_name.keys().isdisjoint(use.names)
        matches.append(
            Matcher(dictionary, known, key, use, previous).match() if is_possible else _NO_MATCH
        )
    return matches


@dataclass
class Plan:
    """`correct` is False for a record that must stay as it is, and None for only what is forced."""

    dictionary: Dictionary
    key: int
    record: Record
    correct: bool | None
    changes: dict[int, Field | None] = field(default_factory=dict)
    """By place; None for a field that goes."""
    matches: dict[int, Match] = field(default_factory=dict)
    """By place, as they are after the changes."""
    raised: list[tuple[int, Kind, str, list[int]]] = field(default_factory=list)

    def add(self, use: Use, match: Match, lost: int | None) -> None:
        """`lost` is the authority that the field was linked to, where that no longer serves."""
        self.matches[use.place] = match
        if match is _NO_MATCH and not lost and use.rule.unmatched != "refuse":
            return
        others = [each.key for each in match.candidates]
        if not (authority := match.authority):
            if others:
                self._raise(
                    use,
                    "ambiguous",
                    task_details.FITS_SEVERAL % {"ids": ", ".join(map(format_id, others[:10]))},
                    others[:10],
                )
            elif lost:
                self._raise(
                    use,
                    "deleted_authority",
                    task_details.AUTHORITY_LOST % {"id": format_id(lost)},
                    [],
                )
            elif use.rule.unmatched == "refuse":
                self._raise(use, "unmatched", task_details.AUTHORITY_NEEDED, [])
        elif authority.is_retired:
            self._raise(
                use,
                "deleted_authority",
                task_details.AUTHORITY_RETIRED
                % {"id": authority.id, "status": authority.technical.status},
                others,
            )
        elif self.correct is not False:
            self._correct(use, match, authority)

    def corrected_record(self) -> tuple[Record, dict[int, int]]:
        """With the new place of each field that stays."""
        fields = [self.changes.get(n, each) for n, each in enumerate(self.record.fields)]
        kept = [(n, each) for n, each in enumerate(fields) if each]
        return Record(self.record.leader, [f for _, f in kept]), {
            old: new for new, (old, _) in enumerate(kept)
        }

    def drop_twins(self) -> None:
        """Of fields that a change has made alike, one stays."""
        seen: set[object] = set()
        linked = [n for n, match in self.matches.items() if match.authority] if self.changes else []
        for place in sorted(linked, key=lambda n: (n in self.changes, n)):
            own = self.changes.get(place) or self.record.fields[place]
            control = self.dictionary.format_of(database_of(self.key)).control
            assert control
            ids = control.id_subfield, control.number_subfield
            texts = tuple(
                (c, normalised(v))
                for c, v in own.subfields
                if c not in ids or (c == control.language_subfield and not v.isdigit())
            )
            identity = own.tag, own.indicators, self.matches[place].authority, texts
            if identity in seen and place in self.changes:
                self.changes[place] = None
            seen.add(identity)

    def tasks(self, uses: dict[int, Use]) -> list[Task]:
        """`uses` are by the places that the fields had."""
        return [
            Task(
                self.key,
                kind,
                digest(uses[place].fingerprint),
                line_of(uses[place].field),
                detail,
                others,
            )
            for place, kind, detail, others in self.raised
            if place in uses
        ]

    def _correct(self, use: Use, match: Match, authority: Authority) -> None:
        control = self.dictionary.format_of(database_of(self.key)).control
        assert control
        own, has_moved = use.field, match.how == "moved"
        if outdated := correcting.outdated_ids(use, authority, has_moved=has_moved):
            own = correcting.with_present_ids(own, authority, outdated)
            if not has_moved:
                new = correcting.present_id(authority, outdated[0])
                detail = task_details.ID_CHANGED % {"old": outdated[0].value, "new": new}
                self._raise(use, "changed_id", detail, [])
        if has_moved:
            self.matches[use.place] = match._replace(how="kept")
        if use.rule.corrected and (self.correct or has_moved):
            forms = correcting.preferred_forms(authority, use, match.form)
            if len(forms) != 1:
                kind: Kind = "several_preferred" if forms else "no_preferred"
                detail = task_details.SEVERAL_PREFERRED if forms else task_details.NO_PREFERRED
                self._raise(use, kind, detail % {"id": authority.id}, [authority.key])
            elif correcting.is_for_the_script_field(use, forms[0]) and use.script_place is not None:
                script = self.record.fields[use.script_place]
                self._change(
                    use.script_place,
                    correcting.with_heading(script, use, control, forms[0], match.depth),
                )
            elif (
                authority.kind in use.rule.headings
                or authority.kind[1:] == own.tag[1:]
                or "any" in use.rule.headings
            ):
                own = correcting.with_heading(own, use, control, forms[0], match.depth)
                if authority.languages is not None:
                    own = correcting.with_language(
                        own, control, authority.language_of(forms[0]), use.language
                    )
                if use.script_place is None and match.depth != ONLY_ITS_START:
                    depth = len(forms[0].heading.subdivisions)
                    self.matches[use.place] = Match(
                        authority, depth, "id" if match.how == "id" else "preferred"
                    )
        self._change(use.place, own)

    def _change(self, place: int, new: Field) -> None:
        if new != self.record.fields[place]:
            self.changes[place] = new

    def _raise(self, use: Use, kind: Kind, detail: str, authorities: list[int]) -> None:
        self.raised.append((use.place, kind, detail, authorities))
