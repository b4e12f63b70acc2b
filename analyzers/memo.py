"""Results kept by their text. Most of a catalogue's headings, codes and notes recur."""

from collections.abc import Callable
from typing import TypeVar

Key = TypeVar("Key")
Result = TypeVar("Result")

_MOST_CHARACTERS, _PER_ENTRY = 3_000_000, 100


class Memo(dict[Key, Result]):
    """`memo[key]` is `work(key)`. It starts anew when full, which is quicker than any ordering."""

    __slots__ = ("_room", "_size_of", "_work")

    def __init__(self, work: Callable[[Key], Result], size_of: Callable[[Key], int] = len) -> None:  # type: ignore[assignment]
        self._work, self._size_of, self._room = work, size_of, _MOST_CHARACTERS

    def __missing__(self, key: Key) -> Result:
        self._room -= self._size_of(key) + _PER_ENTRY
        if self._room < 0:
            self.clear()
            self._room = _MOST_CHARACTERS
        self[key] = result = self._work(key)
        return result
