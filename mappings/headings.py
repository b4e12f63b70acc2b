"""A record's headings in a browse index."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from analyzers.analyzer import Analyzer
from mappings.authorities.variants import Variants, see_key
from mappings.layout import AnalyzedField, Layout
from mappings.record_view import RecordView
from mappings.selectors import Selector

_WORD_START = re.compile(r"(?<![^\W_])[^\W_]")


class Heading(NamedTuple):
    text: str
    """As it is shown where it files."""
    full_text: str
    """The same, but with its prefix where a name files under a tail of that."""


def filing_keys(analyzer: Analyzer, source: str) -> list[str]:
    """The key of the whole heading, then those of its tails."""
    values = analyzer.prepare(source)
    if analyzer.split or not analyzer.term_steps:
        return list(filter(None, map(analyzer.key, values)))
    return [term for value in values for term in analyzer.analyze(value).flat()]


def headings_of(
    view: RecordView, analyzer: Analyzer, sources: Sequence[Selector]
) -> Iterator[tuple[str, Heading]]:
    """Each with its key."""
    for source in view.all_texts(sources):
        shown = analyzer.display(source)
        for number, key in enumerate(filing_keys(analyzer, source)):
            yield key, Heading(_tail(analyzer, shown, key) if number else shown, shown)


def variant_headings(
    layout: Layout, database: int, field: AnalyzedField, language: str, variants: Variants
) -> Iterator[tuple[str, Heading]]:
    """A see reference at each variant; and a fully linked record files under the preferred form."""
    analyzer, sources = field.analyzer(language), field.sources.get(database, ())
    preferred: dict[str, Heading] = {}
    for number, each in enumerate(variants.fields if sources else ()):
        found = headings_of(layout.variant_view(database, each), analyzer, sources)
        if number:
            yield from (
                (see_key(key, variants.authority), h) for key, h in found if key not in preferred
            )
        else:
            preferred = dict(found)
            yield from preferred.items() if variants.is_full else ()


def _tail(analyzer: Analyzer, shown: str, key: str) -> str:
    tails = (shown[start.start() :] for start in _WORD_START.finditer(shown))
    return next((tail for tail in tails if filing_keys(analyzer, tail)[:1] == [key]), shown)
