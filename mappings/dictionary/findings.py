"""What a check across entries finds."""

from collections.abc import Collection, Iterator

from analyzers.options import suggest
from analyzers.phrasing import gettext, gettext_noop
from mappings.dictionary.problems import Path

Finding = tuple[str, Path, str]
"""The file, the place in it, and the cause with its fix."""

# Whole sentences, since a noun decides their other words in Dutch and French.
_THERE_IS_NO = {
    "format": gettext_noop("There is no format '%(name)s'. %(fix)s"),
    "format above it": gettext_noop("There is no format above it '%(name)s'. %(fix)s"),
    "index": gettext_noop("There is no index '%(name)s'. %(fix)s"),
    "browse index": gettext_noop("There is no browse index '%(name)s'. %(fix)s"),
    "sort": gettext_noop("There is no sort '%(name)s'. %(fix)s"),
    "database": gettext_noop("There is no database '%(name)s'. %(fix)s"),
    "authority database": gettext_noop("There is no authority database '%(name)s'. %(fix)s"),
    "profile": gettext_noop("There is no profile '%(name)s'. %(fix)s"),
    "element profile": gettext_noop("There is no element profile '%(name)s'. %(fix)s"),
    "template": gettext_noop("There is no template '%(name)s'. %(fix)s"),
    "code list": gettext_noop("There is no code list '%(name)s'. %(fix)s"),
    "code list or authority list": gettext_noop(
        "There is no code list or authority list '%(name)s'. %(fix)s"
    ),
    "stopword list": gettext_noop("There is no stopword list '%(name)s'. %(fix)s"),
    "character list": gettext_noop("There is no character list '%(name)s'. %(fix)s"),
    "mechanism set": gettext_noop("There is no mechanism set '%(name)s'. %(fix)s"),
    "restriction": gettext_noop("There is no restriction '%(name)s'. %(fix)s"),
    "relation type": gettext_noop("There is no relation type '%(name)s'. %(fix)s"),
    "automatic number": gettext_noop("There is no automatic number '%(name)s'. %(fix)s"),
    "vocabulary": gettext_noop("There is no vocabulary '%(name)s'. %(fix)s"),
    "vocabulary of names": gettext_noop("There is no vocabulary of names '%(name)s'. %(fix)s"),
    "conversion": gettext_noop("There is no conversion '%(name)s'. %(fix)s"),
    "match rule": gettext_noop("There is no match rule '%(name)s'. %(fix)s"),
    "condition": gettext_noop("There is no condition '%(name)s'. %(fix)s"),
    "table": gettext_noop("There is no table '%(name)s'. %(fix)s"),
    "variable": gettext_noop("There is no variable '%(name)s'. %(fix)s"),
    "unit with rules": gettext_noop("There is no unit with rules '%(name)s'. %(fix)s"),
}


def known(file: str, path: Path, name: str, what: str, names: Collection[str]) -> Iterator[Finding]:
    message = _THERE_IS_NO[what]
    if name not in names:
        yield file, path, gettext(message, name=name, fix=suggest(name, names))
