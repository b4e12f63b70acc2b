"""Text for people, in each language of the interface."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Wording:
    en: str
    nl: str = ""
    fr: str = ""

    def text(self, language: str = "en") -> str:
        return {"nl": self.nl, "fr": self.fr}.get(language) or self.en
