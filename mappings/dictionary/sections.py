"""The dictionary as a systems librarian sees it: sections of entries, whatever their files."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from analyzers.phrasing import gettext_noop
from mappings.dictionary import schemas
from mappings.dictionary.shapes import Shape, shape_of


@dataclass(frozen=True)
class Section:
    name: str
    label: str
    about: str
    columns: tuple[str, ...] = ()
    """The settings that its list shows."""
    holds: Literal["entries", "settings", "entries by format"] = "entries"
    is_ordered: bool = False
    is_fixed: bool = False
    """Whether its entries are built in."""

    @cached_property
    def shape(self) -> Shape:
        if self.name == "fields":
            return shape_of(schemas.definitions.read_definition)
        if self.name == "conversions":
            return schemas.conversions.ConversionSchema().shape
        return schemas.SCHEMAS[f"{self.name}.yaml"]().shape


CHAPTERS = {
    gettext_noop("Records"): (
        Section(
            "databases",
            gettext_noop("Databases"),
            gettext_noop("Collections of records in one format, and who may use them."),
            ("number", "format"),
            is_ordered=True,
        ),
        Section(
            "formats",
            gettext_noop("Formats"),
            gettext_noop("How records are told apart, matched, shown and catalogued."),
            ("kind", "based_on"),
            is_ordered=True,
        ),
        Section(
            "fields",
            gettext_noop("Fields"),
            gettext_noop("The tags and subfields of each format, with their rules."),
            ("subfields",),
            "entries by format",
        ),
        Section(
            "profiles",
            gettext_noop("Profiles"),
            gettext_noop("How fields become the lines of a display."),
            ("parts", "elements"),
            "entries by format",
        ),
        Section(
            "relation_types",
            gettext_noop("Relation types"),
            gettext_noop("Links between records, such as a series and its parts."),
            ("reciprocal", "selected_by"),
            is_ordered=True,
        ),
        Section(
            "items",
            gettext_noop("Items"),
            gettext_noop("Locations, material types and the rule for barcodes."),
            holds="settings",
        ),
        Section(
            "code_lists",
            gettext_noop("Code lists"),
            gettext_noop("Codes with their wordings."),
            ("codes",),
        ),
        Section(
            "numbers",
            gettext_noop("Automatic numbers"),
            gettext_noop("Counters that fill in a subfield."),
            ("prefix", "start"),
        ),
    ),
    gettext_noop("Searching"): (
        Section(
            "indexes",
            gettext_noop("Indexes"),
            gettext_noop("What can be searched, and which fields it comes from."),
            ("mechanism_set", "members", "aliases"),
            is_ordered=True,
        ),
        Section(
            "browse_indexes",
            gettext_noop("Browse indexes"),
            gettext_noop("Lists of headings in filing order."),
            ("mechanism_set", "sources"),
            is_ordered=True,
        ),
        Section(
            "sorts",
            gettext_noop("Sorts"),
            gettext_noop("The orders of a result."),
            ("mechanism_set", "sources"),
            is_ordered=True,
        ),
        Section(
            "facets",
            gettext_noop("Facets"),
            gettext_noop("What a result is counted by."),
            ("mechanism_set", "sources"),
            is_ordered=True,
        ),
        Section(
            "restrictions",
            gettext_noop("Restrictions"),
            gettext_noop("What a search can be limited to, such as a language or a year."),
            ("in_use", "sources"),
            is_ordered=True,
            is_fixed=True,
        ),
        Section(
            "partial_indexes",
            gettext_noop("Partial indexes"),
            gettext_noop("Parts of a database with an address of their own: a youth catalogue."),
            ("database", "locations", "material_types"),
            is_ordered=True,
        ),
        Section(
            "virtual_files",
            gettext_noop("Virtual files"),
            gettext_noop("Stored queries that can be searched like a database."),
            ("database", "query"),
            is_ordered=True,
        ),
    ),
    gettext_noop("Words"): (
        Section(
            "mechanism_sets",
            gettext_noop("Mechanism sets"),
            gettext_noop("The steps that turn text into the terms of an index."),
            ("steps",),
        ),
        Section(
            "stopword_lists",
            gettext_noop("Stopword lists"),
            gettext_noop("Words that are not indexed, by language."),
            ("words",),
        ),
        Section(
            "reference_lists",
            gettext_noop("Reference lists"),
            gettext_noop("Name prefixes, and forms that find each other."),
            ("prefixes", "equivalences"),
        ),
        Section(
            "character_lists",
            gettext_noop("Character lists"),
            gettext_noop("Characters to remove, replace or translate."),
            ("characters", "translations"),
        ),
    ),
    gettext_noop("Authorities"): (
        Section(
            "vocabularies",
            gettext_noop("Vocabularies"),
            gettext_noop("The name files and subject schemes that authorities belong to."),
            ("code", "type"),
            is_ordered=True,
        ),
        Section(
            "controlled_fields",
            gettext_noop("Controlled fields"),
            gettext_noop("For each format, the fields that link to authorities."),
            ("family", "controlled"),
        ),
        Section(
            "authority_control",
            gettext_noop("Authority control"),
            gettext_noop("Correction, and how often the jobs run."),
            holds="settings",
        ),
    ),
    gettext_noop("Loading"): (
        Section(
            "conversions",
            gettext_noop("Conversions"),
            gettext_noop("Units of rules that turn one format into another."),
            ("from", "to"),
        ),
        Section(
            "load_profiles",
            gettext_noop("Load profiles"),
            gettext_noop("How incoming records are matched and merged."),
            ("conversion", "match", "when_matched"),
            is_ordered=True,
        ),
        Section(
            "match_rules",
            gettext_noop("Match rules"),
            gettext_noop("When an incoming record is one that is stored already."),
            ("sources",),
        ),
    ),
    gettext_noop("The catalogue"): (
        Section(
            "catalogue",
            gettext_noop("General settings"),
            gettext_noop("Its name, its default index, and the sites that may call it."),
            holds="settings",
        ),
        Section(
            "print_lists",
            gettext_noop("Print lists"),
            gettext_noop("A result on paper."),
            ("columns",),
            is_ordered=True,
        ),
        Section(
            "outbound_links",
            gettext_noop("Outbound links"),
            gettext_noop("Links from a record to other services."),
            ("address",),
            is_ordered=True,
        ),
        Section(
            "counters",
            gettext_noop("Statistics counters"),
            gettext_noop("What the statistics count."),
            ("action", "period"),
            is_ordered=True,
        ),
    ),
}
SECTIONS = {section.name: section for sections in CHAPTERS.values() for section in sections}
