"""A walk along the sorted terms of a field, past those that no selected record has."""

from itertools import islice, takewhile

from app.search.engines.interface import MOST_TERMS_COUNTED, TermCount
from app.search.live import LiveIndex

JUST_AFTER = "\x00"

_FEW_RECORDS = 3000
_WINDOWS_BEFORE_ANOTHER_WAY = 2


class Walk:
    """Takes the next keys that records in the selection have, in ever wider windows."""

    def __init__(self, index: LiveIndex, field: str, prefix: str = "") -> None:
        """It ends where the keys no longer start with `prefix`."""
        self._index, self._field, self._prefix = index, field, prefix
        self._all: dict[str, TermCount] | None = None

    def take(
        self, start: str, wanted: int, *, backwards: bool = False
    ) -> list[tuple[str, TermCount]]:
        """From `start` on, or else those before it, nearest first."""
        found: list[tuple[str, TermCount]] = []
        size, windows = wanted + 4, 0
        while self._all is None:
            terms = self._index.terms(self._field, start, size, backwards=backwards)
            keys = list(takewhile(self._is_within, terms))
            counts = self._index.count_terms(self._field, keys) or {}
            found += [(key, counts[key]) for key in keys if key in counts]
            if len(found) >= wanted or len(keys) < size:
                return found[:wanted]
            start = keys[-1] if backwards else keys[-1] + JUST_AFTER
            size, windows = min(8 * size, MOST_TERMS_COUNTED), windows + 1
            # Among few records, counting all their headings is quicker than skipping the others'.
            if windows == _WINDOWS_BEFORE_ANOTHER_WAY and self._index.count() <= _FEW_RECORDS:
                self._all = self._index.count_terms(self._field, None)
        rest = sorted(
            (e for e in self._all.items() if (e[0] < start) == backwards and self._is_within(e[0])),
            reverse=backwards,
        )
        return found + list(islice(rest, wanted - len(found)))

    def _is_within(self, key: str) -> bool:
        return key.startswith(self._prefix)
