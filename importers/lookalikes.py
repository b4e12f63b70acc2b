"""Names for files that have no reader, so that a refusal can say what the file is."""

import re

from importers.encodings.text import unmarked

_CONTAINERS = (
    (rb".{257}ustar(?:\0|  \0)", "a tar archive, which must be unpacked first"),
    (
        rb"BZh[1-9]|\xfd7zXZ|7z\xbc\xaf|\x28\xb5\x2f\xfd|Rar!",
        "a compressed archive, which must be unpacked first",
    ),
    (
        rb"\xd0\xcf\x11\xe0",
        "an old or password-protected Excel or Word file; save a sheet as .xlsx or CSV",
    ),
    (rb"%PDF-", "a PDF document"),
    (rb"\{\\rtf", "an RTF document"),
)
_TEXTS = (
    (rb"(?i)<(?:!doctype html|html)", "a web page"),
    (rb"<.*(?:loc\.gov/mods|<mods)", "MODS"),
    (rb"<[?!]|<[\w.:-]+(?:>|\s[^<>]*=)", "XML without MARC or Dublin Core records"),
    (rb'\{\s*["}]|\[\s*[\[\]{"]', "JSON without MARC records"),
)


def container_kind(head: bytes) -> str | None:
    return _first_match(_CONTAINERS, head)


def text_kind(head: bytes) -> str | None:
    return _first_match(_TEXTS, unmarked(head))


def _first_match(kinds: tuple[tuple[bytes, str], ...], head: bytes) -> str | None:
    return next((kind for pattern, kind in kinds if re.match(pattern, head, re.DOTALL)), None)
