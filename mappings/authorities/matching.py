"""Which authority a heading belongs to."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from mappings.authorities.correcting import first_uncovered, has_a_title
from mappings.authorities.headings import normalised
from mappings.authorities.identifiers import Identifier
from mappings.authorities.model import ONLY_ITS_START, prefix_name
from mappings.authorities.records import Authority, Form
from mappings.authorities.uses import Use
from mappings.dictionary.model import Dictionary
from mappings.record_ids import database_of

State = Literal["full", "partial", "ambiguous", "unlinked"]
STATES: Sequence[State] = ("full", "partial", "ambiguous", "unlinked")

# A link that is `kept` has outlasted a change of its heading. One that is `moved` came from a
# merged record or a reference record, and its field is still to be corrected.
How = Literal["id", "preferred", "variant", "kept", "moved"]


class Previous(NamedTuple):
    authority: int
    depth: int
    how: How


class Match(NamedTuple):
    authority: Authority | None = None
    depth: int = 0
    """How many of the field's subdivisions the authority covers."""
    how: How = "preferred"
    form: Form | None = None
    """The one that the field has."""
    candidates: Sequence[Authority] = ()
    """Where it is ambiguous, or the authority is retired."""

    def state(self, use: Use) -> State:
        if not self.authority:
            return "ambiguous" if self.candidates else "unlinked"
        return "full" if self.depth >= len(use.heading.subdivisions) else "partial"


@dataclass
class Known:
    """The authorities that some headings may belong to."""

    by_key: dict[int, Authority] = field(default_factory=dict)
    by_name: dict[str, list[Authority]] = field(default_factory=dict)
    redirects: Mapping[int, int] = field(default_factory=dict)
    """From reference records to their headings."""

    def entry(self, authority: Authority) -> Authority | None:
        """The record that a heading links to in its place."""
        target = self.by_key.get(self.redirects.get(authority.key, authority.key))
        return None if not target or target.is_reference or target.key in self.redirects else target

    def is_entry(self, key: int) -> bool:
        return key in self.by_key and self.entry(self.by_key[key]) is self.by_key[key]


class Matcher:
    """For one use in the record `key`."""

    def __init__(
        self,
        dictionary: Dictionary,
        known: Known,
        key: int,
        use: Use,
        previous: Previous | None = None,
    ) -> None:
        self._dictionary, self._known, self._key, self._use = dictionary, known, key, use
        self._previous = previous
        self._linked = known.by_key.get(previous.authority) if previous else None

    def match(self) -> Match:
        linked, previous = self._linked, self._previous
        target = linked and self.entry(linked)
        if previous and target and (target is not linked or previous.how == "moved"):
            return Match(target, previous.depth, "moved")
        found = self._by_id() or self._kept() or self._by_text()
        if found.authority and found.authority.is_retired:
            return found._replace(candidates=self._successors())
        return found

    def is_possible(self, authority: Authority, *, by_local_id: bool = False) -> bool:
        use, rule, dictionary = self._use, self._use.rule, self._dictionary
        own = dictionary.format_of(database_of(self._key)).control
        if authority.key == self._key or not own or own.family != authority.control.family:
            return False
        if (
            rule.database
            and dictionary.databases[rule.database].number != authority.database.number
        ):
            return False
        if rule.reference and database_of(self._key) != authority.database.number:
            return False
        if rule.after and not any(map(has_a_title, authority.preferred)):
            return False
        if by_local_id:
            return True
        vocabulary = authority.vocabulary
        if use.vocabularies is not None and vocabulary.code not in use.vocabularies:
            return False
        if vocabulary.type == "classification" and rule.vocabulary not in ("classification", "own"):
            return False
        types = vocabulary.entity_types.get(use.field.tag)
        if types and authority.entity_types and not rule.reference:
            wanted = types.get(authority.kind, types.get("any", ()))
            if authority.entity_types.isdisjoint(wanted):
                return False
        return self.fits(authority.kind)

    def fits(self, kind: str) -> bool:
        taken = self._use.rule.headings
        return (
            kind in taken
            or "any" in taken
            or ("same" in taken and kind[1:] == self._use.field.tag[1:])
        )

    def entry(self, authority: Authority) -> Authority | None:
        """Only see-from leads to a reference record itself."""
        if self._use.rule.reference == "see_from":
            return authority
        if self._use.rule.reference == "see":
            return authority if self._known.is_entry(authority.key) else None
        return self._known.entry(authority)

    def depth_for(self, authority: Authority) -> int:
        found = self._best_form(authority)
        return found[0] if found else self._likely_depth(authority)

    def _by_id(self) -> Match | None:
        for identifier in sorted(self._use.ids, key=self._priority):
            holders = [
                (identifier.name in each.old_ids, each)
                for each in self._known.by_name.get(identifier.name, ())
                if self.is_possible(each, by_local_id=self._is_local(identifier, each))
                and (not each.is_retired or each is self._linked)
                and not self._is_a_coincidence(identifier, each)
            ]
            # Numbers from several systems may coincide, and then the text decides.
            ranked = [
                (
                    (
                        each.is_retired,
                        is_old,
                        each.technical.shared,
                        not self._best_form(each),
                        not self.fits(each.kind),
                    ),
                    each,
                )
                for is_old, each in holders
            ]
            if best := self._entries_of_the_best(ranked):
                if best[1:]:
                    return Match(candidates=best)
                depth, form = self._best_form(best[0]) or (self._likely_depth(best[0]), None)
                return Match(best[0], depth, "id", form)
        return None

    def _is_a_coincidence(self, identifier: Identifier, authority: Authority) -> bool:
        """Other systems keep other numbers in Koha's subfield."""
        id_subfield = authority.control.id_subfield
        if (
            identifier.code == id_subfield
            or authority is self._linked
            or self._best_form(authority)
        ):
            return False
        ids = (each.name for each in self._use.ids if each.code == id_subfield)
        return not self.fits(authority.kind) or any(name not in authority.ids for name in ids)

    def _kept(self) -> Match | None:
        linked, previous = self._linked, self._previous
        if not linked or not previous or not self.is_possible(linked) or not self.entry(linked):
            return None
        own = self._best_form(linked)
        if linked.is_retired:
            return Match(linked, previous.depth, previous.how, own[1] if own else None)
        # A variant that was taken away no longer speaks for the link.
        if previous.how not in ("preferred", "kept") or (own and own[0] >= previous.depth):
            return None
        other = self._by_text()
        is_better = other.authority and other.depth > previous.depth
        return None if is_better else Match(linked, previous.depth, "kept")

    def _by_text(self) -> Match:
        use = self._use
        for depth in (
            range(len(use.heading.subdivisions), -1, -1) if not use.rule.by_id_only else ()
        ):
            ranked, forms = [], {}
            for each in self._known.by_name.get(use.heading.name(depth), ()):
                if (
                    not each.is_retired
                    and self.is_possible(each)
                    and (found := self._form(each, depth))
                ):
                    order, forms[each.key] = found
                    ranked.append(
                        (
                            (
                                each.technical.shared,
                                order,
                                not found[1].is_preferred,
                                each.is_reference,
                            ),
                            each,
                        )
                    )
            if best := self._entries_of_the_best(ranked):
                if best[1:]:
                    return Match(None, depth, candidates=best)
                form = forms.get(best[0].key)
                return Match(
                    best[0], depth, "preferred" if form and form.is_preferred else "variant", form
                )
        return Match()

    def _successors(self) -> Sequence[Authority]:
        found = self._by_text()
        return [found.authority] if found.authority else found.candidates

    def _entries_of_the_best(
        self, ranked: Sequence[tuple[tuple[int, ...], Authority]]
    ) -> list[Authority]:
        entries = [(rank, entry) for rank, each in ranked if (entry := self.entry(each))]
        best = min((rank for rank, _ in entries), default=None)
        return sorted({entry for rank, entry in entries if rank == best}, key=lambda each: each.key)

    def _form(self, authority: Authority, depth: int) -> tuple[int, Form] | None:
        """The form that the field has to that depth, after the rank of its language."""
        wanted, order = authority.key_of(self._use.heading, depth), authority.languages
        if order is not None and self._use.language:
            order = [self._use.language]
        found = [
            (order.index(language) if order else 0, form)
            for form in authority.forms
            if authority.key_of(form.heading) == wanted
            and (self.fits(form.kind) or form.is_preferred)
            for language in [authority.language_of(form)]
            if not order or language in order
        ]
        return min(found, key=lambda each: (each[0], not each[1].is_preferred), default=None)

    def _best_form(self, authority: Authority) -> tuple[int, Form] | None:
        depths = range(len(self._use.heading.subdivisions), -1, -1)
        return next(((d, found[1]) for d in depths if (found := self._form(authority, d))), None)

    def _likely_depth(self, authority: Authority) -> int:
        """Where the text says nothing: as before, or else the subdivisions that both have."""
        if self._previous and authority is self._linked:
            return self._previous.depth
        use, forms = self._use, authority.preferred
        if forms and all(first_uncovered(use.field, use.rule, form) is not None for form in forms):
            return ONLY_ITS_START
        own = [normalised(each) for form in forms for each in form.heading.subdivisions]
        # The last may be half typed.
        shared = [
            any(each.startswith(normalised(typed)) for each in own)
            for typed in use.heading.subdivisions
        ]
        return [*shared, False].index(False)

    def _priority(self, identifier: Identifier) -> tuple[bool, int]:
        settings = self._dictionary.authority_control
        prefixes = (
            p
            for code in self._use.vocabularies or ()
            for p in settings.vocabulary(code).id_prefixes
        )
        ranks = (
            n
            for n, prefix in enumerate(prefixes)
            if identifier.name.startswith(prefix_name(prefix))
        )
        return not identifier.is_local, next(ranks, 999)

    def _is_local(self, identifier: Identifier, authority: Authority) -> bool:
        if identifier.is_local:
            return (
                not authority.technical.shared
                or not identifier.value.strip().isdigit()
                or authority.control.local_ids
            )
        is_own = not authority.technical.shared and identifier.name == authority.name_of(
            authority.own_id
        )
        prefixes = authority.vocabulary.id_prefixes
        return is_own and not any(identifier.name.startswith(prefix_name(p)) for p in prefixes)
