"""What a hit and a record page show of a record."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from analyzers.mechanisms.numbers import Year
from analyzers.mechanisms.references import DisplayForm
from mappings.dictionary.model import DisplayField, Format
from mappings.record import Field, Record
from mappings.record_view import RecordView, as_partner

_TRIMMED, _AS_CATALOGUED = DisplayForm("trimmed"), DisplayForm("source")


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
    field: DisplayField
    lines: list[str]


def summarize(view: RecordView) -> Summary:
    sources = view.format.summary
    title = _first(view.all_texts(sources.title))
    script_title = _first(view.script_texts(sources.title[:1]))
    years = (year for text in view.all_texts(sources.year) for year in Year().prepare(text))
    return Summary(
        title=title,
        script_title=script_title if script_title != title else None,
        author=_first(view.all_texts(sources.author)),
        year=next(years, None),
        imprint=_first(view.all_texts(sources.imprint)),
    )


def display_rows(view: RecordView) -> Iterator[DisplayRow]:
    for field in view.format.display:
        form = _TRIMMED if field.search else _AS_CATALOGUED
        lines = dict.fromkeys(filter(None, map(form.show, view.all_texts(field.sources))))
        if lines:
            yield DisplayRow(field, list(lines))


def public_record(record: Record, record_format: Format) -> Record:
    """Without the subfields that are for staff only, also in other scripts."""
    script, fields = record_format.alternate_script, []
    for field in record.fields:
        tag = (
            as_partner(field, script.link_subfield).tag
            if script and field.tag == script.tag
            else field.tag
        )
        private = [
            selector
            for selector in record_format.staff_only
            if selector.matches_tag(tag) and selector.matches_indicators(field.indicators)
        ]
        kept = [each for each in field.subfields if not any(each[0] in s.codes for s in private)]
        if not private or kept:
            fields.append(Field(field.tag, field.indicators, kept) if private else field)
    return Record(record.leader, fields)


def _first(texts: Iterable[str]) -> str | None:
    return next(filter(None, map(_TRIMMED.show, texts)), None)
