"""Profiles as the dictionary holds them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from analyzers.memo import Memo
from mappings.criteria import Criterion
from mappings.selectors import Selector
from mappings.wording import Wording

SYSTEM_PROFILES = {
    "bibliographic": (
        "author",
        "title",
        "edition",
        "imprint",
        "general_note",
        "year",
        "isbd",
        "siso",
        "sysco",
        "udc",
    ),
    "authority": (
        "main_heading",
        "classification",
        "uniform_title",
        "keyword",
        "see_reference",
        "see_also_reference",
    ),
}
"""By kind of format. The first five are a database's display mapping, unless it has its own."""

DATE_FORMATS = {
    "iso": "{y}-{m}-{d}",
    "sort": "{y}{m}{d}",
    "american": "{m}/{d}/{y}",
    "german": "{d}.{m}.{y}",
    "european": "{d}/{m}/{y}",
    "year": "{y}",
    "age": "",
}


@dataclass(frozen=True)
class Part:
    """Subfields of an element, with their punctuation."""

    source: Selector
    repeats: bool = True
    languages: Sequence[str] = ()
    criterion: Criterion | None = None
    before: str = " "
    before_first: str = ""
    before_first_in_presentation: str = ""
    after: str = ""
    after_last: str = ""
    after_last_in_presentation: str = ""
    invert: bool = False
    trim: bool = False
    text: Wording | None = None
    lookup: str | None = None
    table: Mapping[str, Wording] = field(default_factory=dict)
    """The list that `lookup` names."""
    articles: str | None = None
    article_words: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """By language, of the list that `articles` names."""
    date_format: str | None = None
    length: int | None = None
    fill: str = ""
    right_justified: bool = False

    @cached_property
    def is_bare(self) -> bool:
        """Whether it is just a selector."""
        return self == Part(self.source)


@dataclass(frozen=True, kw_only=True)
class Profile:
    """An element, which has `parts`, or a group, which has `elements`."""

    wording: Wording
    criterion: Criterion | None = None
    search: str | None = None
    browse: str | None = None
    address: bool = False

    parts: Sequence[Part] = ()
    most_repeats: int = 0
    first_data_only: bool = False
    before_total: str = ""
    after_total: str = ""
    between: str = ""
    record_order: bool = True
    trim: bool = False
    sort: str | None = None

    elements: Sequence[str] = ()
    members: Sequence["Profile"] = ()
    """The profiles that `elements` names."""
    separator: str = ""

    @cached_property
    def is_bare(self) -> bool:
        """Whether a line is just the subfields of a field, with blanks between them."""
        shaped = self.sort, self.first_data_only, self.before_total, self.after_total, self.between
        return self.record_order and not any(shaped) and all(part.is_bare for part in self.parts)

    @cached_property
    def parts_by_tag(self) -> Memo[str, list[Part]]:
        return Memo(lambda tag: [part for part in self.parts if part.source.matches_tag(tag)])

    @cached_property
    def sources(self) -> list[Selector]:
        return [
            *(part.source for part in self.parts),
            *(s for m in self.members for s in m.sources),
        ]
