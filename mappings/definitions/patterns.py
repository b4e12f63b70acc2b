"""Patterns of counts and classes, such as 3N for three digits."""

import re
from dataclasses import dataclass, field

from analyzers.phrasing import gettext

_CLASSES = {"N": "[0-9]", "A": r"[^\W\d_]", "L": "[a-z]", "U": "[A-Z]", "P": r"[\W_]", "E": "."}
_PART = re.compile(r'([0-9]{0,4})(\.?)([0-9]{0,4})(?:([NALUPE]+)|"([^"]+)")')
_MOST_OPEN_PARTS = 3


@dataclass(frozen=True)
class Pattern:
    text: str
    regex: re.Pattern[str] = field(compare=False)

    def fits(self, value: str) -> bool:
        return bool(self.regex.fullmatch(value))


def parse_pattern(text: str) -> Pattern:
    """Raises ValueError with the fix."""
    parts = list(_PART.finditer(text))
    if "".join(p[0] for p in parts) != text or not all(p[1] or p[2] for p in parts) or not parts:
        raise ValueError(
            gettext(
                "'%(text)s' is not a pattern. Write counts and classes, like 3N, "
                '1.4AN or 4N1"-"2N: N is a digit, A a letter, L lower case, U upper case, '
                "P punctuation and E anything.",
                text=text,
            )
        )
    # Each open-ended part multiplies the time that a value which does not fit can take.
    if sum(bool(part[2] and not part[3]) for part in parts) > _MOST_OPEN_PARTS:
        raise ValueError(
            gettext(
                "A pattern has at most %(most)s parts with no upper count.", most=_MOST_OPEN_PARTS
            )
        )
    pieces = []
    for least, dot, most, classes, literal in (part.groups() for part in parts):
        if most and int(most) < int(least or 0):
            raise ValueError(
                gettext("In '%(text)s' a count runs backwards. Put the lower first.", text=text)
            )
        one = re.escape(literal) if literal else "|".join(map(_CLASSES.__getitem__, classes))
        pieces.append(f"(?>{one}){{{least or 0}{',' + most if dot else most}}}")
    return Pattern(text, re.compile("".join(pieces), re.DOTALL))
