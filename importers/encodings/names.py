"""The names by which an encoding can be asked for."""

import codecs
import re

from importers.errors import FileError

UTF8 = "utf-8"
MARC8 = "marc-8"
ISO5426 = "iso5426"


def canonical_encoding(name: str) -> str:
    """`MARC8`, `ISO5426`, or the name of a Python text codec."""
    compact = re.sub(r"[\s_-]", "", name).lower()
    if compact in ("marc8", "ansel"):
        return MARC8
    if compact == "iso5426":
        return ISO5426
    try:
        # Unlike a lookup, this refuses codecs that are not for text, such as base64.
        "a".encode(name, "ignore")
    except (LookupError, ValueError) as error:
        raise FileError(
            f"The encoding {name!r} is unknown. "
            "Use utf-8, marc-8, iso5426 or the name of a code page, such as cp1252 or koi8-r."
        ) from error
    canonical = codecs.lookup(name).name
    return UTF8 if canonical == "utf-8-sig" else canonical


def extends_ascii(encoding: str) -> bool:
    """Whether the delimiters and markup of a file in this encoding can be found as ASCII."""
    sample = "<record>09\x1d\x1e\x1f"
    return encoding in (MARC8, ISO5426) or sample.encode(encoding) == sample.encode("ascii")


def hides_ascii(encoding: str) -> bool:
    """Whether a byte such as a backslash can be part of a wider character, as in Shift JIS."""
    if encoding in (MARC8, ISO5426, UTF8):
        return False
    return any(
        min(character.encode(encoding, "ignore")[1:], default=128) < 128 for character in "表許乗갂"
    )
