"""Keeps the dictionary's lists of item codes up with the items."""

from collections.abc import Collection, Mapping

from analyzers.options import is_plain
from mappings.dictionary.editing import with_entries
from mappings.dictionary.model import Dictionary
from mappings.dictionary.parsing import checked_dictionary
from mappings.dictionary.schemas import ITEMS_FILE

LONGEST_FILLED_LIST = 2000
"""More than this means that a source holds something other than codes."""


def with_filled_lists(dictionary: Dictionary, used: Mapping[str, Collection[str]]) -> Dictionary:
    """`dictionary` itself, where there is nothing to add."""
    new = {}
    for name, codes in used.items() if dictionary.items.fill_lists else ():
        listed = dictionary.code_lists[name]
        room = max(0, LONGEST_FILLED_LIST - len(listed))
        if unlisted := sorted(c for c in set(codes) if c not in listed and is_plain(c))[:room]:
            new[name] = unlisted
    if not new:
        return dictionary
    text = dictionary.files[ITEMS_FILE]
    for name, unlisted in new.items():
        # Each code is its own wording until a librarian gives it one.
        text = with_entries(text, {code: code for code in unlisted}, under=name)
    return checked_dictionary({**dictionary.files, ITEMS_FILE: text})
