"""Zebra's index rules, made from the shipped dictionary so that both read the same subfields.

python -m benchmarks.zebra.indexes > benchmarks/zebra/panizzi.abs
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from mappings.dictionary.folders import default_dictionary
from mappings.selectors import LEADER, Selector

_OPENING = """\
# Written by benchmarks/zebra/indexes.py. w: words; p: phrases, to scan and count; s: sort keys.
name panizzi
esetname F @
esetname B @
marc usmarc.mar
xpath disable
encoding utf-8
"""


def rules() -> str:
    by_element: dict[str, list[str]] = {}
    for selectors, targets in _indexes():
        for selector in selectors:
            span = selector.positions
            cut = f":range(data,{span[0]},{span[1] - span[0] + 1})" if span else ""
            for element in _elements(selector):
                by_element.setdefault(element, []).extend(each + cut for each in targets)
    lines = (f"{each} {','.join(dict.fromkeys(by_element[each]))}" for each in sorted(by_element))
    return _OPENING + "\n".join(lines)


def _indexes() -> Iterator[tuple[Sequence[Selector], list[str]]]:
    dictionary = default_dictionary()
    for name, index in dictionary.indexes.items():
        in_any = ["any:w"] * (name in dictionary.indexes["any"].members)
        yield _sources(index.sources.get("marc21", ()), index.first_only), [f"{name}:w", *in_any]
    for name, browsed in dictionary.browse_indexes.items():
        yield browsed.sources.get("marc21", ()), [f"{name}:p"]
    for name, facet in dictionary.facets.items():
        own = f"{name}facet" if name in dictionary.browse_indexes else name
        sources = _sources(facet.sources.get("marc21", ()), facet.first_only)
        # Zebra has a phrase for each subfield, and a name's dates are no value of a facet.
        yield [_first_subfield(each) for each in sources], [f"{own}:p"]
    for name, sort in dictionary.sorts.items():
        yield [_first_subfield(each) for each in sort.sources["marc21"][:1]], [f"{name}:s"]


def _sources(selectors: Sequence[Selector], first_only: bool) -> Sequence[Selector]:
    return selectors[:1] if first_only else selectors


def _first_subfield(selector: Selector) -> Selector:
    return replace(selector, codes=frozenset("a"))


def _elements(selector: Selector) -> list[str]:
    """None for items and for other records, which Zebra cannot read."""
    if selector.tag == LEADER:
        return ["xelm /record/leader"]
    if not selector.tag.isdigit():
        return []
    if selector.tag < "010" or len(selector.codes) > 26:
        return [f"melm {selector.tag}"]
    return [f"melm {selector.tag}${code}" for code in sorted(selector.codes)]


if __name__ == "__main__":
    print(rules())
