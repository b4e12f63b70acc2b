"""Search aspects as indexes, families and browse indexes."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from importers.alephino.draft import free_name, settings
from importers.alephino.rules import Rules, Sources
from importers.alephino.tables import Definition
from importers.alephino.terms import Terms
from importers.alephino.texts import Wording
from importers.alephino.work import MasterFile, Work

_RECORD_ID, _AUTHORITY_INDEX = "IDN", "heading"


@dataclass(eq=False)
class _Aspect:
    """One name serves every file here, so aspects of the same name are one index."""

    code: str
    definitions: list[tuple[MasterFile, Definition]] = field(default_factory=list)
    sources: dict[MasterFile, Sources] = field(default_factory=dict)
    children: list["_Aspect"] = field(default_factory=list)
    name: str = ""
    own_indexes: list[str] = field(default_factory=list)

    def with_descendants(self) -> list["_Aspect"]:
        found = [self]
        for each in found:
            found += [child for child in each.children if child not in found]
        return found


def carry_aspects(work: Work, terms: Terms) -> None:
    aspects, indexes = _read_aspects(work, Rules(work, terms)), work.draft["indexes"]
    for aspect in aspects:
        aspect.name = free_name(aspect.code, indexes)
        indexes[aspect.name] = {}
    for aspect in aspects:
        _add_own_indexes(work, terms, aspect)
    for aspect in aspects:
        _add_index(work, aspect, aspects)
    if aspects:
        _make_way(work, aspects)
        _choose_default(work, aspects)
        work.draft.put_first("indexes")
        work.draft.put_first("browse_indexes")


def _read_aspects(work: Work, rules: Rules) -> list[_Aspect]:
    aspects: dict[str, _Aspect] = {}
    for file in work.files:
        for each in work.formats_of(file, "INDEX", "INDEX"):
            code, is_family = each.head.value.upper(), each.text("TYPE").upper() in ("F", "G")
            aspect = aspects.setdefault(code, _Aspect(code))
            if any(file is other for other, _ in aspect.definitions):
                each.skip("An earlier aspect of the file has this name.")
            elif code == _RECORD_ID and not each.get("DEFIN"):
                each.head.needless()
                each.skip("CCL finds a record by its id, as IDN=2.195, and no form offers that.")
            elif is_family and not (each.get("DEFIN") or each.get("LINK")):
                aspect.definitions.append((file, each))
            elif sources := rules.sources(file, each):
                aspect.definitions.append((file, each))
                aspect.sources[file] = sources
    for aspect in aspects.values():
        for _, each in aspect.definitions:
            _join_families(aspect, each, aspects)
    found = []
    for aspect in aspects.values():
        if any(each.sources for each in aspect.with_descendants()):
            found.append(aspect)
        else:
            for _, each in aspect.definitions:
                each.skip("No aspect that is carried over belongs to this family.")
    return found


def _join_families(aspect: _Aspect, definition: Definition, aspects: dict[str, _Aspect]) -> None:
    for code in re.findall("[^+;:]+", definition.text("FAM").upper()):
        if (family := aspects.get(code)) and family.definitions and family is not aspect:
            family.children += [aspect] * (aspect not in family.children)
        else:
            definition.leave("FAM", f"There is no other aspect {code} that could be its family.")


def _wording(work: Work, aspect: _Aspect) -> Wording:
    """Where the tables have none, that of the shipped index which answers to the name."""
    given = [each for _, each in aspect.definitions if each.get("LONG")]
    for other in given[1:]:
        if other.text("LONG") != given[0].text("LONG"):
            other.leave("LONG", "Aspects of one name are one index, which has the first wording.")
        other.needless("LONG")
    shipped = work.draft.shipped("indexes").values()
    namesakes = (each["wording"] for each in shipped if aspect.code in each.get("aliases", ()))
    found = work.texts.wording(given[0], "LONG") if given else None
    return found or work.texts.named(aspect.code) or next(namesakes, aspect.code or aspect.name)


def _add_own_indexes(work: Work, terms: Terms, aspect: _Aspect) -> None:
    """An index has one set, so an aspect with several terms is a family of unseen indexes."""
    indexes = work.draft["indexes"]
    names = list(dict.fromkeys(name for each in aspect.sources.values() for name in each))
    for mechanism_set in names:
        sources = {f: s[mechanism_set] for f, s in aspect.sources.items() if mechanism_set in s}
        is_alone = len(names) == 1 and not aspect.children
        name = aspect.name if is_alone else free_name(f"{aspect.name} {mechanism_set}", indexes)
        indexes[name] = settings(
            {
                "wording": _wording(work, aspect),
                "simple_form": False,
                "advanced_form": False,
                "mechanism_set": mechanism_set,
                "whole_headings": terms.splits(mechanism_set) or None,
                "sources": {file.format: selectors for file, selectors in sources.items()},
            }
        )
        aspect.own_indexes.append(name)
        for file, selectors in sources.items():
            file.indexes.append((name, selectors))


def _add_index(work: Work, aspect: _Aspect, aspects: list[_Aspect]) -> None:
    entry: dict[str, Any] = work.draft["indexes"][aspect.name]
    entry["wording"] = _wording(work, aspect)
    if aspect.own_indexes != [aspect.name]:
        entry["members"] = [name for each in aspect.with_descendants() for name in each.own_indexes]
    for key, setting, default in (
        ("FIND", "simple_form", True),
        ("DIRECT", "advanced_form", False),
    ):
        flags = {each: each.flag(key, default=default) for _, each in aspect.definitions}
        entry[setting] = any(flags.values())
        for each in (each for each, flag in flags.items() if flag != entry[setting]):
            each.leave(key, "Aspects of one name are one index, and another is on that form.")
    for file, each in aspect.definitions:
        each.carry("INDEX", "FAM")
        if each.choice("TYPE", {"F": True, "G": True}):
            each.carry_if(file not in aspect.sources, "TYPE")
        each.only_off("CASCADE", "A search reaches one link far.")
        each.only_off("ITEMS", "There is no third search form.")
        if file.formats:
            file.formats.carry("INDEX")
        if each.flag("SCAN"):
            _add_browse_index(work, aspect, file, each, aspects)
    if aspect.name != aspect.code.lower():
        work.notice(aspect.definitions[0][1].head, f"This aspect is the index '{aspect.name}'.")


def _add_browse_index(
    work: Work, aspect: _Aspect, file: MasterFile, definition: Definition, aspects: list[_Aspect]
) -> None:
    """Its first term files all its headings."""
    found = [each.sources[file] for each in aspect.with_descendants() if file in each.sources]
    if not found:
        definition.leave("SCAN", "The family has no member in this file.")
        return
    mechanism_set, lists = next(iter(found[0])), work.draft["browse_indexes"]
    if "split_words" in work.draft["mechanism_sets"][mechanism_set]["steps"]:
        work.notice(definition.head, "Its browse list has whole headings, and not single words.")
    earlier = (each.browse_indexes.get(aspect.code, "") for each in work.files)
    name = next((n for n in earlier if n and lists[n]["mechanism_set"] == mechanism_set), None)
    if not name:
        wanted = f"{aspect.name} {file.database}" if aspect.name in lists else aspect.name
        entry = {
            "wording": _wording(work, aspect),
            "mechanism_set": mechanism_set,
            "suggest_in": [each.name for each in aspects if aspect in each.with_descendants()],
            "sources": {},
        }
        name = work.draft.add("browse_indexes", wanted, entry)
    selectors = (selector for sources in found for each in sources.values() for selector in each)
    lists[name]["sources"][file.format] = list(dict.fromkeys(selectors))
    file.browse_indexes[aspect.code] = name


def _make_way(work: Work, aspects: list[_Aspect]) -> None:
    """The shipped indexes stay for CQL and the shipped profiles, but leave the search forms."""
    indexes, shipped = work.draft["indexes"], work.draft.shipped("indexes")
    has_titles = any(file.kind == "titles" for aspect in aspects for file in aspect.sources)
    for name in shipped:
        entry = indexes[name]
        if "aliases" in entry:
            entry["aliases"] = [each for each in entry["aliases"] if each.lower() not in indexes]
        if has_titles and name != _AUTHORITY_INDEX:
            entry |= {"simple_form": False, "advanced_form": False}


def _choose_default(work: Work, aspects: list[_Aspect]) -> None:
    """Plain words search the aspect of the type G, or else all that the tables index."""

    def general() -> Iterator[tuple[_Aspect, Definition]]:
        for aspect in aspects:
            for _, each in aspect.definitions:
                yield from [(aspect, each)] * (each.text("TYPE").upper() == "G")

    indexes, catalogue = work.draft["indexes"], work.draft["catalogue"]
    chosen = next((aspect for aspect, _ in general()), None)
    for aspect, each in general():
        if aspect is not chosen:
            each.leave("TYPE", "The first aspect of the type G is the one for plain words.")
        each.carry("TYPE")
    if not chosen:
        default = indexes[catalogue["default_index"]]
        default["members"] += [name for aspect in aspects for name in aspect.own_indexes]
        default |= {"simple_form": True, "advanced_form": True}
        return
    catalogue["default_index"] = chosen.name
    # Or plain words would find nothing in a database of authorities.
    indexes[chosen.name].get("members", []).append(_AUTHORITY_INDEX)
