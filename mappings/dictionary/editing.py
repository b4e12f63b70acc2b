"""Writes a changed file of the dictionary, keeping the comments and layout of what is unchanged."""

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from textwrap import indent
from typing import Any, NamedTuple

import yaml

from mappings.dictionary.problems import DictionaryError
from mappings.dictionary.shapes import Raw
from mappings.dictionary.yaml_text import TextLoader, read_yaml

_WIDTH = 100


class _Dumper(yaml.SafeDumper):
    """Every scalar is read as text, so `no` and `010` need no quotes."""

    yaml_implicit_resolvers: dict[Any, Any] = {}  # noqa: RUF012

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def ignore_aliases(self, data: Any) -> bool:
        return True

    def choose_scalar_style(self) -> str:
        style: str = super().choose_scalar_style()
        is_empty = isinstance(self.event, yaml.ScalarEvent) and not self.event.value
        return '"' if style == "'" or is_empty else style


class _Written(NamedTuple):
    """An entry or item of a block."""

    above: str
    """The blank lines and comments before it."""
    start: int
    end: int
    key: yaml.Node
    node: yaml.Node


def rewritten(text: str, content: Mapping[str, Raw]) -> str:
    """The text of a file that holds `content`."""
    lines = (text.rstrip("\n") + "\n" if text.strip() else "").splitlines(keepends=True)
    before, node = read_yaml("", text).content, yaml.compose(text, TextLoader)
    if node is None:
        edited = "".join([*lines, "\n" * bool(lines), _dumped(content, 0) if content else ""])
    elif _is_a_block(node):
        parts = _parts(lines, node)
        first, last = parts[0].start, parts[-1].end
        middle = _block(lines, node, before, content)
        edited = "".join([*lines[:first], middle, *lines[last:]])
    else:
        edited = ""
    with suppress(DictionaryError):
        if are_same(read_yaml("", edited).content or {}, content):
            return edited
    # What is written in braces or in an unusual way is written anew.
    return _dumped(content, 0)


def with_entries(text: str, entries: Mapping[str, Raw], under: str | None = None) -> str:
    """At the end of the file, or of its entry `under`."""
    content = dict(read_yaml("", text).content or {})
    content |= {under: {**(content.get(under) or {}), **entries}} if under else entries
    return rewritten(text, content)


def are_same(one: Raw, other: Raw) -> bool:
    """In their order too, which counts for facets, units and others."""
    return one == other and json.dumps(one) == json.dumps(other)


def _block(lines: list[str], node: yaml.Node, before: Raw, after: Raw) -> str:
    write = _entries if isinstance(after, dict) else _items
    return "".join(write(lines, node, before, after)).lstrip("\n")


def _entries(lines: list[str], node: yaml.Node, before: Raw, after: Raw) -> Iterator[str]:
    parts, column = _parts(lines, node), node.start_mark.column
    written = dict(zip(before, zip(parts, before.values(), strict=True), strict=True))
    gap = "\n" * any(part.above.startswith("\n") for part in parts)
    for old_key, key in _renamings(before, after):
        written[key] = written.pop(old_key)
        lines, end = lines.copy(), written[key][0].key.end_mark
        lines[end.line] = " " * column + key + lines[end.line][end.column :]
    for key, value in after.items():
        if key in written:
            part, old = written[key]
            yield part.above or gap * (part is parts[0])
            yield _entry(lines, part, column, key, old, value)
        else:
            yield (gap or "\n" * (not column)) + _dumped({key: value}, column)


def _renamings(before: Raw, after: Raw) -> list[tuple[str, str]]:
    """The same value in the same place under another name."""
    return [
        (old, new)
        for old, new in zip(before, after, strict=False)
        if old not in after
        and new not in before
        and re.fullmatch(r"\w{1,99}", new)
        and are_same(before[old], after[new])
    ]


def _entry(lines: list[str], part: _Written, column: int, key: str, old: Raw, new: Raw) -> str:
    if are_same(old, new):
        return "".join(lines[part.start : part.end])
    if new and type(new) is type(old) and _is_a_block(part.node):
        opening = lines[part.start : part.node.start_mark.line]
        return "".join(opening) + _block(lines, part.node, old, new)
    return _replacing(lines, part, {key: new}, column)


def _items(lines: list[str], node: yaml.Node, before: Raw, after: Raw) -> Iterator[str]:
    parts, column = _parts(lines, node), node.start_mark.column
    unused: dict[str, list[_Written]] = {}
    for item, part in zip(before, parts, strict=True):
        unused.setdefault(json.dumps(item), []).append(part)
    kept = [same.pop(0) if (same := unused.get(json.dumps(item))) else None for item in after]
    lost = sorted((part for each in unused.values() for part in each), key=lambda part: part.start)
    # Where as many are new as have gone, they were changed.
    changed = iter(lost if len(lost) == kept.count(None) else ())
    for item, found in zip(after, kept, strict=True):
        if found:
            yield found.above + "".join(lines[found.start : found.end])
        elif found := next(changed, None):
            yield found.above + _replacing(lines, found, [item], column)
        else:
            yield _dumped([item], column)


def _replacing(lines: list[str], part: _Written, content: Raw, column: int) -> str:
    """With the comment that followed the old value."""
    text, end = _dumped(content, column), part.node.end_mark
    rest = "" if _is_a_block(part.node) or not end.column else lines[end.line][end.column :]
    return text.rstrip("\n") + rest if rest.lstrip().startswith("#") else text


def _is_a_block(node: yaml.Node) -> bool:
    return isinstance(node, yaml.CollectionNode) and not node.flow_style


def _parts(lines: list[str], node: yaml.Node) -> list[_Written]:
    pairs = node.value if isinstance(node, yaml.MappingNode) else [(n, n) for n in node.value]
    parts: list[_Written] = []
    for first, value in pairs:
        start = first.start_mark.line
        above = "".join(lines[parts[-1].end : start]) if parts else ""
        parts.append(_Written(above, start, _last_line(value) + 1, first, value))
    return parts


def _last_line(node: yaml.Node) -> int:
    """A block's own end lies beyond the comments that follow it."""
    if _is_a_block(node):
        last = node.value[-1]
        return _last_line(last[1] if isinstance(node, yaml.MappingNode) else last)
    is_past_its_line = node.end_mark.column == 0 and node.end_mark.line > node.start_mark.line
    return int(node.end_mark.line) - is_past_its_line


def _dumped(content: Raw, column: int) -> str:
    node = _Dumper(None, default_flow_style=None, sort_keys=False).represent_data(content)  # type: ignore[arg-type]
    assert isinstance(node, yaml.CollectionNode)
    node.flow_style = False
    for _, value in node.value if isinstance(node, yaml.MappingNode) and not column else ():
        # Later changes can then be made line by line.
        if isinstance(value, yaml.MappingNode) and value.value:
            value.flow_style = False
    text = yaml.serialize(node, Dumper=_Dumper, allow_unicode=True, width=_WIDTH - column)
    return indent(re.sub(r"(?m)^\.\.\.\n\Z", "", text), " " * column)
