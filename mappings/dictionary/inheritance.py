"""A format that is based on another, as a form shows it: with the settings that it inherits."""

from mappings.dictionary.assembling import with_bases
from mappings.dictionary.contents import Contents
from mappings.dictionary.editing import are_same
from mappings.dictionary.places import Place
from mappings.dictionary.shapes import Group, ListOf, MapOf, Raw, Shape, parts_of


def inherited_settings(contents: Contents, place: Place, entry: Raw) -> dict[str, Raw]:
    """Those that the entry does not have itself."""
    if place.section_name != "formats" or "based_on" not in entry:
        return {}
    base = with_bases(contents.content(place.file)).get(entry["based_on"], {})
    return {name: value for name, value in base.items() if name not in entry}


def own_settings(shape: Shape, entry: Raw, inherited: dict[str, Raw]) -> Raw:
    """Without what is as it was inherited. What has been emptied must be written as empty."""
    if not inherited:
        return entry
    own = {name: each for name, each in entry.items() if not are_same(each, inherited.get(name))}
    for name, (part, value) in parts_of(shape, inherited).items():
        if value and name not in entry and (empty := _empty(part)) is not None:
            own[name] = empty
    return own


def _empty(shape: Shape) -> Raw:
    """None where the setting cannot be empty."""
    match shape:
        case ListOf():
            return []
        case MapOf():
            return {}
        case Group(settings=settings) if not any(each.is_required for each in settings.values()):
            return {}
    return None
