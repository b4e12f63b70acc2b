"""Settings, places and values in words."""

import re

from markupsafe import Markup, escape

from analyzers.phrasing import current_language, gettext, pgettext
from mappings.dictionary.changes import in_a_line
from mappings.dictionary.descriptions import LABEL_CONTEXT, setting_label
from mappings.dictionary.fields import WORDING
from mappings.dictionary.places import Place
from mappings.dictionary.problems import Path
from mappings.dictionary.shapes import (
    Group,
    MapOf,
    Raw,
    Shape,
    Variants,
    group_of,
    parts_of,
    unspelled,
)

_LONGEST_SUMMARY = 140


def label_of(setting: str) -> str:
    return pgettext(LABEL_CONTEXT, setting_label(setting))


def name_beside_label(setting: str) -> str:
    """Help and problems call a setting by its name, which its label may not suggest."""
    return "" if label_of(setting).lower() == setting.replace("_", " ") else setting


def help_text(text: str) -> Markup:
    return Markup(re.sub("`([^`]+)`", r"<code>\1</code>", str(escape(gettext(text)))))


def wording_of(entry: Raw) -> str:
    wording = entry.get("wording", "") if isinstance(entry, dict) else entry
    if isinstance(wording, dict):
        wording = wording.get(current_language()) or wording.get("en", "")
    return wording.removesuffix(" (NR)") if isinstance(wording, str) else ""


def place_in_words(place: Place) -> str:
    return " › ".join(filter(None, [gettext(place.section.label), place.format, place.name]))


def path_in_words(place: Place, path: Path) -> str:
    return " › ".join(path_steps(place, path))


def path_steps(place: Place, path: Path) -> list[str]:
    words = []
    shape: Shape | None = place.section.shape
    for key in path:
        plain = unspelled(shape)[0] if shape else None
        is_a_setting = isinstance(plain, Group | Variants) and plain is not WORDING
        words.append(
            str(key + 1) if isinstance(key, int) else label_of(key) if is_a_setting else key
        )
        if isinstance(plain, Group):
            shape = plain.settings[str(key)].shape if key in plain.settings else None
        else:
            shape = getattr(plain, "item", None) or getattr(plain, "value", None)
    return words


def in_summary(shape: Shape, raw: Raw) -> str:
    """A line for a list or a tree: of a map its keys, and of a step or routine its name first."""
    line = _summary(shape, raw)
    return line if len(line) <= _LONGEST_SUMMARY else f"{line[:_LONGEST_SUMMARY].rstrip()}…"


def _summary(shape: Shape, raw: Raw) -> str:
    plain, value = unspelled(shape, raw)
    if isinstance(raw, str) or not value:
        return in_a_line(raw) if raw else ""
    if isinstance(plain, MapOf):
        return ", ".join(value)
    parts = {key: _summary(*part) for key, part in parts_of(shape, raw).items()}
    if not isinstance(plain, Group | Variants):
        return ", ".join(parts.values()) or str(value)
    names = group_of(plain, value).settings
    settings = "; ".join(
        f"{key}: {part or in_a_line(value[key])}" for key, part in parts.items() if key in names
    )
    return (
        f"{value.get(plain.key)} ({settings})" if isinstance(plain, Variants) else f"({settings})"
    )
