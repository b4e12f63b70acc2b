"""The data dictionary, once it has been checked."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from analyzers.lists import Lists
from analyzers.mechanism_set import MechanismSet
from mappings.item_rules import BarcodeRule
from mappings.items import ItemSource
from mappings.selectors import Selector

FORMAT_VERSION = 1
WORDING_LANGUAGES = ("en", "nl", "fr")
HIGHEST_DATABASE = 9999

RELEVANCE = "relevance"
ADDED = "added"
LANGUAGE_CODES = "languages"
BIBLIOGRAPHIC_TYPES = "bibliographic_types"
STATUSES = "statuses"
SYNTAXES = ("simple", "ccl", "cql")

RESTRICTIONS = (
    "language",
    "published_from",
    "published_to",
    "location",
    "sublocation",
    "material_type",
    "added",
    "pages",
    "bibliographic_type",
    "price",
    "calendar_date",
    "opac_visible",
    "status",
)

Audience = Literal["staff", "opac"]
Sources = Mapping[str, Sequence[Selector]]
"""Selectors by the name of a format."""


@dataclass(frozen=True)
class Wording:
    en: str
    nl: str = ""
    fr: str = ""

    def text(self, language: str = "en") -> str:
        return {"nl": self.nl, "fr": self.fr}.get(language) or self.en


@dataclass(frozen=True)
class Identification:
    """Holds for a record where `source` has one of `values`."""

    source: Selector
    values: Sequence[str]


@dataclass(frozen=True)
class AlternateScript:
    tag: str
    link_subfield: str


@dataclass(frozen=True)
class SummarySources:
    title: Sequence[Selector] = ()
    author: Sequence[Selector] = ()
    year: Sequence[Selector] = ()
    imprint: Sequence[Selector] = ()


@dataclass(frozen=True)
class DisplayField:
    wording: Wording
    sources: Sequence[Selector]
    search: str | None = None
    """The index in which a line's link searches for it."""
    address: bool = False


@dataclass(frozen=True)
class MatchingSources:
    """What tells an import that a record is stored already."""

    number: Sequence[Selector] = ()
    agency: Sequence[Selector] = ()
    title: Sequence[Selector] = ()


@dataclass(frozen=True)
class TechnicalSources:
    """Where an import finds a record's technical data."""

    added: Sequence[Selector] = ()
    bibliographic_type: Sequence[Selector] = ()
    status: Sequence[Selector] = ()
    hidden: Identification | None = None
    opac_from: Sequence[Selector] = ()
    opac_until: Sequence[Selector] = ()


@dataclass(frozen=True)
class Format:
    wording: Wording
    kind: Literal["bibliographic", "authority", "holdings"]
    identification: Identification
    matching: MatchingSources = field(default_factory=MatchingSources)
    language: Sequence[Selector] = ()
    """The language restriction's sources for this format."""
    alternate_script: AlternateScript | None = None
    summary: SummarySources = field(default_factory=SummarySources)
    display: Sequence[DisplayField] = ()
    items: Sequence[ItemSource] = ()
    technical_data: TechnicalSources = field(default_factory=TechnicalSources)
    staff_only: Sequence[Selector] = ()

    @cached_property
    def item_tags(self) -> frozenset[str]:
        return frozenset(tag for each in self.items for tag in (each.tag, each.copy_tag) if tag)


@dataclass(frozen=True)
class Database:
    number: int
    wording: Wording
    format: str
    opac: bool = True


@dataclass(frozen=True, kw_only=True)
class Offered:
    """Something that staff or the public can choose."""

    wording: Wording
    staff: bool = True
    opac: bool = True

    def is_open_to(self, audience: Audience) -> bool:
        return self.staff if audience == "staff" else self.opac


@dataclass(frozen=True, kw_only=True)
class Index(Offered):
    """An index with sources of its own, or a family that searches its `members` as one."""

    aliases: Sequence[str] = ()
    simple_form: bool = True
    advanced_form: bool = True
    members: Sequence[str] = ()
    mechanism_set: str = ""
    sources: Sources = field(default_factory=dict)
    databases: Sequence[str] | None = None
    """None stands for all."""
    combine_subfields: bool = True
    first_only: bool = False
    whole_headings: bool = False
    weight: float = 1.0


@dataclass(frozen=True, kw_only=True)
class BrowseIndex(Offered):
    mechanism_set: str
    sources: Sources
    databases: Sequence[str] | None = None
    suggest_in: Sequence[str] = ()


@dataclass(frozen=True, kw_only=True)
class Restriction(Offered):
    in_use: bool = True
    sources: Sources = field(default_factory=dict)

    def is_open_to(self, audience: Audience) -> bool:
        return self.in_use and super().is_open_to(audience)


@dataclass(frozen=True, kw_only=True)
class PartialIndex(Offered):
    database: str
    locations: Sequence[str] = ("*",)
    material_types: Sequence[str] = ("*",)


@dataclass(frozen=True, kw_only=True)
class VirtualFile(Offered):
    database: str
    query: str
    syntax: str = "ccl"


@dataclass(frozen=True)
class ItemSettings:
    """The lists of items.yaml are among the dictionary's code lists."""

    fill_lists: bool
    barcodes: BarcodeRule


@dataclass(frozen=True)
class Sort:
    wording: Wording
    reverse_wording: Wording
    mechanism_set: str
    sources: Sources


@dataclass(frozen=True)
class Facet:
    wording: Wording
    mechanism_set: str
    sources: Sources
    first_only: bool = False
    code_list: str | None = None


@dataclass(frozen=True)
class Dictionary:
    """Every part is a mapping from name to entry, in the order of its file."""

    files: Mapping[str, str]
    """The text that this was read from, by file name."""
    wording: Wording
    default_index: str
    formats: Mapping[str, Format]
    databases: Mapping[str, Database]
    lists: Lists
    code_lists: Mapping[str, Mapping[str, Wording]]
    mechanism_sets: Mapping[str, MechanismSet]
    indexes: Mapping[str, Index]
    sorts: Mapping[str, Sort]
    facets: Mapping[str, Facet]
    browse_indexes: Mapping[str, BrowseIndex]
    restrictions: Mapping[str, Restriction]
    uses_partial_indexes: bool
    partial_indexes: Mapping[str, PartialIndex]
    virtual_files: Mapping[str, VirtualFile]
    items: ItemSettings

    def database_numbered(self, number: int) -> Database | None:
        return next((each for each in self.databases.values() if each.number == number), None)

    def format_of(self, number: int) -> Format:
        """The format of the database with that number, which must exist."""
        return self.formats[next(d.format for d in self.databases.values() if d.number == number)]
