"""What happens to single characters: the one source of both engines' tables."""

import sys
import unicodedata
from collections.abc import Callable, Mapping
from functools import cache

# Marks that searchers leave out. Those of Indic scripts, Thai and kana spell words, and stay.
_OPTIONAL_MARKS = (
    (0x0300, 0x036F),
    (0x0483, 0x0489),
    (0x0591, 0x05C7),  # Hebrew accents and points
    (0x0610, 0x061A),
    (0x064B, 0x065F),  # Arabic vowels and hamza
    (0x0670, 0x0670),
    (0x06D6, 0x06ED),
    (0x1AB0, 0x1AFF),
    (0x1DC0, 0x1DFF),
    (0x20D0, 0x20FF),
    (0xFE00, 0xFE0F),  # variation selectors
    (0xFE20, 0xFE2F),  # ligature and double tilde halves
    (0xE0100, 0xE01EF),
)

# Soft and hard signs, ayn and alif as romanisation writes them, and the Arabic tatweel.
_OPTIONAL_LETTERS = frozenset("ʹʺʻʼʽʾʿˈˊˋˌ\u0640")

# Letters that Unicode does not decompose.
_PLAIN_LETTERS = {
    "ß": "ss",
    "ẞ": "SS",
    "æ": "ae",
    "Æ": "AE",
    "œ": "oe",
    "Œ": "OE",
    "þ": "th",
    "Þ": "TH",
    **dict(zip("øØłŁŀĿđĐðÐħĦŧŦıȷŋŊƒəƏ", "oOlLlLdDdDhHtTijnNfeE", strict=True)),
    # Arabic and Persian letters that writers exchange freely.
    "\u0649": "\u064a",
    "\u06cc": "\u064a",
    "\u06a9": "\u0643",
    "\u0629": "\u0647",
    "\u0671": "\u0627",
}


def without_diacritics(character: str) -> str:
    category = unicodedata.category(character)
    if category == "Cf":
        return ""
    if category == "Nd":
        return str(unicodedata.decimal(character))
    decomposed = unicodedata.normalize("NFKD", character)
    # ½ and ™ stay whole: folding must not make or unmake punctuation.
    if not all(map(is_word_character, character + decomposed)):
        return character
    kept = (_PLAIN_LETTERS.get(c, c) for c in decomposed if not _is_optional(c))
    return unicodedata.normalize("NFC", "".join(kept))


def fold_diacritics(character: str) -> str:
    return _PLAIN_LETTERS.get(character) or without_diacritics(character)


def fold_diacritics_to_upper(character: str) -> str:
    folded = fold_diacritics(character)
    return character if folded == character else folded.upper()


def blank_for_punctuation(character: str) -> str:
    is_separator = character.isspace() or character == "\u200b"
    return " " if is_separator or unicodedata.category(character)[0] in "PS" else character


def is_word_character(character: str) -> bool:
    return unicodedata.category(character)[0] in "LMN"


def _is_optional(character: str) -> bool:
    code = ord(character)
    return character in _OPTIONAL_LETTERS or (
        unicodedata.category(character)[0] == "M"
        and any(first <= code <= last for first, last in _OPTIONAL_MARKS)
    )


@cache
def table_of(change: Callable[[str], str]) -> Mapping[str, str]:
    """Every character that `change` changes, with the result."""
    return {c: result for c in _assigned_characters() if (result := change(c)) != c}


@cache
def _assigned_characters() -> list[str]:
    characters = map(chr, range(sys.maxunicode + 1))
    return [c for c in characters if unicodedata.category(c) not in ("Cn", "Co", "Cs")]
