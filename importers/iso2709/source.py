"""Recognising and opening an ISO 2709 file."""

import re
from collections.abc import Iterator
from functools import partial

from importers.encodings.marc8_evidence import judge_sample
from importers.iso2709.framing import split_records
from importers.iso2709.parser import parse_record
from importers.reading import Source, numbered

TITLE = "ISO 2709"

_LEADER_AND_ENTRY = re.compile(rb"(?:\xef\xbb\xbf)?\s*\d{5}[ -~]{7}\d{5}.{7}(?:\w{3}\d{9}|\x1e)")
# Finds the second record where the first is damaged.
_END_OF_DIRECTORY = re.compile(rb"\d{9}\x1e[^\x1d]*+\x1d")


def recognises(head: bytes) -> bool:
    if _LEADER_AND_ENTRY.match(head):
        return True
    return bool(_END_OF_DIRECTORY.search(head, 0, head.rfind(b"\x1d") + 1))


def open_chunks(head: bytes, chunks: Iterator[bytes], encoding: str | None) -> Source:
    return Source(
        format="iso2709",
        suffix=".mrc",
        frames=numbered(split_records(chunks)),
        parse=partial(
            parse_record, encoding=encoding, neighbours=judge_sample(head.split(b"\x1d"))
        ),
        reject_separator=b"\x1d",
    )
