"""Codes as people read them."""

from mappings.definitions.values import LANGUAGE_CODES
from mappings.dictionary.model import Dictionary
from mappings.languages import language_name


def code_label(
    dictionary: Dictionary, code_list: str | None, code: str, language: str = "en"
) -> str:
    if wording := dictionary.code_lists.get(code_list or "", {}).get(code):
        return wording.text(language)
    return language_name(code, language) if code_list == LANGUAGE_CODES else code
