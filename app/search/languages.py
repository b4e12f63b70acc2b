"""Language codes as callers give them."""

import re

from babel.core import get_global

from analyzers.phrasing import gettext
from app.errors import InvalidRequest
from mappings.languages import language_name

# MARC has the bibliographic codes of ISO 639-2. These are the terminological ones that differ.
_PAIRS = (
    "bod:tib ces:cze cym:wel deu:ger ell:gre eus:baq fas:per fra:fre hye:arm isl:ice "
    "kat:geo mkd:mac mri:mao msa:may mya:bur nld:dut ron:rum slk:slo sqi:alb zho:chi"
)
_MARC_CODES = {pair[:3]: pair[4:] for pair in _PAIRS.split()}


def language_codes(text: str) -> list[str]:
    """The codes to look for: the one given, which records may have too, and MARC's for it."""
    code = text.strip().lower()
    if re.fullmatch(r"[^\W\d_]{3}", code):
        return list(dict.fromkeys([code, _MARC_CODES.get(code, code)]))
    if meant := _code_meant(code):
        raise InvalidRequest(
            gettext(
                "'%(text)s' is not a MARC language code. Did you mean '%(meant)s'?",
                text=text,
                meant=meant,
            )
        )
    raise InvalidRequest(
        gettext("'%(text)s' is not a MARC language code, such as eng or dut.", text=text)
    )


def _code_meant(text: str) -> str | None:
    """For a two-letter code, or a language's name in English."""
    aliases = get_global("language_aliases")
    found = [
        _MARC_CODES.get(code, code)
        for code, short in aliases.items()
        if len(code) == 3 and len(short) == 2 and text in (short, language_name(code).lower())
    ]
    # The aliases include dialects and withdrawn codes, such as arb beside ara.
    return found[0] if len(set(found)) == 1 else None
