"""The names in braces that MARCMaker and MarcEdit have for characters.

A name stands for the character that it names. MARCMaker itself puts a stand-in where MARC-8 has
none, such as `--` for `{mdash}` or a romanisation for `{ZHcy}`.
"""

import re
import unicodedata
from functools import cache
from html.entities import html5
from string import ascii_letters, digits

from importers.encodings.marc8 import decode_marc8

# The names of MARC-8 codes, in the order of the codes from the one given. A dash skips one.
_MARC8_NAMES = {
    0x1B: "esc - gs rs us space",
    0x8D: "joiner nonjoin",
    0xA1: "Lstrok Ostrok Dstrok THORN AElig OElig softsign/mlprime middot flat reg plusmn Ohorn "
    "Uhorn mlrhring/alif - mllhring/ayn lstrok ostrok dstrok thorn aelig oelig hardsign/mlPrime "
    "inodot pound eth - ohorn uhorn - - deg scriptl phono copy sharp iquest iexcl szlig/eszett "
    "euro",
    0xE0: "hooka grave acute circ tilde macr breve dot uml/diaer caron ring/ea llig rlig rcommaa "
    "dblac candra cedil ogon/hookr dotb dbldotb ringb dblunder under commab/hookl rcedil breveb "
    "ldbltil rdbltil - - commaa",
}
# These mean the same in HTML, as do the names of accented and Cyrillic letters.
_AS_IN_HTML = (
    "amp apos ast brvbar bsol bull cent colon comma commat curren Dagger dagger divide dollar "
    "equals ETH excl fnof frac12 frac14 frac34 gt hellip IJlig laquo lcub ldquo lpar lsqb lsquo "
    "lsquor lt mdash ndash num ordf ordm para percnt period plus quest quot raquo rcub rdquor "
    "rpar rsqb rsquo rsquor sect semi shy sol sup1 sup2 sup3 times trade verbar yen"
)
_LETTER_NAME = re.compile(
    r"(?:[A-Za-z](?:acute|breve|caron|cedil|circ|dblac|grave|ogon|ring|tilde|uml)|[IZz]dot|\w+cy);"
)
_OTHERS = {
    "hyphen": "-", "pipe": "|", "squf": "|", "spcirc": "^", "spgrave": "`", "sptilde": "~",
    "spundscr": "_", "asuper": "ª", "osuper": "º", "rdquofh": "“", "No": "№", "ijlig": "ĳ",
    "agr": "α", "bgr": "β", "ggr": "γ", "circb": "\u032d", "vlineb": "\u0329", "Icaron": "Ǐ",
    "icaron": "ǐ", "Ehookr": "Ę", "ehookr": "ę", "Scommab": "Ș", "scommab": "ș", "Tcommab": "Ț",
    "tcommab": "ț",
}  # fmt: skip
_CYRILLIC_CAPITALS = {
    "DJE": "Ђ", "DZE": "Ѕ", "DZHE": "Џ", "GE": "Ґ", "GH": "Г", "GJE": "Ѓ", "H": "Г", "Iuml": "Ї",
    "IY": "И", "JE": "Ј", "JI": "Ї", "KJE": "Ќ", "LJE": "Љ", "NJE": "Њ", "TSHE": "Ћ",
    "Ubreve": "Ў", "YE": "Е", "ZHua": "Ж",
}  # fmt: skip
# What follows {esc} to choose a script.
_SCRIPTS = {
    "arab": "(3", "cjk": "$1", "cyril": "(N", "hebrew": "(2", "latin": "(B", "greek": "g",
    "sub": "b", "super": "p",
}  # fmt: skip

_MNEMONIC = re.compile(r"\{(\w{1,10}|U\+[0-9A-Fa-f]{4,6})\}", re.ASCII)
_TOKEN = re.compile(rf"{_MNEMONIC.pattern}|[^{{]+|\{{", re.ASCII)


def expand_in_unicode(text: str, warnings: list[str]) -> str:
    """The rest of the text keeps its Unicode form. A named mark goes on the letter after it."""
    if "{" not in text:
        return text
    parts: list[str] = []
    marks: list[str] = []
    for token in _TOKEN.finditer(text):
        piece = _character(token[1], warnings) if token[1] else token[0]
        # A mark given by its code point is in Unicode order already.
        if token[1] and unicodedata.combining(piece[0]) and not token[1].startswith("U+"):
            marks.append(piece)
        else:
            parts.append(_marked(piece, marks, warnings))
            marks.clear()
    return "".join(parts) + _marked("", marks, warnings)


def expand_in_marc8(text: str, warnings: list[str]) -> str:
    """Decode a field whose characters stand for MARC-8 bytes."""

    def as_bytes(found: re.Match[str]) -> str:
        if (code := _marc8_codes().get(found[1])) is not None:
            return chr(code)
        named = _character(found[1], warnings)
        return "".join(each if each.isascii() else f"&#x{ord(each):04X};" for each in named)

    return decode_marc8(_MNEMONIC.sub(as_bytes, text).encode("latin-1"), warnings)


def _marked(text: str, marks: list[str], warnings: list[str]) -> str:
    if not marks:
        return text
    if text[:1] in ("", "\x1f"):
        warnings.append("A diacritic has no letter after it; it was put on a blank.")
        text = f" {text}"
    return unicodedata.normalize("NFC", text[0] + "".join(marks)) + text[1:]


def _character(name: str, warnings: list[str]) -> str:
    if name in _characters():
        return _characters()[name]
    code = int(name[2:], 16) if name.startswith("U+") else 0
    if 0x20 <= code <= 0x10FFFF and not 0xD800 <= code <= 0xDFFF:
        return chr(code)
    warnings.append(f"{{{name}}} is not the name of a character; it was kept as it is.")
    return f"{{{name}}}"


@cache
def _marc8_codes() -> dict[str, int]:
    codes = {f"{code:02X}": code for code in range(256)}
    for first, row in _MARC8_NAMES.items():
        for code, names in enumerate(row.split(), first):
            codes |= {name: code for name in names.split("/") if name != "-"}
    return codes


@cache
def _characters() -> dict[str, str]:
    table = {name[:-1]: text for name, text in html5.items() if _LETTER_NAME.fullmatch(name)}
    table |= {name: html5[f"{name};"] for name in _AS_IN_HTML.split()}
    table |= {each: each for each in ascii_letters + digits} | _OTHERS | _SCRIPTS
    for name, capital in _CYRILLIC_CAPITALS.items():
        table |= {f"{name}cy": capital, f"{name.lower()}cy": capital.lower()}
    for name, code in _marc8_codes().items():
        # A mark is decoded on a blank, which is then taken off.
        text = chr(code) if code < 0x80 else decode_marc8(bytes([code, 0x20]), []).strip(" ")
        if text != "\ufffd":
            table[name] = text
    return table | {"A0": "\xa0"}
