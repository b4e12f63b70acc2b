"""Several conversions in a row, and finding those that lead from one format to another."""

from collections.abc import Collection, Mapping, Sequence

from importers.conversions.converter import Converted, Converter, Made
from mappings.conversions.model import HOLDING, SHEET
from mappings.dictionary.assembling import lineage
from mappings.dictionary.model import Dictionary
from mappings.record import Record


def kin(dictionary: Dictionary, name: str) -> list[str]:
    """The format and its bases, the nearest first."""
    return lineage(dictionary.formats, name)[::-1] if name in dictionary.formats else [name]


def route(dictionary: Dictionary, source: str, targets: Collection[str]) -> list[str] | None:
    """The fewest automatic conversions from `source` to one of `targets`."""
    goals = {base for each in targets for base in kin(dictionary, each)}
    ways = {name: list[str]() for name in kin(dictionary, source)}
    waiting = list(ways)
    while waiting:
        if (at := waiting.pop(0)) in goals:
            return ways[at]
        for name, each in dictionary.conversions.items():
            leads_on = each.target_format != SHEET or SHEET in goals
            if each.automatic and leads_on and each.source_format == at:
                reached = [n for n in kin(dictionary, each.target_format) if n not in ways]
                ways |= {format_name: [*ways[at], name] for format_name in reached}
                waiting += reached
    return None


class Chain:
    def __init__(self, dictionary: Dictionary, names: Sequence[str]) -> None:
        self.converters = [Converter(dictionary, name) for name in names]
        self.first, self.last = self.converters[0].conversion, self.converters[-1].conversion
        conversions = [each.conversion for each in self.converters]
        self.makes_links = any(each.makes_links for each in conversions)
        self.makes_items = any(HOLDING in each.targets for each in conversions)
        self.is_brief = any(each.brief for each in conversions)
        self.item_defaults = {k: v for each in conversions for k, v in each.item_defaults.items()}

    def convert(self, record: Record, variables: Mapping[str, str] | None = None) -> Converted:
        """Virtual fields pass the later conversions by. `unused` is of the first."""
        result = self.converters[0].convert(record, variables)
        for converter in self.converters[1:]:
            own = {id(each) for each in result.record.fields}
            virtual: list[Made] = [each for each in result.made if id(each.field) not in own]
            later = converter.convert(result.record, variables)
            result = Converted(later.leader, later.made + virtual, result.unused)
        return result
