"""Recognising and opening an XML file that holds MARC records."""

import re
from collections.abc import Iterator

from importers.encodings.text import unmarked
from importers.marcxml.elements import read_record
from importers.marcxml.writer import NAMESPACE
from importers.markup.framing import MARC_FIELD_START, PREFIX, Layout
from importers.markup.opening import open_xml
from importers.reading import Source

TITLE = "MARCXML"

_FIELD = re.compile(rb"(?:<|&lt;)" + MARC_FIELD_START)
_WRAPPER = re.compile(rb"<%b(?:collection|OAI-PMH|searchRetrieveResponse)[\s/>]" % PREFIX)
_PAYLOAD = re.compile(rb"<%b(?:metadata|recordData)[\s>]" % PREFIX)


def recognises(head: bytes) -> bool:
    if _FIELD.search(head):
        # An ISO 2709 record may quote MARCXML in a note.
        return unmarked(head).startswith(b"<") or b"\x1e" not in head
    # An empty result, or a harvest that opens with deletions.
    wrapper = unmarked(head).startswith(b"<") and _WRAPPER.search(head)
    if not wrapper or _PAYLOAD.search(head):
        return False
    return b"OAI-PMH" in wrapper[0] or NAMESPACE.encode() in head or _is_bare(head, wrapper.end())


def open_chunks(head: bytes, chunks: Iterator[bytes], encoding: str | None) -> Source:
    return open_xml(
        head,
        chunks,
        encoding,
        format="marcxml",
        layout=Layout(b"record", MARC_FIELD_START),
        read_element=read_record,
        reject_root=b'collection xmlns="%b"' % NAMESPACE.encode(),
    )


def _is_bare(head: bytes, wrapper_end: int) -> bool:
    return b"searchRetrieveResponse" in head or not re.search(rb"<\w", head[wrapper_end:])
