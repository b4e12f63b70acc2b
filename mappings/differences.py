"""How two versions of a record differ, field by field."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

from mappings.field_text import line_of
from mappings.record import Record
from mappings.selectors import LEADER


class Difference(NamedTuple):
    tag: str
    before: str | None
    """The field as a line; None where it is new."""
    after: str | None


def differences(before: Record, after: Record) -> Iterator[Difference]:
    old, new = (
        [(LEADER, f"{LEADER} {each.leader}"), *((f.tag, line_of(f)) for f in each.fields)]
        for each in (before, after)
    )
    for kind, a, b, c, d in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        if kind == "equal":
            continue
        added = new[c:d]
        for tag, line in old[a:b]:
            # A field that goes and one that comes with the same tag are one change.
            if successor := next((each for each in added if each[0] == tag), None):
                added.remove(successor)
            yield Difference(tag, line, successor[1] if successor else None)
        yield from (Difference(tag, None, line) for tag, line in added)
