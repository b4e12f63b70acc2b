"""A translate table as a character list, with the steps that its special codes ask for."""

import re
import unicodedata
from collections import defaultdict
from functools import cache
from typing import Any

from analyzers.lists import LONGEST_TRANSLATION
from analyzers.marks import NON_FILING_END, NON_FILING_START
from analyzers.options import is_plain
from importers.alephino.folder import decoded
from importers.alephino.tables import Parameter
from importers.alephino.trl import Code, Entry, TranslateTable

Step = str | dict[str, dict[str, Any]]

# `collect` has taken these out before a list sees the text.
_NON_FILING = {
    Code.SKIP_FROM: (NON_FILING_START, "<<"),
    Code.SKIP_TO: (NON_FILING_END, ">>"),
}
_BUILT_IN = {"?": Code.WILDCARD, "*": Code.TRUNCATION}
_OF_THE_WHOLE_SOURCE = {
    *range(Code.SKIP_FROM, Code.CANCEL_STOPWORD),
    Code.WILDCARD,
    Code.TRUNCATION,
}
_SPARE_SIGNS = "-^‐¬·‿⁀⁁⁂⁃"


class Characters:
    def __init__(self, name: str, table: TranslateTable, *, is_utf8: bool) -> None:
        self.name = name
        self.skips_non_filing = False
        self._passes = _what_passes(table.letpass, is_utf8=is_utf8)
        self.drops_unlisted = self._passes != "all"
        self._marks: dict[int, list[str]] = defaultdict(list)
        self._entries: dict[str, Entry] = {}
        for entry in table.entries:
            self._admit(entry, is_utf8=is_utf8)
        blank = self._entries.get(" ")
        keeps_blanks = b" " in blank.target if blank else self._passes != "nothing"
        self.splits = not keeps_blanks and self._has(Code.SEPARATOR)
        self._joiner, self._cancelling = self._spare_signs()
        self.translations = {s: self._translation(s, e) for s, e in self._entries.items()}
        self._add_composed_letters()

    def before_words(self) -> list[Step]:
        marks, lists = self._marks, {"lists": [self.name]}
        steps: list[Step] = []
        wildcards = {"any": marks[Code.TRUNCATION], "one": marks[Code.WILDCARD]}
        if options := {option: "".join(each) for option, each in wildcards.items() if each}:
            steps.append({"query_marks": options})
        if starts := marks[Code.SKIP_FROM]:
            ends = {"end": marks[Code.SKIP_TO]} if marks[Code.SKIP_TO] else {}
            steps.append({"skip_between": {"start": starts, **ends}})
        if both := marks[Code.SKIP_BETWEEN]:
            steps.append({"skip_between": {"start": both, "end": both}})
        if self.drops_unlisted:
            ascii_too = {"ascii": "keep"} if self._passes == "ascii" else {}
            steps.append({"remove_unlisted": {**lists, **ascii_too}})
        return [*steps, {"translate_characters": lists}]

    def on_words(self, stopwords: list[Step]) -> list[Step]:
        steps: list[Step] = ["split_words"]
        if self._has(Code.COMPOUND):
            steps.append({"compounds": {"joiners": self._joiner}})
        steps += stopwords
        if self._has(Code.CANCEL_STOPWORD):
            steps.append({"remove_marks": {"marks": self._cancelling}})
        return steps

    def _has(self, code: Code) -> bool:
        return any(code in entry.target for entry in self._entries.values())

    def _admit(self, entry: Entry, *, is_utf8: bool) -> None:
        parameter, text = entry.parameter, decoded(entry.source)
        source, code = unicodedata.normalize("NFC", text), entry.target[0]
        if is_utf8 and text.encode() != entry.source:
            parameter.leave("These bytes are no UTF-8 character, and the table has TYPE=UTF8.")
        elif len(entry.target) == 1 and source in _NON_FILING.get(Code(min(code, 9)), ()):
            self.skips_non_filing = True
            parameter.carry()
        elif not is_plain(source):
            is_mark = source in (NON_FILING_START, NON_FILING_END)
            if entry.target not in ((b"\0",) if is_mark else (b"\1", b" ")):
                parameter.leave("Control characters and special blanks become blanks beforehand.")
            parameter.needless()
        elif max(len(source), len(entry.target)) > LONGEST_TRANSLATION:
            parameter.leave(f"A translation has at most {LONGEST_TRANSLATION} characters a side.")
        elif (first := self._entries.setdefault(source, entry)).target != entry.target:
            parameter.leave(f"Line {first.parameter.line} translates the same; the first counts.")
        elif first is not entry:
            parameter.needless()

    def _spare_signs(self) -> list[str]:
        """Two signs that the table never gives, to stand for the codes 006 and 005."""
        given = "".join(decoded(entry.target) for entry in self._entries.values())
        signs = [sign for sign in _SPARE_SIGNS if sign not in given]
        safe = [sign for sign in signs if sign in self._entries or not self._lets_pass(sign)]
        # Where a record's own text could bring them along, the rarest serve.
        return list(dict.fromkeys([*safe, *reversed(signs), *_SPARE_SIGNS]))[:2]

    def _lets_pass(self, character: str) -> bool:
        return self._passes == "all" or (self._passes == "ascii" and character.isascii())

    def _translation(self, source: str, entry: Entry) -> str:
        entry.parameter.carry()
        pieces = re.split(b"([\0-\x09])", entry.target)
        texts = [
            self._special(source, entry, piece[0]) if number % 2 else decoded(piece)
            for number, piece in enumerate(pieces)
        ]
        if not is_plain(text := "".join(texts)):
            entry.parameter.leave("A term holds no control character. It becomes a blank.")
        return "".join(c if is_plain(c) else " " for c in text)

    def _special(self, source: str, entry: Entry, code: int) -> str:
        if cause := self._hindrance(source, entry, code):
            entry.parameter.leave(cause)
        elif code in (Code.COMPOUND, Code.CANCEL_STOPWORD) and self.splits:
            return self._joiner if code == Code.COMPOUND else self._cancelling
        elif code in _OF_THE_WHOLE_SOURCE and _BUILT_IN.get(source) != code:
            self._marks[code].append(source)
        return " " if code == Code.SEPARATOR else ""

    def _hindrance(self, source: str, entry: Entry, code: int) -> str | None:
        if code == Code.UNEXPLAINED:
            return "The manual gives the code 007 no meaning. The character is removed."
        if code == Code.SEPARATOR and not self.splits:
            return "Words end at blanks here, and this table keeps blanks. It becomes a blank."
        if code == Code.COMPOUND and not self.splits:
            return "Only a table that splits words makes compounds. The character is removed."
        if code in _OF_THE_WHOLE_SOURCE and (entry.target[1:] or " " in source):
            return "Such a code must stand alone, for a mark with no blank. It is passed over."
        if code >= Code.WILDCARD and (source[1:] or _BUILT_IN.get(source, code) != code):
            return "A wildcard is one character, and * and ? keep their meaning. It is removed."
        return None

    def _add_composed_letters(self) -> None:
        """Text is composed before a list sees it, so an entry for an accent alone would miss."""
        listed = dict(self.translations)
        if not any(len(source) == 1 and unicodedata.combining(source) for source in listed):
            return
        for letter, parts in _composed_letters().items():
            if letter not in listed and any(part in listed for part in parts[1:]):
                translated = "".join(listed.get(p, p * self._lets_pass(p)) for p in parts)
                if translated or self._lets_pass(letter):
                    self.translations[letter] = translated[:LONGEST_TRANSLATION]


def _what_passes(letpass: Parameter | None, *, is_utf8: bool) -> str:
    """Of the characters that a table does not list: all, ascii or nothing."""
    if letpass and is_utf8 and letpass.value != "UTF8":
        letpass.carry()
        return letpass.value.lower()
    if letpass and (is_utf8 or letpass.value == "ASCII"):
        letpass.leave(f"It is for a table {'without' if is_utf8 else 'with'} TYPE=UTF8.")
    elif letpass:
        letpass.needless()
    return "nothing" if is_utf8 else "all"


@cache
def _composed_letters() -> dict[str, str]:
    letters = (c for c in map(chr, range(0xC0, 0x2000)) if unicodedata.is_normalized("NFC", c))
    return {c: parts for c in letters if (parts := unicodedata.normalize("NFD", c)) != c}
