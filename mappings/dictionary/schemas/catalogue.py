"""The catalogue's own settings, and its databases."""

import re
from collections.abc import Callable
from typing import Any

from marshmallow import ValidationError

from analyzers.phrasing import gettext
from mappings.dictionary import fields as read
from mappings.dictionary import model
from mappings.dictionary.cataloguing import RIGHTS
from mappings.dictionary.fields import (
    EntrySchema,
    Value,
    entry_of,
    flag,
    format_name,
    keyed,
    listed,
    name,
    number,
    one_of,
    wording_setting,
)
from mappings.dictionary.shapes import ListOf, Reference, shaped

_DOMAIN = r"[A-Za-z][A-Za-z0-9-]*(?:\.[A-Za-z][A-Za-z0-9-]*)+"


def _format_version(value: Any) -> int:
    if value != str(model.FORMAT_VERSION):
        raise ValidationError(
            gettext(
                "This Panizzi reads version %(version)s, not %(value)s. Upgrade Panizzi, or "
                "start from 'panizzi dictionary export'.",
                version=model.FORMAT_VERSION,
                value=value,
            )
        )
    return model.FORMAT_VERSION


def _matching(pattern: str, example: str) -> Callable[[Any], str]:
    def read_text(value: Any) -> str:
        if not re.fullmatch(pattern, read.text(value)):
            raise ValidationError(
                gettext(
                    "'%(value)s' will not do. Write it like %(example)s.",
                    value=value,
                    example=example,
                )
            )
        return str(value)

    return read_text


def _origin(value: Any) -> str:
    written = _matching(r"\*|https?://[A-Za-z0-9.:\[\]-]+/?", "https://opac.example")(value)
    return written.removesuffix("/").lower()


class CatalogueSchema(EntrySchema):
    result = dict
    format_version = Value(_format_version, "The version of these files' format.", required=True)
    wording = wording_setting("The catalogue's name, by language: en, nl, fr.")
    default_index = Value(
        entry_of("indexes"), "The index for words with no index before them.", required=True
    )
    partial_indexes = Value(
        flag,
        "Whether partial indexes narrow; if not, each holds its whole database. Default: true.",
    )
    domain = Value(
        _matching(_DOMAIN, "library.example"), "The library's domain, for OAI-PMH identifiers."
    )
    contact = Value(
        _matching(rf"\S+@{_DOMAIN}", "systems@library.example"), "An address for harvesters."
    )
    allowed_origins = Value(
        listed(_origin), "Sites whose pages may call the API, SRU and OAI-PMH; `*` for all."
    )


@shaped(ListOf(Reference(("profiles",))))
def _display_mapping(value: Any) -> tuple[str, ...]:
    if len(names := listed(name)(value)) > model.DISPLAY_MAPPING_SIZE:
        raise ValidationError(
            gettext("Name at most %(most)s profiles.", most=model.DISPLAY_MAPPING_SIZE)
        )
    return names


class DatabaseSchema(EntrySchema):
    result = model.Database
    main = ("opac", "in_use", "rights")
    number = Value(
        number(int, 2, model.HIGHEST_DATABASE),
        "The number before the point in its records' ids. 1 is reserved.",
        required=True,
    )
    wording = wording_setting()
    format = Value(format_name, "The format of its records.", required=True)
    opac = Value(flag, "Whether anonymous callers see it. Default: true.")
    in_use = Value(flag, "Whether anybody sees it; its records are kept. Default: true.")
    counter = Value(read.number(int, 0, 10**9), "A new record's number is higher than this.")
    versions = Value(
        read.number(int, 0, 9999), "How many earlier versions of a record are kept. Default: 20."
    )
    archive = Value(flag, "Whether a deleted record is kept, to be restored. Default: true.")
    opac_commencing_date = Value(flag, "Whether a record can be given one. Default: true.")
    opac_expiry_date = Value(flag, "Whether a record can be given one. Default: true.")
    items_allowed = Value(flag, "Whether a record can be saved with items. Default: true.")
    creation_allowed = Value(flag, "Whether records can be added. Default: true.")
    changes_allowed = Value(flag, "Whether records can be changed or deleted. Default: true.")
    display_mapping = Value(
        _display_mapping, "Up to five profiles that describe a record to staff."
    )
    type = Value(
        one_of("list", "extended", "thesaurus"),
        "For authorities: a `list` has no references, an `extended` one no broader and "
        "narrower terms, and a `thesaurus` all that its format has (the default).",
    )
    keep_capitals = Value(
        flag, "Whether authority headings that differ in case are two. Default: false."
    )
    keep_diacritics = Value(flag, "The same for diacritics. Default: false.")
    near_matches = Value(
        flag, "Whether a new authority is warned of like headings. Default: false."
    )
    rights = Value(
        keyed(listed(name), key=one_of(*RIGHTS)),
        "The groups of users that may `display`, `add`, `update` and `delete`. Default: all.",
    )
