"""Adds entries to a file of the dictionary, keeping the rest of its text."""

import re
from collections.abc import Mapping
from contextlib import suppress
from textwrap import indent
from typing import Any

import yaml

from mappings.dictionary.problems import DictionaryError
from mappings.dictionary.yaml_text import read_yaml


def with_entries(text: str, entries: Mapping[str, Any], under: str | None = None) -> str:
    """At the end of the file, or of its entry `under`."""
    wanted = dict(read_yaml("", text).content or {})
    wanted |= {under: {**(wanted.get(under) or {}), **entries}} if under else entries
    text = text.rstrip("\n") + "\n"
    text = _appended(text, under, _dumped(entries)) if under else f"{text}\n{_dumped(entries)}"
    with suppress(DictionaryError):
        if read_yaml("", text).content == wanted:
            return text
    # Lines cannot be added to what is written in braces.
    return _dumped(wanted)


def _dumped(entries: Mapping[str, Any]) -> str:
    return yaml.safe_dump(dict(entries), allow_unicode=True, sort_keys=False)


def _appended(text: str, name: str, lines: str) -> str:
    block = re.search(rf"(?m)^{name}:.*\n(?:(?:[ ]*\n|#.*\n)*[ ]+\S.*\n)*", text)
    if not block:
        return _appended(f"{text}\n{name}:\n", name, lines)
    blanks = found[1] if (found := re.search(r"(?m)^( +)[^\s#]", block[0])) else "  "
    return text[: block.end()] + indent(lines, blanks) + text[block.end() :]
