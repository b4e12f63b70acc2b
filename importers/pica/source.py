"""Recognising and opening a PICA file."""

import re
from collections.abc import Iterator
from functools import partial

from importers.lines import LINE_END, group_lines, mostly_match, split_lines
from importers.pica.parser import TAG, parse_record
from importers.reading import Source, numbered

TITLE = "PICA"

# The last two delimiters are WinIBW's ƒ, in UTF-8 and in Windows-1252.
_FIELD = re.compile(rb"[\x1d\x1e]{0,2}%b (?:[$\x1f\x83]|\xc6\x92)" % TAG.encode())


def recognises(head: bytes) -> bool:
    return mostly_match(head, _FIELD)


def open_chunks(head: bytes, chunks: Iterator[bytes], encoding: str | None) -> Source:
    # Counting keeps a stray control character from deciding.
    if head.count(b"\x1f") <= head.count(b" $") + head.count(b" \xc6\x92") + head.count(b" \x83"):
        lines = (line for line in split_lines(chunks) if not line[1].startswith(b"#"))
        records = group_lines(lines, lambda _, after_blank: after_blank)
        suffix, separator = ".pica", b"\n\n"
    else:
        end, separator = (b"\x1d", b"\x1d") if _is_binary(head) else (LINE_END, b"\n")
        records = group_lines(split_lines(chunks, end), lambda *_: True)
        suffix = ".dat"
    return Source(
        format="pica",
        suffix=suffix,
        frames=numbered(records),
        parse=partial(parse_record, encoding=encoding),
        reject_separator=separator,
    )


def _is_binary(head: bytes) -> bool:
    """Whether records are separated by 0x1D and not by line ends."""
    return b"\x1e\x1d" in head or b"\x1d" in head[:8] or b"\x1e\n\x1d" in head
