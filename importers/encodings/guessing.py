"""The message for text whose encoding cannot be told. A guess is offered and never acted on."""

import re

from importers.errors import RecordError

_SAMPLE_BYTES = 64 * 1024
_ISO_5426_ACCENT = re.compile(rb"[\xc1-\xc3\xc8\xca\xcf][aeiou]|\xd0c")
_LATIN_PAGES = ("cp1252", "cp1250", "cp850", "mac-roman")
_COMMON_LATIN = "éèàâçêîôûáíóúñãõäöüßåæøčšžřěýłąęśżćń©°’“”–«»"
# Each script's most frequent letters.
_OTHER_PAGES = {
    "cp1251": "оеаинтсрвл",
    "koi8-r": "оеаинтсрвл",
    "cp866": "оеаинтсрвл",
    "iso8859-5": "оеаинтсрвл",
    "cp1253": "αοιετνσρης",
    "cp1255": "יוהלרמתאבש",
    "cp1256": "اليمونرتبة",
}
_SUGGESTIONS = 3


def unknown_encoding(data: bytes, *, claims_iso_5426: bool = False) -> RecordError:
    words = [word for word in _words(data[:_SAMPLE_BYTES]) if not word.isascii()]
    sample = b" ".join(words)
    high = bytes(byte for byte in sample if byte > 0x7F)
    # Latin letters with accents stand among plain ones; other scripts fill whole words.
    if len(high) > 0.8 * sum(map(len, words)) and any(len(word) > 2 for word in words):
        pages, advice = _OTHER_PAGES, ""
    else:
        pages = dict.fromkeys(_LATIN_PAGES, _COMMON_LATIN)
        advice = " If it is MARC-8, use --encoding marc-8."
        if claims_iso_5426 or 0 < len(high) < 2 * len(_ISO_5426_ACCENT.findall(sample)):
            advice += " If it is ISO 5426, use --encoding iso5426."
    likely = sorted(pages, key=lambda page: -_letter_count(high, page, pages[page]))
    first, second, third = likely[:_SUGGESTIONS]
    return RecordError(
        "The character encoding cannot be told with confidence. "
        f"Likely ones are {first}, {second} and {third}: name the right one with --encoding."
        + advice
    )


def _words(data: bytes) -> list[bytes]:
    return re.findall(rb"[A-Za-z\x80-\xff]+", re.sub(rb"\x1f.", b" ", data))


def _letter_count(data: bytes, page: str, letters: str) -> int:
    text = data.decode(page, "replace")
    # Capitals count for less: KOI8-R and Windows-1251 have their cases the other way round.
    return sum(2 * text.count(letter) + text.count(letter.upper()) for letter in letters)
