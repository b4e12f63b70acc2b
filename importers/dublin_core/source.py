"""Recognising and opening an XML file that holds Dublin Core."""

import re
from collections.abc import Iterator
from functools import partial

from importers.dublin_core.elements import NAMESPACE_STEM, read_record
from importers.dublin_core.terms import ELEMENT_OF_TAG
from importers.dublin_core.writer import ROOT
from importers.encodings.text import unmarked
from importers.markup.framing import MARC_FIELD_START, PREFIX, Layout
from importers.markup.opening import declared_prefixes, open_xml
from importers.reading import Source

TITLE = "Dublin Core"

_ELEMENTS = "|".join(ELEMENT_OF_TAG.values()).encode()
# An OAI-PMH header has an `identifier` too, and some have a prefix.
_FIELD_START = rb"(?:dc:|dcterms:|(?!identifier))(?:%b)[\s/>]" % _ELEMENTS
_MARC_FIELD = re.compile(rb"<" + MARC_FIELD_START)
_DC_ELEMENT = re.compile(rb"(?:<|&lt;)%bdc(?:[\s>]|&gt;)" % PREFIX)
# Some other element that opens with a Dublin Core one.
_HOLDER = re.compile(
    rb"<%b(record|metadata|Description|qualifieddc|simpledc)(?:\s[^<>]*+)?>\s*+<%b(?:%b)[\s>]"
    % (PREFIX, PREFIX, _ELEMENTS)
)
_RECORD = re.compile(rb"<%brecord[\s>]" % PREFIX)
# There may be no record in the head: an empty export, or a harvest that opens with deletions.
_PROMISE = re.compile(rb"""<%b[\s/>]|metadataPrefix=["']oai_dc["']""" % ROOT.encode())


def recognises(head: bytes) -> bool:
    if not unmarked(head).startswith(b"<") or _MARC_FIELD.search(head):
        return False
    return any(pattern.search(head) for pattern in (_DC_ELEMENT, _HOLDER, _PROMISE))


def open_chunks(head: bytes, chunks: Iterator[bytes], encoding: str | None) -> Source:
    foreign_prefixes = frozenset(
        prefix.decode()
        for prefix, namespace in declared_prefixes(head).items()
        if NAMESPACE_STEM.encode() not in namespace
    )
    return open_xml(
        head,
        chunks,
        encoding,
        format="dc",
        layout=Layout(_record_element(head), _FIELD_START),
        read_element=partial(read_record, foreign_prefixes),
        reject_root=ROOT.encode(),
    )


def _record_element(head: bytes) -> bytes:
    # The `record` of OAI-PMH is taken whole, for the identifier in its header.
    if _RECORD.search(head):
        return b"record"
    holder = _HOLDER.search(head)
    return holder[1] if holder and not _DC_ELEMENT.search(head) else b"dc"
