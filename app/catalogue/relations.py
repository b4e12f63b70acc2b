"""A record's relations as a caller sees them, and its place in a tree of series and parts."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import sqlalchemy as sa

from analyzers.mechanisms.call_numbers import CallNumber
from app.catalogue.reading import FoundRecord, hidden_among, view_of
from app.context import Catalogue
from app.store.links import edges_of, stated_edges
from app.store.records import read_records
from mappings.dictionary.model import Audience, Dictionary
from mappings.display import summarize
from mappings.record_ids import format_id
from mappings.relations import stated_links

MOST_LISTED = 500

_MOST_IN_A_BRANCH, _LEVELS_UP, _LEVELS_DOWN = 100, 5, 2
_VOLUME_ORDER = CallNumber("local")


@dataclass(frozen=True)
class Relation:
    type: str
    id: str | None
    """None where the link's target is not in the catalogue."""
    title: str
    volume: str
    """As it is shown, with its form indication."""
    shelfmarks: Sequence[str] = ()
    is_stated_here: bool = True
    """If not, it is the reciprocal of the other record's link."""


@dataclass
class Branch:
    relation: Relation
    parts: list["Branch"] = field(default_factory=list)
    more: int = 0
    """Parts that are not listed."""


@dataclass(frozen=True)
class Relations:
    listed: Sequence[Relation]
    """By type, and then by volume."""
    more: int
    tree: Branch | None

    @property
    def in_tree(self) -> set[str]:
        branches = [self.tree] if self.tree else []
        for branch in branches:
            branches += branch.parts
        return {branch.relation.id for branch in branches if branch.relation.id}


class _End(NamedTuple):
    """The far end of a relation."""

    type: str
    key: int
    volume: str
    form_indication: str
    is_stated_here: bool


def relations_of(
    catalogue: Catalogue, found: FoundRecord, audience: Audience, language: str = "en"
) -> Relations:
    dictionary = catalogue.dictionary()
    with catalogue.store.reading() as connection:
        reader, key = _Reader(connection, dictionary, audience, language), found.stored.key
        ends = reader.ends([key])[key]
        listed = reader.described(ends[:MOST_LISTED]) + reader.unresolved(key)
        order = list(dictionary.relation_types)
        listed.sort(key=lambda relation: order.index(relation.type))
        return Relations(listed, len(ends[MOST_LISTED:]), reader.tree(key))


class _Reader:
    def __init__(
        self, connection: sa.Connection, dictionary: Dictionary, audience: Audience, language: str
    ) -> None:
        self._connection, self._dictionary = connection, dictionary
        self._audience, self._language = audience, language
        self._types = dictionary.relation_types

    def ends(self, keys: Sequence[int]) -> dict[int, list[_End]]:
        """Where both records state a relation, it is one."""
        found: dict[int, dict[tuple[str, int], _End]] = {key: {} for key in keys}
        edges = [edge for edge in edges_of(self._connection, keys) if edge.type in self._types]
        seen = [
            (e.source, _End(e.type, e.target, e.volume, e.form_indication, True)) for e in edges
        ]
        seen += [
            (
                e.target,
                _End(self._types[e.type].reciprocal, e.source, e.volume, e.form_indication, False),
            )
            for e in edges
        ]
        hidden = (
            set()
            if self._audience == "staff"
            else hidden_among(self._connection, {end.key for _, end in seen})
        )
        for key, end in seen:
            if key in found and end.key not in hidden and self._is_shown(end.type):
                first = found[key].setdefault(end[:2], end)
                found[key][end[:2]] = first._replace(volume=first.volume or end.volume)
        return {key: sorted(ends.values(), key=_by_volume) for key, ends in found.items()}

    def described(self, ends: Sequence[_End]) -> list[Relation]:
        stored = read_records(self._connection, [end.key for end in ends])
        relations = []
        for end, each in zip(ends, stored, strict=True):
            view, kind = view_of(self._dictionary, each), self._types.get(end.type)
            shelfmarks = dict.fromkeys(
                i.shelfmark for i in view.items if i.shelfmark and kind and kind.show_shelfmarks
            )
            volume = self._volume(end.type, end.volume, end.form_indication)
            title = summarize(view).title or ""
            relations.append(
                Relation(
                    end.type,
                    format_id(end.key),
                    title,
                    volume,
                    list(shelfmarks),
                    end.is_stated_here,
                )
            )
        return relations

    def unresolved(self, key: int) -> list[Relation]:
        resolved = {edge.field for edge in stated_edges(self._connection, [key])}
        return [
            Relation(
                link.type,
                None,
                link.title,
                self._volume(link.type, link.volume, link.form_indication),
            )
            for stored in read_records(self._connection, [key])
            for link in stated_links(view_of(self._dictionary, stored))
            if link.field not in resolved and link.title and self._is_shown(link.type)
        ]

    def tree(self, key: int) -> Branch | None:
        """Its wholes with all their parts, and two levels of its own parts."""
        path = [key]
        while len(path) <= _LEVELS_UP:
            wholes = (e.key for e in self.ends(path[:1])[path[0]] if self._types[e.type].leads_up)
            if (whole := next((each for each in wholes if each not in path), None)) is None:
                break
            path.insert(0, whole)
        [root] = map(Branch, self.described([_End("", path[0], "", "", True)]))
        level, seen = {path[0]: root}, {path[0]}
        for depth in range(len(path) - 1 + _LEVELS_DOWN):
            opened = [each for each in level if depth >= len(path) or each == path[depth]]
            following: dict[int, Branch] = {}
            for whole, ends in self.ends(opened).items():
                parts = list(
                    {
                        e.key: e for e in ends if self._leads_down(e.type) and e.key not in seen
                    }.values()
                )
                room = _MOST_IN_A_BRANCH - len(following)
                shown = [end for n, end in enumerate(parts) if n < room or end.key in path]
                level[whole].parts, level[whole].more = (
                    list(map(Branch, self.described(shown))),
                    len(parts) - len(shown),
                )
                following |= dict(zip(_keys(shown), level[whole].parts, strict=True))
                seen.update(_keys(shown))
            level = following
        return root if root.parts else None

    def _leads_down(self, name: str) -> bool:
        return self._types[self._types[name].reciprocal].leads_up

    def _is_shown(self, name: str) -> bool:
        kind = self._types[name]
        return kind.in_use and (kind.opac or self._audience == "staff")

    def _volume(self, name: str, volume: str, own_form: str) -> str:
        kind = self._types.get(name)
        if not kind or not volume or not kind.show_volume:
            return ""
        # A volume that is more than a number, such as no. 5, has its own word.
        usual = (
            kind.form_indication.text(self._language)
            if kind.form_indication and volume[0].isdigit()
            else ""
        )
        return f"{own_form or usual} {volume}".strip() if kind.show_form_indication else volume


def _by_volume(end: _End) -> tuple[bool, list[str], list[str], int]:
    """By its numbers first, so that v. 2 comes between 1 and no. 3."""
    parts = " ".join(_VOLUME_ORDER.prepare(end.volume)).casefold().split()
    numbers = [part for part in parts if part.isdigit()]
    return not end.volume, numbers or ["~"], parts, end.key


def _keys(ends: Iterable[_End]) -> list[int]:
    return [end.key for end in ends]
