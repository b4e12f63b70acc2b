"""The sentences of an explanation."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from analyzers.phrasing import ngettext

_MOST_LISTED = 8


@dataclass(frozen=True)
class Finding:
    holds: bool | None
    """None for what counts neither way."""
    text: str
    details: Sequence["Finding"] = ()

    def flattened(self, level: int = 0) -> Iterator[tuple[int, "Finding"]]:
        yield level, self
        for detail in self.details:
            yield from detail.flattened(level + 1)


def listed(texts: Iterable[str], separator: str = ", ") -> str:
    distinct = list(dict.fromkeys(texts))
    first = separator.join(distinct[:_MOST_LISTED])
    if more := len(distinct[_MOST_LISTED:]):
        return ngettext(
            "%(list)s and %(count)s more", "%(list)s and %(count)s more", more, list=first
        )
    return first
