"""A dictionary's files while they are being changed."""

import re
import unicodedata
from collections.abc import Container, Mapping
from copy import deepcopy
from itertools import count
from typing import Any

from importers.alephino.yaml_writing import parsed, rewritten

_LONGEST_STEM = 34


class Draft:
    def __init__(self, files: Mapping[str, str]) -> None:
        self._files = files
        self.contents: dict[str, dict[str, Any]] = {}

    def __getitem__(self, name: str) -> dict[str, Any]:
        """The entries of NAME.yaml, to be changed in place."""
        if name not in self.contents:
            self.contents[name] = deepcopy(self.shipped(name))
        return self.contents[name]

    def shipped(self, name: str) -> dict[str, Any]:
        """The entries as they were. They must not be changed."""
        return parsed(self._files.get(f"{name}.yaml", "")).content or {}

    def add(self, name: str, wanted: str, entry: Mapping[str, Any]) -> str:
        """Gives the name that the entry got. Settings that are None are left out."""
        key = free_name(wanted, self[name])
        self[name][key] = settings(entry)
        return key

    def put_first(self, name: str) -> None:
        """Moves the new entries before the shipped ones."""
        entries, shipped = self[name], self.shipped(name)
        self.contents[name] = {k: entries[k] for k in sorted(entries, key=shipped.__contains__)}

    def files(self) -> dict[str, str]:
        changed = {f"{name}.yaml": entries for name, entries in self.contents.items()}
        texts = {name: rewritten(self._files.get(name, ""), changed[name]) for name in changed}
        return {**self._files, **{name: text for name, text in texts.items() if text}}


def settings(entry: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in entry.items() if value is not None}


def free_name(wanted: str, taken: Container[str] = ()) -> str:
    """The nearest name that a dictionary allows."""
    plain = unicodedata.normalize("NFKD", wanted).encode("ascii", "ignore").decode().lower()
    stem = "_".join(re.findall("[a-z0-9]+", plain))
    stem = (stem if stem[:1].isalpha() else f"n{stem}")[:_LONGEST_STEM]
    names = (f"{stem}_{number}" if number > 1 else stem for number in count(1))
    return next(name for name in names if name not in taken)
