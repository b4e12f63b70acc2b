"""Conversions written in YAML, as a librarian writes them."""

from textwrap import dedent

from app.catalogue.dictionaries import apply_dictionary
from importers.conversions import Converter
from mappings.dictionary.folders import default_dictionary
from mappings.dictionary.parsing import checked_dictionary, parse_dictionary
from mappings.field_text import line_of
from tests.support.records import BOOK, record_of


def conversion_text(body, source="marc21", target="marc21"):
    return f"wording: Mine\nfrom: {source}\nto: {target}\n{dedent(body)}"


def files_with(body, dictionary=None, name="mine", **formats):
    files = (dictionary or default_dictionary()).files
    return {**files, f"conversion_{name}.yaml": conversion_text(body, **formats)}


def converted(body, *lines, leader=BOOK):
    converter = Converter(checked_dictionary(files_with(body)), "mine")
    return converter.convert(record_of(*lines, leader=leader))


def lines_made(body, *lines):
    return [line_of(each.field) for each in converted(body, *lines).made]


def add_conversion(library, body, name="mine", **formats):
    files = files_with(body, library.catalogue.dictionary(), name, **formats)
    apply_dictionary(library.catalogue, parse_dictionary(files))
