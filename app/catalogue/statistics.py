"""What the counters have counted."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from analyzers.options import suggest
from analyzers.phrasing import current_language, gettext, pgettext
from app.catalogue.databases import Groups, visible_databases
from app.context import Catalogue
from app.errors import InvalidRequest, NotFound
from app.search.labels import code_label
from app.store.counting import Count, read_counts
from mappings.dictionary.cataloguing import StatisticsCounter


@dataclass(frozen=True)
class Statistics:
    name: str
    counter: StatisticsCounter
    counts: Sequence[Count]
    series: dict[str, Counter[str]]
    """Totals by period, for each location and key in words; the largest first."""

    @property
    def periods(self) -> list[str]:
        return sorted({each.period for each in self.counts})


def read_statistics(
    catalogue: Catalogue, name: str, since: str = "", until: str = "", *, groups: Groups = None
) -> Statistics:
    """`since` and `until` are periods or their beginnings, such as 2024 or 2024-05."""
    dictionary = catalogue.dictionary()
    if not (counter := dictionary.counters.get(name)):
        raise NotFound(
            gettext(
                "There is no counter '%(name)s'. %(fix)s",
                name=name,
                fix=suggest(name, dictionary.counters),
            )
        )
    for given in filter(None, (since, until)):
        if not re.fullmatch(r"[0-9]{4}(-[0-9]{2}){0,2}", given):
            raise InvalidRequest(
                gettext(
                    "'%(given)s' is not a period. Write it like 2024, 2024-05 or 2024-05-17.",
                    given=given,
                )
            )
    visible = visible_databases(dictionary, "staff", groups)
    with catalogue.store.reading() as connection:
        stored = read_counts(connection, name, [each.number for each in visible.values()])
    counts = [
        c
        for c in stored
        if c.period >= since[: len(c.period)] and (not until or c.period[: len(until)] <= until)
    ]
    series: dict[str, Counter[str]] = {}
    for each in counts:
        labels = (
            code_label(dictionary, "locations", each.location, current_language()),
            code_label(dictionary, counter.code_list, each.key, current_language()),
        )
        unnamed = (
            pgettext("statistics", "Other")
            if counter.by_location or counter.key
            else pgettext("statistics", "All")
        )
        series.setdefault(", ".join(filter(None, labels)) or unnamed, Counter())[each.period] += (
            each.total
        )
    return Statistics(
        name, counter, counts, dict(sorted(series.items(), key=lambda each: -each[1].total()))
    )
