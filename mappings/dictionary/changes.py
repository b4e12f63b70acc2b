"""How two dictionaries differ, entry by entry, and how the changes of two people go together."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher, unified_diff
from typing import Literal, NamedTuple

from mappings.dictionary.contents import Contents
from mappings.dictionary.editing import are_same
from mappings.dictionary.places import Place, entries_in, place_of
from mappings.dictionary.problems import Path
from mappings.dictionary.shapes import Raw, Shape, parts_of, unspelled


class Difference(NamedTuple):
    path: Path
    lost: Sequence[str]
    gained: Sequence[str]


class Change(NamedTuple):
    place: Place
    kind: Literal["added", "removed", "changed", "reordered", "rewritten"]
    """`rewritten` is a file in which only comments or layout differ."""
    differences: Sequence[Difference] = ()


def changed_files(before: Contents, after: Contents) -> list[str]:
    names = {**before.files, **after.files}
    return [name for name in names if before.files.get(name) != after.files.get(name)]


def changes_between(before: Contents, after: Contents) -> list[Change]:
    changes: list[Change] = []
    for file in changed_files(before, after):
        old, new = (
            dict(entries_in(file, each.content(file))) if file in each.files else {}
            for each in (before, after)
        )
        found = list(_changes(old, new))
        changes += found or [Change(place_of(file, ())[0], "rewritten")]
    return changes


def text_differences(before: Contents, after: Contents, file: str) -> list[str]:
    """The lines of a unified diff."""
    texts = (each.files.get(file, "").splitlines() for each in (before, after))
    return list(unified_diff(next(texts), next(texts), lineterm="", n=2))[2:]


def in_a_line(raw: Raw) -> str:
    if isinstance(raw, dict):
        return "; ".join(f"{key}: {_nested(value)}" for key, value in raw.items()) or "{}"
    if isinstance(raw, list):
        return ", ".join(map(_nested, raw)) or "[]"
    return str(raw) if raw and raw == raw.strip() else f'"{raw}"'


def merged(base: Raw, ours: Raw, theirs: Raw, clashes: list[Path], path: Path = ()) -> Raw:
    """With the changes of both. Where they clash ours holds, and the place is noted."""
    if are_same(base, theirs) or are_same(ours, theirs):
        return ours
    if are_same(base, ours):
        return theirs
    if isinstance(ours, dict) and isinstance(theirs, dict):
        base = base if isinstance(base, dict) else {}
        is_reordered = [key for key in ours if key in base] != [key for key in base if key in ours]
        values = {
            key: merged(base.get(key), ours.get(key), theirs.get(key), clashes, (*path, key))
            for key in (ours | theirs if is_reordered else theirs | ours)
        }
        return {key: value for key, value in values.items() if value is not None}
    clashes.append(path)
    return ours


def _changes(old: dict[Place, Raw], new: dict[Place, Raw]) -> Iterator[Change]:
    for place in old | new:
        before, after, shape = old.get(place), new.get(place), place.section.shape
        if not are_same(before, after):
            differences = list(_differences((), shape, before, after))
            if before is None or after is None:
                yield Change(place, "added" if before is None else "removed", differences)
            else:
                yield Change(place, "changed", differences)
    for format_name in dict.fromkeys(place.format for place in new):
        was, now = (
            [
                place
                for place in each
                if place in old and place in new and place.format == format_name
            ]
            for each in (old, new)
        )
        if was != now:
            order = Difference((), [p.name for p in was], [p.name for p in now])
            yield Change(now[0].named(""), "reordered", [order])


def _differences(path: Path, shape: Shape, before: Raw, after: Raw) -> Iterator[Difference]:
    if are_same(before, after):
        return
    old, new = unspelled(shape, before)[1], unspelled(shape, after)[1]
    is_whole = path and (before is None or after is None)
    if isinstance(old, dict) and not is_whole:
        shapes = {k: s for raw in (before, after) for k, (s, _) in parts_of(shape, raw).items()}
        for key in old | new:
            yield from _part(path, key, shapes.get(key), old.get(key), new.get(key))
        was, now = [key for key in old if key in new], [key for key in new if key in old]
        if was != now:
            yield Difference(path, was, now)
    elif isinstance(old, list) and not is_whole:
        yield from _of_lists(path, shape, old, new)
    else:
        yield from _part(path[:-1], path[-1], None, before, after)


def _part(
    path: Path, key: str | int, shape: Shape | None, old: Raw, new: Raw
) -> Iterator[Difference]:
    if shape:
        yield from _differences((*path, key), shape, old, new)
    elif old != new:
        lost, gained = ([] if each is None else [in_a_line(each)] for each in (old, new))
        yield Difference((*path, key), lost, gained)


def _of_lists(path: Path, shape: Shape, old: list[Raw], new: list[Raw]) -> Iterator[Difference]:
    was, now = [in_a_line(item) for item in old], [in_a_line(item) for item in new]
    lost, gained = list[str](), list[str]()
    for kind, start, end, new_start, new_end in SequenceMatcher(None, was, now).get_opcodes():
        if (kind, end - start, new_end - new_start) == ("replace", 1, 1) and isinstance(
            old[start], dict
        ):
            item_shape = parts_of(shape, new)[new_start][0]
            yield from _differences((*path, new_start), item_shape, old[start], new[new_start])
        elif kind != "equal":
            lost += was[start:end]
            gained += now[new_start:new_end]
    if lost or gained:
        yield Difference(path, lost, gained)


def _nested(raw: Raw) -> str:
    if isinstance(raw, str) or not raw:
        return in_a_line(raw)
    return f"({in_a_line(raw)})" if isinstance(raw, dict) else f"[{in_a_line(raw)}]"
