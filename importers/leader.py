"""One form of the leader, whatever file a record came from."""

import re

from importers.errors import RecordError
from importers.unimarc import is_unimarc
from mappings.record import Field, Record

LEADER_LENGTH = 24
BLANK_LEADER = " " * LEADER_LENGTH
_UNPRINTABLE = re.compile(r"[^ -~]")


def normal_leader(leader: str, fields: list[Field], warnings: list[str]) -> str:
    """The leader with the positions that describe the file, not the record, made constant."""
    if len(leader) != LEADER_LENGTH:
        warnings.append("The leader is not 24 characters long; it was padded or cut.")
        leader = leader[:LEADER_LENGTH].ljust(LEADER_LENGTH)
    if not (leader.isascii() and leader.isprintable()):
        warnings.append("Unprintable characters in the leader were replaced by blanks.")
        leader = _UNPRINTABLE.sub(" ", leader)
    coding = leader[9]
    # UNIMARC leaves position 9 undefined, or holds an authority's type of entity there.
    if coding != "a" and not is_unimarc(leader, fields):
        coding = "a"
    return f"00000{leader[5:9]}{coding}2200000{leader[17:20]}450{leader[23]}"


def marc_record(leaders: list[str], fields: list[Field], warnings: list[str]) -> Record:
    """A record from a text format, where the leader can be missing, doubled or padded."""
    if len(leaders) > 1:
        raise RecordError("The record has two leaders: two records may have run together.")
    if not fields:
        raise RecordError("The record has no MARC fields.")
    if not leaders:
        warnings.append("The record has no leader; a blank one was added.")
    leader = leaders[0] if leaders else BLANK_LEADER
    if len(leader) > LEADER_LENGTH:
        # Indentation would shift every position.
        unindented = leader.lstrip() if leader.lstrip()[:5].isdigit() else leader
        leader = unindented.rstrip().ljust(LEADER_LENGTH)
    return Record(normal_leader(leader, fields, warnings), fields)
