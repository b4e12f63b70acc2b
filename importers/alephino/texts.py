"""Texts that are swapped out to a file for each language."""

import re

from importers.alephino.folder import Folder
from importers.alephino.tables import Definition

Wording = str | dict[str, str]

# Wordings have no German, but where there is no English text a German one is better than a key.
_LANGUAGES = {".eng": "en", ".dut": "nl", ".fre": "fr", ".ger": "de"}
_ENTRY = re.compile(r"([^\s=*][^\s=]*)(?:\s*=\s*|\s+)(?:'(.*)'|(\S.*))")
_LIKE_A_KEY = re.compile(r"(?=.*[0-9]{2})[0-9A-Z_.]{4,}(\$.)?")


class Texts:
    def __init__(self, folder: Folder) -> None:
        self._texts: dict[str, dict[str, str]] = {}
        for ending, language in _LANGUAGES.items():
            for name in folder.ending_in(ending):
                for line in folder.lines(name):
                    if (entry := _ENTRY.fullmatch(line.strip())) and (text := entry[2] or entry[3]):
                        self._texts.setdefault(entry[1], {}).setdefault(language, _plain(text))

    def named(self, key: str) -> Wording | None:
        if not (texts := self._texts.get(key)):
            return None
        wording = {"en": next(iter(texts.values())), **texts}
        wording.pop("de", None)
        return wording if len(wording) > 1 else wording["en"]

    def wording(self, definition: Definition, key: str) -> Wording | None:
        """Carries the parameter over, where it gives a text."""
        if not (parameter := definition.get(key)):
            return None
        found = self.named(parameter.value)
        if not found and not parameter.is_quoted and _LIKE_A_KEY.fullmatch(parameter.value):
            parameter.leave("No language file has this text. Add the file, such as marctext.eng.")
            return None
        if found := found or _plain(parameter.value):
            parameter.carry()
        parameter.needless()
        return found or None

    def plain(self, definition: Definition, key: str) -> str:
        """For punctuation, which is the same in all languages."""
        return english(self.wording(definition, key) or "")


def english(wording: Wording) -> str:
    return wording if isinstance(wording, str) else wording["en"]


def _plain(text: str) -> str:
    return re.sub(r"\s", " ", text)
