"""Finding record elements without parsing, so that an ill-formed one spoils no other.

SRU and OAI-PMH wrap each MARC record in a `record` of their own. The innermost one is taken.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from importers.errors import FileError
from importers.limits import MAX_RECORD_BYTES
from importers.window import Window

PREFIX = rb"(?:[\w.-]{1,64}:)?"
MARC_FIELD_START = PREFIX + rb"(?:leader|controlfield|datafield)[\s/>]"

_SECTION_ENDS = {
    b"<!--": re.compile(rb"-->"),
    b"<![CDATA[": re.compile(rb"\]\]>"),
    b"<?": re.compile(rb"\?>"),
}
_DELETED = re.compile(rb"""<%bheader\s[^<>]*status\s*=\s*["']deleted""" % PREFIX)
_WRAPPER_END = re.compile(rb"</%b(?:collection|metadata|recordData)\s*>" % PREFIX)
_TAIL_BYTES = 4096


class Layout(NamedTuple):
    """A format's elements: the local name of a record, and a pattern for a field's start tag."""

    record: bytes
    field_start: bytes


def split_records(
    chunks: Iterator[bytes], layout: Layout, root: bytes | None
) -> Iterator[tuple[int, bytes]]:
    """Each record's offset and bytes. `root` names the element that should end the file."""
    name = PREFIX + re.escape(layout.record)
    boundary = rb"!--|!\[CDATA\[|\?|/%b\s{0,64}>|%b[\s/>]" % (name, name)
    record_token = re.compile(rb"<(?:%b)" % boundary)
    any_token = re.compile(rb"<(?:%b|%b)" % (boundary, layout.field_start))
    record_end = re.compile(rb"</%b\s*>" % name)
    window = Window(chunks)
    unclosed_until = dict.fromkeys(_SECTION_ENDS, 0)
    position = 0
    start: int | None = None
    has_fields = False
    while True:
        anchor = position if start is None else start
        window.forget_before(anchor - _TAIL_BYTES)
        limit = anchor + MAX_RECORD_BYTES
        found = window.search(record_token if has_fields else any_token, position, limit)
        if found is None and window.end <= limit:
            break
        if found is None or found[0] > limit:
            if start is not None:
                yield start, window.cut(start, limit + 1)
            # `has_fields` stays, so that the rest of an oversize record is passed over.
            start, position = None, max(position, limit)
            continue
        at, token = found
        position = at + len(token)
        if token in _SECTION_ENDS:
            if position > unclosed_until[token]:
                end = _section_end(window, token, position, record_end if has_fields else None)
                if end is None:
                    unclosed_until[token] = window.end - len(token)
                else:
                    position = end
        elif token.startswith(b"</"):
            if start is not None:
                data = window.cut(start, position)
                if has_fields or not _DELETED.search(data):
                    yield start, data
            start, has_fields = None, False
        elif token[:-1].endswith(layout.record):
            if start is not None and has_fields:
                yield start, _without_wrapper(window.cut(start, at))
            start, has_fields = at, False
        else:
            # Fields whose record has lost its start tag are framed too, to be reported.
            start, has_fields = at if start is None else start, True
    if window.failure:
        raise window.failure
    if start is not None:
        yield start, _without_wrapper(window.cut(start, window.end))
    elif root and not _is_closed(window, root):
        raise FileError("The XML file is cut short: records may be missing from its end.")


def _section_end(
    window: Window, opener: bytes, start: int, record_end: re.Pattern[bytes] | None
) -> int | None:
    """Where to go on after a comment, CDATA or instruction opens. None if nothing closes it."""
    found = window.search(_SECTION_ENDS[opener], start, start + MAX_RECORD_BYTES)
    if found is None:
        return None
    at, closer = found
    if record_end:
        # The closer may belong to a section in a later record.
        content = window.cut(start, at)
        if (ending := record_end.search(content)) and opener in content[ending.end() :]:
            return start + ending.start()
    return at + len(closer)


def _without_wrapper(unclosed: bytes) -> bytes:
    wrapper_end = _WRAPPER_END.search(unclosed, max(0, unclosed.rfind(b"field>")))
    return unclosed[: wrapper_end.start()] if wrapper_end else unclosed


def _is_closed(window: Window, root: bytes) -> bool:
    # Files that were joined may end with another root than they began with.
    tail = window.cut(0, window.end)
    return b"</" + root in tail or b"collection>" in tail[-_TAIL_BYTES:].rpartition(b"</")[2]
