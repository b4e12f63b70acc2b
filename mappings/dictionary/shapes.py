"""The shape of each value in a dictionary file. Forms are made from it, and uses found by it.

The function that reads a value carries its shape, so a setting is defined in one place.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, TypeVar

Raw = Any
"""A value as a file has it: text, or a list or dict of such values."""
Mention = tuple[str, str]
"""The name of a section, and of an entry in it."""
Reader = TypeVar("Reader", bound=Callable[..., Any])


@dataclass(frozen=True)
class Text:
    style: Literal["words", "code", "number", "exact", "long"] = "words"
    """In `exact` text blanks count, and so does having none."""
    suggestions: tuple[str, ...] = ()
    suggested_from: str = ""
    """The list of codes, in items.yaml, that has likely values."""
    mentions: Callable[[str], Iterable[Mention]] | None = None
    default: str = ""


@dataclass(frozen=True)
class Flag:
    pass


@dataclass(frozen=True)
class Choice:
    choices: tuple[str, ...]
    default: str = ""


@dataclass(frozen=True)
class Reference:
    sections: tuple[str, ...]
    also: tuple[str, ...] = ()
    """Names that are built in."""


@dataclass(frozen=True)
class ListOf:
    item: "Shape"
    may_be_empty: bool = False
    """Whether an empty list means something else than no list."""
    pasted_as: Literal["words", "lines"] | None = None


@dataclass(frozen=True)
class MapOf:
    key: "Text | Choice | Reference"
    value: "Shape"
    can_be_pasted: bool = False


class Setting(NamedTuple):
    shape: "Shape"
    help: str = ""
    is_required: bool = False


@dataclass(frozen=True)
class Group:
    settings: Mapping[str, Setting]
    main: tuple[str, ...] = ()
    """What is shown first, besides the required settings."""
    has_own_page: bool = False
    help: str = ""


@dataclass(frozen=True)
class Variants:
    """The value under `key` decides which other settings there are."""

    key: str
    groups: Mapping[str, Group] = field(default_factory=dict)


@dataclass(frozen=True)
class Spelled:
    """A value that a file may have in shorter ways than its shape's."""

    shape: "Shape"
    in_full: Callable[[Raw], Raw]
    in_short: Callable[[Raw], Raw] = lambda raw: raw


Shape = Text | Flag | Choice | Reference | ListOf | MapOf | Group | Variants | Spelled
PlainShape = Text | Flag | Choice | Reference | ListOf | MapOf | Group | Variants


def shaped(shape: Shape | Callable[[], Shape]) -> Callable[[Reader], Reader]:
    def carrying(read: Reader) -> Reader:
        read.shape = shape  # type: ignore[attr-defined]
        return read

    return carrying


def shape_of(read: Callable[..., Any]) -> Shape:
    """A schema's `load` has the shape of the schema."""
    shape = getattr(getattr(read, "__self__", read), "shape", Text())
    found: Shape = shape() if callable(shape) else shape
    return found


def or_just(setting: str, shape: Shape) -> Spelled:
    """A group that may be written as just the text of that setting."""

    def in_short(raw: Raw) -> Raw:
        return raw[setting] if list(raw) == [setting] and isinstance(raw[setting], str) else raw

    return Spelled(shape, lambda raw: {setting: raw} if isinstance(raw, str) else raw, in_short)


def unspelled(shape: Shape, raw: Raw = None) -> tuple[PlainShape, Raw]:
    """The value in full. What does not fit its shape is left out; reading the file tells of it."""
    while isinstance(shape, Spelled):
        raw = shape.in_full(raw) if raw else raw
        shape = shape.shape
    if isinstance(shape, ListOf):
        return shape, raw if isinstance(raw, list) else [] if raw is None else [raw]
    if isinstance(shape, MapOf | Group | Variants):
        return shape, raw if isinstance(raw, dict) else {}
    return shape, raw if isinstance(raw, str) else None


def respelled(shape: Shape, raw: Raw) -> Raw:
    """The reverse of `unspelled`."""
    return shape.in_short(respelled(shape.shape, raw)) if isinstance(shape, Spelled) else raw


def group_of(shape: Group | Variants, raw: Mapping[str, Raw]) -> Group:
    if isinstance(shape, Group):
        return shape
    return shape.groups.get(str(raw.get(shape.key)), Group({}))


def parts_of(shape: Shape, raw: Raw) -> dict[str | int, tuple[Shape, Raw]]:
    """What a value holds, by name or position."""
    shape, raw = unspelled(shape, raw)
    if isinstance(shape, ListOf):
        return {position: (shape.item, item) for position, item in enumerate(raw)}
    if isinstance(shape, MapOf):
        return {key: (shape.value, value) for key, value in raw.items()}
    if isinstance(shape, Group | Variants):
        settings = group_of(shape, raw).settings
        return {key: (settings[key].shape, raw[key]) for key in raw if key in settings}
    return {}
