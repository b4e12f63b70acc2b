"""The dictionary's entries for cataloguing: relations, doublets, numbers, counters and output."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from mappings.criteria import Criterion
from mappings.selectors import Selector
from mappings.wording import Wording

RIGHTS = ("display", "add", "update", "delete")
ACTIONS = ("create", "update", "delete", "restore")
PERIODS = {"year": "%Y", "month": "%Y-%m", "day": "%Y-%m-%d", "hour": "%Y-%m-%d %H:00"}


@dataclass(frozen=True)
class LinkSettings:
    """How a format's link fields name their target; those of a link are subfield codes."""

    numbers: Sequence[Selector]
    target: str
    id_form: str
    agency_numbers: Mapping[str, Selector] = field(default_factory=dict)
    standard_numbers: Sequence[Selector] = ()
    standard_number: str = ""
    embedded: str = ""
    title: str = ""
    description: str = ""
    volume: str = ""
    form_indication: str = ""


@dataclass(frozen=True)
class RelationType:
    wording: Wording
    reciprocal: str
    selected_by: Mapping[str, Criterion] = field(default_factory=dict)
    but_last: bool = False
    in_use: bool = True
    opac: bool = True
    leads_up: bool = False
    show_shelfmarks: bool = False
    form_indication: Wording | None = None
    show_form_indication: bool = True
    volume_mandatory: bool = False
    show_volume: bool = True

    @property
    def lends_text(self) -> bool:
        """Whether an index reads through it; the public searches the same index as staff."""
        return self.in_use and self.opac


@dataclass(frozen=True)
class DoubletCheck:
    source: Selector
    index: str | None = None
    """None for a field that is only compared."""
    found: str = "doublet"
    not_found: str = "continue"
    indicators: bool = False


@dataclass(frozen=True)
class Template:
    wording: Wording
    leader: str
    fields: Sequence[str] = ()


@dataclass(frozen=True)
class AutomaticNumber:
    prefix: str = ""
    start: int = 1
    width: int = 1
    check_digit: str = "none"


@dataclass(frozen=True)
class StatisticsCounter:
    wording: Wording
    action: str
    period: str = "month"
    databases: Sequence[str] | None = None
    counts: str = "records"
    by_location: bool = False
    key: Selector | None = None
    code_list: str | None = None


@dataclass(frozen=True)
class Column:
    profile: str
    wording: Wording | None = None
    width: int | None = None


@dataclass(frozen=True)
class PrintList:
    wording: Wording
    columns: Sequence[Column]
    header: Wording | None = None
    footer: Wording | None = None
    sort: str | None = None
    per: str = "record"
    opac: bool = True


@dataclass(frozen=True)
class OutboundLink:
    wording: Wording
    address: str
    openurl: bool = False
    parameters: Mapping[str, str] = field(default_factory=dict)
    constants: Mapping[str, str] = field(default_factory=dict)
    criterion: Criterion | None = None
    opac: bool = True
