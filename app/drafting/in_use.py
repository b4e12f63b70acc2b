"""What keeps an entry from being deleted: other entries, records, and what is built in."""

from collections.abc import Iterator, Sequence
from itertools import islice

from analyzers.phrasing import gettext, ngettext
from app.catalogue.reading import records_of_database
from app.drafting.draft import Draft, problems_of
from app.errors import Conflict
from app.store.authorities import count_by_vocabulary
from app.store.links import count_stating
from mappings.dictionary.contents import Contents
from mappings.dictionary.places import Place, place_of
from mappings.dictionary.uses import Use, broken_uses, names_in
from mappings.record_ids import format_id

_EXAMPLES = 3


class InUse(Conflict):
    def __init__(self, message: str, uses: Sequence[Use], reasons: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.uses, self.reasons = uses, reasons


def what_uses(draft: Draft, place: Place, after: Contents) -> InUse | None:
    """`after` is the draft without the entry."""
    uses = broken_uses(draft.contents, after)
    reasons = list(_records_using(draft, place, after))
    if place.section.is_fixed:
        reasons.append(gettext("These entries are built in. They can only be changed."))
    elif not uses:
        known = {problem.message for problem in draft.problems}
        found = (problem.message for problem in problems_of(draft.catalogue, after))
        reasons += [each for each in dict.fromkeys(found) if each not in known]
    return _refusal(place, uses, reasons)


def needed_by_the_newest(draft: Draft, place: Place, after: Contents) -> InUse | None:
    """For a draft whose problems stop the checks early. `after` is the newest without the entry."""
    problems = problems_of(draft.catalogue, after)
    own = (place, place.named(""))
    return _refusal(place, [], [p.message for p in problems if place_of(p.file, p.path)[0] in own])


def _refusal(place: Place, uses: Sequence[Use], reasons: Sequence[str]) -> InUse | None:
    message = gettext("'%(name)s' is in use, so it cannot be deleted.", name=place.name)
    return InUse(message, uses, reasons) if uses or reasons else None


def _records_using(draft: Draft, place: Place, after: Contents) -> Iterator[str]:
    if (entry := draft.newest.entry(place)) is None:
        return
    with draft.catalogue.store.reading() as connection:
        if place.section_name == "vocabularies":
            code = entry["code"].strip().casefold()
            kept = (str(e.get("code")) for e in after.entries("vocabularies").values())
            is_lost = code not in (each.strip().casefold() for each in kept)
            if is_lost and (count := count_by_vocabulary(connection).get(code)):
                yield ngettext(
                    "%(count)s authority is in it.", "%(count)s authorities are in it.", count
                )
        elif place.section_name == "relation_types":
            if count := count_stating(connection, [place.name, entry["reciprocal"]]):
                yield ngettext(
                    "%(count)s record has such a relation.",
                    "%(count)s records have such a relation.",
                    count,
                )
        elif place.section_name == "fields":
            having = (
                format_id(stored.key)
                for database in draft.catalogue.dictionary(draft.version).databases.values()
                if place.format in after.lineage(database.format)
                and place.name not in names_in(after, "fields", place, database.format)
                for stored in records_of_database(connection, database.number)
                if any(field.tag == place.name for field in stored.record.fields)
            )
            if ids := ", ".join(islice(having, _EXAMPLES)):
                yield gettext("Records have this field, such as %(ids)s.", ids=ids)
