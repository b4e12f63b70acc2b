"""Messages in the language of whoever is being answered: English, unless a page has set another.

Every package words its own messages, so this is in the lowest. Text that is stored, such as a
line of the audit log, does not go through it.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from gettext import NullTranslations
from typing import NamedTuple

_THOUSANDS_SEPARATORS = {"en": ",", "nl": ".", "fr": "\N{NARROW NO-BREAK SPACE}"}


class Phrasebook(NamedTuple):
    language: str
    translations: NullTranslations


ENGLISH = Phrasebook("en", NullTranslations())
_current = ContextVar("phrasebook", default=ENGLISH)


@contextmanager
def speaking(phrasebook: Phrasebook) -> Iterator[None]:
    token = _current.set(phrasebook)
    try:
        yield
    finally:
        _current.reset(token)


def current_phrasebook() -> Phrasebook:
    return _current.get()


def current_language() -> str:
    return _current.get().language


def gettext(text: str, /, **values: object) -> str:
    """`values` fill in its `%(name)s`."""
    translated = _current.get().translations.gettext(text) if text else text
    return translated % values if values else translated


def ngettext(singular: str, plural: str, count: int, /, **values: object) -> str:
    """`%(count)s` is filled in too."""
    translated = _current.get().translations.ngettext(singular, plural, count)
    return translated % {"count": thousands(count), **values}


def pgettext(context: str, text: str, /) -> str:
    """For a word whose translation depends on its sense."""
    return _current.get().translations.pgettext(context, text)


def gettext_noop(text: str) -> str:
    """Marks a constant, which is passed to `gettext` when it is used."""
    return text


def thousands(number: int) -> str:
    return f"{number:,}".replace(",", _THOUSANDS_SEPARATORS[current_language()])


def labelled(label: str, value: object) -> str:
    """French has a blank before the colon."""
    return gettext("%(label)s: %(value)s", label=label, value=value)


def either(texts: Iterable[str]) -> str:
    return gettext(" or ").join(texts)
