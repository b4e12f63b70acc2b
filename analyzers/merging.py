"""Neighbouring substitutions as one: a single pass in Python, a single filter in Elasticsearch."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import groupby

from analyzers.mechanism import Substitution, TextMechanism


class _LazyTable(dict[int, str]):
    """A table for `str.translate` that learns characters as it meets them."""

    def __init__(self, steps: Sequence[TextMechanism]) -> None:
        self._steps = steps

    def __missing__(self, code: int) -> str:
        text = chr(code)
        for step in self._steps:
            text = step.apply(text)
        self[code] = text
        return text


def merged_functions(steps: Iterable[TextMechanism]) -> list[Callable[[str], str]]:
    functions: list[Callable[[str], str]] = []
    for by_character, run in groupby(steps, _is_by_character):
        if by_character:
            functions.append(_translator(tuple(run)))
        else:
            functions += [step.apply for step in run]
    return functions


def _is_by_character(step: TextMechanism) -> bool:
    return isinstance(step, Substitution) and step.by_character


@lru_cache(maxsize=256)
def _translator(steps: tuple[TextMechanism, ...]) -> Callable[[str], str]:
    table = _LazyTable(steps)
    results = [table[code] for code in range(128)]
    if not all(len(result) <= 1 and result.isascii() for result in results):
        return lambda text: text.translate(table)
    # Most catalogue text is ASCII, which bytes translate several times faster.
    ascii_table = "".join(result or " " for result in results).encode().ljust(256)
    removed = bytes(code for code, result in enumerate(results) if not result)

    def translate(text: str) -> str:
        if text.isascii():
            return text.encode().translate(ascii_table, removed).decode()
        return text.translate(table)

    return translate


def merged_table(first: Mapping[str, str], then: Mapping[str, str]) -> dict[str, str]:
    """The table that does `first` and `then`, whose keys must be single characters."""
    follow = str.maketrans(dict(then))
    return {**then, **{source: target.translate(follow) for source, target in first.items()}}
