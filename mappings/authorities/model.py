"""Vocabularies and controlled fields, as the dictionary holds them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from mappings.criteria import Criterion
from mappings.selectors import Selector
from mappings.wording import Wording

LOCAL_VOCABULARY = "local"
VOCABULARY_CHOICES = ("name", "subject", "both", "source", "classification", "own", "any")

ONLY_ITS_START = -1
"""The depth of a link to, say, the author of the work that a field names."""

RECIPROCALS = {
    "see": "see_from",
    "see_from": "see",
    "see_also": "see_also",
    "broader": "narrower",
    "narrower": "broader",
}
REFERENCES_BY_TYPE = {
    "list": (),
    "extended": ("see", "see_from", "see_also"),
    "thesaurus": tuple(RECIPROCALS),
}

RECORD, OWN, PREFIXED = "record ", "own ", "id "
"""What the names of record ids, bare control numbers and other ids start with."""


def prefix_name(prefix: str) -> str:
    return PREFIXED + "".join(prefix.split()).casefold()


@dataclass(frozen=True)
class FilingAddition:
    source: Selector
    criterion: Criterion | None = None
    blanks: int = 1


@dataclass(frozen=True)
class Vocabulary:
    wording: Wording = field(compare=False)
    code: str
    type: str
    aliases: Sequence[str] = ()
    family: str | None = None
    id_prefixes: Sequence[str] = ()
    addresses: Mapping[str, str] = field(default_factory=dict)
    indicators: str = ""
    selected_by: Mapping[str, Criterion] = field(default_factory=dict)
    multilingual: bool = False
    languages: Sequence[str] = ()
    several_preferred: bool = False
    entity_source: Selector | None = None
    entity_types: Mapping[str, Mapping[str, Sequence[str]]] = field(default_factory=dict)
    """By the tag of a field, and then by the tag of a heading."""
    filing_blocks: bool = False
    filing_characters: str | None = None
    filing_additions: Sequence[FilingAddition] = ()


@dataclass(frozen=True)
class ControlledField:
    sources: Sequence[Selector]
    headings: Sequence[str]
    vocabulary: str = "any"
    criterion: Criterion | None = None
    corrected: bool = True
    codes: Mapping[str, str] = field(default_factory=dict)
    indicator: int | None = None
    lower: str = ""
    after: Sequence[Selector] = ()
    reference: str = ""
    by_id_only: bool = False
    database: str | None = None
    unmatched: str = "leave"
    profile: str | None = None
    browse: str | None = None


@dataclass(frozen=True)
class PunctuationRule:
    tag: Selector
    subfield: str
    add: str
    before: str = ""
    """Empty for a heading's last subfield."""
    unless: str = ""


@dataclass(frozen=True)
class HeadingSettings:
    """What an authority format's records hold."""

    preferred: Sequence[Selector]
    variants: Sequence[Selector] = ()
    ignored: str = ""
    names: Sequence[str] = ()
    ids: Sequence[Selector] = ()
    agency_ids: Mapping[str, Selector] = field(default_factory=dict)
    old_ids: Sequence[Selector] = ()
    vocabulary_codes: Sequence[Selector] = ()
    reference_if: Criterion | None = None
    retired: Sequence[str] = ()


@dataclass(frozen=True)
class Control:
    """A format's part in authority control."""

    family: str
    id_subfield: str
    id_form: str
    local_ids: bool = False
    number_subfield: str = ""
    vocabulary_subfield: str = ""
    language_subfield: str = ""
    language_is_script: bool = False
    headings: HeadingSettings | None = None
    controlled: Mapping[str, ControlledField] = field(default_factory=dict)
    punctuation: Sequence[PunctuationRule] = ()

    @cached_property
    def _by_tag(self) -> dict[str, list[tuple[ControlledField, Selector]]]:
        return {}

    def rules_for(self, tag: str) -> list[tuple[ControlledField, Selector]]:
        if (rules := self._by_tag.get(tag)) is None:
            every = ((rule, s) for rule in self.controlled.values() for s in rule.sources)
            rules = [(rule, s) for rule, s in every if s.matches_tag(tag)]
            if len(tag) <= 4:
                self._by_tag[tag] = rules
        return rules


@dataclass(frozen=True)
class AuthorityControl:
    name_vocabulary: str
    correction: bool = False
    link_every: float = 0
    correct_every: float = 0
    """In hours; 0 for never."""
    vocabularies: Mapping[str, Vocabulary] = field(default_factory=dict)

    @cached_property
    def by_code(self) -> dict[str, Vocabulary]:
        return {c: v for v in self.vocabularies.values() for c in (v.code, *v.aliases)}

    @cached_property
    def by_indicator(self) -> dict[str, tuple[str, ...]]:
        every = self.vocabularies.values()
        used = {indicator for each in every for indicator in each.indicators}
        return {i: tuple(v.code for v in every if i in v.indicators) for i in used}

    @cached_property
    def by_prefix(self) -> list[tuple[str, Vocabulary]]:
        """As the names of ids start; the longest first."""
        pairs = [(prefix_name(p), v) for v in self.vocabularies.values() for p in v.id_prefixes]
        return sorted(pairs, key=lambda pair: -len(pair[0]))

    @cached_property
    def languages(self) -> set[str]:
        return {code for each in self.vocabularies.values() for code in each.languages}

    @cached_property
    def addresses(self) -> list[tuple[str, str]]:
        return [pair for each in self.vocabularies.values() for pair in each.addresses.items()]

    @property
    def names(self) -> str:
        """The code of the name vocabulary."""
        return self.vocabularies[self.name_vocabulary].code

    def code_of(self, written: str) -> str:
        code = written.strip().rstrip(".").casefold()
        return self.by_code[code].code if code in self.by_code else code

    def vocabulary(self, code: str) -> Vocabulary:
        """A code that records use needs no definition."""
        return self.by_code.get(code) or Vocabulary(Wording(code), code, "both")
