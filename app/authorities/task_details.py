"""What a task says about its cause: stored in English, and shown in the reader's language."""

import re
from functools import cache

from analyzers.phrasing import gettext, gettext_noop

FITS_SEVERAL = gettext_noop("It fits %(ids)s.")
AUTHORITY_LOST = gettext_noop("Its authority, %(id)s, is deleted, or another kind of heading now.")
AUTHORITY_RETIRED = gettext_noop("Its authority, %(id)s, has the status '%(status)s'.")
AUTHORITY_NEEDED = gettext_noop("It needs an authority, and has none.")
NONE_MADE = gettext_noop(
    "No authority could be made for it: it names no vocabulary, or no database takes one."
)
MADE_A_NEAR_MATCH = gettext_noop("It made %(id)s, which is like another heading.")
ID_CHANGED = gettext_noop("The id %(old)s became %(new)s.")
SEVERAL_PREFERRED = gettext_noop("%(id)s has several preferred headings in its language.")
NO_PREFERRED = gettext_noop("%(id)s has no preferred heading in its language.")

DETAILS = (
    FITS_SEVERAL,
    AUTHORITY_LOST,
    AUTHORITY_RETIRED,
    AUTHORITY_NEEDED,
    NONE_MADE,
    MADE_A_NEAR_MATCH,
    ID_CHANGED,
    SEVERAL_PREFERRED,
    NO_PREFERRED,
)


def translated_detail(stored: str) -> str:
    """One that an earlier release has worded otherwise stays as it is."""
    for detail in DETAILS:
        if found := _pattern(detail).fullmatch(stored):
            return gettext(detail, **found.groupdict())
    return stored


@cache
def _pattern(detail: str) -> re.Pattern[str]:
    return re.compile(re.sub(r"%\\\((\w+)\\\)s", r"(?P<\1>.*)", re.escape(detail)))
