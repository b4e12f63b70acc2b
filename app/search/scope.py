"""What one caller can search, in the index as it was built."""

from collections.abc import Sequence
from dataclasses import dataclass

from analyzers.mechanism_set import MechanismSet
from analyzers.options import suggest
from app.catalogue.databases import choose_databases
from app.errors import InvalidRequest
from mappings.dictionary.model import Audience
from mappings.layout import Layout, SearchField, search_field


@dataclass(frozen=True)
class Member:
    """An index with terms of its own, searched alone or in a family."""

    field: SearchField
    mechanism_set: MechanismSet
    weight: float


class Scope:
    """Terms are made as the live index made them; all else follows the newest dictionary."""

    def __init__(
        self, built: Layout, newest: Layout, audience: Audience, database: str | None = None
    ) -> None:
        self.built = built
        self.dictionary = newest.dictionary
        self.audience = audience
        self.databases = [d.number for d in choose_databases(self.dictionary, audience, database)]
        self._newest = newest
        self._members: dict[str, Sequence[Member]] = {}

    def first_index(self, chosen: str | None) -> str:
        """The index for words that name none."""
        if chosen and chosen not in self.dictionary.indexes:
            known = [n for n, i in self.dictionary.indexes.items() if i.is_open_to(self.audience)]
            raise InvalidRequest(f"There is no index '{chosen}'. {suggest(chosen, known)}")
        return chosen or self.dictionary.default_index

    def members(self, index_name: str) -> Sequence[Member]:
        if index_name not in self._members:
            index = self.dictionary.indexes[index_name]
            if not index.is_open_to(self.audience):
                callers = "staff" if self.audience == "staff" else "the public catalogue"
                raise InvalidRequest(f"The index '{index_name}' is not available to {callers}.")
            if not index.members and search_field(index_name) not in self.built.search_fields:
                raise waiting_for_rebuild("index", index_name)
            found = map(self._member, index.members or [index_name])
            self._members[index_name] = [member for member in found if member]
        return self._members[index_name]

    def _member(self, name: str) -> Member | None:
        index = self.dictionary.indexes[name]
        field = self.built.search_fields.get(search_field(name))
        if not field or not index.is_open_to(self.audience):
            return None
        if not any(database in field.sources for database in self.databases):
            return None
        # The newest set brings the newest equivalences, and serves if it indexes alike.
        newest = self._newest.search_fields[field.name]
        if self._newest is self.built or newest.analyzers != field.analyzers:
            mechanism_set = self.built.dictionary.mechanism_sets[field.mechanism_set]
        else:
            mechanism_set = self.dictionary.mechanism_sets[newest.mechanism_set]
        return Member(field, mechanism_set, index.weight)


def waiting_for_rebuild(kind: str, name: str) -> InvalidRequest:
    return InvalidRequest(f"The {kind} '{name}' is new, and can be used after the next rebuild.")
