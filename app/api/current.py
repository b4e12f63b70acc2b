"""What the current web request works with."""

from flask import current_app, request

from app.context import Catalogue
from mappings.dictionary.model import WORDING_LANGUAGES

EXTENSION = "panizzi"


def current_catalogue() -> Catalogue:
    catalogue: Catalogue = current_app.extensions[EXTENSION]
    return catalogue


def wording_language() -> str:
    wanted = (tag[:2].lower() for tag, quality in request.accept_languages if quality)
    return next((code for code in wanted if code in WORDING_LANGUAGES), WORDING_LANGUAGES[0])
