"""Adds codes to the lists of items.yaml, keeping the rest of its text."""

import json
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress

import yaml

from mappings.dictionary.problems import DictionaryError
from mappings.dictionary.schemas import ITEMS_FILE
from mappings.dictionary.yaml_text import read_yaml

_NEEDS_NO_QUOTES = re.compile(r"\w[\w/.-]*")


def with_codes(text: str, new: Mapping[str, Sequence[str]]) -> str:
    """Each code is its own wording until a librarian gives it one."""
    wanted = dict(read_yaml(ITEMS_FILE, text).content or {})
    for name, codes in new.items():
        wanted[name] = {**(wanted.get(name) or {}), **{code: code for code in codes}}
        text = _appended(text, name, codes)
    with suppress(DictionaryError):
        if read_yaml(ITEMS_FILE, text).content == wanted:
            return text
    # Lines cannot be added to a list that is written in braces.
    return yaml.safe_dump(wanted, allow_unicode=True, sort_keys=False)


def _appended(text: str, name: str, codes: Sequence[str]) -> str:
    text = text.rstrip("\n") + "\n"
    block = re.search(rf"(?m)^{name}:.*\n(?:(?:[ ]*\n|#.*\n)*[ ]+\S.*\n)*", text)
    if not block:
        return _appended(f"{text}\n{name}:", name, codes)
    indent = found[1] if (found := re.search(r"(?m)^( +)[^\s#]", block[0])) else "  "
    quoted = (
        c if _NEEDS_NO_QUOTES.fullmatch(c) else json.dumps(c, ensure_ascii=False) for c in codes
    )
    lines = "".join(f"{indent}{code}: {code}\n" for code in quoted)
    return text[: block.end()] + lines + text[block.end() :]
