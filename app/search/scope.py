"""What one caller can search, in the index as it was built."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, TypeVar

from analyzers.mechanism_set import MechanismSet
from analyzers.options import suggest
from analyzers.phrasing import gettext, gettext_noop
from app.catalogue.databases import choose_databases, visible_databases
from app.errors import InvalidRequest
from app.search.requests import Selection
from mappings.dictionary.model import Offered, PartialIndex, VirtualFile
from mappings.layout import AnalyzedField, Layout, SearchField, browse_field, search_field

Entry = TypeVar("Entry", bound=Offered)
Part = TypeVar("Part", PartialIndex, VirtualFile)
Kind = Literal["index", "browse index", "partial index", "restriction", "facet", "sort"]

_IN_WORDS: Mapping[Kind, tuple[str, str]] = {
    "index": (
        gettext_noop("There is no index '%(name)s'. %(fix)s"),
        gettext_noop("The index '%(name)s'"),
    ),
    "browse index": (
        gettext_noop("There is no browse index '%(name)s'. %(fix)s"),
        gettext_noop("The browse index '%(name)s'"),
    ),
    "partial index": (
        gettext_noop("There is no partial index '%(name)s'. %(fix)s"),
        gettext_noop("The partial index '%(name)s'"),
    ),
    "restriction": (
        gettext_noop("There is no restriction '%(name)s'. %(fix)s"),
        gettext_noop("The restriction '%(name)s'"),
    ),
    "facet": (
        gettext_noop("There is no facet '%(name)s'. %(fix)s"),
        gettext_noop("The facet '%(name)s'"),
    ),
    "sort": (
        gettext_noop("There is no sort '%(name)s'. %(fix)s"),
        gettext_noop("The sort '%(name)s'"),
    ),
}
"""That there is none of that name, and one as the subject of a sentence."""


@dataclass(frozen=True)
class Member:
    """An index with terms of its own, searched alone or in a family."""

    name: str
    field: SearchField
    mechanism_set: MechanismSet
    weight: float


class Scope:
    """Terms are made as the live index made them; all else follows the newest dictionary."""

    def __init__(
        self,
        built: Layout,
        newest: Layout,
        selection: Selection,
        holdings: Callable[[], Sequence[str]] = tuple,
        has_term: Callable[[str, str], bool] = lambda field, term: True,
    ) -> None:
        self.built, self.newest, self.dictionary = built, newest, newest.dictionary
        self.audience, self.language = selection.audience, selection.language
        self.visible_databases = visible_databases(self.dictionary, self.audience, selection.groups)
        self.holdings = holdings
        """Gives the distinct holding terms of the index."""
        self.has_term = has_term
        """Whether any record that the caller may see has that term in that field."""
        self._members: dict[str, Sequence[Member]] = {}
        self.virtual_files = self._of_visible_databases(self.dictionary.virtual_files)
        self.partial_indexes = self._of_visible_databases(self.dictionary.partial_indexes)
        self.virtual_file = self.virtual_files.get(selection.database or "")
        self.partial_index, self.is_part_by_links = None, False
        database = self.virtual_file.database if self.virtual_file else selection.database
        chosen = choose_databases(
            self.dictionary, self.audience, database, selection.groups, self.virtual_files
        )
        if name := selection.partial:
            self.partial_index = self.named("partial index", name.lower(), self.partial_indexes)
            own = self.dictionary.databases[self.partial_index.database]
            # An authority belongs to the partial indexes of the records linked to it.
            self.is_part_by_links = (
                bool(database)
                and own not in chosen
                and chosen[0].number in self.dictionary.authority_databases
            )
            if database and own not in chosen and not self.is_part_by_links:
                raise InvalidRequest(
                    gettext(
                        "The partial index '%(name)s' is a part of the database '%(own)s', "
                        "not of '%(database)s'.",
                        name=name,
                        own=self.partial_index.database,
                        database=database,
                    )
                )
            chosen = chosen if self.is_part_by_links else [own]
        self.databases = [each.number for each in chosen]

    def offered(self, entries: Mapping[str, Entry]) -> dict[str, Entry]:
        return {name: entry for name, entry in entries.items() if entry.is_open_to(self.audience)}

    def named(self, kind: Kind, name: str, entries: Mapping[str, Entry]) -> Entry:
        if name not in entries:
            fix = suggest(name, offered) if (offered := self.offered(entries)) else ""
            raise InvalidRequest(gettext(_IN_WORDS[kind][0], name=name, fix=fix).strip())
        if not entries[name].is_open_to(self.audience):
            entry = gettext(_IN_WORDS[kind][1], name=name)
            raise InvalidRequest(
                gettext("%(entry)s is not available to staff.", entry=entry)
                if self.audience == "staff"
                else gettext("%(entry)s is not available to the public catalogue.", entry=entry)
            )
        return entries[name]

    def first_index(self, chosen: str | None) -> str:
        """The index for words that name none."""
        if chosen:
            self.named("index", chosen, self.dictionary.indexes)
        return chosen or self.dictionary.default_index

    def members(self, index_name: str) -> Sequence[Member]:
        if index_name not in self._members:
            index = self.named("index", index_name, self.dictionary.indexes)
            if not index.members and search_field(index_name) not in self.built.search_fields:
                raise waiting_for_rebuild("index", index_name)
            found = map(self._member, index.members or [index_name])
            self._members[index_name] = [member for member in found if member]
        return self._members[index_name]

    def browse_field(self, name: str) -> AnalyzedField:
        self.named("browse index", name, self.dictionary.browse_indexes)
        if not (field := self.built.browse_fields.get(browse_field(name))):
            raise waiting_for_rebuild("browse index", name)
        return field

    def holds(self, field: AnalyzedField | None) -> bool:
        """Whether the field is built, for a database that is searched."""
        return field is not None and any(number in field.sources for number in self.databases)

    def _of_visible_databases(self, parts: Mapping[str, Part]) -> dict[str, Part]:
        visible = self.visible_databases
        return {
            name: part for name, part in self.offered(parts).items() if part.database in visible
        }

    def _member(self, name: str) -> Member | None:
        index = self.dictionary.indexes[name]
        field = self.built.search_fields.get(search_field(name))
        if not field or not index.is_open_to(self.audience) or not self.holds(field):
            return None
        return Member(
            name, field, _set_for_queries(self.built, self.newest, field.name), index.weight
        )


@lru_cache(maxsize=512)
def _set_for_queries(built: Layout, newest: Layout, field: str) -> MechanismSet:
    """The newest set brings the newest equivalences, and serves if it indexes alike."""
    is_alike = newest.search_fields[field].analyzers == built.search_fields[field].analyzers
    layout = newest if is_alike else built
    return layout.dictionary.mechanism_sets[layout.search_fields[field].mechanism_set]


def waiting_for_rebuild(kind: Kind, name: str) -> InvalidRequest:
    entry = gettext(_IN_WORDS[kind][1], name=name)
    return InvalidRequest(
        gettext("%(entry)s is new, and can be used after the next rebuild.", entry=entry)
    )
