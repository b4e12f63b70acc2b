"""Names for files that have no reader, so that a refusal can say what the file is."""

import re

_CONTAINERS = (
    (rb"PK\x03\x04.*(?:xl/|opendocument\.spreadsheet)", "a spreadsheet"),
    (rb"PK(?:\x03\x04|\x05\x06)", "a zip archive, which must be unpacked first"),
    (rb".{257}ustar(?:\0|  \0)", "a tar archive, which must be unpacked first"),
    (
        rb"BZh[1-9]|\xfd7zXZ|7z\xbc\xaf|\x28\xb5\x2f\xfd|Rar!|\x1f\x8b",
        "a compressed archive, which must be unpacked first",
    ),
    (rb"\xd0\xcf\x11\xe0", "an Excel or Word file"),
    (rb"%PDF-", "a PDF document"),
)
_TEXTS = (
    (rb"(?i)<(?:!doctype html|html)", "a web page"),
    (rb"<.*(?:loc\.gov/mods|<mods)", "MODS"),
    (rb"<.*(?:purl\.org/dc/|oai_dc|<dc[:\s>])", "Dublin Core"),
    (rb"<[?!\w]", "XML without MARC records"),
    (rb'\{\s*["}]|\[\s*[\[\]{"]', "JSON"),
    (rb"=(?:LDR|\d{3})  ", "MarcEdit text (.mrk)"),
    (rb"\d{9} \w{3}.. L ", "Aleph sequential"),
    (rb"[\x1d\x1e\s]*\d{3}[A-Z@](?:/\d+)? [$\x1f\xc6\x9f]", "PICA"),
    (
        rb"(?:[^\n\0]*\n){0,5}?(?:[^\n\0,;\t]*[,;\t][^\n\0]*(?:\n|\Z)){2}",
        "a table (CSV)",
    ),
)


def container_kind(head: bytes) -> str | None:
    return _first_match(_CONTAINERS, head)


def text_kind(head: bytes) -> str | None:
    return _first_match(_TEXTS, head.removeprefix(b"\xef\xbb\xbf").lstrip())


def _first_match(kinds: tuple[tuple[bytes, str], ...], head: bytes) -> str | None:
    return next((kind for pattern, kind in kinds if re.match(pattern, head, re.DOTALL)), None)
