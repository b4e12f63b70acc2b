"""Recognising and opening an Aleph sequential file."""

import re
from collections.abc import Iterator
from functools import partial

from importers.aleph.parser import parse_record
from importers.lines import group_lines, mostly_match, split_lines
from importers.reading import Source, numbered

TITLE = "Aleph sequential"

_FIELD = re.compile(rb"\d{9} \w{3}[ -~]{2} [A-Z] ")
_NUMBER_AND_TAG = re.compile(rb"(\d{9}) (...)")


def recognises(head: bytes) -> bool:
    return mostly_match(head, _FIELD)


def open_chunks(head: bytes, chunks: Iterator[bytes], encoding: str | None) -> Source:
    return Source(
        format="aleph",
        suffix=".seq",
        frames=numbered(group_lines(split_lines(chunks), _Boundaries().opens_record)),
        parse=partial(parse_record, encoding=encoding),
        reject_separator=b"\n",
    )


class _Boundaries:
    """A record is the lines with one system number. New records may all have the same one."""

    def __init__(self) -> None:
        self._number = b""
        self._openers: set[bytes] = set()

    def opens_record(self, line: bytes, after_blank: bool) -> bool:
        found = _NUMBER_AND_TAG.match(line)
        if found is None:
            return False
        number, tag = found.groups()
        opens = number != self._number or tag in self._openers
        if opens:
            self._number, self._openers = number, set()
        if tag in (b"FMT", b"LDR"):
            self._openers.add(tag)
        return opens
