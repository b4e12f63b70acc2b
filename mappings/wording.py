"""Text for people, in each language of the interface."""

from dataclasses import dataclass

from analyzers.phrasing import current_language


@dataclass(frozen=True)
class Wording:
    en: str
    nl: str = ""
    fr: str = ""

    def text(self, language: str | None = None) -> str:
        return {"nl": self.nl, "fr": self.fr}.get(language or current_language()) or self.en
