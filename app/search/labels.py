"""Codes as people read them."""

from functools import lru_cache

from babel import Locale
from babel.core import get_global

from mappings.dictionary.model import LANGUAGE_CODES, Dictionary


def code_label(
    dictionary: Dictionary, code_list: str | None, code: str, language: str = "en"
) -> str:
    if wording := dictionary.code_lists.get(code_list or "", {}).get(code):
        return wording.text(language)
    return language_name(code, language) if code_list == LANGUAGE_CODES else code


@lru_cache(maxsize=2048)
def language_name(code: str, language: str = "en") -> str:
    # CLDR's aliases lead from MARC's codes to its own.
    names = Locale(language).languages
    name = str(names.get(get_global("language_aliases").get(code, code)) or names.get(code, code))
    return name if name == code else name[0].upper() + name[1:]
