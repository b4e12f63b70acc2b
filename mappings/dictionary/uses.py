"""Which entries of a dictionary name which."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from mappings.dictionary.contents import Contents, content_of
from mappings.dictionary.places import Place, entries_in
from mappings.dictionary.problems import Path
from mappings.dictionary.schemas import ITEMS_FILE
from mappings.dictionary.shapes import MapOf, Raw, Reference, Shape, Text, parts_of, unspelled
from mappings.items import CODE_LISTS

_OF_A_CONVERSION = ("units", "conditions", "tables")


class Use(NamedTuple):
    place: Place
    path: Path
    sections: tuple[str, ...]
    name: str
    format: str
    """That of the fields and profiles that it can mean; empty for any."""


def names_in(contents: Contents, section: str, place: Place, format_name: str = "") -> list[str]:
    """What an entry at `place` can name."""
    if section in _OF_A_CONVERSION:
        return _keys(contents.content(place.file).get(section))
    if section == "templates":
        formats = [f for f in contents.content("formats.yaml").values() if isinstance(f, dict)]
        return list(dict.fromkeys(name for f in formats for name in _keys(f.get(section))))
    if section in ("fields", "profiles") and format_name:
        return list(contents.with_inherited(section, format_name))
    names = [each.name for each in contents.entries(section)]
    return list(dict.fromkeys([*names, *(CODE_LISTS if section == "code_lists" else ())]))


def item_codes(contents: Contents, code_list: str) -> list[str]:
    return _keys(contents.content(ITEMS_FILE).get(code_list))


def format_of(place: Place, entry: Raw) -> str:
    """The format whose fields and profiles an entry speaks of, if it is about one."""
    if place.section_name in ("formats", "controlled_fields"):
        return place.name
    if place.section_name == "databases" and isinstance(entry, dict):
        return str(entry.get("format", ""))
    return place.format


def broken_uses(before: Contents, after: Contents) -> list[Use]:
    """Those that name something which the change has removed."""
    known: dict[tuple[object, ...], set[str]] = {}

    def names(contents: Contents, section: str, use: Use) -> set[str]:
        key = id(contents), section, use.format, section in _OF_A_CONVERSION and use.place
        if key not in known:
            known[key] = set(names_in(contents, section, use.place, use.format))
        return known[key]

    def resolves(contents: Contents, use: Use) -> bool:
        return any(use.name in names(contents, section, use) for section in use.sections)

    uses = (use for file, text in after.files.items() for use in _uses_in(file, text))
    return [use for use in uses if not resolves(after, use) and resolves(before, use)]


@lru_cache(maxsize=128)
def _uses_in(file: str, text: str) -> list[Use]:
    return [
        use
        for place, entry in entries_in(file, content_of(text))
        for use in _uses(place, (), place.section.shape, entry, format_of(place, entry))
    ]


def _uses(place: Place, path: Path, shape: Shape, raw: Raw, format_name: str) -> Iterator[Use]:
    plain, value = unspelled(shape, raw)
    if isinstance(plain, Reference) and value:
        yield Use(place, path, plain.sections, value, format_name)
    elif isinstance(plain, Text) and plain.mentions and value:
        for section, name in plain.mentions(value):
            yield Use(place, path, (section,), name, format_name)
    for key, (inner_shape, inner) in parts_of(shape, raw).items():
        inner_format = format_name
        if isinstance(plain, MapOf) and isinstance(plain.key, Reference):
            yield Use(place, (*path, key), plain.key.sections, str(key), "")
            inner_format = str(key) if plain.key.sections == ("formats",) else format_name
        yield from _uses(place, (*path, key), inner_shape, inner, inner_format)


def _keys(raw: Raw) -> list[str]:
    return list(raw) if isinstance(raw, dict) else []
