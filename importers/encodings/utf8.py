"""Whether text is UTF-8, allowing for a few damaged bytes."""

import re

_ENCODED_TWICE = re.compile(rb"\xc3[\x82-\x85]\xc2[\x80-\xbf]")
# Text in another encoding has some valid UTF-8 sequences by chance, but not this many.
_VALID_PER_DAMAGED = 3


def decode_if_utf8(data: bytes, warnings: list[str]) -> str | None:
    try:
        text = data.decode("utf-8")
    except UnicodeDecodeError:
        text = data.decode("utf-8", "replace")
        damaged = text.count("\ufffd")
        valid = len(text) - len(text.encode("ascii", "ignore")) - damaged
        if valid < _VALID_PER_DAMAGED * damaged:
            return None
        warnings.append("Bytes that are not UTF-8 were replaced by U+FFFD.")
    if _ENCODED_TWICE.search(data):
        warnings.append("Some text seems to be encoded as UTF-8 twice; it was kept as it is.")
    return text


def is_utf8(data: bytes) -> bool:
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return False
    return True
