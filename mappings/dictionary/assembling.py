"""Puts together what several files say about a format."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any, TypeVar

from analyzers.lists import StopwordList
from mappings.definitions.model import Definitions
from mappings.dictionary.model import Format
from mappings.profiles.model import Part, Profile
from mappings.wording import Wording

Entry = TypeVar("Entry")
CodeLists = Mapping[str, Mapping[str, Wording]]


def with_bases(formats: Any) -> Any:
    """The text of formats.yaml, with each format's settings laid over those it is `based_on`."""
    if not isinstance(formats, dict):
        return formats
    merged: dict[str, Any] = {}
    for name, entry in formats.items():
        base = entry.get("based_on") if isinstance(entry, dict) else None
        inherited = merged.get(base) if isinstance(base, str) else None
        merged[name] = {**inherited, **entry} if isinstance(inherited, dict) else entry
    return merged


def lineage(formats: Mapping[str, Format], name: str) -> list[str]:
    """The format's bases and then itself. A base stands before it in the file."""
    base = formats[name].based_on
    is_known = base in list(formats)[: list(formats).index(name)]
    return [*(lineage(formats, base) if base and is_known else []), name]


def are_kin(formats: Mapping[str, Format], one: str, other: str) -> bool:
    """Whether both are formats, and go back to the same base."""
    are_known = one in formats and other in formats
    return are_known and lineage(formats, one)[0] == lineage(formats, other)[0]


def inheriting(
    formats: Mapping[str, Format], entries: Mapping[str, Entry], setting: str
) -> dict[str, Entry]:
    """The entries, where a setting by format serves the formats that are based on one too."""
    lineages = {name: lineage(formats, name) for name in formats}
    found = {}
    for name, entry in entries.items():
        own = getattr(entry, setting)
        inherited = {f: own[base] for f, bases in lineages.items() for base in bases if base in own}
        found[name] = replace(entry, **{setting: {**own, **inherited}})  # type: ignore[type-var]
    return found


def assembled_formats(
    parts: Mapping[str, Any], code_lists: CodeLists, definitions: Callable[[list[str]], Definitions]
) -> dict[str, Format]:
    formats: Mapping[str, Format] = parts["formats.yaml"]
    language = parts["restrictions.yaml"].get("language")
    found = {}
    for name, each in formats.items():
        bases = lineage(formats, name)
        profiles = {k: v for base in bases for k, v in parts["profiles.yaml"].get(base, {}).items()}
        found[name] = replace(
            each,
            language=language.sources.get(name, ()) if language else (),
            profiles=_resolved(profiles, code_lists, parts["stopword_lists.yaml"]),
            definitions=definitions(bases),
            control=next(
                filter(None, map(parts["controlled_fields.yaml"].get, reversed(bases))), None
            ),
            relation_types={
                relation: entry.selected_by[name]
                for relation, entry in parts["relation_types.yaml"].items()
                if name in entry.selected_by
            },
            relations_but_last=frozenset(
                relation for relation, each in parts["relation_types.yaml"].items() if each.but_last
            ),
        )
    return found


def _resolved(
    profiles: Mapping[str, Profile], code_lists: CodeLists, stopwords: Mapping[str, StopwordList]
) -> dict[str, Profile]:
    def with_lists(part: Part) -> Part:
        articles = stopwords.get(part.articles or "")
        table = code_lists.get(part.lookup or "", {})
        return replace(part, table=table, article_words=articles.words if articles else {})

    def with_tables(profile: Profile) -> Profile:
        if not any(part.lookup or part.articles for part in profile.parts):
            return profile
        return replace(profile, parts=tuple(map(with_lists, profile.parts)))

    found = {name: with_tables(profile) for name, profile in profiles.items()}
    for name, profile in found.items():
        if profile.elements:
            members = (found[each] for each in profile.elements if each in found)
            found[name] = replace(profile, members=tuple(m for m in members if not m.elements))
    return found
