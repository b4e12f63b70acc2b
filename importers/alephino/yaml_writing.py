"""Entries as YAML in the style of the shipped files. Those that are unchanged keep their text."""

from collections.abc import Mapping
from functools import lru_cache
from itertools import pairwise
from typing import Any

import yaml

from mappings.dictionary.yaml_text import YamlFile, read_yaml

_WIDTH = 84
_OF_A_WORDING = {"en", "nl", "fr"}
_MOST_ON_A_LINE = 8


@lru_cache(maxsize=64)
def parsed(text: str) -> YamlFile:
    return read_yaml("", text)


def rewritten(text: str, entries: Mapping[str, Any]) -> str:
    """`text` with these entries in place of its own, and its comments."""
    file, lines = parsed(text), text.splitlines()
    old = file.content or {}
    if list(old.items()) == list(entries.items()):
        return text
    starts = [_with_comment(lines, file.lines[key,] - 1) for key in old]
    spans = dict(zip(old, pairwise([*starts, len(lines)]), strict=False))
    blocks = ["\n".join(lines[: min(starts, default=len(lines))])]
    for key, entry in entries.items():
        if key in old and entry == old[key]:
            blocks.append("\n".join(lines[slice(*spans[key])]))
        else:
            comment = lines[spans[key][0] : file.lines[key,] - 1] if key in old else []
            blocks.append("\n".join([*comment, _dumped(key, entry)]))
    return "\n\n".join(filter(None, (block.strip("\n") for block in blocks))) + "\n"


def _with_comment(lines: list[str], start: int) -> int:
    while start and lines[start - 1].startswith("#"):
        start -= 1
    return start


class _Dumper(yaml.BaseDumper):
    """It knows no types, as a dictionary is read as text: 245 and `no` need no quotes."""

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def write_plain(self, text: str, split: bool = True) -> None:
        super().write_plain(text, split=False)

    def write_double_quoted(self, text: str, split: bool = True) -> None:
        super().write_double_quoted(text, split=False)

    def choose_scalar_style(self) -> str:
        return '"' if super().choose_scalar_style() else ""


def _dumped(key: str, entry: Any) -> str:
    node = _mapping({key: _node(entry, key, 1)}, in_braces=False)
    return str(yaml.serialize(node, Dumper=_Dumper, allow_unicode=True, width=_WIDTH))


def _node(value: Any, key: str, depth: int) -> yaml.Node:
    if isinstance(value, list):
        items = [_node(each, key, depth + 1) for each in value]
        return yaml.SequenceNode(_Dumper.DEFAULT_SEQUENCE_TAG, items, flow_style=_is_flat(value))
    if not isinstance(value, dict):
        return _scalar(str(value).lower() if isinstance(value, bool) else str(value))
    is_short = depth > 1 and key != "steps" and len(value) <= _MOST_ON_A_LINE
    is_options = depth > 3 and all(map(_is_flat, value.values()))
    in_braces = value.keys() <= _OF_A_WORDING or (is_short and (is_options or _is_flat(value)))
    nodes = {name: _node(each, name, depth + 1) for name, each in value.items()}
    return _mapping(nodes, in_braces=in_braces)


def _mapping(nodes: Mapping[str, yaml.Node], *, in_braces: bool) -> yaml.Node:
    pairs = [(_scalar(key), node) for key, node in nodes.items()]
    return yaml.MappingNode(_Dumper.DEFAULT_MAPPING_TAG, pairs, flow_style=in_braces)


def _scalar(text: str) -> yaml.Node:
    # Bare punctuation would be hard to tell from YAML's own.
    is_bare = any(map(str.isalnum, text)) or text == "_"
    return yaml.ScalarNode(_Dumper.DEFAULT_SCALAR_TAG, text, style=None if is_bare else '"')


def _is_flat(value: Any) -> bool:
    inner = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    return not any(isinstance(each, dict | list) for each in inner)
