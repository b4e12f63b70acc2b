"""Which conversion a caller means."""

from analyzers.options import suggest
from analyzers.phrasing import gettext
from app.errors import InvalidRequest
from mappings.conversions.model import Conversion
from mappings.dictionary.model import Dictionary


def conversion_named(dictionary: Dictionary, name: str) -> Conversion:
    if name not in dictionary.conversions:
        fix = suggest(name, dictionary.conversions)
        raise InvalidRequest(
            gettext("There is no conversion '%(name)s'. %(fix)s", name=name, fix=fix)
        )
    return dictionary.conversions[name]
