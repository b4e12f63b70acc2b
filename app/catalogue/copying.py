"""Copying a format or a profile, as a new version of the dictionary."""

import re

from analyzers.options import suggest
from analyzers.phrasing import gettext
from app.catalogue.dictionaries import apply_dictionary, with_files
from app.context import Catalogue
from app.errors import Conflict, NotFound
from mappings.dictionary.assembling import lineage
from mappings.dictionary.editing import with_entries
from mappings.dictionary.model import Dictionary, Format
from mappings.dictionary.yaml_text import read_yaml


def format_named(dictionary: Dictionary, name: str) -> Format:
    if name not in dictionary.formats:
        raise NotFound(
            gettext(
                "There is no format '%(name)s'. %(fix)s",
                name=name,
                fix=suggest(name, dictionary.formats),
            )
        )
    return dictionary.formats[name]


def profile_name(record_format: Format, written: str) -> str:
    """It may be written as in V-smart: !GenNote is general_note."""
    name = re.sub("(?<=[a-z])(?=[A-Z][a-z])", "_", written.removeprefix("!")).lower()
    if (name := {"gen_note": "general_note"}.get(name, name)) not in record_format.profiles:
        fix = suggest(name, record_format.profiles)
        raise NotFound(
            gettext(
                "%(format)s has no profile '%(name)s'. %(fix)s",
                format=record_format.wording.text(),
                name=written,
                fix=fix,
            )
        )
    return name


def copy_format(catalogue: Catalogue, source: str, name: str) -> int | None:
    version = catalogue.dictionary_version()
    dictionary = catalogue.dictionary(version)
    wording = f"{format_named(dictionary, source).wording.en} ({name})"
    if name in dictionary.formats:
        raise Conflict(gettext("There is a format '%(name)s' already.", name=name))
    text = with_entries(
        dictionary.files["formats.yaml"], {name: {"based_on": source, "wording": wording}}
    )
    return apply_dictionary(
        catalogue, with_files(catalogue, {"formats.yaml": text}), based_on=version
    )


def copy_profile(catalogue: Catalogue, format_name: str, source: str, name: str) -> int | None:
    version = catalogue.dictionary_version()
    dictionary = catalogue.dictionary(version)
    source = profile_name(record_format := format_named(dictionary, format_name), source)
    if name in record_format.profiles:
        raise Conflict(gettext("There is a profile '%(name)s' already.", name=name))
    text = dictionary.files["profiles.yaml"]
    written = read_yaml("", text).content
    bases = reversed(lineage(dictionary.formats, format_name))
    entry = next(written[base][source] for base in bases if source in written.get(base, {}))
    files = {"profiles.yaml": with_entries(text, {name: entry}, under=format_name)}
    return apply_dictionary(catalogue, with_files(catalogue, files), based_on=version)
