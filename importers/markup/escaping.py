"""Values as XML text."""

import re

_FORBIDDEN = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# A parser would turn a literal tab or line break in an attribute into a blank.
_ATTRIBUTE_ESCAPES = {ord(character): f"&#{ord(character)};" for character in '&<>"\t\n\r'}


def xml_text(value: str) -> str:
    value = value.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return value.replace("\r", "&#13;")


def xml_attribute(value: str) -> str:
    return value if value.isalnum() else value.translate(_ATTRIBUTE_ESCAPES)


def without_forbidden(markup: str, tag: str, warnings: list[str]) -> str:
    markup, removed = _FORBIDDEN.subn("", markup)
    if removed:
        warnings.append(f"Field {tag} has a character XML cannot hold; it was left out.")
    return markup
