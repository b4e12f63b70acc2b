"""Adding, changing, moving and deleting the entries of the draft."""

import re

from analyzers.phrasing import gettext
from app.drafting.draft import Draft, save_draft
from app.drafting.in_use import InUse, needed_by_the_newest, what_uses
from app.errors import Conflict, InvalidRequest, NotFound
from mappings.dictionary.contents import Contents
from mappings.dictionary.editing import are_same
from mappings.dictionary.fields import is_a_name
from mappings.dictionary.folders import LARGEST_FILE
from mappings.dictionary.parsing import check_file
from mappings.dictionary.places import Place
from mappings.dictionary.schemas import SCHEMAS, fields_file, is_optional_file
from mappings.dictionary.shapes import Raw
from mappings.dictionary.uses import broken_uses


def save_entry(draft: Draft, place: Place, entry: Raw, actor: str, *, old_name: str | None) -> None:
    """`old_name` is None for a new entry. One with problems is kept too, but cannot be applied."""
    contents = draft.contents
    if old_name != place.name:
        _check_name(contents, place)
    if old_name not in (None, place.name):
        contents = _renamed(draft, place.named(str(old_name)), place)
    changed = contents.with_entry(place, entry)
    if uses := broken_uses(contents, changed):
        raise InUse(gettext("That would remove something that is in use."), uses)
    _check_size(changed.files[place.file])
    save_draft(draft, changed, actor)


def check_unchanged(seen: str, present: str) -> None:
    """Both are digests: of what a form started from, and of what the draft has now."""
    if seen != present:
        raise Conflict(
            gettext(
                "This has been changed since you opened it. Open it in another tab to see how, "
                "or save again to replace that change."
            )
        )


def deleted_with(contents: Contents, place: Place) -> list[Place]:
    """The entries that cannot stay without it."""
    entry = contents.entry(place)
    if place.section_name == "relation_types":
        other = place.named(str(entry.get("reciprocal")))
        is_mutual = (contents.entry(other) or {}).get("reciprocal") == place.name
        return [other] if is_mutual and other != place else []
    if place.section_name == "formats":
        own = {**contents.entries("fields", place.name), **contents.entries("profiles", place.name)}
        control = Place("controlled_fields", place.name)
        return [*own, *([control] if contents.entry(control) is not None else [])]
    return []


def obstacles(draft: Draft, place: Place) -> InUse | None:
    """What keeps it from being deleted."""
    found = what_uses(draft, place, without(draft.contents, place))
    if found or not draft.problems or draft.newest.entry(place) is None:
        return found
    return needed_by_the_newest(draft, place, without(draft.newest, place))


def without(contents: Contents, place: Place) -> Contents:
    if place.section_name == "formats":
        profiles = {
            f: each for f, each in contents.content("profiles.yaml").items() if f != place.name
        }
        contents = contents.with_text(fields_file(place.name), None).with_content(
            "profiles.yaml", profiles
        )
    for each in (*deleted_with(contents, place), place):
        contents = contents.with_entry(each, None)
    return contents


def delete_entry(draft: Draft, place: Place, actor: str) -> None:
    if refusal := obstacles(draft, place):
        raise refusal
    save_draft(draft, without(draft.contents, place), actor)


def move_entry(draft: Draft, place: Place, by: int, actor: str) -> None:
    names = draft.contents.names_beside(place)
    position = names.index(place.name)
    names.insert(max(0, position + by), names.pop(position))
    save_draft(draft, draft.contents.in_order(place, names), actor)


def take_back(draft: Draft, place: Place, actor: str) -> None:
    """Makes an entry what the newest version has. A place with no name stands for the order."""
    newest, contents, file = draft.newest, draft.contents, place.file
    if place.path and not place.name:
        contents = contents.in_order(place, newest.names_beside(place))
    elif place.path and contents.entry(place) is None:
        contents = _put_back(contents, newest, place)
    else:
        contents = contents.with_entry(place, newest.entry(place))
    if are_same(contents.content(file), newest.content(file)):
        contents = contents.with_text(file, newest.files.get(file))
    elif file in contents.files and _comments(contents, file) <= _comments(newest, file):
        # Written from the newest, the entry has its comments again.
        rewritten = newest.with_content(file, contents.content(file))
        contents = contents.with_text(file, rewritten.files.get(file))
    save_draft(draft, contents, actor)


def save_file(draft: Draft, file: str, text: str, actor: str) -> None:
    """Raises DictionaryError for text that cannot be read, which the forms could not show."""
    if file not in SCHEMAS and not is_optional_file(file):
        raise NotFound(gettext("The dictionary has no file '%(file)s'.", file=file))
    _check_size(text := text.replace("\r\n", "\n"))
    check_file(file, text)
    save_draft(draft, draft.contents.with_text(file, text), actor)


def _put_back(contents: Contents, newest: Contents, place: Place) -> Contents:
    """After the entry that it followed, so that the others keep their new order."""
    names, was = contents.names_beside(place), newest.names_beside(place)
    earlier = [name for name in was[: was.index(place.name)] if name in names]
    names.insert(names.index(earlier[-1]) + 1 if earlier else 0, place.name)
    return contents.with_entry(place, newest.entry(place)).in_order(place, names)


def _comments(contents: Contents, file: str) -> set[str]:
    return set(re.findall("#.*", contents.files.get(file, "")))


def _renamed(draft: Draft, old: Place, new: Place) -> Contents:
    after = draft.contents.renamed(old, new)
    if found := what_uses(draft, old, after):
        message = gettext("'%(name)s' is in use, so it keeps its name.", name=old.name)
        raise InUse(message, found.uses, found.reasons)
    return after


def _check_name(contents: Contents, place: Place) -> None:
    if place.section.is_fixed:
        raise InvalidRequest(gettext("These entries are built in. They can only be changed."))
    if place.section_name == "fields":
        if not re.fullmatch(r"[\w@/]{1,20}", place.name):
            raise InvalidRequest(gettext("Give the field its tag, such as 590."))
    elif not is_a_name(place.name):
        raise InvalidRequest(
            gettext(
                "Use a name of at most 40 lower-case letters, digits and _, starting with a letter."
            )
        )
    if contents.entry(place) is not None:
        raise Conflict(gettext("There is an entry '%(name)s' already.", name=place.name))


def _check_size(text: str) -> None:
    if len(text.encode()) > LARGEST_FILE:
        raise InvalidRequest(
            gettext("That makes its file larger than %(size)s MB.", size=LARGEST_FILE // 10**6)
        )
