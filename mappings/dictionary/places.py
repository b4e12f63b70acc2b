"""Where an entry of a section stands in the files."""

from collections.abc import Iterator
from typing import NamedTuple, Self

from mappings.dictionary import schemas
from mappings.dictionary.problems import Path
from mappings.dictionary.sections import SECTIONS, Section
from mappings.dictionary.shapes import Raw


class Place(NamedTuple):
    section_name: str
    name: str = ""
    """Empty in a section that holds settings."""
    format: str = ""

    @property
    def section(self) -> Section:
        return SECTIONS[self.section_name]

    @property
    def file(self) -> str:
        if self.section_name == "fields":
            return schemas.fields_file(self.format)
        if self.section_name == "conversions":
            return schemas.conversion_file(self.name)
        return f"{self.section_name}.yaml"

    @property
    def path(self) -> tuple[str, ...]:
        if self.section.holds == "settings" or self.section_name == "conversions":
            return ()
        return (self.format, self.name) if self.section_name == "profiles" else (self.name,)

    def named(self, name: str) -> Self:
        return self._replace(name=name)


def place_of(file: str, path: Path) -> tuple[Place, Path]:
    """With the rest of the path. Where that ends above an entry, the place has no name."""
    if name := schemas.conversion_in(file):
        return Place("conversions", name), path
    stem, keys = file.removesuffix(".yaml"), [*map(str, path[:2]), "", ""]
    if schemas.is_fields_file(file):
        return Place("fields", keys[0], stem.removeprefix("fields_")), path[1:]
    if stem == "profiles":
        return Place(stem, keys[1], keys[0]), path[2:]
    if SECTIONS[stem].holds == "settings":
        return Place(stem), path
    return Place(stem, keys[0]), path[1:]


def entries_in(file: str, content: Raw) -> Iterator[tuple[Place, Raw]]:
    whole, _ = place_of(file, ())
    if not whole.path:
        yield whole, content
        return
    for key, entry in content.items():
        if whole.section_name != "profiles":
            yield whole.named(key), entry
        elif isinstance(entry, dict):
            yield from ((Place("profiles", name, key), each) for name, each in entry.items())
