"""The form of one entry, or of a part of it that has a page of its own."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from analyzers.phrasing import gettext, labelled
from app.drafting.draft import Draft, digest_of
from app.errors import NotFound
from app.web.dictionary.controls import Control, Lines, Rows
from app.web.dictionary.filling import filled, written
from app.web.dictionary.wording import path_steps, wording_of
from mappings.dictionary.contents import steps_to, with_part
from mappings.dictionary.fields import SELECTOR
from mappings.dictionary.inheritance import inherited_settings, own_settings
from mappings.dictionary.places import Place, place_of
from mappings.dictionary.problems import Path, Problem
from mappings.dictionary.sections import SECTIONS
from mappings.dictionary.shapes import Choice, Group, Raw, Reference, Shape, Text, unspelled
from mappings.dictionary.uses import format_of, item_codes, names_in


@dataclass
class EntryForm:
    draft: Draft
    place: Place
    entry: Raw
    """As the form started from: the draft's, a base format's, or the one that is copied."""
    asked_path: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        self.inherited = inherited_settings(self.draft.contents, self.place, self.entry)
        self._whole = self.entry | self.inherited if self.inherited else self.entry
        self.path: Path = ()
        self.shape, self.part = self.place.section.shape, self._whole
        self.pages: list[Path] = []
        try:
            for step in steps_to(self.shape, self._whole, self.asked_path):
                self.path, self.shape, self.part = step
                self.pages += [self.path] * _has_own_page(self.shape)
        except KeyError:
            self.pages = []
        if self.asked_path and self.path not in self.pages:
            raise NotFound(gettext("The entry has no such part. It may have been removed."))
        self.control = filled(self.shape, self.part)

    @property
    def is_new(self) -> bool:
        return self.draft.contents.entry(self.place) is None

    @property
    def seen(self) -> str:
        """Tells whether somebody else has changed this since the form was opened."""
        return digest_of(self.part)

    @property
    def has_selectors(self) -> bool:
        return any(
            SELECTOR in (each.plain, getattr(each.plain, "item", None))
            for _, each in self.control.walk()
        ) or "sources" in getattr(unspelled(self.shape)[0], "settings", ())

    def changed_entry(self) -> Raw:
        shape, part = self.place.section.shape, written(self.control, self.part)
        changed = with_part(shape, self._whole, self.path, part or {})
        return own_settings(shape, changed, self.inherited)

    def opened_path(self) -> Path | None:
        """Of the row whose page was asked for."""
        for path, control in self.control.walk(self.path):
            for key, row in control.kept() if isinstance(control, Rows) else ():
                if row.is_opened:
                    return (*path, key)
        return None

    def show(self, problems: Iterable[Problem]) -> None:
        """Each at the control that is nearest to its cause."""
        controls: dict[Path, Control] = dict(self.control.walk(self.path))
        for problem in problems:
            place, path = place_of(problem.file, problem.path)
            nearest = next(
                (path[:n] for n in range(len(path), -1, -1) if path[:n] in controls), None
            )
            if place == self.place and nearest is not None:
                control, deeper = controls[nearest], path[len(nearest) :]
                where = " › ".join(path_steps(place, path)[len(nearest) :])
                if deeper and isinstance(control, Lines):
                    where = control.item_at(deeper[0]) or where
                control.errors.append(
                    labelled(where, problem.message) if where else problem.message
                )

    def choices(self, shape: Choice | Reference) -> dict[str, str]:
        """With their labels."""
        if isinstance(shape, Choice):
            return {each: each for each in shape.choices}
        if shape not in self._choices:
            contents, format_name = self.draft.contents, format_of(self.place, self.entry)
            if self.place.section_name == "formats" and self.is_new:
                format_name = str(self.entry.get("based_on", ""))
            found = dict.fromkeys(shape.also, "")
            for section in shape.sections:
                found |= dict.fromkeys(names_in(contents, section, self.place, format_name), "")
                entries = contents.entries(section) if section in SECTIONS else {}
                for place, entry in entries.items():
                    if place.name in found and place.format in ("", format_name):
                        found[place.name] = wording_of(entry)
            self._choices[shape] = {n: f"{n} · {each}" if each else n for n, each in found.items()}
        return self._choices[shape]

    def suggestions(self, shape: Text) -> list[str]:
        codes = item_codes(self.draft.contents, shape.suggested_from)
        return [*shape.suggestions, *codes]

    @cached_property
    def suggestion_lists(self) -> dict[Text, str]:
        """The id of each list of suggestions that the page has so far."""
        return {}

    def suggestions_id(self, shape: Text) -> str:
        lists = self.suggestion_lists
        return lists.setdefault(shape, f"suggestions-{len(lists)}")

    @cached_property
    def _choices(self) -> dict[Reference, dict[str, str]]:
        return {}


def page_with(place: Place, entry: Raw, path: Path) -> Path:
    """The page on which that part of an entry can be changed."""
    page: Path = ()
    try:
        for followed, shape, _ in steps_to(place.section.shape, entry, path):
            page = followed if _has_own_page(shape) else page
    except KeyError:
        pass
    return page


def _has_own_page(shape: Shape) -> bool:
    plain = unspelled(shape)[0]
    return isinstance(plain, Group) and plain.has_own_page
