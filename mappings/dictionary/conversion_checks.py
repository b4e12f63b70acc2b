"""Checks of conversions, load profiles and match rules against the rest of the dictionary."""

import re
from collections.abc import Iterator

from analyzers.phrasing import gettext
from mappings.conversions import model
from mappings.conversions.conditions import Expression
from mappings.conversions.loading import CONTROL_NUMBER
from mappings.conversions.model import Conversion, Rule, Unit
from mappings.conversions.routines import Call
from mappings.dictionary.findings import Finding, known
from mappings.dictionary.model import Dictionary
from mappings.dictionary.problems import Path
from mappings.dictionary.schemas import LOAD_PROFILES_FILE, MATCH_RULES_FILE, conversion_file


def check_conversions(dictionary: Dictionary) -> Iterator[Finding]:
    automatic: dict[tuple[str, str], str] = {}
    for name, conversion in dictionary.conversions.items():
        file, formats = conversion_file(name), [*dictionary.formats, model.SHEET]
        yield from known(
            file, ("from",), conversion.source_format, "format", [*formats, model.PICA]
        )
        yield from known(file, ("to",), conversion.target_format, "format", formats)
        yield from _check_units(file, conversion)
        pair = conversion.source_format, conversion.target_format
        if conversion.automatic and (other := automatic.setdefault(pair, name)) != name:
            fix = gettext(
                "'%(other)s' is automatic for these formats too. Choose one.", other=other
            )
            yield file, ("automatic",), fix
    for name, rule in dictionary.match_rules.items():
        if name == CONTROL_NUMBER:
            fix = gettext("This rule is each format's 'matching'. Rename yours.")
            yield MATCH_RULES_FILE, (name,), fix
        if rule.mechanism_set:
            path: Path = name, "mechanism_set"
            sets = dictionary.mechanism_sets
            yield from known(MATCH_RULES_FILE, path, rule.mechanism_set, "mechanism set", sets)
        for setting in ("sources", "agree"):
            for each in getattr(rule, setting):
                path = name, setting, each
                yield from known(MATCH_RULES_FILE, path, each, "format", dictionary.formats)
    yield from _check_load_profiles(dictionary)


def _check_load_profiles(dictionary: Dictionary) -> Iterator[Finding]:
    file, settings = LOAD_PROFILES_FILE, dictionary.authority_control
    for name, profile in dictionary.load_profiles.items():
        if name in dictionary.conversions and profile.conversion != name:
            fix = gettext("A conversion has this name. Use that conversion, or another name.")
            yield file, (name,), fix
        for setting, names in (
            ("conversion", dictionary.conversions),
            ("database", dictionary.databases),
            ("vocabulary", [*settings.vocabularies, *settings.by_code]),
        ):
            if value := getattr(profile, setting):
                yield from known(file, (name, setting), value, setting, names)
        for place, rule in enumerate(profile.match):
            rules = [CONTROL_NUMBER, *dictionary.match_rules]
            yield from known(file, (name, "match", place), rule, "match rule", rules)


def _check_units(file: str, conversion: Conversion) -> Iterator[Finding]:
    if not conversion.units and not conversion.copy_all:
        yield file, (), gettext("It would make empty records. Add 'units', or 'copy_all: true'.")
    for each in conversion.rejects:
        yield from known(file, ("rejects", each), each, "condition", conversion.conditions)
    parts = list(_parts(conversion))
    calls = [(path, call) for path, part in parts for call in _calls(part)]
    variables = {"id", *(c.options["name"] for _, c in calls if c.routine == "set_variable")}
    for path, part in parts:
        for each in part.guard.names if isinstance(part.guard, Expression) else ():
            yield from known(file, (*path, "if"), each, "condition", conversion.conditions)
    for path, call in calls:
        if "table" in call.options:
            yield from known(file, path, call.options["table"], "table", conversion.tables)
        elif "name" in call.options:
            yield from known(file, path, call.options["name"], "variable", variables)
    for name, unit in conversion.units.items():
        with_rules = [each for each, other in conversion.units.items() if other.rules]
        if unit.rules_from and unit.rules_from not in with_rules:
            path = "units", name, "rules_from"
            yield from known(file, path, unit.rules_from, "unit with rules", with_rules)
        else:
            yield from ((file, ("units", name), text) for text in _faults(conversion, unit))


def _faults(conversion: Conversion, unit: Unit) -> Iterator[str]:
    rules, target = conversion.rules_of(unit), unit.target
    for source in unit.source if conversion.source_format != model.SHEET else ():
        first, dash, last = source.partition("-")
        if not re.fullmatch(r"[\w@/]+", first + last) or (dash and len(first) != len(last)):
            yield gettext(
                "The source '%(source)s' is no tag or range. Write it like 245 or 600-699.",
                source=source,
            )
        elif dash and first > last:
            yield gettext(
                "The range %(source)s runs backwards. Put the lower tag first.", source=source
            )
    is_a_tag = target in (None, model.SAME, model.NOTHING) or re.fullmatch(r"\w{3}", target or "")
    if conversion.target_format != model.SHEET and not is_a_tag:
        yield gettext(
            "The target '%(target)s' is no tag. Give a subfield's code in a rule.", target=target
        )
    writing = [rule for rule in rules if rule.target != model.NOTHING]
    if target == model.HOLDING and not (writing and all(rule.item for rule in writing)):
        yield gettext("Each rule of an HLD unit needs 'item', such as 'item: barcode'.")
    if target != model.HOLDING and any(rule.item for rule in rules):
        yield gettext("A rule with 'item' needs 'target: HLD' on its unit.")
    if target in (None, model.NOTHING) and any(rule.target for rule in writing):
        yield gettext("Its rules have targets, so give it a target field.")
    if target and model.is_control_tag(target) and any(rule.target for rule in writing):
        yield gettext(
            "%(target)s has no subfields or indicators. Remove 'target' from its rules.",
            target=target,
        )
    if unit.keep_source is not None and not conversion.copy_all:
        yield gettext("'keep_source' goes with 'copy_all: true'.")


def _parts(conversion: Conversion) -> Iterator[tuple[Path, Unit | Rule | model.Action]]:
    for name, unit in conversion.units.items():
        yield ("units", name), unit
        for number, rule in enumerate(unit.rules):
            path: Path = "units", name, "rules", number
            yield path, rule
            yield from (((*path, "actions", n), each) for n, each in enumerate(rule.actions))


def _calls(part: Unit | Rule | model.Action) -> list[Call]:
    if isinstance(part, model.Action):
        return [part.call]
    prepared = part.prepare if isinstance(part, Rule) else part.for_each
    return [*filter(None, [part.action_condition]), *prepared]
