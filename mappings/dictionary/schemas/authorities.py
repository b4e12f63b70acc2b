"""Vocabularies, controlled fields, and the settings of authority control."""

import re
from typing import Any

from marshmallow import ValidationError, validates_schema

from analyzers.phrasing import gettext
from mappings.authorities import model
from mappings.dictionary.fields import (
    EntrySchema,
    Value,
    character,
    characters,
    criterion,
    entry_of,
    exact_text,
    flag,
    format_name,
    keyed,
    listed,
    number,
    one_of,
    selector,
    selectors,
    text,
    wording_setting,
)

_FAMILY = one_of("marc21", "unimarc", "smart")
_HOURS = number(float, 0, 9000)


def _code(value: Any) -> str:
    return characters(text(value)).strip().casefold()


def _prefix(value: Any) -> str:
    if not re.fullmatch(r"\([^()]+\)\S*", text(value)):
        raise ValidationError(gettext("Write it with its brackets, such as (DE-588) or (DLC)sh."))
    return str(value)


def _blanked(value: Any) -> str:
    return text(value).replace("_", " ")


def _language(value: Any) -> str:
    return "" if value == "_" else text(value)


def _id_form(value: Any) -> str:
    if not re.fullmatch(r"\S*DATABASE\S+NUMBER\S*", text(value)):
        raise ValidationError(gettext("Write it like Auth:DATABASE:NUMBER."))
    return str(value)


class AuthorityControlSchema(EntrySchema):
    result = model.AuthorityControl
    name_vocabulary = Value(
        entry_of("vocabularies"), "The vocabulary of name and title fields.", required=True
    )
    correction = Value(flag, "Whether every link also corrects its field. Default: false.")
    link_every = Value(_HOURS, "The hours between link jobs. Default: 0, for none.")
    correct_every = Value(_HOURS, "The same for correction jobs.")


class FilingAdditionSchema(EntrySchema):
    result = model.FilingAddition
    source = Value(selector, "Text that is added to the filing key.", required=True)
    criterion = Value(criterion, "Only from fields for which this holds.", key="if")
    blanks = Value(number(int, 1, 9), "The blanks before it. Default: 1.")


class VocabularySchema(EntrySchema):
    result = model.Vocabulary
    main = ("aliases", "family", "id_prefixes")
    wording = wording_setting()
    code = Value(_code, "As in a field's `$2`. Its records are kept under it.", required=True)
    type = Value(
        one_of("name", "subject", "both", "classification"),
        "One of name, subject, both and classification.",
        required=True,
    )
    aliases = Value(listed(_code), "Other codes that mean it.")
    family = Value(_FAMILY, "The formats of its records: marc21, unimarc or smart. Default: any.")
    id_prefixes = Value(listed(_prefix), "What its ids start with. The first is tried first.")
    addresses = Value(
        keyed(_prefix, key=_code),
        "Starts of web addresses, each with the prefix that makes the last part an id.",
    )
    indicators = Value(_blanked, "The second indicators of subject fields that it serves.")
    selected_by = Value(
        keyed(criterion, format_name), "By format, a criterion for records that join it."
    )
    multilingual = Value(
        flag, "Whether a record has a preferred heading for each language. Default: false."
    )
    languages = Value(
        listed(_language), "Their codes, in the order in which they are tried; `_` for none."
    )
    several_preferred = Value(
        flag, "Whether preferred headings may share a language, or have none. Default: false."
    )
    entity_source = Value(selector, "A selector for a record's entity types.")
    entity_types = Value(
        keyed(keyed(listed(text), key=text), key=text),
        "By field, then by heading tag or `any`, the types that it takes.",
    )
    filing_blocks = Value(
        flag, "Whether each subfield files on its own in the editor's list. Default: false."
    )
    filing_characters = Value(
        entry_of("character_lists"), "A character list that is translated there."
    )
    filing_additions = Value(
        listed(FilingAdditionSchema().load), "What tells like headings apart there."
    )

    @validates_schema
    def _takes_effect(self, data: dict[str, Any], **kwargs: Any) -> None:
        if bool(data.get("multilingual")) != bool(data.get("languages")):
            raise ValidationError(
                gettext("Give both 'multilingual: true' and its 'languages', or neither.")
            )
        if data.get("several_preferred") and not data.get("multilingual"):
            raise ValidationError(gettext("Add 'multilingual: true'."), "several_preferred")
        if ("entity_types" in data) != ("entity_source" in data):
            raise ValidationError(
                gettext("Give both 'entity_source' and 'entity_types', or neither.")
            )


class ControlledFieldSchema(EntrySchema):
    result = model.ControlledField
    has_own_page = True
    sources = Value(selectors, "Selectors for the subfields that are the heading.", required=True)
    headings = Value(
        listed(text),
        "The tags of the authority headings that it takes; or `any`; or `same`, "
        "for those whose tag ends like its own.",
        required=True,
    )
    vocabulary = Value(
        entry_of("vocabularies", also=tuple(model.VOCABULARY_CHOICES)),
        "A vocabulary, or how the field names one: "
        f"{', '.join(model.VOCABULARY_CHOICES)} (the default).",
    )
    criterion = Value(criterion, "Only for fields for which this holds.", key="if")
    corrected = Value(flag, "Whether correction changes its text. Default: true.")
    codes = Value(
        keyed(character, key=character), "The authority's subfield codes that have another here."
    )
    indicator = Value(number(int, 1, 2), "The indicator that correction takes from the authority.")
    lower = Value(
        text,
        "The codes that name a work or a subordinate unit, which a link to the name leaves alone.",
    )
    after = Value(
        selectors, "Selectors for a name that stands before it in the authority's heading."
    )
    reference = Value(
        one_of(*model.RECIPROCALS),
        f"Makes it a reference between authorities: {', '.join(model.RECIPROCALS)}.",
    )
    by_id_only = Value(flag, "Whether its text alone makes no link. Default: false.")
    database = Value(
        entry_of("databases"), "The only authority database that it links to. Default: any."
    )
    unmatched = Value(
        one_of("leave", "refuse", "create"),
        "With no authority: `leave` it (the default), `refuse` it, or `create` one.",
    )
    profile = Value(
        entry_of("templates"),
        "The template of the authority format that a new authority is made by.",
    )
    browse = Value(
        entry_of("browse_indexes"),
        "The browse index that has other records' headings, for the editor.",
    )


class PunctuationSchema(EntrySchema):
    result = model.PunctuationRule
    tag = Value(selector, "A tag such as `100` or `1XX`. The more specific wins.", required=True)
    subfield = Value(character, "The subfield that gets the mark.", required=True)
    before = Value(character, "The subfield that follows it. Default: none.")
    add = Value(exact_text, "The mark.", required=True)
    unless = Value(exact_text, "The endings that make it needless.")


class HeadingSettingsSchema(EntrySchema):
    result = model.HeadingSettings
    preferred = Value(
        selectors,
        "Selectors for preferred headings; the first that fits a tag is used.",
        required=True,
    )
    variants = Value(selectors, "The same for variants.")
    ignored = Value(text, "The codes of subfields that are no part of a heading.")
    names = Value(listed(text), "The tags of headings that join the name vocabulary.")
    ids = Value(selectors, "Selectors for ids with a prefix, and web addresses.")
    agency_ids = Value(keyed(selector, key=text), "More ids, by the agency that is their prefix.")
    old_ids = Value(selectors, "Selectors for ids that it had before.")
    vocabulary_codes = Value(selectors, "Selectors for the code of its vocabulary.")
    reference_if = Value(criterion, "A criterion for reference records.")
    retired = Value(listed(text), "The statuses of records that take no new links.")


class ControlSchema(EntrySchema):
    result = model.Control
    family = Value(
        _FAMILY,
        "Fields link to authorities of the same family: marc21, unimarc or smart.",
        required=True,
    )
    id_subfield = Value(character, "The subfield that holds an authority's id.", required=True)
    id_form = Value(_id_form, "How it holds a record id.", required=True)
    local_ids = Value(
        flag, "Whether an id with no prefix is a local control number. Default: false."
    )
    number_subfield = Value(
        character, "A subfield that holds a local control number, where it is all digits."
    )
    vocabulary_subfield = Value(character, "The subfield that holds a vocabulary's code.")
    language_subfield = Value(character, "The subfield that holds a heading's language.")
    language_is_script = Value(flag, "Whether that is coded as in UNIMARC's `$7`. Default: false.")
    headings = Value(HeadingSettingsSchema().load, "Makes its records authorities.")
    controlled = Value(
        keyed(ControlledFieldSchema().load),
        "Its controlled fields, by name. The first that fits a field holds.",
    )
    punctuation = Value(listed(PunctuationSchema().load), "The marks of a corrected heading.")
