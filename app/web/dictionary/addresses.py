"""The addresses of sections, entries and their parts."""

from typing import Any

from flask import request, url_for

from analyzers.phrasing import gettext
from app.errors import NotFound
from mappings.dictionary.contents import Contents
from mappings.dictionary.places import Place
from mappings.dictionary.problems import Path
from mappings.dictionary.sections import SECTIONS


def section_url(section: str, format_name: str = "") -> str:
    if SECTIONS[section].holds == "settings":
        return place_url(Place(section))
    return url_for("dictionary.entries.listing", section=section, format=format_name or None)


def place_url(place: Place, path: Path = (), page: str = "edit", **values: Any) -> str:
    """Names are arguments, since a tag or a subfield's code may be any text."""
    if not place.name and place.section.holds != "settings" and page == "edit":
        return section_url(place.section_name, place.format)
    return url_for(
        f"dictionary.entries.{page}",
        section=place.section_name,
        format=place.format or None,
        name=place.name or None,
        at=list(path),
        **values,
    )


def asked_place(section: str, contents: Contents | None = None) -> Place:
    """With `contents`, the format of a field or a profile must be in them."""
    if section not in SECTIONS:
        raise NotFound(gettext("The dictionary has no section '%(name)s'.", name=section))
    holds = SECTIONS[section].holds
    format_name = request.args.get("format", "") if holds == "entries by format" else ""
    if contents and holds == "entries by format":
        format_name = format_name or _format_of_the_first_database(contents)
        if format_name not in contents.content("formats.yaml"):
            raise NotFound(gettext("There is no format '%(name)s'.", name=format_name))
    return Place(section, "" if holds == "settings" else request.args.get("name", ""), format_name)


def _format_of_the_first_database(contents: Contents) -> str:
    formats = contents.content("formats.yaml")
    used = (entry.get("format") for entry in contents.entries("databases").values())
    return next((name for name in (*used, *formats) if name in formats), "")
