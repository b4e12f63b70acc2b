"""Recognising and opening an XML file that holds MARC records."""

import codecs
import re
from collections.abc import Iterator
from functools import partial

from importers.encodings.names import UTF8, canonical_encoding, extends_ascii
from importers.marcxml.framing import FIELD_START, PREFIX, split_records
from importers.marcxml.parser import parse_record
from importers.marcxml.writer import NAMESPACE
from importers.reading import Source, numbered

TITLE = "MARCXML"

_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"'>]+)["']""")
_ROOT = re.compile(
    rb"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>\[]*>)*+<([\w.:-]+)[^<>]*(?<!/)>", re.S
)
_FIELD = re.compile(rb"(?:<|&lt;)" + FIELD_START)
_WRAPPER = re.compile(rb"<%b(?:collection|OAI-PMH|searchRetrieveResponse)[\s/>]" % PREFIX)
_PAYLOAD = re.compile(rb"<%b(?:metadata|recordData)[\s>]" % PREFIX)
_PREFIX_DECLARATION = re.compile(rb"""\sxmlns:([\w.-]+)=("[ !#-;=-~]*"|'[ -&(-;=-~]*')""")


def recognises(head: bytes) -> bool:
    if _FIELD.search(head):
        # An ISO 2709 record may quote MARCXML in a note.
        return _unmarked(head).startswith(b"<") or b"\x1e" not in head
    # An empty result, or a harvest that opens with deletions.
    wrapper = _unmarked(head).startswith(b"<") and _WRAPPER.search(head)
    if not wrapper or _PAYLOAD.search(head):
        return False
    return b"OAI-PMH" in wrapper[0] or NAMESPACE.encode() in head or _is_bare(head, wrapper.end())


def open_chunks(head: bytes, chunks: Iterator[bytes], encoding: str | None) -> Source:
    used = encoding or _declared_encoding(head)
    root = _ROOT.match(_unmarked(head))
    return Source(
        format="marcxml",
        suffix=".xml",
        frames=numbered(split_records(chunks, root[1] if root else None)),
        parse=partial(parse_record, encoding=used, overridden=encoding is not None),
        reject_header=_reject_header(head, used),
        reject_separator=b"\n",
        reject_footer=b"</collection>\n",
    )


def _unmarked(head: bytes) -> bytes:
    return head.removeprefix(codecs.BOM_UTF8).lstrip()


def _is_bare(head: bytes, wrapper_end: int) -> bool:
    return b"searchRetrieveResponse" in head or not re.search(rb"<\w", head[wrapper_end:])


def _declared_encoding(head: bytes) -> str:
    # A byte-order mark stops the match, and so wins over the declaration.
    declaration = _DECLARATION.match(head)
    if declaration is None:
        return UTF8
    declared = canonical_encoding(declaration[1].decode("latin-1"))
    # A declaration that can be read as ASCII is not in UTF-16, whatever it says.
    return declared if extends_ascii(declared) else UTF8


def _reject_header(head: bytes, encoding: str) -> bytes:
    """Frames lose the prefixes that their ancestors declared, so the new root declares them."""
    prefixes = dict(_PREFIX_DECLARATION.findall(head))
    declarations = b"".join(b" xmlns:%b=%b" % declaration for declaration in prefixes.items())
    name = re.sub(r"^iso(?=8859)", "iso-", re.sub(r"^cp(?=125\d)", "windows-", encoding))
    opening = f'<?xml version="1.0" encoding="{name}"?>\n<collection xmlns="{NAMESPACE}"'
    return opening.encode() + declarations + b">\n"
