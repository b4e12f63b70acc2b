"""The first step of every set."""

import re
import unicodedata
from dataclasses import dataclass

from analyzers.marks import NON_FILING_END, NON_FILING_START
from analyzers.mechanism import Example, Preparation
from analyzers.options import Choice

_NON_FILING = re.compile(
    f"{NON_FILING_START}([^{NON_FILING_START}{NON_FILING_END}]*){NON_FILING_END}"
)
# With a blank inside, << and >> are quotation marks.
_TYPED_NON_FILING = re.compile(r"<<([^\s<>][^<>]*)>>")
_STRAY_MARK = re.compile(f"[{NON_FILING_START}{NON_FILING_END}]")
_BLANK = re.compile("[\\s\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def plain_text(text: str) -> str:
    """`text` as it is shown: composed, with no non-filing marks or control characters."""
    if text.isascii() and text.isprintable() and "<<" not in text:
        return text
    return _clean(text, r"\1")


def filing_text(text: str) -> str:
    """As `plain_text`, without what is marked as non-filing, unless that is everything."""
    filed = _clean(text, "")
    if filed is text or any(map(str.isalnum, filed)):
        return filed
    return plain_text(text)


def _clean(text: str, non_filing: str) -> str:
    if "<<" in text:
        text = _TYPED_NON_FILING.sub(non_filing, text)
    if not text.isprintable():
        text = _BLANK.sub(" ", _STRAY_MARK.sub("", _NON_FILING.sub(non_filing, text)))
    return unicodedata.normalize("NFC", text)


@dataclass(frozen=True)
class Collect(Preparation):
    name = "collect"
    help = (
        "Takes the text of the source fields and subfields. Composes accented letters, turns "
        "control characters into blanks and removes non-filing marks."
    )
    example = Example("<<Der>> Berg", (" Berg",), {"non_filing": "skip"})
    options = (
        Choice(
            "non_filing",
            "Whether to keep or skip what marks or a non-filing indicator set apart.",
            default="keep",
            choices=("keep", "skip"),
        ),
    )

    non_filing: str = "keep"

    def apply(self, text: str) -> str:
        return plain_text(text) if self.non_filing == "keep" else filing_text(text)

    def prepare(self, text: str) -> list[str]:
        return [self.apply(text)]
