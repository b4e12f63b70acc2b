"""What the index holds, read alongside the store in the order of the keys."""

from collections import deque
from collections.abc import Iterator

from app.search.engines.interface import Engine, Target

PAGE = 10_000


class Held:
    def __init__(self, engine: Engine, target: Target) -> None:
        self._engine, self._target = engine, target
        self._read: deque[tuple[int, list[int]]] = deque()
        self._after_key, self._is_at_end = -1, False

    def up_to(self, last_key: float) -> Iterator[tuple[int, list[int]]]:
        """The next keys, each with the digests of its documents."""
        while self._has_more() and self._read[0][0] <= last_key:
            yield self._read.popleft()

    def _has_more(self) -> bool:
        if not self._read and not self._is_at_end:
            page = self._engine.digests(self._target, self._after_key, PAGE)
            by_key: dict[int, list[int]] = {}
            for key, digest in page:
                by_key.setdefault(key, []).append(digest)
            self._is_at_end = len(page) < PAGE
            if not self._is_at_end and len(by_key) > 1:
                # More documents with the last key may follow, so it is read again.
                by_key.popitem()
            self._read.extend(by_key.items())
            self._after_key = max(by_key, default=self._after_key)
        return bool(self._read)
