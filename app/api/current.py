"""What the current web request works with."""

from flask import current_app, request

from app.context import Catalogue
from mappings.dictionary.model import WORDING_LANGUAGES

EXTENSION = "panizzi"


def current_catalogue() -> Catalogue:
    catalogue: Catalogue = current_app.extensions[EXTENSION]
    return catalogue


def wording_language() -> str:
    return request.accept_languages.best_match(WORDING_LANGUAGES) or WORDING_LANGUAGES[0]
