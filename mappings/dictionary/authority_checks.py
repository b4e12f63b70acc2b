"""Checks that look from vocabularies and controlled fields to other entries."""

from collections.abc import Iterator

from analyzers.phrasing import gettext
from mappings.authorities.model import VOCABULARY_CHOICES, ControlledField
from mappings.dictionary.findings import Finding, known
from mappings.dictionary.model import Dictionary
from mappings.dictionary.problems import Path
from mappings.dictionary.schemas import AUTHORITY_CONTROL_FILE

_FIELDS, _VOCABULARIES = "controlled_fields.yaml", "vocabularies.yaml"


def check_authority_control(dictionary: Dictionary) -> Iterator[Finding]:
    settings = dictionary.authority_control
    of_names = [n for n, each in settings.vocabularies.items() if each.type in ("name", "both")]
    yield from known(
        AUTHORITY_CONTROL_FILE,
        ("name_vocabulary",),
        settings.name_vocabulary,
        "vocabulary of names",
        of_names,
    )
    for name, each in settings.vocabularies.items():
        if name in VOCABULARY_CHOICES:
            fix = gettext("A controlled field means something else by this name. Choose another.")
            yield _VOCABULARIES, (name,), fix
        if any(settings.by_code[code] is not each for code in (each.code, *each.aliases)):
            fix = gettext("A later vocabulary has this code too. Choose another.")
            yield _VOCABULARIES, (name, "code"), fix
        for format_name in each.selected_by:
            yield from known(
                _VOCABULARIES,
                (name, "selected_by", format_name),
                format_name,
                "format",
                dictionary.formats,
            )
        if each.filing_characters:
            lists = dictionary.lists.character_lists
            yield from known(
                _VOCABULARIES,
                (name, "filing_characters"),
                each.filing_characters,
                "character list",
                lists,
            )
    for name, record_format in dictionary.formats.items():
        for entry, rule in (
            record_format.control.controlled.items() if record_format.control else ()
        ):
            yield from _controlled(dictionary, (name, "controlled", entry), rule)
    for name, database in dictionary.databases.items():
        is_authority = (
            database.number in dictionary.authority_databases or name in dictionary.authority_lists
        )
        is_set = (
            database.type
            or database.keep_capitals
            or database.keep_diacritics
            or database.near_matches
        )
        if is_set and not is_authority and database.in_use:
            fix = gettext(
                "Only a database of authorities has a type, a normalised form or near matches."
            )
            yield "databases.yaml", (name,), fix


def _controlled(dictionary: Dictionary, path: Path, rule: ControlledField) -> Iterator[Finding]:
    choices = [*VOCABULARY_CHOICES, *dictionary.authority_control.vocabularies]
    yield from known(_FIELDS, (*path, "vocabulary"), rule.vocabulary, "vocabulary", choices)
    databases = {
        n: d for n, d in dictionary.databases.items() if d.number in dictionary.authority_databases
    }
    if rule.database:
        yield from known(
            _FIELDS, (*path, "database"), rule.database, "authority database", databases
        )
    if rule.browse:
        yield from known(
            _FIELDS, (*path, "browse"), rule.browse, "browse index", dictionary.browse_indexes
        )
    if rule.profile:
        formats = (
            dictionary.formats[d.format] for n, d in databases.items() if rule.database in (None, n)
        )
        templates = [name for each in formats for name in each.templates]
        yield from known(_FIELDS, (*path, "profile"), rule.profile, "template", templates)
    if rule.unmatched == "create" and (rule.after or {"any", "same"} & set(rule.headings)):
        fix = gettext("No authority can be made from such a field alone.")
        yield _FIELDS, (*path, "unmatched"), fix
    if any(not each.tag.isalnum() or each.positions for each in rule.sources):
        yield _FIELDS, (*path, "sources"), gettext("Name subfields of the record's own fields.")
