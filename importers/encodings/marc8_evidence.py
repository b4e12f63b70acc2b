"""Whether 8-bit text is MARC-8.

Nearly every byte of a code page is valid MARC-8 too, so decoding proves nothing. What tells them
apart is whether the marks fall on letters that some language or romanisation puts them on.
"""

import re

from importers.encodings.marc8 import ESCAPE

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
_MARKED_LETTER = b"|".join(
    rb"\x%x[\xe0-\xfe]?[%b]" % (mark, letters) for mark, letters in _LETTERS_UNDER_MARK.items()
)
# Valid MARC-8 that is far likelier to be Windows-1252 or ISO 5426.
_MISREAD = (
    rb"(?<=[a-z])[\xc1-\xc4][a-z]",  # an accent of ISO 5426
    rb"(?-i:[\xc1\xc2\xc4\xc8][A-Za-z]|\xc3[a-z]|(?<=[A-Z])[\xc3\xc5-\xc7][A-Z])",  # Á Â Ä È
    rb"(?<![a-z\xb2])\xc7",  # Ç
    rb"(?<![a-g -])\xa9|\xa9(?= ?\d)",  # ©
    rb"\xa3(?= ?\d)",  # £
    rb"\xa7(?= ?\d)",  # §
    rb"(?<=\d)[\xb0\xb2\xb3\xba\xbc\xbd]|(?<=\bn)[\xb0\xba](?![a-z])",  # ° ² ³ º ¼ ½
    rb"(?<=[aeou])\xf1[aeiou]",  # ñ
    rb"(?<=" + _CONSONANT + rb")\xe4n",  # än
)
# As likely in a code page as in MARC-8.
_DOUBTFUL = (
    rb"(?-i:(?<![aeiouy])\xe9[cdglnrstz]|\xe9[aeiouy])",  # é, or a caron
    rb"(?-i:(?<![aeiouy])\xe2[cgklnrsz])",  # â, or an acute
    rb"(?-i:\xe3(?:o|es?)(?![a-z\x80-\xff]))",  # ão, or a circumflex
    rb"(?-i:(?<![aeiouy])(?:\xed[dglt]|\xf3[dhlstz]|\xf4[lr]|\xf6[dghklnrstz]))",  # í ó ô ö
    rb"(?-i:(?<![aeiouy])\xf8[ou]|(?<=i)\xf1[aeiou]|(?<=[aeiou])\xef[mn])",  # ø ñ ï
    rb"(?-i:[\xc5\xc6][a-z])",  # Å Æ, or ¿ ¡
)
_TOKEN = re.compile(
    rb"(?=[\x80-\xff])(?:(?P<against>[\x80-\xff]{5,}|%b)|(?P<doubtful>%b)"
    rb"|(?P<good>\xeb.{1,3}\xec|\xfa.{1,3}\xfb|%b"
    rb"|[\x88\x89\x8d\x8e\xa1-\xae\xb0-\xba\xbc\xbd\xc0-\xc8])|(?P<invalid>.))"
    % (b"|".join(_MISREAD), b"|".join(_DOUBTFUL), _MARKED_LETTER),
    re.IGNORECASE | re.DOTALL,
)
# Real MARC-8 records have the odd misplaced mark.
_GOOD_PER_FAULT = 2


def looks_like_marc8(data: bytes) -> bool:
    if ESCAPE.search(data):
        return True
    good = faults = 0
    for token in _TOKEN.finditer(data):
        if token.lastgroup == "good":
            good += 1
        elif token.lastgroup != "doubtful":
            faults += len(token[0]) if len(token[0]) > 2 else 1
    return good > _GOOD_PER_FAULT * faults
