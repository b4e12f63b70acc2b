"""Which conversion a caller means."""

from analyzers.options import suggest
from app.errors import InvalidRequest
from mappings.conversions.model import Conversion
from mappings.dictionary.model import Dictionary


def conversion_named(dictionary: Dictionary, name: str) -> Conversion:
    if name not in dictionary.conversions:
        fix = suggest(name, dictionary.conversions)
        raise InvalidRequest(f"There is no conversion '{name}'. {fix}")
    return dictionary.conversions[name]
