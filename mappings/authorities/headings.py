"""A heading as a field holds it, and its normalised form."""

import unicodedata
from functools import lru_cache
from typing import NamedTuple

from analyzers.mechanisms.collecting import filing_text, plain_text
from analyzers.mechanisms.references import without_closing_punctuation
from analyzers.unicode_tables import blank_for_punctuation, fold_diacritics
from mappings.authorities.model import Control
from mappings.record import Field
from mappings.selectors import Selector

# C, C++ and C# are three headings.
_MEANINGFUL = "+#&@♭♯"
_IGNORED = "'’ʹʺʻʼ[]"
_BETWEEN_PARTS = "\x1f"
_LONG_SCRIPT_CODE = 8


class _Folding(dict[int, str]):
    def __init__(self, *, keeps_diacritics: bool) -> None:
        self._keeps_diacritics = keeps_diacritics

    def __missing__(self, code: int) -> str:
        text = "" if chr(code) in _IGNORED else chr(code)
        text = text if self._keeps_diacritics or not text else fold_diacritics(text)
        self[code] = "".join(c if c in _MEANINGFUL else blank_for_punctuation(c) for c in text)
        return self[code]


_FOLDINGS = {keeps: _Folding(keeps_diacritics=keeps) for keeps in (False, True)}


@lru_cache(maxsize=50_000)
def normalised(text: str, capitals: bool = False, diacritics: bool = False) -> str:
    """`capitals` and `diacritics` say whether those are kept."""
    text = unicodedata.normalize("NFC", text).translate(_FOLDINGS[diacritics])
    return " ".join((text if capitals else text.casefold()).split())


class Heading(NamedTuple):
    main: str
    subdivisions: tuple[str, ...] = ()

    def key(
        self, depth: int | None = None, capitals: bool = False, diacritics: bool = False
    ) -> str:
        """With that many subdivisions."""
        parts = self.main, *self.subdivisions[:depth]
        return _BETWEEN_PARTS.join([normalised(part, capitals, diacritics) for part in parts])

    def name(self, depth: int | None = None) -> str:
        """What it is looked up by."""
        return f"heading {self.key(depth)}"

    @property
    def stem(self) -> str:
        return f"stem {normalised(self.main)}"

    def __str__(self) -> str:
        return " -- ".join(map(without_closing_punctuation, (self.main, *self.subdivisions)))


def heading_of(field: Field, selector: Selector) -> Heading | None:
    """Without non-filing text."""
    codes, dashed = selector.codes, selector.subdivisions
    main = [value for code, value in field.subfields if code in codes and code not in dashed]
    if main and selector.non_filing is not None:
        main[0] = next(
            iter(
                selector.values(
                    Field(field.tag, field.indicators, [(min(codes - set(dashed)), main[0])])
                )
            ),
            "",
        )
    text = " ".join(main)
    text = text if text.isascii() and text.isprintable() and "<<" not in text else filing_text(text)
    if not normalised(text):
        return None
    rest = (
        (plain_text(value) for code, value in field.subfields if code in dashed) if dashed else ()
    )
    return Heading(text.strip(), tuple(each for each in rest if normalised(each)))


def stated_languages(field: Field, control: Control) -> list[str]:
    found = [value.strip() for code, value in field.subfields if code == control.language_subfield]
    if control.language_is_script:
        return [each[4:6] if len(each) >= _LONG_SCRIPT_CODE else each[:2] for each in found]
    return found
