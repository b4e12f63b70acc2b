"""Whether 8-bit text is ISO 5426. What a record claims proves nothing: most claims are false.

Its marks have the codes of Latin-1's accented capitals, which do not stand inside small letters.
Its own letters have the codes of Latin-1's small ones, so they are no evidence.
"""

import re
from collections import Counter

from importers.encodings.iso5426 import UNDEFINED

_VOWELS = rb"aeiouy"
_LETTERS_UNDER_MARKS = {
    rb"\xc0\xc1\xc5\xc8\xc9": _VOWELS,  # hook above, grave, macron, diaeresis, umlaut
    rb"\xc2": _VOWELS + rb"cgklnrsz",  # acute
    rb"\xc3": _VOWELS + rb"cghjsw",  # circumflex
    rb"\xc4": _VOWELS + rb"n",  # tilde
    rb"\xc6": rb"agiu",  # breve; before e and o it is likelier the ã of DOS
    rb"\xc7": rb"cegimnz",  # dot above
    rb"\xca": rb"au",  # ring
    rb"\xcd\xce": rb"ou",  # double acute, horn
    rb"\xcf": rb"cdeglnrstz",  # caron
    rb"\xd0\xd2": rb"cgklnrst",  # cedilla, comma below
    rb"\xd3": rb"aeiu",  # ogonek
    rb"\xd6": _VOWELS + rb"dhklmnrstz",  # dot below
}
_ACCENTED = b"|".join(rb"[%b][%b]" % pair for pair in _LETTERS_UNDER_MARKS.items())
_FAULT = (
    rb"[\x80-\xff]{4,}",  # a word in another script
    rb"[%b]" % re.escape(UNDEFINED),
    rb"(?<=[a-z])(?<!\x1f.)[\xe1-\xec]|[\xe1-\xec](?![A-Za-z\xc0-\xdf])",  # a misplaced capital
)
_GOOD = (
    rb"(?<=[a-z])(?<!\x1f.)(?i:%b)" % _ACCENTED,
    rb"(?<=[A-Z])(?=.[a-z])(?:%b)" % _ACCENTED,
    rb"(?=.[A-Z][a-z])(?i:%b)" % _ACCENTED,
    rb"[\xc1-\xc3][aeiou]|\xc2E",
    rb"\x88[^\x1e\x1f\x88\x89\x80-\xff]{0,40}\x89",  # non-sort marks
    rb"\xdd.{1,3}[\xde\xdf]",  # the two halves of a ligature or tilde
)
_DOUBTFUL = rb"(?i:%b|\xc6[eo])|[\xc0-\xdf](?=[\xc0-\xdf])|[^\xc0-\xdf]" % _ACCENTED
_TOKEN = re.compile(
    rb"(?=[\x1b\x80-\xff])(?:(?P<fault>%b)|(?P<good>%b)|(?P<doubtful>%b)|(?P<misplaced>.))"
    % (b"|".join(_FAULT), b"|".join(_GOOD), _DOUBTFUL),
    re.DOTALL,
)
_GOOD_PER_FAULT = 4


def looks_like_iso5426(data: bytes) -> bool:
    kinds = _kinds(data)
    return b"\x1b" not in data and (
        kinds["good"] > _GOOD_PER_FAULT * (kinds["fault"] + kinds["misplaced"])
    )


def could_be_iso5426(data: bytes) -> bool:
    return not _kinds(data)["fault"]


def _kinds(data: bytes) -> Counter[str | None]:
    return Counter(token.lastgroup for token in _TOKEN.finditer(data))
