"""Why an index that was built from one dictionary does not serve another."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, fields, replace
from functools import reduce
from typing import Any

from analyzers.analyzer import Analyzer
from analyzers.mechanisms.references import MakeReferences
from analyzers.mechanisms.words import RemoveStopwords
from analyzers.phrasing import gettext, gettext_noop
from mappings.layout import OTHER_LANGUAGES, AnalyzedField, Layout, SourcesByDatabase
from mappings.profiles.model import Profile
from mappings.wording import Wording

_MOST_NAMED = 8
_SETTINGS = {"whole": "whole_headings"}
# For each kind: as part of a list, and as a sentence.
_WORDS = {
    "index": (
        gettext_noop("index %(name)s %(reason)s"),
        gettext_noop("The index %(name)s %(reason)s."),
    ),
    "browse index": (
        gettext_noop("browse index %(name)s %(reason)s"),
        gettext_noop("The browse index %(name)s %(reason)s."),
    ),
    "sort": (
        gettext_noop("sort %(name)s %(reason)s"),
        gettext_noop("The sort %(name)s %(reason)s."),
    ),
    "facet": (
        gettext_noop("facet %(name)s %(reason)s"),
        gettext_noop("The facet %(name)s %(reason)s."),
    ),
    "restriction": (
        gettext_noop("restriction %(name)s %(reason)s"),
        gettext_noop("The restriction %(name)s %(reason)s."),
    ),
    "database": (
        gettext_noop("database %(name)s %(reason)s"),
        gettext_noop("The database %(name)s %(reason)s."),
    ),
    "word": (gettext_noop("word lists %(reason)s"), gettext_noop("The word lists %(reason)s.")),
}


@dataclass(frozen=True)
class Stale:
    kind: str
    name: str
    reason: str

    def __str__(self) -> str:
        return gettext(_WORDS[self.kind][0], name=self.name, reason=self.reason)

    @property
    def sentence(self) -> str:
        """A message with the places `name` and `reason`, which a page fills in with markup."""
        return _WORDS[self.kind][1]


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
        found.append(Stale("word", "lists", gettext("name other languages")))
    return found + list(_databases(built, wanted))


def _reason(before: AnalyzedField | None, after: AnalyzedField | None) -> str | None:
    if before is None or after is None:
        return _new_or_removed(is_there=after is not None)
    if before == after:
        return None
    causes = [*_sources(before.sources, after.sources), *_mechanisms(before, after)]
    for setting in fields(after)[len(fields(AnalyzedField)) :]:
        if getattr(before, setting.name) != getattr(after, setting.name):
            name = _SETTINGS.get(setting.name, setting.name)
            causes.append(gettext("%(setting)s is switched", setting=name))
    return _changed(causes)


def _new_or_removed(*, is_there: bool) -> str:
    return gettext("is new") if is_there else gettext("is removed")


def _changed(causes: Iterable[str]) -> str:
    def both(first: str, second: str) -> str:
        return gettext("%(first)s, and %(second)s", first=first, second=second)

    return gettext("is changed: %(causes)s", causes=reduce(both, dict.fromkeys(causes) or [""]))


def _sources(before: SourcesByDatabase, after: SourcesByDatabase) -> Iterator[str]:
    if before.keys() != after.keys():
        yield gettext("it holds other databases")
    elif before != after:
        old, new = ({s.text for each in by.values() for s in each} for by in (before, after))
        changes = _gains_and_losses(gettext("its sources"), old, new)
        yield changes or gettext("its sources are in another order")


def _mechanisms(before: AnalyzedField, after: AnalyzedField) -> Iterator[str]:
    if before.mechanism_set != after.mechanism_set and before.analyzers != after.analyzers:
        yield gettext("its set is now %(set)s", set=after.mechanism_set)
        return
    general = list(_steps(before.analyzer(), after.analyzer()))
    for cause in general:
        yield gettext("%(cause)s in the set %(set)s", cause=cause, set=after.mechanism_set)
    for language in sorted({*before.analyzers, *after.analyzers} - {OTHER_LANGUAGES}):
        for cause in _steps(before.analyzer(language), after.analyzer(language)):
            if cause not in general:
                yield gettext("%(cause)s for %(language)s", cause=cause, language=language)


def _steps(before: Analyzer, after: Analyzer) -> Iterator[str]:
    old, new = ([step.name for step in each.steps] for each in (before, after))
    if old != new:
        changes = _gains_and_losses(gettext("the steps"), set(old), set(new))
        yield changes or gettext("the steps are rearranged")
        return
    for was, step in zip(before.steps, after.steps, strict=True):
        if was == step:
            continue
        if isinstance(was, RemoveStopwords) and isinstance(step, RemoveStopwords):
            yield _gains_and_losses(gettext("the stopwords"), set(was.words), set(step.words))
        elif isinstance(was, MakeReferences) and isinstance(step, MakeReferences):
            prefixes = (set(map(" ".join, each.prefixes)) for each in (was, step))
            yield _gains_and_losses(gettext("the prefixes"), *prefixes)
        else:
            yield gettext("the options or lists of %(step)s differ", step=step.name)


def _gains_and_losses(what: str, old: set[str], new: set[str]) -> str:
    """`what` is a plural."""
    values = {"what": what, "gained": _named(new - old), "lost": _named(old - new)}
    if new - old and old - new:
        return gettext("%(what)s gain %(gained)s and lose %(lost)s", **values)
    if new - old:
        return gettext("%(what)s gain %(gained)s", **values)
    return gettext("%(what)s lose %(lost)s", **values) if old - new else ""


def _named(entries: set[str]) -> str:
    first, more = ", ".join(sorted(entries)[:_MOST_NAMED]), len(entries) - _MOST_NAMED
    return gettext("%(first)s and %(more)s more", first=first, more=more) if more > 0 else first


def _databases(built: Layout, wanted: Layout) -> Iterator[Stale]:
    before, after = _reading(built), _reading(wanted)
    for number, (name, settings) in {**before, **after}.items():
        if number not in before or number not in after:
            yield Stale("database", name, _new_or_removed(is_there=number in after))
        elif changed := [key for key, value in settings.items() if before[number][1][key] != value]:
            causes = (gettext("its format has other %(setting)s", setting=key) for key in changed)
            yield Stale("database", name, _changed(causes))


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
