"""What a hit and a record page show of a record."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from analyzers.mechanisms.collecting import plain_text
from analyzers.mechanisms.numbers import Year
from analyzers.mechanisms.references import without_closing_punctuation
from analyzers.memo import Memo
from mappings.dictionary.model import Dictionary, Format
from mappings.profiles.model import Profile
from mappings.profiles.rendering import lines_as_needed, lines_of
from mappings.record import Field, Record
from mappings.record_view import RecordView, as_partner

_YEARS = Memo(Year().prepare)


@dataclass(frozen=True)
class Summary:
    """Each part is None where the record lacks it."""

    title: str | None
    script_title: str | None
    """The title in its own script, where the record has both."""
    author: str | None
    year: str | None
    """Four characters, with hyphens for unknown digits."""
    imprint: str | None


@dataclass(frozen=True)
class DisplayRow:
    name: str
    profile: Profile
    lines: list[str]


def shown_lines(
    view: RecordView, profile: Profile, language: str = "en", *, scripts: str = "all"
) -> list[str]:
    lines = (plain_text(line) for line in lines_of(view, profile, language, scripts=scripts))
    return list(dict.fromkeys(line for line in lines if line.strip()))


def summarize(view: RecordView) -> Summary:
    def lines(name: str | None, scripts: str = "all") -> Iterator[str]:
        found = lines_as_needed(view, view.format.profiles[name], scripts) if name else ()
        return filter(str.strip, map(plain_text, found))

    def first(name: str | None, scripts: str = "all") -> str | None:
        return " ".join(without_closing_punctuation(next(lines(name, scripts), "")).split()) or None

    names = view.format.summary
    title = first(names.title)
    script_title = first(names.title, "other") if view.script_fields else None
    return Summary(
        title=title,
        script_title=script_title if script_title != title else None,
        author=first(names.author),
        year=next((year for line in lines(names.year) for year in _YEARS[line]), None),
        imprint=first(names.imprint),
    )


def display_rows(
    view: RecordView, names: Sequence[str] | None = None, language: str = "en"
) -> Iterator[DisplayRow]:
    """Of the profiles named, or else those of the record page; only those that give a line."""
    for name in view.format.display if names is None else names:
        profile = view.format.profiles[name]
        if lines := shown_lines(view, profile, language):
            yield DisplayRow(name, profile, lines)


def brief_description(
    dictionary: Dictionary, database: int, view: RecordView, language: str = "en"
) -> list[DisplayRow]:
    """The first line of each profile of the database's display mapping."""
    found = dictionary.database_numbered(database)
    rows = display_rows(view, dictionary.display_mapping(found) if found else (), language)
    return [DisplayRow(row.name, row.profile, row.lines[:1]) for row in rows]


def without_fields(record: Record, record_format: Format, places: Collection[int]) -> Record:
    """Their partners in another script go too."""
    if not places:
        return record
    script = record_format.alternate_script

    def pairing(field: Field) -> tuple[str, str] | None:
        links = (v for code, v in field.subfields if script and code == script.link_subfield)
        if not script or not (link := re.search("([0-9]{3})-([0-9]+)", next(links, ""))):
            return None
        return link[1] if field.tag == script.tag else field.tag, link[2]

    gone = {pairing(record.fields[place]) for place in places} - {None}
    kept = [f for n, f in enumerate(record.fields) if n not in places and pairing(f) not in gone]
    return Record(record.leader, kept)


def public_record(record: Record, record_format: Format) -> Record:
    """Without the subfields that are for staff only, also in other scripts."""
    script, fields, by_tag = record_format.alternate_script, [], record_format.staff_only_by_tag
    for field in record.fields:
        is_other = script and field.tag == script.tag
        tag = as_partner(field, script.link_subfield).tag if script and is_other else field.tag
        if not by_tag[tag]:
            fields.append(field)
            continue
        private = [each for each in by_tag[tag] if each.matches_indicators(field.indicators)]
        kept = [each for each in field.subfields if not any(each[0] in s.codes for s in private)]
        if not private or kept:
            fields.append(Field(field.tag, field.indicators, kept) if private else field)
    return Record(record.leader, fields)
