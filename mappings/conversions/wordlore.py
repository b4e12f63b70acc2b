"""What routines know about names, articles and languages as people write them."""

import re
import unicodedata
from collections.abc import Sequence
from functools import cache

from babel import Locale, localedata
from babel.core import get_global

PARTICLES = frozenset(
    re.split(" ", "van von de den der het ten ter te du di da del la le dos della 't")
)

_BODY = re.compile(
    r"\b(?:universi[td]\w+|institu\w+|societ(?:y|e|ies)|associa(?:tion|zione)|minist[er]\w+"
    r"|department|departement|dept|committee|comite|commissi\w+|council|conseil|agency|agence"
    r"|bureau|office|museum|musee|library|biblioth\w+|foundation|fondation|stichting|stiftung"
    r"|\w*vereniging|\w*verein|\w*gesellschaft|genootschap|gemeente|academy|academie|akademie"
    r"|organi[sz]ati\w+|company|corporation|laborator\w+|cent(?:er|re|rum)|college|school"
    r"|survey|service|congress|conference|board|division|administration|galler(?:y|ie)|galerie"
    r"|orchestr[ae]|ensemble|quartet|choir|group|press|firm|federation|union|for|voor|fur"
    r"|united (?:states|nations)|inc|ltd|gmbh|verlag|editions|uitgeverij|publish(?:ers|ing))\b"
)
_BETWEEN_NAMES = re.compile(r"[;|\n]| / ")
_AND = re.compile(r",? (?:and|en|et|und|&) ")
_AND_OTHERS = re.compile(r",? \[?(?:et al|e\.a|u\.a)\.?\]?\Z")
_INITIALS = re.compile(r"(?:[^\W\d_]\.-?){1,6}")

_ARTICLES = {
    "eng": "the |an? ",
    "dut": "de |het |een |['’]t ",
    "fre": "l[ae] |les |une? |l['’]",
    "ger": "der |die |das |eine? ",
    "ita": "il |l[aeo] |gli |i |un[ao]? |l['’]",
    "spa": "el |la |l[ao]s |una? ",
}
# These are articles in whatever language a title opens with them.
_SURE_ARTICLES = "the |het |l['’]"
# MARC's code, for each language to which CLDR leads from several.
_PREFERRED = (
    "aka alb ara arm aym aze baq bur chi cre cze dut dzo est fre ful geo ger gre grn guj hrv ice "
    "iku ipk kau kom kon kur lav mac mao may mlg mon nep oji ori orm per pus que rum san slo srd "
    "srp swa tib uzb wel yid zha"
)


def _plain(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.strip().casefold())
    return "".join(each for each in letters if not unicodedata.combining(each))


def is_a_body(name: str) -> bool:
    surname, comma, forenames = _plain(name).partition(",")
    # "Bureau, Marie" is a person, and so is "Teresa, of Avila".
    if comma and " " not in surname:
        return bool(re.fullmatch(r" *(?:inc|ltd)\.?", forenames))
    return bool(_BODY.search(surname))


def are_initials(words: Sequence[str]) -> bool:
    return all(_INITIALS.fullmatch(each) and each.isupper() for each in words)


def names_in(text: str, *, is_direct: bool) -> list[str]:
    pieces = (_AND_OTHERS.sub("", " ".join(each.split())) for each in _BETWEEN_NAMES.split(text))
    return [name for piece in pieces if piece for name in _people_in(piece, is_direct)]


def _people_in(text: str, is_direct: bool) -> list[str]:
    parts = _AND.split(text)
    # In "Jan en Piet Smit" the first part is no name by itself.
    if is_a_body(text) or not all(" " in each for each in parts):
        return [text]
    names = []
    for part in parts:
        listed = [each.strip() for each in part.split(",")]
        is_a_list = is_direct or len(parts) > 1 or len(listed) > 2
        names += listed if is_a_list and all(map(_is_a_full_name, listed)) else [part]
    return names


def _is_a_full_name(text: str) -> bool:
    words = text.split()
    return (
        len(words) > 1
        and text[0].isupper()
        and not re.search(r"[\d(]", text)
        and not PARTICLES & {words[0].lower(), words[-1].lower()}
        and not are_initials(words[-1:])
    )


def article_length(title: str, language: str) -> int:
    articles = _ARTICLES.get(language, _SURE_ARTICLES if language in ("", "und") else None)
    found = articles and re.match(rf"[\[\"“]?(?:{articles})(?=\S)", title, re.IGNORECASE)
    return found.end() if found else 0


def language_code(text: str) -> str:
    key, codes = _plain(text), _marc_codes()
    # A region, as in en-GB, makes no other language.
    code = regional[1] if (regional := re.fullmatch(r"([a-z]{2,3})[-_]\w+", key)) else key
    if code in codes:
        return codes[code]
    if code.isascii() and len(code) == 3 and code in Locale("en").languages:
        return code
    return _names(("en", "nl", "fr", "de")).get(key) or _own_names().get(key, "")


@cache
def _marc_codes() -> dict[str, str]:
    """By each code of the languages that have one of two letters."""
    aliases = {k: v for k, v in get_global("language_aliases").items() if len(k) == 3}
    ranked = sorted(aliases, key=lambda code: code in _PREFERRED)
    marc = {aliases[code]: code for code in ranked if len(aliases[code]) == 2}
    marc |= {"no": "nor", "tl": "tgl", "tw": "twi"}
    return (
        {k: marc[v] for k, v in aliases.items() if v in marc} | marc | {c: c for c in marc.values()}
    )


@cache
def _names(languages: tuple[str, ...]) -> dict[str, str]:
    codes = _marc_codes()
    return {
        _plain(name): codes.get(code, code)
        for language in reversed(languages)
        for code, name in Locale(language).languages.items()
        if code in codes or len(code) == 3
    }


@cache
def _own_names() -> dict[str, str]:
    """Apart, as it reads a file for each language."""
    own = ((c, m) for c, m in _marc_codes().items() if len(c) == 2 and localedata.exists(c))
    return {_plain(Locale(code).languages.get(code, code)): marc for code, marc in own}
