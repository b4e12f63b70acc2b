"""A conversion as a tree: conditions, and units with their rules and actions."""

from collections.abc import Sequence
from typing import NamedTuple

from app.web.dictionary.wording import in_summary, label_of
from mappings.dictionary.places import Place
from mappings.dictionary.problems import Path
from mappings.dictionary.shapes import Raw, Shape, parts_of

_BRANCHING = ("for_each", "prepare", "actions", "rules", "elements")


class Branch(NamedTuple):
    path: Path
    label: str
    source: str = ""
    target: str = ""
    text: str = ""
    settings: Sequence[tuple[str, str]] = ()
    branches: Sequence["Branch"] = ()


def conversion_tree(place: Place, entry: Raw) -> dict[str, list[Branch]]:
    parts = parts_of(place.section.shape, entry)
    return {
        kind: [
            _branch((kind, name), str(name), *part)
            for name, part in (parts_of(*parts[kind]) if kind in parts else {}).items()
        ]
        for kind in ("conditions", "units")
    }


def _branch(path: Path, label: str, shape: Shape, raw: Raw) -> Branch:
    parts = parts_of(shape, raw)
    texts = {str(key): in_summary(*part) for key, part in parts.items() if key not in _BRANCHING}
    source, target = texts.pop("source", ""), texts.pop("target", "") or texts.pop("item", "")
    branches = [
        _branch((*path, kind, position), str(int(position) + 1), *part)
        if kind in ("rules", "elements")
        else Branch((*path, kind, position), label_of(kind), text=in_summary(*part))
        for kind in _BRANCHING
        if kind in parts
        for position, part in parts_of(*parts[kind]).items()
    ]
    settings = [(label_of(key), text) for key, text in texts.items()]
    return Branch(path, label, source, target, "", settings, branches)
