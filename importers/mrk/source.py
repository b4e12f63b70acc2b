"""Recognising and opening a file of MarcEdit text."""

import re
from collections.abc import Iterator
from functools import partial

from importers.encodings.marc8_evidence import judge_sample
from importers.lines import group_lines, mostly_match, split_lines
from importers.mrk.parser import LEADER_TAGS, parse_record
from importers.reading import Source, numbered

TITLE = "MarcEdit text"

_FIELD = re.compile(rb"=(?:LDR |[0-9A-Z]{3}  )")
_LEADER_TAGS = tuple(tag.encode() for tag in LEADER_TAGS)


def recognises(head: bytes) -> bool:
    return mostly_match(head, _FIELD)


def open_chunks(head: bytes, chunks: Iterator[bytes], encoding: str | None) -> Source:
    return Source(
        format="mrk",
        suffix=".mrk",
        frames=numbered(group_lines(split_lines(chunks), _Boundaries().opens_record)),
        parse=partial(
            parse_record, encoding=encoding, neighbours=judge_sample(head.split(b"=LDR"))
        ),
        reject_separator=b"\n\n",
    )


class _Boundaries:
    """Typed files lack a blank line or a leader here, and have a blank line too many there."""

    def __init__(self) -> None:
        self._has_leader = False
        self._last_tag: bytes | None = None

    def opens_record(self, line: bytes, after_blank: bool) -> bool:
        if not line.startswith(b"="):
            return after_blank
        tag = line[1:4]
        if self._last_tag is None:
            opens = True
        elif tag in _LEADER_TAGS:
            opens = after_blank or self._has_leader
        else:
            # A record without a leader shows by its tags beginning again.
            opens = after_blank and tag <= min(self._last_tag, b"245")
        self._has_leader = tag in _LEADER_TAGS or (self._has_leader and not opens)
        self._last_tag = b"000" if tag in _LEADER_TAGS else tag
        return opens
