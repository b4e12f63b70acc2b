"""Brings the translation files into line with the source: `make translations`."""

from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import DEFAULT_KEYWORDS, extract_from_dir
from babel.messages.pofile import read_po, write_po

from app.web.languages import LANGUAGES, TRANSLATIONS
from mappings.dictionary.descriptions import LABEL_CONTEXT, help_texts, labels

_PACKAGES = ("analyzers", "mappings", "importers", "app")
_METHODS = [("**.py", "python"), ("**.html", "jinja2.ext:babel_extract")]
_KEYWORDS = {**DEFAULT_KEYWORDS, "gettext_noop": None}


def source_messages() -> Catalog:
    catalog, root = Catalog(), Path(__file__).parents[2]
    for package in _PACKAGES:
        for file, line, message, _, context in extract_from_dir(
            root / package, _METHODS, {"**.html": {"silent": "false"}}, _KEYWORDS
        ):
            catalog.add(message, locations=[(f"{package}/{file}", line)], context=context)
    for label in labels():
        catalog.add(label, context=LABEL_CONTEXT)
    for text in help_texts():
        catalog.add(text)
    return catalog


def read_translations(language: str) -> Catalog:
    with (TRANSLATIONS / f"{language}.po").open("rb") as source:
        return read_po(source)


def write_translations(language: str, catalog: Catalog) -> None:
    with (TRANSLATIONS / f"{language}.po").open("wb") as target:
        write_po(
            target, catalog, width=100, no_location=True, ignore_obsolete=True, sort_output=True
        )


def update_translations() -> None:
    messages = source_messages()
    for language in list(LANGUAGES)[1:]:
        catalog = read_translations(language)
        catalog.update(messages, no_fuzzy_matching=True, update_creation_date=False)
        write_translations(language, catalog)


if __name__ == "__main__":
    update_translations()
