"""Keys that file call numbers as they stand on the shelf."""

import re
import unicodedata
from dataclasses import dataclass

from analyzers.marks import WILDCARDS
from analyzers.mechanism import Example, Preparation
from analyzers.options import Choice
from analyzers.unicode_tables import is_word_character

_WIDTH = 10

_CLASS_NUMBER = r"(?P<whole>[0-9]{%s})(?![0-9])(?P<fraction>\.[0-9]+)?"
_PREFIX = r"(?P<prefix>(?:[^0-9]*[^\w0-9.])?)"
_LC = re.compile(rf"{_PREFIX}(?P<letters>[A-Za-z]{{1,3}}) ?{_CLASS_NUMBER % '1,4'}")
_DEWEY = re.compile(rf"(?P<prefix>[^0-9]*){_CLASS_NUMBER % '1,3'}")
_CUTTER_FOLLOWS = re.compile(r"[ .]*[A-Z][0-9]")
_SEGMENTATION = re.compile(r"(?<=[0-9.])[/'′](?=[0-9.])")

# A lower-case letter before digits abbreviates a volume, copy or part, as in v2.
_CUTTER = re.compile(r"(?<![^\W\d_])(?![vctp])[^\W\d_]{1,3}(?<![vV]ol)(?<!no)[0-9]+")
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
        parts = self._lc(text) or self._dewey(text) or _by_value(text)
        return [" ".join(parts)] if parts else []

    def _lc(self, text: str) -> list[str]:
        if self.scheme not in ("any", "lc") or not (match := _LC.match(text)):
            return []
        rest = text[match.end() :]
        # DVD 8 v.2 has the shape too, so a cutter must follow, or the number join its letters.
        is_joined = match.end("letters") == match.start("whole")
        if self.scheme == "any" and not (is_joined or _CUTTER_FOLLOWS.match(rest)):
            return []
        number = match["whole"].zfill(_WIDTH) + (match["fraction"] or "")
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
        return [*_by_value(match["prefix"]), whole + (match["fraction"] or ""), *rest]


def _with_cutters(text: str) -> list[str]:
    parts, position = [], 0
    for cutter in _CUTTER.finditer(text):
        parts += [*_by_value(text[position : cutter.start()]), *_RUN.findall(cutter[0])]
        position = cutter.end()
    return parts + _by_value(text[position:])


def _by_value(text: str) -> list[str]:
    words = "".join(c if is_word_character(c) or c in WILDCARDS else " " for c in text)
    return [
        run.lstrip("0").zfill(_WIDTH) if "0" <= run[0] <= "9" else run
        for run in _RUN.findall(words)
    ]
