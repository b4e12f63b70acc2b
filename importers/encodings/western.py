"""Whether 8-bit text is Windows-1252, in which Excel saves CSV in western Europe and America.

Any code page decodes as Windows-1252. Another one shows by spellings that no western language has.
"""

import re
from enum import Enum, auto

WESTERN = "cp1252"

_SMALL = "a-zß-öø-ÿšœž"
_CAPITAL = "A-ZÀ-ÖØ-ÞŠŒŽŸ"
_LETTER = f"[{_SMALL}{_CAPITAL}]"
_WORD = re.compile(rb"[A-Za-z\x80-\xff]+")
# The comments give the likelier reading.
_FOREIGN = re.compile(
    "|".join(
        (
            "\ufffd",
            "[À-ÿ]{4}|^[À-ÿ]{3}$|^(?!çà|þú|þá|þó)[À-ÿ]{2}$",  # another script
            f"[{_SMALL}][À-ÖØ-ÞŠŒŽŸ]|[ÂÃ][^{_SMALL}{_CAPITAL}]",  # a Macintosh, or UTF-8
            f"{_LETTER}[^{_SMALL}{_CAPITAL}’‘´–—…·\xa0\xad]{_LETTER}",  # DOS, or ł ą ż ş
            f"[£¥¹³¼¾¦¶±¯ªº‡ˆ˜¤¢]{_LETTER}|{_LETTER}{{3}}[¹³¾¿±‚‡ˆ¡¢¤]|[ƒ¨¸]",
            "(?i:[^aeiouylrnmáéíóú]š[^aeiouyáéíóúý])",  # ö on a Macintosh
            f"ˆ|Ï[a-z]|{_LETTER}[ŸŠŽ][a-z]|i—n$|[a-z]{{2}}[a-tv-z]’[ao]s?$",  # à œ ü ä é ó í there
            f"(?i:[ìù]{_LETTER}|è[aiouáík]|aè|[aeiou]ø|ø[aáíéu]|ø.*[áí])",  # ě ů č ř
            "(?i:iæ|æ[aiou]|ñ(?![aeiouáéíóú])|õ(?!e)|ã(?![oes]|$)|[^aeiouéy]ï)",  # ć ń ő ă ď
            "(?i:^(?!.*[áéíóúæ]).*[ðýþ]|^ð|[^a-z]þ|[a-z]þ)",  # ğ ı ş ţ
        )
    )
)
_WORDS_PER_ODD_ONE = 20


class Verdict(Enum):
    WESTERN = auto()
    FOREIGN = auto()
    OPEN = auto()
    """Too few words to tell, and none of them foreign."""


def judge_words(data: bytes) -> Verdict:
    words = {word for word in _WORD.findall(data) if not word.isascii()}
    # No word is this long, and the patterns would be slow on one that was.
    odd = sum(bool(_FOREIGN.search(word[:80].decode(WESTERN, "replace"))) for word in words)
    if len(words) >= _WORDS_PER_ODD_ONE * max(odd, 1):
        return Verdict.WESTERN
    return Verdict.FOREIGN if odd else Verdict.OPEN
