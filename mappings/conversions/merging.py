"""A stored record and an incoming one as one, by a load profile's rules."""

from collections.abc import Sequence
from dataclasses import replace

from mappings.conversions.copies import Copy, copies_of, in_tag_order, with_copies, without_copies
from mappings.conversions.loading import LoadProfile
from mappings.dictionary.model import Format
from mappings.record import Field, Record
from mappings.record_view import RecordView
from mappings.selectors import Selector


def merged(stored: Record, incoming: Record, record_format: Format, profile: LoadProfile) -> Record:
    """An incoming record with no items never costs the library its copies."""
    had, brought = copies_of(stored, record_format), copies_of(incoming, record_format)
    old, new = without_copies(stored, had), without_copies(incoming, brought)
    is_merge = profile.when_matched == "merge"
    if is_merge:
        replacing = {f.tag for f in new if _is_among(profile.replaced, f)}
        kept = [f for f in old if f.tag not in replacing or not _is_among(profile.replaced, f)]
        wanted = (*profile.combined, *profile.replaced)
        tags = {each.tag for each in old}
        added = [f for f in new if f.tag not in tags or _is_among(wanted, f)]
        kept += [f for f in old if _is_among(profile.protected, f) and f not in kept]
    else:
        kept = [f for f in old if _is_among((*profile.protected, *profile.combined), f)]
        added = new
    held = {f.tag for f in old if _is_among(profile.protected, f)}
    added = [f for f in added if f.tag not in held or not _is_among(profile.protected, f)]
    # A number with another record's agency would name a third record.
    matching = record_format.matching
    if any(_is_among(matching.number, f) and f not in added for f in kept):
        kept += [f for f in old if _is_among(matching.agency, f) and f not in kept]
        added = [f for f in added if not _is_among((*matching.agency, *matching.number), f)]
    # Such as a second main entry.
    alone = sum(_ruled_out(each, record_format) for each in (kept, added))
    if kept and _ruled_out([*kept, *added], record_format) > alone:
        usual = _ruled_out(kept, record_format)
        added = [f for f in added if _ruled_out([*kept, f], record_format) <= usual]
    if is_merge:
        base, wins, loses, others = stored, kept, old, added
    else:
        base, wins, loses, others = incoming, added, new, kept
    dropped = {id(each) for each in loses} - {id(each) for each in wins}
    fields = [each for each in base.fields if id(each) not in dropped]
    record = Record(base.leader, in_tag_order(fields, (f for f in others if f not in wins)))
    policy = profile.items or ("combine" if is_merge else "replace")
    return with_copies(record, record_format, _copies(had, brought, policy))


def overlaying(profile: LoadProfile, incoming: Record) -> LoadProfile:
    """By which the incoming record replaces just the tags that it has."""
    tags = dict.fromkeys(each.tag for each in incoming.fields)
    return replace(profile, when_matched="merge", replaced=[Selector(tag, tag) for tag in tags])


def _copies(had: list[Copy], brought: list[Copy], policy: str) -> list[Copy]:
    if policy in ("keep", "replace"):
        return had if policy == "keep" else brought or had
    copies, unmatched = list(had), list(range(len(had)))
    for each in brought:
        barcode = each.item.barcode
        same = (
            n for n in unmatched if (had[n].item.barcode == barcode if barcode else had[n] == each)
        )
        if (place := next(same, None)) is None:
            copies.append(each)
        else:
            unmatched.remove(place)
            copies[place] = each if policy == "combine" else had[place]
    return copies


def _ruled_out(fields: list[Field], record_format: Format) -> int:
    """How many of them the format allows, but not beside the others."""
    view, defined = RecordView(Record("", fields), record_format), record_format.definitions.by_tag
    ruled = ((f, defined[f.tag]) for f in fields if f.tag in defined and defined[f.tag].rules)
    return sum(each.in_use and not each.as_ruled(view, f).in_use for f, each in ruled)


def _is_among(selectors: Sequence[Selector], field: Field) -> bool:
    return any(
        each.matches_tag(field.tag)
        and (each.indicators == "**" or each.matches_indicators(field.indicators))
        for each in selectors
    )
