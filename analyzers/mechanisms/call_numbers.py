"""Keys that file call numbers as they stand on the shelf."""

import re
import unicodedata
from dataclasses import dataclass

from analyzers.marks import WILDCARDS
from analyzers.mechanism import Example, Preparation
from analyzers.options import Choice
from analyzers.unicode_tables import is_word_character

_WIDTH = 10

# Blanks may stand at the point, as in QA76. 9, and after three decimals, as in 641.594 5.
_POINT = r"(?:\.|(?: \.|\. )(?![0-9]{4}))"
_DECIMALS = r"(?:[0-9]{3} (?=[0-9]{1,3}(?!\w|\.[0-9])))*[0-9]+"
_CLASS_NUMBER = rf"(?P<whole>[0-9]{{%s}})(?![0-9])(?P<fraction>{_POINT}{_DECIMALS})?"
_PREFIX = r"(?P<prefix>(?:[^0-9]*[^\w0-9.])?)"
_LC = re.compile(rf"{_PREFIX}(?P<letters>[A-Za-z]{{1,3}}) ?{_CLASS_NUMBER % '1,4'}")
_LC_CLASS = re.compile("[A-Z]{1,2}|DAW|DJK|K[A-Z]{2}", re.IGNORECASE)
_DEWEY = re.compile(rf"(?P<prefix>[^0-9]*){_CLASS_NUMBER % '1,3'}")
_CONTAINER = re.compile(r"[^0-9]*\b(?:box|carton|folder|reel|doos|boîte)\b", re.IGNORECASE)
_CUTTER_FOLLOWS = re.compile(r"[ .]*[A-Za-z][0-9]")
# The rest of a segmented Dewey number, or of a government document's, such as C 13.10:500.
_OF_ANOTHER_SCHEME = re.compile(r"[/'′]|.*:")
_SEGMENTATION = re.compile(r"(?<=[0-9.])[/'′](?=[0-9.])")
_THOUSANDS = re.compile(r"(?<![0-9,])([0-9]{1,2}),(?=[0-9]{3}(?![0-9,]))")

_CUTTER = re.compile(r"(?<![^\W\d_])([^\W\d_]{1,3})[0-9]+")
_CAPTION = re.compile("vol|no|nos|nr|op|bd|pt|tl|dl|bk|jg|ser|sup|cop|fol|bwv|kv", re.IGNORECASE)
_SHORT_CAPTIONS = ("v", "c", "t", "p")
"""In lower case, these abbreviate a volume, copy, tome or part, as in v2."""
_RUN = re.compile(r"[0-9]+|[^0-9 ]+")


@dataclass(frozen=True)
class CallNumber(Preparation):
    name = "call_number"
    help = (
        "Makes a key that files in shelf order. Numbers file by their value, but the decimals of "
        "an LC or Dewey class number and the digits of its cutters file as fractions."
    )
    example = Example("QA76.9 .B45 v.2", ("QA 0000000076.9 B 45 v 0000000002",))
    options = (
        Choice(
            "scheme",
            "The scheme of the values; with any, each value's is told from its shape.",
            default="any",
            choices=("any", "lc", "dewey", "local"),
        ),
    )

    scheme: str = "any"

    def prepare(self, text: str) -> list[str]:
        text = unicodedata.normalize("NFKC", text).strip()
        is_local = self.scheme == "any" and _CONTAINER.match(text)
        parts = ([] if is_local else self._lc(text) or self._dewey(text)) or _by_value(text)
        return [" ".join(parts)] if parts else []

    def _lc(self, text: str) -> list[str]:
        if self.scheme not in ("any", "lc") or not (match := _LC.match(text)):
            return []
        if self.scheme == "any" and not _looks_like_lc(match):
            return []
        rest = text[match.end() :]
        # Where even the class is in lower case, so are the cutters.
        if match["letters"].islower():
            rest = re.sub(r"\A[ .]*v|[ctp]", lambda letter: letter[0].upper(), rest)
        number = match["whole"].zfill(_WIDTH) + _fraction(match)
        return [*_by_value(match["prefix"]), match["letters"], number, *_with_cutters(rest)]

    def _dewey(self, text: str) -> list[str]:
        if self.scheme not in ("any", "dewey"):
            return []
        text = _SEGMENTATION.sub("", text) if self.scheme == "dewey" or "." in text else text
        match = _DEWEY.match(text)
        if not match or (self.scheme == "any" and len(match["whole"]) != 3):
            return []
        # Unpadded in its own scheme, so that browsing from 5 starts at 500.
        whole = match["whole"].zfill(_WIDTH if self.scheme == "any" else 0)
        rest = _with_cutters(text[match.end() :])
        return [*_by_value(match["prefix"]), whole + _fraction(match), *rest]


def _looks_like_lc(match: re.Match[str]) -> bool:
    """CD 8 v.2 has the shape too, so the number must join its letters, or go on as in LC."""
    rest = match.string[match.end() :]
    return bool(_LC_CLASS.fullmatch(match["letters"])) and bool(
        match.end("letters") == match.start("whole")
        or _CUTTER_FOLLOWS.match(rest)
        or (match["fraction"] and not _OF_ANOTHER_SCHEME.match(rest))
    )


def _fraction(match: re.Match[str]) -> str:
    return (match["fraction"] or "").replace(" ", "")


def _is_cutter(match: re.Match[str]) -> bool:
    if _CAPTION.fullmatch(match[1]):
        return False
    return match[1] not in _SHORT_CAPTIONS or match.string.endswith(".", 0, match.start())


def _with_cutters(text: str) -> list[str]:
    parts, position = [], 0
    for cutter in filter(_is_cutter, _CUTTER.finditer(text)):
        parts += [*_by_value(text[position : cutter.start()]), *_RUN.findall(cutter[0])]
        position = cutter.end()
    return parts + _by_value(text[position:])


def _by_value(text: str) -> list[str]:
    text = _THOUSANDS.sub(r"\1", text)
    words = "".join(c if is_word_character(c) or c in WILDCARDS else " " for c in text)
    return [
        run.lstrip("0").zfill(_WIDTH) if "0" <= run[0] <= "9" else run
        for run in _RUN.findall(words)
    ]
