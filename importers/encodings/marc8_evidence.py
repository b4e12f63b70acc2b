"""Whether 8-bit text is MARC-8.

Nearly every byte of a code page is valid MARC-8 too, so decoding proves nothing. What tells them
apart is whether the marks fall on letters that some language or romanisation puts them on.
"""

import re
from collections.abc import Iterable
from enum import Enum, auto

from importers.encodings.iso5426_evidence import could_be_iso5426, looks_like_iso5426
from importers.encodings.marc8 import ESCAPE
from importers.encodings.utf8 import is_utf8

_VOWELS = rb"aeiouy\xa2\xa5\xac\xad\xb2\xb5\xb8\xbc\xbd"
_CONSONANT = rb"[b-df-hj-np-tv-xz]"
_LETTERS_UNDER_MARK = {
    0xE0: _VOWELS,  # hook above
    0xE1: _VOWELS,  # grave
    0xE2: _VOWELS + rb"cgklnrsz",  # acute
    0xE3: _VOWELS + rb"cghjsw",  # circumflex
    0xE4: _VOWELS + rb"n",  # tilde
    0xE5: _VOWELS,  # macron
    0xE6: _VOWELS + rb"g",  # breve
    0xE7: rb"cegimnsz",  # dot above
    0xE8: _VOWELS,  # diaeresis
    0xE9: _VOWELS + rb"cdglnrstz",  # caron
    0xEA: rb"au",  # ring
    0xED: rb"dglt",  # comma above right
    0xEE: rb"ou",  # double acute
    0xEF: rb"mn",  # candrabindu
    0xF0: rb"cgklnrst",  # cedilla
    0xF1: rb"aeiou",  # ogonek
    0xF2: _VOWELS + rb"bdhklmnrstvz",  # dot below
    0xF3: rb"dhlstz",  # two dots below
    0xF4: rb"lr",  # ring below
    0xF5: rb"ghs",  # double underline
    0xF6: rb"dghklnrstz",  # underline
    0xF7: rb"gklnrst",  # comma below
    0xF8: rb"ou",  # right cedilla
    0xF9: rb"h",  # breve below
    0xFE: rb"gkt",  # comma above
}
# Valid MARC-8 that is far likelier to be a code page or ISO 5426. The comments give that reading.
_MISREAD = (
    rb"[\x80-\xff]{5,}",  # a word in another script
    rb"(?<=[a-z])[\xc1-\xc4][a-z]",  # an accent of ISO 5426
    rb"(?-i:[\xc1\xc2\xc4\xc8][A-Za-z]|\xc3[a-z]|(?<=[A-Z])[\xc3\xc5-\xc7][A-Z])",  # Á Â Ä È
    rb"(?<![a-z\xb2])\xc7",  # Ç
    rb"(?<![a-g -])\xa9|\xa9(?= ?\d)|\xb8(?=\d)",  # ©
    rb"(?<!\d)[\xa3\xa7](?= ?\d)",  # £ §
    rb"(?-i:(?<=[A-Z]{2})\xae(?![A-Z]))",  # ®
    rb"(?<=\d)[\xb0\xb2\xb3\xba\xbc\xbd]",  # ° ² ³ º ¼ ½
    rb"(?<=\b[a-z])[\xb0\xba](?![a-z\x80-\xff])|\xb0(?=[cf]\b)",  # n° °C
    rb"(?<=[aeou])\xf1[aeiou]",  # ñ
    rb"(?<=%b)\xe4n" % _CONSONANT,  # än
    rb"(?<=[a-z])\xb9(?=[a-z])",  # ą
    rb"(?-i:(?<=[a-z])[\xa1-\xa6]|(?<=[A-Z])[\xa1-\xa6](?=[a-z]))",  # í ó ú ñ under DOS
    rb"[\xa1-\xa5](?![a-z\x80-\xff]|[.,] )",  # ° § on a Macintosh
)
# As likely in a code page as in MARC-8.
_DOUBTFUL = (
    rb"(?-i:(?<![aeiouy])\xe9[cdglnrstz]|\xe9[aeiouy])",  # é, or a caron
    rb"(?-i:(?<=[io])\xe9[dglnrt]|(?<=i)\xe9s|(?<=o)\xe9si)",
    rb"(?-i:(?<![aeiouy])\xe2[cgklnrsz])",  # â, or an acute
    rb"(?-i:\xe3(?:o|es?)(?![a-z\x80-\xff])|\xe4[iu])",  # ão äu, or a circumflex or tilde
    rb"(?-i:(?<![aeiouy])(?:\xed[dglt]|\xf3[dhlstz]|\xf4[lr]|\xf6[dghklnrstz]))",  # í ó ô ö
    rb"(?-i:(?<![aeiouy])\xf8[ou]|(?<=i)\xf1[aeiou]|(?<=[aeiou])\xef[mn])",  # ø ñ ï
    rb"(?-i:(?<=[qg]u)\xed[dglt]|[\xc5\xc6][a-z])",  # í Å Æ
    rb"(?<=[a-z])\xb3",  # ł, or đ
)
_GOOD = (
    rb"\xeb.{1,3}\xec|\xfa.{1,3}\xfb",  # the two halves of a ligature or tilde
    rb"\x88[^\x1e\x1f\x88]{0,40}\x89",  # non-sort marks
    rb"[\xe0-\xfe]{1,3}&#x",
    rb"[\xa1-\xae\xb0-\xba\xbc\xbd\xc0-\xc8]",  # letters and signs
    *(rb"\x%x[\xe0-\xe8\xf2]?[%b]" % pair for pair in _LETTERS_UNDER_MARK.items()),
)
_TOKEN = re.compile(
    rb"(?=[\x80-\xff])(?:(?P<misread>%b)|(?P<doubtful>%b)|(?P<good>%b)|(?P<invalid>.))"
    % (b"|".join(_MISREAD), b"|".join(_DOUBTFUL), b"|".join(_GOOD)),
    re.IGNORECASE | re.DOTALL,
)
_UNDEFINED = re.compile(
    rb"[\x80-\x87\x8a-\x8c\x8f-\xa0\xaf\xbb\xbe\xbf\xc9-\xdf\xfc\xfd\xff]|[\x80-\xff]{5}"
)
# Real MARC-8 has the odd misplaced mark.
_GOOD_PER_FAULT = 2
_EXTRA_GOOD_AMONG_OTHERS = 4
_LEAST_MAJORITY = 3
_MAJORITY_RATIO = 4


class Neighbours(Enum):
    """What the other 8-bit records of a file are. A record with few accents proves little alone."""

    MARC8 = auto()
    ISO5426 = auto()
    OTHER = auto()
    UNKNOWN = auto()


def looks_like_marc8(data: bytes, neighbours: Neighbours = Neighbours.UNKNOWN) -> bool:
    if ESCAPE.search(data):
        return True
    good = faults = 0
    for token in _TOKEN.finditer(data):
        if token.lastgroup == "good":
            good += 1
        elif token.lastgroup != "doubtful":
            faults += len(token[0]) if len(token[0]) > 2 else 1
    extra = _EXTRA_GOOD_AMONG_OTHERS if neighbours in (Neighbours.OTHER, Neighbours.ISO5426) else 0
    return good > _GOOD_PER_FAULT * faults + extra


def could_be_marc8(data: bytes) -> bool:
    return not _UNDEFINED.search(data)


def judge_sample(records: Iterable[bytes]) -> Neighbours:
    eight_bit = [data for data in records if not is_utf8(data)]

    def prevails(count: int) -> bool:
        return count >= max(_LEAST_MAJORITY, _MAJORITY_RATIO * (len(eight_bit) - count))

    # Many records in ISO 5426 have only letters that prove nothing, such as ø and œ.
    proven = sum(map(looks_like_iso5426, eight_bit))
    if 2 * proven > len(eight_bit) and prevails(sum(map(could_be_iso5426, eight_bit))):
        return Neighbours.ISO5426
    marc8 = sum(map(looks_like_marc8, eight_bit))
    if prevails(marc8):
        return Neighbours.MARC8
    return Neighbours.OTHER if prevails(len(eight_bit) - marc8) else Neighbours.UNKNOWN
