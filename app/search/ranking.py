"""What puts a known item first: scores added to the engine's own, which never change the hits."""

from collections.abc import Sequence

from analyzers.marks import has_wildcard
from app.search.conditions import NOTHING, Condition, FixedScore, any_of
from app.search.matching import sequence, whole_heading
from app.search.readings import LeafReading
from app.search.scope import Member

# Points for each word, times the index's weight. A word's own score is about 1 to 12.
_WHOLE_HEADING = 6.0
_PART_OF_THE_QUERY = 3.0
_IN_ORDER = 3.0

# A title is often typed with a few words of a name before or after it.
_MOST_OTHER_WORDS = 4


def bonuses(leaves: Sequence[LeafReading]) -> list[Condition]:
    """For words and phrases that stand together in a query, in one index."""
    typed = [word for leaf in leaves for word in leaf.typed]
    members = [member for member, _ in leaves[0].words]
    if not members or not typed:
        return []
    found = [_heading_bonus(m, typed, _WHOLE_HEADING) for m in members if m.field.whole]
    position = max(range(len(members)), key=lambda each: members[each].weight)
    heaviest = members[position]
    if heaviest.field.whole:
        counts = range(1, min(_MOST_OTHER_WORDS + 1, len(typed)))
        parts = [part for count in counts for part in (typed[:-count], typed[count:])]
        found.append(any_of(_heading_bonus(heaviest, p, _PART_OF_THE_QUERY) for p in parts))
    terms = [term for leaf in leaves for term in leaf.words[position][1].terms]
    if any(terms) and not any(map(has_wildcard, terms)):
        found.append(
            FixedScore(sequence(heaviest, terms), _IN_ORDER * heaviest.weight * len(typed))
        )
    return found


def _heading_bonus(member: Member, typed: Sequence[str], points: float) -> Condition:
    heading = whole_heading(member, typed)
    return (
        NOTHING if heading == NOTHING else FixedScore(heading, points * member.weight * len(typed))
    )
