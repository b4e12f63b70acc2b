"""The names of languages."""

from functools import lru_cache

from babel import Locale
from babel.core import get_global


@lru_cache(maxsize=2048)
def language_name(code: str, language: str = "en") -> str:
    """Of a MARC code; the code itself where it has none."""
    # CLDR's aliases lead from MARC's codes to its own.
    names = Locale(language).languages
    name = str(names.get(get_global("language_aliases").get(code, code)) or names.get(code, code))
    return name if name == code else name[0].upper() + name[1:]
