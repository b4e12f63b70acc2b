"""Why an index that was built from one dictionary does not serve another."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, fields, replace
from typing import Any

from analyzers.analyzer import Analyzer
from analyzers.mechanisms.references import MakeReferences
from analyzers.mechanisms.words import RemoveStopwords
from mappings.layout import OTHER_LANGUAGES, AnalyzedField, Layout, SourcesByDatabase
from mappings.profiles.model import Profile
from mappings.wording import Wording

_MOST_NAMED = 8
_SETTINGS = {"whole": "whole_headings"}


@dataclass(frozen=True)
class Stale:
    kind: str
    name: str
    reason: str

    def __str__(self) -> str:
        return f"{self.kind} {self.name} {self.reason}"


def stale_parts(built: Layout, wanted: Layout) -> list[Stale]:
    """Empty where an index built with `built` serves `wanted`."""
    if built is wanted:
        return []
    found = []
    for kind, before in built.fields_by_kind.items():
        after = wanted.fields_by_kind[kind]
        for name in {**after, **before}:
            if reason := _reason(before.get(name), after.get(name)):
                found.append(Stale(kind, name.partition("-")[2], reason))
    for name, sources in wanted.restriction_sources.items():
        if sources != built.restriction_sources[name]:
            reason = _changed(_sources(built.restriction_sources[name], sources))
            found.append(Stale("restriction", name, reason))
    if not found and built.languages != wanted.languages:
        found.append(Stale("word", "lists", "name other languages"))
    return found + list(_databases(built, wanted))


def _reason(before: AnalyzedField | None, after: AnalyzedField | None) -> str | None:
    if before is None or after is None:
        return "is new" if after else "is removed"
    if before == after:
        return None
    causes = [*_sources(before.sources, after.sources), *_mechanisms(before, after)]
    for setting in fields(after)[len(fields(AnalyzedField)) :]:
        if getattr(before, setting.name) != getattr(after, setting.name):
            causes.append(f"{_SETTINGS.get(setting.name, setting.name)} is switched")
    return _changed(causes)


def _changed(causes: Iterable[str]) -> str:
    return f"is changed: {', and '.join(dict.fromkeys(causes))}"


def _sources(before: SourcesByDatabase, after: SourcesByDatabase) -> Iterator[str]:
    if before.keys() != after.keys():
        yield "it holds other databases"
    elif before != after:
        old, new = ({s.text for each in by.values() for s in each} for by in (before, after))
        yield _gains_and_losses("its sources", old, new) or "its sources are in another order"


def _mechanisms(before: AnalyzedField, after: AnalyzedField) -> Iterator[str]:
    if before.mechanism_set != after.mechanism_set and before.analyzers != after.analyzers:
        yield f"its set is now {after.mechanism_set}"
        return
    general = list(_steps(before.analyzer(), after.analyzer()))
    yield from (f"{cause} in the set {after.mechanism_set}" for cause in general)
    for language in sorted({*before.analyzers, *after.analyzers} - {OTHER_LANGUAGES}):
        for cause in _steps(before.analyzer(language), after.analyzer(language)):
            if cause not in general:
                yield f"{cause} for {language}"


def _steps(before: Analyzer, after: Analyzer) -> Iterator[str]:
    old, new = ([step.name for step in each.steps] for each in (before, after))
    if old != new:
        yield _gains_and_losses("the steps", set(old), set(new)) or "the steps are rearranged"
        return
    for was, step in zip(before.steps, after.steps, strict=True):
        if was == step:
            continue
        if isinstance(was, RemoveStopwords) and isinstance(step, RemoveStopwords):
            yield _gains_and_losses("the stopwords", set(was.words), set(step.words))
        elif isinstance(was, MakeReferences) and isinstance(step, MakeReferences):
            prefixes = (set(map(" ".join, each.prefixes)) for each in (was, step))
            yield _gains_and_losses("the prefixes", *prefixes)
        else:
            yield f"the options or lists of {step.name} differ"


def _gains_and_losses(what: str, old: set[str], new: set[str]) -> str:
    def named(entries: set[str]) -> str:
        more = f" and {len(entries) - _MOST_NAMED} more" if len(entries) > _MOST_NAMED else ""
        return ", ".join(sorted(entries)[:_MOST_NAMED]) + more

    changes = [f"{verb} {named(e)}" for verb, e in (("gain", new - old), ("lose", old - new)) if e]
    return f"{what} {' and '.join(changes)}" if changes else ""


def _databases(built: Layout, wanted: Layout) -> Iterator[Stale]:
    before, after = _reading(built), _reading(wanted)
    for number, (name, settings) in {**before, **after}.items():
        if number not in before or number not in after:
            yield Stale("database", name, "is new" if number in after else "is removed")
        elif changed := [key for key, value in settings.items() if before[number][1][key] != value]:
            yield Stale("database", name, _changed(f"its format has other {c}" for c in changed))


def _reading(layout: Layout) -> dict[int, tuple[str, Mapping[str, Any]]]:
    """What else decides a database's documents."""
    dictionary, found = layout.dictionary, {}
    types = {
        name: dictionary.relation_types[name].reciprocal
        for name in layout.relations
        if dictionary.relation_types[name].lends_text
    }
    for name, database in dictionary.databases.items():
        record_format = dictionary.formats[database.format]
        profiles = layout.profiles.get(database.number, {})
        selecting = {t: record_format.relation_types.get(t) for t in (*types, *types.values())}
        settings = {
            "items": record_format.items,
            "alternate_script": record_format.alternate_script,
            "default_language": record_format.default_language,
            "profiles": {name: _unworded(each) for name, each in profiles.items()},
            "relations": types
            and (record_format.relations, record_format.matching, types, selecting),
        }
        found[database.number] = name, settings
    return dict(found)


def _unworded(profile: Profile) -> Profile:
    """Without what changes no line."""
    plain = replace(profile, wording=Wording(""), search=None, browse=None, address=False)
    return replace(plain, members=tuple(map(_unworded, profile.members)))
