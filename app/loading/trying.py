"""Test conversion: some records of a file, each beside what a conversion makes of it."""

from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from analyzers.phrasing import gettext, labelled, ngettext
from app.accounts.roles import OPERATOR, Account
from app.catalogue.databases import visible_databases
from app.errors import InvalidRequest
from app.loading.inputs import parts_of
from app.loading.placing import Placer
from app.loading.plan import Plan, conversions_for, options_of, profile_with
from importers import FileError, RecordError
from importers.conversions import Chain, Converted
from mappings.dictionary.model import Dictionary
from mappings.field_text import line_of
from mappings.record import Record

MOST_TRIED = 100


class Tried(NamedTuple):
    part: str
    number: int
    conversions: list[str]
    source: Record | None = None
    converted: Converted | None = None
    """None where no conversion applies, or it failed."""
    messages: Sequence[str] = ()


class Row(NamedTuple):
    given: list[str]
    made: str = ""
    made_by: str = ""
    is_unused: bool = False


def side_by_side(tried: Tried) -> list[Row]:
    """Each field that was made beside those that it came from, and then the others."""
    source, converted = tried.source, tried.converted
    if not source:
        return []
    rows = [
        Row(
            [f"LDR {source.leader}"] if source.leader.strip() else [],
            f"LDR {converted.leader}" if converted else "",
        )
    ]
    made = converted.made if converted else []
    rows += [
        Row(list(map(line_of, e.sources)), line_of(e.field), _in_short(e.origins)) for e in made
    ]
    shown = [field for each in made for field in each.sources]
    unused = converted.unused if converted else []
    rows += [Row([line_of(f)], is_unused=f in unused) for f in source.fields if f not in shown]
    return [each for each in rows if each.given or each.made]


def _in_short(origins: Sequence[str]) -> str:
    """Such as 'title, rules 1, 3; series'."""
    by_unit: dict[str, list[str]] = {}
    for unit, _, number in (each.partition(", rule ") for each in origins):
        by_unit.setdefault(unit, []).extend(filter(None, [number]))
    return "; ".join(
        ngettext(
            "%(unit)s, rule %(numbers)s",
            "%(unit)s, rules %(numbers)s",
            len(numbers),
            unit=unit,
            numbers=", ".join(numbers),
        )
        if numbers
        else unit
        for unit, numbers in by_unit.items()
    )


def try_conversion(
    dictionary: Dictionary,
    path: Path,
    count: int,
    *,
    profile: str | None = None,
    by: Account = OPERATOR,
    **settings: Any,
) -> list[Tried]:
    """It reads no stored record, so the conversion may be to any format."""
    if not 0 < count <= MOST_TRIED:
        raise InvalidRequest(gettext("A test converts 1 to %(most)s records.", most=MOST_TRIED))
    options = options_of("import", by, profile, settings)
    used = profile_with(dictionary, options)
    databases = visible_databases(dictionary, "staff", by.binding_groups)
    if not databases:
        raise InvalidRequest(gettext("There is no database that you may see."))
    named = next((d for n, d in databases.items() if used.database in (n, str(d.number))), None)
    plan = Plan(options, used, list(databases.values()), named, {})
    try:
        return list(islice(_tried(dictionary, plan, path), count))
    except FileError as error:
        raise InvalidRequest(labelled(path.name, error)) from error


def _tried(dictionary: Dictionary, plan: Plan, path: Path) -> Iterator[Tried]:
    for source, _, _ in parts_of(dictionary, plan, path):
        try:
            names = conversions_for(dictionary, plan, source.format)
            chain = Chain(dictionary, names) if names else None
            for frame in islice(source.frames, plan.profile.first - 1, plan.profile.last):
                tried = Tried(source.name, frame.number, names)
                try:
                    record, warnings = source.parse(frame.data)
                    tried = tried._replace(source=record, messages=warnings)
                    if not chain:
                        Placer(dictionary, plan).by_format(record, warnings)
                    yield tried._replace(converted=chain.convert(record) if chain else None)
                except RecordError as error:
                    yield tried._replace(messages=[*tried.messages, str(error)])
        except FileError as error:
            yield Tried(source.name, 0, [], messages=[str(error)])
