"""Opening an XML file: what its beginning declares, and a source of its records."""

import re
from collections.abc import Callable, Iterator
from functools import partial

from lxml.etree import _Element as Element

from importers.encodings.names import UTF8, canonical_encoding, extends_ascii
from importers.encodings.text import unmarked
from importers.markup.framing import Layout, split_records
from importers.markup.parsing import parse_frame
from importers.reading import Reading, Source, numbered, reading
from mappings.record import Record

_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"'>]+)["']""")
_ROOT = re.compile(
    rb"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>\[]*>)*+<([\w.:-]+)[^<>]*(?<!/)>", re.S
)
_PREFIX_DECLARATION = re.compile(rb"""\sxmlns:([\w.-]+)=("[ !#-;=-~]*"|'[ -&(-;=-~]*')""")

_ReadElement = Callable[[Element, list[str]], Record]


def open_xml(
    head: bytes,
    chunks: Iterator[bytes],
    encoding: str | None,
    *,
    format: str,
    layout: Layout,
    read_element: _ReadElement,
    reject_root: bytes,
) -> Source:
    """`reject_root` is the name and attributes of the root element of a reject file."""
    used = encoding or _declared_encoding(head)
    root = _ROOT.match(unmarked(head))
    return Source(
        format=format,
        suffix=".xml",
        frames=numbered(split_records(chunks, layout, root[1] if root else None)),
        parse=partial(_parse, read_element, used, encoding is not None),
        reject_header=_reject_header(head, used, reject_root),
        reject_separator=b"\n",
        reject_footer=b"</%b>\n" % reject_root.split()[0],
    )


def declared_prefixes(head: bytes) -> dict[bytes, bytes]:
    """Each prefix's namespace, in its quotes."""
    return dict(_PREFIX_DECLARATION.findall(head))


def _parse(read_element: _ReadElement, encoding: str, overridden: bool, data: bytes) -> Reading:
    warnings: list[str] = []
    element = parse_frame(data, encoding, overridden, warnings)
    return reading(read_element(element, warnings), warnings)


def _declared_encoding(head: bytes) -> str:
    # A byte-order mark stops the match, and so wins over the declaration.
    declaration = _DECLARATION.match(head)
    if declaration is None:
        return UTF8
    declared = canonical_encoding(declaration[1].decode("latin-1"))
    # A declaration that can be read as ASCII is not in UTF-16, whatever it says.
    return declared if extends_ascii(declared) else UTF8


def _reject_header(head: bytes, encoding: str, root: bytes) -> bytes:
    """Frames lose the prefixes that their ancestors declared, so the new root declares them."""
    declarations = b"".join(b" xmlns:%b=%b" % each for each in declared_prefixes(head).items())
    name = re.sub(r"^iso(?=8859)", "iso-", re.sub(r"^cp(?=125\d)", "windows-", encoding))
    return b'<?xml version="1.0" encoding="%b"?>\n<%b%b>\n' % (name.encode(), root, declarations)
