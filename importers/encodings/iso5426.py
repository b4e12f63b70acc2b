"""ISO 5426, the extended Latin set of UNIMARC, to Unicode. As in MARC-8, marks come first."""

import re
import unicodedata

_UNUSED = "\ufffd"
# A row is sixteen codes, from 0xA0.
_UPPER_HALF = (
    f"{_UNUSED}¡„£$¥†§′‘“«♭©℗®"
    f"ʻʼ‚{_UNUSED * 3}‡·″’”»♯ʹʺ¿"
    "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307"
    "\u0308\u0308\u030a\u0315\u0313\u030b\u031b\u030c"
    "\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324"
    f"\u0332\u0333\u0329\u032d{_UNUSED}\ufe20\ufe21\ufe23"
    f"{_UNUSED}ÆĐ{_UNUSED * 3}Ĳ{_UNUSED}ŁØŒ{_UNUSED}Þ{_UNUSED * 3}"
    f"{_UNUSED}æđð{_UNUSED}ıĳ{_UNUSED}łøœßþ{_UNUSED * 3}"
)
_TABLE = {
    # An escape leads to another set, such as Greek or Cyrillic, which is not read.
    **dict.fromkeys([0x1B, *range(0x80, 0xA0)], _UNUSED),
    0x88: "\x98",
    0x89: "\x9c",
    **dict(enumerate(_UPPER_HALF, 0xA0)),
}
UNDEFINED = bytes(code for code, character in _TABLE.items() if character == _UNUSED)

_MARKS = "\u0300-\u0333\ufe20-\ufe23"
_MARKED = re.compile(f"([{_MARKS}]+)([^\0-\x1f]?)")
# One code is the left half of both a ligature and a double tilde. The right half tells which.
_LEFT_OF_TILDE = re.compile(f"\ufe20(?=[{_MARKS}]{{0,3}}.[{_MARKS}]{{0,3}}\ufe23)")


def decode_iso5426(data: bytes, warnings: list[str]) -> str:
    def compose(marked: re.Match[str]) -> str:
        if not marked[2]:
            warnings.append("An ISO 5426 diacritic has no letter after it; it was put on a blank.")
        return unicodedata.normalize("NFC", (marked[2] or " ") + marked[1])

    text = data.decode("latin-1").translate(_TABLE)
    if _UNUSED in text:
        warnings.append("Bytes that are not ISO 5426 were replaced by U+FFFD.")
    return _MARKED.sub(compose, _LEFT_OF_TILDE.sub("\ufe22", text))
